import { geoContains } from "d3-geo"
import { contains } from "effect-primitives/geo"
import { describe, expect, test } from "vitest"
import { at, planar, polygon, type Position, referenceTravel } from "./support.js"

/** A clockwise ring with enough vertices to be indexed. */
const circle = (center: Position, metres: number): Array<Position> =>
  Array.from({ length: 200 }, (_, step) => referenceTravel(center, step * 1.8, metres))

/** A boundary indexes itself only after it has been asked often. */
const indexed = <B extends Parameters<typeof contains>[0]>(boundary: B, inside: Position): B => {
  for (let times = 0; times < 50; times++) contains(boundary, at(...inside))
  return boundary
}

describe("a boundary that has indexed itself", () => {
  test.each<[string, Position]>([
    ["the antimeridian", [180, 10]],
    ["the north pole", [20, 88]],
    ["the south pole", [-170, -89]]
  ])("agrees with d3-geo around %s", (_, center) => {
    const ring = circle(center, 500_000)
    const boundary = indexed(polygon(ring), center)
    const reference = { type: "Polygon" as const, coordinates: [[...ring, ring[0]!]] }
    const near = [490_000, 510_000].flatMap((metres) => circle(center, metres))
    const seams = [-180, 180, 179.999, -179.999].flatMap((lon) =>
      [-90, -89.995, -85, 5, 10, 14.4, 15, 85, 89.995, 90].map((lat): Position => [lon, lat])
    )
    const points = [...near, ...seams]
    expect(points.map((point) => contains(boundary, at(...point)))).toEqual(
      points.map((point) => geoContains(reference, point))
    )
  })

  test("holds a point on its edge at 180°, which is also -180°", () => {
    const top = Array.from({ length: 100 }, (_, step): Position => [170 + step / 10, 10 + (step % 2)])
    const boundary = indexed(planar([...top, [180, 10], [180, 0], [170, 0]]), [175, 5])
    expect([at(180, 5), at(-180, 5), at(-179.9, 5)].map((point) => contains(boundary, point))).toEqual([
      true,
      true,
      false
    ])
  })

  test("holds the pole that is one of its corners, at any longitude", () => {
    const rim = Array.from({ length: 100 }, (_, step): Position => [10 + step / 10, 80])
    const boundary = indexed(planar([...rim, [15, 90]]), [15, 82])
    expect([-120, 0, 15, 100].map((lon) => contains(boundary, at(lon, 90)))).toEqual([true, true, true, true])
  })
})

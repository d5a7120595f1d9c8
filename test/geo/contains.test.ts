import { geoContains, geoInterpolate } from "d3-geo"
import { contains, densify, distanceToEdge, GeoIndex } from "effect-primitives/geo"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { at, between, planar, polygon, type Position, referenceTravel, stars } from "./support.js"

/** A clockwise ring with enough vertices to be indexed. */
const circle = (center: Position, metres: number): Array<Position> =>
  Array.from({ length: 200 }, (_, step) => referenceTravel(center, step * 1.8, metres))

/** A boundary indexes itself only after it has been asked often. */
const indexed = <B extends Parameters<typeof contains>[0]>(boundary: B, inside: Position): B => {
  for (let times = 0; times < 200; times++) contains(boundary, at(...inside))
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

test("slabs, cells and shortcuts never change an answer, also right beside an edge", () => {
  const probes = fc.array(fc.tuple(fc.nat(), between(0, 1), between(0, 360), between(-5.5, 0)), {
    minLength: 60,
    maxLength: 60
  })
  const law = fc.property(stars, probes, ({ center, positions, size }, spots) => {
    const boundary = polygon(positions)
    const index = GeoIndex.make([[0, boundary]])
    for (let times = 0; times < 80; times++) contains(boundary, at(...center))
    const reference = { type: "Polygon" as const, coordinates: [[...positions, positions[0]!]] }
    for (const [edge, share, azimuth, power] of spots) {
      const onEdge = geoInterpolate(
        positions[edge % positions.length]!,
        positions[(edge + 1) % positions.length]!
      )(share)
      const point = referenceTravel(onEdge, azimuth, size * 10 ** power)
      const found = [contains(boundary, at(...point)), GeoIndex.find(index, at(...point)).length > 0]
      // d3-geo rounds at about a metre, and more at a pole. A fresh boundary has built nothing.
      const isClear = distanceToEdge(boundary, at(...point)) > 50 && size > 1000 && Math.abs(point[1]) < 89.9
      const expected = isClear ? geoContains(reference, point) : contains(polygon(positions), at(...point))
      expect(found).toEqual([expected, expected])
    }
    for (const vertex of positions) expect(contains(boundary, at(...vertex))).toBe(true)
    for (const vertex of densify(boundary, size / 3).coordinates[0] as Array<Position>)
      expect(contains(boundary, at(...vertex))).toBe(true)
  })
  fc.assert(law, { numRuns: 150 })
})

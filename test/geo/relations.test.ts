import { covers, densify, GeoLine, intersects } from "effect-primitives/geo"
import fc from "fast-check"
import { expect, test } from "vitest"
import { between, box, multiPolygon, planar, polygon, type Position, RADIANS, ring, rotations } from "./support.js"

// Shapes on a small grid share edges and corners all the time, and their cells give the exact answer.
type Rectangle = readonly [west: number, south: number, east: number, north: number]
const SIZE = 6
const spans = fc.uniqueArray(fc.nat(SIZE), { minLength: 2, maxLength: 2 }).map((ends) => ends.sort((a, b) => a - b))
const rectangles = fc.tuple(spans, spans).map(([xs, ys]): Rectangle => [xs[0]!, ys[0]!, xs[1]!, ys[1]!])
const parts = fc.tuple(rectangles, fc.boolean()).map(([shell, isHollow]): Array<Rectangle> => {
  const [west, south, east, north] = shell
  return isHollow && east - west > 2 && north - south > 2
    ? [shell, [west + 1, south + 1, east - 1, north - 1]]
    : [shell]
})
const shapes = fc.array(parts, { minLength: 1, maxLength: 3 })

const holds = (shape: Array<Array<Rectangle>>, [x, y]: Position) =>
  shape.some(
    ([shell, hole]) =>
      x >= shell![0] &&
      x <= shell![2] &&
      y >= shell![1] &&
      y <= shell![3] &&
      !(hole && x > hole[0] && x < hole[2] && y > hole[1] && y < hole[3])
  )

const HALVES = Array.from({ length: (2 * SIZE + 1) ** 2 }, (_, n): Position => [
  (n % (2 * SIZE + 1)) / 2,
  Math.floor(n / (2 * SIZE + 1)) / 2
])

/** The gnomonic projection takes straight lines to great circles. */
const onGlobe = fc.tuple(rotations, between(-6, -0.5)).map(([rotate, power]) => ({
  edges: "spherical" as const,
  place: ([x, y]: Position) => {
    const [east, north] = [(x - 3) * 10 ** power, (y - 3) * 10 ** power]
    return rotate([Math.atan(east) / RADIANS, Math.atan2(north, Math.hypot(1, east)) / RADIANS])
  }
}))
const aroundPole = fc.constant({
  edges: "spherical" as const,
  place: ([x, y]: Position): Position => [
    Math.atan2(y - 3, x - 3) / RADIANS,
    90 - Math.atan(Math.hypot(x - 3, y - 3) / 10) / RADIANS
  ]
})
const onMap = fc.constant({
  edges: "planar" as const,
  place: ([x, y]: Position): Position => [50 * x - 150, 20 * y - 50]
})
const surfaces = fc.oneof(onGlobe, onGlobe, aroundPole, onMap)

test("intersects and covers agree with the cells of a grid, anywhere on the globe", () => {
  const law = fc.property(surfaces, shapes, shapes, ({ edges, place }, a, b) => {
    const [first, second] = [a, b].map((shape) =>
      multiPolygon(
        shape.map((rings) => rings.map((each) => box(...each).map(place))),
        edges
      )
    )
    const inSecond = HALVES.filter((point) => holds(b, point))
    expect(intersects(first!, second!)).toBe(inSecond.some((point) => holds(a, point)))
    expect(covers(first!, second!)).toBe(inSecond.every((point) => holds(a, point)))
    expect(covers(first!, first!)).toBe(true)
  })
  fc.assert(law, { numRuns: 600 })
})

test("so they do for a line", () => {
  const law = fc.property(
    fc.oneof(onGlobe, aroundPole),
    shapes,
    rectangles,
    ({ place }, a, [west, south, east, north]) => {
      const region = multiPolygon(a.map((rings) => rings.map((each) => box(...each).map(place))))
      const line = GeoLine.parseUnsafe({
        type: "LineString",
        coordinates: box(west, south, east, north).slice(0, 3).map(place)
      })
      const onLine = HALVES.filter(
        ([x, y]) => (y === south && x >= west && x <= east) || (x === east && y >= south && y <= north)
      )
      expect(intersects(region, line)).toBe(onLine.some((point) => holds(a, point)))
      expect(covers(region, line)).toBe(onLine.every((point) => holds(a, point)))
    }
  )
  fc.assert(law, { numRuns: 400 })
})

test("an arc bulges over a planar edge between the same ends", () => {
  const [flat, curved] = [planar(box(-123, 40, -95, 49)), polygon(box(-123, 40, -95, 49))]
  expect([covers(flat, curved), covers(curved, flat), intersects(flat, curved)]).toEqual([false, false, true])
  // By Clairaut's relation the arc reaches atan(tan 49° / cos 14°), which is 49.8535°.
  const border = GeoLine.parseUnsafe("LINESTRING (-123 49, -95 49)")
  const above = (latitude: number) => intersects(planar(box(-170, latitude, -50, 60)), border)
  expect([above(49.853), above(49.854)]).toEqual([true, false])
  expect([
    covers(planar(box(-123, 49, -95, 49.854)), border),
    covers(planar(box(-123, 49, -95, 49.853)), border)
  ]).toEqual([true, false])
})

test("a cut at the antimeridian is no gap, and the world covers all", () => {
  const whole = polygon(ring("170 0, -170 0, -170 10, 180 20, 170 10"))
  const cut = multiPolygon([[ring("170 0, 180 0, 180 20, 170 10")], [ring("-180 0, -170 0, -170 10, -180 20")]])
  expect([covers(whole, cut), covers(cut, whole), covers(densify(whole, 1e5), cut)]).toEqual([true, true, true])
  expect(intersects(planar(box(170, 0, 180, 10)), planar(box(-180, 5, -170, 6)))).toBe(true)
  const world = polygon(box(-180, -90, 180, 90))
  expect([covers(world, cut), covers(world, world), covers(cut, world)]).toEqual([true, true, false])
})

import { Option, pipe } from "effect"
import { contains, distance, distanceToEdge, GeoIndex, PointIndex } from "effect-primitives/geo"
import fc from "fast-check"
import { expect, test } from "vitest"
import { anywhere, at, between, box, planar, polygon, referenceTravel, stars } from "./support.js"

const reaches = fc.option(
  between(0, 7.4).map((power) => 10 ** power),
  { nil: undefined, freq: 2 }
)

/** Points all over the globe, or crowded within metres of one place, with repeats. */
const crowds = fc.oneof(
  fc.array(anywhere, { maxLength: 200, size: "max" }),
  fc
    .tuple(anywhere, fc.array(fc.tuple(fc.nat(7), fc.nat(5)), { maxLength: 200, size: "max" }))
    .map(([center, steps]) => steps.map(([turn, metres]) => referenceTravel(center, 45 * turn, metres)))
)

test("PointIndex finds what a plain scan finds, in the same order", () => {
  const law = fc.property(
    crowds,
    anywhere,
    fc.boolean(),
    fc.nat(12),
    reaches,
    (crowd, spot, isAmong, count, within) => {
      const points = crowd.map((position) => at(...position))
      const center = (isAmong && points[0]) || at(...spot)
      const index = PointIndex.make(points.entries())
      const scan = points
        .map((point, key) => ({ key, point, distance: distance(point, center) }))
        .filter((found) => found.distance <= (within ?? Infinity))
        .sort((a, b) => a.distance - b.distance)
      expect(PointIndex.nearest(index, center, { count, within })).toEqual(scan.slice(0, count))
      expect(pipe(index, PointIndex.nearest(center, { within }))).toEqual(
        within === undefined ? scan.slice(0, 1) : scan
      )
    }
  )
  fc.assert(law, { numRuns: 400 })
})

test("PointIndex refuses what it cannot use", () => {
  const index = PointIndex.make([["a", at(0, 0)]])
  for (const options of [{ count: -1 }, { count: 1.5 }, { within: NaN }]) {
    expect(() => PointIndex.nearest(index, at(0, 0), options)).toThrow(RangeError)
  }
  expect(() => PointIndex.make([["a", [8, 47] as never]])).toThrow("Entry 0 has no Coordinate")
})

test("GeoIndex.nearest finds what a plain scan finds", () => {
  const law = fc.property(fc.array(stars, { maxLength: 12 }), anywhere, reaches, (shapes, spot, within) => {
    const regions = [...shapes.map(({ positions }) => polygon(positions)), planar(box(170, 60, 180, 80))]
    const point = at(...spot)
    const [first] = regions
      .map((region, key) => ({ key, distance: contains(region, point) ? 0 : distanceToEdge(region, point) }))
      .filter((found) => found.distance <= (within ?? Infinity))
      .sort((a, b) => a.distance - b.distance)
    expect(GeoIndex.nearest(GeoIndex.make(regions.entries()), point, { within })).toEqual(Option.fromUndefinedOr(first))
  })
  fc.assert(law, { numRuns: 300 })
  expect(pipe(GeoIndex.make([]), GeoIndex.nearest(at(0, 0)))).toEqual(Option.none())
})

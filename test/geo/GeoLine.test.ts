import polyline from "@mapbox/polyline"
import { Option, Result } from "effect"
import * as Geo from "effect-primitives/geo"
import { GeoLine, length, nearestOnLine, pointAlong, simplify } from "effect-primitives/geo"
import fc from "fast-check"
import geographiclib from "geographiclib-geodesic"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, refuses } from "../support/expectations.js"
import {
  anywhere,
  at,
  between,
  box,
  expectAt,
  expectNear,
  planar,
  polygon,
  type Position,
  referenceDistance,
  referenceTravel,
  ring,
  sphere,
  stars
} from "./support.js"

const lineOf = (coordinates: Array<Array<number>>) => GeoLine.parseUnsafe({ type: "LineString", coordinates })

/** A walk with steps from a metre to 5,000 km. */
const walks = fc
  .tuple(anywhere, between(0, 6.7), fc.array(fc.tuple(between(0, 360), between(0, 1)), { minLength: 1, maxLength: 20 }))
  .map(([start, power, steps]) => {
    const positions = [start]
    for (const [azimuth, share] of steps)
      positions.push(referenceTravel(positions.at(-1)!, azimuth, share * 10 ** power))
    return positions
  })

/** Points along each edge, by GeographicLib. */
const samplesOf = (positions: ReadonlyArray<Position>, count = 8) =>
  positions.slice(1).flatMap(([lon, lat], index) => {
    const from = positions[index]!
    const { azi1, s12 } = sphere.Inverse(from[1], from[0], lat, lon)
    return Array.from({ length: count + 1 }, (_, step) => referenceTravel(from, azi1!, (s12! * step) / count))
  })

describe("GeoLine", () => {
  const line = { type: "LineString", coordinates: ring("179 0 5, -179 1 6") }
  accepts(GeoLine, [
    [line],
    ["LINESTRING Z (179 0 5, 181 1 6)", line],
    [["geo:0,179,5", { lat: 1, lng: -179, alt: 6 }], line],
    [{ type: "Feature", geometry: { type: "MultiLineString", coordinates: [line.coordinates] } }, line]
  ])
  refuses(GeoLine, {
    InvalidLength: ["LINESTRING (1 2)"],
    Ambiguous: ["LINESTRING (0 0, 180 0)"],
    InvalidType: ["MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))", "_p~iF~ps|U"]
  })

  test("goes to a route and back", () => {
    const track = GeoLine.parseUnsafe(line)
    const route = Result.getOrThrow(GeoLine.toRoute(track))
    expect(Geo.GeoRoute.totalDistance(route)).toBe(length(track))
    expect(GeoLine.fromRoute(route)).toEqual(Result.succeed(track))
  })

  test("reads and writes polylines as @mapbox/polyline does", () => {
    const law = fc.property(walks, fc.constantFrom(5, 6), (coordinates, precision) => {
      const text = polyline.fromGeoJSON({ type: "LineString", coordinates }, precision)
      expect(GeoLine.toPolyline(lineOf(coordinates), { precision })).toBe(text)
      expect(Result.getOrThrow(GeoLine.fromPolyline(text, { precision }))).toEqual(polyline.toGeoJSON(text, precision))
    })
    fc.assert(law)
    const codes = ["_p~iF~ps|U_ulL", "_p~iF~ps|U_ulLnn", "_p~iF ~ps|U"].map(
      (text) => errorOf(GeoLine.fromPolyline(text)).issues[0].code
    )
    expect(codes).toEqual(["InvalidFormat", "InvalidFormat", "InvalidFormat"])
  })
})

test("length and pointAlong agree with GeographicLib", () => {
  const law = fc.property(walks, (positions) => {
    const line = lineOf(positions)
    let behind = 0
    for (const [index, to] of positions.slice(1).entries()) {
      const step = referenceDistance(positions[index]!, to)
      const third = Math.min(behind + step / 4, length(line))
      expectAt(Option.getOrThrow(pointAlong(line, third)), samplesOf([positions[index]!, to], 4)[1]!, 1e-5)
      behind += step
    }
    expectNear(length(line), behind, 1e-5)
    expectAt(Option.getOrThrow(pointAlong(line, length(line))), positions.at(-1)!, 1e-7)
    expect([-1, behind + 1, NaN].map((metres) => pointAlong(line, metres)._tag)).toEqual(["None", "None", "None"])
  })
  fc.assert(law)
})

test("nearestOnLine gives a point of the line, and no other is nearer", () => {
  const law = fc.property(walks, anywhere, fc.boolean(), (positions, far, isClose) => {
    const spot = isClose ? referenceTravel(positions.at(-1)!, far[0], Math.abs(far[1])) : far
    const line = lineOf(positions)
    const { along, distance, point } = nearestOnLine(line, at(...spot))
    expectAt(Option.getOrThrow(pointAlong(line, along)), [point.longitude, point.latitude], 1e-4)
    expectNear(referenceDistance(spot, [point.longitude, point.latitude]), distance, 1e-4)
    expect(distance).toBeLessThanOrEqual(
      1e-4 + Math.min(...samplesOf(positions).map((each) => referenceDistance(spot, each)))
    )
  })
  fc.assert(law, { numRuns: 300 })
})

describe("simplify", () => {
  test("leaves a line nowhere farther from the original than asked", () => {
    const law = fc.property(walks, between(0, 0.2), (positions, share) => {
      const line = lineOf(positions)
      const metres = share * length(line)
      const simple = simplify(line, metres)
      for (const [from, to] of [
        [line, simple],
        [simple, line]
      ] as const) {
        const gaps = samplesOf(from.coordinates as Array<Position>).map(
          (each) => nearestOnLine(to, at(...each)).distance
        )
        expect(Math.max(...gaps)).toBeLessThanOrEqual(metres + 1e-5)
      }
    })
    fc.assert(law, { numRuns: 200 })
  })

  test("does so for a boundary too, which keeps three vertices", () => {
    const law = fc.property(stars, between(0, 2), ({ positions, size }, share) => {
      const simple = simplify(polygon(positions), share * size)
      expect(
        Geo.GeoBoundary.vertexCount(Geo.GeoBoundary.parseUnsafe(Geo.GeoBoundary.toGeoJson(simple)))
      ).toBeGreaterThan(2)
      const gaps = samplesOf(positions, 2).map((each) => Geo.distanceToEdge(simple, at(...each)))
      expect(Math.max(...gaps)).toBeLessThanOrEqual(share * size + 1e-5)
    })
    fc.assert(law)
  })

  test("takes out the vertices that add nothing, and keeps the altitudes of the rest", () => {
    expect(simplify(lineOf(ring("179 0 1, 180 0 2, -179 0 3, -179 1 4")), 1).coordinates).toEqual(
      ring("179 0 1, -179 0 3, -179 1 4")
    )
    for (const make of [planar, polygon]) {
      expect(simplify(Geo.densify(make(box(0, 40, 30, 50)), 50_000), 1)).toEqual(make(box(0, 40, 30, 50)))
    }
    expect(() => simplify(polygon(box(0, 0, 1, 1)), NaN)).toThrow(RangeError)
  })
})

test("geodesicArea takes holes away, and keeps planar edges on their parallels", () => {
  const reference = (positions: ReadonlyArray<Position>) => {
    const outline = geographiclib.Geodesic.WGS84.Polygon(false)
    for (const [lon, lat] of positions) outline.AddPoint(lat, lon)
    return Math.abs(outline.Compute(false, true).area!)
  }
  const [shell, hole] = [box(170, 60, -170, 70), box(179, 64, -179, 66)]
  expectNear(Geo.geodesicArea(polygon(hole, shell)), reference(shell) - reference(hole), 1)
  const drawn = planar(ring("0 40, 3 40, 2 45"))
  expectNear(Geo.geodesicArea(drawn) / reference(Geo.densify(drawn, 100).coordinates[0] as Array<Position>), 1, 1e-8)
  // The surface of WGS 84, as GeographicLib has it for the two sides of the equator.
  expectNear(Geo.geodesicArea(polygon(box(-180, -90, 180, 90))), 2 * reference(ring("0 0, 120 0, -120 0")), 1e3)
})

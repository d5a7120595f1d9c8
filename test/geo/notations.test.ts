import { area, contains, Coordinate, densify, GeoBoundary, Latitude, Longitude, simplify } from "effect-primitives/geo"
import { describe, expect, test } from "vitest"
import { accepts, faultsOf, refuses } from "../support/expectations.js"
import { at, box, expectNear, planar, polygon, RADIANS, RADIUS, ring } from "./support.js"

const place = (latitude: number, longitude: number, altitude?: number) => ({
  latitude,
  longitude,
  ...(altitude && { altitude })
})

describe("Coordinate", () => {
  accepts(Coordinate, [
    ["50°45'.6N 1°18'.3W", place(50.76, -1.305)],
    ["50°45',6N 1°18',3W", place(50.76, -1.305)],
    ["12°.75N 45°.25E", place(12.75, 45.25)],
    [`10°00'03".6N 20°00'07".2E`, place(10.001, 20.002)],
    [`10°00'.36"N 20°00'.72"E`, place(10.0001, 20.0002)],
    ["4730N00815E", place(47.5, 8.25)],
    ["513000N 0000900W", place(51.5, -0.15)],
    ["N4730.6 W12215.3", place(47.51, -122.255)],
    ["4807.2,N,01131.2,E", place(48.12, 11.52)],
    ["+4730+00815", place(47.5, 8.25)],
    ["+0045+00030/", place(0.75, 0.5)],
    ["+27.5916+086.5640+8850CRSWGS_84/", place(27.5916, 86.564, 8850)],
    ["+473000-1221500-12.5/", place(47.5, -122.25, -12.5)],
    [`31 deg 30' 0.00" N, 35 deg 30' 0.00" E, 430 m Below Sea Level`, place(31.5, 35.5, -430)],
    [{ lat: 47.37, lng: 8.54, alt: 408 }, place(47.37, 8.54, 408)],
    [{ Latitude: "47.37", LON: "8.54" }, place(47.37, 8.54)],
    [{ latitude: 47.37, longitude: 8.54, alt: 408 }, place(47.37, 8.54)]
  ])
  refuses(Coordinate, {
    OutOfRange: ["476015N 0083245E"],
    NotAllowed: ["+47.5+008.5+408CRSTokyo/"],
    Ambiguous: ["0045N 00030E", { lat: 1, lon: 2, lng: 3 }],
    InvalidFormat: ["50°45.5'.6N 1°18'.3W", "+47 +8 +408"]
  })
  accepts(Latitude, [
    ["50°45'.6N", 50.76],
    ["473000S", -47.5]
  ])
  accepts(Longitude, [["W12215.3", -122.255]])

  test("reports a fault under the key that was given", () => {
    expect(faultsOf(Coordinate.parse({ lat: 147, lng: "x" }))).toEqual(["lat:OutOfRange", "lng:InvalidFormat"])
  })
})

describe("a ring across the whole map", () => {
  // A zone of a sphere has the area 2πR·h.
  const zone = (south: number, north: number) =>
    2 * Math.PI * RADIUS ** 2 * (Math.sin(north * RADIANS) - Math.sin(south * RADIANS))

  test.each([
    [-90, 90],
    [-23.44, 23.44],
    [66.56, 90],
    [-85, 85]
  ])("from %d to %d is that zone", (south, north) => {
    const band = polygon(box(-180, south, 180, north))
    expectNear(area(band) / zone(south, north), 1, 1e-9)
    expectNear(area(simplify(densify(band, 1e5), 1)) / zone(south, north), 1, 1e-9)
    expect([0, 180, -77].map((lon) => contains(band, at(lon, north - 1)))).toEqual([true, true, true])
    expect(contains(band, at(10, -89))).toBe(south === -90)
    expect(GeoBoundary.parseUnsafe(GeoBoundary.toGeoJson(band))).toEqual(band)
  })

  test("keeps its holes, and may have vertices on the way", () => {
    const mask = polygon(box(-180, -90, 180, 90), box(5, 45, 11, 48))
    expect([contains(mask, at(8, 46)), contains(mask, at(100, 10))]).toEqual([false, true])
    const ocean = polygon(ring("-180 90, -180 -70, -60 -65, 60 -68, 180 -70, 180 90"))
    expect([contains(ocean, at(0, 0)), contains(ocean, at(0, -89))]).toEqual([true, false])
  })

  test("keeps its arcs where those enclose what it shows", () => {
    const cap = polygon(ring("-180 60, -60 60, 60 60, 180 60, 180 90, -180 90"))
    expectNear(area(cap) / area(polygon(ring("180 60, -60 60, 60 60"))), 1, 1e-12)
  })
})

describe("longitudes that run on past 180", () => {
  test("are brought into range", () => {
    expect(polygon(box(178.5, -18, 181.5, -16))).toEqual(polygon(box(178.5, -18, -178.5, -16)))
    expect(planar(box(-187.5, 52, -180, 53))).toEqual(planar(box(172.5, 52, 180, 53)))
    expect(contains(polygon(ring("0 80, 90 80, 180 80, 270 80")), at(0, 90))).toBe(true)
  })

  test("are refused where that would give another shape", () => {
    const faults = (positions: unknown, edges?: string) =>
      faultsOf(GeoBoundary.parse({ type: "Polygon", coordinates: [positions], edges }))
    const two = ["coordinates.0.1:OutOfRange", "coordinates.0.2:OutOfRange"]
    expect([faults(box(10, 0, 200, 10)), faults(box(0, -60, 360, 60)), faults(box(170, 0, 190, 10), "planar")]).toEqual(
      [two, two, two]
    )
  })
})

describe("WKT and collections", () => {
  const triangle = [ring("8 47, 9 47, 9 48, 8 47")]
  const text = "((8 47, 9 47, 9 48, 8 47))"
  accepts(GeoBoundary, [
    [`POLYGON ${text}`, { type: "Polygon", coordinates: triangle }],
    [
      "SRID=4326;polygon z((8 47 1,9 47 1,\n9 48 2,8 47 1))",
      { type: "Polygon", coordinates: [ring("8 47 1, 9 47 1, 9 48 2, 8 47 1")] }
    ],
    [
      `GEOMETRYCOLLECTION (POLYGON ${text}, MULTIPOLYGON (${text}))`,
      { type: "MultiPolygon", coordinates: [triangle, triangle] }
    ]
  ])
  refuses(GeoBoundary, {
    InvalidFormat: [
      "POLYGON ((8 47, 9 47, 9 48, 8 47)",
      `POLYGON ${text} x`,
      "POLYGON ((8 47, 9-47, 9 48))",
      `POLYGON ${"(".repeat(1e5)}`
    ],
    NotAllowed: [`SRID=3857;POLYGON ${text}`, "POLYGON M ((8 47 1, 9 47 1, 9 48 1))"],
    InvalidLength: ["POLYGON EMPTY"],
    InvalidType: ["POINT (8 47)", `GEOMETRYCOLLECTION (POLYGON ${text}, POINT (1 2))`]
  })

  test("a member's own edges or reference system are never ignored", () => {
    const member = { type: "Polygon", coordinates: triangle }
    const geometries = [
      { ...member, edges: "planar" },
      { ...member, crs: { properties: { name: "EPSG:3857" } } }
    ]
    const collection = { type: "GeometryCollection", geometries }
    expect(faultsOf(GeoBoundary.parse(collection))).toEqual([
      "geometries.0.edges:Mismatch",
      "geometries.1.crs:NotAllowed"
    ])
    expect(faultsOf(GeoBoundary.parse({ ...collection, edges: "planar" }))).toEqual(["geometries.1.crs:NotAllowed"])
  })

  test("WKT may be long", () => {
    const dense = densify(polygon(...triangle), 100)
    expect(
      GeoBoundary.parseUnsafe(`POLYGON ((${dense.coordinates[0]!.map((position) => position.join(" ")).join()}))`)
    ).toEqual(dense)
  })
})

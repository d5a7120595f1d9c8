import { Result, Schema } from "effect"
import { Coordinate, distance, GeoDistance } from "effect-primitives/geo"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, faultsOf, refuses } from "../support/expectations.js"
import { anywhere, at } from "./support.js"

const place = { latitude: -33.51, longitude: 151.25 }

describe("Coordinate", () => {
  accepts(
    Coordinate,
    [
      "-33.51, 151.25",
      "-33.51 151.25",
      "(−33.51,\u00A0+151.25)",
      "-33.51\t151.25",
      "-33.51°/151.25°",
      "-33,51; 151,25",
      "-33,51, 151,25",
      "-33,51 151,25",
      "33.51s 151.25e",
      "S33.51 E151.25",
      "E 151.25, S 33.51",
      "151.25 East 33.51 South",
      "151.25 E, -33.51",
      `33°30'36"S 151°15'00"E`,
      "33º 30’ 36” S, 151º 15’ E",
      "33°30′36″S151°15′E",
      "-33°30'36'' 151°15'",
      "S 33° 30.6' E 151° 15.0'",
      "33°30,6'S 151°15,0'E",
      "33 30 36 S 151 15 00 E",
      "-33 30.6, 151 15",
      "33d30m36sS 151d15m0sE",
      "33:30:36S 151:15:00E",
      "33-30-36S 151-15-00E",
      "-33.51+151.25/",
      "lat: -33.51, lng: 151.25",
      "Longitude=151.25 Latitude=-33.51",
      "GEO:-33.51,151.25;crs=WGS84",
      "geo:-33.51,151.25?z=11",
      "point(151.25 -33.51)",
      "SRID=4326;POINT (1.5125e2 -33.51)",
      { latitude: "33° 30.6′ S", longitude: "151.25", altitude: "", accuracy: null },
      { type: "Point", coordinates: [151.25, -33.51] },
      { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: [151.25, -33.51] } }
    ].map((input) => [input, place])
  )
  accepts(Coordinate, [
    // The examples of RFC 5870 §6.
    ["geo:48.2010,16.3695,183", { latitude: 48.201, longitude: 16.3695, altitude: 183 }],
    ["geo:48.198634,16.371648;crs=wgs84;u=40", { latitude: 48.198634, longitude: 16.371648, accuracy: 40 }],
    ["POINT Z (1 2 3)", { latitude: 2, longitude: 1, altitude: 3 }],
    ["-0°30′, -0°15′", { latitude: -0.5, longitude: -0.25 }],
    ["45,9", { latitude: 45, longitude: 9 }],
    [
      { ...place, altitude: "41,000.0 ft" },
      { ...place, altitude: 12_496.8 }
    ],
    [{ ...place, altitude: -10_935 }]
  ])
  refuses(Coordinate, {
    OutOfRange: ["91, 10", "45, 180.5", "40°61'N 74°W", "geo:95,10", "geo:1,2;u=-1", "POINT(1 1e999)"],
    InvalidFormat: [
      "48.8566",
      "48.85, 2.35abc",
      "1,2,3",
      "40,-74,10",
      "40.7, -74.0, 10",
      "40 30 74 30",
      "40° 30",
      "40° 30′ N",
      "40.7 N 74.0",
      "40°-30'N 74°00'W",
      "12/05",
      "40.7,,-74",
      "1.2.3, 4",
      "lat: 1, lat: 2",
      "geo:1",
      "geo:1,2;u=",
      "geo:0,0?q=Paris",
      "POINT EMPTY",
      "POINT Z (1 2)"
    ],
    Mismatch: ["40.7 N, 74.0 S", "+33.9 S, 18.4 E", "40.7 N, -74.0 E", "lat: 10 E, lon: 20 N"],
    Ambiguous: [
      [10, 20],
      "[10, 20]",
      "40.7 - 74.0",
      "-33.9 S, 18.4 E",
      "0045N 00030E",
      "0012.34N, 00045.6E",
      "+0045+00030"
    ],
    NotAllowed: [
      "geo:1,2;crs=moon",
      "SRID=3857;POINT(1 2)",
      "POINT M (1 2 3)",
      { type: "Point", coordinates: [1, 2], crs: { type: "name", properties: { name: "EPSG:27700" } } }
    ],
    InvalidType: [5, [], { type: "LineString", coordinates: [] }, { type: "Point", coordinates: ["1", "2"] }],
    InvalidLength: [{ type: "Point", coordinates: [1, 2, 3, 4] }]
  })

  test("reports every bad field", () => {
    expect(faultsOf(Coordinate.parse({ longitude: 200, altitude: "high", accuracy: -1 }))).toEqual([
      "latitude:Required",
      "longitude:OutOfRange",
      "altitude:InvalidFormat",
      "accuracy:OutOfRange"
    ])
  })

  test("hints at a swap only where one would help", () => {
    const message = (input: unknown) => errorOf(Coordinate.parse(input)).issues[0].message
    expect(message("139.69, 35.68")).toMatch(/swapped/)
    expect(message({ latitude: "139.69", longitude: 35.68 })).toMatch(/swapped/)
    expect(message({ type: "Point", coordinates: [35.68, 139.69] })).toMatch(/swapped/)
    expect(message("139.69, 135.68")).not.toMatch(/swapped/)
    expect(message("139.69 N, 35.68 E")).not.toMatch(/swapped/)
  })

  test("passes its options to its fields and its text", () => {
    const German = Coordinate.with({ decimal: ",", decimalPlaces: 3 })
    expect(German.parseUnsafe({ latitude: "52,520", longitude: "13,405" })).toEqual(at(13.405, 52.52))
    expect(faultsOf(German.parse("45,9"))).toEqual([":InvalidFormat"])
    expect(faultsOf(German.parse("1,2345; 2"))).toEqual([":TooPrecise"])
    expect(German.format(at(2, 1))).toBe("1.000° N, 2.000° E")
  })

  test("prints each form", () => {
    const value = Coordinate.parseUnsafe({ latitude: 40.7128, longitude: -74.006, altitude: 10.5, accuracy: 5 })
    expect(Coordinate.format(value)).toBe("40.712800° N, 74.006000° W, 10.5m (±5m)")
    expect(Coordinate.toCardinal(value)).toBe("40.712800° N, 74.006000° W, 10.5m")
    expect(Coordinate.toDms(value)).toBe("40°42′46.08″N 74°00′21.60″W")
    expect(Coordinate.toGeoUri(value)).toBe("geo:40.7128,-74.006,10.5;u=5")
    expect(Coordinate.toGeoJson(value)).toEqual({ type: "Point", coordinates: [-74.006, 40.7128, 10.5] })
    expect(Coordinate.toGoogleMaps(at(-1.5e-7, 1e-9))).toBe("0.000000001,-0.00000015")
    expect(Coordinate.parseUnsafe(Coordinate.format(value))).toEqual(value)
  })

  test("reads every printed form back", () => {
    const { format, toDecimalDegrees, toDms, toGeoJson, toGeoUri, toGoogleMaps } = Coordinate
    fc.assert(
      fc.property(anywhere, (position) => {
        const value = at(...position)
        for (const print of [toDecimalDegrees, toGoogleMaps, toGeoUri, toGeoJson]) {
          expect(Coordinate.parseUnsafe(print(value))).toEqual(value)
        }
        for (const print of [format, toDms])
          expect(distance(Coordinate.parseUnsafe(print(value)), value)).toBeLessThan(0.22)
      })
    )
  })

  test("builds, updates and reads a position, under a user's check too", () => {
    const Northern = Coordinate.check(Schema.makeFilter(({ latitude }) => latitude > 0 || "South", { code: "Mine" }))
    const value = Result.getOrThrow(Northern.builder().withLatitude("1 N").with({ longitude: 2, altitude: 3 }).build())
    expect(Northern.fromPosition([2, 1, 3])).toEqual(Result.succeed(value))
    expect(Northern.update(value, { altitude: undefined })).toEqual(Result.succeed(at(2, 1)))
    expect(faultsOf(Northern.fromPosition([2, -1]))).toEqual([":Mine"])
    expect(faultsOf(Northern.update(value, { latitude: at(0, -1).latitude }))).toEqual([":Mine"])
    expect(faultsOf(Northern.builder().build())).toEqual(["latitude:Required", "longitude:Required"])
  })
})

describe("GeoDistance", () => {
  accepts(GeoDistance, [
    [0],
    ["1.1 km", 1100],
    ["12,5m", 12.5],
    ["3 Miles", 4828.032],
    ["2 NM", 3704],
    ["1 nautical mile", 1852],
    ["100 ft", 30.48]
  ])
  refuses(GeoDistance, {
    OutOfRange: [-1, "-1 km", Infinity, "1e308 km"],
    Ambiguous: ["2 nm", "2 M", "1,234 km"],
    InvalidFormat: ["km", "5 cm", "5 kg"]
  })

  test("converts by the exact definitions", () => {
    const mile = Result.getOrThrow(GeoDistance.fromMiles(1))
    expect(mile).toBe(1609.344)
    expect(GeoDistance.toKilometers(mile)).toBeCloseTo(1.609344, 14)
    expect(GeoDistance.toMiles(Result.getOrThrow(GeoDistance.fromKilometers(1)))).toBeCloseTo(0.621371192, 9)
    expect(GeoDistance.toNauticalMiles(mile)).toBeCloseTo(0.868976242, 9)
    expect(GeoDistance.fromNauticalMiles(2)).toEqual(Result.succeed(3704))
    expect(faultsOf(GeoDistance.fromKilometers(-1))).toEqual([":OutOfRange"])
  })

  test("prints in the unit that fits", () => {
    const values = [0.25, 850.4, 999.6, 3_935_746.25].map(GeoDistance.parseUnsafe)
    expect(values.map((value) => GeoDistance.format(value))).toEqual(["0.25 m", "850 m", "1.00 km", "3935.75 km"])
    expect(GeoDistance.format(values[3]!, { unit: "nmi", decimalPlaces: 0 })).toBe("2125 nmi")
  })
})

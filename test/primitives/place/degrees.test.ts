import { Latitude, Longitude } from "effect-primitives"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"

describe("Latitude", () => {
  accepts(Latitude, [
    [90],
    [-0, 0],
    ["52.55889892578125", 52.55889892578125],
    [" −33,5 ", -33.5],
    ["1e-7", 1e-7],
    ["33.5°", 33.5],
    ["33.5s", -33.5],
    ["South 33.5", -33.5],
    ["40,712° N", 40.712],
    ["33° 30′ S", -33.5],
    ["33º30’36”S", -33.51],
    ["33°30'36''", 33.51],
    ["33d 30m 36s", 33.51],
    ["33d30m36sS", -33.51],
    ["33 deg 30' 36.00\" S", -33.51],
    ["33:30:36S", -33.51],
    ["33-30-36.0000S", -33.51],
    ["33 30 36", 33.51],
    ["10° 7.2′", 10.12],
    ["-0° 30′", -0.5],
    ["0° S", 0],
    ["٣٣٫٥", 33.5]
  ])
  refuses(Latitude, {
    OutOfRange: [90.000001, "-91", NaN, Infinity, "90° 0′ 1″", "10° 60′", "10° 0′ 60″", "4062N"],
    InvalidFormat: ["north", "40 30", "40.7, -74.0", "40°-30′", "30′", "40° 30″", "40.5° 30′", "N 40 N", "0x10", "40:"],
    Mismatch: ["40 E", "-40 N", "+40 S"],
    Ambiguous: ["0045N", "-40 S", "1,234"],
    InvalidType: [true, [40]]
  })

  describe("with options", () => {
    accepts(Latitude.with({ decimalPlaces: 2, decimal: "," }), [
      ["1,500", 1.5],
      ["10° 7,2′", 10.12]
    ])
    refuses(Latitude.with({ decimalPlaces: 6 }), { TooPrecise: [49.3457868, "40° 20′"] })
    refuses(Latitude.with({ decimal: "." }), { InvalidFormat: ["33,5", "33,5 N"] })
  })
})

describe("Longitude", () => {
  accepts(Longitude, [[180], [-180], ["103.82e", 103.82], ["W 008° 30′", -8.5]])
  refuses(Longitude, { OutOfRange: [181, "180° 1′ W"], Mismatch: ["40 N"], InvalidFormat: ["10 O"] })
})

test("prints an angle in each form", () => {
  const west = Longitude.parseUnsafe(-74.006)
  expect(Longitude.format(west)).toBe("-74.006000°")
  expect(Longitude.toCardinal(west)).toBe("74.006000° W")
  expect(Longitude.toDms(west)).toBe("74°00′21.60″W")
  expect(Longitude.hemisphere(west)).toBe("West")
  expect(Longitude.with({ decimalPlaces: 0 }).toCardinal(west)).toBe("74° W")
  expect(Latitude.hemisphere(Latitude.parseUnsafe(0))).toBe("North")
})

test("rounding prints neither 60 seconds nor minus zero", () => {
  expect(Latitude.toDms(Latitude.parseUnsafe(10.9999999))).toBe("11°00′00″N")
  expect(Latitude.format(Latitude.parseUnsafe(-1e-9))).toBe("0.000000°")
})

test("every printed form reads back, within its rounding", () => {
  fc.assert(
    fc.property(fc.double({ min: -180, max: 180, noNaN: true }), (degrees) =>
      [Longitude.format, Longitude.toCardinal, Longitude.toDms].every(
        (print) => Math.abs(Longitude.parseUnsafe(print(Longitude.parseUnsafe(degrees))) - degrees) < 1.4e-6
      )
    )
  )
})

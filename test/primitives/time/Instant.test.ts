import { DateTime, Equal, Result, Schema } from "effect"
import { Instant } from "effect-primitives"
import fc from "fast-check"
import validator from "validator"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"

const NINE = "2024-01-01T09:00:00.000Z"

describe("Instant", () => {
  accepts(Instant, [
    [NINE],
    ["0001-01-01T00:00:00.000Z"],
    ["9999-12-31T23:59:59.999Z"],
    ["2024-01-01T09:00:00.5Z", "2024-01-01T09:00:00.500Z"],
    ...[
      "2024-01-01T09:00:00Z",
      "2024-01-01T10:00:00+01:00",
      "2024-01-01t14:30+0530",
      "2024-01-01 01:00:00.000000\u221208",
      "2024-01-01T10:00:00+01:00[Europe/Berlin]",
      "20240101T090000Z",
      "Mon, 01 Jan 2024 09:00:00 GMT",
      "1 January 2024 at 9am UTC",
      new Date(NINE),
      DateTime.makeZonedUnsafe(NINE, { timeZone: "Asia/Tokyo" })
    ].map((input) => [input, NINE] as const)
  ])
  refuses(Instant, {
    Ambiguous: ["2024-01-01T09:00:00", "2024-01-01", "03/04/2024 09:00Z"],
    TooPrecise: ["2024-01-01T09:00:00.000001Z"],
    OutOfRange: ["2023-02-29T09:00:00Z", "2024-01-01T24:00:00Z", "2024-01-01T09:00+24:00", "9999-12-31T23:59-01:00"],
    InvalidFormat: ["09:00Z", "2024-01-01T09:00:00.Z", new Date(NaN)],
    InvalidType: [1_704_099_600, {}]
  })

  describe("with timeZone", () => {
    const InBerlin = Instant.with({ timeZone: "Europe/Berlin" })
    // In 2024 the EU's clocks changed at 01:00 UTC on 31 March and 27 October.
    accepts(InBerlin, [
      ["2024-01-01 10:00", NINE],
      ["2024-01-01T09:00Z", NINE],
      ["2024-07-01", "2024-06-30T22:00:00.000Z"],
      ["2024-03-31 01:59", "2024-03-31T00:59:00.000Z"],
      ["2024-03-31 03:00", "2024-03-31T01:00:00.000Z"],
      ["2024-10-27 03:00", "2024-10-27T02:00:00.000Z"]
    ])
    refuses(InBerlin, {
      OutOfRange: ["2024-03-31 02:30"],
      Ambiguous: ["2024-10-27 02:30"],
      InvalidFormat: ["2024-01-01 10:00 (PST)"]
    })
    accepts(Instant.with({ timeZone: "-05:00", serialDates: 1900 }), [["25569.25", "1970-01-01T11:00:00.000Z"]])

    test("an unknown zone is a mistake in the program", () => {
      expect(() => Instant.with({ timeZone: "Mars/Olympus" })).toThrow(/IANA time zone/)
    })
  })

  describe("with truncate", () => {
    accepts(Instant.with({ truncate: true }), [["2024-01-01T09:00:00.000999Z", NINE]])
  })

  test("DateTime's functions work on the frozen value, and the caller's own is not frozen", () => {
    const given = DateTime.makeUnsafe(NINE)
    const instant = Instant.parseUnsafe(given)
    expect([Object.isFrozen(instant), Object.isFrozen(given), Equal.equals(instant, given)]).toEqual([
      true,
      false,
      true
    ])
    expect([DateTime.getPartUtc(instant, "hour"), DateTime.toPartsUtc(instant).year]).toEqual([9, 2024])
    expect(DateTime.getPart(DateTime.setZoneNamedUnsafe(instant, "Asia/Tokyo"), "hour")).toBe(18)
    expect(Schema.encodeSync(Instant)(DateTime.add(instant, { months: 1 }))).toBe("2024-02-01T09:00:00.000Z")
  })

  test("agrees with Date and validator on RFC 3339", () => {
    const texts = fc.stringMatching(
      /^[1-8]\d{3}-[01]\d-[0-2]\dT[0-2]\d:[0-6]\d:[0-5]\d(\.\d{1,3})?(Z|[+-][0-2]\d:[0-6]\d)$/
    )
    fc.assert(
      fc.property(texts, (text) => {
        // They also take offsets west of every time zone.
        fc.pre(!text.includes("-02-29") && !/-(?:12:(?!00)|1[3-9]:|2\d:)\d\d$/.test(text))
        const millis = Result.getOrUndefined(Instant.parse(text))?.epochMilliseconds
        expect(millis).toBe(validator.isRFC3339(text) ? Date.parse(text) : undefined)
      }),
      { numRuns: 500 }
    )
  })

  test.each([
    ["2023-02-30T09:00:00Z", "no such day"],
    ["2016-12-31T23:59:60Z", "a DateTime cannot hold a leap second"],
    ["2024-01-01T09:00:00.123456Z", "digits would be lost"]
  ])("refuses %s, which validator accepts: %s", (text) => {
    expect([Result.isSuccess(Instant.parse(text)), validator.isRFC3339(text)]).toEqual([false, true])
  })
})

test("a DateTime loses any fraction of a millisecond, as a Date does", () => {
  for (const millis of [1.9, -1.9, -0.5]) {
    const given = DateTime.mapEpochMillis(DateTime.makeUnsafe(0), () => millis)
    expect(Instant.parseUnsafe(given).epochMilliseconds).toBe(new Date(millis).getTime())
  }
})

test("an abbreviation is no time zone, unless IANA lists it as one", () => {
  for (const timeZone of ["BST", "ist", "CST", "AST", "PST"])
    expect(() => Instant.with({ timeZone })).toThrow("an IANA time zone")
  const noonIn = (timeZone: string) => Instant.format(Instant.with({ timeZone }).parseUnsafe("2026-01-01 12:00"))
  expect(["UTC", "CET", "EST", "GB", "Japan"].map((zone) => noonIn(zone).slice(11, 13))).toEqual([
    "12",
    "11",
    "17",
    "12",
    "03"
  ])
})

describe("what programs print", () => {
  // Each is 14:05:09 UTC on 11 March 2025, as date(1), git, Go, Apache and nginx write it.
  const expected = "2025-03-11T14:05:09.000Z"
  accepts(
    Instant,
    [
      "Tue Mar 11 14:05:09 UTC 2025",
      "Tue Mar 11 15:05:09 CET 2025",
      "Tue Mar 11 07:05:09 AM PDT 2025",
      "Tue 11 Mar 2025 02:05:09 PM UTC",
      "Tue 11 Mar 14:05:09 GMT 2025",
      "Tue Mar 11 17:05:09 +03 2025",
      "Tue Mar 11 15:05:09 2025 +0100",
      "2025-03-11 09:05:09 -0500 CDT",
      "2025-03-11 17:05:09 +0300 +03",
      "2025-03-11 19:50:09 +0545 +0545 m=+0.000012345",
      "11/Mar/2025:07:05:09 -0700",
      "[11/Mar/2025:14:05:09 +0000]"
    ].map((text) => [text, expected])
  )
  accepts(Instant.with({ timeZone: "America/Chicago" }), [
    ["Tue Mar 11 09:05:09 CDT 2025", expected],
    ["[Tue Mar 11 09:05:09.000000 2025]", expected],
    ["2025/03/11 09:05:09", expected]
  ])
  refuses(Instant, {
    Ambiguous: ["Tue Mar 11 14:05:09 CST 2025", "Tue Mar 11 14:05:09 2025", "2025-07-01 09:00 CET"],
    Mismatch: ["2025-03-11 14:05:09 +0100 UTC", "Wed Mar 11 14:05:09 UTC 2025"],
    InvalidFormat: ["Tue Mar 11 14:05:09 XYZ 2025", "Tue Mar 11 14:05:09 +0100 2025 +0200"]
  })
})

describe("a span of hours is no offset", () => {
  refuses(Instant, {
    OutOfRange: ["2025-03-10 09:00-17:00", "2025-03-10T09:00:00-17:00"],
    Ambiguous: ["2025-03-10 09:00-11:00", "10 March 2025 9:00–10:30", "2025-03-10 9:00-5:00", "2025-03-10 9am-11"]
  })
  accepts(Instant, [
    ["2025-03-10T09:00-11:00", "2025-03-10T20:00:00.000Z"],
    ["2025-03-10 09:00:00-11:00", "2025-03-10T20:00:00.000Z"],
    ["2025-03-10 09:00 -11:00", "2025-03-10T20:00:00.000Z"],
    ["2025-03-10 09:00-05:00", "2025-03-10T14:00:00.000Z"],
    ["2025-03-10T09:00:00+14:00", "2025-03-09T19:00:00.000Z"]
  ])
})

// The expected instants are from Python's zoneinfo.
describe("a date alone is the first instant of its day", () => {
  accepts(Instant.with({ timeZone: "America/Havana" }), [
    ["2024-03-10", "2024-03-10T05:00:00.000Z"],
    ["2024-11-03", "2024-11-03T04:00:00.000Z"]
  ])
  refuses(Instant.with({ timeZone: "America/Havana" }), { OutOfRange: ["2024-03-10 00:00"] })
  refuses(Instant.with({ timeZone: "Pacific/Apia" }), { OutOfRange: ["2011-12-30"] })
})

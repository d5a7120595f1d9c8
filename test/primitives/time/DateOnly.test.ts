import { pipe, Result, Schema } from "effect"
import { DateOnly } from "effect-primitives"
import fc from "fast-check"
import validator from "validator"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, faultsOf, refuses } from "../../support/expectations.js"

const MARCH_4 = "2021-03-04"
const iso = (date: Date) => date.toISOString().slice(0, 10)
const dates = (min: string, max: string) =>
  fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true }).map((date) => new Date(iso(date)))

describe("DateOnly", () => {
  accepts(DateOnly, [
    ["2024-02-29"],
    ["2000-02-29"],
    ["0001-01-01"],
    ["9999-12-31"],
    ["13/04/2021", "2021-04-13"],
    ["04/13/2021", "2021-04-13"],
    ["13.4.2021", "2021-04-13"],
    ["13. 4. 2021", "2021-04-13"],
    ["13 04 2021", "2021-04-13"],
    ["13042021", "2021-04-13"],
    ["3/3/2021", "2021-03-03"],
    ["3/14/2021 12:00:00 AM", "2021-03-14"],
    ...[
      "2021/3/4",
      "2021.03.04.",
      "2021. 3. 4.",
      "20210304",
      "2021年3月4日",
      "2021년 3월 4일",
      "\u200E２０２１\u201103\u201104\r\n",
      "4 March 2021",
      "March 4, 2021",
      "Mar. 4th, 2021",
      "Mar 4 2021",
      "the 4th of March, 2021",
      "04-Mar-2021",
      "04MAR2021",
      "2021-Mar-04",
      "4. März 2021",
      "4. Ma\u0308rz 2021",
      "4 de marzo de 2021",
      "Thursday, March 4, 2021",
      "Thu 2021-03-04",
      "Thursday the 4th of March 2021",
      "2021-03-04T00:00:00",
      "2021-03-04 00:00",
      "2021-03-04 00:00:00.0000000",
      "2021-03-04T00:00:00.000Z",
      "2021-03-04T00:00:00+13:00",
      "20210304T000000Z",
      "Thu, 04 Mar 2021 00:00:00 GMT",
      "Thu Mar 04 2021 00:00:00 GMT+0100 (Central European Standard Time)"
    ].map((text) => [text, MARCH_4] as const),
    ["1er août 2021", "2021-08-01"],
    ["21st August 2021", "2021-08-21"],
    ["Sept 2nd 2021", "2021-09-02"]
  ])
  refuses(DateOnly, {
    Ambiguous: ["03/04/2021", "03042021", "3.4.2021", "13/04/91", "4-Mar-21", "Mar 4, '21", "44259", "44259.5"],
    OutOfRange: ["2023-02-29", "1900-02-29", "2021-04-31", "2021-13-04", "0000-00-00", "13/13/2021", "32 March 2021"],
    TooPrecise: ["2021-03-04T09:30:00", "2021-03-04T00:00:00.001Z", "4 March 2021 at 5pm", "3/14/2021 12:00 PM"],
    Mismatch: ["Friday, 4 March 2021"],
    InvalidFormat: [
      "2021",
      "2021-03",
      "March 2021",
      "Mar 2021",
      "4 March",
      "4 Marsh 2021",
      "2021-03/04",
      "2021034",
      "13/04/202",
      "2021-03-04x",
      "2021-03-04T",
      "2021-03-04 to 2021-03-05",
      "today",
      "-2021-03-04",
      "12021-03-04"
    ],
    InvalidType: [44259, new Date(0)]
  })

  test("an ambiguous date names both readings and the option", () => {
    expect(errorOf(DateOnly.parse("03/04/2021")).message).toMatch(/3 April or 4 March.*dateOrder/)
    expect(errorOf(DateOnly.parse("13/04/91")).message).toContain("pivotYear")
    expect(errorOf(DateOnly.parse("44259")).message).toContain("dateSerials")
    expect(errorOf(DateOnly.parse("2021-03-04 09:30")).message).toContain("dropTime")
  })

  describe("with dateOrder", () => {
    const [DayFirst, MonthFirst] = [DateOnly.with({ dateOrder: "dmy" }), DateOnly.with({ dateOrder: "mdy" })]
    accepts(DayFirst, [["03/04/2021", "2021-04-03"], [MARCH_4], ["March 4, 2021", MARCH_4]])
    accepts(MonthFirst, [["03/04/2021", MARCH_4]])
    // A date in the other order is never flipped.
    refuses(DayFirst, { OutOfRange: ["04/13/2021"] })
    refuses(MonthFirst, { OutOfRange: ["13/04/2021"] })
  })

  describe("with pivotYear", () => {
    const From1950 = DateOnly.with({ pivotYear: 1950 })
    accepts(From1950, [
      ["13/04/50", "1950-04-13"],
      ["13/04/49", "2049-04-13"],
      ["4-Mar-21", MARCH_4]
    ])
    accepts(From1950.with({ dateOrder: "dmy" }), [["29.02.00", "2000-02-29"]])
    refuses(From1950, { Ambiguous: ["21-04-13", "3/4/21"] })
  })

  describe("with serialDates", () => {
    // The first and last days of both date systems, and those around the leap day that Excel gives 1900.
    accepts(DateOnly.with({ serialDates: 1900 }), [
      ["1", "1900-01-01"],
      ["59", "1900-02-28"],
      ["61", "1900-03-01"],
      ["25569.0", "1970-01-01"],
      ["2958465", "9999-12-31"],
      ["20210304", MARCH_4]
    ])
    accepts(DateOnly.with({ serialDates: 1904 }), [
      ["0", "1904-01-01"],
      ["2957003", "9999-12-31"]
    ])
    refuses(DateOnly.with({ serialDates: 1900 }), { OutOfRange: ["0", "60", "2958466"], TooPrecise: ["44259.5"] })
  })

  describe("with dropTime", () => {
    accepts(DateOnly.with({ dropTime: true }), [["2021-03-04T23:30:00-08:00", MARCH_4]])
    refuses(DateOnly.with({ dropTime: true }), { OutOfRange: ["2021-03-04T25:00"] })
  })

  test.each(["en-GB", "en-US", "de", "de-AT", "fr", "es", "it", "pt-BR", "nl"])(
    "reads what CLDR writes in %s",
    (locale) => {
      for (const dateStyle of ["long", "full"] as const) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" })
        for (let day = 0; day < 366; day += 5) {
          const date = new Date(Date.UTC(2024, 0, 1 + day))
          expect(DateOnly.parse(format.format(date)), format.format(date)).toEqual(Result.succeed(iso(date)))
        }
      }
    }
  )

  test("its parts and arithmetic agree with Date", () => {
    const anyDate = dates("0001-01-01", "9999-12-31")
    fc.assert(
      fc.property(anyDate, anyDate, (a, b) => {
        const [self, that] = [DateOnly.parseUnsafe(iso(a)), DateOnly.parseUnsafe(iso(b))]
        const days = (b.getTime() - a.getTime()) / 86_400_000
        expect([DateOnly.year(self), DateOnly.month(self), DateOnly.day(self), DateOnly.dayOfWeek(self)]).toEqual([
          a.getUTCFullYear(),
          a.getUTCMonth() + 1,
          a.getUTCDate(),
          a.getUTCDay() || 7
        ])
        expect(pipe(self, DateOnly.daysUntil(that))).toBe(days)
        expect(pipe(self, DateOnly.addDays(days))).toEqual(Result.succeed(that))
        expect(DateOnly.Order(that, self)).toBe(Math.sign(days))
        expect(DateOnly.parseUnsafe(DateOnly.format(self))).toBe(self)
      })
    )
  })

  test("addDays fails past the calendar, for part of a day, and against a user's check", () => {
    const last = DateOnly.parseUnsafe("9999-12-31")
    expect(faultsOf(DateOnly.addDays(last, 1))).toEqual([":OutOfRange"])
    expect(faultsOf(DateOnly.addDays(last, -1e15))).toEqual([":OutOfRange"])
    expect(faultsOf(DateOnly.addDays(last, -0.5))).toEqual([":TooPrecise"])
    const Late = DateOnly.check(Schema.makeFilter((date) => date === last, { code: "Early" }))
    expect(faultsOf(Late.addDays(last, -1))).toEqual([":Early"])
  })

  test("agrees with validator on which dates exist", () => {
    for (const year of ["1900", "2000", "2023", "2024"]) {
      for (let month = 0; month <= 13; month++) {
        for (let day = 0; day <= 32; day++) {
          const text = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-")
          expect(Result.isSuccess(DateOnly.parse(text)), text).toBe(validator.isDate(text))
        }
      }
    }
  })

  test.each([
    ["2021-3-4", "people leave out zeros", true],
    ["2021.03.04", "people write dots", true],
    ["0000-01-01", "the calendar has no year 0", false]
  ])("differs from validator on %s: %s", (text, _, ours) => {
    expect([Result.isSuccess(DateOnly.parse(text)), validator.isDate(text)]).toEqual([ours, !ours])
  })
})

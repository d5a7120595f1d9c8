import type { Brand } from "effect/Brand"
import { dual } from "effect/Function"
import * as Order from "effect/Order"
import type * as Result from "effect/Result"
import { toResult } from "../../schema/parse.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { ValidationError } from "../../schema/ValidationError.js"
import {
  dateOfEpochDay,
  dayOf,
  epochDayOf,
  isCanonicalDate,
  monthOf,
  weekdayOf,
  writeLongDate,
  yearOf
} from "./calendar.js"
import { dateReader } from "./dateAndTime.js"
import { dateOnlyOptions, type DateOnlyOptions } from "./dateOptions.js"

/** A day of the Gregorian calendar as `YYYY-MM-DD`, without a time zone. You can compare two with `<` and `===`. */
export type DateOnly = string & Brand<"DateOnly">

/** The functions of {@link DateOnly}. */
export interface DateOnlyFacts {
  /** The year, from 1 to 9999. */
  readonly year: (self: DateOnly) => number
  /** The month, from 1 for January to 12. */
  readonly month: (self: DateOnly) => number
  /** The day of the month. */
  readonly day: (self: DateOnly) => number
  /** The day of the week, from 1 for Monday to 7 for Sunday, as in ISO 8601. */
  readonly dayOfWeek: (self: DateOnly) => number
  /** Writes the date in English, as in `29 February 2024`. */
  readonly format: (self: DateOnly) => string
  /** Counts the days from `self` to `that`. The count is negative if `that` is earlier. */
  readonly daysUntil: {
    (that: DateOnly): (self: DateOnly) => number
    (self: DateOnly, that: DateOnly): number
  }
  /** Adds a whole number of days, which may be negative. It fails if the result is outside the years 1 to 9999. */
  readonly addDays: {
    (days: number): (self: DateOnly) => Result.Result<DateOnly, ValidationError>
    (self: DateOnly, days: number): Result.Result<DateOnly, ValidationError>
  }
  /** Sorts dates with the earliest first. */
  readonly Order: Order.Order<DateOnly>
}

const addDays = (date: DateOnly, days: number) =>
  (Number.isInteger(days) ? dateOfEpochDay(epochDayOf(date) + days) : reject("TooPrecise", "Expected whole days")) as
    | DateOnly
    | Rejection

/**
 * A date without a time or a time zone. It reads only text, and refuses text that could mean two dates.
 *
 * | Input | Examples |
 * | --- | --- |
 * | Year first | `2021-03-04`, `2021/3/4`, `2021. 3. 4.`, `20210304`, `2021年3月4日` |
 * | Year last, if only one date fits | `13/04/2021`, `04/13/2021`, `13.4.2021`, `13042021` |
 * | With a month's name | `4 March 2021`, `Mar. 4th, 2021`, `04-Mar-2021`, `4. März 2021`, `4 de marzo de 2021` |
 * | After the correct weekday | `Thursday, March 4, 2021`, `Thu 2021-03-04` |
 * | Followed by midnight | `2021-03-04T00:00:00Z`, `3/14/2021 12:00:00 AM` |
 *
 * Names may be in English, German, French, Spanish, Italian, Portuguese or Dutch, but short weekdays must be in
 * English. An offset after midnight is ignored, so the date stays as it is written.
 *
 * The error codes are `InvalidFormat`, `OutOfRange` (no such day), `Mismatch` (the wrong weekday), `Ambiguous` (see the
 * options `dateOrder`, `pivotYear` and `dateSerials`) and `TooPrecise` (see `dropTime`).
 *
 * The values of `DateOfBirth`, `FutureDate` and `BetweenDatesSelection` are `DateOnly` values too, so this type's
 * functions work on them.
 *
 * ```ts
 * import { DateOnly } from "effect-primitives"
 *
 * DateOnly.parseUnsafe("Thursday, 4th March 2021") // => "2021-03-04"
 * DateOnly.parse("03/04/2021")._tag // => "Failure"
 * DateOnly.with({ dateOrder: "dmy" }).parseUnsafe("03/04/2021") // => "2021-04-03"
 * ```
 */
export const DateOnly: Primitive<DateOnly, string, DateOnlyOptions, DateOnlyFacts> = textPrimitive({
  name: "DateOnly",
  description: "A calendar date, with no time of day and no time zone",
  examples: ["2024-02-29", "1999-12-31"],
  format: "date",
  reads: "date",
  options: dateOnlyOptions,
  reader: dateReader,
  isCanonical: isCanonicalDate,
  facts: (_, { check }) => ({
    year: yearOf,
    month: monthOf,
    day: dayOf,
    dayOfWeek: weekdayOf,
    format: writeLongDate,
    daysUntil: dual(2, (self: DateOnly, that: DateOnly) => epochDayOf(that) - epochDayOf(self)),
    addDays: dual(2, (self: DateOnly, days: number) => {
      const date = addDays(self, days)
      return toResult(date instanceof Rejection ? date : check(date))
    }),
    Order: Order.String
  })
})

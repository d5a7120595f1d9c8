import type { Brand } from "effect/Brand"
import { flagOption } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { epochDayOf, isCanonicalDate, writeLongDate } from "./calendar.js"
import { dateReader } from "./dateAndTime.js"
import type { DateOnly } from "./DateOnly.js"
import { dateOnlyOptions, type DateOnlyOptions } from "./dateOptions.js"
import { todayOptions, type TodayOptions, todayReader } from "./today.js"

/** A `DateOnly` that was today or later when it was decoded. */
export type FutureDate = DateOnly & Brand<"FutureDate">

/** The options of {@link FutureDate}. */
export interface FutureDateOptions extends DateOnlyOptions, TodayOptions {
  /** Accept any date. Use this to read stored dates that may have passed. */
  readonly allowPast?: boolean | undefined
  /** Whether today is accepted. The default is true. */
  readonly allowToday?: boolean | undefined
}

/** The functions of {@link FutureDate}. */
export interface FutureDateFacts {
  /** Counts the days from today to the date. The count is negative once the date has passed. */
  readonly daysLeft: (self: FutureDate) => number
  /** Writes the date in English, as in `29 February 2040`. */
  readonly format: (self: FutureDate) => string
}

/**
 * Today or a later date. An earlier date is `OutOfRange`. It has the input forms and options of {@link DateOnly}.
 *
 * Inside an Effect, today's date comes from the `Clock`, so a test can control it with `TestClock`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { FutureDate, parseEffect } from "effect-primitives"
 * import { TestClock } from "effect/testing"
 *
 * const Due = FutureDate.with({ today: "2026-06-15" })
 * Due.daysLeft(Due.parseUnsafe("1 July 2026")) // => 16
 * Due.parse("2026-06-14")._tag // => "Failure"
 *
 * const in1970 = parseEffect(FutureDate)("1985-10-26").pipe(Effect.provide(TestClock.layer()))
 * Effect.runSync(in1970) // => "1985-10-26"
 * ```
 */
export const FutureDate: Primitive<FutureDate, string, FutureDateOptions, FutureDateFacts> = textPrimitive({
  name: "FutureDate",
  description: "A date that is today or later",
  examples: ["2099-12-31", "2400-02-29"],
  format: "date",
  reads: "date",
  usesClock: true,
  options: {
    ...dateOnlyOptions,
    ...todayOptions,
    allowPast: flagOption("Accept any date, to read stored values"),
    allowToday: flagOption("Accept today; true by default")
  },
  reader: (options) => {
    const { allowPast = false, allowToday = true } = options
    const [readDate, readToday] = [dateReader(options), todayReader(options)]
    if (allowPast) return readDate
    return (text) => {
      const date = readDate(text)
      if (typeof date !== "string") return date
      const today = readToday()
      if (allowToday)
        return date >= today ? date : reject("OutOfRange", "Expected today or a later date", { min: today })
      return date > today ? date : reject("OutOfRange", "Expected a date after today", { above: today })
    }
  },
  isCanonical: isCanonicalDate,
  facts: (options) => {
    const readToday = todayReader(options)
    return { daysLeft: (self) => epochDayOf(self) - epochDayOf(readToday()), format: writeLongDate }
  }
})

/** Today's date, for the types whose rules depend on it. They must set `usesClock`. */
import { currentMillis } from "../../schema/clock.js"
import type { OptionSpec, OptionSpecs } from "../../schema/options.js"
import { Rejection } from "../../schema/Rejection.js"
import { dateOfEpochDay, MILLIS_PER_DAY } from "./calendar.js"
import { dateReader } from "./dateAndTime.js"
import type { DateOnly } from "./DateOnly.js"
import { offsetIn, timeZoneOption } from "./timeZone.js"

/** The options of every type that needs today's date. */
export interface TodayOptions {
  /**
   * Today's date, such as `2026-06-15`. Without this option, the date comes from Effect's `Clock` inside an Effect, and
   * from the system clock elsewhere.
   */
  readonly today?: string | undefined
  /**
   * The time zone in which the clock is read. The default is UTC. Give an IANA zone such as `Europe/Berlin`, or an
   * offset such as `+01:00`. An abbreviation such as `BST` is refused.
   */
  readonly timeZone?: string | undefined
}

export const dateOption = (description: string): OptionSpec<string> => ({
  description,
  expected: "a date such as 2024-02-29",
  read: (given) => {
    const date = typeof given === "string" ? dateReader({})(given) : undefined
    return date instanceof Rejection ? undefined : date
  }
})

export const todayOptions: OptionSpecs<TodayOptions> = {
  today: dateOption("Use this date as today, instead of the clock"),
  timeZone: timeZoneOption("The time zone in which the clock is read; UTC by default")
}

/** Call this once for a set of options, and the function that it returns whenever today's date is needed. */
export const todayReader = ({ timeZone, today }: TodayOptions): (() => DateOnly) => {
  if (today !== undefined) return () => today as DateOnly
  const offsetAt = offsetIn(timeZone)
  // Asking a zone costs microseconds, and no date changes within a second.
  let second = NaN
  let date = ""
  return () => {
    const now = currentMillis()
    if (Math.floor(now / 1000) !== second) {
      const found = dateOfEpochDay(Math.floor((now + offsetAt(now)) / MILLIS_PER_DAY))
      if (found instanceof Rejection) throw new RangeError("The clock is outside the years 1 to 9999")
      second = Math.floor(now / 1000)
      date = found
    }
    return date as DateOnly
  }
}

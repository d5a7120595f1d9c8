import type { Brand } from "effect/Brand"
import { dual } from "effect/Function"
import { flagOption, integerOption } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { dayOf, isCanonicalDate, monthOf, writeLongDate, yearOf } from "./calendar.js"
import { dateReader } from "./dateAndTime.js"
import type { DateOnly } from "./DateOnly.js"
import { dateOnlyOptions, type DateOnlyOptions } from "./dateOptions.js"
import { todayOptions, type TodayOptions, todayReader } from "./today.js"

/** A `DateOnly` that was before today when it was decoded. */
export type DateOfBirth = DateOnly & Brand<"DateOfBirth">

/** The options of {@link DateOfBirth}. */
export interface DateOfBirthOptions extends DateOnlyOptions, TodayOptions {
  /** Also accept today, for a newborn. */
  readonly allowToday?: boolean | undefined
  /** The lowest age that is accepted, in whole years. There is no limit by default. */
  readonly minAge?: number | undefined
  /** The highest age that is accepted, in whole years. There is no limit by default. */
  readonly maxAge?: number | undefined
}

/** The functions of {@link DateOfBirth}. */
export interface DateOfBirthFacts {
  /**
   * The person's age today, in whole years. Someone born on 29 February becomes a year older on 1 March, except in leap
   * years.
   */
  readonly age: (self: DateOfBirth) => number
  /** The person's age on a given date, in whole years. It is negative before the birth. */
  readonly ageOn: {
    (date: DateOnly): (self: DateOfBirth) => number
    (self: DateOfBirth, date: DateOnly): number
  }
  /** Writes the date in English, as in `29 February 2000`. */
  readonly format: (self: DateOfBirth) => string
}

const ageOn = (birth: string, date: string): number => {
  const isBeforeBirthday = (monthOf(date) - monthOf(birth) || dayOf(date) - dayOf(birth)) < 0
  return yearOf(date) - yearOf(birth) - (isBeforeBirthday ? 1 : 0)
}

/**
 * A date before today. Any other date is `OutOfRange`, and so is an age outside `minAge` and `maxAge`. It has the input
 * forms and options of {@link DateOnly}.
 *
 * ```ts
 * import { DateOfBirth } from "effect-primitives"
 *
 * const Adult = DateOfBirth.with({ minAge: 18, today: "2026-06-15" })
 * Adult.age(Adult.parseUnsafe("29 February 2000")) // => 26
 * Adult.parse("2010-01-01")._tag // => "Failure"
 * ```
 */
export const DateOfBirth: Primitive<DateOfBirth, string, DateOfBirthOptions, DateOfBirthFacts> = textPrimitive({
  name: "DateOfBirth",
  description: "A date of birth, which must be before today",
  examples: ["1990-05-17", "2000-02-29"],
  format: "date",
  reads: "date",
  usesClock: true,
  options: {
    ...dateOnlyOptions,
    ...todayOptions,
    allowToday: flagOption("Also accept today"),
    minAge: integerOption("The lowest age in years", 0, 9999),
    maxAge: integerOption("The highest age in years", 0, 9999)
  },
  reader: (options) => {
    const { allowToday = false, maxAge = Infinity, minAge = 0 } = options
    if (minAge > maxAge) throw new TypeError('The option "minAge" of DateOfBirth must not be above "maxAge"')
    const [readDate, readToday] = [dateReader(options), todayReader(options)]
    return (text) => {
      const date = readDate(text)
      if (typeof date !== "string") return date
      const today = readToday()
      if (date > today) return reject("OutOfRange", "A date of birth cannot be in the future")
      if (date === today && !allowToday) return reject("OutOfRange", "A date of birth must be before today")
      const age = ageOn(date, today)
      if (age < minAge) return reject("OutOfRange", `Expected an age of at least ${minAge}`)
      return age > maxAge ? reject("OutOfRange", `Expected an age of at most ${maxAge}`) : date
    }
  },
  isCanonical: isCanonicalDate,
  facts: (options) => {
    const readToday = todayReader(options)
    return { age: (self) => ageOn(self, readToday()), ageOn: dual(2, ageOn), format: writeLongDate }
  }
})

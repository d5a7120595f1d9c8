import * as Duration from "effect/Duration"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as Result from "effect/Result"
import { defineModel } from "../../schema/model/defineModel.js"
import type { Model, ModelBrand } from "../../schema/model/Model.js"
import type { ValidationError } from "../../schema/ValidationError.js"
import { epochDayOf } from "./calendar.js"
import { DateOnly } from "./DateOnly.js"
import { dateOnlyOptions, type DateOnlyOptions } from "./dateOptions.js"
import {
  type Bounds,
  ENDS_BEFORE_START,
  formatRange,
  holds,
  meet,
  type RangeEnds,
  type RangeFacts,
  rangeFields,
  type RangeFields,
  sharedPart,
  sizeOf,
  spanOf
} from "./range.js"
import { todayOptions, type TodayOptions, todayReader } from "./today.js"

/** The days from one date to another. */
export type DateOnlyRange = Bounds<DateOnly> & ModelBrand<"DateOnlyRange">

/** The options of {@link DateOnlyRange}. `today` and `timeZone` affect only `untilToday` and `fromTodayUntil`. */
export interface DateOnlyRangeOptions extends DateOnlyOptions, TodayOptions {}

/** The functions of {@link DateOnlyRange}. */
export interface DateOnlyRangeFacts extends RangeFacts<DateOnlyRange, DateOnly> {
  /** Counts the dates in the range. From 1 to 31 January there are 31, or 30 if one end is excluded. */
  readonly days: (self: DateOnlyRange) => number
  /** The number of `days` as a `Duration`, at 24 hours each. */
  readonly duration: (self: DateOnlyRange) => Duration.Duration
  /**
   * The range of dates that are in both ranges, if there are any. Checks that you added to the type do not run on it.
   */
  readonly intersection: {
    (that: DateOnlyRange): (self: DateOnlyRange) => Option.Option<DateOnlyRange>
    (self: DateOnlyRange, that: DateOnlyRange): Option.Option<DateOnlyRange>
  }
  /** Makes the range from a date to today. It fails for a date after today. */
  readonly untilToday: (from: DateOnly, ends?: RangeEnds) => Result.Result<DateOnlyRange, ValidationError>
  /** Makes the range from today to a date. It fails for a date before today. */
  readonly fromTodayUntil: (to: DateOnly, ends?: RangeEnds) => Result.Result<DateOnlyRange, ValidationError>
}

const inDays = (range: DateOnlyRange) => spanOf(range, epochDayOf(range.from), epochDayOf(range.to))

/**
 * A range of dates. Both ends are included by default. An end before the start is a `Mismatch`.
 *
 * ```ts
 * import { DateOnly, DateOnlyRange } from "effect-primitives"
 *
 * const january = DateOnlyRange.parseUnsafe({ from: "2024-01-01", to: "1 Feb 2024", inclusiveEnd: false })
 * DateOnlyRange.format(january) // => "[2024-01-01 .. 2024-02-01)"
 * DateOnlyRange.days(january) // => 31
 * DateOnlyRange.contains(january, DateOnly.parseUnsafe("2024-02-01")) // => false
 * ```
 */
export const DateOnlyRange: Model<
  DateOnlyRange,
  RangeFields<typeof DateOnly>,
  DateOnlyRangeOptions,
  DateOnlyRangeFacts
> = defineModel({
  name: "DateOnlyRange",
  description: "A range of dates",
  examples: [{ from: "2024-01-01", to: "2024-12-31", inclusiveStart: true, inclusiveEnd: true }],
  options: { ...dateOnlyOptions, ...todayOptions },
  fields: ({ dateOrder, dropTime, pivotYear, dateSerials }) =>
    rangeFields(DateOnly.with({ dateOrder, dropTime, pivotYear, dateSerials })),
  rules: (rule) => [rule(["from", "to"], ({ from, to }) => from <= to || ENDS_BEFORE_START)],
  facts: (options, { parse }) => {
    const readToday = todayReader(options)
    return {
      contains: dual(2, (self: DateOnlyRange, date: DateOnly) => holds(inDays(self), epochDayOf(date))),
      overlaps: dual(2, (self: DateOnlyRange, that: DateOnlyRange) => meet(inDays(self), inDays(that))),
      intersection: dual(2, (self: DateOnlyRange, that: DateOnlyRange) =>
        Option.fromUndefinedOr(sharedPart(inDays(self), inDays(that)))
      ),
      isEmpty: (self) => sizeOf(inDays(self)) === 0,
      days: (self) => sizeOf(inDays(self)),
      duration: (self) => Duration.days(sizeOf(inDays(self))),
      format: (self) => formatRange(self),
      untilToday: (from, ends) => parse({ ...ends, from, to: readToday() }),
      fromTodayUntil: (to, ends) => parse({ ...ends, from: readToday(), to })
    }
  }
})

import type * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as Result from "effect/Result"
import { currentMillis } from "../../schema/clock.js"
import { defineModel } from "../../schema/model/defineModel.js"
import type { Model, ModelBrand } from "../../schema/model/Model.js"
import type { ValidationError } from "../../schema/ValidationError.js"
import { formatInstant, Instant, instantOptions } from "./Instant.js"
import type { InstantOptions } from "./instantText.js"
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

/** The time from one instant to another. */
export type DateRange = Bounds<Instant> & ModelBrand<"DateRange">

/** The functions of {@link DateRange}. */
export interface DateRangeFacts extends RangeFacts<DateRange, DateTime.DateTime> {
  /** The time from the start to the end, whether or not the ends are included. */
  readonly duration: (self: DateRange) => Duration.Duration
  /** The range of time that is in both ranges, if there is any. Checks that you added to the type do not run on it. */
  readonly intersection: {
    (that: DateRange): (self: DateRange) => Option.Option<DateRange>
    (self: DateRange, that: DateRange): Option.Option<DateRange>
  }
  /** Makes the range from an instant to now. It fails for a future instant. Inside an Effect, it reads the `Clock`. */
  readonly untilNow: (from: DateTime.DateTime, ends?: RangeEnds) => Result.Result<DateRange, ValidationError>
  /** Makes the range from now to an instant. It fails for a past instant. */
  readonly fromNowUntil: (to: DateTime.DateTime, ends?: RangeEnds) => Result.Result<DateRange, ValidationError>
}

const inMillis = (range: DateRange) => spanOf(range, range.from.epochMilliseconds, range.to.epochMilliseconds)

/**
 * A range of instants, with the options of {@link Instant}. Both ends are included by default. An end before the start
 * is a `Mismatch`.
 *
 * ```ts
 * import { Duration } from "effect"
 * import { DateRange } from "effect-primitives"
 *
 * const call = DateRange.parseUnsafe({ from: "2024-01-01T10:00:00+01:00", to: "2024-01-01T09:30:00Z" })
 * DateRange.format(call) // => "[2024-01-01T09:00:00Z .. 2024-01-01T09:30:00Z]"
 * Duration.toMinutes(DateRange.duration(call)) // => 30
 * ```
 */
export const DateRange: Model<DateRange, RangeFields<typeof Instant>, InstantOptions, DateRangeFacts> = defineModel({
  name: "DateRange",
  description: "A range of instants",
  examples: [
    { from: "2024-01-01T09:00:00.000Z", to: "2024-01-01T17:30:00.000Z", inclusiveStart: true, inclusiveEnd: false }
  ],
  options: instantOptions,
  fields: (options) => rangeFields(Instant.with(options)),
  rules: (rule) => [
    rule(["from", "to"], ({ from, to }) => from.epochMilliseconds <= to.epochMilliseconds || ENDS_BEFORE_START)
  ],
  facts: (_, { parse }) => ({
    contains: dual(2, (self: DateRange, point: DateTime.DateTime) => holds(inMillis(self), point.epochMilliseconds)),
    overlaps: dual(2, (self: DateRange, that: DateRange) => meet(inMillis(self), inMillis(that))),
    intersection: dual(2, (self: DateRange, that: DateRange) =>
      Option.fromUndefinedOr(sharedPart(inMillis(self), inMillis(that)))
    ),
    isEmpty: (self) => sizeOf(inMillis(self)) === 0,
    duration: ({ from, to }) => Duration.millis(to.epochMilliseconds - from.epochMilliseconds),
    format: (self) => formatRange(self, formatInstant),
    untilNow: (from, ends) => parse({ ...ends, from, to: new Date(currentMillis()) }),
    fromNowUntil: (to, ends) => parse({ ...ends, from: new Date(currentMillis()), to })
  })
})

import * as Duration from "effect/Duration"
import { dual } from "effect/Function"
import type * as Result from "effect/Result"
import { currentMillis } from "../../schema/clock.js"
import { defineModel } from "../../schema/model/defineModel.js"
import type { Model, ModelBrand } from "../../schema/model/Model.js"
import { flagOption } from "../../schema/options.js"
import type { ValidationError } from "../../schema/ValidationError.js"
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
import { TimeOnly } from "./TimeOnly.js"
import { secondsAt, writeTime } from "./timeText.js"
import { offsetIn, timeZoneOption } from "./timeZone.js"

/** The part of a day from one time to another. If `to` is before `from`, it crosses midnight. */
export type TimeOnlyRange = Bounds<TimeOnly> & ModelBrand<"TimeOnlyRange">

/** The options of {@link TimeOnlyRange}. */
export interface TimeOnlyRangeOptions {
  /** Accept an end before the start, as a range that crosses midnight. */
  readonly allowOvernight?: boolean | undefined
  /** The IANA time zone or the offset in which `untilNow` and `fromNowUntil` read the clock. The default is UTC. */
  readonly timeZone?: string | undefined
}

/** The functions of {@link TimeOnlyRange}. */
export interface TimeOnlyRangeFacts extends RangeFacts<TimeOnlyRange, TimeOnly> {
  /** Whether it ends on the next day. */
  readonly crossesMidnight: (self: TimeOnlyRange) => boolean
  /** The time from the start to the end, whether or not the ends are included. It is less than 24 hours. */
  readonly duration: (self: TimeOnlyRange) => Duration.Duration
  /**
   * Lists the parts that are in both ranges, sorted by their start. There can be two if a range crosses midnight.
   * Checks that you added to the type do not run on them.
   */
  readonly intersection: {
    (that: TimeOnlyRange): (self: TimeOnlyRange) => ReadonlyArray<TimeOnlyRange>
    (self: TimeOnlyRange, that: TimeOnlyRange): ReadonlyArray<TimeOnlyRange>
  }
  /** Makes the range from a time to now. Inside an Effect, it reads the `Clock`. */
  readonly untilNow: (from: TimeOnly, ends?: RangeEnds) => Result.Result<TimeOnlyRange, ValidationError>
  /** Makes the range from now to a time. */
  readonly fromNowUntil: (to: TimeOnly, ends?: RangeEnds) => Result.Result<TimeOnlyRange, ValidationError>
}

const DAY = 86_400

// A range repeats daily, so another one can meet it as it was yesterday, is today or will be tomorrow.
const SHIFTS = [-DAY, 0, DAY]

const withinDay = (seconds: number): number => ((seconds % DAY) + DAY) % DAY

const lengthOf = ({ from, to }: TimeOnlyRange): number => withinDay(secondsAt(to, 0) - secondsAt(from, 0))

const inSeconds = (range: TimeOnlyRange, shift = 0) => {
  const start = secondsAt(range.from, 0) + shift
  return spanOf(range, start, start + lengthOf(range))
}

const intersection = (self: TimeOnlyRange, that: TimeOnlyRange): ReadonlyArray<TimeOnlyRange> =>
  SHIFTS.flatMap((shift) => sharedPart(inSeconds(self), inSeconds(that, shift)) ?? []).toSorted(
    (a, b) => inSeconds(a).first - inSeconds(b).first
  )

/**
 * A range of times of day. Both ends are included by default. An end before the start is a `Mismatch`, unless you set
 * the option `allowOvernight`.
 *
 * ```ts
 * import { TimeOnly, TimeOnlyRange } from "effect-primitives"
 *
 * const night = TimeOnlyRange.with({ allowOvernight: true }).parseUnsafe({ from: "10 pm", to: "6 am" })
 * TimeOnlyRange.format(night) // => "[22:00:00 .. 06:00:00]"
 * TimeOnlyRange.contains(night, TimeOnly.parseUnsafe("01:30")) // => true
 * ```
 */
export const TimeOnlyRange: Model<
  TimeOnlyRange,
  RangeFields<typeof TimeOnly>,
  TimeOnlyRangeOptions,
  TimeOnlyRangeFacts
> = defineModel({
  name: "TimeOnlyRange",
  description: "A range of times of day",
  examples: [{ from: "09:00:00", to: "17:30:00", inclusiveStart: true, inclusiveEnd: false }],
  options: {
    allowOvernight: flagOption("Accept a range that crosses midnight"),
    timeZone: timeZoneOption("The time zone in which the clock is read; UTC by default")
  },
  fields: () => rangeFields(TimeOnly),
  policy: (rule, { allowOvernight }) => {
    const message = `${ENDS_BEFORE_START}; a range that crosses midnight needs the allowOvernight option`
    return allowOvernight ? [] : [rule(["from", "to"], ({ from, to }) => from <= to || message)]
  },
  facts: ({ timeZone }, { parse }) => {
    const offsetAt = offsetIn(timeZone)
    const now = () => {
      const millis = currentMillis()
      return writeTime(withinDay(Math.floor((millis + offsetAt(millis)) / 1000)))
    }
    return {
      contains: dual(2, (self: TimeOnlyRange, time: TimeOnly) =>
        SHIFTS.some((shift) => holds(inSeconds(self, shift), secondsAt(time, 0)))
      ),
      overlaps: dual(2, (self: TimeOnlyRange, that: TimeOnlyRange) =>
        SHIFTS.some((shift) => meet(inSeconds(self), inSeconds(that, shift)))
      ),
      intersection: dual(2, intersection),
      isEmpty: (self) => sizeOf(inSeconds(self)) === 0,
      crossesMidnight: ({ from, to }) => to < from,
      duration: (self) => Duration.seconds(lengthOf(self)),
      format: (self) => formatRange(self),
      untilNow: (from, ends) => parse({ ...ends, from, to: now() }),
      fromNowUntil: (to, ends) => parse({ ...ends, from: now(), to })
    }
  }
})

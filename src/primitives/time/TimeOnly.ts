import type { Brand } from "effect/Brand"
import * as Duration from "effect/Duration"
import * as Order from "effect/Order"
import type { NoOptions } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { twoDigitsAt } from "./calendar.js"
import { checkTime, readWrittenTime, secondsAt, writeTime } from "./timeText.js"

/** A time of day as `HH:MM:SS`, without a date or a time zone. You can compare two with `<` and `===`. */
export type TimeOnly = string & Brand<"TimeOnly">

/** The functions of {@link TimeOnly}. */
export interface TimeOnlyFacts {
  /** The hour, from 0 to 23. */
  readonly hour: (self: TimeOnly) => number
  /** The minute, from 0 to 59. */
  readonly minute: (self: TimeOnly) => number
  /** The second, from 0 to 59. */
  readonly second: (self: TimeOnly) => number
  /** The time since midnight, as a `Duration`. */
  readonly sinceMidnight: (self: TimeOnly) => Duration.Duration
  /** Writes the time on the 24-hour clock, as in `21:30`. Seconds are left out if they are zero. */
  readonly format: (self: TimeOnly) => string
  /** Writes the time on the 12-hour clock, as in `9:30 PM`. Seconds are left out if they are zero. */
  readonly format12Hour: (self: TimeOnly) => string
  /** Sorts times with the earliest first. */
  readonly Order: Order.Order<TimeOnly>
}

const isCanonicalTime = (text: string): boolean => text.length === 8 && secondsAt(text, 0) >= 0

/** Judges `HH:MM` and `HH:MM:SS`, and no other text. */
const readIsoTime = (text: string): string | Rejection | undefined => {
  const hasSeconds = text.length === 8 && text.charCodeAt(5) === 58
  if (!(hasSeconds || text.length === 5) || text.charCodeAt(2) !== 58) return undefined
  const hour = twoDigitsAt(text, 0)
  const minute = twoDigitsAt(text, 3)
  const second = hasSeconds ? twoDigitsAt(text, 6) : 0
  if (Number.isNaN(hour + minute + second)) return undefined
  return checkTime(hour, minute, second) ?? (hasSeconds ? text : `${text}:00`)
}

const readOtherTime = (text: string): string | Rejection => {
  const padded = text.length === 4 || text.length === 7 ? readIsoTime(`0${text}`) : undefined
  if (padded !== undefined) return padded
  const time = readWrittenTime(clean(text).toLowerCase())
  if (time instanceof Rejection) return time
  if (time.offset !== undefined) return reject("NotAllowed", "Expected a time of day without a time zone or an offset")
  return time.fraction === "" ? writeTime(time.seconds) : reject("TooPrecise", "Expected a time in whole seconds")
}

const readTime = (text: string): string | Rejection => readIsoTime(text) ?? readOtherTime(text)

const format = (time: string): string => (time.endsWith(":00") ? time.slice(0, 5) : time)

/**
 * A time of day, to the second. It reads text such as `9:30`, `09:30:15`, `9pm`, `9.30 a.m.`, `9h30`, `9.30 Uhr`,
 * `T0930`, `noon` and `midnight`.
 *
 * The error codes are `InvalidFormat`, `OutOfRange` (also for `24:00` and a leap second), `TooPrecise` (a fraction of a
 * second), `NotAllowed` (an offset) and `Ambiguous` (`9.30`, which could be 9.3 hours).
 *
 * ```ts
 * import { TimeOnly } from "effect-primitives"
 *
 * const time = TimeOnly.parseUnsafe("9:30 p.m.")
 * time // => "21:30:00"
 * TimeOnly.format12Hour(time) // => "9:30 PM"
 * ```
 */
export const TimeOnly: Primitive<TimeOnly, string, NoOptions, TimeOnlyFacts> = textPrimitive({
  name: "TimeOnly",
  description: "A time of day as HH:MM:SS, with no date and no time zone",
  examples: ["09:30:00", "23:59:59"],
  reader: () => readTime,
  isCanonical: isCanonicalTime,
  facts: () => ({
    hour: (self) => twoDigitsAt(self, 0),
    minute: (self) => twoDigitsAt(self, 3),
    second: (self) => twoDigitsAt(self, 6),
    sinceMidnight: (self) => Duration.seconds(secondsAt(self, 0)),
    format,
    format12Hour: (self) => {
      const hour = twoDigitsAt(self, 0)
      return `${hour % 12 || 12}${format(self).slice(2)} ${hour < 12 ? "AM" : "PM"}`
    },
    Order: Order.String
  })
})

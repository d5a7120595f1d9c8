import type { Brand } from "effect/Brand"
import * as DateTime from "effect/DateTime"
import type * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import { flagOption, type OptionSpecs } from "../../schema/options.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { dateOfEpochDay, MILLIS_PER_DAY, padTwo, rejectYear } from "./calendar.js"
import { dateTextOptions } from "./dateOptions.js"
import { encodedTimestamp, type InstantOptions, instantTextReader } from "./instantText.js"
import { writeTime } from "./timeText.js"
import { timeZoneOption } from "./timeZone.js"

/** A point in time, to the millisecond. It is Effect's `DateTime.Utc`, so every `DateTime` function works on it. */
export type Instant = DateTime.Utc & Brand<"Instant">

/** The functions of {@link Instant}. */
export interface InstantFacts {
  /**
   * Writes the instant in UTC by RFC 3339, as in `2024-02-29T09:30:00Z`. Milliseconds are left out if they are zero.
   */
  readonly format: (self: Instant) => string
  /** Sorts instants with the earliest first. */
  readonly Order: Order.Order<Instant>
}

export const instantOptions: OptionSpecs<InstantOptions> = {
  ...dateTextOptions,
  timeZone: timeZoneOption("The time zone of text that has no offset"),
  truncate: flagOption("Drop the digits beyond the millisecond")
}

// 0001-01-01T00:00:00.000Z and 9999-12-31T23:59:59.999Z.
const isInRange = (millis: number): boolean => millis >= -62_135_596_800_000 && millis <= 253_402_300_799_999

const EPOCH = /* @__PURE__ */ DateTime.makeUnsafe(0)

// Frozen before its first use, a DateTime keeps its caches elsewhere, so nothing is ever written to it.
// `makeUnsafe` would build a `Date` on the way, whose only use is to drop a fraction and the sign of zero.
const fromMillis = (millis: number): Instant | Rejection =>
  isInRange(millis)
    ? (Object.freeze(DateTime.mapEpochMillis(EPOCH, () => Math.trunc(millis) + 0)) as Instant)
    : rejectYear()

/** What `DateTime.formatIso` gives, in a fraction of its time. */
const toIso = (self: DateTime.DateTime): string => {
  const day = Math.floor(self.epochMilliseconds / MILLIS_PER_DAY)
  const millis = self.epochMilliseconds - day * MILLIS_PER_DAY
  const date = dateOfEpochDay(day)
  if (date instanceof Rejection) return DateTime.formatIso(self)
  return `${date}T${writeTime(Math.floor(millis / 1000))}.${padTwo(Math.floor(millis / 10) % 100)}${millis % 10}Z`
}

export const formatInstant = (self: DateTime.DateTime): string => toIso(self).replace(".000Z", "Z")

const instantReader = (options: InstantOptions): ((input: unknown) => Instant | Rejection) => {
  const readText = instantTextReader(options)
  return (input) => {
    if (typeof input === "string") {
      const millis = readText(input)
      return millis instanceof Rejection ? millis : fromMillis(millis)
    }
    if (DateTime.isDateTime(input)) return fromMillis(input.epochMilliseconds)
    if (!(input instanceof Date)) return reject("InvalidType", "Expected a date and time as text, or a Date")
    return Number.isNaN(input.getTime()) ? reject("InvalidFormat", "Expected a valid Date") : fromMillis(+input)
  }
}

const encodedReader = (options: InstantOptions) => {
  const read = instantReader(options)
  return (input: unknown): string | Rejection => {
    const encoded = typeof input === "string" ? encodedTimestamp(input) : undefined
    const instant = encoded ?? read(input)
    return typeof instant === "string" || instant instanceof Rejection ? instant : toIso(instant)
  }
}

/**
 * A point in time. The value is in UTC, and does not keep the offset of the input.
 *
 * It reads a `Date`, a `DateTime` or text. The text has a date in any form that `DateOnly` reads, then a time, and then
 * `Z`, `UTC`, `GMT` or an offset such as `+01:00`, `+0100` or `+01`. A number is refused, because it could count
 * seconds or milliseconds. It also reads what these programs print:
 *
 * | Program | Text |
 * | --- | --- |
 * | `date` | `Mon Mar 10 09:00:00 CET 2025` |
 * | git | `Mon Mar 10 09:00:00 2025 +0100` |
 * | Go | `2025-03-10 09:00:00 +0100 CET` |
 * | Web servers | `[10/Mar/2025:09:00:00 +0100]` |
 *
 * People often write `CET` in summer too, when the offset is different. So an abbreviation is accepted only if the time
 * has seconds, as a program's timestamp does, or if the option `timeZone` has that offset on that day. An abbreviation
 * that several zones share, such as `CST`, always needs `timeZone`.
 *
 * `09:00-11:00` is `Ambiguous`, because it could be a span of hours. An offset west of -12:00 is `OutOfRange`.
 *
 * ```ts
 * import { Instant } from "effect-primitives"
 *
 * Instant.format(Instant.parseUnsafe("2024-01-01T10:00:00+01:00")) // => "2024-01-01T09:00:00Z"
 *
 * const InBerlin = Instant.with({ timeZone: "Europe/Berlin" })
 * Instant.format(InBerlin.parseUnsafe("1 July 2024 10:00")) // => "2024-07-01T08:00:00Z"
 * ```
 */
export const Instant: Primitive<Instant, string, InstantOptions, InstantFacts> = valuePrimitive({
  name: "Instant",
  description: "A point in time, as a date and a time of day with an offset from UTC",
  examples: ["2024-02-29T09:30:00.000Z", "1969-12-31T23:59:59.999Z"],
  reads: "date",
  options: instantOptions,
  reader: instantReader,
  encodedReader,
  isCanonical: (value) => DateTime.isDateTime(value) && DateTime.isUtc(value) && isInRange(value.epochMilliseconds),
  encoded: () => Schema.String.annotate({ format: "date-time" }),
  encoder: () => toIso,
  facts: () => ({ format: formatInstant, Order: DateTime.Order })
})

import type { Brand } from "effect/Brand"
import * as DateTime from "effect/DateTime"
import type * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import { flagOption, type OptionSpecs } from "../../schema/options.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { rejectYear } from "./calendar.js"
import { dateTextOptions } from "./dateOptions.js"
import { type InstantOptions, instantTextReader } from "./instantText.js"
import { timeZoneOption } from "./timeZone.js"

/** A point in time, to the millisecond. It is Effect's `DateTime.Utc`, so all of `DateTime` works on it. */
export type Instant = DateTime.Utc & Brand<"Instant">

/** What {@link Instant} can tell about a point in time. */
export interface InstantFacts {
  /** RFC 3339 in UTC, with the milliseconds only if there are any. */
  readonly format: (self: Instant) => string
  /** Earliest first. */
  readonly Order: Order.Order<Instant>
}

export const instantOptions: OptionSpecs<InstantOptions> = {
  ...dateTextOptions,
  timeZone: timeZoneOption("The time zone of text that has no offset"),
  truncate: flagOption("Drop the digits past the millisecond")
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

export const formatInstant = (self: DateTime.DateTime): string => DateTime.formatIso(self).replace(".000Z", "Z")

/**
 * A point in time. Reads a date and time with an offset, a `Date` and a `DateTime`.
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
  reader: (options) => {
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
  },
  isCanonical: (value) => DateTime.isDateTime(value) && DateTime.isUtc(value) && isInRange(value.epochMilliseconds),
  encoded: () => Schema.String.annotate({ format: "date-time" }),
  encoder: () => DateTime.formatIso,
  facts: () => ({ format: formatInstant, Order: DateTime.Order })
})

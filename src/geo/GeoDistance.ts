import type { Brand } from "effect/Brand"
import * as Order from "effect/Order"
import type { Result } from "effect/Result"
import * as Schema from "effect/Schema"
import { decimalOption, type DecimalOptions } from "../schema/options.js"
import { type Primitive, valuePrimitive } from "../schema/primitive.js"
import { reject } from "../schema/Rejection.js"
import type { ValidationError } from "../schema/ValidationError.js"
import { type DistanceUnit, METRES_IN, readMetres } from "./text/metres.js"

/** A distance in metres, never negative. */
export type GeoDistance = number & Brand<"GeoDistance">

/** How {@link GeoDistance} prints. */
export interface GeoDistanceFormat {
  /** Without it, metres below a kilometre and kilometres from there. */
  readonly unit?: DistanceUnit | undefined
  /** Without it 2, but none for metres and feet from 10 up. */
  readonly decimalPlaces?: number | undefined
}

/** What {@link GeoDistance} can do with a distance. */
export interface GeoDistanceFacts {
  /** Fails on a negative or infinite number. */
  readonly fromKilometers: (kilometers: number) => Result<GeoDistance, ValidationError>
  /** From statute miles of 1,609.344 m. Fails on a negative or infinite number. */
  readonly fromMiles: (miles: number) => Result<GeoDistance, ValidationError>
  /** From nautical miles of 1,852 m. Fails on a negative or infinite number. */
  readonly fromNauticalMiles: (nauticalMiles: number) => Result<GeoDistance, ValidationError>
  /** In kilometres. */
  readonly toKilometers: (self: GeoDistance) => number
  /** In statute miles. */
  readonly toMiles: (self: GeoDistance) => number
  /** In nautical miles. */
  readonly toNauticalMiles: (self: GeoDistance) => number
  /** For display: `850 m`, `3935.75 km`. */
  readonly format: (self: GeoDistance, format?: GeoDistanceFormat) => string
  /** Shortest first. */
  readonly Order: Order.Order<GeoDistance>
}

const format = (self: number, { decimalPlaces, unit = self < 999.5 ? "m" : "km" }: GeoDistanceFormat = {}): string => {
  const amount = self / METRES_IN[unit]
  const isWhole = (unit === "m" || unit === "ft") && amount >= 10
  return `${amount.toFixed(decimalPlaces ?? (isWhole ? 0 : 2))} ${unit}`
}

/**
 * A distance over the ground. Reads a number of metres, or text with a unit. At run time it is a plain number.
 *
 * ```ts
 * import { GeoDistance } from "effect-primitives/geo"
 *
 * const leg = GeoDistance.parseUnsafe("2 nmi")
 * leg // => 3704
 * GeoDistance.format(leg, { unit: "mi" }) // => "2.30 mi"
 * ```
 */
export const GeoDistance: Primitive<GeoDistance, number, DecimalOptions, GeoDistanceFacts> = valuePrimitive({
  name: "GeoDistance",
  description: "A distance in metres",
  examples: [5000, 0.25, 0],
  runtimeType: "number",
  reads: "decimal",
  options: { decimal: decimalOption },
  encoded: () => Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0)),
  isCanonical: (value) => typeof value === "number" && value >= 0 && value < Infinity && !Object.is(value, -0),
  reader:
    ({ decimal }) =>
    (input) => {
      const metres = readMetres(input, decimal)
      if (typeof metres !== "number") return metres
      return metres < 0 ? reject("OutOfRange", "A distance cannot be negative", { min: 0 }) : (metres as GeoDistance)
    },
  facts: (_, { parse }) => ({
    fromKilometers: (kilometers) => parse(kilometers * METRES_IN.km),
    fromMiles: (miles) => parse(miles * METRES_IN.mi),
    fromNauticalMiles: (nauticalMiles) => parse(nauticalMiles * METRES_IN.nmi),
    toKilometers: (self) => self / METRES_IN.km,
    toMiles: (self) => self / METRES_IN.mi,
    toNauticalMiles: (self) => self / METRES_IN.nmi,
    format,
    Order: Order.Number
  })
})

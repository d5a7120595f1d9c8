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

/** The options of {@link GeoDistance}`.format`. */
export interface GeoDistanceFormat {
  /** The unit to show. By default, a distance below one kilometre is in metres, and any other in kilometres. */
  readonly unit?: DistanceUnit | undefined
  /** How many decimal places to show. The default is 2, but 0 for 10 or more metres or feet. */
  readonly decimalPlaces?: number | undefined
}

/** The functions of {@link GeoDistance}. */
export interface GeoDistanceFacts {
  /** Makes a distance from kilometres. It fails if the number is negative or not finite. */
  readonly fromKilometers: (kilometers: number) => Result<GeoDistance, ValidationError>
  /** Makes a distance from statute miles of exactly 1,609.344 m. It fails if the number is negative or not finite. */
  readonly fromMiles: (miles: number) => Result<GeoDistance, ValidationError>
  /** Makes a distance from nautical miles of exactly 1,852 m. It fails if the number is negative or not finite. */
  readonly fromNauticalMiles: (nauticalMiles: number) => Result<GeoDistance, ValidationError>
  /** Converts the distance to kilometres. */
  readonly toKilometers: (self: GeoDistance) => number
  /** Converts the distance to statute miles. */
  readonly toMiles: (self: GeoDistance) => number
  /** Converts the distance to nautical miles. */
  readonly toNauticalMiles: (self: GeoDistance) => number
  /** Writes the distance for display, as in `850 m` or `3935.75 km`. */
  readonly format: (self: GeoDistance, format?: GeoDistanceFormat) => string
  /** Orders distances from shortest to longest. */
  readonly Order: Order.Order<GeoDistance>
}

const format = (self: number, { decimalPlaces, unit = self < 999.5 ? "m" : "km" }: GeoDistanceFormat = {}): string => {
  const amount = self / METRES_IN[unit]
  const isWhole = (unit === "m" || unit === "ft") && amount >= 10
  return `${amount.toFixed(decimalPlaces ?? (isWhole ? 0 : 2))} ${unit}`
}

/**
 * A distance over the ground, which is never negative. Both the value and its encoded form are a number of metres.
 *
 * It reads a number of metres, or text with the unit `m`, `km`, `ft`, `mi` or `nmi` (also written `NM`). The unit's
 * name may be spelled out. `nm` and `M` are `Ambiguous`, because they may mean nanometres and miles. The option
 * `decimal` sets the decimal mark.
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

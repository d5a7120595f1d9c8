import * as BigDecimal from "effect/BigDecimal"
import type { Brand } from "effect/Brand"
import { dual } from "effect/Function"
import type { Result } from "effect/Result"
import * as Schema from "effect/Schema"
import { decimalPlacesOf, readNumber, rejectExtraPlaces } from "../../schema/numberText.js"
import { decimalOption, type DecimalOptions, integerOption } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { ValidationError } from "../../schema/ValidationError.js"
import type { Money } from "./Money.js"
import { multiply } from "./moneyArithmetic.js"
import { plainDecimal } from "./moneyValue.js"

/** A number from 0 to 100. */
export type Percentage = number & Brand<"Percentage">

/** The options of {@link Percentage}. */
export interface PercentageOptions extends DecimalOptions {
  /** Refuse more decimal places than this, and make `format` write this many. There is no limit by default. */
  readonly decimalPlaces?: number | undefined
}

/** The functions of {@link Percentage}. */
export interface PercentageFacts {
  /** Converts 12.5% to 0.125. It moves the decimal point, so 1.1% gives 0.011 and not 0.011000000000000001. */
  readonly toFraction: (self: Percentage) => number
  /** Converts 0.125 to 12.5%. It fails if the result is not a valid percentage. */
  readonly fromFraction: (fraction: number) => Result<Percentage, ValidationError>
  /** Calculates this percentage of a number. In a pipe, write `pipe(percentage, Percentage.of(200))`. */
  readonly of: {
    (base: number): (self: Percentage) => number
    (self: Percentage, base: number): number
  }
  /** Calculates this percentage of an amount, and rounds once to the minor unit. */
  readonly ofMoney: {
    (base: Money, rounding: BigDecimal.RoundingMode): (self: Percentage) => Money
    (self: Percentage, base: Money, rounding: BigDecimal.RoundingMode): Money
  }
  /** Writes the percentage, as in `12.5%`. The option `decimalPlaces` sets the number of decimal places. */
  readonly format: (self: Percentage) => string
}

// Turkish puts the sign first.
const PERCENT_SIGN = /^[%٪﹪] ?(?=[^%٪﹪]*$)| ?[%٪﹪]$/

const isInRange = (value: number): boolean => value >= 0 && value <= 100

const readPercentage = (input: unknown, { decimal, decimalPlaces }: PercentageOptions): Percentage | Rejection => {
  const value = readNumber(typeof input === "string" ? clean(input).replace(PERCENT_SIGN, "") : input, decimal)
  if (value instanceof Rejection) return value
  if (!isInRange(value)) return reject("OutOfRange", "Expected a percentage from 0 to 100", { min: 0, max: 100 })
  return rejectExtraPlaces(value, decimalPlaces) ?? (value as Percentage)
}

/** A number's decimal digits with the point moved to the left. */
const shifted = (value: number, places: number): BigDecimal.BigDecimal => {
  const decimal = BigDecimal.fromNumberUnsafe(value)
  return BigDecimal.make(decimal.value, decimal.scale + places)
}

const of = (self: Percentage, base: number): number =>
  Number.isFinite(base)
    ? BigDecimal.toNumberUnsafe(BigDecimal.multiply(shifted(self, 2), shifted(base, 0)))
    : self * base

/**
 * A percentage from 0 to 100. It reads a number, or text with or without the percent sign, such as `12.5`, `12,5 %` and
 * `%50`. The input `0.5` means half a percent. To read it as 50%, use `fromFraction`.
 *
 * The error codes are `InvalidFormat`, `Ambiguous` (an unclear decimal mark), `OutOfRange` and `TooPrecise`.
 *
 * ```ts
 * import { Money, Percentage } from "effect-primitives"
 *
 * const vat = Percentage.parseUnsafe("8,1 %")
 * Percentage.toFraction(vat) // => 0.081
 * Money.format(Percentage.ofMoney(vat, Money.parseUnsafe("CHF 49.90"), "half-even")) // => "CHF 4.04"
 * ```
 */
export const Percentage: Primitive<Percentage, number, PercentageOptions, PercentageFacts> = valuePrimitive({
  name: "Percentage",
  description: "A percentage from 0 to 100",
  examples: [12.5, 0, 100],
  reads: "decimal",
  runtimeType: "number",
  options: { decimal: decimalOption, decimalPlaces: integerOption("The most decimal places to accept", 0, 20) },
  reader: (options) => (input) => readPercentage(input, options),
  isCanonical: (value) => typeof value === "number" && isInRange(value) && !Object.is(value, -0),
  encoded: () => Schema.Finite.check(Schema.isBetween({ minimum: 0, maximum: 100 })),
  facts: ({ decimalPlaces }, { parse }) => ({
    toFraction: (self) => BigDecimal.toNumberUnsafe(shifted(self, 2)),
    fromFraction: (fraction) =>
      parse(Number.isFinite(fraction) ? BigDecimal.toNumberUnsafe(shifted(fraction, -2)) : fraction),
    of: dual(2, of),
    ofMoney: dual(
      (args) => typeof args[0] === "number",
      (self: Percentage, base: Money, rounding: BigDecimal.RoundingMode) => multiply(base, shifted(self, 2), rounding)
    ),
    format: (self) => {
      const scale = decimalPlaces ?? decimalPlacesOf(self)
      return `${plainDecimal(BigDecimal.scale(BigDecimal.round(shifted(self, 0), { scale }), scale))}%`
    }
  })
})

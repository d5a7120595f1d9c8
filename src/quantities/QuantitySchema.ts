import type { Order } from "effect/Order"
import type { DecimalOptions } from "../schema/options.js"
import type { Primitive } from "../schema/primitive.js"
import type { AnyQuantity, DimensionOf, NameOf, Scalar } from "./Quantity.js"
import type { SymbolRules } from "./reading/unitReader.js"
import type { Everyday, Listed } from "./Spellings.js"
import type { UnitSystem } from "./units/customaryUnits.js"

/** The units of the quantities that have no dimension. */
export type NumericUnit = "1" | "dB" | "acum"

/** Kinds that no `from` turns into another, since that takes physics: a weighting factor, or a second reading. */
type Sealed = "AbsorbedDose" | "EquivalentDose" | "Temperature"

type Declarable<Q, Given> = [Given] extends [Q]
  ? unknown
  : Q extends AnyQuantity
    ? [Extract<NameOf<Given>, Sealed>] extends [never]
      ? { readonly "~dimension": DimensionOf<Q> } | (DimensionOf<Q> extends "1" ? Scalar : never)
      : never
    : Scalar

/** The options of a quantity. */
export interface QuantityOptions<Unit extends string = string> extends DecimalOptions {
  /**
   * The unit of a bare number. With this option, the encoded form is a number in this unit, and `format` uses this unit
   * by default.
   */
  readonly unit?: Unit | undefined
  /** Whether a gallon, quart, pint, fluid ounce or ton is `"US"` or `"imperial"` when the text does not say. */
  readonly system?: UnitSystem | undefined
  /**
   * With `"si"`, text is read strictly by letter case, and every SI unit takes every prefix. The default, `"everyday"`,
   * reads `5 KG` as kilograms, and accepts only the prefixes that people commonly use with a unit. Those are listed in
   * `src/quantities/units/prefixes.ts`.
   */
  readonly symbols?: SymbolRules | undefined
}

/** How `format` rounds. By default it shows up to 15 significant digits. */
export type Rounding =
  | {
      /** Shows exactly this many decimal places. */ readonly decimalPlaces: number
      readonly significantDigits?: never
    }
  | { /** Shows at most this many digits. */ readonly significantDigits: number; readonly decimalPlaces?: never }

/** How `formatFitting` picks its unit and rounds. */
export type Fitting<Unit extends string = string> = Partial<Rounding> & {
  /** The units to choose from. By default, `formatFitting` chooses them itself. */
  readonly units?: readonly [Unit, ...Array<Unit>]
}

/** The limits that `within` takes, as plain numbers in one unit. */
export interface Bounds<Unit extends string = string> {
  /** The smallest value that is accepted. */
  readonly minimum?: Scalar | undefined
  /** The greatest value that is accepted. */
  readonly maximum?: Scalar | undefined
  /** Only values greater than this are accepted. */
  readonly exclusiveMinimum?: Scalar | undefined
  /** Only values smaller than this are accepted. */
  readonly exclusiveMaximum?: Scalar | undefined
  /** The unit of the limits, which error messages also use. The default is the type's option `unit`. */
  readonly unit?: Unit | undefined
}

/**
 * The functions of every quantity.
 *
 * They accept the main units that `units` lists, and the same units with other usual prefixes, such as `ml`, `GWh` and
 * `mg/dL`. A unit of another quantity is a compile error. Units are read strictly by letter case. Conversions remove
 * floating-point noise in the last digit, so 71 inches are exactly `1.8034` metres.
 */
export interface QuantityFacts<Q, Unit extends string, Main extends string = Unit> {
  /** The main units of the quantity. Values are stored in the first. */
  readonly units: readonly [Main, ...Array<Main>]
  /**
   * Makes a value from a number and a unit, as in `Length.of(5, "km")`. It throws a `ValidationError` if the value is
   * out of range. For input from outside your program, use `parse`.
   */
  readonly of: (value: Scalar, ...unit: "1" extends Unit ? [unit?: Unit] : [unit: Unit]) => Q
  /**
   * Gives this type to a computed value of the same dimension. It throws a `ValidationError` if the value is out of
   * range.
   *
   * The compiler does not let you turn a Temperature, an AbsorbedDose or an EquivalentDose into another type. To
   * convert grays to sieverts, use `equivalentDoseOf`.
   *
   * ```ts
   * import { Force, Length, multiply, Torque } from "effect-primitives/quantities"
   *
   * const product = multiply(Force.of(50, "N"), Length.of(40, "cm"))
   * Torque.format(Torque.from(product)) // => "20 N·m"
   * ```
   */
  readonly from: <Given extends number>(value: Given & Declarable<Q, Given>) => Q
  /** Converts a value to a plain number in the given unit, as in `Length.to(value, "mi")`. */
  readonly to: {
    (unit: Unit): (self: Q) => number
    (self: Q, unit: Unit): number
  }
  /**
   * Writes a value for display in the given unit. The default is the option `unit`, or else the SI unit. The text uses
   * the mark of the option `decimal`.
   */
  readonly format: {
    (unit: Unit, rounding?: Rounding): (self: Q) => string
    (self: Q, unit?: Unit, rounding?: Rounding): string
  }
  /**
   * Writes a value for display in the unit that suits its size, as in `1.5 km` and `15 mm`. It rounds as `format` does.
   *
   * Unless you give `units`, it chooses among the main units that differ from the type's unit by powers of 1,000. From
   * a unit such as `KiB` the steps are 1,024, and a Time also uses minutes, hours, days and years.
   */
  readonly formatFitting: (self: Q, options?: Fitting<Unit>) => string
  /**
   * Returns the same type with limits. Use it instead of Effect's own checks, such as `Schema.isLessThan`, which see
   * the stored number in the SI unit.
   *
   * ```ts
   * import { Result } from "effect"
   * import { Mass } from "effect-primitives/quantities"
   *
   * const Portion = Mass.with({ unit: "g" }).within({ exclusiveMinimum: 0, maximum: 500 })
   * Portion.parse(450)._tag // => "Success"
   * Result.getOrThrow(Result.flip(Portion.parse("2 lb"))).message // => "Expected at most 500 g"
   * ```
   */
  readonly within: (bounds: Bounds<Unit>) => this
  /** Whether two values agree to one part in 10¹². */
  readonly equals: {
    (that: Q): (self: Q) => boolean
    (self: Q, that: Q): boolean
  }
  /** Orders values from smallest to largest. */
  readonly Order: Order<Q>
}

/**
 * The Schema of a quantity `Q`. `List` names its main units, separated by commas.
 *
 * ```ts
 * import { Length } from "effect-primitives/quantities"
 *
 * const height = Length.parseUnsafe("5 ft 11 in")
 * Length.to(height, "in") // => 71
 * Length.format(height, "cm", { decimalPlaces: 1 }) // => "180.3 cm"
 * Length.with({ unit: "km" }).parseUnsafe(5) // => Length.of(5000, "m")
 * ```
 *
 * Every quantity reads these forms:
 *
 * | Form | Examples |
 * | --- | --- |
 * | A number and a unit | `4.7 kΩ`, `120um`, `25 °C`, `{ value: 5, unit: "km" }` |
 * | Ways to write the number | `1,234.5`, `12,5`, `1 500`, `3e8`, `3×10⁸`, `3/4`, `1 1/2`, `1½` |
 * | Unit names, in any letter case | `9 feet`, `2 Kilometers`, `25 degrees Celsius`, `50 miles per hour` |
 * | Products | `N·m`, `N*m`, `N m`, `N-m`, `N.m`, `Nm` |
 * | Powers | `m²`, `m^2`, `m**2`, `m2`, `s⁻¹`, `s-1`, `sq ft`, `cubic metres` |
 * | Sums, largest unit first (only Length, Volume, Mass, Time and Angle) | `5 ft 11 in`, `5'11"`, `7 lb 8 oz`, `1h30m`, `22°30'` |
 * | An amount after the slash | `250 mg/5 mL`, `12 g/100g`, `864 mg/(24.h)` |
 * | The content of a package | `500 g ℮` |
 * | A bare number, if you set the option `unit` or the quantity has no dimension | `2300`, `85` (decibels), `7.4` (pH) |
 *
 * These rules decide what the text means:
 *
 * - A symbol takes at most one prefix, and a whole symbol is tried first. So `min` is a minute, not a milli-inch.
 *   `ms⁻¹` means per millisecond, so write a speed as `m s⁻¹`.
 * - The expected quantity decides what a symbol means. `g` is standard gravity in an Acceleration. `C` is Celsius in a
 *   Temperature and in `C/W`. `lb` is a force in `ft·lb` and `lb/in²`. But `g` and `lb` are masses where only a mass
 *   fits, as in `N/g` and `lb·ft²/s²`.
 * - A value is never converted by taking its reciprocal.
 * - `a/b/c` divides from left to right. `W/m·K` is read as `W/(m·K)` if only that has the right dimension.
 * - A fraction without a whole number is accepted in three cases: it is 1/n, it is a small one such as `2/3` (at most 9
 *   over at most 10), or it is less than one and in 16ths, 32nds or 64ths. Any other is `Ambiguous`, because it may be
 *   two values, as `50/60 Hz` and `120/80 mmHg` are.
 * - A leading minus applies to a whole sum, so `-5 ft 11 in` is -1.8034 m.
 * - The offset of °C or °F applies only when it is the whole unit of a Temperature. In `W/(m·°C)`, a degree is a step
 *   of one kelvin.
 *
 * | Code | Cause |
 * | --- | --- |
 * | `Ambiguous` | The unit is missing, or is under another key, as in `{ value: 7, units: "km" }`. |
 * | `Ambiguous` | The text has several meanings: `1,234`, `50/60`, a gallon, pint or ton without a country, a month, `1y 6m`, `25°` as a temperature, `250 ML` or `240 calories`. |
 * | `Mismatch` | The unit measures something else: `5 kg` as a Length, `5 J` as a Torque, or `2 Sv` as an AbsorbedDose. |
 * | `Unknown` | There is no such unit, or its prefix is unusual, as in `2 EL`, `90 Grad` and `8 hs`. `dBA` is also unknown, because a level does not record its weighting. |
 * | `InvalidFormat` | The text has no number, or its syntax is broken. |
 * | `OutOfRange` | The value is not finite, is below absolute zero, or is a negative Frequency, Pitch or Loudness. |
 */
export type QuantitySchema<Q, List extends string> = Primitive<
  Q,
  List extends NumericUnit | `${NumericUnit}, ${string}` ? number : string | number,
  QuantityOptions<Listed<List> | Everyday<List>>,
  QuantityFacts<Q, Listed<List> | Everyday<List>, Listed<List>>
>

/** The main units of a quantity's Schema, as in `UnitOf<typeof Length>`. */
export type UnitOf<S extends { readonly units: ReadonlyArray<string> }> = S["units"][number]

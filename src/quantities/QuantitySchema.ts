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
  /** The unit of a bare number. The encoded form is then a number in this unit, and `format` prints it. */
  readonly unit?: Unit | undefined
  /** Whose gallon, quart, pint, fluid ounce and ton is meant when the text does not say. */
  readonly system?: UnitSystem | undefined
  /** With `"si"`, text is read strictly by letter case, and every prefix goes with every SI unit. */
  readonly symbols?: SymbolRules | undefined
}

/** How `format` rounds. Without either it shows up to 15 significant digits. */
export type Rounding =
  | {
      /** Shows exactly this many decimal places. */ readonly decimalPlaces: number
      readonly significantDigits?: never
    }
  | { /** Shows at most this many digits. */ readonly significantDigits: number; readonly decimalPlaces?: never }

/** How `formatFitting` picks its unit and rounds. */
export type Fitting<Unit extends string = string> = Partial<Rounding> & {
  /** The units to pick from, in place of the steps of a thousand. */
  readonly units?: readonly [Unit, ...Array<Unit>]
}

/** The limits of a quantity, as numbers of one unit. */
export interface Bounds<Unit extends string = string> {
  /** The least value that passes. */
  readonly minimum?: Scalar | undefined
  /** The greatest value that passes. */
  readonly maximum?: Scalar | undefined
  /** Only greater values pass. */
  readonly exclusiveMinimum?: Scalar | undefined
  /** Only smaller values pass. */
  readonly exclusiveMaximum?: Scalar | undefined
  /** The unit of the limits and their messages. Without it, that of the `unit` option. */
  readonly unit?: Unit | undefined
}

/** What every quantity has beside being a Schema. Its functions take any `Unit`, of which `units` has the `Main` ones. */
export interface QuantityFacts<Q, Unit extends string, Main extends string = Unit> {
  /** Its main units. Values are stored in the first. */
  readonly units: readonly [Main, ...Array<Main>]
  /** A quantity that the program states. It throws a `ValidationError` if that is out of range; `parse` is for input. */
  readonly of: (value: Scalar, ...unit: "1" extends Unit ? [unit?: Unit] : [unit: Unit]) => Q
  /** Declares a result of the right dimension to be of this kind, and throws as `of` does if it is out of range. */
  readonly from: <Given extends number>(value: Given & Declarable<Q, Given>) => Q
  /** The plain number of that unit. */
  readonly to: {
    (unit: Unit): (self: Q) => number
    (self: Q, unit: Unit): number
  }
  /** Text for display, in the given unit, or else that of the `unit` option, or else the SI unit. */
  readonly format: {
    (unit: Unit, rounding?: Rounding): (self: Q) => string
    (self: Q, unit?: Unit, rounding?: Rounding): string
  }
  /** Text for display, in the unit that suits the value's size: `1.5 km`, but `15 mm`. */
  readonly formatFitting: (self: Q, options?: Fitting<Unit>) => string
  /** The same type with limits, whose messages use their unit. */
  readonly within: (bounds: Bounds<Unit>) => this
  /** Whether two values agree to one part in 10¹². */
  readonly equals: {
    (that: Q): (self: Q) => boolean
    (self: Q, that: Q): boolean
  }
  /** Smallest first. */
  readonly Order: Order<Q>
}

/**
 * The Schema of the quantity `Q`, whose units are those of `List`, between commas.
 *
 * ```ts
 * import { Length } from "effect-primitives/quantities"
 *
 * const height = Length.parseUnsafe("5 ft 11 in")
 * Length.to(height, "in") // => 71
 * Length.format(height, "cm", { decimalPlaces: 1 }) // => "180.3 cm"
 * Length.with({ unit: "km" }).parseUnsafe(5) // => Length.of(5000, "m")
 * ```
 */
export type QuantitySchema<Q, List extends string> = Primitive<
  Q,
  List extends NumericUnit | `${NumericUnit}, ${string}` ? number : string | number,
  QuantityOptions<Listed<List> | Everyday<List>>,
  QuantityFacts<Q, Listed<List> | Everyday<List>, Listed<List>>
>

/** The main units of a quantity's Schema, as in `UnitOf<typeof Length>`. */
export type UnitOf<S extends { readonly units: ReadonlyArray<string> }> = S["units"][number]

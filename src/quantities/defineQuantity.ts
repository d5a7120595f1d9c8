/** Makes a quantity's Schema from its line of data. */
import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import { choiceOption, decimalOption, type OptionSpecs } from "../schema/options.js"
import { getOrThrow, toResult } from "../schema/parse.js"
import { valuePrimitive } from "../schema/primitive.js"
import { Rejection } from "../schema/Rejection.js"
import type { Self } from "../schema/makeType.js"
import { formatQuantity } from "./formatQuantity.js"
import { equals } from "./operations/equals.js"
import type { QuantityOptions, Rounding } from "./QuantitySchema.js"
import type { Definition, QuantitySettings } from "./reading/Definition.js"
import { encodeText } from "./reading/encodedText.js"
import { checkRange, convert, makeQuantityReader, readLoneUnit } from "./reading/quantityReader.js"
import { makeUnitReader, someUnits, type UnitReader } from "./reading/unitReader.js"
import type { UnitSystem } from "./units/customaryUnits.js"
import { fromSi, type Unit } from "./units/Unit.js"

/** A definition with its tables, which are built on first use. */
interface Rules extends Definition {
  readonly unitReader: (system?: UnitSystem) => UnitReader
}

const makeRules = (name: string, list: string, settings: QuantitySettings): Rules => {
  const units = Object.freeze(list.split(", "))
  const readers: Partial<Record<UnitSystem | "none", UnitReader>> = {}
  const rules: Rules = {
    noun: name.replace(/\B(?=[A-Z])/g, " ").toLowerCase(),
    ...settings,
    units,
    isNumeric: ["1", "dB", "acum"].includes(units[0]!),
    unitReader: (system) => (readers[system ?? "none"] ??= makeUnitReader(rules, system))
  }
  return rules
}

/** A unit that the program names. A wrong one is a mistake in the program, so it throws. */
const unitNamed = (rules: Rules, symbol: string): Unit => {
  const unit = readLoneUnit(rules, rules.unitReader(), symbol)
  if (unit instanceof Rejection) throw new TypeError(unit.issues[0].message)
  return unit
}

const optionsOf = (rules: Rules): OptionSpecs<QuantityOptions> => ({
  unit: {
    description: "The unit of a bare number, and of the encoded form",
    expected: `a unit of ${rules.noun}, such as ${someUnits(rules) || "1"}`,
    read: (given) =>
      typeof given !== "string" || readLoneUnit(rules, rules.unitReader(), given) instanceof Rejection
        ? undefined
        : given
  },
  decimal: decimalOption,
  system: choiceOption("Whose gallon, pint or ton is meant", ["US", "imperial"])
})

const readerOf = (rules: Rules, { decimal, system, unit }: QuantityOptions) => {
  const declared = unit === undefined ? undefined : unitNamed(rules, unit)
  let read: ((input: unknown) => number | Rejection) | undefined
  return (input: unknown) => (read ??= makeQuantityReader(rules, rules.unitReader(system), declared, decimal))(input)
}

const encoderOf = (rules: Rules, options: QuantityOptions): ((value: number) => number | string) => {
  const asText = (value: number) => encodeText(value, rules.units[0]!)
  if (options.unit === undefined) return rules.isNumeric ? (value) => value : asText
  const unit = unitNamed(rules, options.unit)
  return (value) => {
    const number = fromSi(value, unit)
    // JSON would write null for what the unit cannot express, such as silence in phons.
    return Number.isFinite(number) ? number + 0 : asText(value)
  }
}

const factsOf = (rules: Rules, options: QuantityOptions, { check }: Self<number>) => {
  const { label, units } = rules
  const accept = (value: number | Rejection): number => {
    const inRange = typeof value === "number" ? checkRange(rules, value) : value
    const checked = typeof inRange === "number" ? check(inRange) : inRange
    return typeof checked === "number" ? checked : getOrThrow(toResult<number>(checked))
  }
  const to = (self: number, symbol: string) => fromSi(self, unitNamed(rules, symbol)) + 0
  const format = (self: number, symbol = options.unit ?? units[0]!, rounding?: Rounding) =>
    (label === undefined ? "" : `${label} `) + formatQuantity(to(self, symbol), symbol, options.decimal, rounding)
  return {
    units,
    of: (value: number, symbol = "1") => accept(convert(value, unitNamed(rules, symbol))),
    from: accept,
    to: (first: number | string, symbol: string) =>
      typeof first === "string" ? (self: number) => to(self, first) : to(first, symbol),
    format: (first: number | string, second?: string | Rounding, third?: Rounding) =>
      typeof first === "string"
        ? (self: number) => format(self, first, second as Rounding)
        : format(first, second as string, third),
    equals,
    Order: Order.Number
  }
}

/** The Schema of the quantity `name`, whose units are listed under that name in its domain's table. */
export const defineQuantity = <S, Name extends string>(
  name: Name,
  table: Readonly<Record<NoInfer<Name>, string>>,
  settings: QuantitySettings = {}
): S => {
  const rules = makeRules(name, table[name], settings)
  const { belowZero, isNumeric, noun, units } = rules
  const describe = (options: QuantityOptions) => {
    const unit = options.unit ?? units[0]
    return {
      description: `A value of ${noun}${unit === "1" ? "" : ` in ${unit}`}`,
      examples: isNumeric ? [0.5] : [options.unit === undefined ? `1.5 ${unit}` : 1.5]
    }
  }
  return valuePrimitive<number, number | string, QuantityOptions>({
    name,
    ...describe({}),
    describe,
    reads: "decimal",
    runtimeType: "number",
    options: optionsOf(rules),
    reader: (options) => readerOf(rules, options),
    isCanonical: (value) => Number.isFinite(value) && (belowZero === undefined || (value as number) >= 0),
    encoded: ({ unit }) => (isNumeric || unit !== undefined ? Schema.Finite : Schema.String),
    encoder: (options) => encoderOf(rules, options),
    facts: (options, self) => factsOf(rules, options, self)
  }) as S
}

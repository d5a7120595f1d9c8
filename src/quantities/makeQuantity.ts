/** Makes a quantity's Schema from its line of data. */
import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import { choiceOption, decimalOption, type OptionSpecs } from "../schema/options.js"
import { once } from "../schema/once.js"
import { getOrThrow, toResult } from "../schema/parse.js"
import { valuePrimitive } from "../schema/primitive.js"
import { Rejection } from "../schema/Rejection.js"
import type { Self } from "../schema/makeType.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { boundChecks } from "./bounds.js"
import { fittingUnit, formatQuantity, stepsAround } from "./formatQuantity.js"
import { equals } from "./operations/equals.js"
import type { Bounds, Fitting, QuantityOptions, Rounding } from "./QuantitySchema.js"
import type { Definition, QuantitySettings } from "./reading/Definition.js"
import { encodeText } from "./reading/encodedText.js"
import { checkRange, convert, makeQuantityReader, readLoneUnit } from "./reading/quantityReader.js"
import { makeUnitReader, someUnits, type UnitReader } from "./reading/unitReader.js"
import { fromSi, toSi, type Unit } from "./units/Unit.js"

/** A definition with the tables for the units that a program names, which are built on first use. */
export interface Rules extends Definition {
  readonly strictReader: () => UnitReader
}

export const makeRules = (name: string, units: ReadonlyArray<string>, settings: QuantitySettings): Rules => {
  const rules: Rules = {
    noun: name.replace(/\B(?=[A-Z])/g, " ").toLowerCase(),
    ...settings,
    units: Object.freeze([...units]),
    isNumeric: ["1", "dB", "acum"].includes(units[0]!),
    strictReader: once(() => makeUnitReader(rules, { symbols: "si" }))
  }
  return rules
}

/** A unit that the program names. A wrong one is a mistake in the program, so it throws. */
export const unitNamed = (rules: Rules, symbol: string): Unit => {
  const unit = readLoneUnit(rules, rules.strictReader(), symbol)
  if (unit instanceof Rejection) throw new TypeError(unit.issues[0].message)
  return unit
}

const optionsOf = (rules: Rules): OptionSpecs<QuantityOptions> => ({
  unit: {
    description: "The unit of a bare number, and of the encoded form",
    expected: `a unit of ${rules.noun}, such as ${someUnits(rules) || "1"}`,
    read: (given) =>
      typeof given !== "string" || readLoneUnit(rules, rules.strictReader(), given) instanceof Rejection
        ? undefined
        : given
  },
  decimal: decimalOption,
  system: choiceOption("Whose gallon, pint or ton is meant", ["US", "imperial"]),
  symbols: choiceOption("Whether text has everyday symbols, or strictly those of the SI", ["everyday", "si"])
})

const readerOf = (rules: Rules, { decimal, symbols, system, unit }: QuantityOptions) => {
  const named = unit === undefined ? undefined : ([unit, unitNamed(rules, unit)] as const)
  let read: ((input: unknown) => number | Rejection) | undefined
  return (input: unknown) =>
    (read ??= makeQuantityReader(
      rules,
      makeUnitReader(rules, { named: unit === "1" ? undefined : named, symbols, system }),
      named?.[1],
      decimal
    ))(input)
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

const factsOf = (rules: Rules, options: QuantityOptions, { ast, check }: Self<number>) => {
  const { isNumeric, label, steps, units } = rules
  const home = options.unit ?? units[0]!
  const accept = (value: number | Rejection): number => {
    const inRange = typeof value === "number" ? checkRange(rules, value) : value
    const checked = typeof inRange === "number" ? check(inRange) : inRange
    return typeof checked === "number" ? checked : getOrThrow(toResult<number>(checked))
  }
  const to = (self: number, symbol: string) => fromSi(self, unitNamed(rules, symbol)) + 0
  const show = (number: number, symbol: string, rounding?: Rounding) =>
    (label === undefined ? "" : `${label} `) + formatQuantity(number, symbol, options.decimal, rounding)
  const format = (self: number, symbol = home, rounding?: Rounding) => show(to(self, symbol), symbol, rounding)
  const named = (symbol: string) => [symbol, unitNamed(rules, symbol)] as const
  const usualSteps = once(() => steps?.map(named) ?? stepsAround(named(home), isNumeric ? [] : units.map(named)))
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
    formatFitting: (self: number, { units: given, ...rounding }: Fitting = {}) => {
      const choices = given?.map(named) ?? usualSteps()
      const hasSize = self !== 0 && Number.isFinite(self)
      return format(self, hasSize ? fittingUnit(self, choices, rounding as Rounding) : given?.[0], rounding as Rounding)
    },
    within: ({ unit = options.unit ?? (isNumeric ? home : undefined), ...limits }: Bounds) => {
      if (unit === undefined) throw new TypeError(`Bounds need a unit, such as ${someUnits(rules)}`)
      const checks = boundChecks(
        limits,
        (limit) => toSi(limit, unitNamed(rules, unit)),
        (limit) => show(limit, unit)
      )
      return checks.reduce(
        (schema, bound) => schema.check(bound),
        typeInfoOf(ast)!.toSchema(ast) as Schema.Codec<number>
      )
    },
    equals,
    Order: Order.Number
  }
}

const rulesByType = /* @__PURE__ */ new WeakMap<object, Rules>()

/** The rules of a quantity, by the `identity` that all its variants share. */
export const rulesOf = (identity: object): Rules | undefined => rulesByType.get(identity)

export const quantityOf = (name: string, rules: Rules): Schema.Top => {
  const { belowZero, isNumeric, noun, units } = rules
  const describe = (options: QuantityOptions) => {
    const unit = options.unit ?? units[0]
    return {
      description: `A value of ${noun}${unit === "1" ? "" : ` in ${unit}`}`,
      examples: isNumeric ? [0.5] : [options.unit === undefined ? `1.5 ${unit}` : 1.5]
    }
  }
  const schema = valuePrimitive<number, number | string, QuantityOptions>({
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
  })
  rulesByType.set(typeInfoOf(schema.ast)!.identity, rules)
  return schema
}

/** The Schema of the quantity `name`, whose units are listed under that name in its domain's table. */
export const makeQuantity = <S, Name extends string>(
  name: Name,
  table: Readonly<Record<NoInfer<Name>, string>>,
  settings: QuantitySettings = {}
): S => quantityOf(name, makeRules(name, table[name].split(", "), settings)) as S

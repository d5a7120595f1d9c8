/** The rules of a quantity: text, `{ value, unit }` or a bare number in, a number in the SI unit out. */
import { type DecimalMark, readNumber } from "../../schema/numberText.js"
import { isMissing } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { rejectStrayPart } from "../../schema/strayPart.js"
import { ONE, toSi, type Unit } from "../units/Unit.js"
import { readAmount } from "./amount.js"
import { readCompound } from "./compound.js"
import type { Definition } from "./Definition.js"
import { readEncodedText } from "./encodedText.js"
import { readPlainText } from "./plainText.js"
import { foldSigns } from "./signs.js"
import { someUnits, type UnitReader } from "./unitReader.js"

// The EU's mark for the nominal content of a package.
const ESTIMATED_SIGN = /^℮ ?| ?℮$/
const UNIT_KEY = /unit|^uom$|^measure$/i

/** The value if it is canonical. Minus zero becomes zero, which is all that JSON keeps of it. */
export const checkRange = ({ belowZero, noun }: Definition, value: number): number | Rejection => {
  if (!Number.isFinite(value)) return reject("OutOfRange", `Expected a finite ${noun}`)
  return value < 0 && belowZero !== undefined ? reject("OutOfRange", belowZero) : value + 0
}

export const convert = (value: number, unit: Unit): number | Rejection => {
  const si = toSi(value, unit)
  return si === 0 && value !== 0 && unit.curve === undefined
    ? reject("OutOfRange", "This number is too close to zero")
    : si
}

/** A unit that is given on its own: in `{ value, unit }`, as an option or as an argument. */
export const readLoneUnit = (definition: Definition, units: UnitReader, text: string): Unit | Rejection =>
  units.listed.get(text) ?? (text === "1" && definition.units[0] === "1" ? ONE : units.read(foldSigns(text)))

export const makeQuantityReader = (
  definition: Definition,
  units: UnitReader,
  declaredUnit: Unit | undefined,
  mark: DecimalMark | undefined
): ((input: unknown) => number | Rejection) => {
  const { doubtfulSum, isNumeric, label, noun } = definition
  const symbol = definition.units[0]!
  const bareUnit = declaredUnit ?? (isNumeric ? ONE : undefined)
  const labelled = label === undefined ? undefined : new RegExp(`^${label} ?[=:]? ?| ?${label}$`, "i")
  const needsUnit = `Expected a unit after the number, such as ${someUnits(definition)}, or set the unit option`
  const needsNumber = isNumeric ? `Expected ${noun} as a number` : `Expected a number and a unit, such as 1.5 ${symbol}`

  const readBare = (value: number): number | Rejection =>
    bareUnit === undefined ? reject("Ambiguous", needsUnit, { option: "unit" }) : convert(value, bareUnit)

  const readAnyText = (given: string): number | Rejection => {
    const text = foldSigns(given).replace(labelled ?? ESTIMATED_SIGN, "")
    const sign = text.startsWith("-") ? -1 : 1
    const amount = readAmount(sign < 0 || text.startsWith("+") ? text.slice(1).trimStart() : text, mark)
    if (amount === undefined) return reject("InvalidFormat", needsNumber)
    if (amount instanceof Rejection) return amount
    const { rest, value } = amount
    if (rest === "") return readBare(sign * value)
    const plain = units.find(rest)
    if (plain !== undefined) return convert(sign * value, plain)
    const total = units.readPart && /\d/.test(rest) ? readCompound(amount, mark, units.readPart) : undefined
    if (total instanceof Rejection) return total
    if (total !== undefined)
      return doubtfulSum?.pattern.test(rest) ? reject("Ambiguous", doubtfulSum.message) : sign * total
    // The hyphen of `a 10-mm bolt`.
    const unit = units.read(rest.replace(/^-(?=[a-z])/i, ""))
    return unit instanceof Rejection ? unit : convert(sign * value, unit)
  }

  const readText = (text: string): number | Rejection =>
    (mark === "," && text.includes(".") ? readEncodedText(text, symbol) : readPlainText(text, units)) ??
    readAnyText(text)

  const isBareUnit = (text: string): boolean | undefined => {
    const unit = readLoneUnit(definition, units, text)
    return unit instanceof Rejection ? undefined : toSi(1, unit) === toSi(1, bareUnit ?? ONE)
  }

  const readPair = (pair: { unit?: unknown; value?: unknown }): number | Rejection => {
    const { unit: unitText, value: given } = pair
    if (isMissing(given)) return reject("Required", "A value is required beside the unit")
    const value = readNumber(given, mark)
    if (value instanceof Rejection) return value
    if (isMissing(unitText)) {
      return (
        rejectStrayPart(pair, { key: "unit", beside: "value", alias: UNIT_KEY, agrees: isBareUnit }) ?? readBare(value)
      )
    }
    if (typeof unitText !== "string") return reject("InvalidType", "Expected the unit as text")
    const unit = readLoneUnit(definition, units, unitText)
    return unit instanceof Rejection ? unit : convert(value, unit)
  }

  const readInput = (input: unknown): number | Rejection => {
    if (typeof input === "string") return readText(input)
    if (typeof input === "number") return Number.isFinite(input) ? readBare(input) : input
    const isPair = typeof input === "object" && input !== null && ("value" in input || "unit" in input)
    return isPair ? readPair(input) : reject("InvalidType", `${needsNumber}, or { value, unit }`)
  }

  return (input) => {
    const value = readInput(input)
    return typeof value === "number" ? checkRange(definition, value) : value
  }
}

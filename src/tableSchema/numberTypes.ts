/** Table Schema's `integer` and `number`. */
import * as Schema from "effect/Schema"
import { rejectLongNumber, rejectRoundedInteger } from "../batch/cells/coerce.js"
import { type DecimalMark, readDecimal, readDigits, readNumber } from "../schema/numberText.js"
import { decimalOption, type DecimalOptions } from "../schema/options.js"
import { clean } from "../schema/pastedText.js"
import { valuePrimitive } from "../schema/primitive.js"
import { reject, Rejection } from "../schema/Rejection.js"
import type { FieldDescriptor } from "./descriptor.js"

/** Digits that are a code: as a number they would lose a leading zero, a phone's plus sign or a letter. */
export const CODE_DIGITS: RegExp = /^[+-]?0\d|^\+\d{7}|^\d+e\d+$/i

const rejectCode = (): Rejection =>
  reject(
    "DigitsLost",
    'This value would change if it were read as a number; if the column holds codes, give it the type "string"'
  )

/** Takes off what stands around the number, but not its minus sign, which may come before a currency's. */
const bare = (text: string): string => {
  const start = text.search(/(?<!\p{L})[.,]\d|\d/u)
  if (start < 0) return text
  const digits = text.slice(start, text.split("").findLastIndex((character) => /\d/.test(character)) + 1)
  return /(?<!\p{L})[-−]|\p{L}-$/u.test(text.slice(0, start)) ? `-${digits}` : digits
}

const readInteger = (input: unknown, mark: DecimalMark | undefined): number | bigint | Rejection => {
  if (typeof input === "bigint") return readInteger(String(input), ".")
  const rounded = typeof input === "string" ? rejectRoundedInteger(input) : undefined
  const value = rounded ?? readNumber(input, mark)
  if (Number.isSafeInteger(value) || rounded !== undefined) return value
  const decimal = typeof input === "string" ? readDecimal(input, mark) : undefined
  if (decimal && !(decimal instanceof Rejection) && decimal.exponent === undefined && !/[1-9]/.test(decimal.fraction)) {
    return BigInt((decimal.negative ? "-" : "") + decimal.whole)
  }
  if (value instanceof Rejection) return value
  return Number.isInteger(value) ? rejectLongNumber() : reject("InvalidFormat", "Expected a whole number")
}

const SPECIAL = new Map([
  ["nan", NaN],
  ["inf", Infinity],
  ["+inf", Infinity],
  ["-inf", -Infinity]
])

/** JSON has neither these nor integers past 2⁵³, so they are written as text. */
const encode = (value: number | bigint): number | string =>
  typeof value === "number" && Number.isFinite(value) ? value : String(value).replace("Infinity", "INF")

export const numberType = ({ bareNumber = true, lossless = false, type }: FieldDescriptor): Schema.Top =>
  valuePrimitive<number | bigint, number | string, DecimalOptions>({
    name: type!,
    description: undefined,
    examples: [],
    reads: "decimal",
    options: { decimal: decimalOption },
    encoded: () => Schema.Union([Schema.Finite, Schema.String]),
    encoder: () => encode,
    isCanonical: (value) =>
      type === "number" ? typeof value === "number" : Number.isSafeInteger(value) || typeof value === "bigint",
    reader:
      ({ decimal }) =>
      (given) => {
        const digits =
          typeof given === "string" && !lossless ? readDigits(given, type === "number" && decimal !== ",") : undefined
        if (digits !== undefined) return digits
        const text = typeof given === "string" ? clean(given) : undefined
        const special =
          type === "number" && text !== undefined && text.length < 5 ? SPECIAL.get(text.toLowerCase()) : undefined
        if (special !== undefined) return special
        const input = text === undefined ? given : bareNumber ? text : bare(text)
        if (lossless && typeof input === "string" && CODE_DIGITS.test(input)) return rejectCode()
        return type === "integer" ? readInteger(input, decimal) : readNumber(input, decimal)
      }
  })

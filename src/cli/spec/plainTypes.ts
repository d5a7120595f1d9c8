/** The types of Table Schema for which the package has no primitive. */
import * as Schema from "effect/Schema"
import { parseJson } from "../../batch/formats/json/strictJson.js"
import { readNumber } from "../../schema/numberText.js"
import { decimalOption, type DecimalOptions } from "../../schema/options.js"
import { clean, isBlank, rejectLostDigits, trim } from "../../schema/pastedText.js"
import { textPrimitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection, rejectMissing } from "../../schema/Rejection.js"

// The limit on a record's size already bounds free text.
const ANY_LENGTH = Number.POSITIVE_INFINITY

export const textType = (name: string, read: (text: string) => string | Rejection, maxLength?: number): Schema.Top =>
  textPrimitive({ name, description: undefined, examples: [], maxLength, reader: () => read })

const valueType = (name: string, encoded: Schema.Top, read: (input: unknown) => unknown): Schema.Top =>
  valuePrimitive({
    name,
    description: undefined,
    examples: [],
    maxLength: ANY_LENGTH,
    encoded: () => encoded,
    isCanonical: (value) => read(value) === value,
    reader: () => read
  })

const formatted = (name: string, expected: string, shape: RegExp): Schema.Top =>
  textType(name, (input) => (shape.test(trim(input)) ? trim(input) : reject("InvalidFormat", `Expected ${expected}`)))

export const string = (): Schema.Top =>
  textType("string", (text) => (isBlank(text) ? rejectMissing() : trim(text)), ANY_LENGTH)

// RFC 3986: a scheme, then nothing that a URI must escape. Letters of any script may stand as they are (RFC 3987).
const URI = /^[a-z][a-z\d+.-]*:(?:[^\s<>"{}|\\^`%]|%[\da-f]{2})+$/i

export const uri = (): Schema.Top => formatted("uri", "a URI such as https://example.com/", URI)

export const yearMonth = (): Schema.Top =>
  formatted("yearmonth", "a year and a month such as 2024-02", /^\d{4}-(?:0[1-9]|1[0-2])$/)

/** Digits that are a code: as a number they would lose a leading zero, a phone's plus sign or a letter. */
export const CODE_DIGITS: RegExp = /^[+-]?0\d|^\+\d{7}|^\d+e\d+$/i

const rejectCode = (): Rejection =>
  reject(
    "DigitsLost",
    'A number would not keep this as it is written; if the column holds codes, give it the type "string"'
  )

/** A number for a column that was only seen to hold numbers. */
export const lossless = (kind: "integer" | "number"): Schema.Top => {
  const holds = kind === "integer" ? Number.isSafeInteger : Number.isFinite
  return valuePrimitive<number, number, DecimalOptions>({
    name: kind,
    description: undefined,
    examples: [],
    reads: "decimal",
    runtimeType: "number",
    options: { decimal: decimalOption },
    encoded: () => Schema.Finite,
    isCanonical: holds,
    reader:
      ({ decimal }) =>
      (input) => {
        const text = typeof input === "string" ? clean(input) : ""
        const value = CODE_DIGITS.test(text) ? rejectCode() : readNumber(input, decimal)
        if (value instanceof Rejection) return value
        const lost = kind === "integer" ? rejectLostDigits(text) : undefined
        if (lost !== undefined) return lost
        if (holds(value)) return value
        return Number.isInteger(value) ? rejectCode() : reject("InvalidFormat", "Expected a whole number")
      }
  })
}

export const year = (): Schema.Top =>
  Schema.Int.check(Schema.isBetween({ minimum: 1000, maximum: 9999 }, { message: "Expected a year of four digits" }))

const MAX_DEPTH = 64

/** Refuses JSON that could not be written out as it came. */
const rejectUnwritable = (value: unknown, depth = 0): Rejection | undefined => {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return reject("DigitsLost", "A JSON number cannot keep so many digits; store it as text")
  }
  if (typeof value !== "object" || value === null) return undefined
  if (depth === MAX_DEPTH) return reject("Malformed", `This JSON is nested deeper than ${MAX_DEPTH} levels`)
  for (const part of Object.values(value)) {
    const rejection = rejectUnwritable(part, depth + 1)
    if (rejection !== undefined) return rejection
  }
  return undefined
}

export const json = (kind: "object" | "array"): Schema.Top =>
  valueType(kind, Schema.Unknown, (input) => {
    const value = typeof input === "string" ? parseJson(input) : input
    if (value instanceof Rejection) return value
    return typeof value === "object" && value !== null && Array.isArray(value) === (kind === "array")
      ? (rejectUnwritable(value) ?? value)
      : reject("InvalidType", `Expected a JSON ${kind}`)
  })

export const any = (): Schema.Top => valueType("any", Schema.Unknown, (input) => rejectUnwritable(input) ?? input)

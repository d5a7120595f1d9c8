/** Numbers as people write them: either decimal mark, grouped digits, an exponent. */
import { clean } from "./pastedText.js"
import { reject, Rejection } from "./Rejection.js"

/** The sign that separates a number's whole part from its fraction. */
export type DecimalMark = "." | ","

/** A number's digits as written, so that nothing is rounded. */
export interface DecimalText {
  readonly negative: boolean
  readonly whole: string
  readonly fraction: string
  readonly exponent: number | undefined
}

const NUMBER = /^([+-]?)([\d.,][\d.,'\u2019 ]*)(?:[eE]([+-]?\d+))?$/
const PLAIN_NUMBER = /^-?\d{1,15}(?:\.\d{1,20})?$/
// Threes, or the Indian twos before a last three, with one kind of separator throughout.
const GROUPED = /^[1-9]\d{0,2}([.,'\u2019 ])\d{3}(?:\1\d{3})*$|^[1-9]\d?([, ])(?:\d{2}\2)+\d{3}$/
const LOOKS_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/
const EITHER_READING = /^[1-9]\d{0,2}[.,]\d{3}$/

/**
 * The decimal mark that a number's unsigned digits prove: `"either"` for `1,234` and `1.500`, and `undefined` when
 * they have neither sign.
 */
export const provenMark = (digits: string): DecimalMark | "either" | undefined => {
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","))
  if (last < 0) return undefined
  if (EITHER_READING.test(digits)) return "either"
  const sign = digits[last] as DecimalMark
  const repeats = digits.indexOf(sign) < last
  return repeats ? (sign === "." ? "," : ".") : sign
}

/**
 * Makes a number's text safe to read under either decimal mark. Where the comma marks decimals, `1.234` is more than a
 * thousand, but `1.2340` can only be a fraction.
 */
export const withClearPoint = (number: string): string => (LOOKS_GROUPED.test(number) ? `${number}0` : number)

const rejectNumber = (given: DecimalMark | undefined): Rejection =>
  reject("InvalidFormat", `Expected a number such as ${given === "," ? "1234,5 or 1.234,5" : "1234.5 or 1,234.5"}`)

export const rejectAmbiguousMark = (sign: string): Rejection =>
  reject(
    "Ambiguous",
    `The ${sign === "," ? "comma" : "dot"} could mark decimals or thousands; set the decimal option to "." or ","`,
    { option: "decimal" }
  )

/**
 * Splits a number's text into its digits. Without a given mark, `1,234` is ambiguous, and `1.500` is one and a half
 * unless `doubtDot` is set.
 */
export const readDecimal = (text: string, given?: DecimalMark, doubtDot = false): DecimalText | Rejection => {
  const cleaned = clean(text)
  const match = NUMBER.exec(cleaned) ?? NUMBER.exec(cleaned.replace(/\u066B/g, given ?? ".").replace(/\u066C/g, "'"))
  if (match === null) return rejectNumber(given)
  const digits = match[2]!
  let mark = given ?? provenMark(digits) ?? "."
  // Nobody groups the digits before an exponent.
  if (mark === "either" && match[3] !== undefined) mark = digits.includes(",") ? "," : "."
  if (mark === "either") {
    if (digits.includes(",")) return rejectAmbiguousMark(",")
    if (doubtDot) return rejectAmbiguousMark(".")
    mark = "."
  }
  const at = digits.indexOf(mark)
  const whole = at < 0 ? digits : digits.slice(0, at)
  const fraction = at < 0 ? "" : digits.slice(at + 1)
  const isGrouped = /\D/.test(whole)
  if (/\D/.test(fraction) || whole + fraction === "" || (isGrouped && !GROUPED.test(whole))) return rejectNumber(given)
  return {
    negative: match[1] === "-",
    whole: isGrouped ? whole.replace(/\D/g, "") : whole || "0",
    fraction,
    exponent: match[3] === undefined ? undefined : Number(match[3])
  }
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13]

/**
 * The value of up to 15 characters of digits, with at most one decimal point between them. The digits and the power of ten
 * are both exact, so their quotient is rounded only once, as `Number` would round it.
 */
export const readDigits = (text: string, mayHavePoint: boolean): number | undefined => {
  if (text.length === 0 || text.length > 15) return undefined
  let value = 0
  let places = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= 48 && code <= 57) value = value * 10 + code - 48
    else if (code === 46 && mayHavePoint && places === 0 && at > 0 && at < text.length - 1)
      places = text.length - 1 - at
    else return undefined
  }
  return places === 0 ? value : value / POWERS_OF_TEN[places]!
}

/** Reads a finite number from a number or its text. Minus zero becomes zero, which is all that JSON keeps of it. */
export const readNumber = (input: unknown, given?: DecimalMark): number | Rejection => {
  if (typeof input === "number") {
    return Number.isFinite(input) ? input + 0 : reject("OutOfRange", "Expected a finite number")
  }
  if (typeof input !== "string") return reject("InvalidType", "Expected a number")
  const digits = readDigits(input, given !== ",")
  if (digits !== undefined) return digits
  if (given !== "," && PLAIN_NUMBER.test(input)) return Number(input) + 0
  const decimal = readDecimal(input, given)
  if (decimal instanceof Rejection) return decimal
  const { exponent, fraction, negative, whole } = decimal
  const size = Number(`${whole}.${fraction}e${exponent ?? 0}`)
  if (!Number.isFinite(size)) return reject("OutOfRange", "This number is too large")
  if (size === 0 && /[1-9]/.test(whole + fraction)) return reject("OutOfRange", "This number is too close to zero")
  if (exponent === undefined && size > Number.MAX_SAFE_INTEGER && BigInt(size) !== BigInt(whole)) {
    return reject("TooPrecise", "This number has more digits than a floating-point number can keep")
  }
  return negative ? 0 - size : size
}

/** How many decimal places the shortest text of a number has. */
export const decimalPlacesOf = (value: number): number => {
  const [digits = "", exponent = "0"] = String(value).split("e")
  const dot = digits.indexOf(".")
  return Math.max(0, (dot < 0 ? 0 : digits.length - dot - 1) - Number(exponent))
}

/** Refuses more decimal places than the `decimalPlaces` option allows. */
export const rejectExtraPlaces = (value: number, limit: number | undefined): Rejection | undefined => {
  if (limit === undefined) return undefined
  const places = decimalPlacesOf(value)
  if (places <= limit) return undefined
  return reject("TooPrecise", `Expected at most ${limit} decimal place${limit === 1 ? "" : "s"}; this has ${places}`, {
    max: limit
  })
}

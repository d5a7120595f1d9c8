/** The rules of Money. An amount is read straight to its count of minor units, so nothing is ever rounded. */
import * as BigDecimal from "effect/BigDecimal"
import * as Predicate from "effect/Predicate"
import { provenMark, readDecimal } from "../../schema/numberText.js"
import type { DecimalOptions } from "../../schema/options.js"
import { clean, isMissing } from "../../schema/pastedText.js"
import { reject, Rejection, rejectMissing } from "../../schema/Rejection.js"
import type { CurrencyCode } from "./CurrencyCode.js"
import {
  admitUnits,
  assumedCurrency,
  type CurrencyOptions,
  placesOf,
  readCurrencyPart,
  rejectBareAmount,
  rejectHugeAmount,
  rejectLongPart,
  rejectParts
} from "./currencyPolicy.js"
import { type MoneyText, splitMoneyText } from "./moneyText.js"
import { encodeUnits, type MoneyEncoded } from "./moneyValue.js"
import { currencyOfText } from "./signCurrency.js"

/** The options of `Money`. */
export interface MoneyOptions extends CurrencyOptions, DecimalOptions {}

const PLAIN_AMOUNT = /^-?\d+(?:\.\d+)?$/
// The commonest spellings, in which a dot can only be the decimal mark. In `1.500` it might group thousands.
const DECIMAL_DOT = /^(?![1-9]\d{0,2}\.\d{3}$)\d+(?:\.\d+)?$|^[1-9]\d{0,2}(?:,\d{3})+\.\d+$/

const rejectExtraPlaces = (currency: CurrencyCode): Rejection =>
  reject("TooPrecise", `An amount in ${currency} has ${placesOf(currency) || "no"} decimal places`, {
    max: placesOf(currency)
  })

/** `digits` times ten to the `-scale`, in minor units. */
const toUnits = (negative: boolean, digits: string, scale: number, currency: CurrencyCode): bigint | Rejection => {
  const extra = scale - placesOf(currency)
  if (extra < -1000) return rejectHugeAmount()
  if (extra > 0 && /[1-9]/.test(digits.slice(-extra))) return rejectExtraPlaces(currency)
  const units = BigInt(extra > 0 ? digits.slice(0, -extra) : digits + "0".repeat(-extra))
  return negative ? -units : units
}

/** Reads digits with at most one dot, which is the decimal mark. A minus sign and commas are skipped. */
const unitsOfPlainText = (negative: boolean, text: string, currency: CurrencyCode): bigint | Rejection => {
  const dot = text.indexOf(".")
  const scale = dot < 0 ? 0 : text.length - dot - 1
  const missing = placesOf(currency) - scale
  if (missing < 0 && !text.endsWith("0")) return rejectExtraPlaces(currency)
  if (missing < 0 || text.length + missing > 15) return toUnits(negative, text.replace(/\D/g, ""), scale, currency)
  // Up to 15 digits are exact in a double, which is much quicker to build than a bigint from text.
  let units = 0
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48
    if (digit >= 0) units = units * 10 + digit
  }
  for (let place = 0; place < missing; place++) units *= 10
  return BigInt(negative ? 0 - units : units)
}

const unitsOfDecimal = ({ scale, value }: BigDecimal.BigDecimal, currency: CurrencyCode): bigint | Rejection =>
  toUnits(value < 0n, String(value < 0n ? -value : value), scale, currency)

const unitsOfNumber = (amount: number, currency: CurrencyCode): bigint | Rejection => {
  if (!Number.isFinite(amount)) return reject("OutOfRange", "Expected a finite amount")
  // From here up, doubles lie further apart than one minor unit, so two amounts share one number.
  const limit = 2 ** (53 - Math.ceil(placesOf(currency) * Math.log2(10)))
  return Math.abs(amount) >= limit
    ? reject("DigitsLost", "A number this large may have lost digits; give the amount as text")
    : unitsOfDecimal(BigDecimal.fromNumberUnsafe(amount), currency)
}

const unitsOfText = (text: MoneyText, currency: CurrencyCode, options: MoneyOptions): bigint | Rejection => {
  if (options.decimal !== "," && DECIMAL_DOT.test(text.digits)) {
    return unitsOfPlainText(text.negative, text.digits, currency)
  }
  const places = placesOf(currency)
  // Without minor units, `4,800` and `4.800` can only be thousands.
  const isGrouped = places === 0 && options.decimal === undefined && provenMark(text.digits) === "either"
  const decimal = readDecimal(isGrouped ? text.digits.replace(/\D/, "") : text.digits, options.decimal, places !== 3)
  if (decimal instanceof Rejection) return decimal
  const { exponent, fraction, whole } = decimal
  const scale = fraction.length - (exponent ?? 0)
  return exponent !== undefined && scale < places
    ? reject("DigitsLost", "A spreadsheet has rounded this amount and its digits are lost; export it in full")
    : toUnits(text.negative, whole + fraction, scale, currency)
}

const isNumeric = (amount: unknown): amount is number | bigint | BigDecimal.BigDecimal =>
  typeof amount === "number" ||
  typeof amount === "bigint" ||
  (BigDecimal.isBigDecimal(amount) && typeof amount.value === "bigint" && Number.isInteger(amount.scale))

const unitsOfNumeric = (amount: number | bigint | BigDecimal.BigDecimal, currency: CurrencyCode) =>
  typeof amount === "number"
    ? unitsOfNumber(amount, currency)
    : unitsOfDecimal(typeof amount === "bigint" ? BigDecimal.fromBigInt(amount) : amount, currency)

/** The encoded form must read back whatever the `decimal` option says, but `1.500` is no encoded amount of euros. */
const hasEncodedPlaces = (amount: string, currency: CurrencyCode | undefined): boolean =>
  currency === undefined || (amount.split(".")[1]?.length ?? 0) === placesOf(currency)

/** Without a currency only the amount's form can be judged, and `undefined` says that nothing is wrong with that. */
const readAmountPart = (
  amount: unknown,
  currency: CurrencyCode | undefined,
  options: MoneyOptions
): bigint | Rejection | undefined => {
  if (isMissing(amount)) return rejectMissing()
  if (typeof amount !== "string") {
    if (!isNumeric(amount)) return reject("InvalidType", "Expected an amount, as text or a number")
    return currency && unitsOfNumeric(amount, currency)
  }
  const tooLong = rejectLongPart(amount)
  if (tooLong !== undefined) return tooLong
  const cleaned = clean(amount)
  if (PLAIN_AMOUNT.test(cleaned) && (options.decimal !== "," || hasEncodedPlaces(cleaned, currency))) {
    return currency && unitsOfPlainText(cleaned.startsWith("-"), cleaned, currency)
  }
  const text = splitMoneyText(cleaned)
  if (text instanceof Rejection) return text
  if (currency === undefined) {
    const decimal = readDecimal(text.digits, options.decimal)
    return decimal instanceof Rejection ? decimal : undefined
  }
  const named = currencyOfText(text, { currency })
  return named instanceof Rejection ? named : unitsOfText(text, currency, options)
}

/** Makes the result of an amount that has passed: a Money, or its encoded form. */
type Make<A> = (units: bigint, currency: CurrencyCode) => A

const readParts = <A>(
  parts: { amount?: unknown; currency?: unknown },
  options: MoneyOptions,
  make: Make<A>
): A | Rejection => {
  const currency = readCurrencyPart(parts, "amount", options)
  const amount = readAmountPart(parts.amount, currency instanceof Rejection ? undefined : currency, options)
  const units = amount === undefined ? undefined : admitUnits(amount, options)
  return typeof units === "bigint" && typeof currency === "string"
    ? make(units, currency)
    : rejectParts("amount", units, currency)
}

const admitMoney = <A>(
  amount: bigint | Rejection,
  currency: CurrencyCode,
  options: MoneyOptions,
  make: Make<A>
): A | Rejection => {
  const units = admitUnits(amount, options)
  return units instanceof Rejection ? units : make(units, currency)
}

const readText = <A>(input: string, options: MoneyOptions, make: Make<A>): A | Rejection => {
  const text = splitMoneyText(input)
  if (text instanceof Rejection) return text
  const currency = currencyOfText(text, options)
  return currency instanceof Rejection
    ? currency
    : admitMoney(unitsOfText(text, currency, options), currency, options, make)
}

export const readMoney = <A>(input: unknown, options: MoneyOptions, make: Make<A>): A | Rejection => {
  if (typeof input === "string") return readText(input, options, make)
  if (isNumeric(input)) {
    const currency = assumedCurrency(options)
    return currency === undefined
      ? rejectBareAmount()
      : admitMoney(unitsOfNumeric(input, currency), currency, options, make)
  }
  return Predicate.isObject(input)
    ? readParts(input, options, make)
    : reject("InvalidType", "Expected an amount, as text or as { amount, currency }")
}

/** Reads straight to the encoded form. An amount that is written as it is encoded needs no arithmetic for that. */
export const encodedMoneyReader = (options: MoneyOptions): ((input: unknown) => MoneyEncoded | Rejection) => {
  const read = (input: unknown) => readMoney(input, options, encodeUnits)
  const currency = assumedCurrency(options)
  // With three places, the dot might group thousands.
  if (currency === undefined || options.decimal === "," || placesOf(currency) === 3) return read
  const sign = options.allowNegative === false ? "" : "(?:-(?=.*[1-9]))?"
  const fraction = placesOf(currency) === 0 ? "" : String.raw`\.\d{${placesOf(currency)}}`
  const encoded = new RegExp(String.raw`^${sign}(?:0|[1-9]\d{0,30})${fraction}$`)
  return (input) => (typeof input === "string" && encoded.test(input) ? { amount: input, currency } : read(input))
}

/** The options that Money and SmallUnitMoney share, and how they settle on a currency. */
import { flagOption, type OptionSpecs } from "../../schema/options.js"
import { isMissing } from "../../schema/pastedText.js"
import { MAX_TEXT_LENGTH, rejectLongText } from "../../schema/primitive.js"
import { addIssuesAt, reject, Rejection, rejectAll, rejectMissing } from "../../schema/Rejection.js"
import { rejectStrayPart } from "../../schema/strayPart.js"
import { type CountryCode, countryOption } from "../place/CountryCode.js"
import { COUNTRY_CURRENCIES } from "./countryCurrencies.js"
import { allowWithdrawnOption, type CurrencyCode, currencyOf, readCurrencyCode } from "./CurrencyCode.js"

/** The options that `Money` and `SmallUnitMoney` share. */
export interface CurrencyOptions {
  /** Accept only this currency, and use it for amounts that name none. It may be a withdrawn currency. */
  readonly currency?: CurrencyCode | undefined
  /**
   * Use this country's currency by default. With `"CA"`, both `5` and `$5` are Canadian dollars. Other currencies are
   * still accepted. In a model, `byCountry` can set this option from another field.
   */
  readonly country?: CountryCode | undefined
  /** Also accept withdrawn currencies whose minor unit is known, for old records. */
  readonly allowWithdrawn?: boolean | undefined
  /** Set this to `false` to refuse amounts below zero. */
  readonly allowNegative?: boolean | undefined
}

export const hasMinorUnits = (code: unknown): code is CurrencyCode =>
  typeof code === "string" && currencyOf(code)?.minorUnits !== undefined

/** The decimal places of a currency that has passed `admitCurrency`. */
export const placesOf = (code: CurrencyCode): number => currencyOf(code)!.minorUnits!

export const currencyOptions: OptionSpecs<CurrencyOptions> = {
  currency: {
    description: "Accept only this currency, and use it for amounts that name none",
    expected: "the ISO 4217 code of a currency with minor units",
    read: (given) => {
      const code = typeof given === "string" ? readCurrencyCode(given, true) : undefined
      return hasMinorUnits(code) ? code : undefined
    }
  },
  country: /* @__PURE__ */ countryOption("Use this country's currency for plain amounts and symbols such as $"),
  allowWithdrawn: allowWithdrawnOption,
  allowNegative: /* @__PURE__ */ flagOption("Accept amounts below zero; true by default")
}

/** The currency of an amount that names none. */
export const assumedCurrency = ({ country, currency }: CurrencyOptions): CurrencyCode | undefined =>
  currency ?? (country && COUNTRY_CURRENCIES[country])

export const rejectBareAmount = (): Rejection =>
  reject("Ambiguous", "This amount names no currency; give its code, or set the currency option", {
    option: "currency"
  })

export const rejectOtherCurrency = (expected: string, found: string): Rejection =>
  reject("Mismatch", `Expected an amount in ${expected}; this one is in ${found}`)

/** Reads a currency's code, and holds it against the options. */
export const admitCurrency = (text: string, options: CurrencyOptions): CurrencyCode | Rejection => {
  const { allowWithdrawn = false, currency } = options
  const code = readCurrencyCode(text, allowWithdrawn || currency !== undefined)
  if (code instanceof Rejection) return code
  if (currency !== undefined && code !== currency) return rejectOtherCurrency(currency, code)
  const { minorUnits, name } = currencyOf(code)!
  return minorUnits === undefined ? reject("NotAllowed", `${code} (${name}) has no defined minor unit`) : code
}

/** A part of the object form gets the guard that the whole has against long text. */
export const rejectLongPart = (part: unknown): Rejection | undefined =>
  typeof part === "string" && part.length > MAX_TEXT_LENGTH ? rejectLongText(MAX_TEXT_LENGTH, part.length) : undefined

/** Reads the `currency` of the object form. */
export const readCurrencyPart = (
  record: { readonly currency?: unknown },
  amountKey: string,
  options: CurrencyOptions
): CurrencyCode | Rejection => {
  const part = record.currency
  if (typeof part === "string" && part.length > MAX_TEXT_LENGTH) return rejectLongPart(part)!
  if (isMissing(part)) {
    const assumed = assumedCurrency(options)
    if (assumed === undefined) return rejectMissing()
    const agrees = (text: string) => (text.toUpperCase() === assumed ? true : currencyOf(text) && false)
    return (
      rejectStrayPart(record, { key: "currency", beside: amountKey, alias: /currency|ccy|^curr?$/i, agrees }) ?? assumed
    )
  }
  return typeof part === "string" ? admitCurrency(part, options) : reject("InvalidType", "Expected a currency code")
}

/** The issues of both parts of the object form, of which at least one has failed. */
export const rejectParts = (amountKey: string, amount: unknown, currency: unknown): Rejection => {
  const issues = amount instanceof Rejection ? addIssuesAt([], [amountKey], amount) : []
  return rejectAll(currency instanceof Rejection ? addIssuesAt(issues, ["currency"], currency) : issues)!
}

// Far past any real sum, and within the range in which `Intl` prints every digit.
const MAX_DIGITS = 200
const LIMIT = 10n ** BigInt(MAX_DIGITS)
const NEGATIVE_LIMIT = -LIMIT

/** Holds a count of minor units against the options. */
export const admitUnits = (units: bigint | Rejection, { allowNegative }: CurrencyOptions): bigint | Rejection => {
  if (typeof units !== "bigint") return units
  if (allowNegative === false && units < 0n)
    return reject("OutOfRange", "Expected an amount of zero or more", { min: 0 })
  return units < LIMIT && units > NEGATIVE_LIMIT ? units : rejectHugeAmount()
}

export const rejectHugeAmount = (): Rejection => reject("OutOfRange", `Expected at most ${MAX_DIGITS} digits`)

import * as Option from "effect/Option"
import { flagOption, type OptionSpec } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import type { CountryCode } from "../place/CountryCode.js"
import { letterAt, letterPairAt } from "../text/characters.js"
import { COUNTRY_CURRENCIES } from "./countryCurrencies.js"
import { CURRENCIES } from "./currencies.js"
import { SYMBOLS } from "./currencySymbols.js"
import { WITHDRAWN_CURRENCIES } from "./withdrawnCurrencies.js"

/**
 * An ISO 4217 code, current or withdrawn. The type is a union of literals, so you can write `"EUR"` without decoding
 * it.
 */
export type CurrencyCode = keyof typeof CURRENCIES | keyof typeof WITHDRAWN_CURRENCIES

/** The options of {@link CurrencyCode}. */
export interface CurrencyCodeOptions {
  /** Also accept codes that ISO has withdrawn, such as `DEM`, for old records. */
  readonly allowWithdrawn?: boolean | undefined
}

/** The functions of {@link CurrencyCode}. */
export interface CurrencyCodeFacts {
  /** Every current code, in alphabetical order. */
  readonly all: ReadonlyArray<CurrencyCode>
  /** The English name in ISO 4217, such as `Pound Sterling`. */
  readonly name: (self: CurrencyCode) => string
  /** The usual symbol, such as `£`. If no symbol is known, it returns the code. */
  readonly symbol: (self: CurrencyCode) => string
  /** The number of decimal places. It is `None` for metals and units of account, such as `XAU`. */
  readonly minorUnits: (self: CurrencyCode) => Option.Option<number>
  /** The three digits of the numeric code. */
  readonly numericCode: (self: CurrencyCode) => Option.Option<string>
  /** Whether ISO has withdrawn the code. */
  readonly isWithdrawn: (self: CurrencyCode) => boolean
  /** Finds the currency that a country uses. */
  readonly fromCountry: (country: CountryCode) => Option.Option<CurrencyCode>
}

export interface Currency {
  readonly code: CurrencyCode
  readonly numericCode: string | undefined
  readonly minorUnits: number | undefined
  readonly name: string
  readonly isWithdrawn: boolean
}

/** Three letters of either case as one number. Anything else is negative. */
const indexOf = (text: string): number => (text.length === 3 ? letterPairAt(text, 0) * 26 + letterAt(text, 2) : -1)

const indexCurrencies = (): ReadonlyArray<Currency | undefined> => {
  const byIndex = Array<Currency | undefined>(26 ** 3).fill(undefined)
  for (const table of [CURRENCIES, WITHDRAWN_CURRENCIES]) {
    for (const [code, row] of Object.entries(table)) {
      const [numericCode, places, name = ""] = row.split("|")
      byIndex[indexOf(code)] = {
        code: code as CurrencyCode,
        numericCode: numericCode || undefined,
        minorUnits: places ? Number(places) : undefined,
        name,
        isWithdrawn: table === WITHDRAWN_CURRENCIES
      }
    }
  }
  return byIndex
}

let currencies: ReadonlyArray<Currency | undefined> | undefined

const currencyAt = (index: number): Currency | undefined => (currencies ??= indexCurrencies())[index]

/** The currency of a code in capitals. */
export const currencyOf = (code: string): Currency | undefined => {
  const index = indexOf(code)
  const currency = index < 0 ? undefined : currencyAt(index)
  return currency?.code === code ? currency : undefined
}

const readPasted = (text: string, allowWithdrawn: boolean): CurrencyCode | Rejection => {
  const cleaned = clean(text)
  return indexOf(cleaned) < 0
    ? reject("InvalidFormat", "Expected a currency code of three letters, such as EUR or USD")
    : readCurrencyCode(cleaned, allowWithdrawn)
}

const rejectUnknown = (index: number): Rejection => {
  const code = String.fromCharCode(65 + Math.floor(index / 676), 65 + (Math.floor(index / 26) % 26), 65 + (index % 26))
  return reject("Unknown", `${code} is not an ISO 4217 currency code`)
}

const rejectWithdrawn = ({ code, name }: Currency): Rejection =>
  reject("NotAllowed", `${code} (${name}) is withdrawn; set allowWithdrawn to read old records`)

/** A code from any spelling of it. */
export const readCurrencyCode = (text: string, allowWithdrawn: boolean): CurrencyCode | Rejection => {
  const index = indexOf(text)
  if (index < 0) return readPasted(text, allowWithdrawn)
  const currency = currencyAt(index)
  if (currency === undefined) return rejectUnknown(index)
  return currency.isWithdrawn && !allowWithdrawn ? rejectWithdrawn(currency) : currency.code
}

export const symbolOf = (code: CurrencyCode): string => SYMBOLS[code]?.split(" ", 1)[0] ?? code

export const allowWithdrawnOption: OptionSpec<boolean> = /* @__PURE__ */ flagOption("Also accept withdrawn currencies")

/**
 * The ISO 4217 code of a currency. It reads three letters in either case.
 *
 * The error codes are `InvalidFormat` (not three letters), `Unknown` and `NotAllowed` (a withdrawn code).
 *
 * ```ts
 * import { Option } from "effect"
 * import { CurrencyCode } from "effect-primitives"
 *
 * CurrencyCode.parseUnsafe("kwd") // => "KWD"
 * CurrencyCode.minorUnits("KWD") // => Option.some(3)
 * CurrencyCode.with({ allowWithdrawn: true }).parseUnsafe("DEM") // => "DEM"
 * ```
 */
export const CurrencyCode: Primitive<CurrencyCode, string, CurrencyCodeOptions, CurrencyCodeFacts> = textPrimitive({
  name: "CurrencyCode",
  description: "A currency, as its ISO 4217 code",
  examples: ["EUR", "USD", "JPY"],
  options: { allowWithdrawn: allowWithdrawnOption },
  reader:
    ({ allowWithdrawn = false }) =>
    (text) =>
      readCurrencyCode(text, allowWithdrawn),
  isCanonical: (text) => currencyOf(text) !== undefined,
  facts: () => ({
    all: Object.freeze(Object.keys(CURRENCIES) as Array<CurrencyCode>),
    name: (self) => currencyOf(self)!.name,
    symbol: symbolOf,
    minorUnits: (self) => Option.fromUndefinedOr(currencyOf(self)!.minorUnits),
    numericCode: (self) => Option.fromUndefinedOr(currencyOf(self)!.numericCode),
    isWithdrawn: (self) => currencyOf(self)!.isWithdrawn,
    fromCountry: (country) => Option.fromUndefinedOr(COUNTRY_CURRENCIES[country])
  })
})

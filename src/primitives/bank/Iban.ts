import type { Brand } from "effect/Brand"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type CountryCode, countryInSentence, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { inGroupsOfFour, maskAllButLastFour } from "../text/display.js"
import { ibanCountryOf } from "./ibanLayouts.js"
import { readIban } from "./ibanRules.js"

/** An International Bank Account Number (ISO 13616), in upper case and without spaces. */
export type Iban = string & Brand<"Iban">

/** The functions of {@link Iban}. */
export interface IbanFacts {
  /** The country that the first two letters name. */
  readonly country: (self: Iban) => CountryCode
  /** The third and fourth characters. */
  readonly checkDigits: (self: Iban) => string
  /** The domestic part, after the check digits. */
  readonly bban: (self: Iban) => string
  /** Writes the IBAN in groups of four, as it is printed on paper. */
  readonly format: (self: Iban) => string
  /** Hides all but the last four characters behind stars. */
  readonly mask: (self: Iban) => string
}

export const ibanReader = ({ country }: CountryOptions): ((text: string) => string | Rejection) => {
  if (country === undefined) return readIban
  const prefix = ibanCountryOf(country)
  return (text) => {
    const iban = readIban(text)
    if (typeof iban !== "string" || iban.startsWith(prefix)) return iban
    const found = countryInSentence(iban.slice(0, 2) as CountryCode)
    return reject("Mismatch", `Expected an IBAN from ${countryInSentence(country)}; this one is from ${found}`)
  }
}

/**
 * An IBAN of one of the 89 countries in the SWIFT registry. Its length, layout and check digits are checked, but not the
 * national check digits inside the account part. The text may start with the word `IBAN`, and may have spaces, hyphens or
 * dots between its groups.
 *
 * The option `country` accepts only that country's IBANs. A territory accepts those of the country that the registry
 * lists it under, so Jersey accepts `GB`.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `InvalidChecksum`, `Unknown` (the country has no IBANs),
 * `Mismatch` (another country) and `DigitsLost`.
 *
 * ```ts
 * import { Iban } from "effect-primitives"
 *
 * const iban = Iban.parseUnsafe("de89370400440532013000")
 * Iban.format(iban) // => "DE89 3704 0044 0532 0130 00"
 * Iban.with({ country: "FR" }).parse(iban)._tag // => "Failure"
 * ```
 */
export const Iban: Primitive<Iban, string, CountryOptions, IbanFacts> = textPrimitive({
  name: "Iban",
  description: "An International Bank Account Number",
  examples: ["DE89370400440532013000", "GB29NWBK60161331926819", "FR1420041010050500013M02606"],
  secret: true,
  options: { country: countryOption("Accept only IBANs of this country") },
  reader: ibanReader,
  facts: () => ({
    country: (self) => self.slice(0, 2) as CountryCode,
    checkDigits: (self) => self.slice(2, 4),
    bban: (self) => self.slice(4),
    format: inGroupsOfFour,
    mask: maskAllButLastFour
  })
})

import type { Brand } from "effect/Brand"
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type CountryCode, countryInSentence, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { rejectChecksum, withoutSeparators } from "../text/fixedCode.js"
import { RESPELLINGS, VAT_FORMATS } from "./vatFormats.js"

/** A VAT number with its country's prefix, in upper case and without separators. */
export type VatNumber = string & Brand<"VatNumber">

/** What {@link VatNumber} can tell about a number. */
export interface VatNumberFacts {
  /** The country that has issued it: `GR` for the prefix `EL`, and `GB` for Northern Ireland's `XI`. */
  readonly country: (self: VatNumber) => CountryCode
  /** The first two letters. */
  readonly prefix: (self: VatNumber) => string
  /** What follows the prefix. */
  readonly nationalNumber: (self: VatNumber) => string
}

// Monaco and the Isle of Man use their neighbours' numbers.
const PREFIXES: Readonly<Record<string, string>> = { GR: "EL", IM: "GB", MC: "FR" }

export const vatPrefixOf = (country: string): string => PREFIXES[country] ?? country

const countryOf = (prefix: string) => (prefix === "EL" ? "GR" : prefix === "XI" ? "GB" : prefix) as CountryCode

const readNational = (prefix: string, given: string): string | Rejection => {
  const [pattern, shape, passes] = VAT_FORMATS[prefix]!
  const number = RESPELLINGS[prefix]?.(given) ?? given
  if (!pattern.test(number)) return reject("InvalidFormat", `After ${prefix}, a VAT number has ${shape}`)
  if (/^U?0+$/.test(number)) return reject("NotAllowed", "A VAT number is not all zeros")
  return passes(number) ? prefix + number : rejectChecksum("VAT number")
}

const vatReader = ({ country }: CountryOptions) => {
  const expected = country && vatPrefixOf(country)
  return (input: string): string | Rejection => {
    const text = withoutSeparators(input).replace(/^([A-Z]{2}):/, "$1")
    const written = text.startsWith("GR") ? "EL" : text.slice(0, 2)
    if (Object.hasOwn(VAT_FORMATS, written)) {
      if (expected === undefined || countryOf(written) === countryOf(expected))
        return readNational(written, text.slice(2))
      const found = countryInSentence(countryOf(written))
      return reject("Mismatch", `Expected a VAT number from ${countryInSentence(country!)}; this one is from ${found}`)
    }
    const lost = rejectLostDigits(clean(input))
    if (lost !== undefined) return lost
    if (expected !== undefined) {
      return Object.hasOwn(VAT_FORMATS, expected)
        ? readNational(expected, text)
        : reject("NotAllowed", `The VAT numbers of ${countryInSentence(country!)} are not known`)
    }
    if (/^[A-Z]{2}\d/.test(text)) return reject("Unknown", `${written} is not the prefix of a known VAT number`)
    return /^[A-Z]?\d{2}[A-Z\d]*$/.test(text)
      ? reject("Ambiguous", "This VAT number has no prefix such as DE; add it, or set the country option", {
          option: "country"
        })
      : reject("InvalidFormat", "A VAT number starts with its country's two letters")
  }
}

/**
 * A VAT number of the EU, the United Kingdom, Switzerland or Norway, checked by its country's layout and check digits.
 * Whether it is registered is not looked up.
 *
 * ```ts
 * import { VatNumber } from "effect-primitives"
 *
 * VatNumber.parseUnsafe("be 0428.759.497") // => "BE0428759497"
 * VatNumber.with({ country: "DE" }).parseUnsafe("136 695 976") // => "DE136695976"
 * ```
 */
export const VatNumber: Primitive<VatNumber, string, CountryOptions, VatNumberFacts> = textPrimitive({
  name: "VatNumber",
  description: "A European VAT number, with its country's prefix",
  examples: ["DE136695976", "NL004495445B01", "CHE107787577MWST"],
  options: { country: countryOption("Accept only this country's numbers, with or without the prefix") },
  reader: vatReader,
  facts: () => ({
    country: (self) => countryOf(self.slice(0, 2)),
    prefix: (self) => self.slice(0, 2),
    nationalNumber: (self) => self.slice(2)
  })
})

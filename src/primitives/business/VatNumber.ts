import type { Brand } from "effect/Brand"
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type CountryCode, countryInSentence, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { rejectChecksum, withoutSeparators } from "../text/fixedCode.js"
import { RESPELLINGS, VAT_FORMATS } from "./vatFormats.js"

/** A VAT number with its country's prefix, in upper case and without separators. */
export type VatNumber = string & Brand<"VatNumber">

/** The functions of {@link VatNumber}. */
export interface VatNumberFacts {
  /** The country that has issued it: `GR` for the prefix `EL`, and `GB` for Northern Ireland's `XI`. */
  readonly country: (self: VatNumber) => CountryCode
  /** The first two letters. */
  readonly prefix: (self: VatNumber) => string
  /** The part after the prefix. */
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
  if (/^U?0+$/.test(number)) return reject("NotAllowed", "A VAT number cannot be all zeros")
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
        : reject("NotAllowed", `The VAT numbers of ${countryInSentence(country!)} are not supported`)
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
 * A VAT number of the EU, the United Kingdom, Switzerland or Norway. Its layout and check digits are checked, but not
 * whether it is registered. With the option `country`, the input may leave out the prefix.
 *
 * Each business gets one spelling. A Swiss value always ends in `MWST`, and a Norwegian one in `MVA`. The older,
 * shorter numbers of Belgium, Greece and the Netherlands get their leading zeros.
 *
 * The error codes are `InvalidFormat`, `InvalidChecksum`, `Ambiguous` (no prefix and no `country`), `Unknown` (the
 * prefix), `Mismatch` (another country), `NotAllowed` (all zeros, or a `country` that is not supported) and
 * `DigitsLost`.
 *
 * ```ts
 * import { VatNumber } from "effect-primitives"
 *
 * VatNumber.parseUnsafe("be 0428.759.497") // => "BE0428759497"
 * VatNumber.parseUnsafe("CHE-107.787.577 IVA") // => "CHE107787577MWST"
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

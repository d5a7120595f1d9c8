import type { Brand } from "effect/Brand"
import { clean, upperCase } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { CountryCode, countryInSentence, countryOption, type CountryOptions } from "./CountryCode.js"
import { codesNamed, subdivisionsOf } from "./subdivisionIndex.js"

/** The ISO 3166-2 code of a state, province or other part of a country, such as `US-CA`. */
export type SubdivisionCode = string & Brand<"SubdivisionCode">

/** The functions of {@link SubdivisionCode}. */
export interface SubdivisionCodeFacts {
  /** The country that it is part of. */
  readonly country: (self: SubdivisionCode) => CountryCode
  /** The part after the hyphen. */
  readonly shortCode: (self: SubdivisionCode) => string
  /** The name that ISO gives, which is in the country's own language. */
  readonly name: (self: SubdivisionCode) => string
  /** Lists the codes of a country's subdivisions at every level, in alphabetical order. */
  readonly allOf: (country: CountryCode) => ReadonlyArray<SubdivisionCode>
}

const FULL_CODE = /^([A-Z]{2})(?: ?- ?|_)([A-Z\d]{1,3})$/

const rejectUnknown = (country: CountryCode): Rejection =>
  reject("Unknown", `Expected the name or code of a state, province or region of ${countryInSentence(country)}`)

const readSubdivision = (input: string, expected: CountryCode | undefined): string | Rejection => {
  const text = upperCase(clean(input))
  const [, country, short] = FULL_CODE.exec(text) ?? []
  const isCode = CountryCode.is(country) && subdivisionsOf(country).has(`${country}-${short}`)
  if (isCode && (expected === undefined || country === expected)) return `${country}-${short}`
  if (expected === undefined) {
    if (CountryCode.is(country)) return rejectUnknown(country)
    if (country !== undefined) return reject("Unknown", `${country} is not the code of a country`)
    return reject("Ambiguous", "Expected a code with its country, such as US-CA; or set the country option", {
      option: "country"
    })
  }
  if (subdivisionsOf(expected).has(`${expected}-${text}`)) return `${expected}-${text}`
  const [code, ...others] = codesNamed(expected, text)
  if (others.length > 0) return reject("Ambiguous", `This name fits ${[code, ...others].join(" and ")}; give the code`)
  if (code !== undefined || !isCode) return code ?? rejectUnknown(expected)
  return reject(
    "Mismatch",
    `Expected a part of ${countryInSentence(expected)}; this is in ${countryInSentence(country)}`
  )
}

/**
 * The ISO 3166-2 code of a state, a province or another part of a country. With the option `country`, it also reads the
 * short code, such as `NY`, and the local or English name.
 *
 * The error codes are `Unknown`, `Mismatch` (another country) and `Ambiguous` (no country is given, or two subdivisions
 * share the name).
 *
 * ```ts
 * import { SubdivisionCode } from "effect-primitives"
 *
 * SubdivisionCode.parseUnsafe("us-ca") // => "US-CA"
 * SubdivisionCode.with({ country: "DE" }).parseUnsafe("Bavaria") // => "DE-BY"
 * ```
 */
export const SubdivisionCode: Primitive<SubdivisionCode, string, CountryOptions, SubdivisionCodeFacts> = textPrimitive({
  name: "SubdivisionCode",
  description: "A state, province or other part of a country, as its ISO 3166-2 code",
  examples: ["US-CA", "DE-BY", "AU-NSW"],
  options: { country: countryOption("Accept only this country's subdivisions, and read their short codes and names") },
  reader:
    ({ country }) =>
    (text) =>
      readSubdivision(text, country),
  facts: () => ({
    country: (self) => self.slice(0, 2) as CountryCode,
    shortCode: (self) => self.slice(3),
    name: (self) => subdivisionsOf(self.slice(0, 2)).get(self)![0]!,
    allOf: (country) => [...subdivisionsOf(country).keys()] as Array<SubdivisionCode>
  })
})

import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { type CountryCode, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { maskAllButLastFour } from "../text/display.js"
import { type DocumentKind, documentReader, inTemplate } from "./documentNumber.js"
import { PASSPORT_LAYOUTS } from "./passportLayouts.js"

/** A passport number, in upper case and without separators. */
export type Passport = string & Brand<"Passport">

/**
 * The functions of {@link Passport}. A number does not show its country, so all but `mask` use the option `country`.
 */
export interface PassportFacts {
  /** The `country` option of this type. */
  readonly issuingCountry: Option.Option<CountryCode>
  /**
   * The kind of passport, judged by its first letter. It is `regular`, `diplomatic` or `other` if `country` is AU, and
   * `C-series` for a German number that starts with C. Otherwise it is `None`.
   */
  readonly passportType: (self: Passport) => Option.Option<"regular" | "diplomatic" | "C-series" | "other">
  /**
   * Writes the number in groups if `country` is CA (`AB 123456`), GB (`533 380 006`) or RU (`75 1234567`). Otherwise it
   * returns the number unchanged.
   */
  readonly format: (self: Passport) => string
  /** Hides all but the last four characters behind stars. */
  readonly mask: (self: Passport) => string
}

const PASSPORT: DocumentKind = {
  noun: "passport number",
  layouts: PASSPORT_LAYOUTS,
  generalLayout: "6-12c",
  characters: /^[A-Z]*\d[A-Z\d]*$/,
  charactersInWords: "only the letters A to Z and digits, with at least one digit",
  separators: /[ -]/g
}

// These groups and the types below are from Validated.Primitives (December 2025). The further grouping for RU and
// Australia's R series rest on general knowledge.
const TEMPLATES: { readonly [Country in CountryCode]?: ReadonlyArray<string> } = {
  CA: ["## ######"],
  GB: ["### ### ###"],
  RU: ["## #######", "#### ######"]
}

const passportType = (number: string, country: CountryCode | undefined): ReturnType<PassportFacts["passportType"]> => {
  if (country === "DE" && number.startsWith("C")) return Option.some("C-series")
  if (country !== "AU") return Option.none()
  return Option.some(/^[NPR]/.test(number) ? "regular" : number.startsWith("D") ? "diplomatic" : "other")
}

/**
 * A passport number. It has the letters A to Z in either case, and at least one digit. Spaces and hyphens are removed.
 *
 * With the option `country`, it must fit one of that country's layouts. Layouts are known for AT, AU, BE, BG, BR, CA,
 * CH, CN, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IN, IT, JP, KR, LT, LU, LV, MT, MX, NL, NO, NZ, PL, PT,
 * RO, RU, SE, SG, SI, SK, TW, UA, US and ZA. With any other country, or none, it has 6 to 12 letters and digits.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `NotAllowed` (all zeros) and `DigitsLost`.
 *
 * ```ts
 * import { Passport } from "effect-primitives"
 *
 * const passport = Passport.with({ country: "US" }).parseUnsafe("a1234 5678")
 * passport // => "A12345678"
 * Passport.mask(passport) // => "*****5678"
 * ```
 */
export const Passport: Primitive<Passport, string, CountryOptions, PassportFacts> = textPrimitive({
  name: "Passport",
  description: "A passport number",
  examples: ["A12345678", "C01X00T47"],
  secret: true,
  options: { country: countryOption("The issuing country") },
  reader: ({ country }) => documentReader(PASSPORT, country),
  facts: ({ country }) => ({
    issuingCountry: Option.fromUndefinedOr(country),
    passportType: (self) => passportType(self, country),
    format: (self) => inTemplate(self, country && TEMPLATES[country]),
    mask: maskAllButLastFour
  })
})

import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { type CountryCode, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { maskAllButLastFour } from "../text/display.js"
import { type DocumentKind, documentReader, inTemplate } from "./documentNumber.js"
import { LICENSE_LAYOUTS } from "./licenseLayouts.js"

/** A driving licence number, in upper case and without separators. */
export type DrivingLicenseNumber = string & Brand<"DrivingLicenseNumber">

/**
 * The functions of {@link DrivingLicenseNumber}. A number does not show its country, so all but `mask` use the option
 * `country`.
 */
export interface DrivingLicenseNumberFacts {
  /** The `country` option of this type. */
  readonly issuingCountry: Option.Option<CountryCode>
  /** Writes the number in groups if `country` is ES, GB, IN or PL. Otherwise it returns the number unchanged. */
  readonly format: (self: DrivingLicenseNumber) => string
  /** Hides all but the last four characters behind stars. */
  readonly mask: (self: DrivingLicenseNumber) => string
}

const LICENSE: DocumentKind = {
  noun: "driving licence number",
  layouts: LICENSE_LAYOUTS,
  generalLayout: "4-20c",
  // Washington and Manitoba pad a short name with stars, in twelve characters. Washington's WDL numbers may lack a digit.
  characters: /^(?:[A-Z]*\d[A-Z\d]*|(?=.{12}$)[A-Z][A-Z*]{6}\d[A-Z\d*]{4}|WDL[A-Z]{9})$/,
  charactersInWords: "only the letters A to Z and digits, with at least one digit",
  separators: /[ ./-]/g
}

let widestReaders: ReadonlyArray<(text: string) => unknown> | undefined

/** Only the US has numbers that lie outside the general layout. */
const isCanonical = (text: string): boolean =>
  (widestReaders ??= [documentReader(LICENSE, undefined), documentReader(LICENSE, "US")]).some(
    (read) => read(text) === text
  )

// From Validated.Primitives (December 2025). The further groupings for GB and PL rest on general knowledge.
const TEMPLATES: { readonly [Country in CountryCode]?: ReadonlyArray<string> } = {
  ES: ["########-#"],
  GB: ["##### ###### #####", "##### ###### ##### ##"],
  PL: ["#####/##/####", "##### ########", "#####/##/#######"]
}

/**
 * A driving licence number. It has the letters A to Z in either case, and at least one digit. Spaces, hyphens, dots and
 * slashes are removed. The number does not show which vehicles its holder may drive.
 *
 * With the option `country`, it must fit one of that country's layouts. Layouts are known for AT, AU, BE, BR, CA, CH,
 * CN, CZ, DE, DK, ES, FI, FR, GB, HU, IE, IN, IT, JP, KR, MX, NL, NO, NZ, PL, PT, RU, SE, SG, US and ZA. With any other
 * country, or none, it has 4 to 20 letters and digits.
 *
 * - For AU, CA, MX and US, only the length is checked, because each state or province has its own layout.
 * - GB accepts 16 characters, 18 with the issue number, or Northern Ireland's 8 digits.
 * - Washington and Manitoba pad a short name with stars, which are kept. Washington's `WDL` numbers need no digit.
 * - Old US numbers of one to three digits, and New York's numbers of eight letters, need `{ country: "US" }`.
 * - German paper licences have local layouts, so read them without a country.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `NotAllowed` (all zeros) and `DigitsLost`.
 *
 * ```ts
 * import { DrivingLicenseNumber } from "effect-primitives"
 *
 * const British = DrivingLicenseNumber.with({ country: "GB" })
 * British.format(British.parseUnsafe("fox99753116sm9ij")) // => "FOX99 753116 SM9IJ"
 * ```
 */
export const DrivingLicenseNumber: Primitive<DrivingLicenseNumber, string, CountryOptions, DrivingLicenseNumberFacts> =
  textPrimitive({
    name: "DrivingLicenseNumber",
    description: "A driving licence number",
    examples: ["FOX99753116SM9IJ", "D1234567"],
    secret: true,
    options: { country: countryOption("The issuing country") },
    reader: ({ country }) => documentReader(LICENSE, country),
    isCanonical,
    facts: ({ country }) => ({
      issuingCountry: Option.fromUndefinedOr(country),
      format: (self) =>
        country === "IN" ? self.replace(/^.{4}(?=.)/, "$&-") : inTemplate(self, country && TEMPLATES[country]),
      mask: maskAllButLastFour
    })
  })

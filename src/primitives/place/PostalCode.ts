import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { type CountryCode, countryOption, type CountryOptions } from "./CountryCode.js"
import { POSTAL_FORMATS } from "./postalFormats.js"
import { postalReader, readAnyPostalCode } from "./postalReader.js"

/** A postal code in upper case. It has the national spacing if it was decoded with a country. */
export type PostalCode = string & Brand<"PostalCode">

/** The functions of {@link PostalCode}. */
export interface PostalCodeFacts {
  /** Gives a sample code of the country, for a form's placeholder. It is `None` if no format is known. */
  readonly example: (country: CountryCode) => Option.Option<PostalCode>
  /** Whether the country's addresses need a postal code. */
  readonly isRequiredIn: (country: CountryCode) => boolean
}

// The `require` field of Google's address data (CC BY 4.0), as of 2024-09-04. These countries have a `Z` in it.
const REQUIRED_IN: ReadonlySet<string> = new Set(
  (
    "AS AT AU AX BE BL BR CA CH CN CZ DE DK EE ES FI FK FM FR GB GF GG GL GP GR GS GU HU IM IN IO IT JE JP KR LI LT LU " +
    "LV MF MH MP MQ MX MY NC NL NO NZ PF PL PM PN PR PT PW RE RO RU SE SG SH SJ SK SM TC TR TW UA US VI WF YT ZA"
  ).split(" ")
)

/**
 * A postal code. Only its shape is checked, not whether it is in use.
 *
 * With the option `country`, it must fit that country's format, and it gets the national spacing:
 *
 * - The gap in a code may be a space, a hyphen or nothing, but it must be in the right place. `00-950` is not a German
 *   code.
 * - The country's own prefix or label is removed. This may be its code (`LT-04340`), an old prefix (`D-`, `H-`), `〒` or
 *   `CEP`.
 * - Latvia (`LV-1050`), Anguilla (`AI-2640`) and El Salvador (`CP 1101`) keep their prefix, which is added if it is
 *   missing.
 * - A lost leading zero is never put back. The message mentions it if one or two zeros would repair the code, and if
 *   the country is known to have codes that start with zero.
 *
 * If there is no country, or its format is not known, a code has 2 to 10 letters and digits, with single spaces or
 * hyphens between them. It needs a digit, unless it has the shape of Bermuda's `HM GX`. It keeps its spacing, so
 * compare codes only after you have decoded them with a country.
 *
 * The error codes are `InvalidLength` (too few or too many digits, or a lost zero), `InvalidFormat` (any other fault)
 * and `DigitsLost` (a spreadsheet's `2.1394E+7`). With a country, the message shows a sample code.
 *
 * ```ts
 * import { PostalCode } from "effect-primitives"
 *
 * PostalCode.with({ country: "CA" }).parseUnsafe("h2x1y4") // => "H2X 1Y4"
 * PostalCode.with({ country: "DE" }).parse("4109")._tag // => "Failure"
 * ```
 */
export const PostalCode: Primitive<PostalCode, string, CountryOptions, PostalCodeFacts> = textPrimitive({
  name: "PostalCode",
  description: "A postal code",
  examples: ["02138", "SW1A 1AA", "530-0001"],
  options: { country: countryOption("The country whose format and spacing apply") },
  reader: ({ country }) => (country === undefined ? readAnyPostalCode : postalReader(country)),
  facts: () => ({
    example: (country) => Option.fromUndefinedOr(POSTAL_FORMATS[country]?.[1] as PostalCode | undefined),
    isRequiredIn: (country) => REQUIRED_IN.has(country)
  })
})

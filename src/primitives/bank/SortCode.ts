import type { Brand } from "effect/Brand"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { readDigitGroups, rejectDigitCount } from "../card/digitGroups.js"
import { type CountryCode, countryInSentence, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { SORT_CODE_COUNTRIES } from "./clearingSystems.js"

/** The six digits that name a bank's branch in the United Kingdom or Ireland. */
export type SortCode = string & Brand<"SortCode">

/** The functions of {@link SortCode}. */
export interface SortCodeFacts {
  /** Writes the code in three pairs, as in `60-16-13`. */
  readonly format: (self: SortCode) => string
}

const SUBJECT = "A sort code"

const readSortCode = (text: string): string | Rejection => {
  const digits = readDigitGroups(text, SUBJECT)
  if (typeof digits !== "string") return digits
  if (digits.length !== 6) return rejectDigitCount(SUBJECT, "6", digits)
  // Other hyphens suggest another kind of number, such as a date or an Australian BSB.
  return digits === text || /^[\d ]+$|^\d\d[ -]+\d\d[ -]+\d\d$/.test(clean(text))
    ? digits
    : reject("InvalidFormat", "A sort code is written in three pairs, such as 60-16-13")
}

/** Why no sort code can be right in a country, if that is so. */
export const sortCodeMisuse = (country: CountryCode): { code: "NotAllowed"; message: string } | undefined =>
  SORT_CODE_COUNTRIES.includes(country)
    ? undefined
    : { code: "NotAllowed", message: `Sort codes are not used in ${countryInSentence(country)}` }

/**
 * A British or Irish sort code. It has 6 digits and no check digit. If it has hyphens, they must make three pairs.
 *
 * The error codes are `InvalidFormat` and `InvalidLength`. If the option `country` names a country other than GB, IE, GG,
 * GI, IM or JE, every code is `NotAllowed`.
 *
 * ```ts
 * import { SortCode } from "effect-primitives"
 *
 * SortCode.format(SortCode.parseUnsafe("60 16 13")) // => "60-16-13"
 * ```
 */
export const SortCode: Primitive<SortCode, string, CountryOptions, SortCodeFacts> = textPrimitive({
  name: "SortCode",
  description: "The sort code of a British or Irish bank's branch",
  examples: ["601613", "040004"],
  options: { country: countryOption("Refuse every code if this country has no sort codes") },
  reader: ({ country }) => {
    const misuse = country && sortCodeMisuse(country)
    return misuse === undefined ? readSortCode : () => reject(misuse.code, misuse.message)
  },
  facts: () => ({ format: (self) => `${self.slice(0, 2)}-${self.slice(2, 4)}-${self.slice(4)}` })
})

import { type NoOptions, type OptionSpec, valueOption } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { letterPairAt } from "../text/characters.js"
import { COUNTRIES, STATE_FORMS } from "./countries.js"

/**
 * An ISO 3166-1 alpha-2 code, or `XK` for Kosovo. The type is a union of literals, so you can write `"DE"` without
 * decoding it.
 */
// oxfmt-ignore
export type CountryCode =
  | "AD" | "AE" | "AF" | "AG" | "AI" | "AL" | "AM" | "AO" | "AQ" | "AR" | "AS" | "AT" | "AU" | "AW" | "AX" | "AZ"
  | "BA" | "BB" | "BD" | "BE" | "BF" | "BG" | "BH" | "BI" | "BJ" | "BL" | "BM" | "BN" | "BO" | "BQ" | "BR" | "BS"
  | "BT" | "BV" | "BW" | "BY" | "BZ" | "CA" | "CC" | "CD" | "CF" | "CG" | "CH" | "CI" | "CK" | "CL" | "CM" | "CN"
  | "CO" | "CR" | "CU" | "CV" | "CW" | "CX" | "CY" | "CZ" | "DE" | "DJ" | "DK" | "DM" | "DO" | "DZ" | "EC" | "EE"
  | "EG" | "EH" | "ER" | "ES" | "ET" | "FI" | "FJ" | "FK" | "FM" | "FO" | "FR" | "GA" | "GB" | "GD" | "GE" | "GF"
  | "GG" | "GH" | "GI" | "GL" | "GM" | "GN" | "GP" | "GQ" | "GR" | "GS" | "GT" | "GU" | "GW" | "GY" | "HK" | "HM"
  | "HN" | "HR" | "HT" | "HU" | "ID" | "IE" | "IL" | "IM" | "IN" | "IO" | "IQ" | "IR" | "IS" | "IT" | "JE" | "JM"
  | "JO" | "JP" | "KE" | "KG" | "KH" | "KI" | "KM" | "KN" | "KP" | "KR" | "KW" | "KY" | "KZ" | "LA" | "LB" | "LC"
  | "LI" | "LK" | "LR" | "LS" | "LT" | "LU" | "LV" | "LY" | "MA" | "MC" | "MD" | "ME" | "MF" | "MG" | "MH" | "MK"
  | "ML" | "MM" | "MN" | "MO" | "MP" | "MQ" | "MR" | "MS" | "MT" | "MU" | "MV" | "MW" | "MX" | "MY" | "MZ" | "NA"
  | "NC" | "NE" | "NF" | "NG" | "NI" | "NL" | "NO" | "NP" | "NR" | "NU" | "NZ" | "OM" | "PA" | "PE" | "PF" | "PG"
  | "PH" | "PK" | "PL" | "PM" | "PN" | "PR" | "PS" | "PT" | "PW" | "PY" | "QA" | "RE" | "RO" | "RS" | "RU" | "RW"
  | "SA" | "SB" | "SC" | "SD" | "SE" | "SG" | "SH" | "SI" | "SJ" | "SK" | "SL" | "SM" | "SN" | "SO" | "SR" | "SS"
  | "ST" | "SV" | "SX" | "SY" | "SZ" | "TC" | "TD" | "TF" | "TG" | "TH" | "TJ" | "TK" | "TL" | "TM" | "TN" | "TO"
  | "TR" | "TT" | "TV" | "TW" | "TZ" | "UA" | "UG" | "UM" | "US" | "UY" | "UZ" | "VA" | "VC" | "VE" | "VG" | "VI"
  | "VN" | "VU" | "WF" | "WS" | "XK" | "YE" | "YT" | "ZA" | "ZM" | "ZW"

/** The functions of {@link CountryCode}. */
export interface CountryCodeFacts {
  /** All 250 codes, in alphabetical order. */
  readonly all: ReadonlyArray<CountryCode>
  /** The three-letter code of ISO 3166-1, such as `DEU`. */
  readonly alpha3: (self: CountryCode) => string
  /** The common English name. */
  readonly name: (self: CountryCode) => string
}

/** The option of every type whose rules differ by country. */
export interface CountryOptions {
  /** The country whose rules apply. */
  readonly country?: CountryCode | undefined
}

const all = Object.freeze(Object.keys(COUNTRIES) as Array<CountryCode>)
const spellingsOf = (country: CountryCode): Array<string> => COUNTRIES[country].split("|")

const SHORT_WORDS: Readonly<Record<string, string>> = { dem: "democratic", fed: "federal", rep: "republic" }

/** Case, accents, punctuation, abbreviations, "the" and "of" do not tell two countries apart. */
const lookupKey = (text: string): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replaceAll("&", " and ")
    .replace(/\bst[. ]/g, "saint")
    .replace(/\b(?:dem|fed|rep)\b/g, (word) => SHORT_WORDS[word]!)
    .replace("special administrative region", "sar")
    .replace(/\b(?:the|of)\b|[ .,'’()[\]*-]/g, "")

const SHARED_NAMES = new Map([
  ["congo", "CD (Kinshasa) or CG (Brazzaville)"],
  ["korea", "KR (South) or KP (North)"],
  ["virginislands", "VG (British) or VI (U.S.)"]
])

const indexPairs = (): ReadonlyArray<CountryCode | undefined> => {
  const table = Array<CountryCode | undefined>(26 * 26).fill(undefined)
  for (const code of all) table[letterPairAt(code, 0)] = code
  return table
}

let byPair: ReadonlyArray<CountryCode | undefined> | undefined

/** The country whose code stands at `index`, in either case. */
export const countryAt = (text: string, index: number): CountryCode | undefined => {
  const pair = letterPairAt(text, index)
  return pair < 0 ? undefined : (byPair ??= indexPairs())[pair]
}

const rejectUnknown = (): Rejection =>
  reject("Unknown", "Expected a country's ISO 3166 code or English name, such as DE, DEU or Germany")

// "N.A." says "not available" rather than Namibia, and "AR-M" is a province of Argentina rather than Armenia.
const BROKEN_CODE = /^[a-z](?:\W+[a-z](?:\W*[a-z])?|[a-z]\W+[a-z])\W*$/i
const INITIALS = /^(?:u k|u s|u s a|u a e|d r c|p r c) ?$/i

const isBrokenCode = (text: string): boolean => BROKEN_CODE.test(text) && !INITIALS.test(text.replace(/[. ]+/g, " "))

/** Lists put the form of state last, as in `Egypt, Arab Rep.` */
const officialNames = (): Array<readonly [string, CountryCode]> =>
  Object.entries(STATE_FORMS).flatMap(([form, codes]) =>
    (codes.split(" ") as Array<CountryCode>).flatMap((code) =>
      spellingsOf(code)
        .slice(1)
        .flatMap((name) => [[`${form} ${name}`, code] as const, [`${name} ${form}`, code] as const])
    )
  )

const indexNames = (): ReadonlyMap<string, CountryCode> => {
  const short = all.flatMap((code) => [code, ...spellingsOf(code)].map((name) => [name, code] as const))
  return new Map([...officialNames(), ...short].map(([name, code]) => [lookupKey(name), code]))
}

let bySpelling: ReadonlyMap<string, CountryCode> | undefined

const readName = (text: string): string | Rejection => {
  bySpelling ??= indexNames()
  const isOneWord = /^[a-z]+$/i.test(text)
  const key = isOneWord ? text.toLowerCase() : lookupKey(clean(text))
  const candidates = SHARED_NAMES.get(key)
  if (candidates !== undefined) return reject("Ambiguous", `This name fits two countries; give the code ${candidates}`)
  return (!isOneWord && isBrokenCode(clean(text)) ? undefined : bySpelling.get(key)) ?? rejectUnknown()
}

const UK = /* @__PURE__ */ letterPairAt("UK", 0)

const readCountry = (text: string): string | Rejection => {
  const pair = text.length === 2 ? letterPairAt(text, 0) : -1
  if (pair < 0) return readName(text)
  // UK is the only name of two letters.
  return (byPair ??= indexPairs())[pair] ?? (pair === UK ? "GB" : rejectUnknown())
}

/**
 * A country, stored as its two-letter code. It reads codes of two or three letters, `UK`, and initials such as `U.S.A.`
 * It also reads common and official English names, including those of the UN and the World Bank. Letter case, accents
 * and punctuation in a name do not matter.
 *
 * `NA` is Namibia. A code with punctuation inside it is refused, so `N/A` is not Namibia, and the province `AR-M` is
 * not Armenia.
 *
 * The error codes are `Unknown` (not a current code or name) and `Ambiguous` (Congo, Korea and Virgin Islands, which
 * each name two countries).
 *
 * ```ts
 * import { CountryCode } from "effect-primitives"
 *
 * CountryCode.parseUnsafe("germany") // => "DE"
 * CountryCode.alpha3("DE") // => "DEU"
 * ```
 */
export const CountryCode: Primitive<CountryCode, string, NoOptions, CountryCodeFacts> = textPrimitive({
  name: "CountryCode",
  description: "A country, as its ISO 3166-1 alpha-2 code",
  examples: ["DE", "US", "NA"],
  reader: () => readCountry,
  isCanonical: (text) => text.length === 2 && countryAt(text, 0) === text,
  facts: () => ({ all, alpha3: (self) => COUNTRIES[self].slice(0, 3), name: (self) => spellingsOf(self)[1]! })
})

const TAKES_ARTICLE =
  /^United |Republic|Islands$|Territor|Netherlands$|^(?:Bahamas|Comoros|Gambia|Isle of Man|Maldives|Philippines|Seychelles)$/

/** A country's name as it stands inside a sentence: "Germany", "the Netherlands". */
export const countryInSentence = (country: CountryCode): string => {
  const name = CountryCode.name(country)
  return TAKES_ARTICLE.test(name) && country !== "GS" ? `the ${name}` : name
}

export const countryOption = (description: string): OptionSpec<CountryCode> =>
  valueOption(description, "an ISO 3166 country", CountryCode)

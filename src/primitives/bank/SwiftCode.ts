import type { Brand } from "effect/Brand"
import { flagOption } from "../../schema/options.js"
import { clean, upperCase } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import {
  countryAt,
  type CountryCode,
  countryInSentence,
  countryOption,
  type CountryOptions
} from "../place/CountryCode.js"
import { CAPITAL, GAP, kindsIn, SMALL_LETTER } from "../text/characters.js"

/** A Business Identifier Code (ISO 9362) of 8 or 11 characters, in upper case. It keeps the length that was given. */
export type SwiftCode = string & Brand<"SwiftCode">

/** The options of {@link SwiftCode}. */
export interface SwiftCodeOptions extends CountryOptions {
  /** Also accept test codes, whose eighth character is `0`. */
  readonly allowTestCodes?: boolean | undefined
}

/** The functions of {@link SwiftCode}. */
export interface SwiftCodeFacts {
  /** The institution: characters 1 to 4. */
  readonly bankCode: (self: SwiftCode) => string
  /** The bank's country: characters 5 and 6. */
  readonly country: (self: SwiftCode) => CountryCode
  /** The location: characters 7 and 8. */
  readonly locationCode: (self: SwiftCode) => string
  /** The branch: characters 9 to 11, or `XXX` if there are none. */
  readonly branchCode: (self: SwiftCode) => string
  /** Whether the branch is `XXX` or is left out. */
  readonly isPrimaryOffice: (self: SwiftCode) => boolean
  /** Whether the eighth character is `0`. */
  readonly isTestCode: (self: SwiftCode) => boolean
  /** Whether it has 8 characters. */
  readonly isBic8: (self: SwiftCode) => boolean
  /** Whether it has 11 characters. */
  readonly isBic11: (self: SwiftCode) => boolean
  /** The code of the primary office, without a branch. */
  readonly toBic8: (self: SwiftCode) => SwiftCode
  /** The code with its branch, which is `XXX` for the primary office. */
  readonly toBic11: (self: SwiftCode) => SwiftCode
  /** The text by which codes are compared. It is the same for `DEUTDEFF` and `DEUTDEFFXXX`. */
  readonly key: (self: SwiftCode) => string
  /** Writes the code with spaces between its parts, as in `DEUT DE FF 500`. */
  readonly format: (self: SwiftCode) => string
}

const hasCountry = (code: string): boolean => countryAt(code, 4) !== undefined

const hasLength = (length: number): boolean => length === 8 || length === 11

const hasShape = (text: string): boolean =>
  hasLength(text.length) &&
  (kindsIn(text, 0, 4) | kindsIn(text, 6, text.length)) < SMALL_LETTER &&
  kindsIn(text, 4, 6) === CAPITAL

const LABEL = /^(?:BIC|SWIFT|BIC\/SWIFT|SWIFT[/-]BIC)(?: CODE)?(?: ?: ?| (?=[A-Z\d]{4}))/
// Separators stand only between the parts, or "not a bank" would be a bank in Bosnia.
const PARTS = /^([A-Z\d]{4})[ -]?([A-Z]{2})[ -]?([A-Z\d]{2})(?:[ -]?([A-Z\d]{3}))?$/

const rejectShape = (length: number): Rejection =>
  hasLength(length)
    ? reject(
        "InvalidFormat",
        "A BIC has 4 letters or digits for the bank, 2 letters for the country, then 2 or 5 letters or digits"
      )
    : reject("InvalidLength", `A BIC has 8 or 11 characters; this one has ${length}`, { length })

const readSpelling = (input: string): string | Rejection => {
  if (kindsIn(input, 0, input.length) < GAP) {
    if (!hasLength(input.length)) return rejectShape(input.length)
    const code = input.toUpperCase()
    return hasShape(code) ? code : rejectShape(code.length)
  }
  const text = upperCase(clean(input)).replace(LABEL, "")
  const parts = PARTS.exec(text)
  return parts === null ? rejectShape(text.replace(/[ -]/g, "").length) : parts.slice(1).join("")
}

const isTestCode = (code: string): boolean => code.charCodeAt(7) === 48
const countryOf = (code: string): CountryCode => code.slice(4, 6) as CountryCode
const toBic11 = (self: SwiftCode): SwiftCode => self.padEnd(11, "X") as SwiftCode

const readSwiftCode = (text: string, { allowTestCodes, country }: SwiftCodeOptions): string | Rejection => {
  const code = hasShape(text) ? text : readSpelling(text)
  if (typeof code !== "string") return code
  if (!hasCountry(code)) {
    return reject("Unknown", `Characters 5 and 6 of a BIC name a country, but ${countryOf(code)} is not a country code`)
  }
  if (country !== undefined && !code.startsWith(country, 4)) {
    const found = countryInSentence(countryOf(code))
    return reject("Mismatch", `Expected a BIC from ${countryInSentence(country)}; this one is from ${found}`)
  }
  return !allowTestCodes && isTestCode(code)
    ? reject("NotAllowed", "A BIC with 0 as its eighth character is for tests; set allowTestCodes to accept it")
    : code
}

/**
 * A SWIFT code, also called a BIC. It has 4 letters or digits for the bank, an ISO 3166 country or `XK`, 2 letters or
 * digits for the location, and optionally 3 for the branch. The text may start with a label such as `BIC:`.
 *
 * Digits in the bank's part are accepted because ISO 9362 allows them, and `E097AEXX` is in use. `validator` and
 * `ibantools` refuse them.
 *
 * A value keeps its length, but `DEUTDEFF` and `DEUTDEFFXXX` name the same office. `Schema.toEquivalence` and an import's
 * `unique` therefore treat them as equal.
 *
 * The error codes are `InvalidLength`, `InvalidFormat`, `Unknown` (no such country), `NotAllowed` (a test code) and
 * `Mismatch` (another country).
 *
 * ```ts
 * import { SwiftCode } from "effect-primitives"
 *
 * const code = SwiftCode.parseUnsafe("deut de ff")
 * SwiftCode.toBic11(code) // => "DEUTDEFFXXX"
 * SwiftCode.country(code) // => "DE"
 * ```
 */
export const SwiftCode: Primitive<SwiftCode, string, SwiftCodeOptions, SwiftCodeFacts> = textPrimitive({
  name: "SwiftCode",
  description: "A SWIFT code (BIC) of 8 or 11 characters",
  examples: ["DEUTDEFF", "DEUTDEDBFRA", "NWBKGB2LXXX"],
  key: toBic11,
  options: {
    country: countryOption("Accept only codes of this country"),
    allowTestCodes: flagOption("Also accept test codes")
  },
  reader: (options) => (text) => readSwiftCode(text, options),
  isCanonical: (text) => hasShape(text) && hasCountry(text),
  facts: () => ({
    bankCode: (self) => self.slice(0, 4),
    country: countryOf,
    locationCode: (self) => self.slice(6, 8),
    branchCode: (self) => toBic11(self).slice(8),
    isPrimaryOffice: (self) => toBic11(self).endsWith("XXX"),
    isTestCode,
    isBic8: (self) => self.length === 8,
    isBic11: (self) => self.length === 11,
    toBic8: (self) => self.slice(0, 8) as SwiftCode,
    toBic11,
    key: toBic11,
    format: (self) => self.replace(PARTS, "$1 $2 $3 $4").trimEnd()
  })
})

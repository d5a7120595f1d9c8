import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { parsePhoneNumberWithError } from "libphonenumber-js/min"
import { flagOption } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { type CountryCode, countryOption } from "../place/CountryCode.js"
import { callingCodeOf } from "./phonePlans.js"
import { digitsReader } from "./phoneReader.js"
import { dialledDigits, pastedDigits } from "./phoneText.js"

/** A phone number in E.164 form: `+`, the calling code and the national number. */
export type PhoneNumber = string & Brand<"PhoneNumber">

/** The options of {@link PhoneNumber}. */
export interface PhoneNumberOptions {
  /** The country in which numbers without `+` are dialled. Numbers of other countries are still accepted. */
  readonly country?: CountryCode | undefined
  /**
   * Also check the leading digits against the country's numbering plan. For most countries, the metadata has only one
   * broad pattern.
   */
  readonly assigned?: boolean | undefined
  /**
   * Remove an extension of up to six digits, such as `ext. 12`, `x12` or `#12`. E.164 has no place for an extension, so
   * without this option the number is refused.
   */
  readonly dropExtension?: boolean | undefined
}

/** The functions of {@link PhoneNumber}. */
export interface PhoneNumberFacts {
  /**
   * The number's country. It is `None` for a worldwide service such as +800. It is also `None` if several countries
   * share the calling code and the digits fit none of them.
   */
  readonly country: (self: PhoneNumber) => Option.Option<CountryCode>
  /** The calling code without its `+`, such as `44`. */
  readonly callingCode: (self: PhoneNumber) => string
  /** The digits after the calling code. */
  readonly nationalNumber: (self: PhoneNumber) => string
  /** Writes the number for international use, as in `+44 20 7946 0958`. */
  readonly format: (self: PhoneNumber) => string
  /** Writes the number as it is written in its own country, as in `020 7946 0958`. */
  readonly formatNational: (self: PhoneNumber) => string
  /** Writes the number for a link, as in `tel:+442079460958`. */
  readonly toUri: (self: PhoneNumber) => string
}

const countryOf = (self: PhoneNumber): Option.Option<CountryCode> => {
  const region = parsePhoneNumberWithError(self).country
  // ISO 3166 counts Ascension and Tristan da Cunha with Saint Helena.
  return Option.fromUndefinedOr(region === "AC" || region === "TA" ? "SH" : region)
}

/**
 * A phone number of any country. Its length must be possible for its calling code.
 *
 * The text may have spaces, hyphens, dots, slashes and paired brackets between the digits, and may start with `tel:`,
 * `Tel.` or `Phone:`. A national prefix, such as the 0 in `+44 (0)20`, is removed. With the option `country`, that
 * country's prefix for calls abroad, such as `00`, can replace the `+`.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `Ambiguous` | The number has no `+`, and no `country` is set |
 * | `Unknown` | The calling code does not exist. With `assigned`, also a range that does not exist. |
 * | `InvalidLength` | Too few or too many digits |
 * | `InvalidFormat` | Letters, an unpaired bracket, a misplaced `+`, or a decimal number such as `2079460958.0` |
 * | `NotAllowed` | An extension |
 * | `DigitsLost` | A number that a spreadsheet has rounded, such as `4.42079E+11` |
 *
 * It accepts the same numbers as `isPossible` in libphonenumber-js, except that it refuses:
 *
 * - a number inside other text, or with an unpaired bracket or an extension
 * - more than the 15 digits of E.164
 * - a number whose E.164 form that library would itself change or refuse, such as Canada's local `555-0172`
 * - seven digits dialled in a +1 country other than Canada
 *
 * ```ts
 * import { PhoneNumber } from "effect-primitives"
 *
 * const phone = PhoneNumber.with({ country: "GB" }).parseUnsafe("020 7946 0958")
 * phone // => "+442079460958"
 * PhoneNumber.format(phone) // => "+44 20 7946 0958"
 * ```
 */
export const PhoneNumber: Primitive<PhoneNumber, string, PhoneNumberOptions, PhoneNumberFacts> = textPrimitive({
  name: "PhoneNumber",
  description: "A phone number, in E.164 form",
  examples: ["+442079460958", "+12025550123", "+390212345678"],
  options: {
    country: countryOption("The country in which numbers without + are dialled"),
    assigned: flagOption("Also check the leading digits against the numbering plan"),
    dropExtension: flagOption("Remove an extension instead of refusing the number")
  },
  reader: ({ assigned = false, country, dropExtension = false }) => {
    const readDigits = digitsReader(country)
    return (text) => {
      const digits = dialledDigits(text) ?? pastedDigits(text, dropExtension)
      const number = typeof digits === "string" ? readDigits(digits) : digits
      return assigned && typeof number === "string" && !parsePhoneNumberWithError(number).isValid()
        ? reject("Unknown", `The numbering plan of +${callingCodeOf(number)} has no such number; check its area code`)
        : number
    }
  },
  facts: () => ({
    country: countryOf,
    callingCode: (self) => callingCodeOf(self)!,
    nationalNumber: (self) => self.slice(callingCodeOf(self)!.length + 1),
    format: (self) => parsePhoneNumberWithError(self).formatInternational(),
    formatNational: (self) => parsePhoneNumberWithError(self).formatNational(),
    toUri: (self) => `tel:${self}`
  })
})

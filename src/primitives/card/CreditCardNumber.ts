import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import type { NoOptions } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { inGroupsOfFour, maskAllButLastFour } from "../text/display.js"
import { brandOf, type CardBrand } from "./cardBrands.js"
import { readDigitGroups, rejectDigitCount } from "./digitGroups.js"
import { passesLuhn } from "../../schema/luhn.js"

/** A payment card's number (ISO/IEC 7812), without separators. */
export type CreditCardNumber = string & Brand<"CreditCardNumber">

/** The functions of {@link CreditCardNumber}. */
export interface CreditCardNumberFacts {
  /** The card's brand, if its leading digits are in a known range. */
  readonly brand: (self: CreditCardNumber) => Option.Option<CardBrand>
  /** The last four digits. */
  readonly lastFour: (self: CreditCardNumber) => string
  /** Writes the digits in groups, as on the card: 4-6-4 for 14 digits, 4-6-5 for 15, and otherwise groups of four. */
  readonly format: (self: CreditCardNumber) => string
  /** Hides all but the last four digits behind stars. */
  readonly mask: (self: CreditCardNumber) => string
}

const SUBJECT = "A card number"

const hasCardLength = (digits: string): boolean => digits.length >= 13 && digits.length <= 19

const isOneDigitRepeated = (digits: string): boolean => {
  for (let i = 1; i < digits.length; i++) if (digits.charCodeAt(i) !== digits.charCodeAt(0)) return false
  return true
}

const isCardNumber = (text: string): boolean => hasCardLength(text) && passesLuhn(text) && !isOneDigitRepeated(text)

const readPasted = (text: string): string | Rejection => {
  const digits = readDigitGroups(text, SUBJECT)
  if (typeof digits !== "string") return digits
  if (!hasCardLength(digits)) return rejectDigitCount(SUBJECT, "13 to 19", digits)
  // With its security code pasted behind it, one number in ten would pass for a longer one.
  if (digits !== text && /^\d{14,16}[ -]+\d{3,4}$/.test(clean(text))) {
    return reject("InvalidFormat", "Expected the card number alone, without other digits after it")
  }
  if (isOneDigitRepeated(digits)) return reject("NotAllowed", "A card number cannot be one digit repeated")
  return passesLuhn(digits)
    ? digits
    : reject("InvalidChecksum", "The check digit of this card number does not match; look for a typing mistake")
}

const readCardNumber = (text: string): string | Rejection => (isCardNumber(text) ? text : readPasted(text))

/**
 * A card number of 13 to 19 digits that passes the Luhn check. It may have spaces or hyphens between its groups. No
 * number is refused because of its brand.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `InvalidFormat` | Any other character, or 3 or 4 more digits after an unbroken number, which may be the security code |
 * | `InvalidLength` | Too few or too many digits |
 * | `InvalidChecksum` | A wrong check digit |
 * | `NotAllowed` | One digit repeated |
 * | `DigitsLost` | A number that a spreadsheet has rounded, such as `4.11111E+15` |
 *
 * ```ts
 * import { Option } from "effect"
 * import { CreditCardNumber } from "effect-primitives"
 *
 * const card = CreditCardNumber.parseUnsafe("4111 1111 1111 1111")
 * CreditCardNumber.brand(card) // => Option.some("Visa")
 * CreditCardNumber.mask(card) // => "************1111"
 * ```
 */
export const CreditCardNumber: Primitive<CreditCardNumber, string, NoOptions, CreditCardNumberFacts> = textPrimitive({
  name: "CreditCardNumber",
  description: "The number of a payment card",
  examples: ["4111111111111111", "378282246310005"],
  secret: true,
  reader: () => readCardNumber,
  isCanonical: isCardNumber,
  facts: () => ({
    brand: (self) => Option.fromUndefinedOr(brandOf(self)),
    lastFour: (self) => self.slice(-4),
    format: (self) =>
      self.length === 14 || self.length === 15
        ? `${self.slice(0, 4)} ${self.slice(4, 10)} ${self.slice(10)}`
        : inGroupsOfFour(self),
    mask: maskAllButLastFour
  })
})

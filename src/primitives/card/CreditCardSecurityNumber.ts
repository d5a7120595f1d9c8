import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { isDigits, rejectDigitCount } from "./digitGroups.js"

/** A card's security code (CVV, CVC or CID): three or four digits. */
export type CreditCardSecurityNumber = string & Brand<"CreditCardSecurityNumber">

/** The functions of {@link CreditCardSecurityNumber}. */
export interface CreditCardSecurityNumberFacts {
  /** Replaces every digit with a star. */
  readonly mask: (self: CreditCardSecurityNumber) => string
}

const readSecurityNumber = (text: string): string | Rejection => {
  const digits = isDigits(text) ? text : clean(text)
  if (!isDigits(digits)) return reject("InvalidFormat", "A security code has only digits")
  return digits.length === 3 || digits.length === 4 ? digits : rejectDigitCount("A security code", "3 or 4", digits)
}

/**
 * The security code of a card, which has 3 or 4 digits. It must be given as text, because a number may have lost a
 * leading zero.
 *
 * The error codes are `InvalidType` (a number), `InvalidFormat` and `InvalidLength`.
 *
 * ```ts
 * import { CreditCardSecurityNumber } from "effect-primitives"
 *
 * CreditCardSecurityNumber.parseUnsafe(" 012 ") // => "012"
 * CreditCardSecurityNumber.parse(12)._tag // => "Failure"
 * ```
 */
export const CreditCardSecurityNumber: Primitive<
  CreditCardSecurityNumber,
  string,
  NoOptions,
  CreditCardSecurityNumberFacts
> = textPrimitive({
  name: "CreditCardSecurityNumber",
  description: "The security code of a payment card",
  examples: ["123", "0123"],
  secret: true,
  reader: () => readSecurityNumber,
  facts: () => ({ mask: (self) => "*".repeat(self.length) })
})

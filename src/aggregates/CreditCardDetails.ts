import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type { CardBrand } from "../primitives/card/cardBrands.js"
import {
  CreditCardExpiration,
  type CreditCardExpirationOptions,
  expirationOptions
} from "../primitives/card/CreditCardExpiration.js"
import { CreditCardNumber } from "../primitives/card/CreditCardNumber.js"
import { CreditCardSecurityNumber } from "../primitives/card/CreditCardSecurityNumber.js"
import { redacted } from "../primitives/card/redacted.js"
import { defineModel } from "../schema/model/defineModel.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { Primitive } from "../schema/primitive.js"

/** The fields of {@link CreditCardDetails}. */
export type CreditCardDetailsFields = {
  /** The card's number. It is wrapped in `Redacted`, so that logs never show it. */
  readonly cardNumber: Primitive<Redacted.Redacted<CreditCardNumber>>
  /** The security code. It is wrapped in `Redacted`, so that logs never show it. */
  readonly securityNumber: Primitive<Redacted.Redacted<CreditCardSecurityNumber>>
  /** The last month in which the card is valid. */
  readonly expiration: typeof CreditCardExpiration
}

/** A payment card. Printing it hides the number and the security code, but encoding it reveals both. */
export type CreditCardDetails = FieldValues<CreditCardDetailsFields> & ModelBrand<"CreditCardDetails">

/** The functions of {@link CreditCardDetails}. None of them reveals a secret. */
export interface CreditCardDetailsFacts {
  /** The card's brand, if the leading digits of its number are in a known range. */
  readonly brand: (self: CreditCardDetails) => Option.Option<CardBrand>
  /** The card's number, with all but its last four digits hidden behind stars. */
  readonly maskedNumber: (self: CreditCardDetails) => string
  /** Whether the card's last month has passed. Today's date comes from the option `today`, or else from the clock. */
  readonly isExpired: (self: CreditCardDetails) => boolean
  /** Writes one line, as in `************1111 | Expires: 12/31 | Code: ***`. */
  readonly format: (self: CreditCardDetails) => string
}

type Secrets = Pick<CreditCardDetails, "cardNumber" | "securityNumber">

const cardNumber = redacted(CreditCardNumber)
const securityNumber = redacted(CreditCardSecurityNumber)

const brandOf = (card: Secrets): Option.Option<CardBrand> => CreditCardNumber.brand(Redacted.value(card.cardNumber))

const maskedNumber = (card: Secrets): string => CreditCardNumber.mask(Redacted.value(card.cardNumber))

const codeFitsBrand = (card: Secrets): true | string => {
  const brand = Option.getOrUndefined(brandOf(card))
  if (brand === undefined || brand === "UATP") return true
  const expected = brand === "American Express" ? 4 : 3
  const { length } = Redacted.value(card.securityNumber)
  return length === expected || `${brand} cards have a security code of ${expected} digits; this one has ${length}`
}

/**
 * A card's number, security code and expiry. It takes the options of {@link CreditCardExpiration}.
 *
 * The security code must have 4 digits for American Express and 3 for the other brands. Otherwise `securityNumber`
 * reports a `Mismatch`. UATP and unknown brands accept either length.
 *
 * ```ts
 * import { CreditCardDetails } from "effect-primitives"
 *
 * const card = CreditCardDetails.parseUnsafe({
 *   cardNumber: "4111 1111 1111 1111",
 *   securityNumber: "123",
 *   expiration: "12/49"
 * })
 * String(card.cardNumber) // => "<redacted>"
 * CreditCardDetails.maskedNumber(card) // => "************1111"
 * ```
 */
export const CreditCardDetails: Model<
  CreditCardDetails,
  CreditCardDetailsFields,
  CreditCardExpirationOptions,
  CreditCardDetailsFacts
> = defineModel({
  name: "CreditCardDetails",
  description: "The number, security code and expiry of a payment card",
  examples: [
    { cardNumber: "4111111111111111", securityNumber: "123", expiration: "2049-12" },
    { cardNumber: "378282246310005", securityNumber: "0123", expiration: "2060-02" }
  ],
  options: expirationOptions,
  fields: (options) => ({ cardNumber, securityNumber, expiration: CreditCardExpiration.with(options) }),
  rules: (rule) => [rule(["cardNumber", "securityNumber"], codeFitsBrand)],
  facts: (options) => {
    const { format, isExpired } = CreditCardExpiration.with(options)
    return {
      brand: brandOf,
      maskedNumber,
      isExpired: (self) => isExpired(self.expiration),
      format: (self) => `${maskedNumber(self)} | Expires: ${format(self.expiration)} | Code: ***`
    }
  }
})

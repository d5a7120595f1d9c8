import { AddressLine } from "../primitives/place/AddressLine.js"
import { City } from "../primitives/place/City.js"
import { CountryCode, countryInSentence } from "../primitives/place/CountryCode.js"
import { PostalCode } from "../primitives/place/PostalCode.js"
import { StateProvince } from "../primitives/place/StateProvince.js"
import { defineModel } from "../schema/model/defineModel.js"
import { byCountry, type DependentField, type Optional, optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"

/** The fields of {@link Address}. */
export type AddressFields = {
  readonly street: typeof AddressLine
  readonly addressLine2: Optional<typeof AddressLine>
  readonly city: typeof City
  readonly stateProvince: Optional<typeof StateProvince>
  readonly postalCode: DependentField<Optional<typeof PostalCode>, "country">
  readonly country: typeof CountryCode
}

/** A postal address whose postal code fits its country. */
export interface Address extends FieldValues<AddressFields>, ModelBrand<"Address"> {}

/** The functions of {@link Address}. */
export interface AddressFacts {
  /**
   * Writes one line: street, second line, city, state, postal code and the country's name. The order is the same for
   * every country, so it is not suitable for mailing labels.
   */
  readonly format: (self: Address) => string
}

/**
 * A postal address. Its postal code must fit its country, and is required if `PostalCode.isRequiredIn(country)` is
 * true.
 *
 * `stateProvince` is not looked up in a list. To check it, use `byCountry("country", SubdivisionCode)` in a model of
 * your own.
 *
 * ```ts
 * import { Address } from "effect-primitives"
 *
 * const address = Address.parseUnsafe({ street: "1 The Mall", city: "London", postalCode: "sw1a1aa", country: "UK" })
 * Address.format(address) // => "1 The Mall, London, SW1A 1AA, United Kingdom"
 * ```
 */
export const Address: Model<Address, AddressFields, NoOptions, AddressFacts> = defineModel({
  name: "Address",
  description: "A postal address",
  examples: [
    {
      street: "123 Main Street",
      addressLine2: "Apt 4",
      city: "New York",
      stateProvince: "NY",
      postalCode: "10001",
      country: "US"
    },
    { street: "1 Harbour Road", city: "Wan Chai", country: "HK" }
  ],
  fields: () => ({
    street: AddressLine,
    addressLine2: optional(AddressLine),
    city: City,
    stateProvince: optional(StateProvince),
    postalCode: optional(byCountry("country", PostalCode)),
    country: CountryCode
  }),
  rules: (rule) => [
    rule(["country", "postalCode"], ({ country, postalCode }) =>
      postalCode === undefined && PostalCode.isRequiredIn(country)
        ? { code: "Required", message: `A postal code is required for ${countryInSentence(country)}` }
        : true
    )
  ],
  facts: () => ({
    format: ({ addressLine2, city, country, postalCode, stateProvince, street }) =>
      [street, addressLine2, city, stateProvince, postalCode, CountryCode.name(country)].filter(Boolean).join(", ")
  })
})

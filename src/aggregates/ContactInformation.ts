import { EmailAddress } from "../primitives/contact/EmailAddress.js"
import { PhoneNumber } from "../primitives/contact/PhoneNumber.js"
import { WebsiteUrl } from "../primitives/contact/WebsiteUrl.js"
import { CountryCode } from "../primitives/place/CountryCode.js"
import { defineModel } from "../schema/model/defineModel.js"
import { byCountry, type DependentField, type Optional, optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"

/** The fields of {@link ContactInformation}. */
export type ContactInformationFields = {
  readonly country: typeof CountryCode
  readonly email: typeof EmailAddress
  readonly primaryPhone: DependentField<typeof PhoneNumber, "country">
  readonly secondaryPhone: DependentField<Optional<typeof PhoneNumber>, "country">
  readonly website: Optional<typeof WebsiteUrl>
}

/** An email address and a phone number, with an optional second number and website. */
export interface ContactInformation extends FieldValues<ContactInformationFields>, ModelBrand<"ContactInformation"> {}

/** The functions of {@link ContactInformation}. */
export interface ContactInformationFacts {
  /** Writes one line, as in `Email: a@example.com | Phone: +44 20 7946 0958`. */
  readonly format: (self: ContactInformation) => string
}

/**
 * A person's contact details. Phone numbers without `+` are read as they are dialled in `country`, and foreign numbers
 * are accepted too. If `country` is invalid, a number without `+` does not get an issue of its own.
 *
 * ```ts
 * import { ContactInformation } from "effect-primitives"
 *
 * const contact = ContactInformation.parseUnsafe({ country: "GB", email: "a@example.com", primaryPhone: "02079460958" })
 * ContactInformation.format(contact) // => "Email: a@example.com | Phone: +44 20 7946 0958"
 * ```
 */
export const ContactInformation: Model<
  ContactInformation,
  ContactInformationFields,
  NoOptions,
  ContactInformationFacts
> = defineModel({
  name: "ContactInformation",
  description: "A person's contact details",
  examples: [
    {
      country: "GB",
      email: "mara@example.com",
      primaryPhone: "+442079460958",
      secondaryPhone: "+33199005218",
      website: "https://example.com/"
    },
    { country: "US", email: "john.doe@example.com", primaryPhone: "+12025550123" }
  ],
  fields: () => ({
    country: CountryCode,
    email: EmailAddress,
    primaryPhone: byCountry("country", PhoneNumber),
    secondaryPhone: optional(byCountry("country", PhoneNumber)),
    website: optional(WebsiteUrl)
  }),
  facts: () => ({
    format: ({ email, primaryPhone, secondaryPhone, website }) =>
      [
        `Email: ${email}`,
        `Phone: ${PhoneNumber.format(primaryPhone)}`,
        secondaryPhone && `Secondary phone: ${PhoneNumber.format(secondaryPhone)}`,
        website && `Website: ${website}`
      ]
        .filter(Boolean)
        .join(" | ")
  })
})

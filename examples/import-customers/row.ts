import { Schema } from "effect"
import {
  byCountry,
  CountryCode,
  DateOnly,
  EmailAddress,
  HumanName,
  Iban,
  model,
  Money,
  optional,
  PostalCode
} from "effect-primitives"

export default model("Customer", {
  id: Schema.Int,
  name: HumanName.annotate({ aliases: ["customer"] }),
  email: EmailAddress,
  country: CountryCode,
  postalCode: optional(byCountry("country", PostalCode)),
  iban: optional(Iban),
  joined: DateOnly,
  balance: Money.with({ currency: "EUR" })
})

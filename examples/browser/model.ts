// What the page imports. Replace these three exports to import something else.
import {
  byCountry,
  CountryCode,
  DateOnly,
  EmailAddress,
  Iban,
  model,
  Money,
  optional,
  PostalCode,
  semanticString
} from "effect-primitives"
import type * as Batch from "effect-primitives/batch"

export const Row = model(
  "Invoice",
  {
    invoice: semanticString("InvoiceNumber"),
    email: EmailAddress,
    country: CountryCode,
    postalCode: byCountry("country", PostalCode),
    issued: DateOnly,
    due: optional(DateOnly),
    total: Money.with({ currency: "EUR" }),
    iban: optional(Iban)
  },
  {
    rules: (rule) => [
      rule(["issued", "due"], ({ due, issued }) => !due || due >= issued || "Must not be before the date of issue")
    ]
  }
)

/** What a person calls each field. A nested field goes by its dotted path, such as `address.city`. */
export const labels: Record<string, string> = {
  invoice: "Invoice number",
  email: "Email",
  country: "Country",
  postalCode: "Postal code",
  issued: "Date of issue",
  due: "Due date",
  total: "Total",
  iban: "IBAN"
}

export const options: Batch.Options = {
  unique: [["invoice"]],
  missingValues: ["n/a", "-"],
  aliases: { invoice: ["Invoice number"], issued: ["Date of issue"], due: ["Due date"], total: ["Amount"] }
}

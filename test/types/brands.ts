import { Schema } from "effect"
import {
  byCountry,
  Cnpj,
  CountryCode,
  Cpf,
  DomainName,
  Ein,
  Isin,
  LanguageTag,
  Lei,
  SubdivisionCode,
  VatNumber,
  EmailAddress,
  Iban,
  model,
  optional,
  parse,
  semanticString
} from "effect-primitives"
import { expectTypeOf } from "vitest"

declare const email: EmailAddress
declare const iban: Iban

// @ts-expect-error one brand is not another
export const notAnIban: Iban = email
// @ts-expect-error plain text has no brand
Iban.format("DE89370400440532013000")
// @ts-expect-error an option of another type
EmailAddress.with({ country: "DE" })
// @ts-expect-error no such country
export const nowhere: CountryCode = "ZZ"

expectTypeOf(Iban.with({ country: "DE" }).check(Schema.isMinLength(1)).parseUnsafe("")).toEqualTypeOf<Iban>()
Iban.annotate({ title: "Account" }).format(iban)

// @ts-expect-error a person's tax number is no company's
Cnpj.format(Cpf.parseUnsafe(""))
// @ts-expect-error a company is no security
Isin.country(Lei.parseUnsafe(""))
// @ts-expect-error an EIN is no VAT number
VatNumber.country(Ein.parseUnsafe(""))
// @ts-expect-error a language is no place
SubdivisionCode.country(LanguageTag.parseUnsafe(""))
// @ts-expect-error an email address is no domain
DomainName.labels(email)
expectTypeOf(VatNumber.country(VatNumber.with({ country: "DE" }).parseUnsafe(""))).toEqualTypeOf<CountryCode>()

const Sku = semanticString("Sku")
const Slug = semanticString("Slug")
// @ts-expect-error users' brands differ too
export const slug: typeof Slug.Type = Sku.parseUnsafe("")

const Customer = model("Customer", {
  email: EmailAddress,
  country: optional(CountryCode, { default: "DE" }),
  iban: optional(byCountry("country", Iban))
})
type Customer = typeof Customer.Type
declare const customer: Customer

expectTypeOf(customer.country).toEqualTypeOf<CountryCode>()
expectTypeOf(customer.iban).toEqualTypeOf<Iban | undefined>()
// @ts-expect-error a model cannot be written as a literal
export const literal: Customer = { email, country: "DE" }
// @ts-expect-error nor as a changed copy
export const copy: Customer = { ...customer, country: "FR" }
// @ts-expect-error the same fields under another name
export const other: Customer = model("Supplier", Customer.fields).parseUnsafe({})
// @ts-expect-error fields are read-only
customer.email = email

Customer.update(customer, { email, iban: undefined })
// @ts-expect-error a patch holds decoded values
Customer.update(customer, { email: "ida@example.org" })
// @ts-expect-error a required field cannot be cleared
Customer.update(customer, { email: undefined })

Customer.builder().withEmail(42).with({ iban: "" }).build()
// @ts-expect-error no such field
Customer.builder().withStreet("")

Schema.Struct({ iban: optional(Iban) })
// @ts-expect-error byCountry is no Schema
Schema.Struct({ country: CountryCode, iban: byCountry("country", Iban) })
// @ts-expect-error nor is it inside optional
Schema.Struct({ country: CountryCode, iban: optional(byCountry("country", Iban)) })
// @ts-expect-error the sibling does not exist
model("Payee", { land: CountryCode, iban: byCountry("country", Iban) })
// @ts-expect-error the type has no country option
byCountry("country", EmailAddress)

model(
  "Pair",
  { a: Schema.Finite, b: Schema.Finite },
  {
    // @ts-expect-error a rule sees only the fields that it needs
    rules: (rule) => [rule(["a"], ({ a, b }) => a < b || "Out of order")]
  }
)

declare const NeedsService: Schema.Codec<string, string, "Lookup">
// @ts-expect-error parse cannot provide services
parse(model("User", { name: NeedsService }))

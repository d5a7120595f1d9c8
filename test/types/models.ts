import { Schema, type Struct } from "effect"
import {
  Address,
  BankingDetails,
  byCountry,
  compile,
  CountryCode,
  DateOnly,
  EmailAddress,
  Iban,
  model,
  Money,
  optional,
  PostalCode,
  withMembers
} from "effect-primitives"
import { expectTypeOf } from "vitest"

const Loan = model("Loan", {
  kind: Schema.tag("loan"),
  reader: EmailAddress,
  due: DateOnly,
  land: optional(CountryCode, { default: "DE" }),
  fee: optional(Money)
})
type Loan = typeof Loan.Type
declare const loan: Loan

// HttpApi maps every payload in this way.
declare const simplified: {
  loan: Struct.Simplify<Loan>
  address: Struct.Simplify<Address>
  money: Struct.Simplify<Money>
}
export const payloads: { loan: Loan; address: Address; money: Money } = simplified
// @ts-expect-error a spread copy is still no checked value
export const copy: Loan = { ...loan }

expectTypeOf(compile(Address)).toEqualTypeOf<typeof Address>()

Loan.make({ reader: loan.reader, due: loan.due })
Loan.make(loan)
// @ts-expect-error a field without a default must be given
Loan.make({ reader: loan.reader })

export const Noted = Loan.extend(
  "Noted",
  { back: DateOnly, zip: byCountry("land", PostalCode) },
  { rules: (rule) => [rule(["due", "back"], ({ back, due }) => back <= due || "Late")] }
)
const noted = Noted.parseUnsafe("")
expectTypeOf([noted.back, noted.due]).toEqualTypeOf<Array<DateOnly>>()
expectTypeOf(noted.zip).toEqualTypeOf<PostalCode>()
expectTypeOf(noted.fee).toEqualTypeOf<Money | undefined>()
// @ts-expect-error each model has its own brand
export const asLoan: Loan = noted
// @ts-expect-error the field exists already
Loan.extend("Other", { due: EmailAddress })
// @ts-expect-error the sibling does not exist
Loan.extend("Other", { iban: byCountry("country", Iban) })

export const Due = Loan.pick("Due", ["due", "fee"])
expectTypeOf<keyof typeof Due.Encoded>().toEqualTypeOf<"due" | "fee">()
expectTypeOf(Loan.omit("Open", ["due"]).parseUnsafe("")).not.toHaveProperty("due")
// @ts-expect-error no such field
Loan.pick("Other", ["dew"])
// @ts-expect-error the postal code needs its country
Address.omit("Local", ["country"])
// @ts-expect-error likewise
Address.pick("Local", ["postalCode"])
export const Area = Address.pick("Area", ["postalCode", "country"])
export const Bank = BankingDetails.pick("Bank", ["country", "swiftCode"])

export const patch: typeof Loan.Patch.Type = { due: "1 May 2024", land: null, fee: { amount: "5" } }
// @ts-expect-error a patch is raw input of the right shape
export const wrongPatch: typeof Loan.Patch.Type = { due: 5 }
expectTypeOf(Address.patch).parameter(0).toEqualTypeOf<Address>()

const Renamed = Address.pipe(Schema.encodeKeys({ postalCode: "zip" }))
expectTypeOf<typeof Renamed.Type>().toEqualTypeOf<Address>()
expectTypeOf<(typeof Renamed.Encoded)["zip"]>().toEqualTypeOf<string | null | undefined>()
// @ts-expect-error a model's field still needs its sibling
model("Local", { postalCode: Address.fields.postalCode })
export const Again = model("Again", { ...Address.fields, postalCode: optional(Address.fields.postalCode) })

export const boxOf = <S extends Schema.Top>(value: S) => {
  const Box = model("Box", { value })
  const field: S = Box.fields.value
  return [Box, field] as const
}

const Work = EmailAddress.pipe(Schema.brand("Work"), withMembers)
expectTypeOf(Work.parseUnsafe("")).toEqualTypeOf<typeof Work.Type>()
// @ts-expect-error the brand is required
export const work: typeof Work.Type = loan.reader

// @ts-expect-error there is no default rounding
Money.multiply(Money.parseUnsafe(""), 2)

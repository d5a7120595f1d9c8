// This file is compiled, and never run.
import { Schema } from "effect"
import { BigDecimal, DateTime, Duration, Effect, Either, Option, Redacted } from "effect"
import * as P from "effect-primitives-effect3"
import * as Schema4 from "effect-primitives-effect3/effect4/Schema"
import { AbsoluteFilePath, existingFile } from "effect-primitives-effect3/paths"
import { toSchema, toValidationError } from "effect-primitives-effect3/schema"
import { same } from "./same.mjs"

const Customer = P.model("Customer", {
  country: P.CountryCode,
  zip: P.optional(P.byCountry("country", P.PostalCode)),
  ibans: Schema4.Array(P.Iban)
})

export const Order = Schema.Struct({
  customer: toSchema(Customer),
  total: toSchema(P.Money.with({ currency: "EUR" })),
  port: Schema.optional(toSchema(P.Port)),
  iban: toSchema(P.optional(P.Iban)),
  country: toSchema(P.optional(P.CountryCode, { default: "DE" }))
})

same<
  typeof Order.Type,
  {
    readonly customer: typeof Customer.Type
    readonly total: P.Money
    readonly port?: P.Port | undefined
    readonly iban?: P.Iban
    readonly country: P.CountryCode
  }
>(true)

same<
  typeof Order.Encoded,
  {
    readonly customer: {
      readonly country: string
      readonly zip?: string | null | undefined
      readonly ibans: ReadonlyArray<string>
    }
    readonly total: { readonly amount: string; readonly currency: string }
    readonly port?: number | undefined
    readonly iban?: string | null | undefined
    readonly country?: string | null | undefined
  }
>(true)

const order = Schema.decodeUnknownSync(Order)({})
const iban = order.customer.ibans[0]!
P.Iban.format(iban)
Order.make({ customer: order.customer, total: order.total })
same<ReturnType<typeof toValidationError>, P.ValidationError>(true)

// @ts-expect-error Plain text is no Iban.
Schema.encodeSync(toSchema(P.Iban))("DE89370400440532013000")
// @ts-expect-error Nor is another type's value.
P.Iban.format(order.country)
// @ts-expect-error A spread copy has lost the model's brand.
Order.make({ ...order, customer: { ...order.customer } })

// @ts-expect-error A type needs toSchema.
Schema.Struct({ iban: P.Iban })
// @ts-expect-error A model takes no Schema of Effect 3.
P.model("Row", { name: Schema.String })
// @ts-expect-error Nor a converted type.
P.optional(toSchema(P.Iban))
// @ts-expect-error A semantic string takes no filter of Effect 3.
P.semanticString("Code", { checks: [Schema.minLength(3)] })
// @ts-expect-error It is converted already.
toSchema(Schema.String)
// @ts-expect-error Only a model knows the sibling.
toSchema(P.byCountry("country", P.PostalCode))
// @ts-expect-error An optional key would become a required one.
toSchema(Schema4.optionalKey(P.Iban))
// @ts-expect-error It needs a service of Effect 4.
toSchema(existingFile(AbsoluteFilePath))
// @ts-expect-error An optional field is no Schema.
Schema.Array(toSchema(P.optional(P.Iban)))

declare const instant: P.Instant
declare const card: P.CreditCardDetails
declare const error: P.ValidationError
const [option, result] = [P.CurrencyCode.minorUnits(order.total.currency), P.Iban.parse("")] as const
const duration = P.TimeOnly.sinceMidnight(P.TimeOnly.parseUnsafe("10:00"))

// @ts-expect-error Effect 3 would read it as 1970.
DateTime.unsafeMake(instant)
// @ts-expect-error Effect 3 would answer undefined.
DateTime.toEpochMillis(instant)
// @ts-expect-error Effect 3 would answer false for a failure.
Either.isLeft(result)
// @ts-expect-error It is an Option of Effect 4.
Option.getOrNull(option)
// @ts-expect-error It is a BigDecimal of Effect 4.
BigDecimal.format(order.total.amount)
// @ts-expect-error It is a Duration of Effect 4.
Duration.toMillis(duration)
// @ts-expect-error It is a Redacted of Effect 4.
Redacted.value(card.cardNumber)
// @ts-expect-error It is an Effect of Effect 4.
Effect.runSync(P.parseEffect(P.Iban)(""))
// @ts-expect-error Effect 3 cannot yield it.
Effect.gen(function* () {
  return yield* error
})
// @ts-expect-error Our functions take no BigDecimal of Effect 3.
P.Money.multiply(order.total, BigDecimal.make(2n, 0), "half-even")

export const converted = [
  P.toEffect3(instant),
  P.toEffect3(result),
  P.toEffect3(option),
  P.toEffect3(order.total.amount),
  P.toEffect3(duration),
  P.toEffect3(card.cardNumber)
] as const

same<
  typeof converted,
  readonly [
    DateTime.Utc,
    Either.Either<P.Iban, P.ValidationError>,
    Option.Option<number>,
    BigDecimal.BigDecimal,
    Duration.Duration,
    Redacted.Redacted<P.CreditCardNumber>
  ]
>(true)

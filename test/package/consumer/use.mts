import { Schema } from "effect"
import {
  Address,
  byCountry,
  Check,
  compile,
  CountryCode,
  EmailAddress,
  Iban,
  model,
  Money,
  optional,
  PostalCode,
  semanticString,
  withMembers
} from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { Coordinate, distance } from "effect-primitives/geo"
import { AbsoluteFilePath } from "effect-primitives/paths"
import {
  type Energy,
  type Factor,
  Force,
  Length,
  multiply,
  max,
  scale,
  SoundPressureLevel,
  sum,
  Temperature,
  TemperatureDifference,
  Torque
} from "effect-primitives/quantities"
import { sample } from "effect-primitives/testing"

// Exported without annotations, so that the consumer's own declarations must be able to name our types.
export const Contact = semanticString("Contact", { checks: [Check.anyOf(EmailAddress, Iban)] })
export const Customer = model("Customer", {
  email: EmailAddress,
  country: CountryCode,
  postalCode: optional(byCountry("country", PostalCode)),
  address: optional(Address),
  photo: AbsoluteFilePath,
  tags: Schema.Array(Contact)
})
export const GermanIban = Iban.with({ country: "DE" })
export const importing = Batch.collect(Customer, new Uint8Array())
export const email: EmailAddress | undefined = sample(Customer, { count: 1 })[0]?.email
export const work: Energy = multiply(Force.of(2, "N"), Length.of(3, "m"))
export const inferred = [
  multiply(Force.of(2, "N"), Length.of(3, "m")),
  multiply(Force.of(2, "N"), Force.of(1, "N"))
] as const
export const warmer = sum(Temperature.of(1, "K"), TemperatureDifference.of(1, "K"))
export const level = max(SoundPressureLevel.of(1, "dB"), SoundPressureLevel.of(2, "dB"))
export const twice = scale(Torque.of(1, "N·m"), 2)
export const squared = <Q extends Factor>(quantity: Q) => multiply(quantity, quantity)
export const Member = compile(Customer.omit("Known", ["photo"]).extend("Member", { price: Money, at: Coordinate }))
export const Either = withMembers(Schema.Union([Member, Address.pick("Town", ["city"])]))
export const { Patch, fields, patch } = Member
export const Renamed = Address.pipe(Schema.encodeKeys({ postalCode: "zip" }))
export const standard = Member["~standard"]
export const metres: number = distance(Coordinate.parseUnsafe("0, 0"), Coordinate.parseUnsafe("1, 1"))
// @ts-expect-error one brand is not another
export const wrong: Iban = EmailAddress.parseUnsafe("")

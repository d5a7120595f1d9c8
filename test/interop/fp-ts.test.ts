import { Schema } from "effect"
import {
  CreditCardDetails,
  DateOnly,
  EmailAddress,
  Iban,
  Latitude,
  model,
  Money,
  optional,
  SwiftCode
} from "effect-primitives"
import { Applicative, decodeEither, getEq, getOrd, getShow } from "effect-primitives/fp-ts"
import { sequenceS } from "fp-ts/lib/Apply.js"
import * as Either from "fp-ts/lib/Either.js"
import * as ReadonlyArray from "fp-ts/lib/ReadonlyArray.js"
import { expect, test } from "vitest"

const GERMAN = "DE89370400440532013000"
const codesOf = Either.mapLeft(ReadonlyArray.map(({ code }: { code: string }) => code))

test("sequenceS gives the record, or the issues of every field", () => {
  const payee = (email: string, iban: string) =>
    sequenceS(Applicative)({ email: decodeEither(EmailAddress)(email), iban: decodeEither(Iban)(iban) })
  expect(payee("a@B.org", GERMAN.toLowerCase())).toEqual(Either.right({ email: "a@b.org", iban: GERMAN }))
  expect(codesOf(payee("", "DE89"))).toEqual(Either.left(["Required", "InvalidLength"]))
})

test("traverse gives the list, or the issues of every item", () => {
  const decodeAll = ReadonlyArray.traverse(Applicative)(decodeEither(Latitude))
  expect(decodeAll(["1.5", -2])).toEqual(Either.right([1.5, -2]))
  expect(codesOf(decodeAll([91, 0, null]))).toEqual(Either.left(["OutOfRange", "Required"]))
})

test("Eq and Ord go by a type's key", () => {
  const [short, long] = [SwiftCode.parseUnsafe("DEUTDEFF"), SwiftCode.parseUnsafe("DEUTDEFFXXX")]
  expect([getEq(SwiftCode).equals(short, long), getOrd(SwiftCode).compare(short, long)]).toEqual([true, 0])
  const same = (a: string, b: string) => getEq(Money).equals(Money.parseUnsafe(a), Money.parseUnsafe(b))
  expect([same("1.5 EUR", "EUR 1.50"), same("1.5 EUR", "1.5 USD")]).toEqual([true, false])
})

test("Ord sorts numbers, dates and money by size", () => {
  const sorted = (type: any, inputs: Array<string>) =>
    expect(ReadonlyArray.sort(getOrd<any>(type))(inputs.toReversed().map(type.parseUnsafe))).toEqual(
      inputs.map(type.parseUnsafe)
    )
  sorted(Latitude, ["-5", "9", "10"])
  sorted(DateOnly, ["30 December 1999", "2 January 2000"])
  sorted(Money, ["-20 EUR", "9 EUR", "10 EUR"])
})

test("Show hides secrets wherever they are", () => {
  const Wallet = model("Wallet", {
    total: Money,
    ibans: Schema.Array(optional(Iban)),
    card: optional(CreditCardDetails)
  })
  const card = { cardNumber: "4111111111111111", securityNumber: "737", expiration: "2099-12" }
  const shown = getShow(Wallet).show(Wallet.parseUnsafe({ total: "1.5 EUR", ibans: [GERMAN], card }))
  expect(shown).toContain('{"amount":"1.50","currency":"EUR"}')
  expect(shown).toContain("2099-12")
  expect(shown).not.toMatch(/3704|4111|737/)
})

test("Show hides a secret inside a struct and inside a record", () => {
  const iban = Iban.parseUnsafe("DE89370400440532013000")
  const Accounts = Schema.Struct({ name: Schema.String, main: Iban, others: Schema.Record(Schema.String, Iban) })
  const shown = getShow(Accounts).show({ name: "Ida", main: iban, others: { savings: iban } })
  expect(shown).toMatch(/Ida.*savings/)
  expect(shown).not.toContain("3704")
})

import assert from "node:assert/strict"
import { test } from "node:test"
import { inspect } from "node:util"
import { JSONSchema, Pretty, Schema } from "effect"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import { ArrayFormatter, TreeFormatter } from "effect/ParseResult"
import * as P from "effect-primitives-effect3"
import * as Effect4 from "effect-primitives-effect3/effect4/Effect"
import * as Schema4 from "effect-primitives-effect3/effect4/Schema"
import * as SchemaGetter from "effect-primitives-effect3/effect4/SchemaGetter"
import { de } from "effect-primitives-effect3/locales"
import { toSchema, toValidationError } from "effect-primitives-effect3/schema"
import { errorOf, faultsOf, HARBOUR, IBAN, judgeOf } from "./support.mjs"

const Iban = toSchema(P.Iban)
const MISTYPED = "DE89370400440532013001"

const Loan = P.model(
  "Loan",
  {
    country: P.optional(P.CountryCode, { default: "GB" }),
    zip: P.byCountry("country", P.PostalCode),
    fee: P.optional(P.Money),
    lent: P.DateOnly,
    due: P.DateOnly
  },
  { rules: (rule) => [rule(["lent", "due"], ({ due, lent }) => due > lent || { message: "Too early", code: "Mine" })] }
)
const Loans = Schema.Struct({ loans: Schema.Array(toSchema(Loan)) })
const LOAN = { zip: "sw1a1aa", fee: "5 €", lent: "2024-03-01", due: "2024-04-01" }
const BAD_LOANS = { loans: [LOAN, { ...LOAN, country: "US", zip: "2138", fee: { amount: "5" }, due: "2024-02-01" }] }

await test("a model decodes to canonical values, and encodes to plain ones", () => {
  const value = Schema.decodeUnknownSync(Loans)({ loans: [LOAN] })
  assert.deepEqual(Schema.encodeSync(Loans)(value), {
    loans: [{ ...LOAN, country: "GB", zip: "SW1A 1AA", fee: { amount: "5.00", currency: "EUR" } }]
  })
  assert.equal(Schema.is(Loans)({ loans: [{ ...value.loans[0], due: "2024-02-01" }] }), false)
})

await test("every issue has its full path in both formatters, and its code", () => {
  const error = errorOf(Loans, BAD_LOANS)
  const paths = ArrayFormatter.formatErrorSync(error).map(({ path }) => path.join("."))
  assert.deepEqual(paths, ["loans.1.zip", "loans.1.fee.currency", "loans.1.due"])
  assert.match(
    TreeFormatter.formatErrorSync(error),
    /"loans".*\[1\].*"zip".*\["fee"\]\["currency"\].*"due".*Too early/s
  )
  assert.deepEqual(faultsOf(Loans, BAD_LOANS), [
    "loans.1.zip:InvalidLength",
    "loans.1.fee.currency:Required",
    "loans.1.due:Mine"
  ])
})

await test("decoding stops at the first issue unless all are asked for, and can refuse unknown keys", () => {
  assert.deepEqual(faultsOf(Loans, BAD_LOANS, {}), ["loans.1.zip:InvalidLength"])
  assert.deepEqual(faultsOf(toSchema(P.Address), { city: 1 }, { errors: "first" }), ["street:Required"])
  const more = { ...HARBOUR, floor: 3 }
  assert.deepEqual(Schema.decodeUnknownSync(toSchema(P.Address))(more), HARBOUR)
  assert.deepEqual(faultsOf(toSchema(P.Address), more, { onExcessProperty: "error" }), ["floor:NotAllowed"])
})

await test("options apply on decoding only, and each side takes only its own values", () => {
  const French = toSchema(P.Iban.with({ country: "FR" }))
  assert.deepEqual(faultsOf(French, IBAN), [":Mismatch"])
  assert.equal(Schema.encodeSync(French)(IBAN), IBAN)
  assert.deepEqual([IBAN, IBAN.toLowerCase()].map(Schema.is(Iban)), [true, false])
  assert.deepEqual(["any text", 5].map(Schema.is(Schema.encodedSchema(Iban))), [true, false])
})

await test("an optional field takes missing, null and blank input", () => {
  class Payee extends Schema.Class("Payee")({
    iban: toSchema(P.optional(P.Iban)),
    country: toSchema(P.optional(P.CountryCode, { default: "Germany" }))
  }) {}
  for (const input of [{}, { iban: " ", country: null }, { iban: undefined, country: "" }]) {
    assert.deepEqual({ ...Schema.decodeUnknownSync(Payee)(input) }, { country: "DE" })
  }
  assert.deepEqual(Schema.encodeSync(Payee)(new Payee({ iban: IBAN })), { iban: IBAN, country: "DE" })
  assert.deepEqual(faultsOf(Payee, { iban: MISTYPED, country: 4 }), ["iban:InvalidChecksum", "country:InvalidType"])
})

await test("a union of models encodes each value by its own member", () => {
  const Short = P.model("Short", { iban: P.Iban })
  const Long = Short.extend("Long", { fee: P.Money })
  const Payment = Schema.Union(toSchema(Short), toSchema(Long))
  const input = { iban: IBAN, fee: { amount: "5.00", currency: "EUR" } }
  assert.deepEqual(Schema.encodeSync(Payment)(Long.parseUnsafe(input)), input)
})

await test("Effect 3's own issues get the nearest code, and the app's messages stay", () => {
  const Form = Schema.Struct({
    age: Schema.Number.pipe(Schema.positive({ message: () => "Too young" })),
    count: Schema.NumberFromString,
    name: Schema.String,
    note: Schema.String,
    tags: Schema.Array(Schema.String),
    iban: Schema.optional(Iban.annotations({ message: () => "Check it" })),
    other: Schema.NullOr(Iban)
  })
  const input = { age: 0, count: "x", note: null, tags: 1, iban: MISTYPED, other: MISTYPED }
  assert.deepEqual(faultsOf(Form, input), [
    "age:InvalidFormat",
    "count:InvalidFormat",
    "name:Required",
    "note:Required",
    "tags:InvalidType",
    "iban:InvalidChecksum",
    "other:InvalidChecksum"
  ])
  const error = toValidationError(errorOf(Form, input))
  const { age, iban, other } = error.translate(de).toDictionary()
  assert.deepEqual([age, iban], [["Too young"], ["Check it"]])
  assert.notDeepEqual(other, error.toDictionary().other)
})

await test("no error shows a secret", () => {
  const card = { cardNumber: "4111111111111112", securityNumber: 9876, expiration: "12/49" }
  const Secrets = Schema.Struct({
    plain: Iban,
    wrongType: toSchema(P.CreditCardNumber),
    optional: toSchema(P.optional(P.Iban)),
    card: toSchema(P.CreditCardDetails),
    noObject: toSchema(P.CreditCardDetails)
  })
  const input = { plain: MISTYPED, wrongType: 4111111111111112, optional: [MISTYPED], card, noObject: card.cardNumber }
  const SECRET = /0532013|41111111|9876/
  const error = errorOf(Secrets, input)
  assert.equal(ArrayFormatter.formatErrorSync(error).length, 6)
  assert.doesNotMatch(error.message + JSON.stringify(error) + inspect(error), SECRET)
  assert.throws(
    () => Schema.encodeSync(Iban)(MISTYPED),
    ({ message }) => !SECRET.test(message)
  )
  const held = P.CreditCardDetails.parseUnsafe({ ...card, cardNumber: "4111111111111111", securityNumber: "123" })
  assert.doesNotMatch(Pretty.make(toSchema(P.CreditCardDetails))(held), SECRET)

  // The README warns that Effect 3 quotes the input in these, and promises that `toValidationError` does not.
  for (const [field, text] of [
    [Schema.optional(Iban), MISTYPED],
    [Schema.Union(Iban, Schema.Number), MISTYPED],
    [Schema.Array(Iban), MISTYPED],
    [Iban.pipe(Schema.filter(() => false)), IBAN]
  ]) {
    const quoting = errorOf(Schema.Struct({ field }), { field: text })
    assert.match(quoting.message, SECRET)
    assert.doesNotMatch(JSON.stringify(toValidationError(quoting)), SECRET)
  }
})

await test("JSON Schema keeps apart two models of one name, and is valid in both drafts", () => {
  const Stops = P.model("Row", {
    stops: Schema4.NonEmptyArray(P.Address),
    pair: Schema4.Tuple([P.Port, P.Iban])
  })
  const Fee = P.model("Row", { fee: P.Money })
  const judge = judgeOf(Schema.Struct({ a: toSchema(Stops), b: toSchema(Fee), c: toSchema(Schema4.Json) }))
  const good = { a: { stops: [HARBOUR], pair: [80, IBAN] }, b: { fee: { amount: "5.00", currency: "EUR" } }, c: 1 }
  assert.deepEqual(judge(good), [true, true])
  for (const bad of [
    { b: good.a },
    { b: { fee: { amount: "5.00" } } },
    { a: { ...good.a, stops: [] } },
    { a: { ...good.a, stops: [{ city: "Oslo" }] } },
    { a: { ...good.a, pair: [80, IBAN, 1] } },
    { a: { ...good.a, pair: [70_000, IBAN] } }
  ]) {
    assert.deepEqual(judge({ ...good, ...bad }), [false, false], JSON.stringify(bad))
  }
})

await test("a recursive model decodes, but only Effect 3's own recursion has a JSON Schema", () => {
  const input = { iban: IBAN, parts: [{ iban: 5, parts: [] }] }
  const Ours = P.model("Tree", { iban: P.Iban, parts: Schema4.Array(Schema4.suspend(() => Ours)) })
  assert.deepEqual(faultsOf(toSchema(Ours), input), ["parts.0.iban:InvalidType"])
  assert.throws(() => JSONSchema.make(toSchema(Ours)), /recursive/)
  const parts = Schema.Array(Schema.suspend(() => Theirs))
  const Theirs = Schema.Struct({ iban: Iban, parts }).annotations({ identifier: "Tree" })
  assert.deepEqual(judgeOf(Theirs)(input), [false, false])
  assert.deepEqual(judgeOf(Theirs)({ ...input, parts: [] }), [true, true])
})

await test("Config reads a type", () => {
  const provider = ConfigProvider.fromMap(new Map([["IBAN", "de89 3704 0044 0532 0130 00"]]))
  assert.equal(Effect.runSync(provider.load(Schema.Config("IBAN", Iban))), IBAN)
})

await test("what does not carry over throws", () => {
  assert.throws(() => P.model("Row", { name: Schema.String }), TypeError)
  assert.throws(() => toSchema(Schema.String), TypeError)
  assert.throws(() => toSchema(P.byCountry("country", P.PostalCode)), TypeError)
  assert.throws(() => toSchema(P.optional(P.Iban).check(Schema4.isMaxLength(22))), TypeError)
  assert.throws(() => toSchema(P.Address).pipe(Schema.omit("city")), /Unsupported/)
  const later = SchemaGetter.checkEffect(() => Effect4.promise(async () => true))
  const Waiting = P.Iban.pipe(Schema4.decode({ decode: later, encode: SchemaGetter.passthrough() }))
  assert.throws(() => Schema.decodeUnknownSync(toSchema(Waiting))(IBAN), /asynchronous/)
})

import assert from "node:assert/strict"
import { test } from "node:test"
import { Schema } from "effect"
import { BigDecimal, DateTime, Duration, Effect, Either, Equal, Option, Redacted, TestClock, TestContext } from "effect"
import * as P from "effect-primitives-effect3"
import * as Batch from "effect-primitives-effect3/batch"
import * as Duration4 from "effect-primitives-effect3/effect4/Duration"
import * as Effect4 from "effect-primitives-effect3/effect4/Effect"
import { toSchema } from "effect-primitives-effect3/schema"
import { sample } from "effect-primitives-effect3/testing"
import { equivalenceOf, IBAN } from "./support.mjs"

const { toEffect3 } = P

await test("toEffect3 gives the values that Effect 3 would make", () => {
  const card = { cardNumber: "4111 1111 1111 1111", securityNumber: "123", expiration: "12/49" }
  for (const [ours, theirs] of [
    [P.CurrencyCode.minorUnits("KWD"), Option.some(3)],
    [P.DomainName.parent("org"), Option.none()],
    [P.Iban.parse(IBAN), Either.right(IBAN)],
    [P.Money.parseUnsafe("-12.50 EUR").amount, BigDecimal.make(-125n, 1)],
    [P.Instant.parseUnsafe("1970-01-01T01:00:01+01:00"), DateTime.unsafeMake(1000)],
    [P.TimeOnly.sinceMidnight("01:30:00"), Duration.minutes(90)],
    [Duration4.nanos(2n ** 60n + 1n), Duration.nanos(2n ** 60n + 1n)],
    [P.CreditCardDetails.parseUnsafe(card).cardNumber, Redacted.make("4111111111111111")]
  ]) {
    assert.ok(Equal.equals(toEffect3(ours), theirs), String(theirs))
  }
  const caught = toEffect3(P.Iban.parse("DE89")).pipe(
    Effect.catchTag("ValidationError", ({ issues }) => Effect.succeed(issues[0].code))
  )
  assert.equal(Effect.runSync(caught), "InvalidLength")
  assert.throws(() => toEffect3(Duration4.seconds(-1)), RangeError)
  assert.throws(() => toEffect3(Option.some(1)), TypeError)
})

await test("values of Effect 3 are refused as input, not misread", () => {
  assert.equal(P.Instant.parse(DateTime.unsafeMake(1000))._tag, "Failure")
  assert.equal(P.Money.parse({ amount: BigDecimal.make(5n, 0), currency: "EUR" })._tag, "Failure")
  assert.equal(P.Iban.parse(Redacted.make(IBAN))._tag, "Failure")
})

await test("equivalence compares by value, where Equal does not", () => {
  const [five, same, six] = ["5 €", "EUR 5.00", "6 €"].map(P.Money.parseUnsafe)
  const equivalent = equivalenceOf(Schema.Array(toSchema(P.Money)))
  assert.deepEqual([equivalent([five], [same]), equivalent([five], [six])], [true, false])
  assert.equal(Equal.equals(five, same), false)
})

await test("dates follow the clock of the fiber that runs the decoder", async () => {
  const Trip = toSchema(P.model("Trip", { leaves: P.FutureDate }))
  const input = { leaves: "1990-06-01" }
  const decoding = Effect.isSuccess(Schema.decodeUnknown(Schema.Array(Trip))([input]))
  const seenIn = (year) =>
    Effect.gen(function* () {
      yield* TestClock.setTime(Date.UTC(year, 6))
      const isValid = Either.isRight(Schema.decodeUnknownEither(Trip)(input))
      return [yield* decoding, isValid, P.DateOfBirth.age("1970-01-01")]
    }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)
  assert.deepEqual(await seenIn(1980), [true, true, 10])
  assert.deepEqual(await seenIn(2000), [false, false, 30])
  assert.equal(Effect.runSync(decoding), false)
})

await test("file import runs on Effect 4, and samples are values of the Schema", async () => {
  const Row = P.model("Row", { country: P.CountryCode })
  const { rows } = await Effect4.runPromise(Batch.collect(Row, new Blob(["Country\nSweden\n"])))
  assert.deepEqual(rows, [{ country: "SE" }])
  assert.deepEqual(sample(Row, { count: 2 }).map(Schema.is(toSchema(Row))), [true, true])
})

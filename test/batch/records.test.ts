import { Effect, Schema } from "effect"
import { CountryCode, EmailAddress, model, Money, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { expect, test } from "vitest"
import { column, load } from "./support.js"

test("a field that is given both whole and in parts is refused, so that neither is lost", async () => {
  const Sale = Schema.Struct({ price: Money })
  const lines = [{ price: "5 EUR", "price.amount": "7", "price.currency": "USD" }, { price: "5 EUR" }]
  const { faults, rows } = await load(Sale, lines.map((line) => JSON.stringify(line)).join("\n"))
  expect(faults).toEqual(["1 price Ambiguous"])
  expect(rows).toEqual([{ price: { amount: "5.00", currency: "EUR" } }])
})

test("a record as a unique key is compared by the canonical values of its parts", async () => {
  const Contact = model("Contact", { email: EmailAddress, country: optional(CountryCode) })
  const file = ["to.email,to.country", "a@example.org,GB", "a@EXAMPLE.org,uk", "a@example.org,DE", "a@example.org,"]
  const { faults } = await load(Schema.Struct({ to: Contact }), file.join("\n"), { unique: [["to"]] })
  expect(faults).toEqual(["3 to Duplicate"])
})

test("a bigint in memory keeps every digit, and a refused Date shows in its issue", async () => {
  const Entry = Schema.Struct({ id: Schema.String, email: optional(EmailAddress) })
  const records = [{ id: 2n ** 64n }, { id: "2", email: new Date(0) }, { id: "3", email: new Date(NaN) }]
  const { issues, rows } = await Effect.runPromise(Batch.collectRows(Entry, records))
  expect(rows).toEqual([{ id: "18446744073709551616" }])
  expect(issues.map(({ value }) => value)).toEqual(["1970-01-01T00:00:00.000Z", "Invalid Date"])
})

test("an enum of numbers reads the text of its values", async () => {
  expect(await column(Schema.Enum({ Low: 1, High: 2 }), ["2", "1", "3"])).toEqual([2, 1, "NotAllowed"])
})

test("a day that does not exist is refused for Effect's dates, which would roll it over", async () => {
  const days = await column(Schema.DateTimeUtcFromString, ["30/02/2024", "29/02/2024"], { dateOrder: "dmy" })
  expect(days).toEqual(["OutOfRange", "2024-02-29T00:00:00.000Z"])
})

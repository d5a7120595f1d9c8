import { Effect, Stream } from "effect"
import { TestClock } from "effect/testing"
import { Iban } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import * as TableSchema from "effect-primitives/table-schema"
import { expect, test } from "vitest"

const tableOf = async (json: unknown, text: string, options?: TableSchema.LoadOptions) => ({
  spec: await Effect.runPromise(TableSchema.load(json, options)),
  open: () => new Blob([text])
})

const tagsOf = (events: Stream.Stream<Batch.Event<unknown>, unknown>) =>
  Effect.runPromise(Stream.runCollect(Stream.map(events, (event) => event._tag)))

test("decode checks a foreign key in another table, and says so if it cannot", async () => {
  const people = await tableOf({ fields: [{ name: "id", type: "integer" }] }, "id\n7")
  const orders = await tableOf(
    { fields: [{ name: "by" }], foreignKeys: [{ fields: "by", reference: { resource: "people", fields: "id" } }] },
    "by\n7\n8"
  )
  expect(await tagsOf(TableSchema.decode(orders, { tables: new Map([["people", people]]) }))).toEqual([
    "Start",
    "Accepted",
    "Rejected",
    "End"
  ])
  expect(await tagsOf(TableSchema.decode(orders))).toEqual(["Start", "Notice", "Accepted", "Accepted", "End"])
})

test("decode fails with a SpecError if the columns do not match", async () => {
  const table = await tableOf({ fields: [{ name: "a" }], fieldsMatch: "exact" }, "a,b\n1,2")
  expect(await Effect.runPromise(Effect.flip(Stream.runDrain(TableSchema.decode(table))))).toBeInstanceOf(
    TableSchema.SpecError
  )
})

test("a field may name a type of the program's own", async () => {
  const table = await tableOf({ fields: [{ name: "a", primitive: "Account" }] }, "a\nDE89370400440532013000\nx", {
    types: { Account: Iban }
  })
  expect(await tagsOf(TableSchema.decode(table))).toEqual(["Start", "Accepted", "Rejected", "End"])
})

test("two-digit years lie at most ten years after the clock's, and births before it", async () => {
  const inferred = Effect.flatMap(Batch.preview(new Blob(["due,born\n6/16/15,6/16/45"])), (start) =>
    TableSchema.infer(start)
  )
  const { tableSchema } = await Effect.runPromise(
    Effect.provide(Effect.andThen(TestClock.setTime(Date.UTC(2026, 0, 1)), inferred), TestClock.layer())
  )
  expect(tableSchema.fields.map(({ options }) => options)).toEqual([{ pivotYear: 1937 }, { pivotYear: 1927 }])
})

test.each([
  [{ type: "integer", constraints: { minLength: 1 } }, /minLength/],
  [{ type: "integer", format: "roman" }, /roman/],
  [{ primitive: "Money", format: "email" }, /format/],
  [{ type: "number", decimalChar: ",", groupChar: "," }, /decimalChar.*groupChar/],
  [{ primitive: "Address", constraints: { enum: ["x"] } }, /enum/]
])("the field %j is refused, not half applied", async (field, cause) => {
  const error = await Effect.runPromise(Effect.flip(TableSchema.load({ fields: [{ name: "a", ...field }] })))
  expect(error.message).toMatch(cause)
})

test("a foreign key must fit the fields that it points to", async () => {
  const pointingTo = (fields: Array<string>) => ({
    fields: [{ name: "by" }],
    foreignKeys: [{ fields: ["by"], reference: { resource: "people", fields } }]
  })
  expect((await Effect.runPromise(Effect.flip(TableSchema.load(pointingTo(["id", "name"]))))).message).toMatch(
    /as many/
  )

  const tables = new Map([["people", await tableOf({ fields: [{ name: "id" }] }, "id\n7")]])
  const orders = TableSchema.decode(await tableOf(pointingTo(["number"]), "by\n7"), { tables })
  expect((await Effect.runPromise(Effect.flip(Stream.runDrain(orders)))).message).toMatch(/"number"/)
})

test("\\W in a pattern matches what is not a letter of any script, as in XML Schema", async () => {
  const table = await tableOf(
    { fields: [{ name: "a", type: "string", constraints: { pattern: "\\w\\W{" } }] },
    "a\né-{\néé{"
  )
  expect(await tagsOf(TableSchema.decode(table))).toEqual(["Start", "Accepted", "Rejected", "End"])
})

import { Schema } from "effect"
import { model, Money, optional } from "effect-primitives"
import { acceptedWriter } from "effect-primitives/report"
import fc from "fast-check"
import { expect, test } from "vitest"
import { cli, inRepository, jsonLines } from "./support.js"

test("a row is written as JSON.stringify writes its encoded form", () => {
  const Row = model("Row", {
    'a"\n': Schema.String,
    size: optional(Schema.Finite),
    price: Money,
    tags: Schema.Record(Schema.String, Schema.String),
    inner: model("Inner", { note: optional(Schema.String) })
  })
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.constant("\uD800"))
  const writer = acceptedWriter(Row, "jsonl")
  const law = fc.property(
    texts,
    fc.option(fc.double({ noNaN: true, noDefaultInfinity: true })),
    fc.dictionary(texts, texts),
    (text, size, tags) => {
      const row = Row.parseUnsafe({ 'a"\n': `x${text}`, size, price: "5 EUR", tags, inner: { note: text } })
      expect(writer.row(row)).toBe(`${JSON.stringify(Schema.encodeSync(Row)(row))}\n`)
    }
  )
  fc.assert(law)
})

test.each(["csv", "jsonl"] as const)("an event in place of its value is not written to %s as a blank row", (format) => {
  const Sale = model("Sale", { price: Money, note: optional(Schema.String) })
  const event = { _tag: "Accepted", line: 2, record: 1, value: Sale.parseUnsafe({ price: "5 EUR" }) }
  const { row } = acceptedWriter(Sale, format)
  expect(() => row(event as never)).toThrow(/no field "price"/)
  expect(row(event.value)).toContain("5.00")
})

test("the command builds a value wherever a wrapper, a check or a key needs it", async () => {
  const module = inRepository("test/cli/fixtures/amounts.ts")
  const file = "plain,nullable,sent,checked,key,default\n1.50,2.50,2024-02-29T09:30:00Z,3.50,4.50,\n1,,,-3,€4.5,"
  const { stderr, stdout } = await cli(["check", "-", "-s", module, "-o", "-", "--unique", "key"], file)
  const euros = (amount: string) => ({ amount, currency: "EUR" })
  expect(jsonLines(stdout)).toEqual([
    {
      plain: euros("1.50"),
      nullable: euros("2.50"),
      sent: "2024-02-29T09:30:00.000Z",
      checked: euros("3.50"),
      key: euros("4.50"),
      default: euros("9.00")
    }
  ])
  expect(stderr).toMatch(/Expected a positive amount[^]*Line 2 has the same key/)
})

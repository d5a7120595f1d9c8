import { Schema } from "effect"
import { model, Money, optional } from "effect-primitives"
import { acceptedWriter } from "effect-primitives/report"
import fc from "fast-check"
import { expect, test } from "vitest"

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

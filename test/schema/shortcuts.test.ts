// Each quick way to a result is held to the plain one.
import { DateTime, Schema } from "effect"
import { Instant, Money } from "effect-primitives"
import fc from "fast-check"
import { expect, test } from "vitest"
import { readDigits } from "../../src/schema/numberText.js"
import { Rejection } from "../../src/schema/Rejection.js"
import { typeInfoOf } from "../../src/schema/TypeInfo.js"

const expectAgreement = ({ ast }: Schema.Top, input: unknown) => {
  const { encoded, read } = typeInfoOf(ast)!
  const value = read(input)
  expect(encoded!.read!(input)).toEqual(value instanceof Rejection ? value : encoded!.encode(value))
}

test("Money reads to the encoded form of its value", () => {
  const amounts = fc.stringMatching(/^[-€]?(?:0|00|[1-9]\d{0,3}|9{20})(?:[.,](?:0{1,4}|\d{1,4}))?(?: JPY)?$/)
  const options = fc.record(
    {
      currency: fc.constantFrom("EUR", "JPY", "KWD", "CLF"),
      country: fc.constant("DE"),
      decimal: fc.constantFrom(".", ","),
      allowNegative: fc.constant(false)
    },
    { requiredKeys: [] }
  )
  const law = fc.property(amounts, options, (amount, given) => expectAgreement(Money.with(given as never), amount))
  fc.assert(law, { numRuns: 3000 })
})

test("Instant reads to the encoded form of its value", () => {
  const texts = fc.stringMatching(
    /^(?:0000|0001|2023|2024)-(?:02|12|13)-(?:01|29|31)T2[34]:59:[56]0(?:\.\d{1,4})?(?:Z|\+01:00)?$/
  )
  fc.assert(
    fc.property(texts, (text) => expectAgreement(Instant, text)),
    { numRuns: 1000 }
  )
})

test("an Instant encodes as Date writes it", () => {
  const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31T23:59:59.999Z"), noInvalidDate: true })
  const encode = Schema.encodeSync(Instant)
  fc.assert(
    fc.property(dates, (date) => encode(DateTime.makeUnsafe(date) as Instant) === date.toISOString()),
    { numRuns: 1000 }
  )
})

test("short digits are read as Number reads them", () => {
  const law = fc.property(
    fc.stringMatching(/^\d{1,7}(?:\.\d{1,7})?$|^\d\.\d{13}$|^\d{15}$/),
    (text) => readDigits(text, true) === Number(text)
  )
  fc.assert(law, { numRuns: 3000 })
  expect(["", ".5", "5.", "1.2.3", "-1", "1".repeat(16)].map((text) => readDigits(text, true) ?? "")).toEqual([
    "",
    "",
    "",
    "",
    "",
    ""
  ])
})

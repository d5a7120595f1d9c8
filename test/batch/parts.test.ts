import { readFileSync } from "node:fs"
import { Effect, Redacted, Schema, Stream } from "effect"
import { compile, DateOnly, EmailAddress, model, Money, optional, SocialSecurityNumber } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { de } from "effect-primitives/locales"
import { Mass } from "effect-primitives/quantities"
import fc from "fast-check"
import { expect, test } from "vitest"
import { keyBudget, KeyStore } from "../../src/batch/rows/KeyStore.js"
import { bytesOf, inChunks, number, refusal, row, workbook } from "./support.js"

const Row = model("Row", {
  id: Schema.String,
  email: optional(EmailAddress),
  day: optional(DateOnly),
  size: optional(Schema.Finite),
  ssn: optional(SocialSecurityNumber)
})

/** The events, and then the error if there is one. */
const outcomeOf = async (events: Stream.Stream<Batch.Event<unknown>, unknown>) => {
  const all = await Effect.runPromise(Stream.runCollect(Stream.result(events)))
  return all.map((each) => {
    if (each._tag === "Failure") return String(each.failure)
    const event = each.success
    return event._tag === "Rejected" ? { ...event, original: Redacted.value(event.original) } : event
  })
}

const overTheWire = <A>(schema: Schema.Codec<A, unknown>, message: A) => {
  const text = Schema.fromJsonString(Schema.toCodecJson(schema))
  return Schema.decodeSync(text)(Schema.encodeSync(text)(message))
}

/** Both messages go through JSON, and the parts come back out of order. */
const elsewhere = (schema: Schema.Codec<any, any>, options: Batch.Options) => {
  const decode = Batch.partDecoder(schema, options)
  return (part: Batch.Part) =>
    decode(overTheWire(Batch.Part, part)).pipe(
      Effect.tap(() => (part.records[0]! % 2 === 0 ? Effect.yieldNow : Effect.void)),
      Effect.map((decoded) => overTheWire(Batch.DecodedPart(schema), decoded))
    )
}

const ids = fc.constantFrom("1", "2", "03", "004", "ü", "😀", "")
const emails = fc.constantFrom("ida@example.org", "IDA@example.org", "bo@example.org", "nobody", "")
const days = fc.constantFrom("2024-03-04", "03/04/2024", "13/04/2024", "")
const sizes = fc.constantFrom("1.5", "1.500", "7", "x", "")
const ssns = fc.constantFrom("318-41-6789", "000-41-6789", "")
const records = fc.tuple(ids, emails, days, sizes, ssns)

const csvLines = fc.oneof(
  { weight: 8, arbitrary: records.map((cells) => cells.join(",")) },
  fc.constantFrom(
    '"two\nlines",,,,',
    '"a ""b""\r\n日本",,,"2,5",',
    '"open,,,,',
    'stray"x,,,,',
    "",
    "short",
    "id,email,day,size,ssn",
    "email,id,day,size,ssn",
    "# note",
    '="007",,,,',
    '"x\\"y",,,,',
    "z".repeat(400)
  )
)
const jsonLines = fc.oneof(
  { weight: 8, arbitrary: records.map(([id, email, day, size, ssn]) => JSON.stringify({ id, email, day, size, ssn })) },
  fc.constantFrom(
    "",
    "{broken",
    "[1]",
    '{"id":"9","other":1}',
    '{"id":12345678901234567890,"size":2.5}',
    '{"ID":"1","id":"2"}'
  )
)
const files = fc.oneof(
  fc.array(csvLines, { maxLength: 40, size: "max" }).map((lines) => ["id,email,day,size,ssn", ...lines]),
  fc.array(jsonLines, { maxLength: 40, size: "max" }).map((lines) => ['{"id":"0"}', ...lines])
)
const settings = fc.record<Batch.Options>(
  {
    unique: fc.constantFrom([["id"]], [["email"], ["id", "day"]]),
    skipFooter: fc.nat(2),
    comment: fc.constant("#"),
    padZeros: fc.constant({ id: 3 }),
    locale: fc.constant(de),
    maxRecordSize: fc.constant(300)
  },
  { requiredKeys: [] }
)

test("an import in parts gives the events of one pass, wherever it is cut", async () => {
  const cuts = fc.tuple(
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 1, max: 5 }),
    fc.integer({ min: 7, max: 300 })
  )
  const law = fc.asyncProperty(
    files,
    fc.constantFrom("\n", "\r\n"),
    settings,
    cuts,
    async (lines, end, options, [partSize, concurrency, chunk]) => {
      const source = () => inChunks(bytesOf(lines.join(end)), [chunk])
      const sharing = { decode: elsewhere(compile(Row), options), partSize, concurrency }
      expect(await outcomeOf(Batch.decodeInParts(Row, source(), sharing, options))).toEqual(
        await outcomeOf(Batch.decode(Row, source(), options))
      )
    }
  )
  await fc.assert(law, { numRuns: 250 })
}, 120_000)

test("so does a workbook", async () => {
  const bytes = readFileSync(new URL("fixtures/orders.xlsx", import.meta.url))
  const { layout } = await Effect.runPromise(Batch.preview(bytes))
  const Texts = Schema.Struct(
    Object.fromEntries(layout.columns.map(({ name }) => [name, Schema.optionalKey(Schema.String)]))
  )
  const expected = await outcomeOf(Batch.decode(Texts, bytes))
  expect(expected.length).toBeGreaterThan(3)
  expect(await outcomeOf(Batch.decodeInParts(Texts, bytes, { decode: elsewhere(Texts, {}), partSize: 2 }))).toEqual(
    expected
  )
})

test("a cell's currency and unit travel with its part", async () => {
  const Item = Schema.Struct({ price: Money, weight: Mass })
  const sheets = { Items: row("price", "weight") + row(number(12.5, 1), number(3, 2)) }
  const bytes = workbook({ sheets, formats: ['0.00" GBP"', '0" kg"'] })
  const [, accepted] = await outcomeOf(Batch.decodeInParts(Item, bytes, { decode: elsewhere(Item, {}) }))
  expect(accepted).toMatchObject({ value: { price: Money.parseUnsafe("12.50 GBP"), weight: Mass.parseUnsafe("3 kg") } })
})

test("a part that was decoded with other options, or a wrong size, ends the import", async () => {
  const last = async (sharing: Batch.Sharing<unknown, unknown>) =>
    (await outcomeOf(Batch.decodeInParts(Row, bytesOf("id\n1\n1"), sharing, { unique: [["id"]] }))).at(-1)
  expect(await last({ decode: Batch.partDecoder(Row) })).toContain("decoded with other options")
  expect(await last({ decode: Batch.partDecoder(Row), partSize: 0 })).toContain('"partSize" must be a whole number')
})

test("the store of keys holds what a Map holds", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.constantFrom("\uD800", "\uFFFD", "\u0080", "\0\x01"),
    fc.nat(300).map(String)
  )
  const law = fc.property(fc.array(fc.tuple(texts, fc.maxSafeNat()), { maxLength: 600, size: "max" }), (entries) => {
    const [store, map] = [new KeyStore(keyBudget(Infinity)), new Map<string, number>()]
    const long = "x".repeat(2 ** 20)
    const all =
      entries.length % 20 === 0 ? [...entries, [long, 1] as const, ["after", 2] as const, [long, 3] as const] : entries
    const found = [...all, ...all].map(([text, number]) => store.find(text) ?? store.addLast(number))
    expect(found).toEqual([...all, ...all].map(([text, number]) => map.get(text) ?? void map.set(text, number)))
  })
  fc.assert(law, { numRuns: 60 })
})

test("keys past their limit end the import with an error", async () => {
  const file = ["id", ...Array.from({ length: 5000 }, (_, id) => id)].join("\n")
  expect(await refusal(Row, file, { unique: [["id"]], maxKeyMemory: 20_000 })).toMatch(
    /^LimitExceeded: .* 20000 bytes \(maxKeyMemory\)/
  )
})

import { parse } from "csv-parse/sync"
import { Effect, Schema } from "effect"
import { DateOnly, EmailAddress, model, Money, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import { expect, test } from "vitest"
import { CsvSplitter } from "../../src/batch/formats/delimited/CsvSplitter.js"
import { bytesOf, edits, inChunks, mutated, number, row, workbook, workbookParts, zip } from "./support.js"

const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 })
const text = fc.string({
  unit: fc.constantFrom("a", "é", "😀", " ", '"', ",", ";", "\t", "\n", "\r", "\r\n", "\\", "]", "{"),
  maxLength: 6
})
const lineEnd = fc.constantFrom("\n", "\r\n", "\r")

test("the tokeniser agrees with csv-parse on valid files, however they are cut", () => {
  const tables = fc.integer({ min: 2, max: 4 }).chain((width) =>
    fc.array(fc.tuple(fc.array(fc.tuple(text, fc.boolean()), { minLength: width, maxLength: width }), lineEnd), {
      minLength: 1
    })
  )
  fc.assert(
    fc.property(tables, fc.constantFrom(",", ";", "\t"), fc.boolean(), sizes, (table, delimiter, endsInLine, cuts) => {
      const records = table.map(([cells, end], index) => {
        const written = cells.map(([cell, isQuoted]) =>
          isQuoted || /["\r\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell
        )
        return written.join(delimiter) + (endsInLine || index < table.length - 1 ? end : "")
      })
      const file = records.join("")
      const dialect = { delimiter, quote: '"', escape: false, skipInitialSpace: false } as const
      const splitter = new CsvSplitter({ dialect, firstLine: 1, maxRecordSize: 1000, width: table[0]![0].length })
      const rows = []
      for (let at = 0, turn = 0; at < file.length; turn++)
        rows.push(...splitter.push(file.slice(at, (at += cuts[turn % cuts.length]!))))
      rows.push(...splitter.end())
      expect(rows.map(({ cells }) => cells)).toEqual(parse(file, { delimiter, record_delimiter: ["\r\n", "\n", "\r"] }))
      expect(rows.map(({ line }) => line)).toEqual(
        records.map(
          (_, index) =>
            records
              .slice(0, index)
              .join("")
              .split(/\r\n|\r|\n/).length
        )
      )
    }),
    { numRuns: 500 }
  )
})

test("the JSON splitter agrees with JSON.parse, however the bytes are cut", async () => {
  const records = fc.array(fc.record({ x: fc.tuple(text, fc.jsonValue({ maxDepth: 2 })) }))
  await fc.assert(
    fc.asyncProperty(records, fc.constantFrom(0, 2), sizes, async (values, indent, cuts) => {
      const file = JSON.stringify(values, null, indent)
      const { rows } = await Effect.runPromise(
        Batch.collect(Schema.Struct({ x: Schema.Unknown }), inChunks(bytesOf(file), cuts))
      )
      expect(rows).toEqual(JSON.parse(file))
    }),
    { numRuns: 50 }
  )
})

const Row = model("Row", { email: EmailAddress, day: optional(DateOnly), price: optional(Money) })
const RECORDS = [
  { email: "zoë@example.com", day: "13/04/2021", price: "1,50 €" },
  { email: "bo@example.com", day: "03/04/2021", price: { amount: "2", currency: "USD" } }
]
const BOOK = {
  sheets: {
    A: row("email", "day", "price") + row('<c r="A2" t="s"><v>0</v></c>', number(45678, 1), "1 EUR").repeat(2)
  },
  strings: ["<t>bo@example.com</t>"],
  formats: ["yyyy-mm-dd"]
}

const outcomeOf = (source: Batch.Source) =>
  Effect.runPromise(
    Effect.match(Batch.collect(Row, source), { onFailure: ({ reason }) => reason, onSuccess: (report) => report })
  )

const kindOf = (outcome: Awaited<ReturnType<typeof outcomeOf>>): string =>
  typeof outcome === "string" ? outcome : outcome.counts.rejected > 0 ? "some rejected" : "all accepted"

test.each([
  [
    "CSV",
    'Title\r\nemail;day;price\r\n"zoë@example.com";13/04/2021;"1,50 €"\r\nbo@example.com;03/04/2021;"2\r\n€"\r\nal@example.com;;\r\n'
  ],
  ["JSON", JSON.stringify(RECORDS, null, 1)],
  ["JSON in an envelope", JSON.stringify({ data: [...RECORDS, ...RECORDS], page: 1 }, null, 1)],
  ["JSON Lines", RECORDS.map((record) => JSON.stringify(record)).join("\n")]
])("mutated %s is no defect, and reads alike however it is cut", async (_, file) => {
  const kinds: Array<string> = []
  await fc.assert(
    fc.asyncProperty(edits, sizes, async (changes, cuts) => {
      const bytes = mutated(bytesOf(file), changes)
      const outcome = await outcomeOf(bytes)
      expect(await outcomeOf(inChunks(bytes, cuts))).toEqual(outcome)
      kinds.push(kindOf(outcome))
    }),
    { numRuns: 60 }
  )
  // The damage must reach the records, and not only spoil the file's start.
  expect(kinds.filter((kind) => kind === "some rejected").length).toBeGreaterThan(15)
})

test("a mutated archive is no defect, and gives an error or the same rows", async () => {
  const bytes = workbook(BOOK)
  const intact = await outcomeOf(bytes)
  expect(intact).toMatchObject({ counts: { accepted: 2 } })
  await fc.assert(
    fc.asyncProperty(edits, fc.boolean(), async (changes, keepsLength) => {
      const outcome = await outcomeOf(mutated(bytes, changes, keepsLength))
      if (typeof outcome !== "string") expect(outcome).toEqual(intact)
    }),
    { numRuns: 60 }
  )
})

test("mutated XML in a workbook is no defect", async () => {
  const parts = workbookParts(BOOK)
  const paths = fc.oneof(fc.constant("xl/worksheets/0.xml"), fc.constantFrom(...Object.keys(parts)))
  const kinds: Array<string> = []
  await fc.assert(
    fc.asyncProperty(paths, edits, async (path, changes) => {
      const xml = new TextDecoder().decode(mutated(bytesOf(parts[path]!), changes))
      const outcome = await outcomeOf(zip({ ...parts, [path]: xml }, 0))
      kinds.push(kindOf(outcome))
      return typeof outcome === "string" || outcome.counts.accepted <= 2
    }),
    { numRuns: 100 }
  )
  expect(kinds).toEqual(expect.arrayContaining(["Corrupt", "some rejected", "all accepted"]))
})

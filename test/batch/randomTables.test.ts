import { parse } from "csv-parse/sync"
import { Effect, Schema } from "effect"
import * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import iconv from "iconv-lite"
import { gzipSync } from "node:zlib"
import Papa from "papaparse"
import { expect, test } from "vitest"
import { edits, inChunks, mutated } from "./support.js"

const WORDS = {
  utf8: ["Zoë", "東京", "Łódź", "😀"],
  "utf-16le": ["Zoë", "東京", "😀"],
  "windows-1252": ["Zoë", "Málaga", "Søren", "5 €"],
  "windows-1250": ["Łódź", "Dvořák", "Győr"],
  "windows-1251": ["Москва", "Ольга", "улица"],
  shift_jis: ["東京", "はなこ", "ソフト"],
  gbk: ["北京市", "张伟", "海淀区"],
  cp949: ["서울", "김철수", "부산"]
}
const NAMES = ["name", "city", "note", "amount", "day"]
const SIGNS = [",", ";", "|", "\t", '"', "'", "\\", "\n", " ", ", "]

const columnsIn = (words: ReadonlyArray<string>) => {
  const word = fc.constantFrom("Ida", "Oslo", "tea", ...words)
  return [
    word,
    fc.array(fc.oneof(word, fc.constantFrom(...SIGNS)), { maxLength: 4 }).map((parts) => `a${parts.join("")}`),
    fc.array(word, { minLength: 3, maxLength: 3 }).map((list) => list.join(";")),
    fc.nat(9999).map(String),
    fc.tuple(fc.nat(99), fc.constantFrom(".", ","), fc.nat(99)).map((parts) => parts.join(""))
  ]
}

const dialects = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|", ", "),
  quoteChar: fc.constantFrom('"', '"', "'"),
  isEscaped: fc.constantFrom(false, false, true),
  quotes: fc.boolean(),
  newline: fc.constantFrom("\n", "\r\n", "\r")
})

/** A table, and its bytes as papaparse and iconv-lite write them. */
const files = fc.constantFrom(...Object.entries(WORDS)).chain(([encoding, words]) =>
  fc
    .array(fc.constantFrom(...columnsIn(words)), { minLength: 2, maxLength: 5 })
    .chain((columns) => fc.tuple(fc.array(fc.tuple(...columns), { minLength: 1, maxLength: 12 }), dialects, fc.nat(9)))
    .map(([records, { isEscaped, ...dialect }, packing]) => {
      const names = NAMES.slice(0, records[0]!.length)
      const written = records.map((cells) => cells.map((cell) => (isEscaped ? cell.replaceAll("\\", "\\\\") : cell)))
      const quotes = (cell: string) =>
        dialect.quotes || cell.includes(dialect.quoteChar) || cell.includes(dialect.delimiter[0]!)
      const text = Papa.unparse([names, ...written], {
        ...dialect,
        quotes,
        escapeChar: isEscaped ? "\\" : dialect.quoteChar
      })
      const bytes = iconv.encode(text, encoding, { addBOM: encoding === "utf-16le" })
      const isRfc = !isEscaped && dialect.quoteChar === '"' && encoding.startsWith("utf")
      return { names, records, text, isRfc, isEscaped, ...dialect, bytes: packing === 0 ? gzipSync(bytes) : bytes }
    })
)

const rowOf = (names: ReadonlyArray<string>) =>
  Schema.Struct(Object.fromEntries(names.map((name) => [name, Schema.String])))
const byRfc = (text: string, delimiter: string): unknown => {
  try {
    return parse(text, { delimiter, from: 2, record_delimiter: ["\r\n", "\n", "\r"], relax_quotes: true })
  } catch {
    return undefined
  }
}
const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 4 })

test("a random table reads back equal, or says what was guessed or refused", async () => {
  const outcomes = { equal: 0, all: 0 }
  await fc.assert(
    fc.asyncProperty(files, sizes, async ({ bytes, delimiter, isRfc, names, records, text }, cuts) => {
      const report = await Effect.runPromise(Batch.collect(rowOf(names), inChunks(bytes, cuts)))
      const preview = await Effect.runPromise(Batch.preview(bytes))
      const results = [
        [report.rows.map(Object.values), [...report.notices, ...report.issues]],
        [preview.records, preview.notices]
      ] as const
      for (const [found, remarks] of results) {
        const isEqual = JSON.stringify(found) === JSON.stringify(records)
        outcomes.all++
        outcomes.equal += Number(isEqual)
        if (isRfc) expect(found).toEqual(records)
        // Text that is valid RFC 4180 as it stands, as with `\\` or one `'a'`, must be read by that standard.
        const isStandard = JSON.stringify(found) === JSON.stringify(byRfc(text, delimiter))
        if (!isEqual && !isStandard) expect(remarks.filter(({ code }) => code !== "Delimiter")).not.toEqual([])
      }
    }),
    { numRuns: 300 }
  )
  // The rest are short samples of legacy encodings, and quoting that is valid RFC 4180 too.
  expect(outcomes.equal / outcomes.all).toBeGreaterThan(0.85)
})

test("a mutated table is no defect, reads alike however it is cut, and loses no line", async () => {
  let reports = 0
  await fc.assert(
    fc.asyncProperty(files, edits, sizes, fc.boolean(), async ({ bytes: intact, names }, changes, cuts, padRows) => {
      const bytes = mutated(intact, changes)
      const outcomeOf = <A>(effect: Effect.Effect<A, Batch.ImportError>) =>
        Effect.runPromise(Effect.catch(effect, () => Effect.succeed(undefined)))
      const read = (source: Batch.Source) => outcomeOf(Batch.collect(rowOf(names), source, { padRows }))
      const report = await read(bytes)
      expect(await read(inChunks(bytes, cuts))).toEqual(report)
      await outcomeOf(Batch.preview(bytes, { padRows }))
      if (report === undefined || report.layout.compression !== undefined) return
      reports++
      // Only a cell that holds a line end can make the rows fewer than the lines.
      const { counts, issues, layout, rows } = report
      const lines = new TextDecoder(layout.encoding)
        .decode(bytes)
        .replace(/\r\n$|[\r\n]$/, "")
        .split(/\r\n?|\n/).length
      const inCells =
        rows
          .flatMap(Object.values)
          .join()
          .split(/\r\n?|\n/).length - 1
      expect(counts.read).toBe(rows.length + new Set(issues.map(({ record }) => record)).size + counts.skipped)
      if (
        counts.rejected === 0 &&
        layout.columns.length === names.length &&
        layout.columns.every(({ name }) => !/[\r\n]/.test(name))
      ) {
        expect(1 + counts.read + inCells).toBe(lines)
      }
    }),
    { numRuns: 300 }
  )
  expect(reports).toBeGreaterThan(100)
})

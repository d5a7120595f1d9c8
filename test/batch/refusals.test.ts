import { createReadStream } from "node:fs"
import { gzipSync } from "node:zlib"
import { Effect, Schema, Stream } from "effect"
import * as Batch from "effect-primitives/batch"
import { describe, expect, test } from "vitest"
import { bytesOf, load, Person, refusal, row, workbook, workbookParts, zip, ZOE } from "./support.js"

const CSV = "name,email\nZoë,zoe@example.com\n"
const sheets = { People: row("name", "email") + row("Zoë", "zoe@example.com") }
const BOOK = workbook({ sheets })

describe("an option that does not fit the file", () => {
  test("a wrong format is refused, in both directions", async () => {
    expect(await refusal(Person, BOOK, { format: "csv" })).toMatch(/^UnsupportedFormat: .*workbook.*csv/)
    expect(await refusal(Person, CSV, { format: "xlsx" })).toMatch(/^UnsupportedFormat: .*not an \.xlsx workbook/)
  })

  test("an option of another format is ignored with a notice", async () => {
    const { noticed, rows } = await load(Person, CSV, { sheet: "People", recordsAt: "data" })
    expect(rows).toEqual([ZOE])
    expect(noticed("Sheet")).toMatch(/sheet option is ignored/)
    expect(noticed("Records")).toMatch(/recordsAt option is ignored/)
  })
})

test("a path or text in place of bytes says what a source is", async () => {
  const error = await Effect.runPromise(Effect.flip(Batch.collect(Person, "people.csv" as never)))
  expect([error.reason, error.message]).toEqual(["Unreadable", expect.stringContaining("Uint8Array")])
})

describe("maxRecordSize holds in every format", () => {
  const long = "x".repeat(300)
  const Note = Schema.Struct({ id: Schema.String, note: Schema.String })
  test.each([
    ["CSV", `id,note\n1,${long}\n2,b\n`],
    ["quoted CSV", `id,note\n"1","${long}"\n2,b\n`],
    ["JSON", JSON.stringify([{ id: "1", note: long }])],
    ["JSON Lines", `{"id":"0","note":"a"}\n{"id":"1","note":"${long}"}\n{"id":"2","note":"b"}\n`],
    ["unfinished JSON", `[{"id":"1","note":"${long}`],
    ["a workbook", workbook({ sheets: { Notes: row("id", "note") + row("1", long) } })]
  ])("%s", async (_, file) => {
    expect(await refusal(Note, file, { maxRecordSize: 100 })).toMatch(/^LimitExceeded: .*maxRecordSize/)
  })
})

describe("a damaged file is never read in part", () => {
  test("gzip with other data after its end", async () => {
    const file = Buffer.concat([gzipSync(CSV), Buffer.alloc(8), bytesOf("Bo,bo@example.com\n")])
    expect(await refusal(Person, file)).toMatch(/^Corrupt: /)
  })

  test("a workbook that lacks a sheet's part, or lists no sheet", async () => {
    const { "xl/worksheets/0.xml": _, ...rest } = workbookParts({ sheets })
    expect(await refusal(Person, zip(rest))).toMatch(/^Corrupt: .*worksheets\/0\.xml/)
    expect(await refusal(Person, workbook({ sheets: {} }))).toMatch(/^Corrupt: .*no sheet/)
  })

  test.each([
    ["a row without a valid number", '<row r="x"><c><v>1</v></c></row>'],
    ["a cell without a column", '<row><c r="7"><v>1</v></c></row>']
  ])("a workbook with %s", async (_, broken) => {
    expect(await refusal(Person, workbook({ sheets: { People: sheets.People + broken } }))).toMatch(/^Corrupt: /)
  })

  test("a workbook whose archive has a password", async () => {
    // Bit 0 of a directory entry's flags marks it as encrypted (PKWARE's APPNOTE, 4.4.4).
    const file = Buffer.from(BOOK)
    file[file.indexOf("PK\x01\x02") + 8]! |= 1
    expect(await refusal(Person, file)).toMatch(/^UnsupportedFormat: .*password/)
  })
})

test.each<[string, (source: Batch.Source) => Effect.Effect<unknown, Batch.ImportError>]>([
  ["collect", (source) => Batch.collect(Person, source)],
  ["decode", (source) => Stream.runDrain(Batch.decode(Person, source))],
  ["preview", (source) => Batch.preview(source)],
  [
    "decodeInParts",
    (source) => Stream.runDrain(Batch.decodeInParts(Person, source, { decode: Batch.partDecoder(Person) }))
  ]
])("%s reports a missing file, even if its stream failed before the Effect ran", async (_, start) => {
  const stream = createReadStream(new URL("no-such-file.csv", import.meta.url))
  const importing = start(stream)
  await new Promise<void>((resolve) => stream.once("close", resolve))
  const { message, reason } = await Effect.runPromise(Effect.flip(importing))
  expect([reason, message]).toEqual(["Unreadable", expect.stringContaining("ENOENT")])
})

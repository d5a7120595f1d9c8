// Threads get blocks as `inBlocks` sends them here: copied, several at once, and answered out of order.
import { Effect, Redacted, Schema, Stream } from "effect"
import { compile, DateOnly, EmailAddress, model, Money, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { acceptedWriter, type RowFormat } from "effect-primitives/report"
import fc from "fast-check"
import iconv from "iconv-lite"
import { expect, test } from "vitest"
import { type Block, decodeBlock, inBlocks } from "../../src/batch/parts/inBlocks.js"
import { preparer } from "../../src/batch/parts/Setting.js"
import { openFile, planFor } from "../../src/batch/rows/OpenImport.js"
import { inOnePass } from "../../src/batch/rows/streams.js"
import { AcceptedFile } from "../../src/report/acceptedRows.js"
import { bytesOf, inChunks } from "./support.js"

const Row = compile(
  model("Row", {
    id: Schema.String,
    email: optional(EmailAddress),
    day: optional(DateOnly),
    price: optional(Money.with({ currency: "EUR" })),
    note: optional(Schema.String)
  })
)

const HEADER = "id,email,day,price,note"
// With these, no row has to wait for its column's date order or decimal mark, so even a short file is shared out.
const SETTLED = { dateOrder: "dmy", decimal: "." } as const

const described = (event: Batch.Event<unknown>) =>
  event._tag === "Rejected"
    ? [event.line, event.record, event.issues, event.cells, Redacted.value(event.original)]
    : event._tag === "Accepted"
      ? [event.line, event.record]
      : event

/** What the public functions make of a file: each value is built, and then written. */
const expectedOf = async (bytes: Uint8Array, options: Batch.Options, format: RowFormat) => {
  const result = await Effect.runPromise(Effect.result(Stream.runCollect(Batch.decode(Row, bytes, options))))
  if (result._tag === "Failure") return result.failure.reason
  const writer = acceptedWriter(Row, format)
  const rows = result.success.map((event) => (event._tag === "Accepted" ? writer.row(event.value) : ""))
  return { events: result.success.slice(1).map(described), text: rows.join(""), guarded: writer.guarded() }
}

interface Cutting {
  readonly blockSize: number
  readonly jobs: number
  readonly chunkSize: number
}

const inBlocksOf = async (bytes: Uint8Array, options: Batch.Options, format: RowFormat, cutting: Cutting) => {
  const file = new AcceptedFile(Row, format, {})
  const threads = Array.from({ length: cutting.jobs }, () =>
    preparer(Row, options, new AcceptedFile(Row, format, {}).output)
  )
  const blocks = { sent: 0, answered: 0 }
  const decode = (block: Block) =>
    decodeBlock(threads[blocks.sent++ % threads.length]!, structuredClone(block)).pipe(
      Effect.tap(() => (block.bytes.length % 2 === 0 ? Effect.yieldNow : Effect.void)),
      Effect.map((answer) => ((blocks.answered += answer ? 1 : 0), structuredClone(answer)))
    )
  const importing = Effect.gen(function* () {
    const open = yield* openFile<never, never>(() => planFor(Row, options), inChunks(bytes, [cutting.chunkSize]))
    const sharing = {
      decode,
      blockSize: cutting.blockSize,
      concurrency: cutting.jobs,
      wantsRows: cutting.chunkSize % 2 === 0
    }
    const { text } = open.table
    const batches = yield* Stream.runCollect(
      text ? inBlocks(open, text, file.output, sharing) : inOnePass(open, file.output)
    )
    const events = batches.flatMap(({ entries }) =>
      entries.flatMap((entry): Array<unknown> =>
        entry._tag === "AcceptedRun"
          ? entry.lines.map((line, at) => [line, entry.firstRecord + at])
          : [described(entry)]
      )
    )
    const written = Buffer.concat(batches.map(({ out }) => file.bytesOf(out))).toString()
    return { events: [...events, ...(yield* open.end())], text: written, guarded: file.guarded }
  })
  const result = await Effect.runPromise(Effect.result(Effect.scoped(importing)))
  return { ...blocks, outcome: result._tag === "Failure" ? result.failure.reason : result.success }
}

const plainLines = fc
  .tuple(
    fc.nat(150),
    fc.constantFrom("ida@example.org", "IDA@example.org", "bo@example.org", "nobody", ""),
    fc.constantFrom("2024-03-04", "03/04/2024", "31/02/2024", ""),
    fc.constantFrom("1.50", "-0.00", "7", "€3", "1.505", ""),
    fc.constantFrom("ok", "", "=1+1", '"a, b"', '"two\nlines"', '"say ""hi""\r\nand go"', '"\n"', '5" disk')
  )
  .map((cells) => cells.join(","))

const oddLines = fc.constantFrom(
  '1,,,,"never closed',
  '2,,,,"stray"x',
  '3,,,,"a\n4,,,,b\n5,,,,c"',
  '6,,,,"x\\"y"',
  "7,,,,'single, quoted'",
  "8,,,,lone\rreturn",
  '="009",,,,',
  "10,,,,,,",
  "",
  "short",
  "# note",
  HEADER,
  "email,id,day,price,note",
  `11,,,,${"z".repeat(400)}`
)

const LATE_LINES = [
  bytesOf("12,,,,Zoë in UTF-8"),
  bytesOf("13,,,,lost \uFFFD"),
  iconv.encode("14,,,,Zoë in Latin", "windows-1252"),
  iconv.encode("15,,,,東京都の住所です", "shift_jis")
]

const lines = fc.oneof(
  { weight: 60, arbitrary: plainLines.map(bytesOf) },
  { weight: 4, arbitrary: oddLines.map(bytesOf) },
  { weight: 1, arbitrary: fc.constantFrom(...LATE_LINES) }
)

/** It starts with a clean row, so that the search for the header reads no further. */
const files = fc
  .tuple(fc.array(lines, { maxLength: 300, size: "max" }), fc.constantFrom("\n", "\r\n"), fc.boolean())
  .map(([body, end, endsInLine]) => {
    const all = [bytesOf(HEADER), bytesOf("0,,,,first"), ...body].flatMap((line) => [line, bytesOf(end)])
    return Buffer.concat(endsInLine ? all : all.slice(0, -1))
  })

const settings = fc.record<Batch.Options>(
  {
    unique: fc.constantFrom([["id"]], [["email", "price"], ["id"]]),
    comment: fc.constant("#"),
    padZeros: fc.constant({ id: 3 }),
    padRows: fc.constant(true),
    escape: fc.constant(false),
    maxRecordSize: fc.constantFrom(300, 1000)
  },
  { requiredKeys: [] }
)

const cuttings = fc.record({
  blockSize: fc.integer({ min: 1, max: 600 }),
  jobs: fc.integer({ min: 1, max: 8 }),
  chunkSize: fc.integer({ min: 16, max: 400 })
})

test("every block size and number of jobs gives the rows, rejects, notices and counts of one pass", async () => {
  let answered = 0
  const formats = fc.constantFrom<RowFormat>("jsonl", "json", "csv")
  const law = fc.asyncProperty(files, settings, formats, cuttings, async (bytes, given, format, cutting) => {
    const options = { ...SETTLED, ...given }
    const actual = await inBlocksOf(bytes, options, format, cutting)
    expect(actual.outcome).toEqual(await expectedOf(bytes, options, format))
    answered += actual.answered
  })
  await fc.assert(law, { numRuns: 120, endOnFailure: true })
  // The law would also hold if every block were read in its turn.
  expect(answered).toBeGreaterThan(500)
})

const many = (count: number, line: (id: number) => string) =>
  Array.from({ length: count }, (_, id) => `${line(id)}\n`).join("")

const CUTTING = { blockSize: 4096, jobs: 3, chunkSize: 5000 }

test.each([
  [
    "a date order that the first rows show, and an encoding that shows after them",
    iconv.encode(
      `${HEADER}\n1,,25/12/2024,,\n${many(11_000, (id) => `${id},,03/04/2024,1.50,a`)}${many(12_000, (id) => `${id},,,,東京都の住所`)}`,
      "shift_jis"
    ),
    {}
  ],
  [
    "escapes that start late",
    `${HEADER}\n${many(2000, (id) => `${id},,,,a`)}${many(3000, (id) => `${id},,,,"a \\"b\\", c"`)}`,
    SETTLED
  ],
  [
    "a rejects file, in which no line is a comment",
    `${HEADER},_errors\n${many(3000, (id) => `#${id},,,,'=1,Line 2`)}`,
    { ...SETTLED, comment: "#" }
  ],
  [
    "cells of several lines beside stray quotes",
    `${HEADER}\n${many(3000, (id) => (id % 9 ? `${id},,,,"a\nb ""c""\nd"` : `${id},,,,5" disk`))}`,
    SETTLED
  ]
])("%s: other threads still read most blocks", async (_, file, options) => {
  const { answered, outcome, sent } = await inBlocksOf(bytesOf(file), options, "jsonl", CUTTING)
  expect(outcome).toEqual(await expectedOf(bytesOf(file), options, "jsonl"))
  expect(answered).toBeGreaterThan(Math.max(5, sent / 2))
})

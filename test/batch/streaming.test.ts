import { Effect, Fiber, Schema, Stream } from "effect"
import * as Batch from "effect-primitives/batch"
import { build } from "esbuild"
import { describe, expect, test } from "vitest"
import { BO, bytesOf, load, Person, refusal, row, workbook } from "./support.js"

const FILE = "name,email\nBo,bo@example.com\n"

async function* endless(start: string, piece: string) {
  yield bytesOf(start)
  for (const bytes = bytesOf(piece.repeat(1000)); ;) yield bytes
}

describe("sources", () => {
  const bytes = bytesOf(FILE)

  test.each([
    ["Buffer", () => Buffer.from(FILE)],
    ["Blob", () => new Blob([FILE])],
    ["web stream", () => new Blob([FILE]).stream()],
    ["Stream", () => Stream.make(bytes.subarray(0, 3), new Uint8Array(0), bytes.subarray(3))]
  ])("reads a %s", async (_, source) => {
    expect((await Effect.runPromise(Batch.collect(Person, source()))).rows).toEqual([BO])
  })

  test("the same Effect can run twice", async () => {
    const collect = Batch.collect(Person, bytes, { unique: [["email"]] })
    expect(await Effect.runPromise(collect)).toEqual(await Effect.runPromise(collect))
  })

  test("a Stream's error stays its own, and another source's is Unreadable", async () => {
    const failing = Stream.concat(Stream.make(bytes), Stream.fail("gone"))
    expect(await Effect.runPromise(Effect.flip(Batch.collect(Person, failing)))).toBe("gone")
    expect(await refusal(Person, Stream.toAsyncIterable(failing))).toMatch(/^Unreadable.*gone/)
    expect(await refusal(Person, Stream.toAsyncIterable(Stream.make(FILE)) as never)).toMatch(/^Unreadable.*bytes/)
  })

  test("rows flow before the source ends, and the source is closed when the reader stops", async () => {
    let isClosed = false
    const source = Stream.concat(Stream.make(bytes), Stream.never).pipe(
      Stream.ensuring(Effect.sync(() => (isClosed = true)))
    )
    const events = await Effect.runPromise(Stream.runCollect(Stream.take(Batch.decode(Person, source), 2)))
    expect([events[1], isClosed]).toEqual([{ _tag: "Accepted", line: 2, record: 1, value: BO }, true])
  })

  test("an import that waits for its source can be interrupted", async () => {
    let isClosed = false
    const fiber = await new Promise<Fiber.Fiber<unknown, unknown>>((resolve) => {
      const wait = Effect.andThen(
        Effect.sync(() => resolve(started)),
        Effect.never
      )
      const source = Stream.ensuring(
        Stream.fromEffect(Effect.andThen(Effect.sleep(1), wait)),
        Effect.sync(() => (isClosed = true))
      )
      const started: Fiber.Fiber<unknown, unknown> = Effect.runFork(Batch.collect(Person, source))
    })
    await Effect.runPromise(Fiber.interrupt(fiber))
    expect(isClosed).toBe(true)
  })
})

describe("limits", () => {
  test.each([
    ["", "a"],
    [FILE, "a"],
    [`${FILE}"`, "a"],
    ['{"a":"', "a"],
    ["[{", '"a":1,\n'],
    ["[", "["],
    ["", " "]
  ])("a record without end is refused: %j then %j", async (start, piece) => {
    expect(await refusal(Person, endless(start, piece), { maxRecordSize: 10_000 })).toMatch(
      /^LimitExceeded.*maxRecordSize/
    )
  })

  test("a limit can be raised", async () => {
    const file = `text\n${"a".repeat(2 ** 20 + 1)}`
    const Row = Schema.Struct({ text: Schema.String })
    expect(await refusal(Row, file)).toMatch(/^LimitExceeded.*line 2/)
    expect((await load(Row, file, { maxRecordSize: Infinity })).rows).toHaveLength(1)
  })

  test("columns", async () => {
    for (const file of [
      "name,email,c\n",
      '{"name":1,"email":2,"c":3}',
      workbook({ sheets: { A: row("name", "email", "c") } })
    ]) {
      expect(await refusal(Person, file, { maxColumns: 2 })).toMatch(/^LimitExceeded.*maxColumns/)
    }
    expect(await refusal(Person, "c,".repeat(100_000))).toMatch(/^LimitExceeded.*maxColumns/)
  })

  test("JSON that is too deep costs its row", async () => {
    const nested = (depth: number) => `{"x":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`
    const { issues } = await load(Schema.Struct({ x: Schema.Unknown }), [64, 65, 100_000].map(nested).join("\n"))
    expect(issues.map(({ line, message }) => [line, message.includes("maxDepth")])).toEqual([
      [2, true],
      [3, true]
    ])
  })

  test("a workbook's inflated size, whatever it declares", async () => {
    const bomb = Buffer.from(workbook({ sheets: { A: row("name", "email") + " ".repeat(500_000) } }))
    expect(await refusal(Person, bomb, { maxInflatedSize: 100_000 })).toMatch(/^LimitExceeded.*maxInflatedSize/)
    bomb.writeUInt32LE(1000, bomb.indexOf("PK\x01\x02") + 24)
    expect(await refusal(Person, bomb, { maxInflatedSize: 100_000 })).toMatch(/^Corrupt/)
  })

  test("past the cap on issues the counts stay exact, and a notice says so", async () => {
    const { counts, issues, noticed } = await load(Person, FILE + "7,x\n".repeat(10), { maxIssues: 3 })
    expect([counts.rejected, issues.length]).toEqual([10, 3])
    expect(noticed("IssuesCut")).toContain("first 3 of 20")
  })
})

test("the entry bundles for browsers, with the workbook reader in a chunk of its own", async () => {
  const { metafile } = await build({
    entryPoints: ["src/batch/index.ts"],
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "browser",
    external: ["effect", "@e965/xlsx"],
    outdir: "out",
    write: false,
    metafile: true
  })
  const chunks = Object.entries(metafile.outputs).filter(([, { inputs }]) =>
    Object.keys(inputs).some((path) => path.includes("/xlsx/"))
  )
  expect(chunks.map(([path]) => path)).toEqual([expect.stringContaining("openWorkbook")])
})

import { createServer, request } from "node:http"
import type { AddressInfo } from "node:net"
import { PassThrough, Readable } from "node:stream"
import { Effect, Schema, Stream } from "effect"
import { CreditCardNumber, model, parseEffect } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { describe, expect, onTestFinished, test } from "vitest"
import { bytesOf, rejectedOf } from "./support.js"

const Item = Schema.Struct({ id: Schema.Int })

describe("an import from memory can be timed out", () => {
  function* endless<A>(item: A) {
    for (;;) yield item
  }
  async function* endlessText(start: string, piece: string) {
    yield bytesOf(start)
    yield* endless(bytesOf(piece.repeat(1000)))
  }

  test.each<[string, () => Effect.Effect<unknown, unknown>]>([
    ["in its rows", () => Stream.runDrain(Batch.decode(Item, endlessText("id\n", "1\n")))],
    ["in search of its header", () => Batch.collect(Item, endlessText("", "\n"), { maxRecordSize: Infinity })],
    ["in a preview", () => Batch.preview(endlessText("id\n1\n", "\n"))],
    ["in objects", () => Batch.collectRows(Item, endless({ id: 1 }))]
  ])("%s", async (_, importing) => {
    expect(await Effect.runPromise(Effect.flip(Effect.timeout(importing(), 30)))).toMatchObject({
      _tag: "TimeoutError"
    })
  })
})

describe("the source is closed", () => {
  const sharing = { decode: Batch.partDecoder(Item) }
  const imports: Record<string, (source: Batch.Source, options: Batch.Options) => Effect.Effect<unknown, unknown>> = {
    collect: (source, options) => Batch.collect(Item, source, options),
    preview: (source, options) => Batch.preview(source, options),
    mender: (source, options) => Stream.runDrain(Batch.mender(Item, source, options).events),
    decodeInParts: (source, options) => Stream.runDrain(Batch.decodeInParts(Item, source, sharing, options))
  }

  test.each(Object.keys(imports))("by %s, after a wrong option and while it has stalled", async (name) => {
    for (const options of [{ skipFooter: -1 }, { encoding: "nope" }, {}]) {
      const upload = new PassThrough()
      upload.write("id\n1\n2\n")
      let isCancelled = false
      const body = new ReadableStream({ cancel: () => void (isCancelled = true) })
      for (const source of [upload, body])
        await Effect.runPromiseExit(Effect.timeout(imports[name]!(source, options), 30))
      expect([upload.destroyed, isCancelled]).toEqual([true, true])
    }
  })

  test("but a server can still answer the request that it has given up on", async () => {
    const server = createServer((upload, response) => {
      void Effect.runPromiseExit(Effect.timeout(Batch.collect(Item, upload), 30)).then(() =>
        response.writeHead(408).end()
      )
    })
    onTestFinished(() => server.close().closeAllConnections())
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve))
    const { port } = server.address() as AddressInfo
    const status = await new Promise((resolve, reject) =>
      request({ host: "127.0.0.1", port, method: "POST" }, ({ statusCode }) => resolve(statusCode))
        .on("error", reject)
        .write("id\n1\n")
    )
    expect(status).toBe(408)
  })
})

describe("what is held at once is bounded", () => {
  const BLANKS = "\n".repeat(20_000)

  test.each([
    ["above the header", `${BLANKS}id\n1\n`, {}],
    ["around a footer", `id\n1\n2\n${BLANKS}`, { skipFooter: 1 }]
  ])("for blank lines %s", async (_, file, options) => {
    const chunks = await Effect.runPromise(Stream.runCollect(Stream.chunks(Batch.decode(Item, bytesOf(file), options))))
    const lines = chunks
      .flat()
      .flatMap((event) => (event._tag === "Skipped" || event._tag === "Accepted" ? event.line : []))
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(2000)
    expect(lines).toEqual(
      file.split("\n").flatMap((text, at, all) => (text === "id" || at === all.length - 1 ? [] : at + 1))
    )
  })

  const Long = Schema.Struct({ fee: Schema.Finite, text: Schema.String })
  const longRow = bytesOf(`1.50,${"a".repeat(500_000)}\n`)

  test("for long rows that wait for their decimal mark", async () => {
    let given = 0
    async function* source() {
      yield bytesOf("fee,text\n")
      while (++given < 1000) yield longRow
    }
    await Effect.runPromise(
      Stream.runHead(Stream.filter(Batch.decode(Long, source()), ({ _tag }) => _tag === "Accepted"))
    )
    expect(given).toBeLessThan(200)
  })

  test("for a part of long rows", async () => {
    const sizes: Array<number> = []
    const decode = (part: Batch.Part) => (sizes.push(part.records.length), Batch.partDecoder(Long)(part))
    const source = Readable.from([bytesOf("fee,text\n"), ...Array.from({ length: 12 }, () => longRow)])
    await Effect.runPromise(Stream.runDrain(Batch.decodeInParts(Long, source, { decode })))
    expect(sizes).toEqual([5, 5, 2])
  })
})

test("a cell with many issues is written once, and each message loses its own secret", async () => {
  const Pin = Schema.String.check(Schema.makeFilter((pin) => `${pin} has expired`)).annotate({ secret: true })
  const pins = Array.from({ length: 500 }, (_, index) => String(10_000 + index))
  const [rejected] = await rejectedOf(Schema.Struct({ pins: Schema.Array(Pin) }), JSON.stringify({ pins }))
  expect(rejected!.issues.map(({ message }) => message)).toEqual(pins.map(() => "**** has expired"))

  let written = 0
  const cards = Object.assign([...pins], { toJSON: () => (written++, pins) })
  const { issues } = await Effect.runPromise(
    Batch.collectRows(Schema.Struct({ cards: Schema.Array(CreditCardNumber) }), [{ cards }])
  )
  expect([issues.length, written < 5]).toEqual([500, true])
})

test("the message of a long list of choices names only the first", async () => {
  const Sku = Schema.Literals(Array.from({ length: 2000 }, (_, index) => `sku${index}`))
  const [rejected] = await rejectedOf(Schema.Struct({ sku: Sku }), "sku\nnope")
  expect(rejected!.issues[0].message).toMatch(/^Expected "sku0" \| "sku1" \|.{100,190}" \| …$/)
})

test("input that is too deep, or that throws, costs its own row", async () => {
  const Tree: Schema.Codec<any, any> = model("Tree", { id: Schema.Int, kids: Schema.Array(Schema.suspend(() => Tree)) })
  const deep = JSON.parse('{"id":1,"kids":['.repeat(3000) + "]}".repeat(3000))
  const throwing = (key: string) =>
    Object.defineProperty({ id: 1, kids: [] }, key, {
      enumerable: true,
      get: () => {
        throw new Error("secret")
      }
    })
  const records = [deep, throwing("id"), throwing("type"), { id: 1, kids: [] }]
  const { issues, rows } = await Effect.runPromise(Batch.collectRows(Tree, records))
  expect([rows.length, issues.map(({ code, line }) => `${line} ${code}`)]).toEqual([
    1,
    ["1 Malformed", "2 Malformed", "3 Malformed"]
  ])
  expect((await Effect.runPromise(Effect.flip(parseEffect(Tree)(deep)))).issues[0].code).toBe("Malformed")
})

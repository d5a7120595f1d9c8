import { Effect, Redacted, Schema, Stream } from "effect"
import { DateOnly, Iban, model, Money, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import { expect, test } from "vitest"
import { bytesOf, eventsOf, number, row, workbook } from "./support.js"

const Bill = model(
  "Bill",
  { id: Schema.Int, sent: DateOnly, due: DateOnly, total: Money.with({ currency: "EUR" }), iban: optional(Iban) },
  { rules: (rule) => [rule(["sent", "due"], ({ due, sent }) => due >= sent || "Too early")] }
)
const HEADER = "id;sent;due;total;iban"
const OPTIONS = { unique: [["id"]], missingValues: ["n/a"] }

const opened = async (file: string | Uint8Array, schema: Schema.Codec<any, any> = Bill) => {
  const mender = Batch.mender(schema, bytesOf(file), OPTIONS)
  const events = await Effect.runPromise(Stream.runCollect(mender.events))
  const mend = (...edits: Array<Batch.Edit>) => Effect.runPromise(mender.mend(edits))
  /** The first changed record, as its encoded value or the codes of its issues. */
  const outcome = async (edit: Batch.Edit) => {
    const [event] = await mend(edit)
    return event!._tag === "Accepted"
      ? Schema.encodeSync(schema)(event!.value)
      : event!.issues.map(({ code }) => code).join()
  }
  return { ...mender, events, mend, outcome }
}

/** `Redacted` would hide a difference between the originals. */
const unhidden = (event: Batch.Event<unknown>) =>
  event._tag === "Rejected" ? { ...event, original: Redacted.value(event.original) } : event

const recordsOf = (events: ReadonlyArray<Batch.Event<unknown>>) =>
  events.filter((event) => event._tag === "Accepted" || event._tag === "Rejected")

test("after any corrections, each record has the event that an import of the corrected file gives", async () => {
  // The first row settles the day first in one column, the month first in the other, and a decimal comma.
  const fileOf = (rows: Array<Array<string>>) =>
    [HEADER, "9;25/01/2021;12/25/2021;1.355,90;", "", ...rows.map((cells) => cells.join(";")), "1;2"].join("\n")
  const cells = fc.tuple(
    fc.constantFrom("1", "01", "2", "9", "x"),
    fc.constantFrom("03/04/2021", "2021-01-01", "2021-01-01", "n/a"),
    fc.constantFrom("03/04/2021", "05/06/2021", "05/06/2021"),
    fc.constantFrom("1.500", "2,50", "2,50", "some"),
    fc.constantFrom("", "n/a", "DE89370400440532013000", "DE89370400440532013001")
  )
  const steps = fc.array(fc.tuple(fc.nat(5), cells), { maxLength: 8 })
  await fc.assert(
    fc.asyncProperty(fc.array(cells, { minLength: 6, maxLength: 6 }), steps, async (rows, edits) => {
      const { events, mend } = await opened(fileOf(rows))
      expect(events.map(unhidden)).toEqual((await eventsOf(Bill, fileOf(rows), OPTIONS)).map(unhidden))
      const records = recordsOf(events)
      for (const [index, texts] of edits) {
        for (const event of await mend({ record: index + 2, cells: texts })) records[event.record - 1] = event
        rows = rows.with(index, texts)
        expect(records.map(unhidden)).toEqual(recordsOf(await eventsOf(Bill, fileOf(rows), OPTIONS)).map(unhidden))
      }
    }),
    { numRuns: 150 }
  )
})

test("a correction follows what later rows have proven, and proves nothing itself", async () => {
  const { outcome } = await opened(`${HEADER}\n1;soon;2022-01-01;5;\n2;25/01/2021;2022-01-01;5;`)
  expect(await outcome({ record: 1, cells: ["1", "03/04/2021", "2022-01-01", "5"] })).toMatchObject({
    sent: "2021-04-03"
  })
  expect(await outcome({ record: 1, cells: ["1", "01/25/2021", "2022-01-01", "5"] })).toBe("OutOfRange")
  expect(await outcome({ record: 2, cells: ["2", "2021-01-01", "25/12/2022", "5"] })).toMatchObject({ id: 2 })
  expect(await outcome({ record: 1, cells: ["1", "2021-01-01", "03/04/2022", "5"] })).toBe("Ambiguous")
})

test("a workbook's cells keep their meaning, unless they are replaced", async () => {
  const Item = Schema.Struct({ id: Schema.Int, kilos: Schema.Finite, share: Schema.Finite, note: Schema.String })
  const rows =
    row("id", "kilos", "share", "note") +
    row("1", "2,5", "1", "a") +
    row("x", number(1.234), number(0.125, 1), '<c t="e"><v>#REF!</v></c>')
  const { outcome } = await opened(workbook({ sheets: { Items: rows }, formats: ["0.0%"] }), Item)
  const kept = [undefined, undefined]
  expect(await outcome({ record: 2, cells: ["2", ...kept, undefined] })).toBeTypeOf("string")
  expect(await outcome({ record: 2, cells: ["2", ...kept, "b"] })).toEqual({
    id: 2,
    kilos: 1.234,
    share: 0.125,
    note: "b"
  })
})

test("a malformed record stays so until it is aligned, and no cell is dropped", async () => {
  const { original, outcome } = await opened(`${HEADER}\n1;2021-01-01;2021-01-02;5;;extra\n2;2021-01-01;2021-01-02;5`)
  expect(Redacted.value(original(1)!).cells.at(-1)).toBe("extra")
  const cells = ["1", "2021-01-01", "2021-01-02", "5", ""]
  expect(await outcome({ record: 1, cells })).toBe("Malformed")
  expect(await outcome({ record: 1, aligned: true })).toBe("Malformed")
  expect(await outcome({ record: 1, cells, aligned: true })).toMatchObject({ id: 1 })
  expect(await outcome({ record: 1 })).toBe("Malformed")
  expect(await outcome({ record: 2, aligned: true })).toMatchObject({ id: 2 })
})

test("checks that wait are run in turn", async () => {
  const Slow = Schema.Struct({
    id: Schema.String.pipe(Schema.middlewareDecoding((effect) => Effect.delay(effect, "1 millis")))
  })
  const { mend } = await opened("id\na\nb\nc", Slow)
  const changes = await Promise.all([mend({ record: 1, cells: ["c"] }), mend({ record: 2, cells: ["d"] })])
  expect(changes.flat().map(({ _tag, record }) => `${record} ${_tag}`)).toEqual([
    "1 Accepted",
    "3 Rejected",
    "2 Accepted"
  ])
})

test("JSON, an unknown record and a correction before the end are refused", async () => {
  const reasonOf = async (effect: Effect.Effect<unknown, Batch.ImportError>) =>
    (await Effect.runPromise(Effect.flip(effect))).reason
  expect(await reasonOf(Stream.runDrain(Batch.mender(Bill, bytesOf('[{"id":1}]')).events))).toBe("UnsupportedFormat")
  const mender = Batch.mender(Bill, bytesOf(`${HEADER}\n1;;;;`))
  await Effect.runPromise(Stream.runDrain(Stream.take(mender.events, 2)))
  expect(await reasonOf(mender.mend([{ record: 1 }]))).toBe("InvalidOption")
  await Effect.runPromise(Stream.runDrain(mender.events))
  expect(await reasonOf(mender.mend([{ record: 2 }]))).toBe("InvalidOption")
  expect(mender.original(2)).toBeUndefined()
})

import { Effect, Stream } from "effect"
import * as Batch from "effect-primitives/batch"
import { gzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { BO, load, Person, refusal, row, workbook } from "./support.js"

const CSV = "name,email\nBo,bo@example.com\n"
const packed = gzipSync(CSV)

test.each([
  ["csv", CSV],
  ["json", JSON.stringify({ data: [BO] })],
  ["xlsx", workbook({ sheets: { A: row("name", "email") + row(BO.name, BO.email) } })]
])("reads gzipped %s", async (format, file) => {
  const { layout, rows } = await load(Person, gzipSync(file))
  expect([rows, layout.format, layout.compression]).toEqual([[BO], format, "gzip"])
})

test("reads every member of files that were joined", async () => {
  expect((await load(Person, Buffer.concat([packed, packed]))).rows).toEqual([BO, BO])
})

test.each([
  ["is cut off", packed.subarray(0, -5), /^Corrupt/],
  ["fails its checksum", packed.map((byte, at) => (at === packed.length - 6 ? byte ^ 1 : byte)), /^Corrupt/],
  ["has text at its end", Buffer.concat([packed, Buffer.from(CSV)]), /^Corrupt/],
  ["is gzipped twice", gzipSync(packed), /^UnsupportedFormat.*twice/],
  ["holds nothing", gzipSync(""), /^Empty/]
])("a file that %s is refused", async (_, bytes, error) => {
  expect(await refusal(Person, bytes)).toMatch(error)
})

test("the limit is on the inflated size", async () => {
  expect((await load(Person, packed, { maxInflatedSize: CSV.length })).rows).toEqual([BO])
  expect(await refusal(Person, packed, { maxInflatedSize: CSV.length - 1 })).toMatch(/^LimitExceeded.*maxInflatedSize/)
})

test("the source's own error passes through", async () => {
  const failing = Stream.concat(Stream.make(packed.subarray(0, 20)), Stream.fail("gone"))
  expect(await Effect.runPromise(Effect.flip(Batch.collect(Person, failing)))).toBe("gone")
})

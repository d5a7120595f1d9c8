/** The accepted rows, encoded, in a form that imports again under the same spec. */
import type * as Schema from "effect/Schema"
import type { ImportField } from "../batch/fields/ImportField.js"
import { rowOf } from "../batch/fields/rowOf.js"
import type { Output } from "../batch/rows/Output.js"
import type { Outcome } from "../schema/model/Outcome.js"
import { ByteWriter, literal, utf8 } from "./ByteWriter.js"
import { csvWriter } from "./csvRows.js"
import { modelFields, valuesIn, type WriteRow } from "./encoder.js"
import { jsonWriter } from "./jsonRows.js"

/** The format in which rows are written. `json` is one array, and `jsonl` has one object on each line. */
export type RowFormat = "jsonl" | "json" | "csv" | "tsv"

/** The options of {@link acceptedWriter}. */
export interface AcceptedOptions {
  /**
   * The order in which to write the fields, such as a spec's `fields`. The default is the schema's order, in which
   * JavaScript puts names such as `2019` first.
   */
  readonly fields?: ReadonlyArray<string> | undefined
  /** With `false`, CSV cells that a spreadsheet would run as formulas get no apostrophe. */
  readonly guard?: boolean | undefined
}

/** Makes a file's text in pieces. Write `start`, then `row(value)` for each row, and then `end()`. */
export interface RowWriter<Row = unknown> {
  /** The text before the first row, such as a header. */
  readonly start: string
  /** Writes one decoded row, such as the `value` of an `Accepted` event. */
  readonly row: (value: Row) => string
  /** The text after the last row. */
  readonly end: () => string
  /** Counts the cells so far that got an apostrophe as a formula guard. */
  readonly guarded: () => number
}

const inOrder = (parts: ReadonlyArray<ImportField>, fields: ReadonlyArray<string> = []): Array<ImportField> => {
  const places = new Map(fields.map((name, index) => [name, index]))
  return parts.toSorted((a, b) => (places.get(a.key) ?? fields.length) - (places.get(b.key) ?? fields.length))
}

/** Some rows, written. It needs nothing of other rows, so any thread can make it. */
export interface RowBytes {
  readonly bytes: Uint8Array
  /** Where each row ends. */
  readonly ends: Uint32Array
  /** For each guarded cell, the position of its row. */
  readonly guarded: ReadonlyArray<number>
}

const without = ({ bytes, ends, guarded }: RowBytes, positions: ReadonlySet<number>): RowBytes => {
  const kept: Array<number> = []
  const moved = new Map<number, number>()
  let length = 0
  ends.forEach((end, at) => {
    if (positions.has(at)) return
    const start = ends[at - 1] ?? 0
    bytes.copyWithin(length, start, end)
    if (guarded.length > 0) moved.set(at, kept.length)
    kept.push((length += end - start))
  })
  return {
    bytes: bytes.subarray(0, length),
    ends: new Uint32Array(kept),
    guarded: guarded.flatMap((at) => moved.get(at) ?? [])
  }
}

const outputOf = (write: WriteRow, takes: "value" | "fields"): Output<RowBytes> => {
  // Batches are much alike, so the next one will seldom have to grow.
  let capacity = 0
  const start = () => {
    const out = new ByteWriter(capacity)
    const ends: Array<number> = []
    const guarded: Array<number> = []
    return {
      add: (value: unknown, fields: unknown) => {
        for (let count = write(out, takes === "fields" ? fields : value); count > 0; count--) guarded.push(ends.length)
        ends.push(out.length)
      },
      finish: () => {
        capacity = out.length + (out.length >> 3) + 256
        return { bytes: out.bytes, ends: new Uint32Array(ends), guarded }
      }
    }
  }
  return { takes, start, without }
}

/** One file of accepted rows: `start`, then `bytesOf` each batch that `output` has made, in order, and then `end`. */
export class AcceptedFile {
  readonly output: Output<RowBytes>
  readonly start: Uint8Array
  readonly end: Uint8Array
  /** The cells so far that got an apostrophe as a formula guard. */
  guarded = 0
  /** Each row of a JSON array is written with a comma before it, which the first must lose. */
  private surplus: number

  constructor(schema: Schema.Top, format: RowFormat, { fields, guard = true }: AcceptedOptions) {
    const { parts } = rowOf(schema)
    const ordered = inOrder(parts, fields)
    const takes = modelFields(schema) === undefined ? "value" : "fields"
    const start = new ByteWriter(0)
    if (format === "csv" || format === "tsv") {
      const { header, row } = csvWriter(schema, ordered, format === "csv" ? "," : "\t", guard)
      this.guarded = header(start, undefined)
      this.output = outputOf(row, takes)
    } else {
      const isReordered = ordered.some((part, index) => part !== parts[index])
      const write = jsonWriter(schema, isReordered ? ordered.map(({ key }) => key) : undefined)
      const [before, after] = format === "json" ? [literal(",\n"), literal("")] : [literal(""), literal("\n")]
      this.output = outputOf((out, row) => (out.literal(before), write(out, row), out.literal(after), 0), takes)
      if (format === "json") start.text("[")
    }
    this.start = start.bytes
    this.end = utf8(format === "json" ? "\n]\n" : "")
    this.surplus = format === "json" ? 1 : 0
  }

  bytesOf({ bytes, guarded }: RowBytes): Uint8Array {
    const own = bytes.subarray(this.surplus)
    if (bytes.length > 0) this.surplus = 0
    this.guarded += guarded.length
    return own
  }
}

/**
 * Writes accepted rows in their encoded form, which imports again under the same schema. `row` throws a `TypeError` if
 * its argument is not a row of that schema, or if the schema cannot encode its values as JSON.
 *
 * ```ts
 * import { Schema } from "effect"
 * import * as Report from "effect-primitives/report"
 *
 * const writer = Report.acceptedWriter(Schema.Struct({ note: Schema.String }), "csv")
 * writer.start + writer.row({ note: "=1+1" }) + writer.end() // => "note\r\n'=1+1\r\n"
 * ```
 */
export const acceptedWriter = <S extends Schema.Top>(
  schema: S,
  format: RowFormat,
  options: AcceptedOptions = {}
): RowWriter<S["Type"]> => {
  const file = new AcceptedFile(schema, format, options)
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true })
  const fields = modelFields(schema)
  const row = (value: S["Type"]) => {
    // A model's values are not checked again, so any other object would be written as a row of blanks.
    const absent = fields?.find(({ key, optional }) => !optional && !Object.hasOwn(Object(value), key))
    if (absent !== undefined) throw new TypeError(`Expected a decoded row, but this value has no field "${absent.key}"`)
    const gatherer = file.output.start()
    gatherer.add(value, fields === undefined ? [] : (valuesIn(value as object, fields) as Array<Outcome>))
    return decoder.decode(file.bytesOf(gatherer.finish()))
  }
  return { start: decoder.decode(file.start), row, end: () => decoder.decode(file.end), guarded: () => file.guarded }
}

/** The accepted rows, encoded, in a form that imports again under the same spec. */
import type * as Schema from "effect/Schema"
import { guardFormula } from "../batch/rows/rejectsFile.js"
import type { ImportField } from "../batch/fields/ImportField.js"
import { rowOf } from "../batch/fields/rowOf.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { textOf } from "./text.js"
import { csvLine } from "./csvLine.js"
import { encoderOf, jsonEncoderOf } from "./encoder.js"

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

interface OutColumn {
  readonly name: string
  readonly cell: (encoded: unknown) => string
}

const partAt = (whole: unknown, key: string): unknown =>
  typeof whole === "object" && whole !== null && Object.hasOwn(whole, key) ? Reflect.get(whole, key) : undefined

/** A record, or a primitive with parts, has a column for each part. Lists are JSON in one cell. */
const columnsOf = (fields: ReadonlyArray<ImportField>, whole: (encoded: unknown) => unknown): Array<OutColumn> =>
  fields.flatMap(({ annotations, key, name, parts }) => {
    const value = (encoded: unknown) => partAt(whole(encoded), key)
    if (parts.length > 0) return columnsOf(parts, value)
    // Under a spec with a decimal comma, 1.234 would come back as a thousand times more.
    const hasComma = annotations.reads === "decimal" && annotations.decimal === ","
    const cell = (encoded: unknown) => textOf(value(encoded))
    return { name, cell: hasComma ? (encoded) => cell(encoded).replace(/^(-?\d+)\./, "$1,") : cell }
  })

const inOrder = (parts: ReadonlyArray<ImportField>, fields: ReadonlyArray<string> = []): Array<ImportField> => {
  const places = new Map(fields.map((name, index) => [name, index]))
  return parts.toSorted((a, b) => (places.get(a.key) ?? fields.length) - (places.get(b.key) ?? fields.length))
}

/** A row's own text, which needs nothing of other rows, and how many of its cells are guarded if any are. */
export type RowText = string | readonly [text: string, guarded: number]

/** How to write a file: `textOf` each row, wherever it has been decoded, and then those texts through `writer`. */
export interface RowFormatter {
  readonly textOf: (value: unknown) => RowText
  readonly writer: RowWriter
}

const csvFormatter = (
  schema: Schema.Top,
  delimiter: string,
  { fields, guard = true }: AcceptedOptions
): RowFormatter => {
  const encode = encoderOf(schema)
  const columns = columnsOf(inOrder(rowOf(schema).parts, fields), (encoded) => encoded)
  const lineOf = (cells: ReadonlyArray<string>): RowText => {
    const safe = guard ? cells.map(guardFormula) : cells
    const count = safe.reduce((sum, cell, index) => sum + Number(cell !== cells[index]), 0)
    return count === 0 ? csvLine(safe, delimiter) : [csvLine(safe, delimiter), count]
  }
  let guarded = 0
  const row = (given: unknown) => {
    const text = given as RowText
    if (typeof text === "string") return text
    guarded += text[1]
    return text[0]
  }
  return {
    textOf: (value) => {
      const encoded = encode(value)
      return lineOf(columns.map(({ cell }) => cell(encoded)))
    },
    writer: { start: row(lineOf(columns.map(({ name }) => name))), row, end: () => "", guarded: () => guarded }
  }
}

export const rowFormatter = (schema: Schema.Top, format: RowFormat, options: AcceptedOptions): RowFormatter => {
  if (format === "csv" || format === "tsv") return csvFormatter(schema, format === "csv" ? "," : "\t", options)
  const { parts } = rowOf(schema)
  const keys = inOrder(parts, options.fields).map(({ key }) => key)
  const json = jsonEncoderOf(schema, keys.every((key, index) => key === parts[index]!.key) ? undefined : keys)
  let count = 0
  const writer: RowWriter =
    format === "jsonl"
      ? { start: "", row: (text) => `${text as string}\n`, end: () => "", guarded: () => 0 }
      : {
          start: "[",
          row: (text) => `${count++ === 0 ? "" : ","}\n${text as string}`,
          end: () => "\n]\n",
          guarded: () => 0
        }
  return { textOf: json as RowFormatter["textOf"], writer }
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
  const formatter = rowFormatter(schema, format, options)
  // A model's values are not checked again, so any other object would be written as a row of blanks.
  const required = typeInfoOf(schema.ast)?.record?.fields.filter(({ optional }) => !optional) ?? []
  const row = (value: S["Type"]) => {
    const absent = required.find(({ key }) => !Object.hasOwn(Object(value), key))
    if (absent !== undefined) throw new TypeError(`Expected a decoded row, but this value has no field "${absent.key}"`)
    return formatter.writer.row(formatter.textOf(value))
  }
  return { ...formatter.writer, row }
}

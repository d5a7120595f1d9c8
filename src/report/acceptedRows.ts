/** The accepted rows, encoded, in a form that imports again under the same spec. */
import type * as Schema from "effect/Schema"
import { guardFormula } from "../batch/rejectsFile.js"
import type { ImportField } from "../batch/plan/ImportField.js"
import { rowOf } from "../batch/plan/rowOf.js"
import { textOf } from "./text.js"
import { csvLine } from "./csvLine.js"
import { encoderOf } from "./encoder.js"

/** `json` is one array, and `jsonl` one object a line. */
export type RowFormat = "jsonl" | "json" | "csv" | "tsv"

/** The options of {@link acceptedWriter}. */
export interface AcceptedOptions {
  /** The order of the fields, such as a spec's `fields`. A schema itself has names such as `2019` first. */
  readonly fields?: ReadonlyArray<string> | undefined
  /** With `false`, CSV cells that a spreadsheet would run as formulas get no apostrophe. */
  readonly guard?: boolean | undefined
}

/** Gives a file's text in pieces: `start`, then each `row`, then `end`. */
export interface RowWriter {
  readonly start: string
  readonly row: (value: unknown) => string
  readonly end: () => string
  /** How many cells have got the formula guard. */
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

const csvWriter = (
  schema: Schema.Top,
  delimiter: string,
  { fields, guard: guards = true }: AcceptedOptions
): RowWriter => {
  const encode = encoderOf(schema)
  const columns = columnsOf(inOrder(rowOf(schema).parts, fields), (encoded) => encoded)
  let guarded = 0
  const guard = (text: string) => {
    const safe = guards ? guardFormula(text) : text
    if (safe !== text) guarded++
    return safe
  }
  return {
    start: csvLine(
      columns.map(({ name }) => guard(name)),
      delimiter
    ),
    row: (value) => {
      const encoded = encode(value)
      return csvLine(
        columns.map(({ cell }) => guard(cell(encoded))),
        delimiter
      )
    },
    end: () => "",
    guarded: () => guarded
  }
}

const jsonWriter = (schema: Schema.Top, fields: AcceptedOptions["fields"]): ((value: unknown) => string) => {
  const encode = encoderOf(schema)
  const { parts } = rowOf(schema)
  const keys = inOrder(parts, fields).map(({ key }) => key)
  if (keys.every((key, index) => key === parts[index]!.key)) return (value) => JSON.stringify(encode(value))
  return (value) => {
    const encoded = encode(value)
    const members = keys.filter((key) => partAt(encoded, key) !== undefined)
    return `{${members.map((key) => `${JSON.stringify(key)}:${JSON.stringify(partAt(encoded, key))}`).join(",")}}`
  }
}

/**
 * Writes accepted rows in their encoded form, which imports again under the same schema. `row` throws a `TypeError` if
 * the schema cannot encode its values as JSON.
 *
 * ```ts
 * import { Schema } from "effect"
 * import * as Report from "effect-primitives/report"
 *
 * const writer = Report.acceptedWriter(Schema.Struct({ note: Schema.String }), "csv")
 * writer.start + writer.row({ note: "=1+1" }) + writer.end() // => "note\r\n'=1+1\r\n"
 * ```
 */
export const acceptedWriter = (schema: Schema.Top, format: RowFormat, options: AcceptedOptions = {}): RowWriter => {
  if (format === "csv" || format === "tsv") return csvWriter(schema, format === "csv" ? "," : "\t", options)
  const json = jsonWriter(schema, options.fields)
  if (format === "jsonl") return { start: "", row: (value) => `${json(value)}\n`, end: () => "", guarded: () => 0 }
  let count = 0
  return {
    start: "[",
    row: (value) => `${count++ === 0 ? "" : ","}\n${json(value)}`,
    end: () => "\n]\n",
    guarded: () => 0
  }
}

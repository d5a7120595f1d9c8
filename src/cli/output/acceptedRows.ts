/** The accepted rows, encoded, in a form that imports again under the same spec. */
import { extname } from "node:path"
import type * as Schema from "effect/Schema"
import { guardFormula } from "../../batch/rejectsFile.js"
import type { ImportField } from "../../batch/plan/ImportField.js"
import { rowOf } from "../../batch/plan/rowOf.js"
import type { CheckSettings } from "../flags.js"
import { textOf } from "../text.js"
import { UsageError } from "../UsageError.js"
import { csvLine } from "./csvLine.js"
import { encoderOf } from "./encoder.js"

type OutFormat = NonNullable<CheckSettings["outFormat"]>

export interface RowWriter {
  readonly start: string
  readonly row: (value: unknown) => string
  readonly end: () => string
  /** How many cells have got the formula guard. */
  readonly guarded: () => number
}

/** The format that a file's name asks for, if any. */
export const formatOfName = (path: string): OutFormat | undefined => {
  const extension = extname(path).slice(1).toLowerCase()
  if (/^(?:xls[bmx]?|ods)$/.test(extension)) throw new UsageError(`Cannot write the workbook ${path}; name a .csv file`)
  return (["csv", "tsv", "json", "jsonl"] as const).find((format) => format === extension)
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

const csvWriter = (schema: Schema.Top, delimiter: string, guards: boolean): RowWriter => {
  const encode = encoderOf(schema)
  const columns = columnsOf(rowOf(schema).parts, (encoded) => encoded)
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

/** Whether a file starts, byte for byte, as the CSV of these accepted rows does. Its cells are then guarded. */
export const isOwnCsv = async (schema: Schema.Top, chunks: AsyncIterable<Uint8Array>): Promise<boolean> => {
  const headers = [",", "\t"].map((delimiter) => Buffer.from(csvWriter(schema, delimiter, true).start))
  let start = Buffer.alloc(0)
  for await (const chunk of chunks) {
    start = Buffer.concat([start, chunk])
    if (start.includes("\n") || headers.every(({ length }) => start.length >= length)) break
  }
  return headers.some((header) => header.equals(start.subarray(0, header.length)))
}

export const acceptedWriter = (schema: Schema.Top, format: OutFormat, guards: boolean): RowWriter => {
  if (format === "csv" || format === "tsv") return csvWriter(schema, format === "csv" ? "," : "\t", guards)
  const encode = encoderOf(schema)
  const json = (value: unknown) => JSON.stringify(encode(value))
  if (format === "jsonl") return { start: "", row: (value) => `${json(value)}\n`, end: () => "", guarded: () => 0 }
  let count = 0
  return {
    start: "[",
    row: (value) => `${count++ === 0 ? "" : ","}\n${json(value)}`,
    end: () => "\n]\n",
    guarded: () => 0
  }
}

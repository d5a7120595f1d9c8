/** Writes the encoded form of rows as CSV. */
import type * as Schema from "effect/Schema"
import type { ImportField } from "../batch/fields/ImportField.js"
import { guardFormula } from "../batch/rows/rejectsFile.js"
import { type ByteWriter, specials } from "./ByteWriter.js"
import { inQuotes, NEEDS_QUOTES } from "./csvLine.js"
import { encoderOf, isAbsent, modelFields, type WriteRow } from "./encoder.js"
import { textOf } from "./text.js"

const SPECIALS = /* @__PURE__ */ specials(NEEDS_QUOTES)

interface OutColumn {
  readonly name: string
  /** The cell's text, from the encoded form of a field of the row. */
  readonly cell: (encoded: unknown) => string
}

const partAt = (whole: unknown, key: string): unknown =>
  typeof whole === "object" && whole !== null && Object.hasOwn(whole, key) ? Reflect.get(whole, key) : undefined

/** A record, or a primitive with parts, has a column for each part. Lists are JSON in one cell. */
const columnsOf = ({ annotations, name, parts }: ImportField): Array<OutColumn> => {
  // Under a spec with a decimal comma, 1.234 would come back as a thousand times more.
  const hasComma = annotations.reads === "decimal" && annotations.decimal === ","
  if (parts.length === 0)
    return [{ name, cell: hasComma ? (encoded) => textOf(encoded).replace(/^(-?\d+)\./, "$1,") : textOf }]
  return parts.flatMap((part) =>
    columnsOf(part).map((column) => ({ ...column, cell: (whole: unknown) => column.cell(partAt(whole, part.key)) }))
  )
}

/** `parts` are the row's fields, in the order of the columns. */
export const csvWriter = (
  schema: Schema.Top,
  parts: ReadonlyArray<ImportField>,
  delimiter: "," | "\t",
  guard: boolean
): { readonly header: WriteRow; readonly row: WriteRow } => {
  const fields = modelFields(schema)
  const encodeRow = fields === undefined ? encoderOf(schema) : undefined
  const encodedField = (key: string): ((row: unknown) => unknown) => {
    if (fields === undefined) return (row) => partAt(row, key)
    const index = fields.findIndex((field) => field.key === key)
    const encode = encoderOf(fields[index]!.schema)
    return (row) => (isAbsent((row as Array<unknown>)[index]) ? undefined : encode((row as Array<unknown>)[index]))
  }
  const groups = parts.map((part) => ({ encodedIn: encodedField(part.key), columns: columnsOf(part) }))
  const separator = delimiter.charCodeAt(0)
  const writeCell = (out: ByteWriter, text: string): number => {
    const safe = guard ? guardFormula(text) : text
    if (!out.plain(safe, SPECIALS)) out.text(inQuotes(safe))
    out.byte(separator)
    return safe.length - text.length
  }
  const endLine = (out: ByteWriter, guarded: number): number => {
    // The line end takes the place of the last delimiter.
    out.length--
    out.byte(0x0d)
    out.byte(0x0a)
    return guarded
  }
  const names = groups.flatMap(({ columns }) => columns.map(({ name }) => name))
  return {
    header: (out) =>
      endLine(
        out,
        names.reduce((guarded, name) => guarded + writeCell(out, name), 0)
      ),
    row: (out, given) => {
      const row = encodeRow === undefined ? given : encodeRow(given)
      let guarded = 0
      for (const { columns, encodedIn } of groups) {
        const encoded = encodedIn(row)
        for (const { cell } of columns) guarded += writeCell(out, cell(encoded))
      }
      return endLine(out, guarded)
    }
  }
}

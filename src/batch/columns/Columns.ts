/** Stands between a table's rows and the fields: which cell each field reads, and how a row looks in a report. */
import type { Column, Counts, Original } from "../api/Event.js"
import { type Message, say, theOption } from "../api/Message.js"
import type { RawRow } from "../formats/RawRow.js"
import { MASK, withoutCardNumbers } from "../rows/masking.js"
import type { Binding } from "./Headers.js"
import type { ImportField } from "../fields/ImportField.js"

/** A row whose cells stand at the binding's indexes. */
export interface BoundRow extends RawRow {
  /** For JSON and objects in memory: the row as it came. */
  readonly source?: RawRow
}

export interface Columns {
  readonly list: ReadonlyArray<Column>
  readonly binding: Binding
  /** The index in `list` of the column that holds a field. */
  columnOf(field: ImportField): number | undefined
  /** Only objects need this, as each has its own keys. */
  bind?(raw: RawRow): BoundRow
  original(row: BoundRow): Original
  /** JSON has no header, so only its end shows that a column is missing. */
  readonly refuseMissing?: ((counts: Counts) => void) | undefined
}

/** An unused column may be a secret's, under a header that was not recognised. */
export const columnFor = (name: string, fields: ReadonlyArray<ImportField>, hasSecrets: boolean): Column => ({
  name,
  field: fields[0]?.name,
  secret: fields.length === 0 ? hasSecrets : fields.some(({ secret }) => secret)
})

/** A header may really be data, which in a file with secrets must not show. */
export const shownHeader = (name: string, hasSecrets: boolean): string =>
  hasSecrets && /\d\D?\d\D?\d/.test(name) ? MASK : withoutCardNumbers(name)

/** For an error about a missing column: names the encoding, if the names may have been garbled by it. */
export const encodingHint = (names: ReadonlyArray<string>, encoding: string | undefined): Message | undefined => {
  const sign = encoding?.startsWith("utf") ? /\uFFFD|[ÂÃÐÑ]\P{ASCII}/u : /[^\t\r\n -~]/
  return encoding !== undefined && names.some((name) => sign.test(name))
    ? say`The file was read as ${encoding}. If its headers look garbled, that is the likely cause, so set ${theOption("encoding")}. Otherwise name the column in ${theOption("columns")}.`
    : undefined
}

export const headerOfField = (columns: Columns, field: ImportField): string =>
  columns.list[columns.columnOf(field) ?? -1]?.name ?? field.name

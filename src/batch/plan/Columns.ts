/** Stands between a format's rows and the fields: which cell each field reads, and how a row looks in a report. */
import { trim } from "../../schema/pastedText.js"
import { cellText, isBlankCell, usedWidth } from "../formats/Cell.js"
import type { Column, Counts, Original } from "../Event.js"
import type { Notices } from "../Notices.js"
import { type Header, type RawRow, tooManyColumns } from "../formats/RawRow.js"
import { errorsColumn, unguardFormula } from "../rejectsFile.js"
import type { ImportSettings } from "../settings.js"
import { counted, listed, quoted } from "../phrases.js"
import { everyField, type ImportField } from "./ImportField.js"
import type { Binding, Headers } from "./Headers.js"
import { MASK, withoutCardNumbers } from "../masking.js"

/** A hint compares a header with every absent field. */
const MAX_HINTS = 100

export interface Row {
  readonly line: number
  /** By the binding's indexes. */
  readonly cells: ReadonlyArray<unknown>
  readonly fault: string | undefined
  readonly text: string | undefined
}

export interface Columns<R extends Row = Row> {
  readonly list: ReadonlyArray<Column>
  readonly binding: Binding
  /** The index in `list` of the column that holds a field. */
  columnOf(field: ImportField): number | undefined
  /** Gives `undefined` for a blank row. */
  arrange(raw: RawRow): R | undefined
  original(row: R): Original
  /** JSON has no header, so only its end shows that a column is missing. */
  refuseMissing?(counts: Counts): void
}

/** A header may really be data, which in a file with secrets must not show. */
export const shownHeader = (name: string, hasSecrets: boolean): string =>
  hasSecrets && /\d\D?\d\D?\d/.test(name) ? MASK : withoutCardNumbers(name)

const absentFields = (fields: ReadonlyArray<ImportField>, binding: Binding): Array<ImportField> =>
  fields.flatMap((field) => {
    if (binding.has(field)) return []
    if (!everyField(field.parts).some((part) => binding.has(part))) return [field]
    return field.finish === undefined ? [] : absentFields(field.parts, binding)
  })

/** The columns of delimited text or a sheet. Without `headers`, no field reads any. */
export const tableColumns = (
  header: Header,
  isSheet: boolean,
  headers: Headers | undefined,
  settings: ImportSettings,
  notices: Notices
): Columns => {
  const { line } = header
  const isField = headers?.all.some(({ name }) => name === errorsColumn) ?? false
  const errorsAt = isField ? -1 : header.names.findLastIndex((name) => trim(name) === errorsColumn)
  const isGuarded = settings.unguard ?? errorsAt >= 0
  const all = header.names
    .filter((_, index) => index !== errorsAt)
    .map((name) => (isGuarded ? unguardFormula(name) : name))
  // What follows the errors of a rejects file is the surplus of long rows.
  const width = Math.max(errorsAt, usedWidth(all))
  if (width > settings.maxColumns) throw tooManyColumns(line, settings.maxColumns)
  const names = all.slice(0, width)
  const hasSecrets = headers?.all.some(({ secret }) => secret) ?? false
  const show = (name: string) => shownHeader(name, hasSecrets)
  const binding: Binding = headers?.bind(names, line, show) ?? new Map()
  const fieldsAt = names.map((): Array<ImportField> => [])
  for (const [field, index] of binding) fieldsAt[index]!.push(field)
  const list = names.map((name, index): Column => {
    const fields = fieldsAt[index]!
    // An unused column may be a secret's, under a header that was not recognised.
    return {
      name,
      field: fields[0]?.name,
      secret: fields.length === 0 ? hasSecrets : fields.some(({ secret }) => secret)
    }
  })

  if (errorsAt >= 0)
    notices.add("RejectsFile", `This is a rejects file: its column "${errorsColumn}" is ignored`, { line })
  if (headers !== undefined) {
    const absent = absentFields(headers.fields, binding)
    let unused = 0
    list.forEach(({ field, name }, index) => {
      if (field !== undefined || trim(name) === "") return
      const hint = ++unused <= MAX_HINTS ? headers.hintFor(name, absent) : ""
      const column = show(name)
      const message = `Column ${index + 1} (${quoted(column)}) matches no field and is ignored${hint}`
      notices.add("UnusedColumn", message, { line, column })
    })
    if (absent.length > 0) {
      notices.add("AbsentColumn", `There is no column for the optional ${listed(absent.map(({ name }) => name))}`, {
        line
      })
    }
  }

  const nameless = new Set(names.flatMap((name, index) => (trim(name) === "" ? [index] : [])))
  const noted = new Set<number>()
  const noteNameless = (row: RawRow, index: number) => {
    if (isBlankCell(row.cells[index]) || noted.has(index)) return
    noted.add(index)
    notices.add(
      "UnusedColumn",
      `Column ${index + 1} has no header and is ignored; line ${row.line} is the first with a value in it`,
      { line: row.line }
    )
  }
  // A rejects file has had its notice.
  let isGuardNoted = errorsAt >= 0
  const unguard = ({ cells, line }: RawRow) =>
    cells.forEach((cell, index) => {
      if (typeof cell !== "string" || (cells[index] = unguardFormula(cell)) === cell || isGuardNoted) return
      isGuardNoted = true
      const message = `Apostrophes that guard against formulas were taken off, the first on line ${line}; set the unguard option to false to keep them`
      notices.add("Unguarded", message, { line })
    })
  const fitted = (row: RawRow): Row => {
    const { cells } = row
    const used = usedWidth(cells)
    // A sheet's cells cannot shift, nor have they where a row is as long as the header's line.
    const fits = cells.length >= width && (used <= width || (errorsAt < 0 && cells.length === all.length))
    if (!isSheet && !fits) {
      const fault = `Expected ${counted(width, "cell")}; this row has ${cells.length < width ? cells.length : used}`
      return { ...row, fault }
    }
    for (let index = width; index < used; index++) noteNameless(row, index)
    return row
  }

  return {
    list,
    binding,
    columnOf: (field) => binding.get(field),
    arrange: (row) => {
      const { cells } = row
      if (row.fault !== undefined) return row
      if (errorsAt >= 0) cells.splice(errorsAt, 1)
      if (isGuarded) unguard(row)
      if (isBlankCell(cells[0]) && cells.every(isBlankCell)) return undefined
      if (nameless.size > 0) for (const index of nameless) noteNameless(row, index)
      return cells.length === width ? row : fitted(row)
    },
    original: ({ cells, fault, text }) => {
      const used = usedWidth(cells)
      const length = Math.max(used, fault === undefined ? width : Math.min(width, cells.length))
      return { cells: Array.from({ length }, (_, index) => cellText(cells[index])), text }
    }
  }
}

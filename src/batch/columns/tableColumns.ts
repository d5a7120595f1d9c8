/** The columns of delimited text or a sheet. */
import { trim } from "../../schema/pastedText.js"
import type { Column } from "../api/Event.js"
import { type Cell, cellText, NumberCell, usedWidth } from "../formats/Cell.js"
import type { Header } from "../layout/Table.js"
import type { Notices } from "../rows/Notices.js"
import { listed, quoted } from "../api/phrases.js"
import { columnFor, type Columns, encodingHint, shownHeader } from "./Columns.js"
import type { Binding, Headers } from "./Headers.js"
import { everyField, type ImportField } from "../fields/ImportField.js"
import { showing } from "../fields/shownNumber.js"

/** A hint compares a header with every absent field. */
const MAX_HINTS = 100

const absentFields = (fields: ReadonlyArray<ImportField>, binding: Binding): Array<ImportField> =>
  fields.flatMap((field) => {
    if (binding.has(field)) return []
    if (!everyField(field.parts).some((part) => binding.has(part))) return [field]
    return field.finish === undefined ? [] : absentFields(field.parts, binding)
  })

const noteUnmatched = (
  list: ReadonlyArray<Column>,
  binding: Binding,
  line: number | undefined,
  headers: Headers,
  notices: Notices
): void => {
  const absent = absentFields(headers.fields, binding)
  const place = line === undefined ? {} : { line }
  let unused = 0
  list.forEach(({ field, name }, index) => {
    if (field !== undefined || trim(name) === "") return
    const hint = ++unused <= MAX_HINTS && line !== undefined ? headers.hintFor(name, absent) : ""
    const column = shownHeader(name, headers.hasSecrets)
    const subject = `Column ${index + 1}${line === undefined ? "" : ` (${quoted(column)})`}`
    notices.add("UnusedColumn", `${subject} matches no field and is ignored${hint}`, { ...place, column })
  })
  const names = listed(absent.map(({ name }) => name))
  if (absent.length > 0) notices.add("AbsentColumn", `There is no column for these optional fields: ${names}`, place)
}

/** Without `headers`, no field reads any column. */
export const tableColumns = (
  header: Header,
  encoding: string | undefined,
  headers: Headers | undefined,
  notices: Notices
): Columns => {
  const { line, names } = header
  const hasSecrets = headers?.hasSecrets ?? false
  const show = (name: string) => shownHeader(name, hasSecrets)
  const binding: Binding = headers?.bind(header, show, encodingHint(names, encoding)) ?? new Map()
  const fieldsAt = names.map((): Array<ImportField> => [])
  for (const [field, index] of binding) fieldsAt[index]!.push(field)
  // Without a header, a column goes by its field's name, which also heads it in a rejects file.
  const list = fieldsAt.map((fields, index) =>
    columnFor((line === undefined ? fields[0]?.name : undefined) ?? names[index]!, fields, hasSecrets)
  )
  if (headers !== undefined) noteUnmatched(list, binding, line, headers, notices)
  const shows = fieldsAt.map(([field]) => field && showing(field))
  const textOf = (cell: Cell, index: number) => (cell instanceof NumberCell && shows[index]?.(cell)) || cellText(cell)
  return {
    list,
    binding,
    columnOf: (field) => binding.get(field),
    original: ({ cells, fault, text }) => {
      const length = Math.max(usedWidth(cells), Math.min(names.length, fault === undefined ? Infinity : cells.length))
      return { cells: Array.from({ length }, (_, index) => textOf(cells[index], index)), text }
    }
  }
}

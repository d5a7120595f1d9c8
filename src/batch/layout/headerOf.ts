/** Makes the columns of a table from its top row, and says what was guessed on the way. */
import { trim } from "../../schema/pastedText.js"
import { cellText, usedWidth } from "../formats/Cell.js"
import { tooManyColumns } from "../formats/RawRow.js"
import { errorsColumn, unguardFormula } from "../rows/rejectsFile.js"
import { quantile, type Top } from "./findHeader.js"
import type { Header, Search } from "./Table.js"
import { say, setOption } from "../api/Message.js"

const headerless = ({ below, row }: Top, { guide, notices, settings }: Search, isSheet: boolean): Header => {
  const rows = [row, ...below].filter(({ fault }) => fault === undefined)
  const widths = rows.map(({ cells }) => cells.length)
  const width = quantile(widths, isSheet || settings.padRows ? 0.999 : 0.5) || row.cells.length
  const isGuessed = settings.header === undefined
  if (isGuessed) {
    const message = say`Line ${row.line} looks like data, so it was read as a record. If it is the header, ${setOption("header", true)}`
    notices.add("Header", message, { line: row.line })
  }
  // Without a schema, the row also lends its cells as names, in case it is a header after all.
  const names = Array.from({ length: width }, (_, index) =>
    isGuessed && guide === undefined ? cellText(row.cells[index]) : `Column ${index + 1}`
  )
  const endsInDelimiter = width > 1 && rows.every(({ cells }) => usedWidth(cells) < width)
  const kept = endsInDelimiter && !settings.positions.has(width) ? names.slice(0, -1) : names
  return { names: kept, width: kept.length, cellCount: width, errorsAt: -1, isGuarded: settings.unguard ?? false }
}

const named = (
  { below, isData, matches, row }: Top,
  { guide, notices, settings }: Search,
  isSheet: boolean
): Header => {
  const { line } = row
  const written = row.cells.map(cellText)
  const errorsAt = guide?.hasField(errorsColumn) ? -1 : written.findLastIndex((name) => trim(name) === errorsColumn)
  const isGuarded = settings.unguard ?? errorsAt >= 0
  const all = written.filter((_, index) => index !== errorsAt).map((name) => (isGuarded ? unguardFormula(name) : name))
  // What follows the errors of a rejects file is the surplus of long rows.
  const width = Math.max(errorsAt, usedWidth(all))
  // Cells that cannot have shifted make columns, also where the header has no name for them.
  const inPlace = errorsAt >= 0 ? [] : below.filter(({ cells }) => isSheet || cells.length === all.length)
  const reach = quantile(
    inPlace.map(({ cells }) => usedWidth(cells)),
    isSheet ? 0.25 : 0.999
  )
  if (errorsAt >= 0) {
    notices.add("RejectsFile", `This is a rejects file: its column "${errorsColumn}" is ignored`, { line })
  } else if (isData || (guide !== undefined && matches === 0 && settings.header === undefined)) {
    const doubt = isData ? "looks like data" : "has none of the field names"
    const message = say`Line ${line} was read as the header, although it ${doubt}. If it is data, ${setOption("header", false)}`
    notices.add("Header", message, { line })
  }
  const names = Array.from({ length: Math.max(width, Math.min(reach, settings.maxColumns)) }, (_, at) => all[at] ?? "")
  return { line, names, width, cellCount: all.length, errorsAt, isGuarded }
}

export const headerOf = (top: Top, search: Search, isSheet: boolean): Header => {
  const { guide, settings } = search
  // `skipLines` says where the header is, and a preview shows that row among the names, so it loses nothing.
  const isPointedAt = guide === undefined && settings.skipLines !== undefined && settings.header === undefined
  const header = (top.isData && !isPointedAt ? headerless : named)(top, search, isSheet)
  if (header.width > settings.maxColumns) throw tooManyColumns(top.row.line, settings.maxColumns)
  return header
}

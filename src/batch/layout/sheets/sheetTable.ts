/** Picks a workbook's sheet, and gives the table on it. */
import { chain, mapEach, resume } from "../../formats/iterators.js"
import type { RawRow } from "../../formats/RawRow.js"
import type { SheetRow, Workbook } from "../../formats/workbook/Sheet.js"
import { importError } from "../../api/ImportError.js"
import { say, theOption } from "../../api/Message.js"
import { quoted } from "../../api/phrases.js"
import { bodyRow, rowsAbove } from "../body.js"
import { withoutFooter } from "../footer.js"
import { headerOf } from "../headerOf.js"
import type { Search, Table } from "../Table.js"
import { type OpenSheet, openSheet } from "./openSheet.js"
import { namesOf, placesOf } from "./places.js"
import { sheetRow } from "./sheetRow.js"

const bestSheet = async (workbook: Workbook, search: Search): Promise<OpenSheet> => {
  const { guide, settings } = search
  let best: OpenSheet | undefined
  for (const place of placesOf(workbook, settings)) {
    let next = await openSheet(place, search)
    if (next === undefined) continue
    if (best === undefined || next.top.matches > best.top.matches) [best, next] = [next, best]
    await next?.batches.return(undefined)
    if (guide === undefined || settings.header === false || best.top.isEnough) break
  }
  if (best !== undefined) return best
  const subject = settings.range !== undefined ? "range" : settings.sheet !== undefined ? "sheet" : "workbook"
  throw importError("Empty", `The ${subject} is empty`)
}

const noteChoices = ({ sheets }: Workbook, opened: OpenSheet, { notices, settings }: Search): void => {
  const { lastLine, sheet, table } = opened
  const { line } = opened.top.row
  if (settings.sheet === undefined && sheets.length > 1) {
    const others = namesOf(sheets.filter((other) => other !== sheet))
    notices.add(
      "Sheet",
      say`The sheet ${quoted(sheet.name)} was read, and not ${others}; to read another, set ${theOption("sheet")}`
    )
  }
  if (settings.range !== undefined) notices.add("Table", `Only the range ${quoted(settings.range)} was read`)
  else if (table !== undefined) {
    const others =
      sheet.tables.length > 1 ? `, and not ${namesOf(sheet.tables.filter((other) => other !== table))}` : ""
    notices.add(
      "Table",
      say`The table ${quoted(table.name)} was read${others}; to read other cells, set ${theOption("range")}`
    )
  }
  if (lastLine > line) notices.add("Header", `Lines ${line} to ${lastLine} were read as one header`, { line })
}

export const sheetTable = async (workbook: Workbook, search: Search): Promise<Table> => {
  const { notices, settings } = search
  const opened = await bestSheet(workbook, search)
  const { batches, head, lastLine, range, sheet, table, top } = opened
  noteChoices(workbook, opened, search)
  // The columns of a range count from its first.
  const shifted = (row: RawRow): RawRow => (range?.left ? { ...row, cells: row.cells.slice(range.left) } : row)
  const header = headerOf({ ...top, row: shifted(top.row), below: top.below.map(shifted) }, search, true)
  const sorted = sheetRow(opened, header.line === undefined ? top.row.line : lastLine + 1, search)
  const judged = bodyRow(header, search, true)
  const body = mapEach(resume<ReadonlyArray<SheetRow>>([head], batches), (rows) =>
    rows
      .map(sorted)
      .filter((row) => row !== undefined)
      .map((row) => judged(shifted(row)))
  )
  const footer = header.errorsAt < 0 ? settings.skipFooter : undefined
  const headerRows = lastLine - top.row.line + 1
  return {
    shape: () => ({ format: workbook.format, sheet: sheet.name, table: table?.name, header, headerRows }),
    batches: chain(rowsAbove(1, top.row.line, header, notices), footer ? withoutFooter(body, footer) : body)
  }
}

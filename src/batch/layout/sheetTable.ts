/** Picks a workbook's sheet, and finds the table on it. */
import { cellText, isBlankCell } from "../formats/Cell.js"
import { mapEach, resume } from "../formats/iterators.js"
import { type RawRow, skippedRow } from "../formats/RawRow.js"
import type { Sheet } from "../formats/Sheet.js"
import { importError } from "../ImportError.js"
import { listed, quoted } from "../phrases.js"
import { bodyRow, rowsAbove } from "./body.js"
import { findHeader, HEADER_WINDOW } from "./findHeader.js"
import { withoutFooter } from "./footer.js"
import { headerOf } from "./headerOf.js"
import type { Search, Table } from "./Table.js"

const namesOf = (sheets: ReadonlyArray<Sheet>): string => listed(sheets.map(({ name }) => quoted(name)))

const candidateSheets = (sheets: ReadonlyArray<Sheet>, wanted: string | number | undefined): ReadonlyArray<Sheet> => {
  if (wanted === undefined)
    return sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets
  const sheet =
    typeof wanted === "number"
      ? sheets[wanted - 1]
      : (sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
        (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined))
  if (sheet !== undefined) return [sheet]
  throw importError("MissingSheet", `The workbook has no sheet ${JSON.stringify(wanted)}; it has ${namesOf(sheets)}`)
}

const openSheet = async (sheet: Sheet, search: Search) => {
  const { comment, skipLines = 0 } = search.settings
  const unlessComment = (row: RawRow) =>
    cellText(row.cells[0]).startsWith(comment!) ? skippedRow(row.line, "Comment") : row
  const batches = comment === undefined ? sheet.rows() : mapEach(sheet.rows(), (rows) => rows.map(unlessComment))
  const head: Array<RawRow> = []
  for (let next = await batches.next(); !next.done; next = await batches.next()) {
    for (const row of next.value) {
      if (head.length > 0 || (row.line > skipLines && !row.cells.every(isBlankCell))) head.push(row)
    }
    if (head.length >= HEADER_WINDOW) break
  }
  const top = findHeader(head.slice(0, HEADER_WINDOW), search, true)
  return top && { sheet, top, batches, head }
}

export const sheetTable = async (sheets: ReadonlyArray<Sheet>, search: Search): Promise<Table> => {
  const { guide, notices, settings } = search
  let best: Awaited<ReturnType<typeof openSheet>>
  for (const sheet of candidateSheets(sheets, settings.sheet)) {
    let next = await openSheet(sheet, search)
    if (next === undefined) continue
    if (best === undefined || next.top.matches > best.top.matches) [best, next] = [next, best]
    await next?.batches.return(undefined)
    if (guide === undefined || settings.header === false || best.top.isEnough) break
  }
  if (best === undefined)
    throw importError("Empty", `The ${settings.sheet === undefined ? "workbook" : "sheet"} is empty`)
  const { batches, head, sheet, top } = best
  if (settings.sheet === undefined && sheets.length > 1) {
    const others = namesOf(sheets.filter((other) => other !== sheet))
    notices.add("Sheet", `Read the sheet ${quoted(sheet.name)} and not ${others}; the sheet option picks another`)
  }
  const header = headerOf(top, search, true)
  const first = head.slice(head.indexOf(top.row) + (header.line === undefined ? 0 : 1))
  const judged = bodyRow(header, search, true)
  const body = mapEach(resume([first], batches), (rows) => rows.map(judged))
  const footer = header.errorsAt < 0 ? settings.skipFooter : undefined
  return {
    outline: () => ({ format: "xlsx", sheet: sheet.name, header }),
    batches: resume([rowsAbove(1, top.row.line, header, notices)], footer ? withoutFooter(body, footer) : body)
  }
}

/** Sorts the rows below a sheet's header into those of the table and those to skip. */
import { isBlankCell } from "../../formats/Cell.js"
import { type RawRow, skippedRow } from "../../formats/RawRow.js"
import { columnName } from "../../formats/workbook/Area.js"
import type { SheetRow } from "../../formats/workbook/Sheet.js"
import type { SkipReason } from "../../api/Event.js"
import { say, theOption } from "../../api/Message.js"
import { quoted } from "../../api/phrases.js"
import type { Search } from "../Table.js"
import { fillingDown } from "./merges.js"
import { isComment, type OpenSheet, within } from "./openSheet.js"

/** Says why a line is past the data. Rows that were typed right under a table without totals still belong to it. */
const pastTheData = ({ area, range, sheet, table }: OpenSheet) => {
  const { bottom, left, right } = table?.area ?? area
  const totalRows = table?.totalRows ?? 0
  const nextTable = sheet.tables.reduce(
    (first, { area: other }) =>
      other.top > bottom && other.left <= right && other.right >= left ? Math.min(first, other.top) : first,
    Infinity
  )
  let end = bottom
  return ({ cells, line }: RawRow): SkipReason | undefined => {
    if (line > area.bottom) return "OutsideTable"
    if (line <= bottom) return line > bottom - totalRows ? "Totals" : undefined
    if (range !== undefined) return undefined
    // A cell by itself is a note.
    const isRecord = cells.filter((cell) => !isBlankCell(cell)).length >= (right > left ? 2 : 1)
    if (line === end + 1 && isRecord && totalRows === 0 && line < nextTable) end = line
    return line > end ? "OutsideTable" : undefined
  }
}

/** It must see every row of `head` and `batches`, and gives nothing for those before `firstLine`. */
export const sheetRow = (opened: OpenSheet, firstLine: number, { notices, settings }: Search) => {
  const { area, merges, range, table } = opened
  const [fillDown, whyPast] = [fillingDown(merges), pastTheData(opened)]
  const noteBeside = ({ cells, line, strayAt }: SheetRow, isCut: boolean) => {
    if (strayAt !== undefined) {
      const message = `Cells far to the right, past the limit of maxColumns, are ignored; the first is ${columnName(strayAt)}${line}`
      notices.addOnce("stray", "UnusedColumn", message, { line })
    }
    const at = isCut
      ? cells.findIndex((cell, index) => (index < area.left || index > area.right) && !isBlankCell(cell))
      : -1
    if (at < 0 || range !== undefined) return
    const message = say`Cells beside the table ${quoted(table!.name)} are ignored; the first is ${columnName(at)}${line}. To read them, set ${theOption("range")}`
    notices.addOnce("beside", "Table", message, { line })
  }
  let hasStarted = false
  return (row: SheetRow): RawRow | undefined => {
    const { line } = row
    let inside = within(row, area)
    if (line >= opened.top.row.line) noteBeside(row, inside !== row)
    if (!(hasStarted ||= line >= firstLine)) {
      if (settings.header === false) fillDown(row, false)
      return undefined
    }
    const isBlank = isBlankCell(inside.cells[area.left]) && inside.cells.every(isBlankCell)
    const past = whyPast(inside)
    const isFilled = fillDown(row, !isBlank && past === undefined)
    if (isBlank) return skippedRow(line, past === undefined || row.cells.every(isBlankCell) ? "Blank" : "OutsideTable")
    if (past !== undefined) return skippedRow(line, past)
    if (isComment(row, range ?? area, settings.comment)) return skippedRow(line, "Comment")
    if (row.isHidden) {
      if (settings.skipHidden) return skippedRow(line, "Hidden")
      const message = say`Hidden rows were read, the first on line ${line}; to skip them, use ${theOption("skipHidden")}`
      notices.addOnce("hidden", "HiddenRows", message, { line })
    }
    if (isFilled) {
      const message = `The value of a merged cell was used for each of its rows; line ${line} is the first that takes a value from above`
      notices.addOnce("merged", "MergedCells", message, { line })
      inside = within(row, area)
    }
    return inside
  }
}

/** Decides whether one of the tables that a workbook's author has marked is the table to import. */
import { type Cell, cellText, isBlankCell } from "../../formats/Cell.js"
import type { RawRow } from "../../formats/RawRow.js"
import type { SheetTable } from "../../formats/workbook/Sheet.js"
import type { Top } from "../findHeader.js"
import type { Guide } from "../Table.js"

const covers = ({ area }: SheetTable, line: number, column: number): boolean =>
  line >= area.top && line <= area.bottom && column >= area.left && column <= area.right

const isHeadedBy = ({ area, hasHeader }: SheetTable, { line }: RawRow): boolean =>
  line === area.top || (!hasHeader && line === area.top - 1)

/** The table's first and last column, with the columns that were typed right beside it. */
export const columnsOfTable = (
  table: SheetTable,
  { cells }: RawRow,
  tables: ReadonlyArray<SheetTable>
): readonly [number, number] => {
  const isLoose = (column: number) =>
    !isBlankCell(cells[column]) && !tables.some((other) => covers(other, table.area.top, column))
  let { left, right } = table.area
  while (isLoose(left - 1)) left--
  while (isLoose(right + 1)) right++
  return [left, right]
}

const byNames = (tables: ReadonlyArray<SheetTable>, top: Top, guide: Guide, mayMove: boolean) => {
  const fitOf = (cells: ReadonlyArray<Cell>) => guide.fit(cells.map(cellText))
  const scoreOf = (table: SheetTable): number => {
    if (!isHeadedBy(table, top.row)) {
      const { isEnough, matches } = fitOf(table.columns)
      return mayMove && table.hasHeader && isEnough && (!top.isEnough || matches > top.matches) ? matches : 0
    }
    const [left, right] = columnsOfTable(table, top.row, tables)
    const { matches } = fitOf(top.row.cells.slice(left, right + 1))
    return matches >= fitOf(top.row.cells.toSpliced(left, right + 1 - left)).matches ? matches : 0
  }
  const scores = tables.map(scoreOf)
  return tables[scores.indexOf(Math.max(1, ...scores))]
}

/** Without names to go by, it is the first table that starts the header's row, or outweighs the loose cells. */
const byPlace = (tables: ReadonlyArray<SheetTable>, top: Top, head: ReadonlyArray<RawRow>, mayMove: boolean) => {
  const counts = new Map<SheetTable | undefined, number>()
  for (const { cells, line } of head) {
    cells.forEach((cell, column) => {
      if (isBlankCell(cell)) return
      const table = tables.find((candidate) => covers(candidate, line, column))
      counts.set(table, (counts.get(table) ?? 0) + 1)
    })
  }
  const start = top.row.cells.findIndex((cell) => !isBlankCell(cell))
  return tables.find((table) => {
    const isHere = isHeadedBy(table, top.row)
    const [left, right] = columnsOfTable(table, top.row, tables)
    if (isHere && start >= left && start <= right) return true
    return (isHere || (mayMove && table.hasHeader)) && (counts.get(table) ?? 0) >= (counts.get(undefined) ?? 1)
  })
}

/** With `mayMove`, the table need not start at the header that was found. */
export const ownTable = (
  tables: ReadonlyArray<SheetTable>,
  top: Top,
  head: ReadonlyArray<RawRow>,
  guide: Guide | undefined,
  mayMove: boolean
): SheetTable | undefined => {
  if (tables.length === 0) return undefined
  const inOrder = tables.toSorted((a, b) => a.area.top - b.area.top || a.area.left - b.area.left)
  const named = guide && byNames(inOrder, top, guide, mayMove)
  return named ?? (top.matches === 0 ? byPlace(inOrder, top, head, mayMove) : undefined)
}

/** Reads the first rows of a sheet, and finds its header and its columns. */
import { cellText, isBlankCell } from "../../formats/Cell.js"
import { mapEach } from "../../formats/iterators.js"
import type { RawRow } from "../../formats/RawRow.js"
import type { Area } from "../../formats/workbook/Area.js"
import type { SheetRow, SheetTable } from "../../formats/workbook/Sheet.js"
import { findHeader, HEADER_WINDOW, type Top } from "../findHeader.js"
import type { Search } from "../Table.js"
import { uncovering } from "./merges.js"
import { columnsOfTable, ownTable } from "./ownTable.js"
import type { SheetPlace } from "./places.js"
import { stackedHeader } from "./stackedHeader.js"

export interface OpenSheet extends SheetPlace {
  /** Its cells stand in the sheet's own columns. */
  readonly top: Top
  /** The last line of the header. */
  readonly lastLine: number
  readonly table: SheetTable | undefined
  /** The cells that belong to the import. */
  readonly area: Area
  readonly merges: ReadonlyArray<Area>
  /** The rows that have been read, from the first that may be the header. `batches` has the rest. */
  readonly head: ReadonlyArray<SheetRow>
  readonly batches: AsyncGenerator<Array<SheetRow>>
}

const WHOLE: Area = { top: 1, left: 0, bottom: Infinity, right: Infinity }

/** A table on a sheet with thousands of them would take long to choose. */
const MAX_TABLES = 256

/** The row without the cells beside the area. The others keep their columns. */
export const within = (row: RawRow, { left, right }: Area): RawRow =>
  left === 0 && row.cells.length <= right + 1 ? row : { ...row, cells: row.cells.slice(0, right + 1).fill("", 0, left) }

export const isComment = ({ cells }: RawRow, { left }: Area, comment: string | undefined): boolean =>
  comment !== undefined && cellText(cells[left]).startsWith(comment)

const readHead = async ({ range = WHOLE, sheet }: SheetPlace, merges: ReadonlyArray<Area>, { settings }: Search) => {
  const { comment, header, skipLines = 0 } = settings
  const uncover = uncovering(merges)
  const batches = mapEach(sheet.rows(), (rows) => (rows.forEach(uncover), rows))
  const head: Array<SheetRow> = []
  const sample: Array<RawRow> = []
  const first = Math.max(range.top, skipLines + 1)
  for (let next = await batches.next(); !next.done; next = await batches.next()) {
    for (const row of next.value) {
      const isInside = row.line >= first && row.line <= range.bottom && !isComment(row, range, comment)
      const inside = isInside && sample.length < HEADER_WINDOW ? within(row, range) : undefined
      if (inside && (sample.length > 0 || !inside.cells.every(isBlankCell))) sample.push(inside)
      // Without a header, a merged cell may reach into the first record from above.
      if (sample.length > 0 || (header === false && merges.length > 0)) head.push(row)
    }
    if (sample.length >= HEADER_WINDOW || (next.value.at(-1)?.line ?? 0) > range.bottom) break
  }
  return { batches, head, sample }
}

/** It is `undefined` if the place is empty. */
export const openSheet = async (place: SheetPlace, search: Search): Promise<OpenSheet | undefined> => {
  const { guide, settings } = search
  const { range, sheet } = place
  const merges = await sheet.merges()
  const { batches, head, sample } = await readHead(place, merges, search)
  const found = findHeader(sample, search, true)
  if (found === undefined) {
    await batches.return(undefined)
    return undefined
  }
  const opened = { sheet, range, merges, head, batches, area: range ?? WHOLE }

  const tables = sheet.tables.slice(0, MAX_TABLES)
  const mayMove = settings.skipLines === undefined && settings.header !== false && range === undefined
  const given = range && tables.find(({ area }) => area === range)
  const table = given ?? ownTable(tables, found, sample, guide, mayMove)
  if (table === undefined) return { ...opened, table, ...stackedHeader(found, sample, merges, search) }
  const isAtHeader = found.row.line === table.area.top
  if (!isAtHeader && table.hasHeader && settings.skipLines === undefined) {
    await batches.return(undefined)
    return openSheet(place, { ...search, settings: { ...settings, skipLines: table.area.top - 1 } })
  }

  const [left, right] = columnsOfTable(table, found.row, tables)
  const fit = guide?.fit(found.row.cells.slice(left, right + 1).map(cellText))
  // A required column may stand apart from the table.
  const area = range ?? (fit?.isComplete === false && found.isComplete ? WHOLE : { ...WHOLE, left, right })
  const top = {
    ...found,
    row: within(found.row, area),
    below: found.below.filter(({ line }) => line <= table.area.bottom).map((row) => within(row, area)),
    isData: settings.header === undefined && isAtHeader ? !table.hasHeader && found.matches === 0 : found.isData
  }
  return { ...opened, table, area, top, lastLine: top.row.line }
}

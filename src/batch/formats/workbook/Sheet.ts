/** What the reader of each kind of workbook hands on. */
import { BadCell, type Cell, isBlankCell } from "../Cell.js"
import type { Format } from "../../api/Options.js"
import type { ImportSettings } from "../../api/settings.js"
import { type RawRow, recordTooLong, tooManyColumns } from "../RawRow.js"
import type { Area } from "./Area.js"

export interface SheetRow extends RawRow {
  readonly isHidden: boolean
  /** The first column past `maxColumns` in which a lone cell was left out. */
  strayAt: number | undefined
}

/** A range that the workbook's author has made a table. */
export interface SheetTable {
  readonly name: string
  /** With the header and the totals. */
  readonly area: Area
  readonly hasHeader: boolean
  readonly totalRows: number
  readonly columns: ReadonlyArray<string>
}

export interface Sheet {
  readonly name: string
  readonly isHidden: boolean
  readonly tables: ReadonlyArray<SheetTable>
  readonly merges: () => Promise<ReadonlyArray<Area>>
  /** Each call reads the sheet from its start. */
  readonly rows: () => AsyncGenerator<Array<SheetRow>>
}

export interface Workbook {
  readonly format: Format
  readonly sheets: ReadonlyArray<Sheet>
  /** The names that the author has given to ranges, each with its reference, such as `Data!$A$1:$D$9`. */
  readonly names: ReadonlyArray<readonly [name: string, reference: string]>
}

export const errorCell = (text: string): BadCell =>
  new BadCell(text, "InvalidFormat", "This cell holds a spreadsheet error in place of a value")

/** A cell that stands this many columns from the one before it belongs to no table. */
const STRAY_GAP = 100

/** Builds a row within the limits. */
export class RowBuilder {
  readonly row: SheetRow
  private size = 0
  private readonly settings: ImportSettings

  constructor(line: number, isHidden: boolean, settings: ImportSettings) {
    this.row = { line, cells: [], fault: undefined, text: undefined, skip: undefined, isHidden, strayAt: undefined }
    this.settings = settings
  }

  put(column: number, cell: Cell): void {
    const { row, settings } = this
    const { cells } = row
    if (cell === "") return
    if (column >= settings.maxColumns) {
      if (isBlankCell(cell)) return
      if (column - cells.length < STRAY_GAP) throw tooManyColumns(row.line, settings.maxColumns)
      row.strayAt ??= column
      return
    }
    if (typeof cell === "string" && (this.size += cell.length) > settings.maxRecordSize) {
      throw recordTooLong(row.line, settings.maxRecordSize)
    }
    while (cells.length < column) cells.push("")
    cells[column] = cell
  }
}

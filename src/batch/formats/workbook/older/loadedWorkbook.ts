/** Gives a workbook that SheetJS has loaded the form of our own, so that its cells take the same path. */
import type { Format } from "../../../api/Options.js"
import type { ImportSettings } from "../../../api/settings.js"
import type { Cell } from "../../Cell.js"
import { builtInCode } from "../builtInFormats.js"
import { numberCell } from "../numberCell.js"
import { type NumberFormat, parseFormat } from "../numberFormat.js"
import { errorCell, RowBuilder, type Sheet, type SheetRow, type SheetTable, type Workbook } from "../Sheet.js"
import { damaged } from "../zip.js"
import type { LoadedBook, LoadedCell, LoadedSheet } from "./sheetJs.js"

/** What SheetJS leaves out of a sheet. */
export interface SheetFacts {
  readonly isHidden?: boolean
  readonly hiddenLines?: ReadonlySet<number>
  readonly tables?: ReadonlyArray<SheetTable>
  /** Cells that replace those of SheetJS, by line and then by column. */
  readonly cells?: ReadonlyMap<number, ReadonlyMap<number, Cell>>
}

const BATCH_ROWS = 500

/** No program has more rows than this. */
const MAX_ROWS = 2 ** 24

/** SheetJS gives no code for some of the East Asian and Thai formats, but it does show the cell by them. */
const codeOf = ({ w = "", z }: LoadedCell): string =>
  typeof z === "string" ? z : builtInCode(/\d\/\d+\/|\d:\d/.test(w) ? 34 : w.endsWith("%") ? 9 : 0)

const cellReader = (book: LoadedBook): ((cell: LoadedCell) => Cell) => {
  const system = book.Workbook?.WBProps?.date1904 ? 1904 : 1900
  const formats = new Map<string, NumberFormat>()
  return (cell) => {
    const { t, v } = cell
    if (t === "e") return errorCell(cell.w ?? "#ERROR")
    if (t === "b") return Boolean(v)
    if (typeof v !== "number") return typeof v === "string" ? v : ""
    const code = codeOf(cell)
    if (!formats.has(code)) formats.set(code, parseFormat(code))
    return numberCell(String(v), formats.get(code)!, system)
  }
}

async function* rowsOf(
  sheet: LoadedSheet,
  facts: SheetFacts,
  cellOf: (cell: LoadedCell) => Cell,
  settings: ImportSettings
): AsyncGenerator<Array<SheetRow>> {
  const data = sheet["!data"] ?? []
  const rows: Array<SheetRow> = []
  // The lists have holes, so only their keys are visited.
  const lines = new Set([...Object.keys(data).map((key) => Number(key) + 1), ...(facts.cells?.keys() ?? [])])
  for (const line of Float64Array.from(lines).sort()) {
    const index = line - 1
    if (!(line >= 1 && line <= MAX_ROWS)) throw damaged("a row has no valid number")
    const isHidden = facts.hiddenLines?.has(line) ?? sheet["!rows"]?.[index]?.hidden === true
    const builder = new RowBuilder(line, isHidden, settings)
    const own = facts.cells?.get(line)
    for (const [key, cell] of Object.entries(data[index] ?? [])) {
      const column = Number(key)
      if (!(column >= 0)) throw damaged(`a cell of row ${line} has no column`)
      if (cell !== undefined && !own?.has(column)) builder.put(column, cellOf(cell))
    }
    for (const [column, cell] of own ?? []) builder.put(column, cell)
    if (rows.push(builder.row) === BATCH_ROWS) yield rows.splice(0)
  }
  yield rows
}

export const loadedWorkbook = (
  format: Format,
  book: LoadedBook,
  facts: ReadonlyArray<SheetFacts>,
  settings: ImportSettings
): Workbook => {
  const cellOf = cellReader(book)
  const sheets = book.SheetNames.flatMap((name, index): Sheet | [] => {
    const [sheet, known = {}] = [book.Sheets[name], facts[index]]
    // SheetJS passes over a sheet that it fails to read, and another must not silently stand in for it.
    if (sheet === undefined) throw damaged("one of its sheets cannot be read")
    if (sheet["!type"] !== undefined) return []
    const merges = (sheet["!merges"] ?? []).map(({ e, s }) => ({
      top: s.r + 1,
      left: s.c,
      bottom: e.r + 1,
      right: e.c
    }))
    return {
      name: String(name),
      isHidden: known.isHidden ?? Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      tables: known.tables ?? [],
      merges: () => Promise.resolve(merges),
      rows: () => rowsOf(sheet, known, cellOf, settings)
    }
  })
  if (sheets.length === 0) throw damaged("it lists no sheet")
  const names = (book.Workbook?.Names ?? []).map(({ Name, Ref }) => [String(Name), String(Ref)] as const)
  return { format, sheets, names }
}

/** Sorts the rows around a header into records, malformed rows and rows to skip. */
import { trim } from "../../schema/pastedText.js"
import { type Cell, cellText, isBlankCell, usedWidth } from "../formats/Cell.js"
import { type RawRow, skippedRow, skippedRows } from "../formats/RawRow.js"
import { loose } from "./nearest.js"
import type { Notices } from "../rows/Notices.js"
import { counted } from "../api/phrases.js"
import { unguardFormula } from "../rows/rejectsFile.js"
import type { Header, Search } from "./Table.js"
import { say, setOption } from "../api/Message.js"

type RowStep = (row: RawRow) => RawRow

/**
 * What the rows so far have shown that bears on later ones. It is plain data, for other threads. Those count lines from the
 * start of their block, so a row that makes a message name a line must change this for good.
 */
export interface BodyState {
  /** Whether the rows are below a header with other columns, and how many such headers there have been. */
  isOtherTable: boolean
  otherHeaders: number
  /** The line of the last one. */
  otherHeaderLine: number
  /** The fewest and the most cells in a row, and the first line with the most if that is longer than the header. */
  fewest: number
  most: number
  longestLine: number
}

export const firstBodyState = ({ cellCount }: Header): BodyState => ({
  isOtherTable: false,
  otherHeaders: 0,
  otherHeaderLine: 0,
  fewest: Number.MAX_SAFE_INTEGER,
  most: cellCount,
  longestLine: 0
})

/** The lines from `first` up to the table, which starts on `tableLine`. */
export const rowsAbove = (
  first: number,
  tableLine: number,
  header: Header,
  notices: Notices
): Iterable<Array<RawRow>> => {
  const count = tableLine - first
  const place = `above the ${header.line === undefined ? "table" : "header"}`
  const message =
    count === 1
      ? `Line ${first} is ${place} and was skipped`
      : `Lines ${first} to ${tableLine - 1} are ${place} and were skipped`
  if (count > 0) notices.add("LinesAboveHeader", message, { line: first }, tableLine)
  return skippedRows(first, count, "AboveHeader")
}

const unguard = ({ cells, line }: RawRow, notices: Notices | undefined): void =>
  cells.forEach((cell, index) => {
    if (typeof cell !== "string" || (cells[index] = unguardFormula(cell)) === cell) return
    const message = say`Apostrophes that guard against formulas were removed, the first on line ${line}; ${setOption("unguard", false)} to keep them`
    notices?.addOnce("guard", "Unguarded", message, { line })
  })

/** Files that were joined repeat their header. Below a different one, cells would go to the wrong fields. */
const laterHeaders = ({ line, names }: Header, { guide }: Search, isSheet: boolean, state: BodyState): RowStep => {
  const keysOf = (cells: ReadonlyArray<Cell>) => cells.slice(0, usedWidth(cells)).map((cell) => loose(cellText(cell)))
  const own = keysOf(names)
  const filled = names.map(trim).filter((name) => name !== "")
  const known = new Set(filled.map(loose))
  // In a lone column, the header's word may well be a value too.
  if (line === undefined || known.size < 2) return (row) => row
  const spellings = new Set(filled.flatMap((name) => [name, name.toLowerCase(), name.toUpperCase()]).concat(names))
  spellings.delete("")
  // This runs for every row, and most cells differ from every name in their length or their first character.
  const slotOf = (text: string) => (text.length * 128 + text.charCodeAt(0)) % 4096
  const slots = new Uint8Array(4096)
  for (const name of spellings) slots[slotOf(name)] = 1
  const isName = (cell: Cell) =>
    typeof cell === "string" && cell !== "" && slots[slotOf(cell)] === 1 && spellings.has(cell)
  const first = names.findIndex((name) => trim(name) !== "")
  return (row) => {
    const { cells } = row
    if (isName(cells[first]) || isName(cells[first + 1])) {
      const keys = keysOf(cells)
      if (String(keys) === String(own)) {
        state.isOtherTable = false
        // On a sheet it often heads a separate table, which only a person can tell.
        return isSheet ? { ...row, fault: "This row repeats the header" } : skippedRow(row.line, "RepeatedHeader")
      }
      const fit = guide?.fit(cells.map(cellText))
      const distinct = new Set(keys.filter((key) => key !== ""))
      const shared = [...distinct].filter((key) => known.has(key)).length
      const isVariant = shared === Math.min(known.size, distinct.size) && shared > 0.75 * known.size
      // In a survey, a ticked box repeats the name of its own column.
      const isTicked = shared <= 0.75 * known.size && keys.every((key, at) => !known.has(key) || key === own[at])
      if ((fit?.isEnough && fit.matches > 1 && !(isTicked && fit.matches <= shared)) || isVariant) {
        state.isOtherTable = true
        state.otherHeaders++
        state.otherHeaderLine = row.line
      }
    }
    if (!state.isOtherTable) return row
    const fault = `Line ${state.otherHeaderLine} starts another table with different columns; import that table separately`
    return { ...row, fault }
  }
}

/**
 * Blank cells at the end of every row are harmless. If only some rows have them, a delimiter inside a value may have pushed
 * a row's cells to the right, as in `12,50`.
 */
const noteLength = ({ cells: { length }, line }: RawRow, state: BodyState, notices: Notices): void => {
  if ((length >= state.fewest && length <= state.most) || notices.topics.has("uneven")) return
  state.fewest = Math.min(state.fewest, length)
  if (length > state.most) [state.most, state.longestLine] = [length, line]
  if (state.longestLine === 0 || state.fewest === state.most) return
  const message = `Line ${state.longestLine} has more cells than other rows, and its extra cells are blank. If a value there contains the delimiter without quotes, the values after it are in the wrong columns. Check that row, and any like it`
  notices.addOnce("uneven", "Delimiter", message, { line: state.longestLine }, line)
}

const fitWidth = (header: Header, { notices, settings }: Search, isSheet: boolean, state: BodyState): RowStep => {
  const { cellCount, errorsAt, names, width } = header
  const nameless = names.flatMap((name, index) => (trim(name) === "" ? [index] : []))
  const noteValue = ({ cells, line }: RawRow, index: number) => {
    if (isBlankCell(cells[index]) || settings.positions.has(index + 1)) return
    const message = `Column ${index + 1} has no header and is ignored; line ${line} is the first with a value in it`
    notices.addOnce(`column ${index}`, "UnusedColumn", message, { line })
  }
  return (row) => {
    const { cells, line } = row
    if (cells.length !== width) {
      const used = usedWidth(cells)
      const isShort = cells.length < width
      // A sheet's cells cannot shift, nor have they where a row is as long as the header's line.
      const fits = isShort ? settings.padRows : used <= width || (errorsAt < 0 && cells.length === cellCount)
      if (!isSheet && !fits) {
        return { ...row, fault: `Expected ${counted(width, "cell")}; this row has ${isShort ? cells.length : used}` }
      }
      if (isShort && !isSheet) {
        notices.addOnce("short", "Padded", `Short rows were given blank cells, the first on line ${line}`, { line })
      }
      for (let index = names.length; index < used; index++) noteValue(row, index)
    }
    if (!isSheet) noteLength(row, state, notices)
    for (let at = 0; at < nameless.length; at++) noteValue(row, nameless[at]!)
    return row
  }
}

/** Judges each row below the header. */
export const bodyRow = (
  header: Header,
  search: Search,
  isSheet: boolean,
  state: BodyState = firstBodyState(header)
): RowStep => {
  const { errorsAt, isGuarded } = header
  const [unlessHeader, fitted] = [
    laterHeaders(header, search, isSheet, state),
    fitWidth(header, search, isSheet, state)
  ]
  return (raw) => {
    const { cells } = raw
    if (raw.fault !== undefined || raw.skip !== undefined) return raw
    if (errorsAt >= 0) cells.splice(errorsAt, 1)
    // A rejects file has had its notice.
    if (isGuarded) unguard(raw, errorsAt < 0 ? search.notices : undefined)
    if (isBlankCell(cells[0]) && cells.every(isBlankCell)) return skippedRow(raw.line, "Blank")
    const row = unlessHeader(raw)
    return row === raw ? fitted(row) : row
  }
}

/** Tells a row of names from a row of data, by comparing its cells with the cells below them. */
import { trim } from "../../schema/pastedText.js"
import { type Cell, cellText } from "../formats/Cell.js"
import type { RawRow } from "../formats/RawRow.js"

export type CellKind = "blank" | "date" | "number" | "address" | "text"

const KINDS: ReadonlyArray<readonly [CellKind, RegExp]> = [
  ["blank", /^(?:n\/?a|nan|null|none|[-?.]*)$/i],
  ["date", /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?:\d\d)(?![a-z]{2})/i],
  ["number", /^[-+(]?[$€£]? ?(?=[.,]?\d)(?:\d{1,3}(?:[.,' ]\d{3})+|\d*)(?:[.,]\d*)?(?:e[-+]?\d+)? ?[%$€)]?$/i],
  ["address", /^(?:[^\s@]+@[^\s@.]+\.\S+|https?:\/\/\S+)$/]
]

export const kindOf = (cell: Cell): CellKind => {
  const text = trim(cellText(cell))
  return (text.length < 200 ? KINDS.find(([, pattern]) => pattern.test(text))?.[0] : undefined) ?? "text"
}

/** More rows and columns than these would only take time. */
const [MAX_ROWS, MAX_COLUMNS] = [20, 100]

const isYear = (cell: Cell): boolean => /^ *(?:1[89]|2[01])\d\d *$/.test(cellText(cell))

/** Whether the row's numbers are whole, and rise or fall from each to the next, as sizes or ages in a header do. */
const isScale = ({ cells }: RawRow): boolean => {
  const values = cells
    .slice(0, MAX_COLUMNS)
    .filter((cell) => !/^(?:text|blank)$/.test(kindOf(cell)))
    .map(cellText)
  const steps = new Set(values.slice(1).map((value, index) => Math.sign(Number(value) - Number(values[index]))))
  return values.every((value) => /^\d+$/.test(value)) && steps.size === 1 && !steps.has(0)
}

const hasRepeats = ({ cells }: RawRow): boolean => new Set(cells.map(cellText)).size < cells.length

/** With no row below to compare it with, only an address or an amount with cents shows a record. */
const isRecordAlone = ({ cells }: RawRow): boolean =>
  cells.some((cell) => kindOf(cell) === "address" || (kindOf(cell) === "number" && /\d[.,]\d\d\b/.test(cellText(cell))))

/** A row is `"unknown"` if it is text above text. */
export const roleOf = (row: RawRow, below: ReadonlyArray<RawRow>): "names" | "data" | "unknown" => {
  const rows = below.slice(0, MAX_ROWS)
  if (rows.length === 0) return isRecordAlone(row) ? "data" : "unknown"
  if (row.cells.length > 2 && kindOf(row.cells[0]) === "text" && isScale(row) && rows.every(hasRepeats)) return "names"
  let [alike, unlike, years] = [0, 0, 0]
  for (const [index, cell] of row.cells.slice(0, MAX_COLUMNS).entries()) {
    const kind = kindOf(cell)
    const kinds = rows.map(({ cells }) => kindOf(cells[index])).filter((other) => other !== "blank")
    if (kind === "blank" || kinds.length === 0) continue
    const share = kinds.filter((other) => other === kind).length / kinds.length
    if (isYear(cell) && !rows.some(({ cells }) => isYear(cells[index]))) years++
    else if (share <= 0.1) unlike++
    else if (kind !== "text" && share >= 0.5) alike++
  }
  // Years head the columns of many a table of numbers, but one alone may be any number.
  return unlike > 0 || (years > 1 && years > alike) ? "names" : alike + years > 0 ? "data" : "unknown"
}

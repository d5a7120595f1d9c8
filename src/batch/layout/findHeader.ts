/** Tells the header from the titles above it. */
import { cellText, isBlankCell, usedWidth } from "../formats/Cell.js"
import type { Guide, RawRow } from "../formats/RawRow.js"

/** The header is looked for in this many lines. */
export const HEADER_WINDOW = 100

export interface Candidate {
  readonly line: number
  readonly names: ReadonlyArray<string>
  /** How many fields it names. */
  readonly matches: number
  readonly certain: boolean
  /** How much of a table stands below it: the cells in rows of its width, if most rows are such. */
  readonly support: number
}

const filled = ({ cells }: RawRow): number => cells.filter((cell) => !isBlankCell(cell)).length

/** Without names to go by, a title is a row with far fewer cells filled than the table's rows have. */
const firstOfTable = (rows: ReadonlyArray<RawRow>): RawRow => {
  const typical = rows.map(filled).sort((a, b) => a - b)[Math.floor(rows.length * 0.75)]!
  const width = rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[rows.length >> 1]!
  // pandas leaves the first of two headers blank, which is where a title would stand.
  const fits = (row: RawRow) => filled(row) * 2 > typical || (typical === 2 && width === 2 && isBlankCell(row.cells[0]))
  const index = rows.findIndex(fits)
  // A row of another width may be the header still, if it is the rows that end in a delimiter.
  return rows.slice(index).find((row) => fits(row) && (row.cells.length >= width || filled(row) >= typical)) ?? rows[0]!
}

/** The likeliest header among the first rows, or with `isFirst` the first that is not blank. */
export const findHeader = (
  head: ReadonlyArray<RawRow>,
  guide: Guide | undefined,
  isFirst: boolean
): Candidate | undefined => {
  const rows = head.filter(({ cells }) => !cells.every(isBlankCell))
  if (rows.length === 0) return undefined
  const judge = (row: RawRow) => {
    const names = row.cells.map(cellText)
    const fit = row.fault === undefined ? guide?.fit(names) : undefined
    return { row, names, matches: fit?.matches ?? 0, certain: fit?.certain ?? false }
  }
  let best = judge(isFirst ? rows[0]! : firstOfTable(rows))
  for (const row of isFirst || guide === undefined ? [] : rows) {
    const next = judge(row)
    if (next.certain || next.matches > best.matches) best = next
    if (next.certain) break
  }
  const { certain, matches, names, row } = best
  const width = usedWidth(row.cells)
  const table = rows.slice(rows.indexOf(row))
  const alike = table.filter(({ cells }) => cells.length >= width && usedWidth(cells) <= names.length).length
  const isTable = width > 1 && alike * 2 > table.length && (alike > 1 || row === rows[0])
  return { line: row.line, names, matches, certain, support: isTable ? alike * width : 0 }
}

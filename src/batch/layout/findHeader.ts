/** Tells the header from the titles above it and from the data below it. */
import { cellText, isBlankCell, usedWidth } from "../formats/Cell.js"
import type { RawRow } from "../formats/RawRow.js"
import { loose } from "./nearest.js"
import { roleOf } from "./cellKinds.js"
import type { Fit, Search } from "./Table.js"

/** The header is looked for in this many lines. */
export const HEADER_WINDOW = 100

/** A preamble that looks like a table of its own has no more rows than this. */
const PREAMBLE_ROWS = 3

/** The first row of a table. */
export interface Top extends Fit {
  readonly row: RawRow
  /** Whether it is a record, so that the table has no header. */
  readonly isData: boolean
  /** The rows of the sample below it, without the blank ones. */
  readonly below: ReadonlyArray<RawRow>
}

const NO_FIT: Fit = { matches: 0, isComplete: false, isEnough: false, isExact: false }

const filled = ({ cells }: RawRow): number => cells.filter((cell) => !isBlankCell(cell)).length

/** The value that the given share of the numbers do not pass. */
export const quantile = (numbers: ReadonlyArray<number>, share: number): number =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * share)] ?? 0

/** Without names to go by, a title is a row with far fewer cells filled than the table's rows have. */
const firstFullRow = (rows: ReadonlyArray<RawRow>): number => {
  const typical = quantile(rows.map(filled), 0.75)
  const width = quantile(
    rows.map(({ cells }) => cells.length),
    0.5
  )
  // A row of another width may be the header still, if it is the rows that end in a delimiter.
  const isFull = (row: RawRow) => filled(row) * 2 > typical && (row.cells.length >= width || filled(row) >= typical)
  return Math.max(0, rows.findIndex(isFull))
}

/** The index of the likeliest header. A full row that is not clearly one may be the first record below a sparse one. */
const byShape = (rows: ReadonlyArray<RawRow>): number => {
  const at = firstFullRow(rows)
  const [above, full] = [rows[at - 1], rows[at]!]
  const role = roleOf(full, rows.slice(at + 1))
  if (above === undefined || role === "names") return at
  // pandas leaves the first of two headers blank, which is where a title would stand.
  const isTitle = usedWidth(above.cells) === 1
  const isNear = above.line === full.line - 1 && filled(above) * 2 >= filled(full)
  const reachesAsFar = above.cells.length >= usedWidth(full.cells)
  return !isTitle && (role === "data" || (isNear && reachesAsFar)) ? at - 1 : at
}

/** Of the rows that name enough fields, the first wins, unless it heads only a short preamble to a better one. */
const bestNamed = (named: ReadonlyArray<Top>, mayBeShort: boolean): Top => {
  const widthOf = ({ row }: Top) => usedWidth(row.cells)
  const namesOf = ({ row }: Top) => String(row.cells.map((cell) => loose(cellText(cell))).sort())
  const rowsUnder = (top: Top, endLine = Infinity) =>
    top.below.filter(
      ({ cells, line }) =>
        line < endLine && usedWidth(cells) <= widthOf(top) && (mayBeShort || cells.length >= widthOf(top))
    ).length
  return named.reduce((best, next) => {
    // One cell may equal a field's name by chance.
    if (namesOf(next) === namesOf(best) || (next.matches < 2 && widthOf(next) <= widthOf(best))) return best
    const own = rowsUnder(best, next.row.line)
    const isBetter = next.matches > best.matches || (next.matches === best.matches && widthOf(next) !== widthOf(best))
    return (own === 0 && (isBetter || rowsUnder(next) > 0)) || (own <= PREAMBLE_ROWS && isBetter && rowsUnder(next) > 0)
      ? next
      : best
  })
}

/** The top of the table in the first rows of a file; `undefined` if they are all blank. */
export const findHeader = (head: ReadonlyArray<RawRow>, search: Search, isSheet: boolean): Top | undefined => {
  const { guide, settings } = search
  const rows = head.filter(({ cells }) => !cells.every(isBlankCell))
  if (rows.length === 0) return undefined
  const topAt = (index: number): Top => {
    const row = rows[index]!
    const fit = row.fault === undefined && settings.header !== false ? guide?.fit(row.cells.map(cellText)) : undefined
    return { row, below: rows.slice(index + 1), isData: settings.header === false, ...(fit ?? NO_FIT) }
  }
  const isFirst = settings.skipLines !== undefined || settings.header === false
  const all = isFirst || guide === undefined ? [] : rows.map((_, index) => topAt(index))
  const named = all.filter(({ isEnough }) => isEnough)
  if (named.length > 0) return bestNamed(named, isSheet || settings.padRows === true)
  const top = all.reduce(
    (best, next) => (next.matches > best.matches ? next : best),
    topAt(isFirst ? 0 : byShape(rows))
  )
  return top.matches > 0 || settings.header !== undefined
    ? top
    : { ...top, isData: roleOf(top.row, top.below) === "data" }
}

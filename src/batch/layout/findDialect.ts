/** Reads a sample in each dialect that could be the file's, and picks the one that makes the best table of it. */
import { type Cell, usedWidth } from "../formats/Cell.js"
import type { Dialect } from "../formats/delimited/CsvScanner.js"
import { CsvSplitter } from "../formats/delimited/CsvSplitter.js"
import { textFormulas } from "../formats/delimited/textFormulas.js"
import type { RawRow } from "../formats/RawRow.js"
import { kindOf } from "./cellKinds.js"
import { findHeader, type Top } from "./findHeader.js"
import { bestQuoting, mayHaveSingleQuotes, candidatesOf } from "./quoting.js"
import type { Search } from "./Table.js"

// Where two fit alike, the comma is the likelier to be part of the text.
const COMMON = ["\t", ";", ",", "|"]
/** Text is full of some of these, so they need the schema's names or a flawless table to speak for them. */
const RARE = [" ", "#", "^", "~", "\x01", "\x1F"]

/** The first lines of a file, each with its line end. */
export interface Sample {
  readonly lines: ReadonlyArray<string>
  readonly firstLine: number
}

/** A sample as one dialect reads it. */
export interface Trial {
  readonly dialect: Dialect
  readonly top: Top
  /** The share of the sample's rows that fit the table. */
  readonly coverage: number
  /** The number of rows in which quotes do not pair up. */
  readonly oddQuotes: number
}

const shareOf = <A>(items: ReadonlyArray<A>, holds: (item: A) => boolean): number =>
  items.filter(holds).length / (items.length || 1)

/** A short row may have lost its blank cells, and a long one may have a delimiter in a cell. */
const fitness = ({ cells, fault }: RawRow, header: ReadonlyArray<Cell>, width: number): number => {
  if (fault !== undefined) return 0
  if (cells.length < width) return cells.length > 1 ? 0.6 : 0
  return cells.length === header.length || usedWidth(cells) <= width ? 1 : 0.4
}

/** R starts each row with a name of its own, in quotes, and leaves that column out of its quoted header. */
const hasRowNames = ([header, ...rows]: ReadonlyArray<RawRow>, { firstLine, lines }: Sample): boolean =>
  rows.length > 1 &&
  header!.cells.length > 1 &&
  lines[header!.line - firstLine]!.split('"').length === 2 * header!.cells.length + 1 &&
  rows.every(
    ({ cells, line }) => cells.length === header!.cells.length + 1 && lines[line - firstLine]!.startsWith('"')
  ) &&
  rows.some(({ cells }) => usedWidth(cells) === cells.length) &&
  new Set(rows.map(({ cells }) => cells[0])).size === rows.length

const tryDialect = (sample: Sample, dialect: Dialect, search: Search): Trial | undefined => {
  const { firstLine, lines } = sample
  const { comment, unguard } = search.settings
  let oddQuotes = 0
  const csv = new CsvSplitter({ dialect, comment, firstLine, maxRecordSize: Infinity, onOddQuote: () => oddQuotes++ })
  const formulas = unguard === false ? undefined : textFormulas(undefined)
  const text = lines.join("")
  const all = [...csv.push(text), ...csv.end()]
  formulas?.watch(text)
  formulas?.unwrap(all)
  const rows = all.filter(({ cells }) => usedWidth(cells) > 0)
  if (search.settings.header !== false && hasRowNames(rows, sample)) rows[0]!.cells.unshift("")
  const top = findHeader(rows, search, false)
  if (top === undefined) return undefined
  const width = usedWidth(top.row.cells)
  const coverage = top.below.reduce((sum, row) => sum + fitness(row, top.row.cells, width), 1) / rows.length
  return { dialect, top, coverage, oddQuotes: oddQuotes + rows.filter(({ fault }) => fault !== undefined).length }
}

/** A cell with a delimiter in it, or with a quote at one end only, may be a part of a row that was cut wrongly. */
const isWhole = (cell: Cell): boolean => !/[\t;,|]|^"[^"]*$|^[^"]*"$/.test(cell as string) || kindOf(cell) === "number"

const typedShare = ({ below }: Top): number =>
  shareOf(
    below.slice(0, 10).flatMap(({ cells }) => cells.slice(0, 100)),
    (cell) => kindOf(cell) !== "text" && kindOf(cell) !== "blank"
  )

/** The weights rest on the files of the Pollock benchmark and of CSVsniffer. */
const scoreOf = ({ coverage, oddQuotes, top }: Trial, { firstLine }: Sample): number => {
  const { below, row } = top
  const rows = [row, ...below]
  if (row.cells.length === 1)
    return 3 * shareOf(rows, ({ cells }) => cells.length === 1 && !/[\t;,|]/.test(cells[0] as string))
  return (
    2 * coverage +
    (row.cells.every(isWhole) ? 0.75 : 0) +
    (row.line === firstLine ? 0.3 : 0) +
    0.5 * shareOf(below, ({ cells }) => cells.every(isWhole)) +
    0.3 * typedShare(top) -
    0.1 / row.cells.length -
    // Of all the delimiters, a tab is the least likely to be text.
    (row.cells.some((cell) => /\S\t+\S/.test(cell as string)) ? 0.5 : 0) -
    oddQuotes / rows.length
  )
}

const isInSingleQuotes = (cell: Cell): boolean => /^ *'.*' *$/s.test(cell as string)

/** Apostrophes are quotes if they enclose the header or a whole column, or if more rows fit with them. */
const withSingleQuotes = (plain: Trial, sample: Sample, search: Search): Trial => {
  const { below, row } = plain.top
  const hasPairs = [row, ...below].some(({ cells }) => cells.some((cell) => /^ *'/.test(cell as string)))
  const single = hasPairs ? withEscapes(sample, { ...plain.dialect, quote: "'" }, search) : undefined
  if (single === undefined || single.coverage < plain.coverage) return plain
  const isColumn = (index: number) => {
    const cells = below.map((one) => one.cells[index] ?? "").filter((cell) => kindOf(cell) !== "blank")
    return cells.length > 1 && cells.every(isInSingleQuotes)
  }
  const enclose = row.cells.some(isInSingleQuotes) || row.cells.slice(0, 100).some((_, index) => isColumn(index))
  const usesDouble = sample.lines.some((line) => line.startsWith('"') || line.includes(`${plain.dialect.delimiter}"`))
  const fitsMore = single.coverage > plain.coverage && single.oddQuotes <= plain.oddQuotes
  return fitsMore || (enclose && !usesDouble) ? single : plain
}

const withEscapes = (sample: Sample, dialect: Dialect, search: Search): Trial | undefined => {
  const trial = tryDialect(sample, dialect, search)
  if (trial === undefined) return undefined
  const { cells, line } = trial.top.row
  const text = sample.lines.slice(line - sample.firstLine).join("")
  const { comment } = search.settings
  const settings = { dialect, comment, firstLine: line, maxRecordSize: Infinity, width: usedWidth(cells) }
  // The last lines may stop inside a cell. The rows' own splitter judges those again, with what follows them.
  const endLine = Math.max(line + 1, sample.firstLine + sample.lines.length / 2)
  // Single quotes may also move the header, so `withSingleQuotes` judges them.
  const candidates = candidatesOf(dialect, search.settings).filter(({ change }) => change.quote !== "'")
  const best = bestQuoting(text, settings, candidates, endLine)
  return best === dialect ? trial : tryDialect(sample, best, search)
}

/** A space after each delimiter is part of it if the top row has them all, and most other rows do. */
const withSpaces = (trial: Trial, sample: Sample, search: Search): Trial => {
  const { dialect, top } = trial
  const inQuotes = dialect.quote === "'" ? /(?<!\w)'[^']*(?:'|$)/g : /"[^"]*(?:"|$)/g
  const laterCells = ({ line }: RawRow) =>
    sample.lines[line - sample.firstLine]!.replace(inQuotes, "x").trimEnd().split(dialect.delimiter).slice(1)
  const isTight = (row: RawRow) => laterCells(row).some((cell) => /^[^ ]/.test(cell))
  const isSo =
    dialect.delimiter !== "\t" &&
    laterCells(top.row).join("") !== "" &&
    !isTight(top.row) &&
    shareOf(top.below, isTight) < 0.5
  return (isSo ? tryDialect(sample, { ...dialect, skipInitialSpace: true }, search) : undefined) ?? trial
}

const tryDelimiter = (sample: Sample, delimiter: string, search: Search): Trial | undefined => {
  const { escape = false, quote = '"', skipInitialSpace } = search.settings
  const isAligned = delimiter === " " && search.settings.delimiter === undefined && / {2}/.test(sample.lines[0]!)
  let trial = withEscapes(sample, { delimiter, quote, escape, skipInitialSpace: skipInitialSpace ?? isAligned }, search)
  if (trial === undefined) return undefined
  if (mayHaveSingleQuotes(trial.dialect, search.settings)) trial = withSingleQuotes(trial, sample, search)
  return skipInitialSpace === undefined ? withSpaces(trial, sample, search) : trial
}

const isConvincing = ({ coverage, dialect, top }: Trial, sample: Sample): boolean => {
  const width = usedWidth(top.row.cells)
  if (top.matches > 1) return true
  if (top.row.line !== sample.firstLine || coverage < 0.95 || width < 2) return false
  return dialect.delimiter === " "
    ? top.below.length >= 8 && width > 2 && typedShare(top) > 0.3
    : top.below.length >= 2 && (width > 2 || typedShare(top) >= 0.5)
}

/** `given` is the delimiter of the options or of a `sep=` line. Gives `undefined` if the sample is blank. */
export const findDialect = (sample: Sample, given: string | undefined, search: Search): Trial | undefined => {
  if (given !== undefined) return tryDelimiter(sample, given, search)
  const { escape, quote } = search.settings
  const isIn = (lines: ReadonlyArray<string>) => (delimiter: string) => lines.some((line) => line.includes(delimiter))
  const trialsOf = (delimiters: ReadonlyArray<string>) =>
    delimiters.flatMap((one) => (one === quote || one === escape ? [] : (tryDelimiter(sample, one, search) ?? [])))
  const present = COMMON.filter(isIn(sample.lines))
  // A delimiter that is absent reads the sample as a lone column, whose numbers may have commas in them.
  const absent = COMMON.toReversed()
    .filter((delimiter) => !present.includes(delimiter))
    .slice(0, 1)
  const isLone = !sample.lines[0]!.includes(",") && sample.lines.every((line) => isWhole(line.trim()))
  const rank = ({ top }: Trial) => (top.isEnough ? Number.MAX_SAFE_INTEGER : top.matches)
  const [common] = trialsOf(isLone ? absent : [...present, ...absent])
    .map((trial) => ({ trial, score: scoreOf(trial, sample) }))
    .sort((a, b) => rank(b.trial) - rank(a.trial) || b.score - a.score)
  if (common === undefined) return undefined
  const widthOf = ({ top }: Trial) => top.row.cells.length
  const best = trialsOf(RARE.filter(isIn(sample.lines.slice(0, 1)))).reduce((leader, rare) => {
    const fitsBetter = widthOf(rare) > widthOf(leader) && (widthOf(leader) === 1 || rare.coverage > leader.coverage)
    return (rank(rare) - rank(leader) || Number(fitsBetter)) > 0 && isConvincing(rare, sample) ? rare : leader
  }, common.trial)
  if (widthOf(best) > 1) return best
  const hasDecimals = (isLone && present.length > 0) || search.guide?.readsDecimals
  return { ...best, dialect: { ...best.dialect, delimiter: hasDecimals ? ";" : "," } }
}

/** Finds out whether a file departs from RFC 4180 by escaping its quotes, by using single ones, or by having none. */
import { usedWidth } from "../formats/Cell.js"
import type { Dialect } from "../formats/delimited/CsvScanner.js"
import { type CsvSettings, CsvSplitter } from "../formats/delimited/CsvSplitter.js"
import type { RawRow, Splitter } from "../formats/RawRow.js"
import { afterLineEnd, endOfLine } from "../formats/text/lineEnds.js"
import type { ImportSettings } from "../api/settings.js"

/** Another way to read quotes. */
interface DialectCandidate {
  readonly change: Partial<Dialect>
  /** The character at which it could matter. */
  readonly cue: string
  /** A pattern that says whether it does. It looks two characters back and one ahead, at most. */
  readonly sign: string
}

const anyOf = (...characters: ReadonlyArray<string | false>): string =>
  `[${characters.map((one) => (one === false ? "" : `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`)).join("")}]`

/** In a guarded file, the apostrophes are the guard. */
export const mayHaveSingleQuotes = ({ delimiter, escape, quote }: Dialect, settings: ImportSettings): boolean =>
  settings.quote === undefined && quote === '"' && settings.unguard !== true && delimiter !== "'" && escape !== "'"

/** The ways that the options leave open. */
export const candidatesOf = (dialect: Dialect, settings: ImportSettings): Array<DialectCandidate> => {
  const { delimiter, escape, quote } = dialect
  const candidates: Array<DialectCandidate> = []
  if (settings.escape === undefined && escape === false && delimiter !== "\\" && quote !== "\\") {
    candidates.push({
      change: { escape: "\\" },
      sign: `\\\\${anyOf(quote, delimiter, "\\")}`,
      cue: "\\"
    })
  }
  if (mayHaveSingleQuotes(dialect, settings)) {
    candidates.push({
      change: { quote: "'" },
      sign: `(?<=${anyOf(delimiter, "\r", "\n")} ?)'`,
      cue: "'"
    })
  }
  if (settings.quote === undefined && quote === '"' && delimiter === "\t") {
    candidates.push({ change: { quote: false }, sign: '"', cue: '"' })
  }
  return candidates
}

/** A file that has had a double quote does not change to single ones. */
const candidatesAfter = (text: string, candidates: ReadonlyArray<DialectCandidate>): ReadonlyArray<DialectCandidate> =>
  candidates.some(({ cue }) => cue === "'") && text.includes('"')
    ? candidates.filter(({ cue }) => cue !== "'")
    : candidates

/** The index after the first sign that ends past `from`, or `Infinity`. */
const afterSign = (text: string, { cue, sign }: DialectCandidate, from = 0): number => {
  const sticky = new RegExp(sign, "y")
  for (let at = text.indexOf(cue); at >= 0; at = text.indexOf(cue, at + 1)) {
    sticky.lastIndex = at
    if (sticky.test(text) && sticky.lastIndex > from) return sticky.lastIndex
  }
  return Infinity
}

/** For text that starts with a record. */
const showsSign = (text: string, candidate: DialectCandidate): boolean => afterSign(`\n${text}`, candidate) < Infinity

/** A cell that keeps a pair of quotes around it speaks for them being quotes, the more so if it doubles others. */
const keptQuotes = (cell: unknown): number =>
  /^".*"$/s.test(cell as string) ? ((cell as string).includes('""') ? 1 : 0.4) : 0

interface Misfits {
  /** The rows whose quotes do not pair up. */
  readonly quotes: number
  /** Those, and whatever else goes wrong. */
  readonly all: number
}

/** What goes wrong when the text is read in a dialect. Records from `endLine` on may be cut off, and do not count. */
const misfitsOf = (text: string, settings: CsvSettings, endLine: number): Misfits => {
  const { dialect, width = 0 } = settings
  let [quotes, others] = [0, 0]
  const onOddQuote = (line: number) => (quotes += line < endLine ? 1 : 0)
  const splitter = new CsvSplitter({ ...settings, maxRecordSize: Infinity, onOddQuote })
  for (const { cells, fault, line } of splitter.push(`${text}\n`)) {
    if (line >= endLine || usedWidth(cells) === 0) continue
    if (fault !== undefined) quotes++
    else if (cells.length < width || usedWidth(cells) > width) others++
    if (dialect.quote !== '"') for (const cell of cells) others += keptQuotes(cell)
  }
  // A quote that is still open counts once, whatever follows it: it may close past the end of the text.
  if (splitter.pending !== "") onOddQuote(splitter.line)
  return { quotes, all: quotes + others }
}

/** The dialect stays unless a candidate reads the text better, so a file that follows RFC 4180 is always read by it. */
export const bestQuoting = (
  text: string,
  settings: CsvSettings,
  candidates: ReadonlyArray<DialectCandidate>,
  endLine: number
): Dialect =>
  candidates.reduce((best, next) => {
    if (!showsSign(text, next)) return best
    const candidate = { ...best, ...next.change }
    const [before, after] = [best, candidate].map((dialect) => misfitsOf(text, { ...settings, dialect }, endLine))
    // An open quote swallows ragged rows, which is no improvement.
    return after!.all < before!.all && after!.quotes <= before!.quotes ? candidate : best
  }, settings.dialect)

/** Candidates are judged by this many lines. As many again are read, so that a cell of several lines can close. */
const JUDGED_LINES = 100

/** What the text so far has shown about its quotes, as plain data. */
export interface QuotingState {
  readonly dialect: Dialect
  /** The other ways of quoting that it may still turn out to have. */
  readonly candidates: ReadonlyArray<DialectCandidate>
}

/** Splits text in one dialect until it meets the sign of a candidate, and then holds rows until it has judged that. */
export class QuotingSplitter implements Splitter {
  private splitter: CsvSplitter
  private settings: CsvSettings
  private candidates: ReadonlyArray<DialectCandidate>
  /** The text from the record with the sign. */
  private held: string | undefined
  private heldLines = 0
  /** The last characters, with which a sign may have begun. */
  private tail = "\n"
  private readonly onChange: (dialect: Dialect, line: number) => void

  constructor(
    settings: CsvSettings,
    candidates: ReadonlyArray<DialectCandidate>,
    onChange: (dialect: Dialect, line: number) => void
  ) {
    this.settings = settings
    this.splitter = new CsvSplitter(settings)
    this.candidates = candidates
    this.onChange = onChange
  }

  /** The line of the next row. */
  get line(): number {
    return this.splitter.line
  }

  set line(line: number) {
    this.splitter.line = line
  }

  get state(): QuotingState {
    return { dialect: this.settings.dialect, candidates: this.candidates }
  }

  /** Whether it holds back nothing of what it was given. */
  get isAtRest(): boolean {
    return this.held === undefined && this.splitter.pending === ""
  }

  /** Gives a long record that is complete, but that `push` has put off. */
  flush(): Array<RawRow> {
    return this.held === undefined ? this.splitter.drain(false) : []
  }

  push(more: string): Array<RawRow> {
    if (this.held !== undefined) return this.hold(more)
    if (!this.candidates.some(({ cue }) => more.includes(cue) || this.tail.endsWith(cue))) {
      this.candidates = candidatesAfter(more, this.candidates)
      this.tail = (this.tail + more.slice(-2)).slice(-2)
      return this.splitter.push(more)
    }
    const text = this.tail + more
    const signs = new Map(this.candidates.map((candidate) => [candidate, afterSign(text, candidate, this.tail.length)]))
    this.candidates = candidatesAfter(text.slice(0, Math.min(...signs.values())), this.candidates)
    const at = Math.min(...this.candidates.map((candidate) => signs.get(candidate)!)) - this.tail.length
    this.tail = text.slice(-2)
    if (at === Infinity) return this.splitter.push(more)
    const rows = this.splitter.push(more.slice(0, at)).concat(this.splitter.drain(false))
    this.held = this.splitter.pending
    this.heldLines = 0
    return rows.concat(this.hold(more.slice(at)))
  }

  end(): Array<RawRow> {
    let rows: Array<RawRow> = []
    while (this.held !== undefined) rows = rows.concat(this.judge())
    return rows.concat(this.splitter.end())
  }

  private hold(text: string): Array<RawRow> {
    this.held += text
    // A CRLF that is cut in two counts twice, so twice the lines that are needed are waited for.
    this.heldLines += text.match(/\r\n?|\n/g)?.length ?? 0
    const isEnough = this.heldLines > 4 * JUDGED_LINES || this.held!.length > this.settings.maxRecordSize
    return isEnough ? this.judge() : []
  }

  private judge(): Array<RawRow> {
    const text = this.held!
    const firstLine = this.splitter.line
    let [end, lines] = [0, 0]
    for (; lines < 2 * JUDGED_LINES && end < text.length; lines++) end = afterLineEnd(text, endOfLine(text, end))
    const sample = text.slice(0, Math.min(end, this.settings.maxRecordSize))
    const dialect = bestQuoting(sample, { ...this.settings, firstLine }, this.candidates, firstLine + JUDGED_LINES)
    if (dialect !== this.settings.dialect) this.onChange(dialect, firstLine)
    const left = this.candidates.filter((candidate) => !showsSign(sample, candidate))
    // A sign that lies past a record too long for the sample would be met again and again.
    this.candidates = left.length < this.candidates.length ? left : []
    this.settings = { ...this.settings, dialect, firstLine }
    this.splitter = new CsvSplitter(this.settings)
    this.held = undefined
    this.tail = "\n"
    return this.push(text)
  }
}

/** Finds the cells of one record. It says what it has met, and leaves it to `CsvSplitter` what to make of a broken one. */
import { afterLineEnd, CR, finder, isOpenEnded, LF } from "../text/lineEnds.js"

const SPACE = 32

/** How delimited text is written. */
export interface Dialect {
  readonly delimiter: string
  /** `false` if quotes are plain text. */
  readonly quote: string | false
  /** Makes text of the quote, delimiter, line end or escape character after it. Before anything else it is text. */
  readonly escape: string | false
  /** Whether the spaces at the start of a cell belong to the delimiter. */
  readonly skipInitialSpace: boolean
}

export interface ScanLimits {
  readonly maxRecordSize: number
  /** A quoted cell may not run over a line end once the record has more cells than this. */
  readonly maxCells: number
}

/** `end` is the end of the last line that the scan has taken in. */
export type Scan =
  | {
      readonly _tag: "Record"
      readonly cells: Array<string>
      readonly end: number
      /** Where the record's second line starts, if a quoted cell runs into it. */
      readonly secondLine: number | undefined
      /** Whether text follows a closing quote. */
      readonly hasStray: boolean
    }
  /** A quote does not close where a cell could end, or not within the limit. */
  | { readonly _tag: "OpenQuote" | "LongQuote"; readonly end: number }
  /** More text must come first. */
  | { readonly _tag: "Unfinished" }
  | { readonly _tag: "TooLong" }

type Finder = (from: number) => number

const codeOf = (character: string | false): number => (character === false ? -1 : character.charCodeAt(0))

export class CsvScanner {
  /** Whether the last scan has kept an escape character as text, as in `\n`. */
  hasKeptEscape = false
  readonly text: string
  /** Whether the text ends the file. */
  private readonly isLast: boolean
  private readonly dialect: Dialect
  private readonly limits: ScanLimits
  /** The codes of the dialect's characters, or -1. */
  private readonly separator: number
  private readonly quote: number
  private readonly escape: number
  private readonly nextLf: Finder
  private readonly nextCr: Finder
  private readonly nextDelimiter: Finder
  private readonly nextQuote: Finder
  private readonly nextEscape: Finder

  constructor(text: string, isLast: boolean, dialect: Dialect, limits: ScanLimits) {
    this.text = text
    this.isLast = isLast
    this.dialect = dialect
    this.limits = limits
    this.separator = codeOf(dialect.delimiter)
    this.quote = codeOf(dialect.quote)
    this.escape = codeOf(dialect.escape)
    this.nextLf = finder(text, "\n")
    this.nextCr = finder(text, "\r")
    this.nextDelimiter = finder(text, dialect.delimiter)
    this.nextQuote = finder(text, dialect.quote)
    this.nextEscape = finder(text, dialect.escape)
  }

  lineEnd(from: number): number {
    return Math.min(this.nextLf(from), this.nextCr(from))
  }

  /** Whether more text could still change the line that ends at `end`. */
  isUnfinished(end: number): boolean {
    return !this.isLast && isOpenEnded(this.text, end)
  }

  /** Whether a line is a whole record, in which every delimiter ends a cell. */
  isPlain(start: number, end: number): boolean {
    return this.nextQuote(start) >= end && this.nextEscape(start) >= end && !this.dialect.skipInitialSpace
  }

  /** Puts the cells of a plain line into the list. */
  plainCells(start: number, end: number, cells: Array<string>): Array<string> {
    const { nextDelimiter, text } = this
    let [from, count] = [start, 0]
    for (let at = nextDelimiter(from); at < end; at = nextDelimiter(from)) {
      cells[count++] = text.slice(from, at)
      from = at + 1
    }
    cells[count++] = text.slice(from, end)
    if (count < cells.length) cells.length = count
    return cells
  }

  /** Scans any record, whose first line ends at `firstEnd`. */
  record(start: number, firstEnd: number): Scan {
    const { dialect, limits, text } = this
    const cells: Array<string> = []
    let end = firstEnd
    let secondLine: number | undefined
    let hasStray = false
    this.hasKeptEscape = false
    for (let at = start; ; at++) {
      if (dialect.skipInitialSpace) while (text.charCodeAt(at) === SPACE) at++
      const open = this.afterSpaces(at)
      if (!this.isAt(open, this.quote)) {
        cells.push(this.unescaped(text.slice(at, (at = this.endOfCell(open, end))), false))
      } else {
        const close = this.closingQuote(open + 1)
        const after = close < 0 ? text.length : this.afterSpaces(close + 1)
        const isClosed = close >= 0 && this.isEndOfCell(after)
        if (close < 0 || close > end) {
          const nextEnd = this.lineEnd(after)
          if (nextEnd - start > limits.maxRecordSize) return { _tag: "LongQuote", end }
          if (this.isUnfinished(nextEnd)) return { _tag: "Unfinished" }
          if (!isClosed || cells.length > limits.maxCells) return { _tag: "OpenQuote", end }
          secondLine ??= afterLineEnd(text, end)
          end = nextEnd
        }
        const cellEnd = isClosed ? after : this.endOfCell(after, end)
        cells.push(isClosed ? this.unescaped(text.slice(open + 1, close), true) : text.slice(at, cellEnd))
        hasStray ||= !isClosed
        at = cellEnd
      }
      if (at > end) {
        // The line end was escaped.
        end = this.lineEnd(at)
        if (end - start > limits.maxRecordSize) return { _tag: "TooLong" }
        if (this.isUnfinished(end)) return { _tag: "Unfinished" }
      }
      if (at === end) return { _tag: "Record", cells, end, secondLine, hasStray }
    }
  }

  private isAt(at: number, code: number): boolean {
    return at < this.text.length && this.text.charCodeAt(at) === code
  }

  private endsCell(code: number): boolean {
    return code === this.separator || code === LF || code === CR
  }

  private isEndOfCell(at: number): boolean {
    return at === this.text.length || this.endsCell(this.text.charCodeAt(at))
  }

  private afterSpaces(from: number): number {
    let at = from
    while (this.separator !== SPACE && this.isAt(at, SPACE)) at++
    return at
  }

  private isEscapeAt(text: string, at: number): boolean {
    if (text.charCodeAt(at) !== this.escape) return false
    const next = text.charCodeAt(at + 1)
    return next === this.escape || next === this.quote || this.endsCell(next)
  }

  /** The end of a cell without quotes, on a line that ends at `lineEnd` unless that is escaped. */
  private endOfCell(from: number, lineEnd: number): number {
    if (this.escape < 0) return Math.min(this.nextDelimiter(from), lineEnd)
    let at = from
    for (; !this.isEndOfCell(at); at++) if (this.isEscapeAt(this.text, at)) at = afterLineEnd(this.text, at + 1) - 1
    return at
  }

  /** The quote that closes a cell whose text starts at `from`, or -1. */
  private closingQuote(from: number): number {
    const { text } = this
    const quote = this.dialect.quote as string
    for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
      let escapes = 0
      while (this.escape >= 0 && at - escapes > from && text.charCodeAt(at - escapes - 1) === this.escape) escapes++
      if (escapes % 2 === 1) continue
      if (this.isAt(at + 1, this.quote)) at++
      // Few writers double the apostrophe of `'Men's boots'`, so only the end of a cell closes it.
      else if (quote !== "'" || this.isEndOfCell(this.afterSpaces(at + 1))) return at
    }
    return -1
  }

  /** The text of a cell, without its escape characters and, if it was in quotes, with each doubled quote once. */
  private unescaped(written: string, isQuoted: boolean): string {
    const quote = this.dialect.quote as string
    if (this.escape < 0) return isQuoted && written.includes(quote) ? written.replaceAll(quote + quote, quote) : written
    let cell = ""
    let from = 0
    for (let at = 0; at < written.length; at++) {
      if (this.isEscapeAt(written, at) || (isQuoted && written[at] === quote && written[at + 1] === quote)) {
        cell += written.slice(from, at)
        from = ++at
      } else if (written.charCodeAt(at) === this.escape) this.hasKeptEscape = true
    }
    return cell + written.slice(from)
  }
}

/**
 * Splits delimited text as RFC 4180 says, and carries on where a file breaks it: a quote inside a cell is text, and a
 * quote that never closes costs its own line only.
 */
import { usedWidth } from "../Cell.js"
import { type RawRow, rawRow, recordTooLong, skippedRow, type Splitter } from "../RawRow.js"
import { afterLineEnd, countLineEnds, CR, endOfLine, finder, isOpenEnded, LF } from "../text/lineEnds.js"
import { limitName, type Message, say } from "../../api/Message.js"

const SPACE = 32
const NEEDS_MORE = -1
const UNCLOSED = "A quote opens on this line and never closes"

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

export interface CsvSettings {
  readonly dialect: Dialect
  readonly comment?: string | undefined
  readonly firstLine: number
  readonly maxRecordSize: number
  /** The header's number of cells, if known. It tells a cell of several lines from a quote that has swallowed rows. */
  readonly width?: number
  /** Hears of text after a closing quote, and of a cell of several lines that look like rows. */
  readonly onOddQuote?: (line: number, kind: "stray" | "overRows") => void
  /** Hears of an escape character that was kept as text, as in `\n`. */
  readonly onKeptEscape?: (line: number) => void
}

export class CsvSplitter implements Splitter {
  /** The text of the record that is not complete yet, and its line. */
  pending = ""
  line: number
  private retryAt = 0
  /** The codes of the dialect's characters, or -1. */
  private readonly separator: number
  private readonly quote: number
  private readonly escape: number
  private readonly settings: CsvSettings

  constructor(settings: CsvSettings) {
    const codeOf = (character: string | false) => (character === false ? -1 : character.charCodeAt(0))
    this.settings = settings
    this.line = settings.firstLine
    this.separator = codeOf(settings.dialect.delimiter)
    this.quote = codeOf(settings.dialect.quote)
    this.escape = codeOf(settings.dialect.escape)
  }

  push(text: string): Array<RawRow> {
    this.pending += text
    return this.pending.length < this.retryAt ? [] : this.drain(false)
  }

  end(): Array<RawRow> {
    return this.drain(true)
  }

  /** Gives the records that are complete, also a long one that `push` has put off. */
  drain(isLast: boolean): Array<RawRow> {
    const { comment, dialect, maxRecordSize, width = 0 } = this.settings
    const blank = Array.from({ length: Math.min(width, 64) }, () => "")
    const text = this.pending
    const rows: Array<RawRow> = []
    const [nextLf, nextCr, nextQuote] = [finder(text, "\n"), finder(text, "\r"), finder(text, dialect.quote)]
    const [nextDelimiter, nextEscape] = [finder(text, dialect.delimiter), finder(text, dialect.escape)]
    let start = 0
    while (start < text.length) {
      const end = Math.min(nextLf(start), nextCr(start))
      if (end - start > maxRecordSize) throw recordTooLong(this.line, maxRecordSize)
      if (!isLast && isOpenEnded(text, end)) break
      if (comment !== undefined && text.startsWith(comment, start)) {
        rows.push(skippedRow(this.line++, "Comment"))
        start = afterLineEnd(text, end)
        continue
      }
      if (nextQuote(start) < end || dialect.skipInitialSpace || nextEscape(start) < end) {
        const next = this.readByCharacter(text, start, end, isLast, rows)
        if (next === NEEDS_MORE) break
        start = next
        continue
      }
      // A list that grows from nothing takes room for 17 cells.
      const cells = blank.slice()
      let count = 0
      for (let at = nextDelimiter(start); at < end; at = nextDelimiter(start)) {
        cells[count++] = text.slice(start, at)
        start = at + 1
      }
      cells[count++] = text.slice(start, end)
      if (count < cells.length) cells.length = count
      rows.push(rawRow(this.line++, cells))
      start = afterLineEnd(text, end)
    }
    this.pending = text.slice(start)
    // An unfinished record is read again from its start, so a long one waits until it has grown by half.
    this.retryAt = this.pending.length > 1024 ? Math.min(this.pending.length * 1.5, maxRecordSize + 2) : 0
    return rows
  }

  private isEscapeAt(text: string, at: number): boolean {
    if (text.charCodeAt(at) !== this.escape) return false
    const next = text.charCodeAt(at + 1)
    return next === this.escape || next === this.quote || this.endsCell(next)
  }

  private endOfCell(text: string, from: number): number {
    let at = from
    for (; at < text.length && !this.endsCell(text.charCodeAt(at)); at++) {
      if (this.escape >= 0 && this.isEscapeAt(text, at)) at = afterLineEnd(text, at + 1) - 1
    }
    return at
  }

  /** The quote that closes a cell whose text starts at `from`, or -1. */
  private closingQuote(text: string, from: number): number {
    const quote = this.settings.dialect.quote as string
    for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
      let escapes = 0
      while (this.escape >= 0 && at - escapes > from && text.charCodeAt(at - escapes - 1) === this.escape) escapes++
      if (escapes % 2 === 1) continue
      if (text.charCodeAt(at + 1) === this.quote) at++
      // Few writers double the apostrophe of `'Men's boots'`, so only the end of a cell closes it.
      else if (quote !== "'" || this.isEndOfCell(text, this.afterSpaces(text, at + 1))) return at
    }
    return -1
  }

  /** The text of a cell, without its escape characters and, if it was in quotes, with each doubled quote once. */
  private unescaped(written: string, isQuoted: boolean): string {
    const quote = this.settings.dialect.quote as string
    if (this.escape < 0) return isQuoted && written.includes(quote) ? written.replaceAll(quote + quote, quote) : written
    let cell = ""
    let from = 0
    for (let at = 0; at < written.length; at++) {
      if (this.isEscapeAt(written, at) || (isQuoted && written[at] === quote && written[at + 1] === quote)) {
        cell += written.slice(from, at)
        from = ++at
      } else if (written.charCodeAt(at) === this.escape) this.settings.onKeptEscape?.(this.line)
    }
    return cell + written.slice(from)
  }

  private endsCell(code: number): boolean {
    return code === this.separator || code === LF || code === CR
  }

  private isEndOfCell(text: string, at: number): boolean {
    return at === text.length || this.endsCell(text.charCodeAt(at))
  }

  private afterSpaces(text: string, from: number): number {
    let at = from
    while (this.separator !== SPACE && text.charCodeAt(at) === SPACE) at++
    return at
  }

  /** Reads a record that takes more than cutting at each delimiter, and returns where the next one starts. */
  private readByCharacter(text: string, start: number, firstEnd: number, isLast: boolean, rows: Array<RawRow>): number {
    const { dialect, maxRecordSize, onOddQuote, width = Infinity } = this.settings
    const { delimiter, skipInitialSpace } = dialect
    const cells: Array<string> = []
    let lineStart = start
    let lineEnd = firstEnd
    let hasStray = false
    let at = start
    for (; ; at++) {
      if (skipInitialSpace) while (text.charCodeAt(at) === SPACE) at++
      const open = this.afterSpaces(text, at)
      if (text.charCodeAt(open) !== this.quote) {
        cells.push(this.unescaped(text.slice(at, (at = this.endOfCell(text, open))), false))
      } else {
        const close = this.closingQuote(text, open + 1)
        const after = close < 0 ? text.length : this.afterSpaces(text, close + 1)
        const isClosed = close >= 0 && this.isEndOfCell(text, after)
        if (close < 0 || close > lineEnd) {
          const nextEnd = endOfLine(text, after)
          if (nextEnd - start > maxRecordSize) {
            const fault = say`A quote opens on this line and does not close within ${maxRecordSize} characters (${limitName("maxRecordSize")})`
            return this.giveUp(text, start, lineEnd, fault, rows)
          }
          if (!isLast && isOpenEnded(text, nextEnd)) return NEEDS_MORE
          if (!isClosed || cells.length > 2 * width + 16) return this.giveUp(text, start, lineEnd, UNCLOSED, rows)
          if (lineStart === start) lineStart = afterLineEnd(text, lineEnd)
          lineEnd = nextEnd
        }
        if (isClosed) {
          cells.push(this.unescaped(text.slice(open + 1, close), true))
          at = after
        } else {
          hasStray = true
          cells.push(text.slice(at, (at = this.endOfCell(text, after))))
        }
      }
      if (at > lineEnd) {
        // The line end was escaped.
        lineEnd = endOfLine(text, at)
        if (lineEnd - start > maxRecordSize) throw recordTooLong(this.line, maxRecordSize)
        if (!isLast && isOpenEnded(text, lineEnd)) return NEEDS_MORE
      }
      if (at === lineEnd) break
    }
    if (lineStart !== start && text.slice(lineStart, endOfLine(text, lineStart)).split(delimiter).length >= width) {
      // The second line would be a row by itself. If the whole is none, the quote has swallowed it.
      if (cells.length < width || usedWidth(cells) > width) return this.giveUp(text, start, firstEnd, UNCLOSED, rows)
      if (width > 1 && text.slice(start, firstEnd).split(delimiter).length >= width) onOddQuote?.(this.line, "overRows")
    }
    if (hasStray) onOddQuote?.(this.line, "stray")
    rows.push(rawRow(this.line, cells))
    this.line += lineEnd === firstEnd ? 1 : 1 + countLineEnds(text.slice(start, lineEnd))
    return afterLineEnd(text, lineEnd)
  }

  private giveUp(text: string, start: number, end: number, fault: Message, rows: Array<RawRow>): number {
    const record = text.slice(start, end)
    rows.push(rawRow(this.line, record.split(this.settings.dialect.delimiter), fault, record))
    this.line += 1 + countLineEnds(record)
    return afterLineEnd(text, end)
  }
}

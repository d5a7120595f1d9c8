/**
 * Splits delimited text as RFC 4180 says, and carries on where a file breaks it: a quote inside a cell is text, and a
 * quote that never closes costs its own line only.
 */
import { usedWidth } from "../Cell.js"
import { afterLineEnd, countLineEnds, CR, endOfLine, isOpenEnded, LF } from "../text/lineEnds.js"
import { type RawRow, rawRow, recordTooLong, type Splitter } from "../RawRow.js"

const QUOTE = 34
const SPACE = 32
const NEEDS_MORE = -1
const UNCLOSED = "A quote opens on this line and never closes"

export interface CsvSettings {
  readonly delimiter: string
  readonly firstLine: number
  readonly maxRecordSize: number
  /** The header's number of cells, if known. It tells a cell of several lines from a quote that has swallowed rows. */
  readonly width?: number
  /** Hears of text after a closing quote, and of a cell of several lines that look like rows. */
  readonly onOddQuote?: (line: number, kind: "stray" | "overRows") => void
}

/** The quote that closes a cell whose text starts at `from`, or -1. */
const closingQuote = (text: string, from: number): number => {
  let at = text.indexOf('"', from)
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2)
  return at
}

/** Remembers where a character next occurs, so that no stretch of text is searched twice. */
const finder = (text: string, character: string): ((from: number) => number) => {
  let found = -1
  return (from) => {
    if (found < from && (found = text.indexOf(character, from)) < 0) found = text.length
    return found
  }
}

export class CsvSplitter implements Splitter {
  private pending = ""
  private retryAt = 0
  private line: number
  private readonly separator: number
  private readonly settings: CsvSettings

  constructor(settings: CsvSettings) {
    this.settings = settings
    this.line = settings.firstLine
    this.separator = settings.delimiter.charCodeAt(0)
  }

  push(text: string): Array<RawRow> {
    this.pending += text
    return this.pending.length < this.retryAt ? [] : this.drain(false)
  }

  end(): Array<RawRow> {
    return this.drain(true)
  }

  private drain(isLast: boolean): Array<RawRow> {
    const { delimiter, maxRecordSize, width = 0 } = this.settings
    const blank = Array.from({ length: Math.min(width, 64) }, () => "")
    const text = this.pending
    const rows: Array<RawRow> = []
    const [nextLf, nextCr, nextQuote] = [finder(text, "\n"), finder(text, "\r"), finder(text, '"')]
    const nextDelimiter = finder(text, delimiter)
    let start = 0
    while (start < text.length) {
      const end = Math.min(nextLf(start), nextCr(start))
      if (end - start > maxRecordSize) throw recordTooLong(this.line, maxRecordSize)
      if (!isLast && isOpenEnded(text, end)) break
      if (nextQuote(start) < end) {
        const next = this.readQuoted(text, start, end, isLast, rows)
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

  private endOfCell(text: string, from: number): number {
    let at = from
    while (at < text.length && !this.endsCell(text.charCodeAt(at))) at++
    return at
  }

  private endsCell(code: number): boolean {
    return code === this.separator || code === LF || code === CR
  }

  private afterSpaces(text: string, from: number): number {
    let at = from
    while (this.separator !== SPACE && text.charCodeAt(at) === SPACE) at++
    return at
  }

  /** Reads a record that has a quote in its first line, and returns where the next one starts. */
  private readQuoted(text: string, start: number, firstEnd: number, isLast: boolean, rows: Array<RawRow>): number {
    const { delimiter, maxRecordSize, onOddQuote, width = Infinity } = this.settings
    const cells: Array<string> = []
    let lineStart = start
    let lineEnd = firstEnd
    let hasStray = false
    let at = start
    for (; ; at++) {
      const open = this.afterSpaces(text, at)
      if (text.charCodeAt(open) !== QUOTE) {
        cells.push(text.slice(at, (at = this.endOfCell(text, open))))
      } else {
        const close = closingQuote(text, open + 1)
        const after = close < 0 ? text.length : this.afterSpaces(text, close + 1)
        const isClosed = close >= 0 && (after === text.length || this.endsCell(text.charCodeAt(after)))
        if (close < 0 || close > lineEnd) {
          const nextEnd = endOfLine(text, after)
          if (nextEnd - start > maxRecordSize) {
            const fault = `A quote opens on this line and does not close within ${maxRecordSize} characters (maxRecordSize)`
            return this.giveUp(text, start, lineEnd, fault, rows)
          }
          if (!isLast && isOpenEnded(text, nextEnd)) return NEEDS_MORE
          if (!isClosed || cells.length > 2 * width + 16) return this.giveUp(text, start, lineEnd, UNCLOSED, rows)
          if (lineStart === start) lineStart = afterLineEnd(text, lineEnd)
          lineEnd = nextEnd
        }
        if (isClosed) {
          const inner = text.slice(open + 1, close)
          cells.push(inner.includes('"') ? inner.replaceAll('""', '"') : inner)
          at = after
        } else {
          hasStray = true
          cells.push(text.slice(at, (at = this.endOfCell(text, after))))
        }
      }
      if (at >= lineEnd) break
    }
    if (lineStart !== start && text.slice(lineStart, endOfLine(text, lineStart)).split(delimiter).length >= width) {
      // The second line would be a row by itself. If the whole is none, the quote has swallowed it.
      if (cells.length < width || usedWidth(cells) > width) return this.giveUp(text, start, firstEnd, UNCLOSED, rows)
      if (width > 1 && text.slice(start, firstEnd).split(delimiter).length >= width) onOddQuote?.(this.line, "overRows")
    }
    if (hasStray) onOddQuote?.(this.line, "stray")
    rows.push(rawRow(this.line, cells))
    this.line += lineStart === start ? 1 : 1 + countLineEnds(text.slice(start, lineEnd))
    return afterLineEnd(text, lineEnd)
  }

  private giveUp(text: string, start: number, end: number, fault: string, rows: Array<RawRow>): number {
    const record = text.slice(start, end)
    rows.push(rawRow(this.line, record.split(this.settings.delimiter), fault, record))
    this.line += 1 + countLineEnds(record)
    return afterLineEnd(text, end)
  }
}

/**
 * Splits delimited text as RFC 4180 says, and carries on where a file breaks it: a quote inside a cell is text, and a
 * quote that never closes costs its own line only.
 */
import { limitName, type Message, say } from "../../api/Message.js"
import { usedWidth } from "../Cell.js"
import { type RawRow, rawRow, recordTooLong, skippedRow, type Splitter } from "../RawRow.js"
import { afterLineEnd, countLineEnds, endOfLine } from "../text/lineEnds.js"
import { CsvScanner, type Dialect, type Scan } from "./CsvScanner.js"

const UNCLOSED = "A quote opens on this line and never closes"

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

/** A row, and where its last line ends. */
type Taken = readonly [row: RawRow, end: number]

export class CsvSplitter implements Splitter {
  /** The text of the record that is not complete yet, and its line. */
  pending = ""
  line: number
  private retryAt = 0
  private readonly settings: CsvSettings

  constructor(settings: CsvSettings) {
    this.settings = settings
    this.line = settings.firstLine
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
    const { comment, dialect, maxRecordSize, onKeptEscape, width } = this.settings
    const text = this.pending
    const scanner = new CsvScanner(text, isLast, dialect, { maxRecordSize, maxCells: 2 * (width ?? Infinity) + 16 })
    // A list that grows from nothing takes room for 17 cells.
    const blank = Array.from({ length: Math.min(width ?? 0, 64) }, () => "")
    const rows: Array<RawRow> = []
    let start = 0
    while (start < text.length) {
      let end = scanner.lineEnd(start)
      if (end - start > maxRecordSize) throw recordTooLong(this.line, maxRecordSize)
      if (scanner.isUnfinished(end)) break
      if (comment !== undefined && text.startsWith(comment, start)) rows.push(skippedRow(this.line, "Comment"))
      else if (scanner.isPlain(start, end)) rows.push(rawRow(this.line, scanner.plainCells(start, end, blank.slice())))
      else {
        const scan = scanner.record(start, end)
        if (scan._tag === "Unfinished") break
        if (scanner.hasKeptEscape) onKeptEscape?.(this.line)
        const [row, lastEnd] = this.recover(scan, text, start, end)
        rows.push(row)
        if (lastEnd > end) this.line += countLineEnds(text.slice(end, lastEnd))
        end = lastEnd
      }
      this.line++
      start = afterLineEnd(text, end)
    }
    this.pending = text.slice(start)
    // An unfinished record is read again from its start, so a long one waits until it has grown by half.
    this.retryAt = this.pending.length > 1024 ? Math.min(this.pending.length * 1.5, maxRecordSize + 2) : 0
    return rows
  }

  /** Decides how much of the text a record takes, so that a broken one costs no other. */
  private recover(scan: Exclude<Scan, { _tag: "Unfinished" }>, text: string, start: number, firstEnd: number): Taken {
    const { maxRecordSize, onOddQuote, width = Infinity } = this.settings
    if (scan._tag === "TooLong") throw recordTooLong(this.line, maxRecordSize)
    if (scan._tag !== "Record") {
      const tooLong = say`A quote opens on this line and does not close within ${maxRecordSize} characters (${limitName("maxRecordSize")})`
      return this.malformed(text, start, scan.end, scan._tag === "LongQuote" ? tooLong : UNCLOSED)
    }
    const { cells, end, hasStray, secondLine } = scan
    if (secondLine !== undefined && this.couldBeRow(text, secondLine)) {
      // The second line would be a row by itself. If the whole is none, the quote has swallowed it.
      if (cells.length < width || usedWidth(cells) > width) return this.malformed(text, start, firstEnd, UNCLOSED)
      if (width > 1 && this.couldBeRow(text, start)) onOddQuote?.(this.line, "overRows")
    }
    if (hasStray) onOddQuote?.(this.line, "stray")
    return [rawRow(this.line, cells), end]
  }

  private couldBeRow(text: string, lineStart: number): boolean {
    const { dialect, width = Infinity } = this.settings
    return text.slice(lineStart, endOfLine(text, lineStart)).split(dialect.delimiter).length >= width
  }

  private malformed(text: string, start: number, end: number, fault: Message): Taken {
    const record = text.slice(start, end)
    return [rawRow(this.line, record.split(this.settings.dialect.delimiter), fault, record), end]
  }
}

/** Finds where each JSON record ends and parses it alone, so that a broken one costs no other. */
import { trim } from "../../../schema/pastedText.js"
import { errorsColumn } from "../../rows/rejectsFile.js"
import { repeatedKey } from "./strictJson.js"
import type { ImportSettings } from "../../api/settings.js"
import { quoted } from "../../api/phrases.js"
import { afterLineEnd, CR, finder, isOpenEnded, LF } from "../text/lineEnds.js"
import { objectRow, type RawRow, rawRow, recordTooLong, skippedRow, type Splitter } from "../RawRow.js"
import { limitName, type Message, say } from "../../api/Message.js"

const QUOTE = 34
const COMMA = 44
const COLON = 58
const OPEN_LIST = 91
const BACKSLASH = 92
const CLOSE_LIST = 93
const OPEN_OBJECT = 123
const CLOSE_OBJECT = 125

const isDeeperThan = (value: unknown, depth: number): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth === 0 || Object.values(value).some((part) => isDeeperThan(part, depth - 1)))

const malformed = (line: number, text: string, fault: Message): RawRow => rawRow(line, [text], fault, text)

export const parseRecord = (line: number, text: string, settings: ImportSettings): RawRow => {
  const { comment, maxDepth, maxRecordSize } = settings
  if (text.length > maxRecordSize) throw recordTooLong(line, maxRecordSize)
  if (comment !== undefined && text.startsWith(comment)) return skippedRow(line, "Comment")
  try {
    const value: unknown = JSON.parse(text)
    if (text.length > 2 * maxDepth && isDeeperThan(value, maxDepth)) {
      return malformed(
        line,
        text,
        say`This record is nested deeper than the limit of ${maxDepth} levels (${limitName("maxDepth")})`
      )
    }
    const key = repeatedKey(text, value, errorsColumn)
    return key === undefined
      ? objectRow(line, value, text)
      : malformed(line, text, `This record has the key ${quoted(key)} twice; remove one`)
  } catch {
    // The parser's own message quotes the text, which may be a secret.
    return malformed(line, text, "This record is not valid JSON")
  }
}

export class JsonLinesSplitter implements Splitter {
  private pending = ""
  private line = 1
  private readonly settings: ImportSettings

  constructor(settings: ImportSettings) {
    this.settings = settings
  }

  push(more: string): Array<RawRow> {
    const { maxRecordSize } = this.settings
    this.pending += more
    const rows = /[\r\n]/.test(more) ? this.drain(false) : []
    if (this.pending.length > maxRecordSize + 1) throw recordTooLong(this.line, maxRecordSize)
    return rows
  }

  end(): Array<RawRow> {
    return this.drain(true)
  }

  private drain(isLast: boolean): Array<RawRow> {
    const text = this.pending
    const rows: Array<RawRow> = []
    const [nextLf, nextCr] = [finder(text, "\n"), finder(text, "\r")]
    let start = 0
    while (start < text.length) {
      const end = Math.min(nextLf(start), nextCr(start))
      if (!isLast && isOpenEnded(text, end)) break
      const record = trim(text.slice(start, end))
      rows.push(record === "" ? skippedRow(this.line++, "Blank") : parseRecord(this.line++, record, this.settings))
      start = afterLineEnd(text, end)
    }
    this.pending = text.slice(start)
    return rows
  }
}

/** Reads the elements of an array, and objects that stand one after another over several lines each. */
export class JsonSplitter implements Splitter {
  line: number
  /** For a list inside a document: the text after the list, once that has closed. */
  rest: string | undefined
  private readonly isInner: boolean
  private pending = ""
  /** The line of the record being read; 0 between records. */
  private startLine = 0
  private readonly open: Array<number> = []
  private isInList = false
  private isInString = false
  private previous = 0
  private lastSign = 0
  private readonly settings: ImportSettings

  /** With `innerLine`, the text starts inside a list that has opened on that line, and only that list is read. */
  constructor(settings: ImportSettings, innerLine?: number) {
    this.settings = settings
    this.line = innerLine ?? 1
    this.isInner = this.isInList = innerLine !== undefined
  }

  push(text: string): Array<RawRow> {
    const { open } = this
    const rows: Array<RawRow> = []
    let start = 0
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      const { previous } = this
      this.previous = previous === BACKSLASH && code === BACKSLASH ? 0 : code
      if (code === CR || code === LF) {
        if (this.startLine !== 0 && open.length === 0) rows.push(this.take(text.slice(start, at)))
        if (code === CR || previous !== CR) this.line++
        // No string holds a line end, so a missing quote does no harm past it.
        this.isInString = false
      } else if (this.isInString) {
        this.isInString = code !== QUOTE || previous === BACKSLASH
      } else if (code > 32) {
        if (this.startLine !== 0 && this.endsBefore(code)) rows.push(this.take(text.slice(start, at)))
        if (this.startLine === 0) {
          if (this.isInner && code === CLOSE_LIST) {
            this.rest = text.slice(at + 1)
            break
          }
          if (this.isBetweenRecords(code)) continue
          this.startLine = this.line
          start = at
        }
        this.lastSign = code
        if (code === QUOTE) this.isInString = true
        else if (code === OPEN_OBJECT || code === OPEN_LIST) open.push(code)
        else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
          // A brace also closes the lists that were left open inside its object.
          while (open.pop() === OPEN_LIST && code === CLOSE_OBJECT);
          if (open.length === 0) rows.push(this.take(text.slice(start, at + 1)))
        }
      }
    }
    if (this.startLine !== 0) this.pending += text.slice(start)
    const { maxRecordSize } = this.settings
    if (this.pending.length > maxRecordSize) throw recordTooLong(this.startLine, maxRecordSize)
    return rows
  }

  end(): Array<RawRow> {
    if (this.startLine === 0 && !this.isInList) return []
    if (!this.isInList && this.open.length === 0) return [this.take("")]
    return [malformed(this.startLine || this.line, trim(this.pending), "The file is cut off: its JSON never closes")]
  }

  private isBetweenRecords(code: number): boolean {
    if (code !== (this.isInList ? CLOSE_LIST : OPEN_LIST)) return code === COMMA
    this.isInList = !this.isInList
    return true
  }

  /** A bare value ends at a comma or a line end. An object that lacks its brace ends where another starts in place of a key. */
  private endsBefore(code: number): boolean {
    const { open } = this
    if (open.length === 0) return code === COMMA || code === CLOSE_LIST || code === OPEN_OBJECT
    const isOutOfPlace = code === OPEN_OBJECT ? this.lastSign !== COLON : code === CLOSE_LIST && this.isInList
    return isOutOfPlace && open.length <= 64 && !open.includes(OPEN_LIST)
  }

  private take(last: string): RawRow {
    const row = parseRecord(this.startLine, trim(this.pending + last), this.settings)
    this.pending = ""
    this.startLine = this.open.length = 0
    return row
  }
}

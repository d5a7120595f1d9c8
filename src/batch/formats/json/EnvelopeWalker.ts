/** Walks the JSON around lists, as in `{"data": [...]}`, and splits each list into records. It keeps none of the text. */
import { importError } from "../../api/ImportError.js"
import type { ImportSettings } from "../../api/settings.js"
import { type RawRow, recordTooLong } from "../RawRow.js"
import { JsonSplitter, parseRecord } from "./JsonSplitter.js"
import { parseJson } from "./strictJson.js"

/** A path is the keys and indexes from the top of the document, joined by dots. */
export interface EnvelopeVisitor {
  /** Whether the list at this path is only on the way to another one. */
  readonly entersList?: (path: string) => boolean
  readonly onTopKey?: (key: string) => void
  /** Returns what takes the list's records. */
  readonly onList: (path: string) => (rows: Array<RawRow>) => void
  /** Hears of a line outside the JSON, such as a comment or a code fence. */
  readonly onRemark?: (row: RawRow) => void
  /** Hears of the end of each top-level value, which began on `line`. */
  readonly onDocument: (line: number) => void
}

interface Level {
  /** The key or the index of the member being read. */
  member: string | number
  expectsKey: boolean
}

export class EnvelopeWalker {
  private line = 1
  private documentLine = 1
  private readonly levels: Array<Level> = []
  /** The string being read, from its opening quote. */
  private string: string | undefined
  private isEscaped = false
  private remark: string | undefined
  private previous = ""
  /** The characters since the last list. */
  private size = 0
  private list: { readonly splitter: JsonSplitter; readonly take: (rows: Array<RawRow>) => void } | undefined
  private readonly visitor: EnvelopeVisitor
  private readonly settings: ImportSettings

  constructor(visitor: EnvelopeVisitor, settings: ImportSettings) {
    this.visitor = visitor
    this.settings = settings
  }

  push(more: string): void {
    for (let text = more; text !== "";) text = this.list === undefined ? this.walk(text) : this.readList(text)
  }

  get isInDocument(): boolean {
    return this.levels.length > 0 || this.isInList
  }

  get isInList(): boolean {
    return this.list !== undefined
  }

  /** A file that stops inside a list gives that list a last, malformed record. */
  end(): void {
    if (this.remark !== undefined) this.readRemark("\n")
    this.list?.take(this.list.splitter.end())
  }

  private readList(text: string): string {
    const { splitter, take } = this.list!
    take(splitter.push(text))
    if (splitter.rest === undefined) return ""
    this.line = splitter.line
    this.list = undefined
    this.size = 0
    if (this.levels.length === 0) this.visitor.onDocument(this.documentLine)
    return splitter.rest
  }

  /** Returns the text after the bracket of the next list. */
  private walk(text: string): string {
    const { maxRecordSize } = this.settings
    for (let at = 0; at < text.length; at++) {
      const character = text[at]!
      if (++this.size > maxRecordSize) throw recordTooLong(this.documentLine, maxRecordSize)
      if (character === "\r" || (character === "\n" && this.previous !== "\r")) this.line++
      this.previous = character
      if (this.string !== undefined) this.readString(character)
      else if (this.remark !== undefined) this.readRemark(character)
      else if (character > " ") this.readSign(character)
      if (this.list !== undefined) return text.slice(at + 1)
    }
    return ""
  }

  private readRemark(character: string): void {
    const text = this.remark!
    this.remark = character === "\n" || character === "\r" ? undefined : text + character
    if (this.remark === undefined) this.visitor.onRemark?.(parseRecord(this.documentLine, text, this.settings))
  }

  private readString(character: string): void {
    const level = this.levels.at(-1)!
    if (character === "\n" || character === "\r") throw this.broken(this.line - 1)
    if (level.expectsKey) this.string += character
    const isEnd = character === '"' && !this.isEscaped
    this.isEscaped = character === "\\" && !this.isEscaped
    if (!isEnd) return
    if (level.expectsKey) {
      level.member = parseJson(this.string!) as string
      level.expectsKey = false
      if (this.levels.length === 1) this.visitor.onTopKey?.(level.member)
    }
    this.string = undefined
  }

  /** Checks enough of the grammar that no record can fall out of its list unseen. */
  private readSign(sign: string): void {
    const { levels, visitor } = this
    const level = levels.at(-1)
    if (level === undefined) this.documentLine = this.line
    const allowed = level === undefined ? "{[`/#" : level.expectsKey ? '"}' : sign
    if (!allowed.includes(sign) || levels.length > this.settings.maxDepth) throw this.broken(this.line)
    if (sign === '"') this.string = sign
    else if (level === undefined && sign !== "{" && sign !== "[") this.remark = sign
    else if (sign === "{") levels.push({ member: "", expectsKey: true })
    else if (sign === "[") {
      const path = levels.map(({ member }) => member).join(".")
      if (visitor.entersList?.(path)) levels.push({ member: 0, expectsKey: false })
      else this.list = { splitter: new JsonSplitter(this.settings, this.line), take: visitor.onList(path) }
    } else if (sign === ",") {
      if (typeof level!.member === "number") level!.member++
      else level!.expectsKey = true
    } else if (sign === "}" || sign === "]") {
      if ((typeof levels.pop()!.member === "number") !== (sign === "]")) throw this.broken(this.line)
      if (levels.length === 0) visitor.onDocument(this.documentLine)
    }
  }

  private broken(line: number): Error {
    return importError("Corrupt", `The JSON around the records is not valid on line ${line}`)
  }
}

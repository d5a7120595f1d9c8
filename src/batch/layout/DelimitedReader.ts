/** Reads the rows of delimited text below its header: bytes to text, text to cells, and cells to records. */
import { say, theOption } from "../api/Message.js"
import { inPieces } from "../formats/bytes.js"
import type { Dialect } from "../formats/delimited/CsvScanner.js"
import { type TextFormulas, textFormulas } from "../formats/delimited/textFormulas.js"
import type { RawRow } from "../formats/RawRow.js"
import type { ByteDecoder, DecoderState } from "../formats/text/ByteDecoder.js"
import type { Notices } from "../rows/Notices.js"
import { bodyRow, type BodyState } from "./body.js"
import { QuotingSplitter, type QuotingState } from "./quoting.js"
import type { Header, Search } from "./Table.js"

/** Rows are made from this many bytes at a time, so that they are done with before the garbage collector comes. */
const PIECE_BYTES = 16_384

const ODD_QUOTES = {
  stray: say`text follows a closing quote. Such cells keep their quotes. If that is wrong, set ${theOption("quote")} or ${theOption("escape")}`,
  overRows: "a quoted cell contains lines that look like rows. They were read as one cell, so look for a stray quote",
  keptEscape: "the escape character comes before a character that needs no escaping. Both characters were kept"
}

/** Tells of each way in which `found` departs from what was `expected`. */
export const noteQuoting = (
  found: Dialect,
  expected: Pick<Dialect, "quote" | "escape">,
  line: number,
  notices: Notices
): void => {
  const note = (guess: string, option: "quote" | "escape") =>
    notices.add("Quoting", say`${guess}, from line ${line} on. If that is wrong, set ${theOption(option)}`, { line })
  if (found.quote !== expected.quote) {
    note(found.quote ? "Single quotes were read as the quotes around cells" : "Quotes were read as plain text", "quote")
  }
  if (found.escape !== expected.escape)
    note("A backslash was read as escaping the quote or delimiter after it", "escape")
}

/** Where the rows start, and what is known about them there. */
export interface Start {
  readonly line: number
  readonly quoting: QuotingState
  readonly body: BodyState
}

/** All that earlier lines can mean for later ones. It is plain data, and few lines of a file change it. */
export interface ReaderState extends Omit<Start, "line"> {
  readonly text: DecoderState
  /** The topics of the notices that have been given. */
  readonly topics: ReadonlyArray<string>
}

export class DelimitedReader {
  private readonly decoder: ByteDecoder
  private readonly csv: QuotingSplitter
  private readonly formulas: TextFormulas | undefined
  private readonly body: BodyState
  private readonly judged: (row: RawRow) => RawRow
  private readonly headerLine: number | undefined
  private readonly notices: Notices

  constructor(decoder: ByteDecoder, header: Header, search: Search, { body, line, quoting }: Start) {
    const { notices, settings } = search
    const { comment, maxRecordSize } = settings
    const onOddQuote = (at: number, kind: keyof typeof ODD_QUOTES) =>
      notices.addOnce(kind, "StrayQuote", say`Line ${at} is the first where ${ODD_QUOTES[kind]}`, { line: at })
    const onKeptEscape = (at: number) => onOddQuote(at, "keptEscape")
    const width = header.errorsAt < 0 ? header.width : header.width + 1
    this.csv = new QuotingSplitter(
      { dialect: quoting.dialect, comment, firstLine: line, maxRecordSize, width, onOddQuote, onKeptEscape },
      quoting.candidates,
      (found, from) => noteQuoting(found, this.dialect, from, notices)
    )
    this.decoder = decoder
    this.formulas = settings.unguard === false ? undefined : textFormulas(notices)
    this.body = body
    this.judged = bodyRow(header, search, false, body)
    this.headerLine = header.line
    this.notices = notices
  }

  get dialect(): Dialect {
    return this.csv.state.dialect
  }

  /** The line of the next row. */
  get line(): number {
    return this.csv.line
  }

  /** A `ReaderState` as JSON, which can be compared and sent. */
  get state(): string {
    const { body, csv, decoder, notices } = this
    const state: ReaderState = { text: decoder.state, quoting: csv.state, body, topics: [...notices.topics] }
    return JSON.stringify(state)
  }

  /** Whether every byte so far has become part of a row. */
  get isAtRest(): boolean {
    return this.decoder.isAtRest && this.csv.isAtRest
  }

  /** Goes on at a later line. Another reader has read the lines before it, and they have not changed the state. */
  skipTo(line: number): void {
    this.decoder.line = this.csv.line = line
  }

  /** The rows of text that has been decoded already. */
  *readText(text: string): Generator<Array<RawRow>> {
    for (let at = 0; at < text.length; at += PIECE_BYTES) {
      yield this.push(text.slice(at, at + PIECE_BYTES))
    }
  }

  async *read(bytes: Uint8Array): AsyncGenerator<Array<RawRow>> {
    for (const piece of inPieces(bytes, PIECE_BYTES)) yield this.push(await this.decoder.push(piece))
  }

  /** Like `read`, for whole lines in an encoding that is known and loaded. */
  *readLines(bytes: Uint8Array): Generator<Array<RawRow>> {
    for (const piece of inPieces(bytes, PIECE_BYTES)) yield this.push(this.decoder.decode(piece, false))
    yield this.flush()
  }

  /** Gives a long record that is complete, but that reading has put off. */
  flush(): Array<RawRow> {
    return this.rowsOf(this.csv.flush())
  }

  /** The rows that are left when the bytes have ended. */
  async end(): Promise<Array<RawRow>> {
    return this.push(await this.decoder.push(undefined)).concat(this.rowsOf(this.csv.end()))
  }

  private push(text: string): Array<RawRow> {
    this.formulas?.watch(text)
    return this.rowsOf(this.csv.push(text))
  }

  private rowsOf(rows: Array<RawRow>): Array<RawRow> {
    this.formulas?.unwrap(rows)
    return (rows.length > 0 && rows[0]!.line === this.headerLine ? rows.slice(1) : rows).map(this.judged)
  }
}

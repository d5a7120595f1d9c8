/** Finds the table in delimited text. */
import { importError } from "../api/ImportError.js"
import { say, setOption } from "../api/Message.js"
import { counted, delimiterName } from "../api/phrases.js"
import { forRejectsFile } from "../api/settings.js"
import { usedWidth } from "../formats/Cell.js"
import { chain } from "../formats/iterators.js"
import { type TextContent, textsOf } from "../formats/openContent.js"
import type { RawRow } from "../formats/RawRow.js"
import { refuseOtherText } from "../formats/signatures.js"
import { canStartAtAnyLine } from "../formats/text/ByteDecoder.js"
import { errorsColumn } from "../rows/rejectsFile.js"
import { firstBodyState, rowsAbove } from "./body.js"
import { DelimitedReader, noteQuoting } from "./DelimitedReader.js"
import { findDialect, type Sample, type Trial } from "./findDialect.js"
import { HEADER_WINDOW } from "./findHeader.js"
import { withoutFooter } from "./footer.js"
import { headerOf } from "./headerOf.js"
import { Lines } from "./Lines.js"
import { candidatesOf } from "./quoting.js"
import type { Search, Table } from "./Table.js"

/** Delimited text that can be cut at any line. */
export interface CuttableText {
  /** The rows that were read in search of the header. */
  readonly head: AsyncIterable<ReadonlyArray<RawRow>>
  /** The bytes after those, for `reader`. */
  readonly chunks: AsyncIterable<Uint8Array>
  readonly reader: DelimitedReader
  readonly isRejectsFile: boolean
}

export interface FoundTable extends Table {
  /** What `batches` is made of. Read one or the other. */
  readonly text?: CuttableText | undefined
}

const SEP_LINE = /^"?sep=([^"])"?[,;\t]*$/i
const REJECTS_HEADER = new RegExp(String.raw`\W${errorsColumn}(?:\W|$)`)

/** A header of exactly the fields, with a clean row below it, leaves nothing for more lines to tell. */
const isBeyondDoubt = ({ coverage, oddQuotes, top }: Trial, { lines }: Sample): boolean =>
  top.isExact &&
  top.matches > 1 &&
  top.below.length > 0 &&
  coverage === 1 &&
  oddQuotes === 0 &&
  !lines.join("").includes("'")

/** Reads lines, from `first` on, until they show the dialect and the header. */
const readSample = async (first: string | undefined, lines: Lines, given: string | undefined, search: Search) => {
  const sample = { lines: [] as Array<string>, firstLine: lines.count }
  let [size, quotes] = [0, 0]
  for (let line = first; line !== undefined; line = await lines.next()) {
    const count = sample.lines.push(line)
    const isInCell = (quotes += line.split('"').length - 1) % 2 === 1
    if (count >= HEADER_WINDOW * (isInCell ? 2 : 1) || (size += line.length) > search.settings.maxRecordSize) break
    // Looking after 2, 4, 8 … lines lets the rows of a slow source flow early.
    if (search.guide !== undefined && count > 1 && count <= 8 && Number.isInteger(Math.log2(count)) && !isInCell) {
      const trial = findDialect(sample, given, search)
      if (trial !== undefined && isBeyondDoubt(trial, sample)) return { sample, trial }
    }
  }
  const isBlank = sample.lines.every((text) => /^[\s,;|"]*$/.test(text))
  return { sample, trial: isBlank ? undefined : findDialect(sample, given, search) }
}

async function* rowsIn(reader: DelimitedReader, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Array<RawRow>> {
  for await (const chunk of chunks) yield* reader.read(chunk)
  yield reader.end()
}

/** `start` is the text that has been read from the content already. */
export const delimitedTable = async (start: string, content: TextContent, asked: Search): Promise<FoundTable> => {
  const lines = new Lines(start, textsOf(content), asked.settings.maxRecordSize)
  let line = await lines.next()
  const isRejectsFile = REJECTS_HEADER.test(line ?? "") && !asked.guide?.hasField(errorsColumn)
  const search = isRejectsFile ? { ...asked, settings: forRejectsFile(asked.settings) } : asked
  const { notices, settings } = search
  const { comment, escape = false, quote = '"', skipFooter, skipLines = 0 } = settings
  const declared = SEP_LINE.exec(line?.replace(/[\r\n]+$/, "") ?? "")?.[1]
  if (declared !== undefined) line = await lines.next()
  const isPassedOver = (text: string) => text.trim() === "" || (comment !== undefined && text.startsWith(comment))
  while (line !== undefined && (lines.count <= skipLines || isPassedOver(line))) line = await lines.next()

  const { sample, trial } = await readSample(line, lines, settings.delimiter ?? declared, search)
  if (trial === undefined) {
    const where = skipLines > 0 ? ` after the ${counted(skipLines, "line")} to skip` : ""
    throw importError("Empty", `The file is empty${where}`)
  }
  const { dialect } = trial
  const { matches, row } = trial.top
  // A stray control character in a cell does not make a regular table binary.
  const isRegular = trial.coverage === 1 && row.cells.length > 1 && trial.top.below.length > 1
  const telling = isRegular ? sample.lines.slice(0, 1) : sample.lines
  if (matches === 0 || (!trial.top.isEnough && sample.lines[0]!.startsWith("<")))
    refuseOtherText(telling.join("").replaceAll(dialect.delimiter, ","))

  const name = delimiterName(dialect.delimiter)
  if (declared !== undefined) {
    notices.add("Delimiter", `Line 1 only names a delimiter, and is not a row. Cells are separated by ${name}`, {
      line: 1
    })
  } else if (settings.delimiter === undefined && dialect.delimiter !== "," && usedWidth(row.cells) > 1) {
    notices.add("Delimiter", `Cells appear to be separated by ${name}`)
  }
  if (dialect.skipInitialSpace && settings.skipInitialSpace === undefined) {
    const message = say`The spaces after each delimiter were removed; ${setOption("skipInitialSpace", false)} to keep them`
    notices.add("Delimiter", message)
  }
  noteQuoting(dialect, { quote, escape }, row.line, notices)

  const header = headerOf(trial.top, search, false)
  const above = rowsAbove(declared === undefined ? 1 : 2, row.line, header, notices)
  const { chunks, decoder } = content
  const quoting = { dialect, candidates: candidatesOf(dialect, settings) }
  const reader = new DelimitedReader(decoder, header, search, { line: row.line, quoting, body: firstBodyState(header) })
  const sampled = sample.lines.slice(row.line - sample.firstLine).join("") + lines.rest
  const head = chain(above, reader.readText(sampled))
  const batches = chain(head, rowsIn(reader, chunks))
  // A footer shows only at the end of the file, so no row can be judged where it stands.
  const canBeCut = !skipFooter && canStartAtAnyLine(decoder.state.encoding) && sampled.includes("\n")
  return {
    shape: () => ({ format: "csv", dialect: reader.dialect, header }),
    batches: skipFooter ? withoutFooter(batches, skipFooter) : batches,
    text: canBeCut ? { head, chunks, reader, isRejectsFile } : undefined
  }
}

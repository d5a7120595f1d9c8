/** Finds the table in delimited text. */
import { usedWidth } from "../formats/Cell.js"
import type { Dialect } from "../formats/delimited/CsvScanner.js"
import { withTextFormulas } from "../formats/delimited/textFormulas.js"
import { mapEach, resume } from "../formats/iterators.js"
import { type RawRow, split } from "../formats/RawRow.js"
import { refuseOtherText } from "../formats/signatures.js"
import { importError } from "../api/ImportError.js"
import { say, setOption, theOption } from "../api/Message.js"
import type { Notices } from "../rows/Notices.js"
import { counted, delimiterName } from "../api/phrases.js"
import { errorsColumn } from "../rows/rejectsFile.js"
import { forRejectsFile } from "../api/settings.js"
import { bodyRow, rowsAbove } from "./body.js"
import { findDialect, type Sample, type Trial } from "./findDialect.js"
import { HEADER_WINDOW } from "./findHeader.js"
import { withoutFooter } from "./footer.js"
import { headerOf } from "./headerOf.js"
import { Lines } from "./Lines.js"
import { QuotingSplitter, candidatesOf } from "./quoting.js"
import type { Header, Search, Table } from "./Table.js"

const ODD_QUOTES = {
  stray: say`text follows a closing quote. Such cells keep their quotes. If that is wrong, set ${theOption("quote")} or ${theOption("escape")}`,
  overRows: "a quoted cell contains lines that look like rows. They were read as one cell, so look for a stray quote",
  keptEscape: "the escape character comes before a character that needs no escaping. Both characters were kept"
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

/** Tells of each way in which `found` departs from what was `expected`. */
const noteQuoting = (found: Dialect, expected: Pick<Dialect, "quote" | "escape">, line: number, notices: Notices) => {
  const note = (guess: string, option: "quote" | "escape") =>
    notices.add("Quoting", say`${guess}, from line ${line} on. If that is wrong, set ${theOption(option)}`, { line })
  if (found.quote !== expected.quote) {
    note(found.quote ? "Single quotes were read as the quotes around cells" : "Quotes were read as plain text", "quote")
  }
  if (found.escape !== expected.escape)
    note("A backslash was read as escaping the quote or delimiter after it", "escape")
}

/**
 * The rows of text that starts at a record on `firstLine`.
 * `onDialect` hears if the text shows another way of quoting.
 */
export const delimitedRows = (
  texts: AsyncIterable<string>,
  firstLine: number,
  { dialect, header }: { readonly dialect: Dialect; readonly header: Header },
  search: Search,
  onDialect: (dialect: Dialect, line: number) => void
): AsyncGenerator<Array<RawRow>> => {
  const { notices, settings } = search
  const { comment, maxRecordSize } = settings
  const onOddQuote = (line: number, kind: keyof typeof ODD_QUOTES) =>
    notices.addOnce(kind, "StrayQuote", say`Line ${line} is the first where ${ODD_QUOTES[kind]}`, { line })
  const width = header.errorsAt < 0 ? header.width : header.width + 1
  const csv = new QuotingSplitter(
    {
      dialect,
      comment,
      firstLine,
      maxRecordSize,
      width,
      onOddQuote,
      onKeptEscape: (line) => onOddQuote(line, "keptEscape")
    },
    candidatesOf(dialect, settings),
    onDialect
  )
  const judged = bodyRow(header, search, false)
  return mapEach(split(texts, settings.unguard === false ? csv : withTextFormulas(csv, notices)), (rows) =>
    (rows.length > 0 && rows[0]!.line === header.line ? rows.slice(1) : rows).map(judged)
  )
}

export const delimitedTable = async (texts: AsyncIterator<string>, asked: Search): Promise<Table> => {
  const lines = new Lines(texts, asked.settings.maxRecordSize)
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
  let { dialect } = trial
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
  const rest = resume([sample.lines.slice(row.line - sample.firstLine).join("") + lines.rest], texts)
  const body = delimitedRows(rest, row.line, { dialect, header }, search, (found, from) => {
    noteQuoting(found, dialect, from, notices)
    dialect = found
  })
  return {
    shape: () => ({ format: "csv", dialect, header }),
    batches: resume([above], skipFooter ? withoutFooter(body, skipFooter) : body)
  }
}

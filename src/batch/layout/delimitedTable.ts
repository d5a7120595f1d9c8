/** Finds the delimiter and the header of delimited text. */
import { usedWidth } from "../formats/Cell.js"
import { importError } from "../ImportError.js"
import { counted } from "../phrases.js"
import { CsvSplitter } from "../formats/delimited/CsvSplitter.js"
import { type Candidate, findHeader, HEADER_WINDOW } from "./findHeader.js"
import { afterLineEnd, endOfLine, isOpenEnded } from "../formats/text/lineEnds.js"
import { refuseOtherText } from "../formats/signatures.js"
import { type Header, type Reading, recordTooLong, resume, split, type Table } from "../formats/RawRow.js"

// Where two fit alike, the comma is the likelier to be part of the text.
const DELIMITERS = ["\t", ";", ",", "|"]
const NAMES: Record<string, string> = { "\t": "tabs", ";": "semicolons", "|": "bars" }
const ODD_QUOTES = {
  stray: "text follows a closing quote; such cells keep their quotes",
  overRows: "a quoted cell holds lines that look like rows; they were read as that one cell"
}
const SEP_LINE = /^"?sep=([^"])"?[,;\t]*$/i

/** The lines at the start of the text, read as they are asked for. */
class Lines {
  /** What has been read, and not yet taken as a line. */
  rest = ""
  count = 0
  private isDone = false
  private readonly texts: AsyncIterator<string>
  private readonly limit: number

  constructor(texts: AsyncIterator<string>, limit: number) {
    this.texts = texts
    this.limit = limit
  }

  /** The next line with its line end. */
  async next(): Promise<string | undefined> {
    let line = ""
    for (;;) {
      const end = endOfLine(this.rest, 0)
      if (line.length + end > this.limit) {
        refuseOtherText(line + this.rest)
        throw recordTooLong(this.count + 1, this.limit)
      }
      const isWhole = this.isDone || !isOpenEnded(this.rest, end)
      const taken = isWhole ? afterLineEnd(this.rest, end) : end
      line += this.rest.slice(0, taken)
      this.rest = this.rest.slice(taken)
      if (isWhole && line === "") return undefined
      if (isWhole) {
        this.count++
        return line
      }
      const more = await this.texts.next()
      if (more.done) this.isDone = true
      else this.rest += more.value
    }
  }
}

type Guess = Candidate & { readonly delimiter: string }

const guessHeader = (text: string, firstLine: number, delimiters: ReadonlyArray<string>, reading: Reading) => {
  const guesses = delimiters.flatMap((delimiter): Array<Guess> => {
    const splitter = new CsvSplitter({ delimiter, firstLine, maxRecordSize: Infinity })
    const rows = [...splitter.push(text), ...splitter.end()]
    const found = findHeader(rows, reading.guide, reading.settings.skipLines !== undefined)
    return found === undefined ? [] : [{ ...found, delimiter }]
  })
  return guesses.sort(
    (a, b) => b.matches - a.matches || b.support - a.support || a.line - b.line || b.names.length - a.names.length
  )[0]
}

export const openCsv = async (
  texts: AsyncIterator<string>,
  encoding: () => string,
  reading: Reading
): Promise<Table> => {
  const { guide, notices, settings } = reading
  const { maxRecordSize, skipLines = 0 } = settings
  const lines = new Lines(texts, maxRecordSize)
  let line = await lines.next()
  const declared = SEP_LINE.exec(line?.replace(/[\r\n]+$/, "") ?? "")?.[1]
  if (declared !== undefined) line = await lines.next()
  while (line !== undefined && lines.count <= skipLines) line = await lines.next()
  while (line?.trim() === "") line = await lines.next()

  const given = settings.delimiter ?? declared
  const firstLine = lines.count
  const head: Array<string> = []
  const guess = () => guessHeader(head.join(""), firstLine, given === undefined ? DELIMITERS : [given], reading)
  for (let size = 0; line !== undefined; line = await lines.next()) {
    head.push(line)
    if (head.length === HEADER_WINDOW || (size += line.length) > maxRecordSize) break
    // Looking after 1, 2, 4 … lines lets the rows of a slow source flow early.
    if (guide !== undefined && Number.isInteger(Math.log2(head.length)) && head.join("").split('"').length % 2 === 1) {
      if (guess()?.certain) break
    }
  }
  const found = guess()
  if (found === undefined || head.every((text) => /^[\s,;|"]*$/.test(text))) {
    const where = skipLines > 0 ? ` after the ${counted(skipLines, "line")} to skip` : ""
    throw importError("Empty", `The file is empty${where}`)
  }
  if (found.matches === 0) refuseOtherText(head.join(""))

  // A lone column shows no delimiter, and its numbers may have commas in them.
  const delimiter = given ?? (found.names.length > 1 ? found.delimiter : guide?.readsDecimals ? ";" : ",")
  if (given === undefined && found.names.length > 1 && delimiter !== ",") {
    notices.add("Delimiter", `Cells are taken to be separated by ${NAMES[delimiter]}`)
  }
  const noted = new Set<string>()
  const onOddQuote = (line: number, kind: keyof typeof ODD_QUOTES) => {
    if (!noted.has(kind)) notices.add("StrayQuote", `Line ${line} is the first where ${ODD_QUOTES[kind]}`, { line })
    noted.add(kind)
  }
  const width = usedWidth(found.names)
  const splitter = new CsvSplitter({ delimiter, firstLine: found.line, maxRecordSize, width, onOddQuote })
  const header: Header = { ...found, linesAbove: found.line - (declared === undefined ? 1 : 2) }
  async function* batches() {
    for await (const rows of split(
      resume([head.slice(header.line - firstLine).join("") + lines.rest], texts),
      splitter
    )) {
      yield rows[0]?.line === header.line ? rows.slice(1) : rows
    }
  }
  return {
    describe: () => ({ format: "csv", encoding: encoding(), delimiter, sheet: undefined }),
    header,
    batches: batches()
  }
}

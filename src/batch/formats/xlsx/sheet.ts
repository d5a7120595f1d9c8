/** The rows of a sheet, and the strings and styles that its cells refer to. */
import { BadCell, type Cell } from "../Cell.js"
import type { ImportSettings } from "../../settings.js"
import { detached } from "../../phrases.js"
import { type RawRow, rawRow, recordTooLong, tooManyColumns } from "../RawRow.js"
import { builtInFormat, customFormat, numberCell, type NumberFormat, PLAIN } from "./numberFormat.js"
import { scan, type Tags } from "./xml.js"
import { damaged } from "./zip.js"

export interface Book {
  readonly strings: ReadonlyArray<string>
  /** By a cell's style index. */
  readonly formats: ReadonlyArray<NumberFormat>
  readonly system: 1900 | 1904
}

/** Some writers go past Excel's last row, but none leaps there. */
const MAX_GAP = 2 ** 20

// Nearly all strings and cells are written in just these ways, and one match is quicker than stepping through the tags.
const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<&]*)<\/t><\/si>/y
const PLAIN_CELL = /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="([a-z]+)")?><v>([^<&]+)<\/v><\/c>/y

/** Characters that XML cannot hold are written as `_x000D_`. */
const withControls = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text

/** Joins the runs of a string up to the given end tag, without its phonetic guide. */
const readRuns = (tags: Tags, endTag: string): string | undefined => {
  if (tags.isEmpty) return ""
  let text = ""
  let isPhonetic = false
  while (tags.next()) {
    const { name } = tags
    if (name === "t") text += isPhonetic ? "" : tags.text()
    else if (name === endTag) return withControls(text)
    else if (name === "rPh" || name === "/rPh") isPhonetic = name === "rPh" && !tags.isEmpty
  }
  return undefined
}

export const stringCollector =
  (strings: Array<string>) =>
  (tags: Tags): boolean => {
    if (tags.name !== "si") return true
    const text = readRuns(tags, "/si")
    if (text === undefined) return false
    strings.push(detached(text))
    // These are most of the text that they keep alive, so a copy would save nothing.
    for (let plain; (plain = tags.take(PLAIN_STRING)) !== null;) strings.push(withControls(plain[1]!))
    return true
  }

export const formatCollector = (formats: Array<NumberFormat>): ((tags: Tags) => boolean) => {
  const custom = new Map<number, NumberFormat>()
  let section = ""
  return (tags) => {
    const id = () => Number(tags.attribute("numFmtId") ?? 0)
    if (/^\/?(?:numFmts|cellXfs)$/.test(tags.name)) section = tags.isEmpty ? "" : tags.name
    else if (section === "numFmts" && tags.name === "numFmt")
      custom.set(id(), customFormat(tags.attribute("formatCode") ?? ""))
    else if (section === "cellXfs" && tags.name === "xf") formats.push(custom.get(id()) ?? builtInFormat(id()))
    return true
  }
}

/** `A1` is 0 and `AA7` is 26. */
const columnOf = (reference: string): number => {
  let column = 0
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}

const cellOf = (type: string | undefined, style: string | undefined, stored: string, book: Book): Cell => {
  switch (type) {
    case "s": {
      const text = book.strings[Number(stored)]
      if (text === undefined) throw damaged("the text of a cell is missing")
      return text
    }
    case "b":
      return stored === "1" || stored === "true"
    case "e":
      return new BadCell(stored, "InvalidFormat", "This cell holds a spreadsheet error in place of a value")
    case "d":
      return stored.replace(/T00:00:00(?:\.0+)?Z?$/, "")
    case "str":
    case "inlineStr":
      return withControls(stored)
    default:
      return numberCell(stored, book.formats[Number(style ?? 0)] ?? PLAIN, book.system)
  }
}

/** Gives `undefined` if the text runs out inside the cell. */
const readCell = (tags: Tags, book: Book): Cell => {
  if (tags.isEmpty) return ""
  const type = tags.attribute("t")
  const style = type === undefined || type === "n" ? tags.attribute("s") : undefined
  let cell: Cell = ""
  while (tags.next()) {
    const { name } = tags
    if (name === "v") {
      const stored = tags.text()
      if (stored !== "" || type === "str") cell = cellOf(type, style, stored, book)
    } else if (name === "/c") return cell
    else if (name === "is") cell = readRuns(tags, "/is")
    else if (name === "f") {
      const message = "This formula has no saved result; open the workbook in a spreadsheet and save it"
      cell = new BadCell(`=${tags.text()}`, "InvalidFormat", message)
    } else if (name === "c" || name === "/row") throw damaged("a cell never closes")
  }
  return undefined
}

const readRow = (tags: Tags, line: number, book: Book, settings: ImportSettings): RawRow | undefined => {
  const cells: Array<Cell> = []
  if (tags.isEmpty) return rawRow(line, cells)
  let column = -1
  let size = 0
  for (let plain; (plain = tags.take(PLAIN_CELL)) !== null || tags.next();) {
    if (plain === null && tags.name !== "c") {
      if (tags.name === "/row") return rawRow(line, cells)
      if (tags.name === "row") throw damaged(`row ${line} never closes`)
      continue
    }
    const reference = plain === null ? tags.attribute("r") : plain[1]
    column = reference === undefined ? column + 1 : columnOf(reference)
    const cell = plain === null ? readCell(tags, book) : cellOf(plain[3], plain[2], plain[4]!, book)
    if (cell === undefined) break
    if (cell === "") continue
    if (column < 0) throw damaged(`a cell of row ${line} has no column`)
    if (column >= settings.maxColumns) throw tooManyColumns(line, settings.maxColumns)
    if (typeof cell === "string" && (size += cell.length) > settings.maxRecordSize) {
      throw recordTooLong(line, settings.maxRecordSize)
    }
    while (cells.length < column) cells.push("")
    cells[column] = cell
  }
  return undefined
}

export async function* readRows(
  texts: AsyncIterable<string>,
  book: Book,
  settings: ImportSettings
): AsyncGenerator<Array<RawRow>> {
  const rows: Array<RawRow> = []
  let previous = 0
  const readElement = (tags: Tags) => {
    if (tags.name !== "row") return true
    const line = Number(tags.attribute("r") ?? previous + 1)
    if (!Number.isInteger(line) || line < 1 || line > previous + MAX_GAP)
      throw damaged(`the row after ${previous} has no valid number`)
    const row = readRow(tags, line, book, settings)
    if (row === undefined) return false
    rows.push(row)
    previous = line
    return true
  }
  for await (const _ of scan(texts, settings.maxRecordSize, readElement)) yield rows.splice(0)
}

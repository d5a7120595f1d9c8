/** The rows of a sheet. */
import type { ImportSettings } from "../../../api/settings.js"
import { BadCell, type Cell } from "../../Cell.js"
import { columnOf } from "../Area.js"
import { numberCell } from "../numberCell.js"
import { type NumberFormat, PLAIN } from "../numberFormat.js"
import { errorCell, RowBuilder, type SheetRow } from "../Sheet.js"
import { type DateSystem, isoCell } from "../timeCell.js"
import { scan, type Tags } from "../xml.js"
import { damaged } from "../zip.js"
import { readRuns, withControls } from "./strings.js"

export interface Book {
  readonly strings: ReadonlyArray<string>
  /** By a cell's style index. */
  readonly formats: ReadonlyArray<NumberFormat>
  readonly system: DateSystem
}

/** Some writers go past Excel's last row, but none leaps there. */
const MAX_GAP = 2 ** 20

// Nearly all numbers and texts are written in just this way, and one match is quicker than stepping through the tags.
const PLAIN_CELL = /<c r="[A-Z]+\d+"(?: s="\d+")?(?: t="[ns]")?><v>[^<&]+<\/v><\/c>/y

/** The row of the first cell, for a row that has no number of its own. */
const FIRST_CELL_ROW = /\s*<(?:\w+:)?c\s(?:[^<>]*\s)?r=["'][A-Z]+(\d+)/y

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
      return errorCell(stored)
    case "d":
      return isoCell(stored, book.formats[Number(style ?? 0)] ?? PLAIN)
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
  const style = type === undefined || type === "n" || type === "d" ? tags.attribute("s") : undefined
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

const [QUOTE, LOWER_S, LOWER_T, ZERO, NINE] = [34, 115, 116, 48, 57]

/** The cell that `PLAIN_CELL` has matched. Its attributes are read in place, as a text for each would take most of the time. */
const plainCell = ({ end, start, xml }: Tags, book: Book): Cell => {
  let at = start + '<c r="A1'.length
  while (xml.charCodeAt(at++) !== QUOTE);
  let style = 0
  if (xml.charCodeAt(at + 1) === LOWER_S) {
    for (at += ' s="'.length; xml.charCodeAt(at++) !== QUOTE;) style = style * 10 + xml.charCodeAt(at - 1) - ZERO
  }
  const hasType = xml.charCodeAt(at + 1) === LOWER_T
  const [from, to] = [at + (hasType ? ' t="s"><v>' : "><v>").length, end - "</v></c>".length]
  if (!hasType || xml.charCodeAt(at + ' t="'.length) !== LOWER_S) {
    return numberCell(xml.slice(from, to), book.formats[style] ?? PLAIN, book.system)
  }
  let index = 0
  for (at = from; xml.charCodeAt(at) >= ZERO && xml.charCodeAt(at) <= NINE; at++)
    index = index * 10 + xml.charCodeAt(at) - ZERO
  return (at === to ? book.strings[index] : undefined) ?? cellOf("s", undefined, xml.slice(from, to), book)
}

/** False if the text runs out inside the row. */
const readCells = (tags: Tags, builder: RowBuilder, book: Book): boolean => {
  if (tags.isEmpty) return true
  const { line } = builder.row
  for (let column = -1; ;) {
    while (tags.take(PLAIN_CELL)) {
      column = columnOf(tags.xml, tags.start + '<c r="'.length)
      builder.put(column, plainCell(tags, book))
    }
    if (!tags.next()) return false
    if (tags.name === "/row") return true
    if (tags.name === "row") throw damaged(`row ${line} never closes`)
    if (tags.name !== "c") continue
    const reference = tags.attribute("r")
    column = reference === undefined ? column + 1 : columnOf(reference)
    const cell = readCell(tags, book)
    if (cell === undefined) return false
    if (column < 0 && cell !== "") throw damaged(`a cell of row ${line} has no column`)
    builder.put(column, cell)
  }
}

/** Some writers give each cell a row element of its own. Others give whole rows the same number. */
const continues = ({ cells, line }: SheetRow, before: SheetRow): boolean =>
  line === before.line && cells.every((cell, column) => cell === "" || (before.cells[column] ?? "") === "")

export async function* readRows(
  texts: AsyncIterable<string>,
  book: Book,
  settings: ImportSettings
): AsyncGenerator<Array<SheetRow>> {
  const rows: Array<SheetRow> = []
  const isSeen = new Uint8Array(MAX_GAP + 1)
  let last: RowBuilder | undefined
  const readElement = (tags: Tags) => {
    if (tags.name !== "row") return true
    const previous = last?.row.line ?? 0
    const line = Number(tags.attribute("r") ?? tags.peek(FIRST_CELL_ROW) ?? previous + 1)
    if (!Number.isInteger(line) || line < 1 || line > previous + MAX_GAP)
      throw damaged(`the row after ${previous} has no valid number`)
    const builder = new RowBuilder(line, tags.isSet("hidden"), settings)
    if (!readCells(tags, builder, book)) return false
    const { row } = builder
    if (last !== undefined && continues(row, last.row)) {
      for (const [column, cell] of row.cells.entries()) last.put(column, cell)
      last.row.strayAt ??= row.strayAt
      return true
    }
    if (row.cells.length > 0) {
      // Its other cells have been imported already, as if they were the whole row.
      if (line !== previous && isSeen[line] === 1) throw damaged(`row ${line} is stored in several places`)
      isSeen[line] = 1
    }
    if (last !== undefined) rows.push(last.row)
    last = builder
    return true
  }
  for await (const _ of scan(texts, settings.maxRecordSize, readElement)) yield rows.splice(0)
  if (last !== undefined) yield [last.row]
}

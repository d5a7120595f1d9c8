/** Finds a header of several rows, such as "Address" above "City" and "Zip", and gives each column one name. */
import { trim } from "../../../schema/pastedText.js"
import { cellText, usedWidth } from "../../formats/Cell.js"
import { type RawRow, rawRow } from "../../formats/RawRow.js"
import type { Area } from "../../formats/workbook/Area.js"
import { kindOf, roleOf } from "../cellKinds.js"
import type { Top } from "../findHeader.js"
import type { Guide, Search } from "../Table.js"

const MAX_ROWS = 4

/** A cell that is part of a column's name. */
interface Part {
  readonly text: string
  readonly area: Area
}

const isGroup = ({ area }: Part): boolean => area.right > area.left

/** Each column's parts, from the top. A merged cell with nothing below it names only its first column. */
const partsOf = (rows: ReadonlyArray<RawRow>, merges: ReadonlyArray<Area>): Array<Array<Part>> => {
  const columns = Array.from({ length: Math.max(...rows.map(({ cells }) => usedWidth(cells))) }, (): Array<Part> => [])
  for (const { cells, line } of rows) {
    const starting = new Map(merges.filter(({ top }) => top === line).map((merge) => [merge.left, merge]))
    cells.forEach((cell, left) => {
      const text = trim(cellText(cell))
      const area = starting.get(left) ?? { top: line, bottom: line, left, right: left }
      if (text !== "") for (const parts of columns.slice(left, area.right + 1)) parts.push({ text, area })
    })
  }
  return columns.map((parts, column) => (parts.at(-1)?.area.left === column ? parts : []))
}

/** The lowest part is the name, unless it needs the others, or they name a field. */
const namesOf = (columns: ReadonlyArray<ReadonlyArray<Part>>, guide: Guide | undefined): Array<string> => {
  const lowest = columns.map((parts) => parts.at(-1)?.text)
  return columns.map((parts, column) => {
    const [whole, own] = [parts, parts.filter((part) => !isGroup(part) || part === parts.at(-1))].map((some) =>
      some.map(({ text }) => text)
    ) as [Array<string>, Array<string>]
    const isShared = lowest.indexOf(lowest[column]) !== lowest.lastIndexOf(lowest[column])
    const choices = [whole.join(" "), ...(isShared ? own.slice(0, -1) : [own.join(" "), ...own.toReversed()])]
    return choices.find((name) => guide?.fit([name]).matches) ?? (isShared ? whole : own).join(" ")
  })
}

/** The first and last of the lines that merged cells tie to this one. */
const tiedLines = (line: number, merges: ReadonlyArray<Area>): readonly [number, number] => {
  let [first, last] = [line, line]
  while (line - first < MAX_ROWS && merges.some(({ bottom, top }) => top < first && bottom >= first)) first--
  while (last - line < MAX_ROWS && merges.some(({ bottom, top }) => top <= last && bottom > last)) last++
  return [first, last]
}

/** Whether the merged cells alone show the rows to be one header. A merged note beside a header does not. */
const looksStacked = (
  columns: ReadonlyArray<ReadonlyArray<Part>>,
  lastLine: number,
  endsInNames: boolean,
  mayBeUntied: boolean
): boolean => {
  const named = columns.filter((parts) => parts.length > 0)
  // A merged cell that starts in the last row and reaches further down is a record's.
  if (named.some((parts) => parts.at(-1)!.area.top === lastLine && parts.at(-1)!.area.bottom > lastLine)) return false
  const grouped = named.filter((parts) => parts.slice(0, -1).some(isGroup))
  const tall = named.filter((parts) => parts.some(({ area }) => area.top < lastLine && area.bottom === lastLine))
  const isMost = (count: number) => count * 2 > named.length
  if (tall.length > 0) {
    const stacked = named.filter((parts) => parts.length > 1)
    return isMost(new Set([...tall, ...grouped]).size) || (endsInNames && isMost(tall.length + stacked.length))
  }
  // One merged cell above all the columns is a title.
  const isBand = grouped.length > 1 && named.some((parts) => parts[0] !== grouped[0]![0])
  const others = named.filter((parts) => !grouped.includes(parts))
  const isBlankBelow = others.length > 0 && others.every((parts) => parts.at(-1)!.area.bottom < lastLine)
  const hasValues = others.some((parts) => !/^(?:text|blank)$/.test(kindOf(parts.at(-1)!.text)))
  return mayBeUntied && isBand && (isBlankBelow || (endsInNames && !hasValues))
}

/** The top of the table with its names in one row, and the last line of its header. */
export const stackedHeader = (
  top: Top,
  head: ReadonlyArray<RawRow>,
  allMerges: ReadonlyArray<Area>,
  { guide, settings }: Search
): { readonly top: Top; readonly lastLine: number } => {
  const { line } = top.row
  const rowAt = new Map(head.map((row) => [row.line, row]))
  const merges = allMerges.filter(
    (merge) => Math.abs(merge.top - line) < MAX_ROWS && trim(cellText(rowAt.get(merge.top)?.cells[merge.left])) !== ""
  )
  const blocks = top.isData ? [] : [tiedLines(line, merges), [line - 1, line], [line, line + 1]]
  for (const [first, last] of blocks as Array<readonly [number, number]>) {
    const rows = head.filter((row) => row.line >= first && row.line <= last && usedWidth(row.cells) > 0)
    if (rows.length < 2 || last - first >= MAX_ROWS) continue
    const columns = partsOf(rows, merges)
    const names = namesOf(columns, guide)
    const fit = guide?.fit(names)
    const below = top.below.filter((row) => row.line > last)
    const hasGroups = columns.some((parts) => parts.some(isGroup))
    // A record may hold a field's name by chance, so a header that will do takes no row below it without a sign.
    const isBetter = fit?.isEnough && fit.matches > top.matches && (last === line || !top.isEnough || hasGroups)
    const endsInNames = roleOf(rows.at(-1)!, below) === "names"
    const isStacked =
      (fit?.matches ?? 0) >= top.matches && looksStacked(columns, last, endsInNames, settings.skipLines === undefined)
    if (isBetter || isStacked) return { top: { ...top, ...fit, row: rawRow(first, names), below }, lastLine: last }
  }
  return { top, lastLine: line }
}

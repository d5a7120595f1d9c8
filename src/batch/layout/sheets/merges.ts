/** A merged cell has one value, in its top left corner. */
import { type Cell, isBlankCell } from "../../formats/Cell.js"
import type { RawRow } from "../../formats/RawRow.js"
import type { Area } from "../../formats/workbook/Area.js"

/** Gives the merged cells that reach into each line, for lines in rising order. */
const mergesByLine = (merges: ReadonlyArray<Area>): ((line: number) => ReadonlyArray<Area>) => {
  const waiting = merges.toSorted((a, b) => b.top - a.top)
  const open = new Map<number, Area>()
  return (line) => {
    for (const [left, { bottom }] of open) if (bottom < line) open.delete(left)
    while (waiting.length > 0 && waiting.at(-1)!.top <= line) {
      const merge = waiting.pop()!
      if (merge.bottom >= line && !open.has(merge.left)) open.set(merge.left, merge)
    }
    return [...open.values()].filter(({ top }) => top <= line)
  }
}

/** Blanks the values that a merged cell covers, which some programs keep but none shows. */
export const uncovering = (merges: ReadonlyArray<Area>): ((row: RawRow) => void) => {
  if (merges.length === 0) return () => undefined
  const mergesAt = mergesByLine(merges)
  return ({ cells, line }) => {
    for (const { left, right, top } of mergesAt(line)) cells.fill("", line === top ? left + 1 : left, right + 1)
  }
}

/**
 * Gives each row the values of the merged cells that reach down into it, and says whether there were any. It must see
 * every row, also those that get nothing because `isRecord` is false.
 */
export const fillingDown = (merges: ReadonlyArray<Area>): ((row: RawRow, isRecord: boolean) => boolean) => {
  const tall = merges.filter(({ bottom, top }) => bottom > top)
  if (tall.length === 0) return () => false
  const mergesAt = mergesByLine(tall)
  const values = new WeakMap<Area, Cell>()
  return ({ cells, line }, isRecord) => {
    let isFilled = false
    for (const merge of mergesAt(line)) {
      if (line === merge.top) values.set(merge, cells[merge.left])
      else if (isRecord && !isBlankCell(values.get(merge))) {
        while (cells.length < merge.left) cells.push("")
        cells[merge.left] = values.get(merge)
        isFilled = true
      }
    }
    return isFilled
  }
}

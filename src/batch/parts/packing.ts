/** Rows as one text and the lengths of its pieces, which is far quicker to send than lists of cells. */
import { BadCell, type Cell, NumberCell } from "../formats/Cell.js"
import { objectRow, rawRow } from "../formats/RawRow.js"
import type { BoundRow, Columns } from "../columns/Columns.js"
import type { Part } from "./Part.js"
import type { Setting } from "./Setting.js"

const cellOf = (json: string): Cell => {
  const [held] = JSON.parse(json) as [NumberCell | BadCell | boolean | null] | []
  if (typeof held !== "object" || held === null) return held
  return "code" in held
    ? new BadCell(held.text, held.code, held.message)
    : new NumberCell(held.value, held.text, held.exact, held.digits, held.label)
}

/** `lengths` has each row's number of cells, and then their lengths. A negative one marks a sheet's cell, as JSON. */
export class Packer {
  /** The characters so far. */
  length = 0
  private readonly records: Array<number> = []
  private readonly lines: Array<number> = []
  private readonly pieces: Array<string> = []
  private readonly lengths: Array<number> = []

  add(row: BoundRow, record: number): void {
    const { lengths, pieces } = this
    const cells = row.source === undefined ? row.cells : [row.text]
    this.records.push(record)
    this.lines.push(row.line)
    lengths.push(cells.length)
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index]
      const piece = typeof cell === "string" ? cell : JSON.stringify(cell === undefined ? [] : [cell])
      pieces.push(piece)
      this.length += piece.length + 1
      lengths.push(typeof cell === "string" ? piece.length : -piece.length)
    }
  }

  toPart(setting: Setting): Part {
    const { lengths, lines, pieces, records } = this
    return { records, lines, packed: { setting: JSON.stringify(setting), text: pieces.join(""), lengths } }
  }
}

/** Goes through a part's rows in order. */
export class Unpacker {
  private index = 0
  private at = 0
  private offset = 0
  private readonly part: Part
  private readonly columns: Columns

  constructor(part: Part, columns: Columns) {
    this.part = part
    this.columns = columns
  }

  /** The row at this index. It is quick if the indexes rise. */
  rowAt(index: number): BoundRow {
    const { lengths, text } = this.part.packed
    if (index < this.index) this.index = this.at = this.offset = 0
    for (; this.index < index; this.index++) {
      const end = this.at + 1 + lengths[this.at]!
      for (this.at++; this.at < end; this.at++) this.offset += Math.abs(lengths[this.at]!)
    }
    const line = this.part.lines[this.index++]!
    // oxlint-disable-next-line unicorn/no-new-array
    const cells = new Array<Cell>(lengths[this.at++]!)
    for (let column = 0; column < cells.length; column++) {
      const length = lengths[this.at++]!
      const piece = text.slice(this.offset, (this.offset += Math.abs(length)))
      cells[column] = length < 0 ? cellOf(piece) : piece
    }
    // Only the columns of JSON have `bind`.
    if (this.columns.bind === undefined) return rawRow(line, cells)
    const json = cells[0] as string
    return this.columns.bind(objectRow(line, JSON.parse(json), json))
  }
}

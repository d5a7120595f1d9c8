/** A cell is text, or whatever a workbook, JSON or an object in memory has put there. */
import { isBlank } from "../../schema/pastedText.js"
import type { Code } from "../../schema/Issue.js"

/** A number that the file has stored as one, so that no decimal mark applies to it. */
export class NumberCell {
  declare readonly value: number
  /** As a text field gets it: with the zeros, or the percent sign, of its format. */
  declare readonly text: string
  /** False if the number has more digits than the file could keep. */
  declare readonly exact: boolean

  /** The currency's sign or code, if its format shows one. */
  declare readonly currency: string | undefined

  constructor(value: number, text: string, exact: boolean, currency?: string) {
    this.currency = currency
    this.value = value
    this.text = text
    this.exact = exact
  }
}

/** A cell that no field can read, such as `#N/A`. */
export class BadCell {
  declare readonly text: string
  declare readonly code: Code
  declare readonly message: string

  constructor(text: string, code: Code, message: string) {
    this.text = text
    this.code = code
    this.message = message
  }
}

export const isBlankCell = (cell: unknown): boolean =>
  typeof cell === "string" ? isBlank(cell) : cell === undefined || cell === null

/** The number of cells without the blank ones at the end. */
export const usedWidth = (cells: ReadonlyArray<unknown>): number =>
  cells.findLastIndex((cell) => !isBlankCell(cell)) + 1

const asJson = (value: unknown): string => {
  try {
    return JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part)) ?? ""
  } catch {
    // An object in memory may hold itself.
    return "[object]"
  }
}

export const cellText = (cell: unknown): string => {
  if (typeof cell === "string") return cell
  if (cell === undefined || cell === null) return ""
  if (cell instanceof NumberCell || cell instanceof BadCell) return cell.text
  if (cell instanceof Date) return cell.toJSON() ?? "Invalid Date"
  return typeof cell === "number" || typeof cell === "bigint" ? String(cell) : asJson(cell)
}

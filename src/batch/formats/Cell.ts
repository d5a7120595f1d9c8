/** What a file, or an object in memory, can hold in one cell. */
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

/** A list, an object or another value that only JSON or an object in memory can hold. */
export class ObjectCell {
  declare readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}

export type Cell = string | boolean | bigint | null | undefined | NumberCell | BadCell | ObjectCell

/** The cell for a value from JSON or from memory. A number is exact if it is a safe integer or has at most 15 digits. */
export const toCell = (value: unknown): Cell => {
  if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") return value
  if (value === undefined || value === null) return value
  if (typeof value !== "number" || !Number.isFinite(value)) return new ObjectCell(value)
  const exact = Number.isSafeInteger(value) || (Math.abs(value) < 1e15 && Number(value.toPrecision(15)) === value)
  return new NumberCell(value, String(value), exact)
}

export const isBlankCell = (cell: Cell): boolean =>
  typeof cell === "string" ? isBlank(cell) : cell === undefined || cell === null

/** The number of cells without the blank ones at the end. */
export const usedWidth = (cells: ReadonlyArray<Cell>): number => cells.findLastIndex((cell) => !isBlankCell(cell)) + 1

const asJson = (value: unknown): string => {
  try {
    return JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part)) ?? ""
  } catch {
    // An object in memory may hold itself.
    return "[object]"
  }
}

export const valueText = (value: unknown): string => {
  if (typeof value === "string") return value
  if (value === undefined || value === null) return ""
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date"
  return typeof value === "number" || typeof value === "bigint" ? String(value) : asJson(value)
}

export const cellText = (cell: Cell): string =>
  typeof cell !== "object" || cell === null
    ? valueText(cell)
    : cell instanceof ObjectCell
      ? valueText(cell.value)
      : cell.text

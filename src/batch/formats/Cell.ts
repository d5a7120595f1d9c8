/** What a file, or an object in memory, can hold in one cell. */
import { isBlank } from "../../schema/pastedText.js"
import type { Code } from "../../schema/Issue.js"

/** The words that a number format shows beside the number. Only a field's type can tell whether they mean anything. */
export interface Label {
  /** What may be a currency's sign or code, the likeliest first. */
  readonly signs: ReadonlyArray<string>
  /** Whether it surely names a currency, even one that is not known. */
  readonly isCurrency: boolean
  /** What may be the number's unit. */
  readonly unit: string | undefined
}

/** A number that the file has stored as one, so that no decimal mark applies to it. */
export class NumberCell {
  declare readonly value: number
  /** As a text field gets it: with the zeros and literals, or the percent sign, of its format. */
  declare readonly text: string
  /** False if the number has more digits than the file could keep. */
  declare readonly exact: boolean
  /** The value as text, with nothing of its format. */
  declare readonly digits: string
  declare readonly label: Label | undefined

  constructor(value: number, text: string, exact: boolean, digits: string = text, label?: Label) {
    this.value = value
    this.text = text
    this.exact = exact
    this.digits = digits
    this.label = label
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

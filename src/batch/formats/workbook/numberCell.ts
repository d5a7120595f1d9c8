/** The cell for a stored number and its format. */
import { BadCell, type Cell, NumberCell } from "../Cell.js"
import { plainText, roundedTo15, withoutCancellation } from "../storedNumber.js"
import type { Mask, NumberFormat } from "./numberFormat.js"
import { type DateSystem, timeCell } from "./timeCell.js"

const masked = (value: number, { digits, literals }: Mask): string => {
  const own = value === 0 ? "" : String(value)
  const surplus = own.length - digits.length
  const shown = Array.from(
    digits,
    (digit, at) => (own[surplus + at] ?? (digit === "0" ? digit : "")) + literals[at + 1]
  )
  const text = (literals[0] + own.slice(0, Math.max(0, surplus)) + shown.join("")).trim()
  return /\d/.test(text) ? text : "0"
}

export const numberCell = (stored: string, format: NumberFormat, system: DateSystem): Cell => {
  const number = Number(stored)
  if (!Number.isFinite(number))
    return new BadCell(stored, "InvalidFormat", "This cell should hold a number, but does not")
  const section = format(number)
  if ("showsFraction" in section) return timeCell(number, section, system)
  const isLong = stored.length > 15
  const value = isLong ? roundedTo15(withoutCancellation(number)) : number
  const isExact = Math.abs(value) < 1e15
  // With an exponent, such a number is still seen to have lost digits once it is in a rejects file.
  const digits = isExact ? plainText(value) : value.toExponential().toUpperCase()
  if (section.kind === "percent" && isExact)
    return new NumberCell(value, `${plainText(roundedTo15(value * 100))}%`, isExact, digits)
  const isMasked = section.mask !== undefined && isExact && Number.isInteger(value) && value >= 0
  return new NumberCell(value, isMasked ? masked(value, section.mask) : digits, isExact, digits, section.label)
}

/** What one cell's text proves about its column's date order or decimal mark, and that text in the plain spelling. */
import { type DecimalMark, provenMark, readDecimal } from "../../schema/numberText.js"
import { clean } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { DateOrder } from "../api/Options.js"

/** `"either"` is a cell that depends on its column; `undefined` one that has nothing to do with it. */
export type Evidence<A> = A | "either" | undefined

/** Longer text is for its type to refuse. */
const MAX_LENGTH = 4096
const NUMBER = /(?:(?<![\p{L}\d])[.,])?\d+(?:[.,'\u2019]\d+| \d{2,3}(?!\d))*(?:[eE][+-]?\d+)?/gu
const YEAR_LAST = /(?<![\d:/.+-])(\d\d?)( ?[-/.] ?| )(\d\d?)\2(\d{4}|\d\d)(?![\d:])/g

export const markEvidence = (text: string): Evidence<DecimalMark> => {
  // The numbers in a cell of JSON have their own rules.
  if (text.length > MAX_LENGTH || !/[.,\uFF0C\uFF0E]/.test(text) || /^\s*[[{]/.test(text)) return undefined
  const [number, ...others] = (clean(text).match(NUMBER) ?? []).filter((digits) => /[.,]/.test(digits))
  if (number === undefined) return undefined
  // Between several numbers, a comma may be neither mark.
  if (others.length > 0)
    return [number, ...others].some((digits) => provenMark(digits) === "either") ? "either" : undefined
  const digits = number.replace(/[eE].*/, "")
  const mark = provenMark(digits)
  // Nobody groups the digits before an exponent.
  if (mark === "either") return digits === number ? mark : digits.includes(",") ? "," : "."
  return readDecimal(number, mark) instanceof Rejection ? undefined : mark
}

/** Rewrites each number in the text with a dot and no groups. */
export const withDotDecimals = (text: string, mark: DecimalMark | undefined): string | Rejection => {
  if (text.length > MAX_LENGTH) return text
  let rejection: Rejection | undefined
  const cleaned = clean(text)
  const respelled = cleaned.replace(NUMBER, (number) => {
    const decimal = readDecimal(number, mark)
    if (decimal instanceof Rejection) {
      rejection ??= decimal
      return number
    }
    const { exponent, fraction, whole } = decimal
    return whole + (fraction && `.${fraction}`) + (exponent === undefined ? "" : number.slice(number.search(/[eE]/)))
  })
  return rejection ?? respelled
}

const exists = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && new Date(Date.UTC(2000 + (year % 400), month - 1, day)).getUTCDate() === day

const orderOf = (first: number, second: number, year: number): Evidence<DateOrder> => {
  const [isDayFirst, isMonthFirst] = [exists(year, second, first), exists(year, first, second)]
  if (isDayFirst && isMonthFirst) return first === second ? undefined : "either"
  return isDayFirst ? "dmy" : isMonthFirst ? "mdy" : undefined
}

export const orderEvidence = (text: string): Evidence<DateOrder> => {
  let evidence: Evidence<DateOrder>
  if (text.length > MAX_LENGTH || /^\d{4}-\d\d-\d\d$/.test(text)) return undefined
  for (const [, first, , second, year] of clean(text).matchAll(YEAR_LAST)) {
    const order = orderOf(Number(first), Number(second), Number(year))
    // `21/04/03` proves nothing, as it may start with its year.
    const mayStartWithYear =
      year!.length === 2 && first!.length === 2 && exists(Number(first), Number(second), Number(year))
    if (!mayStartWithYear && (order === "dmy" || order === "mdy")) return order
    if (mayStartWithYear || order === "either") evidence = "either"
  }
  return evidence
}

/** Rewrites each date in the text that ends in its year as ISO 8601. */
export const withIsoDates = (
  text: string,
  given: DateOrder | undefined,
  pivotYear: number | undefined
): string | Rejection => {
  if (text.length > MAX_LENGTH) return text
  let rejection: Rejection | undefined
  const respelled = clean(text).replace(YEAR_LAST, (date, first: string, _, second: string, digits: string) => {
    const refuse = (...fault: Parameters<typeof reject>) => {
      rejection ??= reject(...fault)
      return date
    }
    if (digits.length === 2 && pivotYear === undefined) {
      return refuse(
        "Ambiguous",
        "A year of two digits may be in any century; write all four, or set the pivotYear option",
        { option: "pivotYear" }
      )
    }
    const year = digits.length === 4 ? Number(digits) : pivotYear! + ((Number(digits) + 100 - (pivotYear! % 100)) % 100)
    const order = given ?? orderEvidence(date)
    if (order === "either") {
      return refuse(
        "Ambiguous",
        "The day or the month may be first; write the year first, or set the dateOrder option",
        { option: "dateOrder" }
      )
    }
    const [day, month] = order === "mdy" ? [second, first] : [first, second]
    if (!exists(year, Number(month), Number(day))) {
      return refuse(
        "OutOfRange",
        given === undefined
          ? "There is no such date"
          : `There is no such date with the ${given === "dmy" ? "day" : "month"} first`
      )
    }
    return `${String(year).padStart(4, "0")}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`
  })
  return rejection ?? respelled
}

/** Reads the day of a date as people and spreadsheets write it, from cleaned text in lower case. */
import { reject, Rejection } from "../../schema/Rejection.js"
import { dateExists, makeDate, MONTH_NAMES, WEEKDAY_NAMES, weekdayOf } from "./calendar.js"
import type { DateTextOptions } from "./dateOptions.js"
import { monthNamed, weekdayNamed } from "./dateWords.js"

const YEAR_FIRST = /^(\d{4})( ?[-/.] ?| |)(\d\d?)\2(\d\d?)\.?$/
const EAST_ASIAN = /^(\d{4})([年년]) ?(\d\d?)[月월] ?(\d\d?)[日일]$/
const YEAR_LAST = /^(\d\d?)( ?[-/.] ?| )(\d\d?)\2(\d{4}|\d\d)\.?$/
// With the year first, these digits would have 19 or 20 for the month.
const PACKED_YEAR_LAST = /^(\d\d)()(\d\d)((?:19|20)\d\d)$/
const DAY_NAME_YEAR = /^(\d\d?)[-/., ]{0,3}([a-z]+)[-/., ]{0,3}['’]?(\d{4}|\d\d)\.?$/
const NAME_DAY_YEAR = /^([a-z]+)[-/., ]{0,3}(\d\d?)[-/., ]{1,3}['’]?(\d{4}|\d\d)\.?$/
const YEAR_NAME_DAY = /^(\d{4})[-/., ]{0,3}([a-z]+)[-/., ]{0,3}(\d\d?)\.?$/
const FIRST_WORD = /^([a-z]+)(?:-feira)?[., ]+/
const FILLER = /(?<=\d)(?:st|nd|rd|th|er|\.?[º°])(?![a-z])|\b(?:the|day of|of|del?|den|le) /g

export const rejectDateForm = (): Rejection =>
  reject("InvalidFormat", "Expected a date with a day, a month and a year, such as 2024-02-29 or 29 February 2024")

const readYear = (digits: string, { pivotYear }: DateTextOptions): number | Rejection => {
  if (digits.length === 4) return Number(digits)
  if (pivotYear !== undefined) return pivotYear + ((Number(digits) + 100 - (pivotYear % 100)) % 100)
  return reject(
    "Ambiguous",
    "A year of two digits may be in any century; write all four, or set the pivotYear option",
    { option: "pivotYear" }
  )
}

const readYearLast = (parts: RegExpExecArray, options: DateTextOptions): string | Rejection => {
  const [first, second, yearDigits] = [Number(parts[1]), Number(parts[3]), parts[4]!]
  const year = readYear(yearDigits, options)
  if (year instanceof Rejection) return year
  if (options.dateOrder !== undefined) {
    const [day, month] = options.dateOrder === "dmy" ? [first, second] : [second, first]
    if (month <= 12 || day > 12) return makeDate(year, month, day)
    const order = options.dateOrder === "dmy" ? "day before the month" : "month before the day"
    return reject("OutOfRange", `Expected the ${order}; there is no month ${month}`)
  }
  if (yearDigits.length === 2 && parts[1]!.length === 2 && dateExists(2000 + first, second, Number(yearDigits))) {
    return reject(
      "Ambiguous",
      "The year may be first or last; write all its four digits, or set the dateOrder option",
      { option: "dateOrder" }
    )
  }
  if (first !== second && dateExists(year, first, second) && dateExists(year, second, first)) {
    const readings = `${first} ${MONTH_NAMES[second - 1]} or ${second} ${MONTH_NAMES[first - 1]}`
    return reject("Ambiguous", `This may be ${readings}; write the year first, or set the dateOrder option`, {
      option: "dateOrder"
    })
  }
  return second > 12 && first <= 12 ? makeDate(year, first, second) : makeDate(year, second, first)
}

const readNamed = (yearDigits: string, name: string, day: string, options: DateTextOptions): string | Rejection => {
  const month = monthNamed(name)
  if (month === undefined) return reject("InvalidFormat", "Expected the name of a month, such as March or Mar")
  const year = readYear(yearDigits, options)
  return year instanceof Rejection ? year : makeDate(year, month, Number(day))
}

const readWithoutWeekday = (text: string, options: DateTextOptions): string | Rejection => {
  let parts = YEAR_LAST.exec(text) ?? PACKED_YEAR_LAST.exec(text)
  if (parts) return readYearLast(parts, options)
  parts = YEAR_FIRST.exec(text) ?? EAST_ASIAN.exec(text)
  // Without separators, only all eight digits tell the month from the day.
  if (parts && (parts[2] !== "" || /^\d{8}$/.test(text))) {
    return makeDate(Number(parts[1]), Number(parts[3]), Number(parts[4]))
  }
  const plain = text.replace(FILLER, "")
  if ((parts = DAY_NAME_YEAR.exec(plain))) return readNamed(parts[3]!, parts[2]!, parts[1]!, options)
  if ((parts = NAME_DAY_YEAR.exec(plain))) return readNamed(parts[3]!, parts[1]!, parts[2]!, options)
  if ((parts = YEAR_NAME_DAY.exec(plain))) return readNamed(parts[1]!, parts[2]!, parts[3]!, options)
  return rejectDateForm()
}

export const readDay = (text: string, options: DateTextOptions): string | Rejection => {
  const firstWord = FIRST_WORD.exec(text)
  const weekday = firstWord ? weekdayNamed(firstWord[1]!) : undefined
  if (weekday === undefined) return readWithoutWeekday(text, options)
  const date = readWithoutWeekday(text.slice(firstWord![0].length), options)
  if (date instanceof Rejection || weekdayOf(date) === weekday) return date
  return reject("Mismatch", `This date is a ${WEEKDAY_NAMES[weekdayOf(date) - 1]}, not a ${WEEKDAY_NAMES[weekday - 1]}`)
}

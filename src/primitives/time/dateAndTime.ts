/** Reads a date with the time of day that may follow it. */
import { clean } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { dateOfEpochDay, dayOf, isCanonicalDate, makeDate, MILLIS_PER_DAY, monthOf, yearOf } from "./calendar.js"
import type { DateOnlyOptions, DateTextOptions } from "./dateOptions.js"
import { readDay, rejectDateForm } from "./dateText.js"
import { foldWords } from "./dateWords.js"
import { readWrittenTime, type WrittenTime } from "./timeText.js"

export interface DateAndTime {
  readonly date: string
  readonly time: WrittenTime | undefined
}

export const MAX_DATE_LENGTH = 120
const ISO_SHAPE = /^\d{4}-\d\d-\d\d$/
const SERIAL = /^(\d{1,7})(?:[.,](\d+))?$/
const BEFORE_TIME = /(?<=\d)(?=t\d)|,? (?:at |um |a |- )?(?=\d\d?(?::\d|(?:\.\d\d)? ?(?:[ap]\.? ?m\b|uhr)|h\d\d))/

// Days from each system's day 0 to 1970. The 1900 system counts a 29 February 1900 that never was, as day 60.
const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 }

const readSerial = (whole: string, fraction: string, { dateSerials }: DateTextOptions): DateAndTime | Rejection => {
  if (dateSerials === undefined) {
    return whole.length === 5
      ? reject(
          "Ambiguous",
          "This may be a spreadsheet's count of days; format the column as dates, or set the dateSerials option",
          { option: "dateSerials" }
        )
      : rejectDateForm()
  }
  const millis = Math.round(Number(`0.${fraction}`) * MILLIS_PER_DAY)
  const serial = Number(whole) + Math.floor(millis / MILLIS_PER_DAY)
  if (dateSerials === 1900 && (serial === 0 || serial === 60)) {
    return reject("OutOfRange", `Day ${serial} of a spreadsheet's 1900 date system is not a real date`)
  }
  const date = dateOfEpochDay(serial - SERIAL_OF_1970[dateSerials] + (dateSerials === 1900 && serial < 60 ? 1 : 0))
  if (date instanceof Rejection) return date
  if (millis % MILLIS_PER_DAY === 0) return { date, time: undefined }
  const seconds = Math.floor((millis % MILLIS_PER_DAY) / 1000)
  return { date, time: { seconds, fraction: String((millis % 1000) / 1000).slice(2), offset: undefined } }
}

export const readDateAndTime = (input: string, options: DateTextOptions): DateAndTime | Rejection => {
  const cleaned = clean(input)
  if (cleaned.length > MAX_DATE_LENGTH) return rejectDateForm()
  const text = foldWords(cleaned)
  const serial = SERIAL.exec(text)
  if (serial) return readSerial(serial[1]!, serial[2] ?? "0", options)
  const gap = BEFORE_TIME.exec(text)
  const date = readDay(gap ? text.slice(0, gap.index) : text, options)
  if (date instanceof Rejection) return date
  const time = gap ? readWrittenTime(text.slice(gap.index + gap[0].length)) : undefined
  return time instanceof Rejection ? time : { date, time }
}

/** The rules of `DateOnly`. */
export const dateReader =
  (options: DateOnlyOptions) =>
  (text: string): string | Rejection => {
    if (isCanonicalDate(text)) return text
    if (ISO_SHAPE.test(text)) return makeDate(yearOf(text), monthOf(text), dayOf(text))
    const written = readDateAndTime(text, options)
    if (written instanceof Rejection) return written
    const { date, time } = written
    return time === undefined || options.dropTime || (time.seconds === 0 && time.fraction === "")
      ? date
      : reject("TooPrecise", "Expected a date without a time of day; remove the time, or set the dropTime option")
  }

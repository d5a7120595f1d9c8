/** Reads a time of day, and the offset that may follow it, from cleaned text in lower case. */
import { reject, Rejection } from "../../schema/Rejection.js"
import { padTwo, twoDigitsAt } from "./calendar.js"

/** A time of day as it was written. */
export interface WrittenTime {
  /** Whole seconds since midnight. */
  readonly seconds: number
  /** The digits of the fraction of a second, without final zeros. */
  readonly fraction: string
  /** Minutes ahead of UTC. */
  readonly offset: number | undefined
  /** What was read as the offset may be the end of a span of hours, as in `09:00-11:00`. */
  readonly maySpan?: boolean
}

const WITH_COLONS = /^t?(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?![\d:.,])/
const BASIC = /^t(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(?!\d)/
// Only a word after them tells `9` and `9.30` from numbers.
const BEFORE_WORD = /^(\d\d?)(?:\.(\d\d)(?:\.(\d\d))?)?(?= ?(?:[ap]\.? ?m|uhr|h$))/
const FRENCH = /^(\d\d?) ?h ?(\d\d)(?!\d)/
// The name of a zone may follow an offset, in round or square brackets, and then adds nothing to it.
const SUFFIX =
  /^ ?(?:([ap])\.? ?m\.?|uhr|hrs|h)? ?(z|utc|gmt)?(?:([+-])(\d\d?)(?::?(\d\d))?(?: \([^()]+\)|\[[^[\]]+\])?)?$/
// Programs write seconds, a T before the time, or a space before the offset.
const SPAN = /^\d\d?(?:[:.h]\d\d)? ?(?:[ap]\.? ?m\.?|uhr|hrs|h)?(?<! )-(\d\d?)(?::\d\d)?$/
const NAMED_TIME = /^(?:12(?::00)? )?(?:(noon|midday)|midnight)$/

const rejectForm = (text: string): Rejection =>
  /^\d\d?[.,]\d\d?$/.test(text)
    ? reject("Ambiguous", "This may be a decimal number of hours or a time; write a time with a colon, as in 09:30")
    : reject("InvalidFormat", "Expected a time such as 09:30, 09:30:15 or 9:30 pm")

/** Why a 24-hour clock never shows these parts, if it does not. */
export const checkTime = (hour: number, minute: number, second: number): Rejection | undefined => {
  if (hour > 23) return reject("OutOfRange", "Expected an hour from 0 to 23")
  if (minute > 59) return reject("OutOfRange", "Expected minutes from 0 to 59")
  return second > 59 ? reject("OutOfRange", "Expected seconds from 0 to 59") : undefined
}

const readHour = (hour: number, half: string | undefined): number | Rejection => {
  if (half === undefined) return hour
  if (hour < 1 || hour > 12) return reject("OutOfRange", "Expected an hour from 1 to 12 before am or pm")
  return (hour % 12) + (half === "p" ? 12 : 0)
}

const withoutFinalZeros = (digits: string): string => {
  let end = digits.length
  while (digits.charCodeAt(end - 1) === 48) end--
  return digits.slice(0, end)
}

export const readWrittenTime = (text: string): WrittenTime | Rejection => {
  const clock = WITH_COLONS.exec(text) ?? BASIC.exec(text) ?? BEFORE_WORD.exec(text) ?? FRENCH.exec(text)
  const suffix = clock && SUFFIX.exec(text.slice(clock[0].length))
  if (!clock || !suffix) {
    const named = NAMED_TIME.exec(text)
    if (named) return { seconds: named[1] ? 43_200 : 0, fraction: "", offset: undefined }
    return clock && / [a-z]{3,5}$/.test(text)
      ? reject("InvalidFormat", "Expected nothing after the time but am, pm or an offset such as +01:00")
      : rejectForm(text)
  }
  const [, hours, minutes = "0", seconds = "0", fraction = ""] = clock
  const [, half, utc, sign, offsetHours = "0", offsetMinutes = "0"] = suffix
  const hour = readHour(Number(hours), half)
  if (hour instanceof Rejection) return hour
  const fault = checkTime(hour, Number(minutes), Number(seconds))
  if (fault !== undefined) return fault
  if (Number(offsetHours) > 23 || Number(offsetMinutes) > 59) {
    return reject("OutOfRange", "Expected an offset from -23:59 to +23:59")
  }
  const offset = (Number(offsetHours) * 60 + Number(offsetMinutes)) * (sign === "-" ? -1 : 1)
  const sinceMidnight = hour * 3600 + Number(minutes) * 60 + Number(seconds)
  const end = SPAN.exec(text)?.[1]
  return {
    seconds: sinceMidnight,
    // An offset has two digits for its hours, and a span does not end before it starts.
    maySpan: end !== undefined && (end.length === 1 || -offset * 60 > sinceMidnight),
    fraction: withoutFinalZeros(fraction),
    offset: utc === undefined && sign === undefined ? undefined : offset
  }
}

/** Why the offset of a time cannot be relied on, if it cannot. */
export const rejectOffset = ({ maySpan, offset = 0 }: WrittenTime): Rejection | undefined => {
  if (offset < -12 * 60) {
    return reject("OutOfRange", "No time zone has this offset; if it is the end of a span of hours, give one time only")
  }
  return maySpan
    ? reject("Ambiguous", "This may be a span of hours; give one time only, or write its seconds before the offset")
    : undefined
}

/** Seconds since midnight of the `HH:MM:SS` at `index`, or `NaN` if there is no such time. */
export const secondsAt = (text: string, index: number): number => {
  const hour = twoDigitsAt(text, index)
  const minute = twoDigitsAt(text, index + 3)
  const second = twoDigitsAt(text, index + 6)
  const hasColons = text.charCodeAt(index + 2) === 58 && text.charCodeAt(index + 5) === 58
  return hasColons && hour <= 23 && minute <= 59 && second <= 59 ? hour * 3600 + minute * 60 + second : NaN
}

export const writeTime = (seconds: number): string =>
  `${padTwo(Math.floor(seconds / 3600))}:${padTwo(Math.floor(seconds / 60) % 60)}:${padTwo(seconds % 60)}`

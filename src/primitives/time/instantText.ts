/** Reads a date, a time and a zone to milliseconds since 1970. */
import { clean } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { checkDate, dayOf, epochDayOf, MILLIS_PER_DAY, monthOf, twoDigitsAt, yearOf } from "./calendar.js"
import { MAX_DATE_LENGTH, readDateAndTime } from "./dateAndTime.js"
import type { DateTextOptions } from "./dateOptions.js"
import { rejectDateForm } from "./dateText.js"
import { foldWords } from "./dateWords.js"
import { inUsualOrder } from "./programTimes.js"
import { rejectOffset, secondsAt } from "./timeText.js"
import { instantsShowing, offsetIn } from "./timeZone.js"
import { offsetsNamed } from "./zoneNames.js"

/** The options of `Instant`. */
export interface InstantOptions extends DateTextOptions {
  /**
   * The time zone of text that has no offset. Give an IANA zone such as `Europe/Berlin`, or an offset. Without this
   * option, such text is `Ambiguous`.
   *
   * When the clocks change, a time that is skipped is `OutOfRange`, and a time that occurs twice is `Ambiguous`. A date
   * without a time means the first instant of that day, even if the clocks skip midnight.
   */
  readonly timeZone?: string | undefined
  /** Drop the digits beyond the millisecond. Without this option, they are `TooPrecise` unless they are zeros. */
  readonly truncate?: boolean | undefined
}

// RFC 3339 as programs write it, in seconds or in milliseconds.
const TIMESTAMP =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|(?:[+-](?:0\d|1[01])|\+1[2-4]):[0-5]\d)$/

const readTimestamp = (text: string): number | Rejection => {
  const fault = checkDate(yearOf(text), monthOf(text), dayOf(text))
  if (fault !== undefined) return fault
  const hasMillis = text[19] === "."
  const millis = hasMillis ? twoDigitsAt(text, 20) * 10 + text.charCodeAt(22) - 48 : 0
  const zoneAt = hasMillis ? 23 : 19
  const minutes = text[zoneAt] === "Z" ? 0 : twoDigitsAt(text, zoneAt + 1) * 60 + twoDigitsAt(text, zoneAt + 4)
  const seconds = secondsAt(text, 11) + (text[zoneAt] === "-" ? minutes : -minutes) * 60
  return epochDayOf(text) * MILLIS_PER_DAY + seconds * 1000 + millis
}

/** The encoded form of a valid timestamp in UTC, which lacks at most its milliseconds. */
export const encodedTimestamp = (text: string): string | undefined => {
  if (!text.endsWith("Z") || !TIMESTAMP.test(text) || checkDate(yearOf(text), monthOf(text), dayOf(text)))
    return undefined
  return text[19] === "." ? text : `${text.slice(0, 19)}.000Z`
}

const rejectZoneless = (message: string): Rejection => reject("Ambiguous", message, { option: "timeZone" })

const LAST_WORD = /(?<=\d|[ap]m) ([a-z]{3,4})$/
const HAS_SECONDS = /\d:\d\d:\d\d/

export const instantTextReader = (options: InstantOptions): ((text: string) => number | Rejection) => {
  const { timeZone, truncate } = options
  const offsetAt = offsetIn(timeZone)

  /** People write CET in summer too, so only a program's timestamp, which has seconds, is taken at its word. */
  const inNamedZone = (shown: number, name: string, text: string): number | Rejection => {
    const instants = offsetsNamed(name)!.map((offset) => shown - offset * 60_000)
    const agreed = instants.find((instant) => timeZone !== undefined && instant + offsetAt(instant) === shown)
    if (agreed !== undefined) return agreed
    if (instants.length === 1 && (name === "utc" || name === "gmt" || HAS_SECONDS.test(text))) return instants[0]!
    return rejectZoneless(
      `${name.toUpperCase()} is used for several offsets; write one such as +01:00, or set the timeZone option to a zone that has this name on that day`
    )
  }

  const inOwnZone = (shown: number, isDateAlone: boolean): number | Rejection => {
    const [first, second] = instantsShowing(shown, offsetAt)
    if (first !== undefined) {
      return second === undefined || isDateAlone
        ? first
        : reject("Ambiguous", `The clocks in ${timeZone} show this time twice; add an offset`)
    }
    // Where the clocks jump at midnight, the day starts at the jump, unless they skip all of it.
    const jump = shown - offsetAt(shown - MILLIS_PER_DAY)
    return isDateAlone && jump + offsetAt(jump) < shown + MILLIS_PER_DAY
      ? jump
      : reject("OutOfRange", `The clocks in ${timeZone} skip this time`)
  }

  return (input) => {
    if (TIMESTAMP.test(input)) return readTimestamp(input)
    const cleaned = clean(input)
    if (cleaned.length > MAX_DATE_LENGTH) return rejectDateForm()
    const text = inUsualOrder(foldWords(cleaned))
    const word = LAST_WORD.exec(text)?.[1] ?? ""
    const named = offsetsNamed(word)
    const written = readDateAndTime(named ? text.slice(0, -word.length - 1) : text, options)
    if (written instanceof Rejection) return written
    const { date, time } = written
    const { fraction = "", offset, seconds = 0 } = time ?? {}
    if (fraction.length > 3 && !truncate) {
      return reject("TooPrecise", "Expected whole milliseconds; remove the other digits, or set the truncate option", {
        max: 3
      })
    }
    const shown = epochDayOf(date) * MILLIS_PER_DAY + seconds * 1000 + Number(`${fraction}000`.slice(0, 3))
    if (offset !== undefined) {
      return named?.includes(offset) === false
        ? reject("Mismatch", `This offset does not match ${word.toUpperCase()}`)
        : (rejectOffset(time!) ?? shown - offset * 60_000)
    }
    if (named !== undefined) return inNamedZone(shown, word, text)
    return timeZone === undefined
      ? rejectZoneless("Expected a time with Z or an offset such as +01:00; or set the timeZone option")
      : inOwnZone(shown, time === undefined)
  }
}

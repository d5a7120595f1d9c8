/** The cell for a stored date, time or duration: ISO text without a zone. */
import { BadCell, type Cell } from "../Cell.js"
import { DAY, isoDate, isoTime, millisOfSerial } from "../dateSerial.js"
import type { Section, TimeSection } from "./numberFormat.js"

/** LibreOffice counts from 30 December 1899 throughout. Excel agrees from March 1900. */
export type DateSystem = 1899 | 1900 | 1904

/** A time that is filled down a column drifts by a few milliseconds, which its format does not show. */
const withoutDrift = (millis: number, section: Section): number => {
  if ("showsFraction" in section && section.showsFraction) return millis
  const [minute, second] = [Math.round(millis / 60_000) * 60_000, Math.round(millis / 1000) * 1000]
  return Math.abs(millis - minute) <= 100 ? minute : Math.abs(millis - second) < 10 ? second : millis
}

const noDay = (stored: string): BadCell =>
  new BadCell(stored, "OutOfRange", "This cell is formatted as a date or time, but its value is not one")

export const timeCell = (serial: number, section: TimeSection, system: DateSystem): Cell => {
  const { kind } = section
  const millis = withoutDrift(Math.round(serial * DAY), section)
  const isFirstDay = millis >= 0 && millis < DAY && system !== 1904
  // A clock's format may hide the date of a timestamp, but a number as small as this is a sum of hours.
  const isTime =
    kind === "elapsed" || (kind === "clock" && Math.abs(serial) < 366) || (kind === "dateAndClock" && isFirstDay)
  // A date that was never filled in is zero.
  const text = isTime ? isoTime(millis) : isFirstDay ? undefined : isoDate(millisOfSerial(millis, system))
  return text ?? noDay(String(serial))
}

const DURATION = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/
const MOMENT = /^(?:(\d{4}-\d\d-\d\d)[T ]?|T)?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(Z|[+-]\d\d:\d\d)?$/

const millisOf = (...parts: Array<string | undefined>): number =>
  Math.round([DAY, 3_600_000, 60_000, 1000].reduce((sum, unit, at) => sum + unit * Number(parts[at] ?? 0), 0))

/** Strict workbooks and OpenDocument store ISO text, with the noise of the number that it was made from. */
export const isoCell = (stored: string, format: (serial: number) => Section): Cell => {
  const [duration, sign, ...lengths] = DURATION.exec(stored) ?? []
  if (duration !== undefined) {
    const millis = millisOf(...lengths) * (sign === "-" ? -1 : 1)
    return isoTime(withoutDrift(millis, format(millis / DAY))) ?? noDay(stored)
  }
  const [moment, date, hours, minutes, seconds, zone = ""] = MOMENT.exec(stored) ?? []
  const midnight = date === undefined ? 0 : Date.parse(date)
  // The field can say what is wrong with such text.
  if (moment === undefined || (date !== undefined && isoDate(midnight) !== date)) return stored
  const time = millisOf("0", hours, minutes, seconds)
  const section = format(((date === undefined ? 0 : midnight - Date.UTC(1899, 11, 30)) + time) / DAY)
  const millis = withoutDrift(time, section)
  // Some writers put a time of day on the date from which they count.
  if (
    date === undefined ||
    (date.startsWith("1899-12-3") && (section.kind === "clock" || section.kind === "elapsed"))
  ) {
    return isoTime(millis)!
  }
  const text = isoDate(midnight + millis)
  if (text === undefined) return stored
  return text.length > 10 ? text + zone : hours === undefined || zone.length < 2 ? text : `${text}T00:00:00${zone}`
}

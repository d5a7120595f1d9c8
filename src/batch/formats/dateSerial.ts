/** A spreadsheet keeps a date or a time as a count of days. */

export const DAY = 86_400_000

/** Before this day, spreadsheets show the Julian calendar. */
const FIRST_GREGORIAN_DAY = Date.UTC(1582, 9, 15)

/**
 * The time since 1970 for a time since the start of a date system, or `NaN` if it is no day. The 1900 system counts a
 * 29 February 1900 that never was. Excel has no days before its first, and other programs count them back from the 30th.
 */
export const millisOfSerial = (millis: number, system: 1899 | 1900 | 1904): number => {
  const day = Math.floor(millis / DAY)
  if (system === 1900 && (day === 0 || day === 60)) return NaN
  const isEarly = system === 1900 && day > 0 && day < 60
  const time = millis + (system === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, isEarly ? 31 : 30))
  return time < FIRST_GREGORIAN_DAY ? NaN : time
}

/** A time since 1970 as ISO text with no zone, or `undefined` if its year has not four digits. */
export const isoDate = (millis: number): string | undefined => {
  const iso: string | null = new Date(millis).toJSON()
  return iso?.length === 24 ? iso.slice(0, millis % DAY === 0 ? 10 : millis % 1000 === 0 ? 19 : 23) : undefined
}

/** A length of time as hours, minutes and seconds. The hours may pass 24. */
export const isoTime = (millis: number): string | undefined => {
  if (!Number.isSafeInteger(millis)) return undefined
  const hours = String(Math.floor(Math.abs(millis) / 3_600_000)).padStart(2, "0")
  const rest = new Date(Math.abs(millis) % 3_600_000).toISOString().slice(13, millis % 1000 === 0 ? 19 : 23)
  return (millis < 0 ? "-" : "") + hours + rest
}

export const dateOfSerial = (serial: number, system: 1900 | 1904): string | undefined =>
  isoDate(millisOfSerial(Math.round(serial * DAY), system))

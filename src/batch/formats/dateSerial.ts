const DAY = 86_400_000

/**
 * A spreadsheet's count of days as ISO text with no zone, or `undefined` if it is no day. The 1900 system counts a
 * 29 February 1900 that never was.
 */
export const dateOfSerial = (serial: number, system: 1900 | 1904): string | undefined => {
  if (system === 1900 ? serial < 1 || Math.floor(serial) === 60 : serial < 0) return undefined
  const start = system === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30)
  const millis = start + Math.round(serial * DAY)
  if (!(millis < Date.UTC(10_000, 0, 1))) return undefined
  const iso = new Date(millis).toISOString()
  return iso.slice(0, millis % DAY === 0 ? 10 : millis % 1000 === 0 ? 19 : 23)
}

/** A number of days as hours, minutes and seconds. The hours may pass 24. */
export const timeOfSerial = (serial: number): string => {
  const millis = Math.round(Math.abs(serial) * DAY)
  const hours = String(Math.floor(millis / 3_600_000)).padStart(2, "0")
  const rest = new Date(millis % 3_600_000).toISOString().slice(13, millis % 1000 === 0 ? 19 : 23)
  return (serial < 0 ? "-" : "") + hours + rest
}

const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](.+))?$/i
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/i

/** Whether the text is a day of the calendar in the form of ISO 8601, alone or with a time and an offset. */
export const isIsoDate = (text: string): boolean => {
  const match = DATE.exec(text)
  if (match === null) return false
  const [month, day, time] = [Number(match[2]) - 1, Number(match[3]), match[4]]
  // A day that the month lacks rolls over into another month.
  const date = new Date(0)
  date.setUTCFullYear(Number(match[1]), month, day)
  return date.getUTCMonth() === month && (time === undefined || TIME.test(time))
}

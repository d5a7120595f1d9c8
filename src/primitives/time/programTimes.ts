/** The timestamps that programs print, from cleaned text in lower case. */

const CLOCK = String.raw`\d\d?:\d\d:\d\d(?:\.\d+)?(?: [ap]m)?`
const ZONE = String.raw`[a-z]{3,4}|(?:gmt|utc)?[+-]\d\d(?::?\d\d)?`

// `date` and ctime put the year after the time and the zone; git puts the offset last.
const YEAR_AFTER_TIME = /* @__PURE__ */ new RegExp(
  String.raw`^(.*[a-z].*?) (${CLOCK})(?: (${ZONE}))? (\d{4})(?: ([+-]\d{4}))?$`
)
// The Common Log Format of web servers joins the date and the time with a colon.
const COMMON_LOG = /^(\d\d?\/[a-z]{3}\/\d{4}):(?=\d\d:)/
// Go may repeat the offset as the zone's name, and add a reading of its monotonic clock.
const GO_ENDING = /(?<= ([+-]\d\d)(\d\d))(?: \1(?:\2)?)?( [a-z]{3,4})?(?: m=[+-][\d.]+)?$/

/** The text as a date, a time and a zone, in that order. Text in no program's layout stays as it is. */
export const inUsualOrder = (text: string): string => {
  const bare = text.startsWith("[") && text.endsWith("]") ? text.slice(1, -1) : text
  const [, day, time, zone, year, offset] = YEAR_AFTER_TIME.exec(bare) ?? []
  return day === undefined
    ? bare.replace(COMMON_LOG, "$1 ").replace(GO_ENDING, "$3")
    : [day, year, time, offset, zone].filter(Boolean).join(" ")
}

/** Dates and times in the one spelling that a field's `format` fixes: ISO 8601, or a pattern of `strptime`. */
import { MONTH_NAMES } from "../primitives/time/calendar.js"
import { clean } from "../schema/pastedText.js"
import { reject, type Rejection } from "../schema/Rejection.js"
import { specError } from "./SpecError.js"

export type Temporal = "date" | "time" | "datetime"

const TIME = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?`
const ZONE = String.raw`Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d`

const ISO = {
  date: { shape: /^\d{4}-\d\d-\d\d$/, example: "2024-02-29", needs: "Yy" },
  time: { shape: new RegExp(`^${TIME}$`), example: "09:30:00", needs: "HI" },
  datetime: {
    shape: new RegExp(String.raw`^\d{4}-\d\d-\d\d[T ]${TIME}(?:${ZONE})?$`),
    example: "2024-02-29T09:30:00",
    needs: "Yy"
  }
}

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]

/** What C's `strptime` has beyond Python's. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  F: "%Y-%m-%d",
  D: "%m/%d/%y",
  T: "%H:%M:%S",
  R: "%H:%M",
  e: "%d",
  h: "%b"
}

const DIRECTIVES: Readonly<Record<string, string>> = {
  Y: String.raw`\d{4}`,
  y: String.raw`\d\d`,
  m: String.raw`1[0-2]|0?[1-9]`,
  b: MONTH_NAMES.map((name) => name.slice(0, 3)).join("|"),
  B: MONTH_NAMES.join("|"),
  d: String.raw`\d\d?`,
  H: String.raw`\d\d?`,
  I: String.raw`1[0-2]|0?[1-9]`,
  p: "am|pm",
  M: String.raw`\d\d?`,
  S: String.raw`\d\d?`,
  f: String.raw`\d{1,6}`,
  z: ZONE,
  // Other names of zones have several meanings.
  Z: "UTC|GMT|Z",
  j: String.raw`\d{1,3}`,
  a: WEEKDAYS.map((name) => name.slice(0, 3)).join("|"),
  A: WEEKDAYS.join("|")
}

const compile = (kind: Temporal, pattern: string): RegExp => {
  const used = new Set<string>()
  const expanded = pattern.replace(/%-?(.)/g, (_, letter: string) => SHORTHANDS[letter] ?? `%${letter}`)
  const source = expanded.replace(/%(.?)|\s+|[^\w%]/g, (match, letter: string | undefined) => {
    if (/^\s/.test(match)) return String.raw`\s+`
    if (letter === undefined || letter === "%") return `\\${match[0]}`
    if (!Object.hasOwn(DIRECTIVES, letter) || used.has(letter)) {
      const known = Object.keys(DIRECTIVES).join(" %")
      throw specError(`The format has an unknown or repeated ${match}; it can have each of %${known} once`)
    }
    used.add(letter)
    return `(?<${letter}>${DIRECTIVES[letter]})`
  })
  const lacking = [ISO[kind].needs, ...(used.has("I") ? ["p"] : [])].find(
    (letters) => !letters.split("").some((letter) => used.has(letter))
  )
  if (lacking !== undefined) {
    throw specError(`The format of a ${kind} must be "default", "any" or a pattern with %${lacking[0]} in it`)
  }
  return new RegExp(`^${source}$`, "i")
}

const twoDigits = (value: string | number = 0): string => String(value).padStart(2, "0")

const dateOf = ({ B, Y, b = B, d = "1", j, m, y }: Partial<Record<string, string>>): string => {
  // POSIX reads 69 to 99 as years of the twentieth century.
  const year = Y ?? (Number(y) < 69 ? `20${y}` : `19${y}`)
  if (j !== undefined) {
    const date = new Date(Date.parse(`${year}-01-01`) + (Number(j) - 1) * 86_400_000).toISOString().slice(0, 10)
    return date.startsWith(year) ? date : `${year}-12-32`
  }
  // As in Python, a month or a day that the pattern lacks is the first.
  const month = m ?? MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith((b ?? "").toLowerCase())) + 1
  return `${year}-${twoDigits(month)}-${twoDigits(d)}`
}

const toIso = (kind: Temporal, parts: Partial<Record<string, string>>): string => {
  const { H, I = 0, M, S, Z, f, p, z = Z && "Z" } = parts
  const hour = H ?? (Number(I) % 12) + (p?.toLowerCase() === "pm" ? 12 : 0)
  const time = `${twoDigits(hour)}:${twoDigits(M)}:${twoDigits(S)}${f === undefined ? "" : `.${f}`}`
  return kind === "date"
    ? dateOf(parts)
    : `${kind === "time" ? "" : `${dateOf(parts)}T`}${time}${z?.toUpperCase() ?? ""}`
}

/** Respells text as ISO 8601. That spelling itself always reads: workbooks and accepted rows have it. */
export const isoSpeller = (kind: Temporal, format: string): ((text: string) => string | Rejection) => {
  const { example, shape } = ISO[kind]
  const pattern = format === "default" ? undefined : compile(kind, format.replace(/^fmt:/, ""))
  const expected = pattern
    ? `Expected a ${kind} written as ${format}`
    : `Expected a ${kind} such as ${example}; the field's format "any" allows other spellings`
  return (input) => {
    const text = clean(input)
    const parts = pattern?.exec(text)?.groups
    return parts ? toIso(kind, parts) : shape.test(text) ? text : reject("InvalidFormat", expected)
  }
}

/** The types of Table Schema for which the package has no primitive. */
import * as Schema from "effect/Schema"
import { parseJson } from "../batch/formats/json/strictJson.js"
import { isBlank, trim } from "../schema/pastedText.js"
import { textPrimitive, valuePrimitive } from "../schema/primitive.js"
import { reject, Rejection, rejectMissing } from "../schema/Rejection.js"

// The limit on a record's size already bounds free text.
const ANY_LENGTH = Number.POSITIVE_INFINITY

export const textType = (name: string, read: (text: string) => string | Rejection, maxLength?: number): Schema.Top =>
  textPrimitive({ name, description: undefined, examples: [], maxLength, reader: () => read })

export const valueType = (
  name: string,
  read: (input: unknown) => unknown,
  isCanonical: (value: unknown) => boolean = (value) => read(value) === value
): Schema.Top =>
  valuePrimitive({
    name,
    description: undefined,
    examples: [],
    maxLength: ANY_LENGTH,
    encoded: () => Schema.Unknown,
    isCanonical,
    reader: () => read
  })

const formatted = (name: string, expected: string, shape: RegExp): Schema.Top =>
  textType(name, (input) => (shape.test(trim(input)) ? trim(input) : reject("InvalidFormat", `Expected ${expected}`)))

export const string = (): Schema.Top =>
  textType("string", (text) => (isBlank(text) ? rejectMissing() : trim(text)), ANY_LENGTH)

// RFC 3986: a scheme, then nothing that a URI must escape. Letters of any script may stand as they are (RFC 3987).
const URI = /^[a-z][a-z\d+.-]*:(?:[^\s<>"{}|\\^`%]|%[\da-f]{2})+$/i

export const uri = (): Schema.Top => formatted("uri", "a URI such as https://example.com/", URI)

export const yearMonth = (): Schema.Top =>
  formatted("yearmonth", "a year and a month such as 2024-02", /^\d{4}-(?:0[1-9]|1[0-2])$/)

export const year = (): Schema.Top =>
  Schema.Int.check(Schema.isBetween({ minimum: 1000, maximum: 9999 }, { message: "Expected a year of four digits" }))

const MAX_DEPTH = 64

/** Refuses JSON that could not be written out as it came. */
export const rejectUnwritable = (value: unknown, depth = 0): Rejection | undefined => {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return reject("DigitsLost", "A JSON number cannot keep so many digits; store it as text")
  }
  if (typeof value !== "object" || value === null) return undefined
  if (depth === MAX_DEPTH) return reject("Malformed", `This JSON is nested deeper than ${MAX_DEPTH} levels`)
  for (const part of Object.values(value)) {
    const rejection = rejectUnwritable(part, depth + 1)
    if (rejection !== undefined) return rejection
  }
  return undefined
}

/** JSON, which a cell holds as text. */
export const jsonType = (name: string, rejectShape: (value: unknown) => Rejection | undefined): Schema.Top =>
  valueType(name, (input) => {
    const value = typeof input === "string" ? parseJson(input) : input
    if (value instanceof Rejection) return value
    return (typeof value === "object" ? rejectUnwritable(value) : undefined) ?? rejectShape(value) ?? value
  })

export const json = (kind: "object" | "array"): Schema.Top =>
  jsonType(kind, (value) =>
    typeof value === "object" && value !== null && Array.isArray(value) === (kind === "array")
      ? undefined
      : reject("InvalidType", `Expected a JSON ${kind}`)
  )

export const any = (): Schema.Top => valueType("any", (input) => rejectUnwritable(input) ?? input)

export const binary = (): Schema.Top =>
  textType(
    "binary",
    (input) => {
      const text = input.replace(/\s/g, "")
      return text.length % 4 === 0 && /^[a-z\d+/]+={0,2}$/i.test(text)
        ? text
        : reject("InvalidFormat", "Expected base64 text")
    },
    ANY_LENGTH
  )

/** XML Schema part 2, 3.2.6. */
const DURATION = /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/

export const duration = (): Schema.Top => formatted("duration", "a duration such as P1DT2H30M", DURATION)

/** With a year and a month of their mean lengths in the Gregorian calendar. */
export const secondsOf = (text: string): number => {
  const [, sign, ...parts] = DURATION.exec(text)!
  const seconds = [31_556_952, 2_629_746, 86_400, 3600, 60, 1].reduce(
    (sum, unit, at) => sum + unit * Number(parts[at] ?? 0),
    0
  )
  return sign === "-" ? -seconds : seconds
}

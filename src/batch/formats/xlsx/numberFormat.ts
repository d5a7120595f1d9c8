/** What a cell's number format says about its number. Codes and ids are those of ECMA-376, from general knowledge. */
import { BadCell, type Cell, NumberCell } from "../Cell.js"
import { dateOfSerial, timeOfSerial } from "../dateSerial.js"

export type NumberFormat =
  | { readonly kind: "plain" | "percent" | "date" | "time" }
  | { readonly kind: "currency"; readonly sign: string }
  /** The literal text around each digit that is always shown, as in `00000-0000`. */
  | { readonly kind: "padded"; readonly literals: ReadonlyArray<string> }

export const PLAIN: NumberFormat = { kind: "plain" }

const within = (id: number, ...ranges: ReadonlyArray<readonly [number, number]>) =>
  ranges.some(([low, high]) => id >= low && id <= high)

export const builtInFormat = (id: number): NumberFormat => {
  if (within(id, [9, 10], [67, 68])) return { kind: "percent" }
  if (within(id, [18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return { kind: "time" }
  return within(id, [14, 22], [27, 36], [50, 58], [71, 81]) ? { kind: "date" } : PLAIN
}

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|./gis

const CURRENCY = /^\[\$([^\]-]+)|^["\\]? ?([A-Z]{0,2}\p{Sc}|[A-Z]{3}) ?"?$/u

export const customFormat = (code: string): NumberFormat => {
  // Excel allows 255 characters.
  const all: Array<string> = code.slice(0, 255).match(TOKEN) ?? []
  const tokens = all.slice(0, all.includes(";") ? all.indexOf(";") : undefined)
  const signs = tokens.filter((token) => token.length === 1).join("")
  if (tokens.some((token) => /^\[(?:h+|m+|s+)\]$/i.test(token))) return { kind: "time" }
  if (/[dy]/i.test(signs)) return { kind: "date" }
  if (/[hsm]/i.test(signs)) return { kind: /[hs]/i.test(signs) ? "time" : "date" }
  if (signs.includes("%")) return { kind: "percent" }
  if (!/^[0 ()+/-]*$/.test(signs) || !signs.includes("00")) {
    const sign = tokens.map((token) => CURRENCY.exec(token)?.slice(1).join("")).find(Boolean)
    return sign === undefined ? PLAIN : { kind: "currency", sign }
  }
  const literals = [""]
  for (const token of tokens) {
    if (token === "0") literals.push("")
    else if (!/^(?:\[|[_*].)/.test(token)) literals.push(literals.pop()! + token.replace(/^\\|"/g, ""))
  }
  return { kind: "padded", literals }
}

/** A sheet keeps 15 digits; the rest, as in 19.989999999999998, is the noise of binary fractions. */
const rounded = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)))

/** `String` turns to an exponent below a millionth. */
const plainText = (value: number): string => {
  const [, sign, lead, rest, exponent] = /^(-?)(\d)\.?(\d*)e-(\d+)$/.exec(String(value)) ?? []
  return lead === undefined ? String(value) : `${sign}0.${"0".repeat(Number(exponent) - 1)}${lead}${rest}`
}

const padded = (value: number, literals: ReadonlyArray<string>): string => {
  const digits = String(value).padStart(literals.length - 1, "0")
  const surplus = digits.length - (literals.length - 1)
  const shown = literals.slice(1).map((literal, index) => digits[surplus + index] + literal)
  return literals[0] + digits.slice(0, surplus) + shown.join("")
}

export const numberCell = (stored: string, format: NumberFormat, system: 1900 | 1904): Cell => {
  const number = Number(stored)
  if (!Number.isFinite(number))
    return new BadCell(stored, "InvalidFormat", "This cell should hold a number, but does not")
  if (format.kind === "time" && number < 366) return timeOfSerial(number)
  if (format.kind === "date" || format.kind === "time") {
    const message = "This cell is formatted as a date, but its number is no day of the calendar"
    return dateOfSerial(number, system) ?? new BadCell(stored, "OutOfRange", message)
  }
  const value = stored.length > 15 ? rounded(number) : number
  const isExact = Math.abs(value) < 1e15
  if (format.kind === "percent") return new NumberCell(value, `${plainText(rounded(value * 100))}%`, isExact)
  // With an exponent, such a number is still seen to have lost digits once it is in a rejects file.
  if (!isExact) return new NumberCell(value, value.toExponential().toUpperCase(), false)
  const isPadded = format.kind === "padded" && Number.isInteger(value) && value >= 0
  const text = isPadded ? padded(value, format.literals) : Math.abs(value) < 1e-6 ? plainText(value) : String(value)
  return new NumberCell(value, text, true, format.kind === "currency" ? format.sign : undefined)
}

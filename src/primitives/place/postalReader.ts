/** Reads postal codes, by a country's format or by the shape that all of them share. */
import { clean, rejectLostDigits, upperCase } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { DIGIT, GAP, kindAt, kindsIn, SMALL_LETTER } from "../text/characters.js"
import { type CountryCode, countryInSentence } from "./CountryCode.js"
import { POSTAL_FORMATS, POSTAL_LABELS, POSTAL_STARTS } from "./postalFormats.js"
import { hasUsualLook, readUkPostcode } from "./ukPostcode.js"

const GAPS = /[ -]/g
// Only Bermuda has codes without a digit.
const GENERAL_SHAPE = /^(?=.*\d)[A-Z\d]+(?:[ -][A-Z\d]+)*$|^[A-Z]{2} [A-Z]{2}$/
const [MIN_SIZE, MAX_SIZE] = [2, 10]

/** In upper case, and with one space or hyphen for each gap. */
const spell = (input: string): string => {
  let kinds = 0
  let previous = GAP
  let isTidy = true
  for (let i = 0; i < input.length; i++) {
    const kind = kindAt(input, i)
    if (kind > GAP || (kind & previous) === GAP) isTidy = false
    kinds |= previous = kind
  }
  if (isTidy && previous !== GAP) return kinds & SMALL_LETTER ? input.toUpperCase() : input
  // Japanese keyboards give the long vowel mark for a hyphen.
  return upperCase(clean(input)).replace(/ ?[-\u30FC\uFF70] ?/g, "-")
}

const sizeOf = (text: string): number => text.replace(GAPS, "").length

const isDigits = (text: string): boolean => kindsIn(text, 0, text.length) === DIGIT

export const readAnyPostalCode = (input: string): string | Rejection => {
  if (input.length >= MIN_SIZE && input.length <= MAX_SIZE && GENERAL_SHAPE.test(input)) return input
  const text = spell(input)
  if (!GENERAL_SHAPE.test(text)) {
    return (
      rejectLostDigits(text) ??
      reject("InvalidFormat", "A postal code has digits, and may have letters, spaces and hyphens")
    )
  }
  const size = sizeOf(text)
  return size >= MIN_SIZE && size <= MAX_SIZE
    ? text
    : reject("InvalidLength", `A postal code has ${MIN_SIZE} to ${MAX_SIZE} letters and digits; this one has ${size}`, {
        min: MIN_SIZE,
        max: MAX_SIZE,
        length: size
      })
}

/** The pattern of a format's canonical codes. */
export const canonicalPattern = (pattern: string): RegExp =>
  new RegExp(`^(?:${pattern.replaceAll("_", "").replaceAll("~", "-")})$`)

/** The pattern of every spelling. Each printed gap captures what follows it, and a code has at most one. */
const loosePattern = (pattern: string): RegExp =>
  new RegExp(`^(?:${pattern.replace(/[ ~_]/g, (mark) => (mark === "_" ? "[ -]?" : "[ -]?(?=(.+))"))})$`)

/** Gives any spelling of a code its national spacing. A gap in another place is more likely a mistake than a style. */
const respacer =
  (loose: RegExp, gap: string) =>
  (text: string): string | undefined => {
    const match = loose.exec(text)
    if (match === null) return undefined
    let tail = ""
    for (let group = 1; group < match.length; group++) tail += match[group] ?? ""
    const written = text.slice(0, text.length - tail.length)
    const head = kindsIn(written, 0, written.length) & GAP ? written.replace(GAPS, "") : written
    return tail === "" ? head : head + gap + tail
  }

export const postalReader = (country: CountryCode): ((input: string) => string | Rejection) => {
  const format = POSTAL_FORMATS[country]
  if (format === undefined) return readAnyPostalCode
  const [pattern, example] = format
  const canonical = canonicalPattern(pattern)
  // Most countries take any run of so many digits, which a loop finds sooner than a pattern does.
  const freeDigits = Number(/^\\d\{(\d)\}(?:\(\?:[^()]+\)\?)?$/.exec(pattern)?.[1] ?? -1)
  const loose = loosePattern(pattern)
  const respace = respacer(loose, pattern.includes("~") ? "-" : " ")
  const label = new RegExp(`^(?:${country}[ -]?|${POSTAL_LABELS[country] ?? "$"})`)
  const start = POSTAL_STARTS[country] ?? ""
  const expected = `Expected a postal code of ${countryInSentence(country)}, such as ${example}`

  const tooShort = `${expected}; this one is too short, and a spreadsheet may have dropped a leading zero`
  // Tried on text with two zeros put before it, of which one may be too many.
  const withLostZeros = example.startsWith("0") ? new RegExp(`^0?${loose.source.slice(1)}`) : undefined
  const usualLength = /[A-Z]/.test(example) ? undefined : sizeOf(example)

  const refuse = (text: string): Rejection => {
    if (withLostZeros?.test(`00${text}`)) return reject("InvalidLength", tooShort, { example })
    const isOtherLength = usualLength !== undefined && text.length !== usualLength && isDigits(text)
    return rejectLostDigits(text) ?? reject(isOtherLength ? "InvalidLength" : "InvalidFormat", expected, { example })
  }

  const readSpelling = (input: string): string | Rejection => {
    // Brazilians print a dot after the second digit: 01.310-200.
    const text = country === "BR" ? spell(input).replace(/(?<=^\D*\d\d)\.(?=\d{3})/, "") : spell(input)
    if (text !== input && canonical.test(text)) return text
    const code = respace(text)
    if (code !== undefined) return code
    if (start === "" && !label.test(text)) return refuse(text)
    const bare = text.replace(label, "")
    return respace(start + bare) ?? refuse(bare)
  }

  const read = (input: string): string | Rejection =>
    (input.length === freeDigits && isDigits(input)) || canonical.test(input) ? input : readSpelling(input)

  return country === "GB"
    ? (input) => readUkPostcode(input) ?? (hasUsualLook(input) ? reject("InvalidFormat", expected) : read(input))
    : read
}

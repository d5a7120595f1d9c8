/** The rules of ISO 13616: a country's length and layout, and the check digits. */
import { clean, compact, rejectLostDigits } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { IBAN_LAYOUTS } from "./ibanLayouts.js"

// Each is also how many digits such a character stands for in the check: a letter counts as 10 to 35.
const DIGIT = 1
const LETTER = 2
const KINDS = { n: DIGIT, a: LETTER, c: DIGIT | LETTER }

interface Layout {
  /** What may stand at each position of the whole IBAN. */
  readonly kinds: ReadonlyArray<number>
  readonly adjective: string
}

// Tables, because layouts differ from row to row and a branch on the kind is often mispredicted.
const KIND_OF_CODE = new Uint8Array(91).fill(DIGIT, 48, 58).fill(LETTER, 65)
const VALUE_OF_CODE = KIND_OF_CODE.map((kind, code) => code - (kind === DIGIT ? 48 : 55))

/** The powers of ten modulo 97, for each place of the longest IBAN. */
const WEIGHTS = Uint8Array.from({ length: 68 }, (_, place) => Number(10n ** BigInt(place) % 97n))

const kindOf = (code: number): number => (code < 91 ? KIND_OF_CODE[code]! : 0)

const indexOf = (text: string): number => (text.charCodeAt(0) - 65) * 26 + text.charCodeAt(1) - 65

const layouts: Array<Layout | undefined> = Array.from({ length: 26 * 26 })
for (const [country, [bban, adjective]] of Object.entries(IBAN_LAYOUTS)) {
  const kinds = `2a 2n ${bban}`
    .split(" ")
    .flatMap((run) => Array.from({ length: parseInt(run) }, () => KINDS[run.at(-1) as keyof typeof KINDS]))
  layouts[indexOf(country)] = { kinds, adjective }
}

const layoutOf = (text: string): Layout | undefined =>
  kindOf(text.charCodeAt(0)) === LETTER && kindOf(text.charCodeAt(1)) === LETTER ? layouts[indexOf(text)] : undefined

const rejectStart = (text: string): Rejection =>
  /^[A-Z]{2}\d{2}/.test(text)
    ? reject("Unknown", `${text.slice(0, 2)} is not the code of a country that uses IBANs`)
    : reject("InvalidFormat", "An IBAN starts with a country's two letters and two check digits")

const rejectCharacter = ({ adjective, kinds }: Layout, text: string): Rejection => {
  const index = kinds.findIndex((kind, i) => (kind & kindOf(text.charCodeAt(i))) === 0)
  const expected = kinds[index] === DIGIT ? "a digit" : kinds[index] === LETTER ? "a letter" : "a letter or a digit"
  return reject("InvalidFormat", `${adjective} IBAN has ${expected} as character ${index + 1}`)
}

/** One pass checks the layout and takes the remainder of ISO 7064, for which the first four characters count last. */
const checkCanonical = (text: string): Rejection | undefined => {
  const layout = layoutOf(text)
  if (layout === undefined) return rejectStart(text)
  const { adjective, kinds } = layout
  if (text.length !== kinds.length) {
    return reject("InvalidLength", `${adjective} IBAN has ${kinds.length} characters; this one has ${text.length}`, {
      min: kinds.length,
      max: kinds.length,
      length: text.length
    })
  }
  const tens = text.charCodeAt(2)
  const ones = text.charCodeAt(3)
  if (kindOf(tens) !== DIGIT || kindOf(ones) !== DIGIT) return rejectCharacter(layout, text)
  const checkDigits = (tens - 48) * 10 + ones - 48
  let sum = (text.charCodeAt(0) - 55) * 10_000 + (text.charCodeAt(1) - 55) * 100 + checkDigits
  for (let i = text.length - 1, place = 6; i >= 4; i--) {
    const code = text.charCodeAt(i)
    const kind = kindOf(code)
    if ((kinds[i]! & kind) === 0) return rejectCharacter(layout, text)
    sum += VALUE_OF_CODE[code]! * WEIGHTS[place]!
    place += kind
  }
  // 00, 01 and 99 leave the same remainder as 97, 98 and 02, but are never issued.
  return checkDigits >= 2 && checkDigits <= 98 && sum % 97 === 1
    ? undefined
    : reject("InvalidChecksum", "The check digits of this IBAN do not match; look for a typing mistake")
}

/** An IBAN from any spelling of it. */
export const readIban = (text: string): string | Rejection => {
  const fault = checkCanonical(text)
  if (fault === undefined) return text
  if (fault.issues[0].code === "InvalidChecksum") return fault
  // The print form of ISO 13616 may start with the word IBAN. Norway and Belgium also put dots between groups.
  const compacted = compact(text)
    .replace(/(?<=[A-Z\d])\.(?=[A-Z\d]{2})/g, "")
    .replace(/^IBAN:?(?=[A-Z]{2}\d)/, "")
  const remaining = compacted === text ? fault : checkCanonical(compacted)
  if (remaining === undefined) return compacted
  // A count that takes in commas or line breaks would send the reader looking for extra digits.
  return remaining.issues[0].code === "InvalidLength" && /[^A-Z\d]/.test(compacted)
    ? reject("InvalidFormat", "An IBAN has only letters and digits, with spaces, hyphens or dots between its groups")
    : (rejectLostDigits(clean(text)) ?? remaining)
}

/** Whether upper-case text has the layout of what follows the check digits in the IBANs of a country. */
export const fitsBban = (country: string, text: string): boolean => {
  const kinds = layoutOf(country)?.kinds.slice(4)
  return kinds?.length === text.length && kinds.every((kind, i) => (kind & kindOf(text.charCodeAt(i))) !== 0)
}

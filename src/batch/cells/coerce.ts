/** Turns a cell into the kind of input that its field takes. */
import { type DecimalMark, readDecimal, readNumber } from "../../schema/numberText.js"
import { clean, rejectLostDigits, trim } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { NumberCell } from "../formats/Cell.js"
import type { Spelling } from "../api/Options.js"
import { parseJson } from "../formats/json/strictJson.js"
import type { InputKinds } from "../fields/InputKinds.js"

const TRUE_VALUES = ["true", "yes", "y", "t", "1"]
const FALSE_VALUES = ["false", "no", "n", "f", "0"]

export const rejectLongNumber = (): Rejection =>
  reject("DigitsLost", "This was stored as a number, which cannot keep so many digits; store it as text")

export const booleanReader = ({
  falseValues = FALSE_VALUES,
  trueValues = TRUE_VALUES
}: Spelling): ((text: string) => boolean | Rejection) => {
  const listed = [
    ...falseValues.map((text) => [trim(text), false] as const),
    ...trueValues.map((text) => [trim(text), true] as const)
  ]
  const exact = new Map(listed)
  // Letter case matters only where it tells a true word from a false one.
  const anyCase = new Map<string, boolean | undefined>()
  for (const [text, meaning] of exact) {
    const key = text.toLowerCase()
    anyCase.set(key, anyCase.has(key) && anyCase.get(key) !== meaning ? undefined : meaning)
  }
  const message = `Expected ${[trueValues[0], falseValues[0]].filter(Boolean).join(" or ")}`
  return (text) => exact.get(trim(text)) ?? anyCase.get(trim(text).toLowerCase()) ?? reject("InvalidFormat", message)
}

/** `1E+3` is a thousand, but a spreadsheet only writes an exponent once it has rounded 12 digits or more. */
export const rejectRoundedInteger = (text: string): Rejection | undefined => {
  const match = /^-?\d(?:[.,](\d+))?E\+?(\d+)$/i.exec(text)
  if (match === null) return undefined
  const [, fraction = "", exponent] = match
  return Number(exponent) > Math.max(10, fraction.length) ? (rejectLostDigits(text) ?? rejectLongNumber()) : undefined
}

const readBigInt = (text: string, mark: DecimalMark | undefined): bigint | Rejection => {
  const decimal = rejectLostDigits(clean(text)) ?? readDecimal(text, mark, true)
  if (decimal instanceof Rejection) return decimal
  if (decimal.exponent !== undefined || /[1-9]/.test(decimal.fraction))
    return reject("InvalidFormat", "Expected a whole number")
  return BigInt((decimal.negative ? "-" : "") + decimal.whole)
}

/** Text that is no good as anything that the field takes is left for the field to refuse, where that says more. */
export const fromText = (
  text: string,
  takes: InputKinds,
  mark: DecimalMark | undefined,
  readBoolean: (text: string) => unknown
): unknown => {
  if (takes.text) return text
  if (takes.literals.size > 0 && (takes.literals.has(text) || takes.literals.has(trim(text))))
    return takes.literals.has(text) ? text : trim(text)
  if ((takes.json || takes.anything) && /^\s*[[{]/.test(text)) return parseJson(text)
  if (takes.anything || text.length > 4096) return text
  let outcome: unknown = text
  if (takes.number) outcome = (takes.integer ? rejectRoundedInteger(text) : undefined) ?? readNumber(text, mark)
  else if (takes.bigint) outcome = readBigInt(text, mark)
  return takes.boolean && (outcome === text || outcome instanceof Rejection) ? readBoolean(text) : outcome
}

/** `text` is for a field that takes no number. */
export const fromNumber = (
  cell: NumberCell,
  text: string,
  takes: InputKinds,
  readBoolean: (text: string) => unknown
): unknown => {
  if (takes.number || takes.anything)
    return takes.integer && !cell.exact && Number.isInteger(cell.value) ? rejectLongNumber() : cell.value
  if (!cell.exact) return rejectLongNumber()
  return fromText(text, takes, ".", readBoolean)
}

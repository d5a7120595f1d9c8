/** The Table Schema type of a column that no primitive fits. In doubt it is text, which changes nothing. */
import { markEvidence, orderEvidence } from "../../batch/cells/spelling.js"
import { readDateAndTime } from "../../primitives/time/dateAndTime.js"
import { readWrittenTime, rejectOffset } from "../../primitives/time/timeText.js"
import { readNumber } from "../../schema/numberText.js"
import { Rejection } from "../../schema/Rejection.js"
import type { FieldDescriptor } from "../descriptor.js"
import { CODE_DIGITS } from "../numberTypes.js"
import { BIRTH_HEADER, CODE_HEADER, VERSION_HEADER } from "./clues.js"
import { failures, MOST, NEARLY_ALL, type Sample } from "./Sample.js"

export type PlainField = Omit<FieldDescriptor, "name">

/** The one convention that the values prove, if they do. */
export const provenBy = <A>(
  values: ReadonlyArray<string>,
  evidenceOf: (value: string) => A | "either" | undefined
): A | undefined => {
  const proofs = new Set(values.map(evidenceOf).filter((proof) => proof !== undefined && proof !== "either"))
  return proofs.size === 1 ? ([...proofs][0] as A) : undefined
}

/** A letter among digits is a slip, and `#REF!` a broken formula. `<5`, `10+`, `3k` and `1-2` are notations. */
const isMistypedNumber = (value: string): boolean =>
  /^[\d.,-]*\d(?:[OoIl]|[a-z]\d)[\d.,]*$|^[OoIl][\d.,]+$|^#[A-Z/0]+[!?]$/.test(value)

/** As numbers, versions 1.1 and 1.10 would be the same. */
const hasVersions = (values: ReadonlyArray<string>): boolean => {
  const all = new Set(values)
  return values.some((value) => /^\d+\.\d*[1-9]0$/.test(value) && all.has(value.slice(0, -1)))
}

const numberField = ({ decimal, trustsDot, values, words }: Sample): PlainField | undefined => {
  const isWhole = values.every((value) => !/\d[.,]\d|\de[+-]?\d/i.test(value))
  const hasExponents = values.some((value) => /\.\d+e|\de[+-]\d/i.test(value))
  // Past 64 bits, digits are surely a code.
  const isCode = (value: string) =>
    (CODE_DIGITS.test(value) && !(hasExponents && /e/i.test(value))) || /^-?\d{21}/.test(value)
  if ((CODE_HEADER.test(words) && (isWhole || !/account|card/.test(words))) || values.some(isCode)) return undefined
  if (!isWhole && (VERSION_HEADER.test(words) || hasVersions(values))) return undefined
  const mark = decimal ?? provenBy(values, markEvidence)
  const isNumber = (value: string) =>
    (isWhole && /^-?\d+$/.test(value)) ||
    ((mark !== undefined || trustsDot || markEvidence(value) !== "either") &&
      !(readNumber(value, mark) instanceof Rejection))
  if (!failures(values, NEARLY_ALL, isNumber)?.every(isMistypedNumber)) return undefined
  const isInteger = values.every((value) => /^[+-]?\d+$/.test(value) || !isNumber(value))
  return {
    type: isInteger ? "integer" : "number",
    ...(!values.some((value) => CODE_DIGITS.test(value)) && { lossless: true })
  }
}

/** Two-digit years are taken to lie in the past, or, but for births, at most ten years ahead. */
const pivotFor = ({ pivotYear, thisYear, words }: Sample): number =>
  pivotYear ?? thisYear - 99 + (BIRTH_HEADER.test(words) ? 0 : 10)

const dateField = (sample: Sample): PlainField | undefined => {
  const { values } = sample
  const dateOrder = sample.dateOrder ?? provenBy(values, orderEvidence)
  const isDate = (value: string, pivotYear?: number) => {
    if (/^[\d.,]*$/.test(value) && !/\.\d+\.\d{4}$/.test(value)) return false
    const written = readDateAndTime(value, { dateOrder, pivotYear })
    return !(written instanceof Rejection) && !(written.time && rejectOffset(written.time))
  }
  const pivotYear = pivotFor(sample)
  const failed = failures(values, MOST, (value) => isDate(value, pivotYear))
  // A mistake is written like a date, but names no day. One that could name two is no mistake.
  const isMistake = (value: string) => /^\d+([-/.])\d+\1\d+\b/.test(value) && orderEvidence(value) !== "either"
  if (!failed?.every(isMistake) || failed.length > Math.max(1, values.length * (1 - NEARLY_ALL))) return undefined
  const hasTimes = values.some((value) => /\d:\d\d|\d ?[ap]m\b/i.test(value) && !/[T ]00:00(?::00)?$/.test(value))
  const needsPivot = values.some((value) => !isDate(value) && isDate(value, pivotYear))
  return { type: hasTimes ? "datetime" : "date", format: "any", ...(needsPivot && { options: { pivotYear } }) }
}

/** A fraction of a second, or more than 23 hours, shows lengths of time. */
const isTime = (value: string): boolean =>
  /^\d\d?:\d\d(?::\d\d)?(?: ?[ap]\.?m\.?)?$/i.test(value) &&
  !value.startsWith("24") &&
  !(readWrittenTime(value.toLowerCase()) instanceof Rejection)

export const plainField = (sample: Sample): PlainField => {
  const { isJson, values, words } = sample
  if (values.length === 0) return { type: isJson ? "any" : "string" }
  if (isJson && values.some((value) => /^[[{]/.test(value))) return { type: "any" }
  if (values.every((value) => /^(?:true|false|yes|no)$/i.test(value)) && !values.every((value) => value === "NO"))
    return { type: "boolean" }
  const isClock = values.every(isTime) && !/\b(?:duration|length|pace|elapsed|runtime|minutes|mp)\b/.test(words)
  return numberField(sample) ?? dateField(sample) ?? (isClock ? { type: "time", format: "any" } : { type: "string" })
}

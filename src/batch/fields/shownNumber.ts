/** What a workbook's number is to a field, given the words that its format shows. */
import { withClearPoint } from "../../schema/numberText.js"
import { Rejection } from "../../schema/Rejection.js"
import type { TypeInfo } from "../../schema/TypeInfo.js"
import type { Label, NumberCell } from "../formats/Cell.js"
import { quieted } from "../formats/storedNumber.js"
import type { ImportField } from "./ImportField.js"

export const isRefused = (outcome: unknown, code: string): boolean =>
  outcome instanceof Rejection && outcome.issues[0].code === code

const wordFor = ({ optionSpecs, read }: TypeInfo, { isCurrency, signs, unit }: Label): string | undefined => {
  const means = (word: string) => {
    const outcome = read(`1 ${word}`)
    return !isRefused(outcome, "InvalidFormat") && !isRefused(outcome, "Unknown")
  }
  // An amount in a currency that is not known is still no amount in the expected one.
  if ("currency" in optionSpecs) return signs.find(means) ?? (isCurrency ? signs[0] : undefined)
  return "unit" in optionSpecs && unit !== undefined && means(unit) ? unit : undefined
}

/** Gives a number with the currency or unit of its format, if the field's type reads that. */
export const labelling = ({ annotations, primitives }: ImportField): ((cell: NumberCell) => string | undefined) => {
  const words = new WeakMap<Label, string | undefined>()
  return ({ digits, label }) => {
    if (label === undefined || annotations.reads !== "decimal") return undefined
    if (!words.has(label)) words.set(label, primitives.map((type) => wordFor(type, label)).find(Boolean))
    const word = words.get(label)
    return word && `${digits} ${word}`
  }
}

/** The cell's text for the field. One that wants a number, even as text, gets no zeros and literals of a format. */
export const textFor = ({ annotations, takes }: ImportField, { digits, text }: NumberCell): string =>
  (annotations.reads === "decimal" || (!takes.text && (takes.number || takes.bigint))) && !text.endsWith("%")
    ? digits
    : text

export const wantsWhole = ({ takes }: ImportField): boolean => takes.integer || takes.bigint

/** Gives the text that shows in an issue and a rejects file, and that the field reads as it reads the cell. */
export const showing = (field: ImportField): ((cell: NumberCell) => string) => {
  const labelled = labelling(field)
  const textOf = (cell: NumberCell) => labelled(cell) ?? textFor(field, cell)
  const isTooPrecise = (text: string) => field.primitives.some(({ read }) => isRefused(read(text), "TooPrecise"))
  return (cell) => {
    const quiet = quieted(cell)
    const text = textOf(quiet !== undefined && (wantsWhole(field) || isTooPrecise(textOf(cell))) ? quiet : cell)
    return field.annotations.reads === "decimal" ? text.replace(/^-?\d+\.\d+/, withClearPoint) : text
  }
}

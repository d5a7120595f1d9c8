/** Reads the numbers that a workbook or JSON has stored as numbers. */
import { Rejection } from "../../schema/Rejection.js"
import type { NumberCell } from "../formats/Cell.js"
import { quieted } from "../formats/storedNumber.js"
import type { FieldOutcome } from "../fields/FieldOutcome.js"
import type { ImportField } from "../fields/ImportField.js"
import { isRefused, labelling, textFor, wantsWhole } from "../fields/shownNumber.js"
import { fromNumber } from "./coerce.js"

type NumberReader = (cell: NumberCell) => FieldOutcome

const exactReader = (field: ImportField, readBoolean: (text: string) => unknown): NumberReader => {
  const { annotations, read, takes } = field
  const readPlain = annotations.reads === "decimal" ? (field.readWith("decimal", ".") ?? read) : read
  if (field.primitives.length === 0 || !takes.anything) {
    return (cell) => {
      const input = fromNumber(cell, textFor(field, cell), takes, readBoolean)
      return input instanceof Rejection ? input : readPlain(input)
    }
  }
  // Our own types read a percent sign, a currency or a unit, and know what an exponent costs them.
  const labelled = labelling(field)
  return (cell) => {
    const { exact, text, value } = cell
    const amount = labelled(cell)
    if (amount !== undefined) return readPlain(amount)
    const prefersText = text.endsWith("%") || (!exact && text.includes("E"))
    const outcome = readPlain(prefersText ? text : value)
    return isRefused(outcome, prefersText ? "InvalidFormat" : "InvalidType")
      ? readPlain(prefersText ? value : text)
      : outcome
  }
}

/** The numbers of a sheet may be results of its formulas, whose noise is no precision. */
export const numberReader = (
  field: ImportField,
  readBoolean: (text: string) => unknown,
  isComputed: boolean
): NumberReader => {
  const read = exactReader(field, readBoolean)
  if (!isComputed) return read
  const isWhole = wantsWhole(field)
  return (cell) => {
    const outcome = read(cell)
    const mayBeNoise = isWhole ? outcome instanceof Rejection : isRefused(outcome, "TooPrecise")
    const quiet = mayBeNoise ? quieted(cell) : undefined
    return quiet === undefined ? outcome : read(quiet)
  }
}

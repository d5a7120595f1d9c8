/** Reads a field from a row's cells: from its own column, or from the columns of its parts. */
import { rejectAmbiguousMark } from "../../schema/numberText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { type Cell, isBlankCell } from "../formats/Cell.js"
import { type CellContext, cellReader, AmbiguousNumber, missingTest } from "./cellReader.js"
import { assemble, encodedValue, everyField, type ImportField } from "../fields/ImportField.js"
import type { Binding } from "../columns/Headers.js"
import { GIVEN_IN_PARTS } from "../columns/objectColumns.js"
import { afterAll, andThen } from "../fields/Pending.js"

export type CellsReader = (cells: ReadonlyArray<Cell>) => unknown

/** The parts come in the plain spelling, whatever the type's own option says about text. */
const primitiveFinisher = (field: ImportField, context: CellContext): ((inputs: Array<unknown>) => unknown) => {
  const read = field.readWith("decimal", ".") ?? field.read
  const readParts = (inputs: ReadonlyArray<unknown>) => andThen(assemble(field.parts, inputs), read)
  return (inputs) => {
    if (!inputs.some((input) => input instanceof AmbiguousNumber)) return readParts(inputs)
    const byDot = inputs.map((input) => (input instanceof AmbiguousNumber ? input.byDot : input))
    const value = readParts(byDot)
    const encoded = value instanceof Rejection ? {} : (Object(encodedValue(field, value)) as Record<string, unknown>)
    return readParts(
      inputs.map((input, index) => {
        if (!(input instanceof AmbiguousNumber)) return input
        // Three decimals are the usual form of an amount in dinars.
        const isUsual = context.conventions.trustsDot && encoded[field.parts[index]!.key] === input.byDot
        return isUsual || readParts(byDot.with(index, input.byComma)) instanceof Rejection
          ? input.byDot
          : rejectAmbiguousMark(".")
      })
    )
  }
}

export const cellsReader = (
  field: ImportField,
  binding: Binding,
  context: CellContext,
  isPart = false
): CellsReader => {
  const column = binding.get(field)
  const readCell = column === undefined ? field.readBlank : cellReader(field, context, isPart)
  const blankTests = everyField(field.parts).flatMap((part) => {
    const [at, isMissing] = [binding.get(part), missingTest(part, context.options)]
    if (at === undefined) return []
    return (cells: ReadonlyArray<Cell>) =>
      typeof cells[at] === "string" ? isMissing(cells[at]) : isBlankCell(cells[at])
  })
  if (blankTests.length === 0)
    return column === undefined ? () => readCell(undefined) : (cells) => readCell(cells[column])

  const readers = field.parts.map((part) => cellsReader(part, binding, context, field.finish === undefined))
  const finish = field.finish ?? primitiveFinisher(field, context)
  // Only objects can have a column for the whole as well as for the parts.
  return (cells) => {
    const whole = column === undefined ? undefined : cells[column]
    if (whole !== GIVEN_IN_PARTS && blankTests.every((isBlank) => isBlank(cells))) {
      if (column !== undefined || !field.required) return readCell(whole)
    } else if (whole !== GIVEN_IN_PARTS && !isBlankCell(whole)) {
      return reject("Ambiguous", "This field is given both as a whole and in parts; remove one")
    }
    return afterAll(
      readers.map((read) => read(cells)),
      finish
    )
  }
}

/** Reads a field from a row's cells: from its own column, or from the columns of its parts. */
import type { Outcome } from "../../schema/model/Outcome.js"
import { rejectAmbiguousMark } from "../../schema/numberText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { type Cell, isBlankCell } from "../formats/Cell.js"
import { type CellContext, cellReader, missingTest } from "./cellReader.js"
import { assemble, encodedValue, everyField, type ImportField } from "../fields/ImportField.js"
import type { Binding } from "../columns/Headers.js"
import { GIVEN_IN_PARTS } from "../columns/objectColumns.js"
import { afterAll, andThen, type FieldOutcome } from "../fields/FieldOutcome.js"

export type CellsReader<A = FieldOutcome> = (cells: ReadonlyArray<Cell>) => A

/** The two readings of a part that is written as `1.500`. */
class AmbiguousNumber {
  readonly byDot: Outcome
  readonly byComma: Outcome

  constructor(byDot: Outcome, byComma: Outcome) {
    this.byDot = byDot
    this.byComma = byComma
  }
}

/** A primitive's part only passes its input on, so it never waits. */
const partReader = (
  part: ImportField,
  binding: Binding,
  context: CellContext
): CellsReader<Outcome | AmbiguousNumber> => {
  const column = binding.get(part)
  if (column === undefined) return () => part.readBlank(undefined) as Outcome
  const read = cellReader(part, context, (byDot, byComma) => new AmbiguousNumber(byDot as Outcome, byComma as Outcome))
  return (cells) => read(cells[column]) as Outcome | AmbiguousNumber
}

/** The parts come in the plain spelling, whatever the type's own option says about text. */
const primitiveReader = (field: ImportField, binding: Binding, context: CellContext): CellsReader => {
  const readers = field.parts.map((part) => partReader(part, binding, context))
  const read = field.readWith("decimal", ".") ?? field.read
  const readParts = (inputs: ReadonlyArray<Outcome>) => andThen(assemble(field.parts, inputs), read)
  return (cells) => {
    const inputs = readers.map((readPart) => readPart(cells))
    const byDot = inputs.map((input) => (input instanceof AmbiguousNumber ? input.byDot : input))
    const value = readParts(byDot)
    if (!inputs.some((input) => input instanceof AmbiguousNumber)) return value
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

const partsReader = (field: ImportField, binding: Binding, context: CellContext): CellsReader => {
  const { finish, parts } = field
  if (finish === undefined) return primitiveReader(field, binding, context)
  const readers = parts.map((part) => cellsReader(part, binding, context))
  return (cells) =>
    afterAll(
      readers.map((read) => read(cells)),
      finish
    )
}

export const cellsReader = (field: ImportField, binding: Binding, context: CellContext): CellsReader => {
  const column = binding.get(field)
  const readCell = column === undefined ? field.readBlank : cellReader(field, context)
  const blankTests = everyField(field.parts).flatMap((part) => {
    const [at, isMissing] = [binding.get(part), missingTest(part, context.options)]
    if (at === undefined) return []
    return (cells: ReadonlyArray<Cell>) =>
      typeof cells[at] === "string" ? isMissing(cells[at]) : isBlankCell(cells[at])
  })
  if (blankTests.length === 0)
    return column === undefined ? () => readCell(undefined) : (cells) => readCell(cells[column])

  const readParts = partsReader(field, binding, context)
  // Only objects can have a column for the whole as well as for the parts.
  return (cells) => {
    const whole = column === undefined ? undefined : cells[column]
    if (whole !== GIVEN_IN_PARTS && blankTests.every((isBlank) => isBlank(cells))) {
      if (column !== undefined || !field.required) return readCell(whole)
    } else if (whole !== GIVEN_IN_PARTS && !isBlankCell(whole)) {
      return reject("Ambiguous", "This field is given both as a whole and in parts; remove one")
    }
    return readParts(cells)
  }
}

/** Decodes a row's cells. It knows nothing of other rows, so it can run anywhere. */
import { reject } from "../../schema/Rejection.js"
import type { Conventions } from "../cells/Conventions.js"
import { cellsReader } from "../cells/rowReader.js"
import type { Cell } from "../formats/Cell.js"
import type { Columns } from "../columns/Columns.js"
import type { ImportField } from "../fields/ImportField.js"
import { afterAll } from "../fields/Pending.js"
import type { ImportPlan } from "../columns/planOf.js"

export interface RowDecoder {
  /** Gives a value, a `Rejection` or a `Pending`. */
  readonly decode: (cells: ReadonlyArray<Cell>) => unknown
  /** Of the fields of the row in hand, if there is a unique key. Rows are decoded in turn, so all share the list. */
  readonly outcomes: ReadonlyArray<unknown>
}

export const rowDecoder = (
  { isSynchronous, row, settings }: ImportPlan,
  columns: Columns,
  conventions: Conventions,
  onPadded: (field: ImportField) => void
): RowDecoder => {
  const context = { options: settings, conventions, isObjects: columns.bind !== undefined, onPadded }
  const readers = row.parts.map((field) => cellsReader(field, columns.binding, context))
  const outcomes: Array<unknown> = []
  const readInTurn = (cells: ReadonlyArray<Cell>) => {
    for (let index = 0; index < readers.length; index++) outcomes[index] = readers[index]!(cells)
    return isSynchronous ? row.finish(outcomes) : afterAll(outcomes, row.finish)
  }
  const compiled = isSynchronous ? row.compile : undefined
  const read = compiled?.({ readers, outcomes: settings.unique?.length ? outcomes : undefined }) ?? readInTurn
  return {
    outcomes,
    decode: (cells) => {
      try {
        return read(cells)
      } catch {
        outcomes.length = 0
        // What was thrown may quote a secret, so it is left out.
        return reject("Malformed", "This row could not be checked, because reading it threw an exception")
      }
    }
  }
}

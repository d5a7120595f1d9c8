/** Reads one row's cells as a record. */
import type { Outcome } from "../../schema/model/Outcome.js"
import { reject } from "../../schema/Rejection.js"
import type { CellContext } from "../cells/cellReader.js"
import { cellsReader } from "../cells/rowReader.js"
import type { Columns } from "../columns/Columns.js"
import type { ImportPlan } from "../columns/planOf.js"
import { afterAll, type FieldOutcome } from "../fields/FieldOutcome.js"
import { everyField, type ImportField } from "../fields/ImportField.js"
import type { Cell } from "../formats/Cell.js"
import { THREW } from "../formats/RawRow.js"

export interface RowReader {
  /** Gives the list for a row's fields. Rows that never wait are done one by one, so they share a list. */
  readonly newFields: () => Array<Outcome>
  /** Gives the record, or perhaps something else if none is needed. `fields` has each field's outcome once the row has its own. */
  readonly read: (cells: ReadonlyArray<Cell>, fields: Array<Outcome>) => FieldOutcome
}

export interface RowNeeds {
  readonly record: boolean
  readonly fields: boolean
}

export const rowReader = (
  { isSynchronous, row, settings }: ImportPlan,
  columns: Columns,
  context: Omit<CellContext, "unread">,
  needs: RowNeeds
): RowReader => {
  const skipsRecord = !needs.record && row.onlyGathers === true
  const keyNames = settings.unique?.flat() ?? []
  const isInKey = (field: ImportField) => everyField([field]).some(({ name }) => keyNames.includes(name))
  const unread = new Set(skipsRecord ? row.parts.filter((field) => !isInKey(field)) : [])
  const readers = row.parts.map((field) => cellsReader(field, columns.binding, { ...context, unread }))
  const { finish } = row
  const readInTurn = (cells: ReadonlyArray<Cell>, fields: Array<FieldOutcome>) => {
    for (let index = 0; index < readers.length; index++) fields[index] = readers[index]!(cells)
    return isSynchronous ? finish(fields as Array<Outcome>) : afterAll(fields, finish)
  }
  const shared: Array<Outcome> = []
  const compile = isSynchronous ? row.compile : undefined
  const read = compile?.({ readers, outcomes: needs.fields ? shared : undefined, skipsRecord }) ?? readInTurn
  return {
    newFields: () => (isSynchronous ? shared : []),
    read: (cells, fields) => {
      try {
        return read(cells, fields)
      } catch {
        fields.length = 0
        return reject("Malformed", THREW)
      }
    }
  }
}

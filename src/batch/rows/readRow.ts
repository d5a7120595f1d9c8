/** Reads one row's cells as a record. */
import type { Outcome } from "../../schema/model/Outcome.js"
import { ABSENT, reject } from "../../schema/Rejection.js"
import type { CellContext } from "../cells/cellReader.js"
import { cellsReader } from "../cells/rowReader.js"
import type { Columns } from "../columns/Columns.js"
import type { ImportPlan } from "../columns/planOf.js"
import { afterAll, type FieldOutcome, type Finish } from "../fields/FieldOutcome.js"
import type { Cell } from "../formats/Cell.js"
import { THREW } from "../formats/RawRow.js"

export interface RowReader {
  /** Gives the list for a row's fields. Rows that never wait are done one by one, so they share a list. */
  readonly newFields: () => Array<Outcome>
  /** Gives the record, or `ABSENT` if none is needed. `fields` has each field's outcome once the row has its own. */
  readonly read: (cells: ReadonlyArray<Cell>, fields: Array<Outcome>) => FieldOutcome
}

export interface RowNeeds {
  readonly record: boolean
  readonly fields: boolean
}

export const rowReader = (
  { isSynchronous, row }: ImportPlan,
  columns: Columns,
  context: CellContext,
  needs: RowNeeds
): RowReader => {
  const readers = row.parts.map((field) => cellsReader(field, columns.binding, context))
  const refuse = needs.record ? undefined : row.refuse
  const finish: Finish = refuse === undefined ? row.finish : (outcomes) => refuse(outcomes) ?? ABSENT
  const readInTurn = (cells: ReadonlyArray<Cell>, fields: Array<FieldOutcome>) => {
    for (let index = 0; index < readers.length; index++) fields[index] = readers[index]!(cells)
    return isSynchronous ? finish(fields as Array<Outcome>) : afterAll(fields, finish)
  }
  const shared: Array<Outcome> = []
  const compile = isSynchronous && refuse === undefined ? row.compile : undefined
  const read = compile?.({ readers, outcomes: needs.fields ? shared : undefined }) ?? readInTurn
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

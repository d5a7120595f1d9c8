// Turns what the person has confirmed into the options of an import, and checks that the import keeps to it.
import type * as Batch from "effect-primitives/batch"
import { options } from "../model.js"
import { ambiguousMessage, type Answers } from "../questions.js"
import type { Table } from "./inspect.js"

/** A heading helps the import to find the header again. Only a position can name a blank or repeated one. */
const nameOrPosition = ({ columns, headerLine }: Table, index: number): string | number => {
  const name = columns[index]!.name.trim()
  const isClear = name !== "" && columns.filter((column) => column.name.trim() === name).length === 1
  return headerLine !== undefined && isClear ? name : index + 1
}

export const importOptions = (table: Table, answers: Answers): Batch.Options => ({
  ...options,
  ...answers,
  locale: { Ambiguous: ambiguousMessage, ...options.locale },
  sheet: table.sheet,
  header: table.headerLine !== undefined,
  columns: Object.fromEntries(
    table.matches.flatMap(({ column, field }) => (column === undefined ? [] : [[field, nameOrPosition(table, column)]]))
  ),
  absentFields: table.matches.flatMap(({ column, field }) => (column === undefined ? field : []))
})

/** Other matches can lead an import to another header, and then cells would reach the wrong fields. */
export const isAsConfirmed = ({ columns, headerLine }: Batch.Layout, table: Table): boolean =>
  headerLine === table.headerLine &&
  table.matches.every(
    ({ column, field }) =>
      column === undefined ||
      (columns[column]?.field === field &&
        (headerLine === undefined || columns[column].name === table.columns[column]!.name))
  )

import type { DecimalMark } from "../../schema/numberText.js"
import type { DateOrder, Spelling } from "../api/Options.js"
import type { ImportField } from "../fields/ImportField.js"

export type Convention = DecimalMark | DateOrder

/** What the cells have shown about how they are written. It is plain data, like a table's shape. */
export interface Conventions {
  /** The name of each field whose column has proven its date order or decimal mark, and which it is. */
  readonly proven: ReadonlyArray<readonly [field: string, convention: Convention]>
  /** Whether `1.500` may be one and a half in a column that proves nothing. */
  readonly trustsDot: boolean
}

export const givenFor = ({ annotations }: ImportField, options: Spelling): Convention | undefined =>
  annotations.reads === "date" ? (annotations.dateOrder ?? options.dateOrder) : (annotations.decimal ?? options.decimal)

export const conventionOf = (field: ImportField, { proven }: Conventions, options: Spelling): Convention | undefined =>
  givenFor(field, options) ?? proven.find(([name]) => name === field.name)?.[1]

/** The third stage: from a Schema to what each field needs, and from a table's shape to the column of each. */
import type * as Schema from "effect/Schema"
import { isSynchronous } from "../../schema/timing.js"
import type { TableShape } from "../layout/Table.js"
import type { Notices } from "../rows/Notices.js"
import type { ImportSettings } from "../api/settings.js"
import type { Columns } from "./Columns.js"
import { Headers } from "./Headers.js"
import type { Composite } from "../fields/ImportField.js"
import { objectColumns } from "./objectColumns.js"
import { rowOf } from "../fields/rowOf.js"
import { tableColumns } from "./tableColumns.js"

export interface ImportPlan {
  readonly row: Composite
  readonly headers: Headers
  readonly isSynchronous: boolean
  readonly settings: ImportSettings
}

export const planOf = (schema: Schema.Constraint, settings: ImportSettings): ImportPlan => {
  const row = rowOf(schema as Schema.Top, settings)
  return { row, headers: new Headers(row.parts, settings), isSynchronous: isSynchronous(schema.ast), settings }
}

/** Without `headers`, no field reads any column. */
export const columnsOf = (
  shape: TableShape,
  headers: Headers | undefined,
  settings: ImportSettings,
  notices: Notices
): Columns =>
  shape.header === undefined
    ? objectColumns(shape.keys, shape.encoding, headers, settings, notices)
    : tableColumns(shape.header, shape.encoding, headers, notices)

/** What another thread or machine must know about a file to decode some of its rows. */
import type * as Schema from "effect/Schema"
import type { Options } from "../api/Options.js"
import type { Conventions } from "../cells/Conventions.js"
import type { Columns } from "../columns/Columns.js"
import { columnsOf, type ImportPlan } from "../columns/planOf.js"
import type { TableShape } from "../layout/Table.js"
import { rowsDecoder, type RowsDecoder } from "../rows/decodeRows.js"
import { Notices } from "../rows/Notices.js"
import { planFor } from "../rows/OpenImport.js"
import type { Output } from "../rows/Output.js"

/** It travels as JSON. */
export interface Setting {
  readonly shape: TableShape
  readonly conventions: Conventions
}

export interface Prepared<Out> extends Setting {
  readonly plan: ImportPlan
  readonly columns: Columns
  readonly decoder: RowsDecoder<Out>
}

/** Gets ready for a setting. A file has one or a few, so the last one is kept. It throws on a wrong option. */
export const preparer = <Out>(
  schema: Schema.Constraint,
  options: Options,
  output: Output<Out>
): ((setting: string) => Prepared<Out>) => {
  let last: readonly [string, Prepared<Out>] | undefined
  return (setting) => {
    if (last?.[0] === setting) return last[1]
    const { conventions, shape } = JSON.parse(setting) as Setting
    const plan = planFor(schema, options)
    // The side that reads the file gives the notices.
    const columns = columnsOf(shape, plan.headers, plan.settings, new Notices())
    last = [setting, { shape, conventions, plan, columns, decoder: rowsDecoder(plan, columns, output) }]
    return last[1]
  }
}

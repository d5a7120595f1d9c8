import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import { Rejection } from "../../schema/Rejection.js"
import { startRun } from "../decode.js"
import type { Rejected } from "../api/Event.js"
import { attempt } from "../formats/source.js"
import type { ImportError } from "../api/ImportError.js"
import { Notices } from "../rows/Notices.js"
import type { Options } from "../api/Options.js"
import type { BoundRow } from "../columns/Columns.js"
import { inTurn, Pending } from "../fields/Pending.js"
import { columnsOf } from "../columns/planOf.js"
import { Rejections } from "../rows/Rejections.js"
import { rowDecoder } from "../rows/RowDecoder.js"
import { type Setting, Unpacker } from "./packing.js"
import type { DecodedPart, Part } from "./Part.js"

/** What the parts of one file share. Only one part at a time can use it. */
const prepare = (schema: Schema.Constraint, options: Options, setting: string) => {
  const run = startRun(schema, options, undefined)
  const { conventions, shape } = JSON.parse(setting) as Setting
  // The side that has cut the file gives the notices.
  const columns = columnsOf(shape, run.headers, run.settings, new Notices())
  const padded = new Map<string, number>()
  const decoder = rowDecoder(run, columns, conventions, ({ name }) => padded.set(name, (padded.get(name) ?? 0) + 1))
  return {
    setting,
    run,
    columns,
    decoder,
    padded,
    rejections: new Rejections(run.row.parts, columns, run.settings.locale)
  }
}

type Prepared = ReturnType<typeof prepare>

const decodePart = ({ columns, decoder, padded, rejections, run }: Prepared, part: Part) => {
  const rows = new Unpacker(part, columns)
  const records: Array<number> = []
  const values: Array<unknown> = []
  const failures: Array<Rejected["issues"]> = []
  const keys: Array<string | null> = []
  const conclude = (row: BoundRow, record: number, value: unknown): void => {
    if (run.uniqueness !== undefined) keys.push(...run.uniqueness.keysOf(decoder.outcomes))
    if (value instanceof Rejection) failures.push(rejections.issuesOf(row, record, value.issues))
    else {
      records.push(record)
      values.push(value)
    }
  }
  padded.clear()
  const decoding = inTurn(part.records, (record) => {
    const row = rows.next()
    const outcome = decoder.decode(row.cells)
    if (!(outcome instanceof Pending)) return conclude(row, record, outcome)
    return new Pending(Effect.map(outcome.effect, (value) => conclude(row, record, value)))
  })
  return Effect.map(decoding, (): DecodedPart<unknown> => ({ records, values, failures, keys, padded: [...padded] }))
}

/**
 * Makes the function that decodes the parts of `decodeInParts`, on any thread or machine. It needs the same schema, options
 * and version of this library as the import. It can decode parts in any order, and more than once.
 */
export const partDecoder = <S extends Schema.Constraint>(
  schema: S,
  options: Options = {}
): ((part: Part) => Effect.Effect<DecodedPart<S["Type"]>, ImportError, S["DecodingServices"]>) => {
  let idle: Prepared | undefined
  return (part) =>
    Effect.flatMap(
      attempt(() => {
        const { setting } = part.packed
        const prepared = idle?.setting === setting ? idle : prepare(schema, options, setting)
        idle = undefined
        return prepared
      }),
      (prepared) => Effect.tap(decodePart(prepared, part), () => Effect.sync(() => (idle = prepared)))
    )
}

/** Works out the schema and the options with which a file is checked. */
import * as Schema from "effect/Schema"
import type { Options } from "../../batch/api/Options.js"
import type { Sampling } from "../../batch/api/optionTable.js"
import type { KeyStore } from "../../batch/rows/KeyStore.js"
import { shortened } from "../../report/text.js"
import { optionsOf, withForeignKeys } from "../../tableSchema/decode.js"
import { type ForeignKey, readSpec, type Spec } from "../../tableSchema/Spec.js"
import { within } from "../../tableSchema/SpecError.js"
import type { Input } from "../input/input.js"
import { withPositions } from "../input/positions.js"
import { runImport } from "../input/runImport.js"
import { isOwnCsv } from "../output/Outputs.js"
import { widerSchema, widerSpec } from "../spec/keepColumns.js"
import { loadSpec } from "../spec/loadSpec.js"
import type { Job, Request } from "./Job.js"

/** `origin` is the notice that the message comes from. */
export type Notify = (message: string, origin?: object) => void

/** The spec, and the options that say where inference has found the table. */
const inferred = async (
  given: Options,
  sampling: Sampling,
  input: Input,
  notify: Notify
): Promise<readonly [Spec, Options]> => {
  const { inferFrom } = await import("./infer.js")
  const { columns, noHeader, notices, start, table } = await inferFrom(input, { ...given, ...sampling })
  const types = table.fields.map(({ name, primitive, type }) => `${name} (${primitive ?? type})`).join(", ")
  notify(
    `No --schema was given, so the spec was inferred: ${shortened(types, 600)}. The command "infer" prints it for you to edit`
  )
  const spec = await within(input.name, () => readSpec(table))
  // The check has the spec's names to go by, so it would not report these guesses itself, or might guess otherwise.
  const { recordsAt } = start.layout
  const guesses = start.notices.filter(
    ({ code }) => code === "Header" || (code === "Records" && recordsAt !== undefined)
  )
  for (const guess of noHeader ? [noHeader] : guesses.slice(0, 1)) notify(guess.message, guess)
  for (const message of notices) notify(message)
  return [
    spec,
    noHeader
      ? { header: false, skipLines: noHeader.line! - 1 }
      : { recordsAt, ...(Object.keys(columns).length > 0 && { columns }) }
  ]
}

/** All that the import needs. A module gives only a Schema, and no spec. */
export interface FullSpec {
  readonly schema: Schema.Top
  /** The order of the fields in `--out`. */
  readonly fields: ReadonlyArray<string>
  readonly options: Options
  readonly spec: Spec | undefined
  readonly keys: ReadonlyMap<ForeignKey, KeyStore> | undefined
}

export const specFor = async (
  job: Job,
  { options: flags, sampling, settings }: Request,
  input: Input,
  notify: Notify
): Promise<FullSpec> => {
  const given = await withPositions({ ...job.options, ...flags }, input, notify)
  const named = job.spec ?? (settings.schema === undefined ? undefined : await loadSpec(settings.schema))
  const [found, place] = named === undefined ? await inferred(given, sampling, input, notify) : [named, {}]
  const options = { ...place, ...given }
  const guarded = async (schema: Schema.Top, fields: ReadonlyArray<string>): Promise<Options> =>
    (await isOwnCsv(schema, fields, input.peek())) ? { unguard: true, quote: '"', escape: false, ...options } : options
  if (Schema.isSchema(found)) {
    const [schema, fields] = settings.keepColumns ? await widerSchema(found, options, input) : [found, []]
    return {
      schema,
      fields,
      options: optionsOf({ options: {}, fields: [] }, await guarded(schema, fields)),
      spec: undefined,
      keys: undefined
    }
  }
  const wide = settings.keepColumns ? await widerSpec(found, options, input) : found
  const own = await guarded(wide.schema, wide.fields)
  const [spec, keys] = await runImport(input, withForeignKeys({ spec: wide, options: own, open: input.again }, job))
  for (const message of spec.notices) notify(message)
  return { schema: spec.schema, fields: spec.fields, options: optionsOf(spec, own), spec, keys }
}

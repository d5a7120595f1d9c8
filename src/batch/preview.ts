import * as Effect from "effect/Effect"
import type { Preview } from "./Event.js"
import type { ImportError } from "./ImportError.js"
import { Notices } from "./Notices.js"
import { open } from "./openImport.js"
import type { PreviewOptions, Source } from "./Options.js"
import { attempt, openSource } from "./formats/source.js"
import { settingsOf } from "./settings.js"

const readStart = async (chunks: AsyncIterator<Uint8Array>, options: PreviewOptions): Promise<Preview> => {
  const settings = settingsOf(options)
  const { records: wanted = 100 } = settings
  const notices = new Notices()
  const { batches, columns, layout } = await open(chunks, undefined, { settings, notices })
  const records: Array<ReadonlyArray<string>> = []
  for await (const batch of batches) {
    for (const raw of batch) {
      const row = records.length < wanted ? columns.arrange(raw) : undefined
      if (row !== undefined && row.fault === undefined)
        records.push(columns.original(row).cells.slice(0, columns.list.length))
    }
    if (records.length >= wanted) break
  }
  return { layout: layout(), records, notices: notices.takeUpTo(Infinity) }
}

/**
 * Reads a file's header and first records without a schema, to propose one or to let a user map the columns.
 *
 * ```ts
 * import { Effect } from "effect"
 * import * as Batch from "effect-primitives/batch"
 *
 * const { layout, records } = await Effect.runPromise(Batch.preview(new Blob(["Kunde;PLZ\nZoë;04109\n"])))
 * layout.columns.map(({ name }) => name) // => ["Kunde", "PLZ"]
 * records // => [["Zoë", "04109"]]
 * ```
 */
export const preview = <E = never, R = never>(
  source: Source<E, R>,
  options: PreviewOptions = {}
): Effect.Effect<Preview, ImportError | E, R> =>
  Effect.scoped(Effect.flatMap(openSource(source), (chunks) => attempt<Preview, E>(() => readStart(chunks, options))))

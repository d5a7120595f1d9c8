import * as Effect from "effect/Effect"
import type { Preview } from "./api/Event.js"
import { openContent } from "./formats/openContent.js"
import { attempt, openSource } from "./formats/source.js"
import type { ImportError } from "./api/ImportError.js"
import { findTable } from "./layout/findTable.js"
import { layoutOf } from "./rows/layoutOf.js"
import { Notices } from "./rows/Notices.js"
import type { PreviewOptions, Source } from "./api/Options.js"
import { columnsOf } from "./columns/planOf.js"
import { SkipTally } from "./rows/SkipTally.js"
import { settingsOf } from "./api/settings.js"

const MAX_LEFT_OUT = 1000

const readStart = async (chunks: AsyncIterator<Uint8Array>, options: PreviewOptions): Promise<Preview> => {
  const settings = settingsOf(options)
  const { records: wanted = 100 } = settings
  const notices = new Notices()
  const content = await openContent(chunks, settings, notices, undefined)
  const { batches, shape } = await findTable(content, { settings, notices, guide: undefined })
  const columns = columnsOf(shape(), undefined, settings, notices)
  const records: Array<ReadonlyArray<string>> = []
  const leftOut: Array<Preview["leftOut"][number]> = []
  const skipped = new SkipTally()
  for await (const batch of batches) {
    for (const row of batch) {
      const { fault, line, skip } = row
      if (records.length >= wanted && skip !== "AboveHeader") break
      const reason = skip ?? (fault === undefined ? undefined : "Malformed")
      if (reason === undefined) {
        records.push(columns.original(columns.bind?.(row) ?? row).cells.slice(0, columns.list.length))
        continue
      }
      skipped.add(reason, line, fault)
      if (leftOut.length < MAX_LEFT_OUT) leftOut.push({ line, reason })
    }
    if (records.length >= wanted) break
  }
  skipped.report(notices)
  const start = { layout: layoutOf(shape(), columns.list), records, leftOut, notices: notices.takeUpTo(Infinity) }
  if (content._tag === "Text") return start
  const sheets = content.workbook.sheets.map(({ isHidden, name, tables }) => ({
    name,
    hidden: isHidden,
    tables: tables.map((table) => table.name)
  }))
  return { ...start, sheets }
}

/**
 * Reads a file's header and its first 100 records as text, without a schema. Use it to propose a schema, or to let a user
 * map the columns. It masks no secrets.
 *
 * It detects the layout as an import does, but it has no field names to help it. If the first row looks like data, that
 * row is the first record, and its cells are also shown as the names of the columns.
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

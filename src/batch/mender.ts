/** An import that keeps its rows, so that they can be corrected and judged again without reading the file anew. */
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Schema from "effect/Schema"
import * as Semaphore from "effect/Semaphore"
import * as Stream from "effect/Stream"
import type { Accepted, Event, Original, Rejected } from "./api/Event.js"
import { type ImportError, importError } from "./api/ImportError.js"
import type { Options, Source } from "./api/Options.js"
import { usedWidth } from "./formats/Cell.js"
import { type RawRow, rawRow } from "./formats/RawRow.js"
import { HeldRecords } from "./rows/HeldRecords.js"
import { openFile, type OpenImport, planFor } from "./rows/OpenImport.js"
import { eventsOf, streamOf } from "./rows/streams.js"

/** A correction of one record. It replaces any earlier correction of that record. */
export interface Edit {
  /** The `record` of the row's event. */
  readonly record: number
  /**
   * The new text of each cell in the row. An entry that is `undefined` keeps the file's own cell, such as a workbook's
   * number. If you leave out `cells`, the whole row is kept as the file has it.
   */
  readonly cells?: ReadonlyArray<string | undefined> | undefined
  /** Set it once the cells of a malformed record are in the right columns. Until then, the record stays `Malformed`. */
  readonly aligned?: boolean | undefined
}

/** An import whose records can be corrected, once its `events` have ended. */
export interface Mender<A, E = never, R = never> {
  /** The events of {@link decode}. Running them again reads the file again, and forgets all corrections. */
  readonly events: Stream.Stream<Event<A>, ImportError | E, R>
  /** Returns a record as the file has it, with its secrets. It returns `undefined` if no such record has been read. */
  readonly original: (record: number) => Redacted.Redacted<Original> | undefined
  /** Checks corrections. It returns new events for these records, and for any others whose `Duplicate` issues change. */
  readonly mend: (edits: ReadonlyArray<Edit>) => Effect.Effect<Array<Accepted<A> | Rejected>, ImportError, R>
}

const edited = (row: RawRow, { aligned, cells }: Edit, width: number): RawRow => {
  const own = Array.from(cells ?? row.cells.map(() => undefined), (text, index) => text ?? row.cells[index] ?? "")
  // A cell past the last column would be lost, unless it was one that the import had ignored already.
  const isTooLong = usedWidth(own) > Math.max(width, row.fault === undefined ? usedWidth(row.cells) : 0)
  const fault = aligned ? undefined : row.fault
  if (fault !== undefined) return rawRow(row.line, own, fault, row.text)
  return rawRow(row.line, own, isTooLong ? `Expected ${width} cells; this row has ${usedWidth(own)}` : undefined)
}

const mendAll = <E>(held: HeldRecords<E>, edits: ReadonlyArray<Edit>) => {
  const unknown = edits.find(({ record }) => held.inFile[record - 1] === undefined)
  if (unknown !== undefined) return Effect.fail(importError("InvalidOption", `There is no record ${unknown.record}`))
  const width = held.open.columns.list.length
  return held.replace(new Map(edits.map((edit) => [edit.record, edited(held.inFile[edit.record - 1]!, edit, width)])))
}

/**
 * Imports delimited text or a workbook as {@link decode} does, and keeps all its records in memory. A corrected record is
 * read with the date order and the decimal mark that were detected in the file. A correction never changes those.
 *
 * ```ts
 * import { Effect, Schema, Stream } from "effect"
 * import * as Batch from "effect-primitives/batch"
 *
 * const mender = Batch.mender(Schema.Struct({ id: Schema.Int }), new Blob(["id\nx\n2\n"]), { unique: [["id"]] })
 * await Effect.runPromise(Stream.runDrain(mender.events))
 *
 * const changed = await Effect.runPromise(mender.mend([{ record: 1, cells: ["2"] }]))
 * changed.map(({ _tag, line }) => [line, _tag]) // => [[2, "Accepted"], [3, "Rejected"]]
 * ```
 */
export const mender = <S extends Schema.Constraint, E = never, R = never>(
  schema: S,
  source: Source<E, R>,
  options: Options = {}
): Mender<S["Type"], E, R | S["DecodingServices"]> => {
  let held: HeldRecords<E> | undefined
  let hasEnded = false
  // Each correction is judged against all those before it.
  const turn = Semaphore.makeUnsafe(1)
  const hold = (open: OpenImport<E>) => {
    if (open.columns.bind !== undefined) {
      return Stream.fail(importError("UnsupportedFormat", "This file is JSON; only CSV and workbooks can be mended"))
    }
    const records = (held = new HeldRecords(open))
    hasEnded = false
    const committed = Stream.mapEffect(streamOf(open, open.rows()), (rows) => records.take(rows))
    return Stream.onEnd(
      committed,
      Effect.sync(() => (hasEnded = true))
    )
  }
  return {
    events: eventsOf(
      openFile(() => planFor(schema, options), source),
      hold
    ),
    original: (record) => {
      const row = held?.inFile[record - 1]
      return row && Redacted.make(held!.open.columns.original(row))
    },
    mend: (edits) =>
      Semaphore.withPermit(
        turn,
        Effect.suspend(() =>
          hasEnded
            ? mendAll(held!, edits)
            : Effect.fail(importError("InvalidOption", "Records can be mended only after the End event"))
        )
      )
  }
}

/** An import that keeps its rows, so that they can be corrected and judged again without reading the file anew. */
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Schema from "effect/Schema"
import * as Semaphore from "effect/Semaphore"
import * as Stream from "effect/Stream"
import type { Issue as ValueIssue } from "../schema/Issue.js"
import { reject, Rejection } from "../schema/Rejection.js"
import type { SettledRows } from "./cells/ConventionSurvey.js"
import { importFile, inOnePass, type OpenImport, startRun } from "./decode.js"
import type { Accepted, Event, Original, Rejected } from "./api/Event.js"
import { usedWidth } from "./formats/Cell.js"
import { rawRow } from "./formats/RawRow.js"
import { type ImportError, importError } from "./api/ImportError.js"
import { textOf } from "./api/Message.js"
import type { Options, Source } from "./api/Options.js"
import type { BoundRow } from "./columns/Columns.js"
import { inTurn, Pending } from "./fields/Pending.js"
import type { Events } from "./rows/Importer.js"
import { Rejections } from "./rows/Rejections.js"
import { type RowDecoder, rowDecoder } from "./rows/RowDecoder.js"
import { type RowKeys, type Uniqueness, uniquenessOf } from "./rows/Uniqueness.js"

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

/** A row, and what it has decoded to before it is compared with other rows. */
interface Decoded {
  readonly row: BoundRow
  readonly value: unknown
  readonly keys: RowKeys | undefined
}

type Duplicates = ReadonlyArray<ValueIssue> | undefined

const issuesOf = ({ value }: Decoded, duplicates: Duplicates): Array<ValueIssue> => [
  ...(value instanceof Rejection ? value.issues : []),
  ...(duplicates ?? [])
]

const judge = (uniqueness: Uniqueness | undefined, { keys, row, value }: Decoded): Duplicates =>
  keys && uniqueness?.findDuplicates(keys, 0, row.line, !(value instanceof Rejection))

const claimOf = ({ keys, value }: Decoded): string => JSON.stringify([keys, value instanceof Rejection])

const messagesOf = (duplicates: Duplicates) => duplicates?.map(({ message }) => message).join()

/** Each list has one entry a record. */
class HeldRecords<E> {
  readonly inFile: Array<BoundRow> = []
  private readonly decoded: Array<Decoded> = []
  private readonly duplicates: Array<Duplicates> = []
  private conventions: SettledRows["conventions"] | undefined
  /** Corrections use the last one, which has the date orders and decimal marks that the file has settled. */
  private decoder: RowDecoder | undefined
  hasEnded = false
  readonly open: OpenImport<E>

  constructor(open: OpenImport<E>) {
    this.open = open
  }

  push({ conventions, rows }: SettledRows): Effect.Effect<Events, ImportError> {
    const { columns, importer, run } = this.open
    if (conventions !== this.conventions) {
      this.conventions = conventions
      this.decoder = rowDecoder(run, columns, conventions, (field) => importer.countPadded(field, 1))
    }
    const events: Events = []
    const take = (row: BoundRow) => {
      importer.reach(row.line, events)
      if (row.skip !== undefined) return importer.passOver(row, events)
      return this.decode(row, (decoded) => {
        const duplicates = judge(run.uniqueness, decoded)
        const issues = issuesOf(decoded, duplicates)
        this.inFile.push(row)
        this.decoded.push(decoded)
        this.duplicates.push(duplicates)
        if (issues.length === 0) importer.accept(row.line, decoded.value, events)
        else importer.reject(row, [], issues, events)
      })
    }
    return Effect.as(inTurn(rows, take), events)
  }

  mend(edits: ReadonlyArray<Edit>): Effect.Effect<Array<Accepted<unknown> | Rejected>, ImportError> {
    const unknown = edits.find(({ record }) => this.inFile[record - 1] === undefined)
    if (unknown !== undefined) return Effect.fail(importError("InvalidOption", `There is no record ${unknown.record}`))
    const mended = new Map<number, Decoded>()
    const decoding = inTurn(edits, (edit) =>
      this.decode(this.edited(edit), (decoded) => void mended.set(edit.record - 1, decoded))
    )
    return Effect.flatMap(decoding, () => this.replace(mended))
  }

  private edited({ aligned, cells, record }: Edit): BoundRow {
    const row = this.inFile[record - 1]!
    const own = Array.from(cells ?? row.cells.map(() => undefined), (text, index) => text ?? row.cells[index] ?? "")
    const width = this.open.columns.list.length
    // A cell past the last column would be lost, unless it was one that the import had ignored already.
    const isTooLong = usedWidth(own) > Math.max(width, row.fault === undefined ? usedWidth(row.cells) : 0)
    const fault = aligned ? undefined : row.fault
    if (fault !== undefined) return rawRow(row.line, own, fault, row.text)
    return rawRow(row.line, own, isTooLong ? `Expected ${width} cells; this row has ${usedWidth(own)}` : undefined)
  }

  private decode(row: BoundRow, use: (decoded: Decoded) => void): Pending | void {
    if (row.fault !== undefined) return use({ row, value: reject("Malformed", textOf(row.fault)), keys: undefined })
    const { decode, outcomes } = this.decoder!
    const conclude = (value: unknown) => use({ row, value, keys: this.open.run.uniqueness?.keysOf(outcomes) })
    const outcome = decode(row.cells)
    return outcome instanceof Pending ? new Pending(Effect.map(outcome.effect, conclude)) : conclude(outcome)
  }

  private replace(mended: Map<number, Decoded>): Effect.Effect<Array<Accepted<unknown> | Rejected>, ImportError> {
    const { columns, run } = this.open
    const isClaimNew = [...mended].some(([index, decoded]) => claimOf(decoded) !== claimOf(this.decoded[index]!))
    for (const [index, decoded] of mended) this.decoded[index] = decoded
    // The first accepted row keeps a value, so one correction can make or end duplicates anywhere below it.
    const uniqueness = isClaimNew ? uniquenessOf(run) : undefined
    const changed = new Set(mended.keys())
    const compare = (index: number) => {
      const duplicates = judge(uniqueness, this.decoded[index]!)
      if (messagesOf(duplicates) !== messagesOf(this.duplicates[index])) changed.add(index)
      this.duplicates[index] = duplicates
    }
    const rejections = new Rejections(run.row.parts, columns, run.settings.locale)
    const eventOf = (index: number): Accepted<unknown> | Rejected => {
      const { row, value } = this.decoded[index]!
      const [record, issues] = [index + 1, issuesOf(this.decoded[index]!, this.duplicates[index])]
      if (issues.length === 0) return { _tag: "Accepted", line: row.line, record, value }
      return rejections.eventOf(row, record, rejections.issuesOf(row, record, issues))
    }
    const comparing = inTurn(uniqueness === undefined ? [] : [...this.decoded.keys()], compare)
    return Effect.map(comparing, () => [...changed].sort((a, b) => a - b).map(eventOf))
  }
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
  // All rows share one decoder, which may wait for a check.
  const turn = Semaphore.makeUnsafe(1)
  const hold = (open: OpenImport<E>) => {
    if (open.columns.bind !== undefined) {
      return Stream.fail(importError("UnsupportedFormat", "This file is JSON; only CSV and workbooks can be mended"))
    }
    const records = (held = new HeldRecords(open))
    const end = Effect.tap(open.end, () => Effect.sync(() => (records.hasEnded = true)))
    return inOnePass({ ...open, end }, records)
  }
  return {
    events: importFile(() => startRun(schema, options, undefined), source, hold),
    original: (record) => {
      const row = held?.inFile[record - 1]
      return row && Redacted.make(held!.open.columns.original(row))
    },
    mend: (edits) =>
      Semaphore.withPermit(
        turn,
        Effect.suspend(() =>
          held?.hasEnded
            ? held.mend(edits)
            : Effect.fail(importError("InvalidOption", "Records can be mended only after the End event"))
        )
      )
  }
}

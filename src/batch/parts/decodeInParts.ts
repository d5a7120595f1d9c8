/**
 * The file is split into records in one place, by the same code as in one pass, since a quote, an encoding or a second
 * header bears on all that follows it. Only the decoding, which is most of the work, is shared out.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { Conventions } from "../cells/Conventions.js"
import type { SettledRows } from "../cells/ConventionSurvey.js"
import { importFile, type OpenImport, startRun } from "../decode.js"
import type { Event } from "../api/Event.js"
import { attempt } from "../formats/source.js"
import { type ImportError, importError } from "../api/ImportError.js"
import type { Options, Source } from "../api/Options.js"
import type { BoundRow } from "../columns/Columns.js"
import type { Events } from "../rows/Importer.js"
import { Packer, Unpacker } from "./packing.js"
import type { DecodedPart, Part } from "./Part.js"

/** How {@link decodeInParts} shares out the work. */
export interface Sharing<A, E = never, R = never> {
  /** Decodes one part. It usually sends the part to a `partDecoder` on another thread or machine. */
  readonly decode: (part: Part) => Effect.Effect<DecodedPart<A>, E, R>
  /** The most rows in a part. The default is 10,000. A part waits until it is full, so use fewer for a slow source. */
  readonly partSize?: number | undefined
  /** The most parts that are being decoded at one time. The default is 8. */
  readonly concurrency?: number | undefined
}

/** A stretch of the file. Rows with nothing to decode stay here, and each `undefined` stands for a row of the part. */
interface Cut {
  readonly rows: ReadonlyArray<BoundRow | undefined>
  readonly part: Part
}

const cutter = ({ shape }: OpenImport<unknown>, partSize: number) => {
  let rows: Array<BoundRow | undefined> = []
  let packer = new Packer()
  let conventions: Conventions | undefined
  let record = 0
  const flush = (): Array<Cut> => {
    if (rows.length === 0) return []
    const cut = { rows, part: packer.toPart({ shape: shape(), conventions: conventions! }) }
    rows = []
    packer = new Packer()
    return [cut]
  }
  const push = (batch: SettledRows): Array<Cut> => {
    const cuts = batch.conventions === conventions ? [] : flush()
    conventions = batch.conventions
    for (const row of batch.rows) {
      if (row.skip === undefined) record++
      const isToDecode = row.skip === undefined && row.fault === undefined
      if (isToDecode) packer.add(row, record)
      if (rows.push(isToDecode ? undefined : row) >= partSize) cuts.push(...flush())
    }
    return cuts
  }
  return { push, flush }
}

const NOTHING: DecodedPart<never> = { records: [], values: [], failures: [], keys: [], padded: [] }

const merge = (
  { columns, importer, run }: OpenImport<unknown>,
  { part, rows }: Cut,
  decoded: DecodedPart<unknown>
): Events => {
  const { failures, keys, records, values } = decoded
  const keyCount = run.settings.unique?.length ?? 0
  const misfit = () =>
    importError(
      "InvalidOption",
      "A decoded part does not match the part that was sent, or was decoded with other options"
    )
  if (values.length !== records.length || keys.length !== keyCount * part.records.length) throw misfit()
  const events: Events = []
  const packed = new Unpacker(part, columns)
  let [good, bad] = [0, 0]
  for (const row of rows) {
    const line = row?.line ?? part.lines[good + bad]!
    importer.reach(line, events)
    if (row !== undefined) {
      importer.passOver(row, events)
      continue
    }
    const record = part.records[good + bad]
    const isGood = records[good] === record
    if (!isGood && failures[bad]?.[0].record !== record) throw misfit()
    const duplicates = run.uniqueness?.findDuplicates(keys, keyCount * (good + bad), line, isGood)
    if (isGood && duplicates === undefined) {
      importer.accept(line, values[good], events)
      packed.skip()
    } else importer.reject(packed.next(), isGood ? [] : failures[bad]!, duplicates ?? [], events)
    if (isGood) good++
    else bad++
  }
  for (const [name, count] of decoded.padded) importer.countPadded(run.headers.named(name, "padZeros"), count)
  return events
}

/**
 * Emits the same events as `decode`, but cuts the file into parts and passes each part to `sharing.decode`. That function
 * may send it to another thread or machine. This process merges the results in file order, and compares the unique keys.
 *
 * ```ts
 * import { Effect, Schema, Stream } from "effect"
 * import * as Batch from "effect-primitives/batch"
 *
 * const Item = Schema.Struct({ id: Schema.Int })
 * const options = { unique: [["id"]] }
 * const sharing = { decode: Batch.partDecoder(Item, options), partSize: 2 }
 *
 * const events = Batch.decodeInParts(Item, new Blob(["id\n1\n2\n1\n"]), sharing, options)
 * const tags = await Effect.runPromise(Stream.runCollect(Stream.map(events, (event) => event._tag)))
 * tags // => ["Start", "Accepted", "Accepted", "Rejected", "End"]
 * ```
 */
export const decodeInParts = <A, E = never, R = never, E2 = never, R2 = never>(
  schema: Schema.Constraint,
  source: Source<E, R>,
  { concurrency = 8, decode, partSize = 10_000 }: Sharing<A, E2, R2>,
  options: Options = {}
): Stream.Stream<Event<A>, ImportError | E | E2, R | R2> => {
  const start = () => {
    const [wrong] =
      Object.entries({ concurrency, partSize }).find(([, count]) => !Number.isInteger(count) || count < 1) ?? []
    if (wrong !== undefined) throw importError("InvalidOption", `The option "${wrong}" must be a whole number from 1`)
    return startRun(schema, options, undefined)
  }
  return importFile(start, source, (open) => {
    const { flush, push } = cutter(open, partSize)
    // A fault of the file waits its turn, so that the rows before it come first, as they do in one pass.
    let fault: Result.Result<unknown, ImportError | E> = Result.void
    const cuts = Stream.result(open.rows).pipe(
      Stream.flatMap((batch) =>
        Stream.fromIterable(Result.isSuccess(batch) ? push(batch.success) : ((fault = batch), []))
      ),
      Stream.concat(Stream.suspend(() => Stream.fromIterable(flush())))
    )
    return cuts.pipe(
      Stream.mapEffect(
        (cut) =>
          Effect.map(cut.part.records.length === 0 ? Effect.succeed(NOTHING) : decode(cut.part), (decoded) => ({
            cut,
            decoded
          })),
        { concurrency }
      ),
      Stream.rechunk(1),
      Stream.mapEffect(({ cut, decoded }) => attempt(() => merge(open, cut, decoded))),
      Stream.concat(Stream.fromEffect(Effect.suspend(() => Effect.andThen(Effect.fromResult(fault), open.end)))),
      Stream.flattenIterable
    )
  }) as Stream.Stream<Event<A>, ImportError | E | E2, R | R2>
}

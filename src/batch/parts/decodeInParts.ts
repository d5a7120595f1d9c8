import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type * as Stream from "effect/Stream"
import type { Event } from "../api/Event.js"
import { type ImportError, importError } from "../api/ImportError.js"
import type { Options, Source } from "../api/Options.js"
import { attempt } from "../formats/source.js"
import { type DecodedRows, type RowOutcome, VALID } from "../rows/decodeRows.js"
import { openFile, planFor } from "../rows/OpenImport.js"
import { VALUES } from "../rows/Output.js"
import { eventsOf } from "../rows/streams.js"
import { inParts } from "./inParts.js"
import type { DecodedPart, Part } from "./Part.js"

/** How {@link decodeInParts} shares out the work. */
export interface Sharing<A, E = never, R = never> {
  /** Decodes one part. It usually sends the part to a `partDecoder` on another thread or machine. */
  readonly decode: (part: Part) => Effect.Effect<DecodedPart<A>, E, R>
  /**
   * The most rows in a part. The default is 10,000. A part also ends once it has 2,097,152 characters. A part waits until
   * it is full, so use fewer rows for a slow source.
   */
  readonly partSize?: number | undefined
  /** The most parts that are being decoded at one time. The default is 8. */
  readonly concurrency?: number | undefined
}

/** The answer comes from the user's code, so it is held against the part that was sent. */
const rowsOf = (part: Part, answer: DecodedPart<unknown>, keyCount: number): DecodedRows<ReadonlyArray<unknown>> => {
  const { failures, keys, padded, records, values } = answer
  const misfit = () =>
    importError(
      "InvalidOption",
      "A decoded part does not match the part that was sent, or was decoded with other options"
    )
  if (values.length !== records.length || keys.length !== keyCount * part.records.length) throw misfit()
  let [good, bad] = [0, 0]
  const outcomes = part.records.map((record): RowOutcome => {
    if (records[good] === record) return (good++, VALID)
    if (failures[bad]?.[0].record !== record) throw misfit()
    return { _tag: "Invalid", issues: failures[bad++]! }
  })
  return { lines: part.lines, outcomes, out: values, facts: keys, padded }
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
    return planFor(schema, options)
  }
  const decodeRows = (part: Part) =>
    Effect.flatMap(decode(part), (answer) => attempt(() => rowsOf(part, answer, options.unique?.length ?? 0)))
  return eventsOf(openFile(start, source), (open) =>
    inParts(open, VALUES, { decode: decodeRows, partSize, concurrency })
  ) as Stream.Stream<Event<A>, ImportError | E | E2, R | R2>
}

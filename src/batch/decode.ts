import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { isSynchronous } from "../schema/timing.js"
import type { Event, Layout } from "./Event.js"
import type { ImportError } from "./ImportError.js"
import { Notices } from "./Notices.js"
import { open } from "./openImport.js"
import type { Options, RowOptions, Source } from "./Options.js"
import { attempt, openSource } from "./formats/source.js"
import { type RawRow, rawRow } from "./formats/RawRow.js"
import { Headers } from "./plan/Headers.js"
import { Importer, type ImportPlan, type Collector } from "./rows/Importer.js"
import { KEY_SAMPLE, objectColumns } from "./plan/objectColumns.js"
import { rowOf } from "./plan/rowOf.js"
import { Uniqueness } from "./rows/Uniqueness.js"
import { settingsOf } from "./settings.js"

type Batches = AsyncIterator<ReadonlyArray<RawRow>> | Iterator<ReadonlyArray<RawRow>>

const planOf = (
  schema: Schema.Constraint,
  options: Options,
  collector: Collector | undefined
): ImportPlan & { readonly headers: Headers } => {
  const settings = settingsOf(options)
  const row = rowOf(schema as Schema.Top, settings)
  const headers = new Headers(row.parts, settings)
  const uniqueness = settings.unique?.length ? new Uniqueness(headers, settings.unique) : undefined
  return {
    row,
    headers,
    uniqueness,
    settings,
    collector,
    notices: new Notices(),
    isSynchronous: isSynchronous(schema.ast)
  }
}

/** One chunk of events for each batch of rows. `finish` gives the final layout, or throws an `ImportError`. */
const eventsOf = <E>(importer: Importer, batches: Batches, finish: () => Layout) =>
  Stream.paginate(undefined, () =>
    Effect.flatMap(
      attempt<IteratorResult<ReadonlyArray<RawRow>>, E>(() => batches.next()),
      (next) =>
        next.done
          ? Effect.zipWith(importer.end(), attempt(finish), (events, layout) => {
              events.push({ _tag: "End", counts: importer.counts, layout })
              return [events, Option.none<undefined>()] as const
            })
          : Effect.map(importer.push(next.value), (events) => [events, Option.some(undefined)] as const)
    )
  )

/**
 * Reads a file as a stream of events in file order: `Start`, then each row as `Accepted`, `Rejected` or `Skipped`, with
 * notices between them, then `End`. Memory does not grow with the number of rows.
 *
 * ```ts
 * import { Effect, Stream } from "effect"
 * import { EmailAddress, model } from "effect-primitives"
 * import * as Batch from "effect-primitives/batch"
 *
 * const Subscriber = model("Subscriber", { email: EmailAddress })
 * const file = new Blob(["E-Mail\nida@example.org\nnobody\n"])
 *
 * const events = await Effect.runPromise(Stream.runCollect(Batch.decode(Subscriber, file)))
 * events.map((event) => event._tag) // => ["Start", "Accepted", "Rejected", "End"]
 * ```
 */
export const decode = <S extends Schema.Constraint, E = never, R = never>(
  schema: S,
  source: Source<E, R>,
  options: Options = {}
): Stream.Stream<Event<S["Type"]>, ImportError | E, R | S["DecodingServices"]> => decodeFile(schema, source, options)

export const decodeFile = <E, R>(
  schema: Schema.Constraint,
  source: Source<E, R>,
  options: Options,
  collector?: Collector
): Stream.Stream<Event<unknown>, ImportError | E, R> =>
  Stream.unwrap(
    Effect.gen(function* () {
      const plan = yield* attempt(() => planOf(schema, options, collector))
      const chunks = yield* openSource(source)
      const { batches, columns, header, layout } = yield* attempt<Awaited<ReturnType<typeof open>>, E>(() =>
        open(chunks, plan.headers, plan)
      )
      const hasCommas = layout().delimiter === "," && columns.list.length > 1
      const importer = new Importer(plan, columns, header === undefined ? "objects" : hasCommas ? "commas" : "other")
      const above = header === undefined ? [] : importer.skipAbove(header.line, header.linesAbove)
      const start: Array<Event<unknown>> = [{ _tag: "Start", layout: layout() }, ...above]
      const finish = () => {
        columns.refuseMissing?.(importer.counts)
        return layout()
      }
      return Stream.concat(Stream.fromArray(start), eventsOf<E>(importer, batches[Symbol.asyncIterator](), finish))
    })
  )

/** Like `decode`, for objects in memory. Each one's line is its position. */
export const decodeRows = (
  schema: Schema.Constraint,
  records: Iterable<unknown>,
  options: RowOptions,
  collector: Collector
): Stream.Stream<Event<unknown>, ImportError> =>
  Stream.unwrap(
    attempt(() => {
      const plan = planOf(schema, options, collector)
      const batches = Arr.chunksOf(
        Array.from(records, (record, index) => rawRow(index + 1, [record])),
        KEY_SAMPLE
      )
      const columns = objectColumns(batches[0] ?? [], plan.headers, plan.settings, plan.notices)
      const absent = { encoding: undefined, delimiter: undefined, sheet: undefined, headerLine: undefined }
      const layout: Layout = { format: "json", ...absent, columns: columns.list }
      return eventsOf<never>(new Importer(plan, columns, "objects"), batches.values(), () => layout)
    })
  )

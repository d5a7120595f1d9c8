import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { ConventionSurvey, type SettledRows } from "./cells/ConventionSurvey.js"
import type { Event } from "./api/Event.js"
import { openContent } from "./formats/openContent.js"
import { objectRow, type RawRow } from "./formats/RawRow.js"
import { attempt, openSource } from "./formats/source.js"
import type { ImportError } from "./api/ImportError.js"
import { KEY_SAMPLE, keysOf } from "./layout/findKeys.js"
import { findTable } from "./layout/findTable.js"
import type { TableShape, Table } from "./layout/Table.js"
import { layoutOf } from "./rows/layoutOf.js"
import { Notices } from "./rows/Notices.js"
import type { Options, RowOptions, Source } from "./api/Options.js"
import type { Columns } from "./columns/Columns.js"
import { columnsOf, planOf } from "./columns/planOf.js"
import { type Collector, type Events, Importer, type ImportRun } from "./rows/Importer.js"
import { uniquenessOf } from "./rows/Uniqueness.js"
import { settingsOf } from "./api/settings.js"

type Batches = AsyncIterator<ReadonlyArray<RawRow>> | Iterator<ReadonlyArray<RawRow>>

export const startRun = (schema: Schema.Constraint, options: Options, collector: Collector | undefined): ImportRun => {
  const plan = planOf(schema, settingsOf(options))
  return { ...plan, uniqueness: uniquenessOf(plan), collector, notices: new Notices() }
}

/** An import whose table has been found. */
export interface OpenImport<E> {
  readonly run: ImportRun
  readonly shape: () => TableShape
  readonly columns: Columns
  readonly importer: Importer
  /** Each batch of rows, with all that it takes to decode them. */
  readonly rows: Stream.Stream<SettledRows, ImportError | E>
  /** The last events. */
  readonly end: Effect.Effect<Events, ImportError>
}

const opened = <E>(run: ImportRun, shape: () => TableShape, columns: Columns, batches: Batches): OpenImport<E> => {
  const survey = new ConventionSurvey(shape(), columns, run.settings, run.notices)
  const importer = new Importer(run, columns)
  const bound = (rows: ReadonlyArray<RawRow>) => (columns.bind ? rows.map((row) => columns.bind!(row)) : rows)
  const rows = Stream.paginate(undefined, () =>
    Effect.map(
      attempt<IteratorResult<ReadonlyArray<RawRow>>, E>(() => batches.next()),
      (next) =>
        next.done
          ? ([[survey.end()], Option.none<undefined>()] as const)
          : ([[survey.push(bound(next.value))], Option.some(undefined)] as const)
    )
  )
  const end = attempt((): Events => {
    const { counts } = importer
    columns.refuseMissing?.(counts)
    return [...importer.end(), { _tag: "End", counts, layout: layoutOf(shape(), columns.list, survey.conventions) }]
  })
  return { run, shape, columns, importer, rows, end }
}

/** All the events after `Start`, in one chunk for each batch of rows. */
export const inOnePass = <E>(
  { end, importer, rows }: OpenImport<E>,
  judge: Pick<Importer, "push"> = importer
): Stream.Stream<Event<unknown>, ImportError | E> =>
  Stream.mapEffect(rows, (batch) => judge.push(batch)).pipe(
    Stream.concat(Stream.fromEffect(end)),
    Stream.flattenIterable
  )

/** Finds the table, gives `Start`, and leaves the other events to `body`. */
export const importFile = <E, R, E2, R2>(
  start: () => ImportRun,
  source: Source<E, R>,
  body: (open: OpenImport<E>) => Stream.Stream<Event<unknown>, E2, R2>
): Stream.Stream<Event<unknown>, ImportError | E | E2, R | R2> => {
  const opening = openSource(source)
  return Stream.unwrap(
    Effect.gen(function* () {
      const run = yield* attempt(start)
      const { headers, notices, settings } = run
      const chunks = yield* opening
      const { batches, shape } = yield* attempt<Table, E>(async () => {
        const content = await openContent(chunks, settings, notices, (text) => headers.countNames(text))
        return findTable(content, { settings, notices, guide: headers })
      })
      const columns = yield* attempt(() => columnsOf(shape(), headers, settings, notices))
      const first: Event<unknown> = { _tag: "Start", layout: layoutOf(shape(), columns.list) }
      return Stream.concat(Stream.succeed(first), body(opened<E>(run, shape, columns, batches[Symbol.asyncIterator]())))
    })
  )
}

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
  importFile(() => startRun(schema, options, collector), source, inOnePass)

/** Like `decode`, for objects in memory. Each one's line is its position. */
export const decodeRows = (
  schema: Schema.Constraint,
  records: Iterable<unknown>,
  options: RowOptions,
  collector: Collector
): Stream.Stream<Event<unknown>, ImportError> =>
  Stream.unwrap(
    attempt(() => {
      const run = startRun(schema, options, collector)
      const { headers, notices, settings } = run
      const batches = Arr.chunksOf(
        Array.from(records, (record, index) => objectRow(index + 1, record)),
        KEY_SAMPLE
      )
      const shape: TableShape = {
        format: "json",
        keys: keysOf(batches[0] ?? [], { settings, notices, guide: headers })
      }
      // Objects in memory are no file, so a key that all of them lack is an issue of each.
      const columns = { ...columnsOf(shape, headers, settings, notices), refuseMissing: undefined }
      return inOnePass(opened<never>(run, () => shape, columns, batches.values()))
    })
  )

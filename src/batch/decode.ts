import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { ConventionSurvey } from "./cells/ConventionSurvey.js"
import type { Event } from "./Event.js"
import { openContent } from "./formats/openContent.js"
import { objectRow, type RawRow } from "./formats/RawRow.js"
import { attempt, openSource } from "./formats/source.js"
import type { ImportError } from "./ImportError.js"
import { KEY_SAMPLE, keysOf } from "./layout/findKeys.js"
import { findTable } from "./layout/findTable.js"
import type { Outline, Table } from "./layout/Table.js"
import { layoutOf } from "./layoutOf.js"
import { Notices } from "./Notices.js"
import type { Options, RowOptions, Source } from "./Options.js"
import type { Columns } from "./plan/Columns.js"
import { columnsOf, planOf } from "./plan/planOf.js"
import { type Collector, Importer, type ImportRun } from "./rows/Importer.js"
import { Uniqueness } from "./rows/Uniqueness.js"
import { settingsOf } from "./settings.js"

type Batches = AsyncIterator<ReadonlyArray<RawRow>> | Iterator<ReadonlyArray<RawRow>>

export const startRun = (schema: Schema.Constraint, options: Options, collector: Collector | undefined): ImportRun => {
  const plan = planOf(schema, settingsOf(options))
  const { unique } = plan.settings
  const uniqueness = unique?.length ? new Uniqueness(plan.headers, unique) : undefined
  return { ...plan, uniqueness, collector, notices: new Notices() }
}

/** One chunk of events for each batch of rows. */
const eventsOf = <E>(run: ImportRun, outline: () => Outline, columns: Columns, batches: Batches) => {
  const survey = new ConventionSurvey(outline(), columns, run.settings, run.notices)
  const importer = new Importer(run, columns)
  const bound = (rows: ReadonlyArray<RawRow>) => (columns.bind ? rows.map((row) => columns.bind!(row)) : rows)
  const ended = (events: Array<Event<unknown>>): Array<Event<unknown>> => {
    const { counts } = importer
    columns.refuseMissing?.(counts)
    const layout = layoutOf(outline(), columns.list, survey.conventions)
    return events.concat(importer.end(), { _tag: "End", counts, layout })
  }
  return Stream.paginate(undefined, () =>
    Effect.flatMap(
      attempt<IteratorResult<ReadonlyArray<RawRow>>, E>(() => batches.next()),
      (next) =>
        next.done
          ? Effect.flatMap(importer.push(survey.end()), (events) =>
              attempt(() => [ended(events), Option.none<undefined>()] as const)
            )
          : Effect.map(
              importer.push(survey.push(bound(next.value))),
              (events) => [events, Option.some(undefined)] as const
            )
    )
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
  Stream.unwrap(
    Effect.gen(function* () {
      const run = yield* attempt(() => startRun(schema, options, collector))
      const { headers, notices, settings } = run
      const chunks = yield* openSource(source)
      const { batches, outline } = yield* attempt<Table, E>(async () => {
        const content = await openContent(chunks, settings, notices, (text) => headers.countNames(text))
        return findTable(content, { settings, notices, guide: headers })
      })
      const columns = yield* attempt(() => columnsOf(outline(), headers, settings, notices))
      const start: Event<unknown> = { _tag: "Start", layout: layoutOf(outline(), columns.list) }
      return Stream.concat(Stream.succeed(start), eventsOf<E>(run, outline, columns, batches[Symbol.asyncIterator]()))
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
      const run = startRun(schema, options, collector)
      const { headers, notices, settings } = run
      const batches = Arr.chunksOf(
        Array.from(records, (record, index) => objectRow(index + 1, record)),
        KEY_SAMPLE
      )
      const outline: Outline = { format: "json", keys: keysOf(batches[0] ?? [], { settings, notices, guide: headers }) }
      // Objects in memory are no file, so a key that all of them lack is an issue of each.
      const columns = { ...columnsOf(outline, headers, settings, notices), refuseMissing: undefined }
      return eventsOf<never>(run, () => outline, columns, batches.values())
    })
  )

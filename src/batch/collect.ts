import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { decodeFile, decodeRows } from "./decode.js"
import type { End, Event, FileReport, Issue, Notice, Report } from "./api/Event.js"
import { keepEarlyError } from "./formats/source.js"
import type { ImportError } from "./api/ImportError.js"
import type { Options, RowOptions, Source } from "./api/Options.js"
import type { Collector } from "./rows/Importer.js"
import { DEFAULT_MAX_ISSUES } from "./api/optionTable.js"

const gather = <A, E, R>(
  decodeInto: (collector: Collector) => Stream.Stream<Event<unknown>, E, R>,
  { maxIssues = DEFAULT_MAX_ISSUES }: RowOptions
): Effect.Effect<FileReport<A>, E, R> =>
  Effect.suspend(() => {
    const rows: Array<A> = []
    const issues: Array<Issue> = []
    const notices: Array<Notice> = []
    let found = 0
    let end: End
    const stream = decodeInto({
      accept: (row: A) => void rows.push(row),
      reject: (more) => {
        for (const issue of more) if (++found <= maxIssues) issues.push(issue)
      }
    })
    const add = (event: Event<unknown>) => {
      if (event._tag === "Notice") notices.push(event)
      else if (event._tag === "End") end = event
    }
    return Effect.map(
      Stream.runForEachArray(stream, (events) => Effect.sync(() => events.forEach(add))),
      () => {
        const message = `Only the first ${issues.length} of ${found} issues are listed (maxIssues); the counts are exact`
        if (found > maxIssues) notices.push({ _tag: "Notice", code: "IssuesCut", message })
        return { rows, issues, notices, counts: end.counts, layout: end.layout }
      }
    )
  })

/**
 * Reads a whole file into memory. It returns the valid rows, the issues with their lines and columns, and notices about
 * what was guessed or skipped.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { CountryCode, EmailAddress, model } from "effect-primitives"
 * import * as Batch from "effect-primitives/batch"
 *
 * const Subscriber = model("Subscriber", { email: EmailAddress, country: CountryCode })
 * const file = new Blob(["E-Mail;Country\nida@example.org;ie\nnobody;DE\n"])
 *
 * const { issues, rows } = await Effect.runPromise(Batch.collect(Subscriber, file))
 * rows // => [{ email: "ida@example.org", country: "IE" }]
 * issues.map(({ column, line, value }) => [line, column, value]) // => [[3, "E-Mail", "nobody"]]
 * ```
 */
export const collect = <S extends Schema.Constraint, E = never, R = never>(
  schema: S,
  source: Source<E, R>,
  options: Options = {}
): Effect.Effect<FileReport<S["Type"]>, ImportError | E, R | S["DecodingServices"]> => {
  keepEarlyError(source)
  return gather((collector) => decodeFile(schema, source, options, collector), options)
}

/**
 * Does what {@link collect} does, for objects that are already in memory. Their keys are matched to the fields in the same
 * way as headers. The `line` of an object is its position, from 1.
 *
 * ```ts
 * import { Effect, Schema } from "effect"
 * import * as Batch from "effect-primitives/batch"
 *
 * const Item = Schema.Struct({ unitPrice: Schema.Finite })
 * const { rows } = await Effect.runPromise(Batch.collectRows(Item, [{ "Unit price": "2,50" }, {}]))
 * rows // => [{ unitPrice: 2.5 }]
 * ```
 */
export const collectRows = <S extends Schema.Constraint>(
  schema: S,
  records: Iterable<unknown>,
  options: RowOptions = {}
): Effect.Effect<Report<S["Type"]>, ImportError, S["DecodingServices"]> =>
  Effect.map(
    gather((collector) => decodeRows(schema, records, options, collector), options),
    ({ counts, issues, notices, rows }) => ({
      rows,
      issues,
      notices,
      counts
    })
  )

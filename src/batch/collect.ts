import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { End, FileReport, Issue, Notice, Report } from "./api/Event.js"
import type { ImportError } from "./api/ImportError.js"
import type { Options, RowOptions, Source } from "./api/Options.js"
import { openFile, type OpenImport, openRecords, planFor } from "./rows/OpenImport.js"
import { VALUES } from "./rows/Output.js"

const gather = <A, E>(open: OpenImport<E>): Effect.Effect<FileReport<A>, ImportError | E> =>
  Effect.gen(function* () {
    const { maxIssues } = open.plan.settings
    const rows: Array<A> = []
    const issues: Array<Issue> = []
    const notices: Array<Notice> = []
    let found = 0
    const [batches, take] = [open.rows(), open.takeRows(VALUES)]
    for (let next = yield* open.next(batches); !next.done; next = yield* open.next(batches)) {
      const { entries, out } = yield* take(next.value)
      for (const value of out) rows.push(value as A)
      for (const entry of entries) {
        if (entry._tag === "Notice") notices.push(entry)
        else if (entry._tag === "Rejected")
          for (const issue of entry.issues) if (++found <= maxIssues) issues.push(issue)
      }
    }
    const last = yield* open.end()
    const { counts, layout } = last.at(-1) as End
    notices.push(...last.filter((event) => event._tag === "Notice"))
    const message = `Only the first ${issues.length} of ${found} issues are listed (maxIssues); the counts are exact`
    if (found > maxIssues) notices.push({ _tag: "Notice", code: "IssuesCut", message })
    return { rows, issues, notices, counts, layout }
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
): Effect.Effect<FileReport<S["Type"]>, ImportError | E, R | S["DecodingServices"]> =>
  Effect.scoped(
    Effect.flatMap(
      openFile(() => planFor(schema, options), source),
      gather
    )
  )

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
    Effect.scoped(Effect.flatMap(openRecords(schema, records, options), gather)),
    ({ counts, issues, notices, rows }) => ({
      rows,
      issues,
      notices,
      counts
    })
  )

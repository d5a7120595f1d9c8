/** What a run has found, in bounded memory: every count is exact, and only the first errors are kept. */
import type { Counts, End, Event, Issue, Layout, Notice, Rejected } from "../batch/api/Event.js"
import { mentionsOf, withMentions } from "../batch/api/Message.js"
import { delimiterName, detached } from "../batch/api/phrases.js"
import { DEFAULT_MAX_ISSUES } from "../batch/api/optionTable.js"
import { dottedPath } from "../schema/Issue.js"
import { shortened } from "./text.js"

/** The errors of one code in one column. */
export interface Cause {
  /** The column's header, or the field's name if the error is not about one column. It is `undefined` for a whole row. */
  readonly column: string | undefined
  readonly code: string
  readonly count: number
  readonly examples: ReadonlyArray<Issue>
  /** The first 1,000 different values with this error, each with its count and its first message. Secrets are masked. */
  readonly values: ReadonlyMap<string, { readonly count: number; readonly message: string }>
}

interface Tally extends Cause {
  count: number
  readonly examples: Array<Issue>
  readonly values: Map<string, { count: number; readonly message: string }>
}

/** A rejected row, with its secrets masked and long cells cut. */
export interface BadRow {
  readonly line: number
  readonly cells: ReadonlyArray<string>
  readonly issues: ReadonlyArray<Issue>
}

/** A notice from the import, or one that you have added. */
export type Remark = Omit<Notice, "_tag" | "code"> & { readonly code: string }

/** Everything that a summary or a report shows. `Findings` makes it from the events of an import. */
export interface Outcome {
  readonly file: string
  readonly layout: Layout
  readonly counts: Counts
  readonly notices: ReadonlyArray<Remark>
  /** The errors, grouped by column and code. The most frequent group is first. */
  readonly causes: ReadonlyArray<Cause>
  /** The first rejected rows. */
  readonly rows: ReadonlyArray<BadRow>
  /** The number of errors that `rows` leaves out. */
  readonly omitted: number
}

export const WHOLE_ROW = "(whole row)"

const [CELL_LENGTH, MAX_VALUES] = [200, 1000]

/** Positions in a list are left out, so that there are no more causes than the schema has fields. */
const columnOf = ({ column, path }: Issue): string | undefined =>
  column ?? (dottedPath(path.filter((key) => typeof key !== "number")) || undefined)

/**
 * Gathers the events of an import for a summary or a report. Pass each event to `take`, and then call `outcome`. It counts
 * every error, but keeps only the first ones, so its memory is bounded.
 *
 * ```ts
 * import { Effect, Schema, Stream } from "effect"
 * import * as Batch from "effect-primitives/batch"
 * import * as Report from "effect-primitives/report"
 *
 * const findings = new Report.Findings()
 * const events = Batch.decode(Schema.Struct({ n: Schema.Int }), new Blob(["n\n1\nx\n"]))
 * await Effect.runPromise(Stream.runForEach(events, (event) => Effect.sync(() => findings.take(event))))
 * Report.summary(findings.outcome("n.csv")).split("\n").at(-2) // => "2 rows read: 1 accepted, 1 rejected"
 * ```
 */
export class Findings {
  /** The number of accepted and rejected rows so far. */
  records = 0
  /** The number of rejected rows so far. */
  rejected = 0
  /** The notices so far. You may add your own. */
  readonly notices: Array<Remark> = []
  readonly #causes = new Map<string | undefined, Map<string, Tally>>()
  readonly #rows: Array<BadRow> = []
  readonly #examples: number
  #room: number
  #omitted = 0
  #end: End | undefined

  /** By default, it keeps 3 `examples` of each cause, and the rows of the first 10,000 `issues`. */
  constructor({
    examples = 3,
    issues = DEFAULT_MAX_ISSUES
  }: { readonly examples?: number | undefined; readonly issues?: number | undefined } = {}) {
    this.#examples = examples
    this.#room = issues
  }

  /** Records one event. */
  take(event: Event<unknown>): void {
    if (event._tag === "Accepted") this.records++
    else if (event._tag === "Rejected") this.#reject(event)
    else if (event._tag === "End") this.#end = event
    else if (event._tag === "Notice") {
      const { _tag, ...remark } = event
      this.notices.push(withMentions(remark, mentionsOf(event)))
    }
  }

  /** Returns what was found. `file` is the name to show. It throws if it has not yet received the `End` event. */
  outcome(file: string): Outcome {
    if (this.#end === undefined) throw new TypeError("Findings have no outcome before the End event")
    const { counts, layout } = this.#end
    const causes = [...this.#causes.values()]
      .flatMap((byCode) => [...byCode.values()])
      .sort((a, b) => b.count - a.count)
    return { file, layout, counts, notices: this.notices, causes, rows: this.#rows, omitted: this.#omitted }
  }

  #reject(event: Rejected): void {
    const { issues, line } = event
    this.records++
    this.rejected++
    for (const issue of issues) {
      const cause = this.#causeOf(columnOf(issue), issue.code)
      cause.count++
      if (cause.examples.length < this.#examples) cause.examples.push(issue)
      const value = issue.value ?? ""
      const seen = cause.values.get(value)
      if (seen !== undefined) seen.count++
      else if (cause.values.size < MAX_VALUES) cause.values.set(value, { count: 1, message: issue.message })
    }
    const kept = Math.min(this.#room, issues.length)
    this.#room -= kept
    this.#omitted += issues.length - kept
    if (kept === 0) return
    const shown = event.cells.map((cell) => detached(shortened(cell, CELL_LENGTH)))
    this.#rows.push({ line, cells: shown, issues: issues.slice(0, kept) })
  }

  #causeOf(column: string | undefined, code: string): Tally {
    if (!this.#causes.has(column)) this.#causes.set(column, new Map())
    const byCode = this.#causes.get(column)!
    if (!byCode.has(code)) byCode.set(code, { column, code, count: 0, examples: [], values: new Map() })
    return byCode.get(code)!
  }
}

export interface ColumnErrors {
  readonly name: string
  readonly count: number
  readonly causes: ReadonlyArray<Cause>
}

/** The column with the most errors first. */
export const byColumn = (causes: ReadonlyArray<Cause>): Array<ColumnErrors> => {
  const groups = new Map(causes.map(({ column }) => [column, [] as Array<Cause>]))
  for (const cause of causes) groups.get(cause.column)!.push(cause)
  return [...groups]
    .map(([column, own]) => ({
      name: column ?? WHOLE_ROW,
      count: own.reduce((sum, { count }) => sum + count, 0),
      causes: own
    }))
    .sort((a, b) => b.count - a.count)
}

/** How the file was read, as in `CSV, utf-8, separated by commas`. */
export const describeLayout = ({ delimiter, encoding, format, sheet }: Layout): string =>
  [
    format === "jsonl" ? "JSON Lines" : format.toUpperCase(),
    encoding,
    delimiter && `separated by ${delimiterName(delimiter)}`,
    sheet && `sheet "${sheet}"`
  ]
    .filter(Boolean)
    .join(", ")

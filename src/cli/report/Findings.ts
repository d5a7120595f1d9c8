/** What a run has found, in bounded memory: every count is exact, and only the first errors are kept. */
import type { Counts, End, Event, Issue, Layout, Notice, Rejected } from "../../batch/Event.js"
import { delimiterName, detached } from "../../batch/phrases.js"
import { dottedPath } from "../../schema/Issue.js"
import { shortened } from "../text.js"

/** The errors of one code in one column. */
export interface Cause {
  /** The header, or the field if no one column is to blame; `undefined` for a whole row. */
  readonly column: string | undefined
  readonly code: string
  count: number
  readonly examples: Array<Issue>
}

export interface BadRow {
  readonly line: number
  readonly cells: ReadonlyArray<string>
  readonly issues: ReadonlyArray<Issue>
}

/** A notice of the import's, or of the command line's own. */
export type Remark = Omit<Notice, "_tag" | "code"> & { readonly code: string }

export interface Outcome {
  readonly file: string
  readonly layout: Layout
  readonly counts: Counts
  readonly notices: ReadonlyArray<Remark>
  /** The most frequent first. */
  readonly causes: ReadonlyArray<Cause>
  readonly rows: ReadonlyArray<BadRow>
  /** The errors that `rows` leaves out. */
  readonly omitted: number
}

export const WHOLE_ROW = "(whole row)"

const CELL_LENGTH = 200

/** Positions in a list are left out, so that there are no more causes than the schema has fields. */
const columnOf = ({ column, path }: Issue): string | undefined =>
  column ?? (dottedPath(path.filter((key) => typeof key !== "number")) || undefined)

export class Findings {
  /** The rows so far. */
  records = 0
  rejected = 0
  readonly notices: Array<Remark> = []
  readonly #causes = new Map<string | undefined, Map<string, Cause>>()
  readonly #rows: Array<BadRow> = []
  readonly #examples: number
  #room: number
  #omitted = 0
  #end: End | undefined

  constructor(limits: { readonly examples: number; readonly issues: number }) {
    this.#examples = limits.examples
    this.#room = limits.issues
  }

  take(event: Event<unknown>): void {
    if (event._tag === "Accepted") this.records++
    else if (event._tag === "Rejected") this.#reject(event)
    else if (event._tag === "End") this.#end = event
    else if (event._tag === "Notice") {
      const { _tag, ...remark } = event
      this.notices.push(remark)
    }
  }

  /** Only after the last event. */
  outcome(file: string): Outcome {
    const { counts, layout } = this.#end!
    const causes = [...this.#causes.values()]
      .flatMap((byCode) => [...byCode.values()])
      .sort((a, b) => b.count - a.count)
    return { file, layout, counts, notices: this.notices, causes, rows: this.#rows, omitted: this.#omitted }
  }

  #reject({ cells, issues, line }: Rejected): void {
    this.records++
    this.rejected++
    for (const issue of issues) {
      const cause = this.#causeOf(columnOf(issue), issue.code)
      cause.count++
      if (cause.examples.length < this.#examples) cause.examples.push(issue)
    }
    const kept = Math.min(this.#room, issues.length)
    this.#room -= kept
    this.#omitted += issues.length - kept
    if (kept === 0) return
    const shown = cells.map((cell) => detached(shortened(cell, CELL_LENGTH)))
    this.#rows.push({ line, cells: shown, issues: issues.slice(0, kept) })
  }

  #causeOf(column: string | undefined, code: string): Cause {
    if (!this.#causes.has(column)) this.#causes.set(column, new Map())
    const byCode = this.#causes.get(column)!
    if (!byCode.has(code)) byCode.set(code, { column, code, count: 0, examples: [] })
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

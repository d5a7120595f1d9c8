/** The last stage: turns rows into events, in order, and keeps the counts. */
import * as Effect from "effect/Effect"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { Conventions } from "../cells/Conventions.js"
import type { SettledRows } from "../cells/ConventionSurvey.js"
import { type CellsReader, cellsReader } from "../cells/rowReader.js"
import type { Counts, Event, Rejected } from "../Event.js"
import type { Cell } from "../formats/Cell.js"
import type { Notices } from "../Notices.js"
import { counted } from "../phrases.js"
import { type BoundRow, type Columns, headerOfField } from "../plan/Columns.js"
import type { ImportField } from "../plan/ImportField.js"
import { afterAll, Pending } from "../plan/Pending.js"
import type { ImportPlan } from "../plan/planOf.js"
import { Rejections } from "./Rejections.js"
import { SkipTally } from "./SkipTally.js"
import type { Uniqueness } from "./Uniqueness.js"

/** What one run of an import keeps, beside its plan. */
export interface ImportRun extends ImportPlan {
  readonly uniqueness: Uniqueness | undefined
  readonly notices: Notices
  /** Takes the rows' outcomes in place of their events, which `collect` has no use for. */
  readonly collector: Collector | undefined
}

export interface Collector {
  readonly accept: (value: never) => void
  readonly reject: (issues: Rejected["issues"]) => void
}

type Events = Array<Event<unknown>>

// What was thrown may quote a secret, so it is left out.
const rejectThrown = (): Rejection => reject("Malformed", "Reading this row threw an exception")

export class Importer {
  private accepted = 0
  private rejected = 0
  private readonly skipped = new SkipTally()
  /** Of the fields of the row in hand. Rows are decoded one after the other, so all share the list. */
  private readonly outcomes: Array<unknown> = []
  private readonly padded = new Map<ImportField, number>()
  private readers: ReadonlyArray<CellsReader> = []
  /** What the readers were made for. */
  private conventions: Conventions | undefined
  private readonly rejections: Rejections
  private readonly run: ImportRun
  private readonly columns: Columns

  constructor(run: ImportRun, columns: Columns) {
    this.run = run
    this.columns = columns
    this.rejections = new Rejections(run.row.parts, columns, run.settings.locale)
  }

  get counts(): Counts {
    const { accepted, rejected } = this
    const skipped = this.skipped.total
    return { read: accepted + rejected + skipped, accepted, rejected, skipped }
  }

  /** Decodes inside the Effect, so that types which ask for the time get the fiber's clock. */
  push({ conventions, rows }: SettledRows): Effect.Effect<Events> {
    if (conventions !== this.conventions) this.makeReaders(conventions)
    const events: Events = []
    const take = (row: BoundRow) => this.take(row, events)
    return Effect.gen(function* () {
      for (const row of rows) {
        const pending = take(row)
        if (pending !== undefined) yield* pending.effect
      }
      return events
    })
  }

  /** The notices that are still to be given. */
  end(): Events {
    const { notices } = this.run
    this.skipped.report(notices)
    for (const [field, count] of this.padded) {
      const column = headerOfField(this.columns, field)
      notices.add("Padded", `Leading zeros were added to ${counted(count, "cell")} of column "${column}"`, { column })
    }
    return notices.takeUpTo(Infinity)
  }

  private makeReaders(conventions: Conventions): void {
    const context = {
      options: this.run.settings,
      conventions,
      isObjects: this.columns.bind !== undefined,
      onPadded: (field: ImportField) => void this.padded.set(field, (this.padded.get(field) ?? 0) + 1)
    }
    this.conventions = conventions
    this.readers = this.run.row.parts.map((field) => cellsReader(field, this.columns.binding, context))
  }

  private take(row: BoundRow, events: Events): Pending | undefined {
    const { notices } = this.run
    const { line, skip } = row
    if (notices.dueAt <= line) events.push(...notices.takeUpTo(line))
    if (skip !== undefined) {
      this.skipped.add(skip, line)
      events.push({ _tag: "Skipped", line, reason: skip })
      return undefined
    }
    const outcome = row.fault === undefined ? this.decode(row.cells) : reject("Malformed", row.fault)
    if (outcome instanceof Pending)
      return new Pending(Effect.map(outcome.effect, (value) => this.conclude(row, value, events)))
    this.conclude(row, outcome, events)
    return undefined
  }

  private decode(cells: ReadonlyArray<Cell>): unknown {
    const { outcomes, readers, run } = this
    try {
      for (let index = 0; index < readers.length; index++) outcomes[index] = readers[index]!(cells)
      return run.isSynchronous ? run.row.finish(outcomes) : afterAll(outcomes, run.row.finish)
    } catch {
      outcomes.length = 0
      return rejectThrown()
    }
  }

  private conclude(row: BoundRow, value: unknown, events: Events): void {
    const { collector, uniqueness } = this.run
    const record = this.accepted + this.rejected + 1
    const isGood = !(value instanceof Rejection)
    const duplicates = row.fault === undefined ? uniqueness?.judge(this.outcomes, row.line, isGood) : undefined
    if (isGood && !duplicates?.length) {
      this.accepted++
      if (collector === undefined) events.push({ _tag: "Accepted", line: row.line, record, value })
      else collector.accept(value as never)
      return
    }
    this.rejected++
    const issues = this.rejections.issuesOf(row, record, [...(isGood ? [] : value.issues), ...(duplicates ?? [])])
    if (collector === undefined) events.push(this.rejections.eventOf(row, record, issues))
    else collector.reject(issues)
  }
}

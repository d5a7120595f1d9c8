/** The last stage: turns rows into events, in order, and keeps the counts. */
import * as Effect from "effect/Effect"
import type { Issue as ValueIssue } from "../../schema/Issue.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { Conventions } from "../cells/Conventions.js"
import type { SettledRows } from "../cells/ConventionSurvey.js"
import type { Counts, Event, Issue, Rejected } from "../api/Event.js"
import type { ImportError } from "../api/ImportError.js"
import { textOf } from "../api/Message.js"
import type { Notices } from "./Notices.js"
import { counted } from "../api/phrases.js"
import { type BoundRow, type Columns, headerOfField } from "../columns/Columns.js"
import type { ImportField } from "../fields/ImportField.js"
import { inTurn, Pending } from "../fields/Pending.js"
import type { ImportPlan } from "../columns/planOf.js"
import { Rejections } from "./Rejections.js"
import { type RowDecoder, rowDecoder } from "./RowDecoder.js"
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

export type Events = Array<Event<unknown>>

export class Importer {
  private accepted = 0
  private rejected = 0
  private readonly skipped = new SkipTally()
  private readonly padded = new Map<ImportField, number>()
  private decoder: RowDecoder | undefined
  /** What the decoder was made for. */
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
  push({ conventions, rows }: SettledRows): Effect.Effect<Events, ImportError> {
    if (conventions !== this.conventions) {
      this.conventions = conventions
      this.decoder = rowDecoder(this.run, this.columns, conventions, (field) => this.countPadded(field, 1))
    }
    const events: Events = []
    return Effect.as(
      inTurn(rows, (row) => this.take(row, events)),
      events
    )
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

  countPadded(field: ImportField, count: number): void {
    this.padded.set(field, (this.padded.get(field) ?? 0) + count)
  }

  /** Gives the notices that are due at a line. It comes before the row's own event. */
  reach(line: number, events: Events): void {
    const { notices } = this.run
    if (notices.dueAt <= line) events.push(...notices.takeUpTo(line))
  }

  /** For a row that is skipped or malformed, and so has nothing to decode. */
  passOver(row: BoundRow, events: Events): void {
    const { fault, line, skip } = row
    if (skip === undefined) return this.reject(row, [], reject("Malformed", textOf(fault!)).issues, events)
    this.skipped.add(skip, line)
    events.push({ _tag: "Skipped", line, reason: skip })
  }

  accept(line: number, value: unknown, events: Events): void {
    const { collector } = this.run
    const record = ++this.accepted + this.rejected
    if (collector === undefined) events.push({ _tag: "Accepted", line, record, value })
    else collector.accept(value as never)
  }

  /** `placed` are issues that have their places already. */
  reject(row: BoundRow, placed: ReadonlyArray<Issue>, found: ReadonlyArray<ValueIssue>, events: Events): void {
    const { collector } = this.run
    const record = this.accepted + ++this.rejected
    const issues = [...placed, ...this.rejections.issuesOf(row, record, found)] as unknown as Rejected["issues"]
    if (collector === undefined) events.push(this.rejections.eventOf(row, record, issues))
    else collector.reject(issues)
  }

  private take(row: BoundRow, events: Events): Pending | void {
    this.reach(row.line, events)
    if (row.skip !== undefined || row.fault !== undefined) return this.passOver(row, events)
    const outcome = this.decoder!.decode(row.cells)
    if (!(outcome instanceof Pending)) return this.conclude(row, outcome, events)
    return new Pending(Effect.map(outcome.effect, (value) => this.conclude(row, value, events)))
  }

  private conclude(row: BoundRow, value: unknown, events: Events): void {
    const { uniqueness } = this.run
    const isGood = !(value instanceof Rejection)
    const duplicates = uniqueness?.findDuplicates(uniqueness.keysOf(this.decoder!.outcomes), 0, row.line, isGood)
    if (isGood && duplicates === undefined) this.accept(row.line, value, events)
    else this.reject(row, [], [...(isGood ? [] : value.issues), ...(duplicates ?? [])], events)
  }
}

/** Turns raw rows into events, in order, and keeps the counts. */
import * as Effect from "effect/Effect"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { Counts, Event, Rejected } from "../Event.js"
import type { Notices } from "../Notices.js"
import type { RawRow } from "../formats/RawRow.js"
import type { ImportSettings } from "../settings.js"
import { counted } from "../phrases.js"
import type { Columns, Row } from "../plan/Columns.js"
import { Conventions } from "../cells/Conventions.js"
import type { Composite, ImportField } from "../plan/ImportField.js"
import { type CellsReader, fieldReader } from "../cells/rowReader.js"
import { afterAll, Pending } from "../plan/Pending.js"
import { Rejections } from "./Rejections.js"
import type { Uniqueness } from "./Uniqueness.js"

export interface ImportPlan {
  readonly row: Composite
  readonly isSynchronous: boolean
  readonly uniqueness: Uniqueness | undefined
  readonly settings: ImportSettings
  readonly notices: Notices
  /** Takes the rows' outcomes in place of their events, which `collect` has no use for. */
  readonly collector: Collector | undefined
}

export interface Collector {
  readonly accept: (value: never) => void
  readonly reject: (issues: Rejected["issues"]) => void
}

/** A row, or the line of a blank one. */
type Entry = Row | number

type Events = Array<Event<unknown>>

// What was thrown may quote a secret, so it is left out.
const rejectThrown = (): Rejection => reject("Malformed", "Reading this row threw an exception")

export class Importer {
  private accepted = 0
  private rejected = 0
  private above = 0
  private blank = 0
  private firstBlank = 0
  /** Of the fields of the row in hand. Rows are decoded one after the other, so all share the list. */
  private readonly outcomes: Array<unknown> = []
  private readonly padded = new Map<ImportField, number>()
  /** Rows wait here while a date order or decimal mark that they depend on is open. */
  private held: Array<Entry> = []
  private readers: ReadonlyArray<CellsReader>
  private readonly conventions: Conventions
  private readonly rejections: Rejections
  private readonly plan: ImportPlan
  private readonly columns: Columns
  private readonly isObjects: boolean

  constructor(plan: ImportPlan, columns: Columns, kind: "objects" | "commas" | "other") {
    this.plan = plan
    this.columns = columns
    this.isObjects = kind === "objects"
    this.conventions = new Conventions(columns.binding, plan.settings, kind !== "other")
    this.rejections = new Rejections(plan.row.parts, columns, plan.settings.locale)
    this.readers = this.makeReaders()
  }

  get counts(): Counts {
    const { accepted, rejected } = this
    const skipped = this.above + this.blank
    return { read: accepted + rejected + skipped, accepted, rejected, skipped }
  }

  skipAbove(headerLine: number, count: number): Events {
    if (count === 0) return []
    this.above = count
    const line = headerLine - count
    const lines =
      count === 1
        ? `Line ${line} is above the header and was`
        : `Lines ${line} to ${headerLine - 1} are above the header and were`
    this.plan.notices.add("LinesAboveHeader", `${lines} skipped`, { line })
    return Array.from({ length: count }, (_, index) => ({ _tag: "Skipped", line: line + index, reason: "AboveHeader" }))
  }

  push(batch: ReadonlyArray<RawRow>): Effect.Effect<Events> {
    const { columns, conventions } = this
    for (const raw of batch) {
      const row = columns.arrange(raw)
      this.held.push(row ?? raw.line)
      if (!conventions.isOpen) continue
      if (conventions.observe(row === undefined || row.fault !== undefined ? [] : row.cells, raw.line))
        this.closeConventions()
    }
    return conventions.isOpen && conventions.isNeeded ? Effect.succeed([]) : this.release()
  }

  end(): Effect.Effect<Events> {
    if (this.conventions.isOpen) this.closeConventions()
    return Effect.map(this.release(), (events) => {
      const { notices } = this.plan
      if (this.blank > 0) {
        const line = this.firstBlank
        notices.add(
          "BlankRows",
          `Skipped ${counted(this.blank, "blank row")}, ${this.blank > 1 ? "the first " : ""}on line ${line}`,
          { line }
        )
      }
      for (const [field, count] of this.padded) {
        const column = this.headerOf(field)
        notices.add("Padded", `Leading zeros were added to ${counted(count, "cell")} of column "${column}"`, { column })
      }
      return events.concat(notices.takeUpTo(Infinity))
    })
  }

  private headerOf(field: ImportField): string {
    return this.columns.list[this.columns.columnOf(field) ?? -1]?.name ?? field.name
  }

  private makeReaders(): ReadonlyArray<CellsReader> {
    const context = {
      options: this.plan.settings,
      conventions: this.conventions,
      isObjects: this.isObjects,
      onPadded: (field: ImportField) => void this.padded.set(field, (this.padded.get(field) ?? 0) + 1)
    }
    return this.plan.row.parts.map((field) => fieldReader(field, this.columns.binding, context))
  }

  private closeConventions(): void {
    this.conventions.close(this.plan.notices, (field) => this.headerOf(field))
    this.readers = this.makeReaders()
  }

  /** Decodes inside the Effect, so that types which ask for the time get the fiber's clock. */
  private release(): Effect.Effect<Events> {
    const entries = this.held
    this.held = []
    const events: Events = []
    const take = (entry: Entry) => this.take(entry, events)
    return Effect.gen(function* () {
      for (const entry of entries) {
        const pending = take(entry)
        if (pending !== undefined) yield* pending.effect
      }
      return events
    })
  }

  private take(entry: Entry, events: Events): Pending | undefined {
    const { notices } = this.plan
    const line = typeof entry === "number" ? entry : entry.line
    if (notices.dueAt <= line) events.push(...notices.takeUpTo(line))
    if (typeof entry === "number") {
      if (this.blank++ === 0) this.firstBlank = line
      events.push({ _tag: "Skipped", line, reason: "Blank" })
      return undefined
    }
    const outcome = entry.fault === undefined ? this.decode(entry.cells) : reject("Malformed", entry.fault)
    if (outcome instanceof Pending)
      return new Pending(Effect.map(outcome.effect, (value) => this.conclude(entry, value, events)))
    this.conclude(entry, outcome, events)
    return undefined
  }

  private decode(cells: ReadonlyArray<unknown>): unknown {
    const { outcomes, plan, readers } = this
    try {
      for (let index = 0; index < readers.length; index++) outcomes[index] = readers[index]!(cells)
      return plan.isSynchronous ? plan.row.finish(outcomes) : afterAll(outcomes, plan.row.finish)
    } catch {
      outcomes.length = 0
      return rejectThrown()
    }
  }

  private conclude(row: Row, value: unknown, events: Events): void {
    const { collector, uniqueness } = this.plan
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

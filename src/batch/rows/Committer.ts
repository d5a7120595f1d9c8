/** The last stage. It takes decoded rows in file order, runs the ordered checks, numbers the records and keeps the counts. */
import type { Issue as ValueIssue } from "../../schema/Issue.js"
import { once } from "../../schema/once.js"
import type { Counts, Notice, Skipped } from "../api/Event.js"
import { counted } from "../api/phrases.js"
import { type BoundRow, type Columns, headerOfField } from "../columns/Columns.js"
import type { ImportPlan } from "../columns/planOf.js"
import type { DecodedRows } from "./decodeRows.js"
import type { Notices } from "./Notices.js"
import type { OrderedCheck } from "./OrderedCheck.js"
import type { Output } from "./Output.js"
import { RejectedRow } from "./RejectedRow.js"
import { placed, Rejections } from "./Rejections.js"
import { SkipTally } from "./SkipTally.js"
import { uniqueKeys } from "./uniqueKeys.js"

/** Accepted rows that follow one another. */
export interface AcceptedRun {
  readonly _tag: "AcceptedRun"
  readonly firstRecord: number
  readonly lines: Array<number>
}

export interface Committed<Out> {
  /** What has been made of the accepted rows. */
  readonly out: Out
  /** In file order. */
  readonly entries: ReadonlyArray<AcceptedRun | RejectedRow | Skipped | Notice>
}

/** Gives a row of a batch by its index. It is asked only for rejected rows, and may be asked after the commit. */
export type RowAt = (index: number) => BoundRow

export class Committer {
  private accepted = 0
  private rejected = 0
  private readonly skipped = new SkipTally()
  private readonly padded = new Map<string, number>()
  private readonly checks: ReadonlyArray<OrderedCheck>
  private readonly rejections: Rejections
  private readonly plan: ImportPlan
  private readonly columns: Columns
  private readonly notices: Notices

  constructor(plan: ImportPlan, columns: Columns, notices: Notices) {
    this.plan = plan
    this.columns = columns
    this.notices = notices
    this.checks = uniqueKeys(plan)
    this.rejections = new Rejections(plan, columns)
  }

  get counts(): Counts {
    const { accepted, rejected } = this
    const skipped = this.skipped.total
    return { read: accepted + rejected + skipped, accepted, rejected, skipped }
  }

  /** It throws an `ImportError` if a check runs out of memory. */
  commit<Out>(decoded: DecodedRows<Out>, rowAt: RowAt, output: Output<Out>): Committed<Out> {
    const { checks, notices, rejections } = this
    const { facts, lines, out, outcomes, padded } = decoded
    const entries: Array<Committed<Out>["entries"][number]> = []
    const withdrawn = new Set<number>()
    let run: AcceptedRun | undefined
    let [factsAt, valid] = [0, 0]
    for (let index = 0; index < outcomes.length; index++) {
      const line = lines[index]!
      const outcome = outcomes[index]!
      if (notices.dueAt <= line) for (const notice of notices.takeUpTo(line)) entries.push(notice)
      if (outcome._tag === "Skipped") {
        this.skipped.add(outcome.reason, line)
        entries.push({ _tag: "Skipped", line, reason: outcome.reason })
        continue
      }
      const isValid = outcome._tag === "Valid"
      const late = outcome._tag === "Malformed" ? undefined : this.check(facts, factsAt, line, isValid)
      if (outcome._tag !== "Malformed") factsAt += checks.length
      if (isValid) valid++
      if (isValid && late === undefined) {
        const record = ++this.accepted + this.rejected
        if (run === undefined || run !== entries[entries.length - 1]) {
          entries.push((run = { _tag: "AcceptedRun", firstRecord: record, lines: [] }))
        }
        run.lines.push(line)
        continue
      }
      if (isValid) withdrawn.add(valid - 1)
      const row = once(() => rowAt(index))
      const record = this.accepted + ++this.rejected
      const own = outcome._tag === "Invalid" ? outcome.issues : isValid ? [] : [rejections.faultOf(row())]
      const all = late === undefined ? own : own.concat(rejections.issuesOf(row(), late))
      entries.push(new RejectedRow(line, record, placed(all, line, record), row, rejections))
    }
    for (const [name, count] of padded) this.padded.set(name, (this.padded.get(name) ?? 0) + count)
    return { out: withdrawn.size === 0 ? out : output.without(out, withdrawn), entries }
  }

  /** The notices that are still to be given. */
  end(): Array<Notice> {
    const { notices } = this
    this.skipped.report(notices)
    for (const [name, count] of this.padded) {
      const column = headerOfField(this.columns, this.plan.headers.named(name, "padZeros"))
      notices.add("Padded", `Leading zeros were added to ${counted(count, "cell")} of column "${column}"`, { column })
    }
    return notices.takeUpTo(Infinity)
  }

  /** The issues of a row whose facts start at `offset`, if it has any. If it is accepted, the checks hear of that. */
  private check(facts: DecodedRows<unknown>["facts"], offset: number, line: number, isValid: boolean) {
    const { checks } = this
    let issues: Array<ValueIssue> | undefined
    for (let index = 0; index < checks.length; index++) {
      const fact = facts[offset + index]!
      const issue = fact === null ? undefined : checks[index]!.findIssue(fact)
      if (issue !== undefined) (issues ??= []).push(issue)
    }
    for (let index = 0; isValid && issues === undefined && index < checks.length; index++) {
      const fact = facts[offset + index]!
      if (fact !== null) checks[index]!.accept(fact, line)
    }
    return issues
  }
}

/** Decodes rows. It knows nothing of earlier ones, so it can run on any thread or machine, and more than once. */
import * as Effect from "effect/Effect"
import type { Outcome } from "../../schema/model/Outcome.js"
import { Rejection } from "../../schema/Rejection.js"
import type { SkipReason } from "../api/Event.js"
import type { Conventions } from "../cells/Conventions.js"
import type { SettledRows } from "../cells/ConventionSurvey.js"
import type { BoundRow, Columns } from "../columns/Columns.js"
import type { ImportPlan } from "../columns/planOf.js"
import { Pending } from "../fields/FieldOutcome.js"
import type { ImportField } from "../fields/ImportField.js"
import { pacer } from "../formats/pacer.js"
import { inTurn } from "./inTurn.js"
import type { Output } from "./Output.js"
import { rowReader, type RowReader } from "./readRow.js"
import { Rejections, type RowIssue } from "./Rejections.js"
import { uniqueKeys } from "./uniqueKeys.js"

/** What a row is by itself. `commit` may still reject a valid one. */
export type RowOutcome =
  | { readonly _tag: "Valid" }
  | { readonly _tag: "Invalid"; readonly issues: ReadonlyArray<RowIssue> }
  | { readonly _tag: "Malformed" }
  | { readonly _tag: "Skipped"; readonly reason: SkipReason }

export const VALID: RowOutcome = { _tag: "Valid" }

/** The outcome of a row that has nothing to decode, or else `undefined`. */
export const passedOver = ({ fault, skip }: BoundRow): RowOutcome | undefined =>
  skip !== undefined ? { _tag: "Skipped", reason: skip } : fault !== undefined ? { _tag: "Malformed" } : undefined

/** A batch of rows, decoded. It is plain data if `out` is. */
export interface DecodedRows<Out> {
  /** The line and the outcome of each row. */
  readonly lines: ReadonlyArray<number>
  readonly outcomes: ReadonlyArray<RowOutcome>
  /** What has been made of the valid rows. */
  readonly out: Out
  /** For each valid or invalid row, the fact of each ordered check. */
  readonly facts: ReadonlyArray<string | null>
  /** The fields to which `padZeros` has added zeros, each with the number of such cells. */
  readonly padded: ReadonlyArray<readonly [field: string, count: number]>
}

/** A batch that is being decoded. */
export interface Decoding<Out> {
  /** Decodes inside the Effect, so that types which ask for the time get the fiber's clock. */
  readonly add: (rows: SettledRows) => Effect.Effect<void>
  /** The outcomes so far. */
  readonly outcomes: ReadonlyArray<RowOutcome>
  readonly finish: () => DecodedRows<Out>
}

export interface RowsDecoder<Out> {
  readonly start: () => Decoding<Out>
  /** Decodes these rows as one batch. */
  readonly decode: (rows: SettledRows) => Effect.Effect<DecodedRows<Out>>
}

export const rowsDecoder = <Out>(plan: ImportPlan, columns: Columns, output: Output<Out>): RowsDecoder<Out> => {
  const checks = uniqueKeys(plan)
  const rejections = new Rejections(plan, columns)
  const needs = { record: output.takes === "value", fields: output.takes === "fields" || checks.length > 0 }
  const pace = pacer()
  /** The counts of the batch whose row is being read. */
  let paddedNow: Map<string, number>
  const onPadded = ({ name }: ImportField) => void paddedNow.set(name, (paddedNow.get(name) ?? 0) + 1)
  let latest: readonly [Conventions, RowReader] | undefined
  const readerFor = (conventions: Conventions): RowReader => {
    const context = { options: plan.settings, conventions, isObjects: columns.bind !== undefined, onPadded }
    if (latest?.[0] !== conventions) latest = [conventions, rowReader(plan, columns, context, needs)]
    return latest[1]
  }

  const start = (): Decoding<Out> => {
    const lines: Array<number> = []
    const outcomes: Array<RowOutcome> = []
    const facts: Array<string | null> = []
    const padded = new Map<string, number>()
    const gatherer = output.start()
    const conclude = (row: BoundRow, outcome: Outcome, fields: ReadonlyArray<Outcome>): void => {
      for (let index = 0; index < checks.length; index++) facts.push(checks[index]!.factOf(fields))
      if (typeof outcome === "object" && outcome instanceof Rejection) {
        outcomes.push({ _tag: "Invalid", issues: rejections.issuesOf(row, outcome.issues) })
      } else {
        outcomes.push(VALID)
        gatherer.add(outcome, fields)
      }
    }
    const add = ({ conventions, rows }: SettledRows) => {
      const { newFields, read } = readerFor(conventions)
      const decodeRow = (row: BoundRow) => {
        lines.push(row.line)
        const passed = passedOver(row)
        if (passed !== undefined) return void outcomes.push(passed)
        paddedNow = padded
        const fields = newFields()
        const outcome = read(row.cells, fields)
        if (typeof outcome !== "object" || !(outcome instanceof Pending)) return conclude(row, outcome, fields)
        return Effect.map(outcome.effect, (settled) => conclude(row, settled, fields))
      }
      return inTurn(rows, decodeRow, pace)
    }
    return { add, outcomes, finish: () => ({ lines, outcomes, out: gatherer.finish(), facts, padded: [...padded] }) }
  }

  const decode = (rows: SettledRows) =>
    Effect.suspend(() => {
      const decoding = start()
      return Effect.map(decoding.add(rows), decoding.finish)
    })
  return { start, decode }
}

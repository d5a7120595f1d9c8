/** Keeps every decoded record, so that some can be replaced and all committed again. */
import * as Effect from "effect/Effect"
import type { Accepted, Rejected } from "../api/Event.js"
import type { ImportError } from "../api/ImportError.js"
import type { SettledRows } from "../cells/ConventionSurvey.js"
import type { BoundRow } from "../columns/Columns.js"
import { pacer } from "../formats/pacer.js"
import { BATCH_ROWS } from "../formats/RawRow.js"
import { attempt } from "../formats/source.js"
import { type Committed, Committer } from "./Committer.js"
import { type DecodedRows, type RowOutcome, rowsDecoder, type RowsDecoder } from "./decodeRows.js"
import { Notices } from "./Notices.js"
import type { OpenImport } from "./OpenImport.js"
import { NOTHING, VALUES } from "./Output.js"
import type { RejectedRow } from "./RejectedRow.js"

type Values = ReadonlyArray<unknown>

interface Held {
  readonly row: BoundRow
  readonly outcome: RowOutcome
  readonly value: unknown
  readonly facts: DecodedRows<unknown>["facts"]
}

const recordsOf = (rows: ReadonlyArray<BoundRow>, { facts, out, outcomes }: DecodedRows<Values>): Array<Held> => {
  const factsEach = facts.length / outcomes.filter(({ _tag }) => _tag === "Valid" || _tag === "Invalid").length
  let [values, factsAt] = [0, 0]
  return outcomes.flatMap((outcome, index) =>
    outcome._tag === "Skipped"
      ? []
      : {
          row: rows[index]!,
          outcome,
          value: outcome._tag === "Valid" ? out[values++] : undefined,
          facts: outcome._tag === "Malformed" ? [] : facts.slice(factsAt, (factsAt += factsEach))
        }
  )
}

const batchOf = (records: ReadonlyArray<Held>): DecodedRows<void> => {
  const facts: Array<string | null> = []
  for (const record of records) for (const fact of record.facts) facts.push(fact)
  const [lines, outcomes] = [records.map(({ row }) => row.line), records.map(({ outcome }) => outcome)]
  return { lines, outcomes, out: undefined, facts, padded: [] }
}

const refusalsIn = ({ entries }: Committed<unknown>): Array<RejectedRow> =>
  entries.filter((entry) => entry._tag === "Rejected")

const messagesOf = (refusal: RejectedRow | undefined) => refusal?.issues.map(({ message }) => message).join()

export class HeldRecords<E> {
  readonly open: OpenImport<E>
  /** Each record as the file has it. */
  readonly inFile: Array<BoundRow> = []
  private records: Array<Held> = []
  /** The rejected records by their numbers, as they were last committed. */
  private refusals = new Map<number, RejectedRow>()
  private readonly decoder: RowsDecoder<Values>

  constructor(open: OpenImport<E>) {
    this.open = open
    this.decoder = rowsDecoder(open.plan, open.columns, VALUES)
  }

  /** Decodes and commits the file's next rows. */
  take(batch: SettledRows): Effect.Effect<Committed<Values>, ImportError> {
    return Effect.flatMap(this.decoder.decode(batch), (decoded) =>
      attempt(() => {
        for (const record of recordsOf(batch.rows, decoded)) {
          this.inFile.push(record.row)
          this.records.push(record)
        }
        const committed = this.open.committer.commit(decoded, (index) => batch.rows[index]!, VALUES)
        for (const refusal of refusalsIn(committed)) this.refusals.set(refusal.record, refusal)
        return committed
      })
    )
  }

  /** Puts rows in the place of the records with these numbers. It gives their events, and those of others that change. */
  replace(edits: ReadonlyMap<number, BoundRow>): Effect.Effect<Array<Accepted<unknown> | Rejected>, ImportError> {
    const { columns, plan, survey } = this.open
    return Effect.gen({ self: this }, function* () {
      const rows = [...edits.values()]
      const mended = recordsOf(rows, yield* this.decoder.decode({ rows, conventions: survey.conventions }))
      const records = this.records.slice()
      for (const [at, record] of [...edits.keys()].entries()) records[record - 1] = mended[at]!
      // The first accepted row keeps a value, so one correction can make or end duplicates anywhere below it.
      const committer = new Committer(plan, columns, new Notices())
      const refusals = new Map<number, RejectedRow>()
      const changed = new Set(edits.keys())
      const pace = pacer()
      for (let start = 0; start < records.length; start += BATCH_ROWS) {
        const some = records.slice(start, start + BATCH_ROWS)
        const committed = yield* attempt(() => committer.commit(batchOf(some), (index) => some[index]!.row, NOTHING))
        for (const refusal of refusalsIn(committed)) {
          refusals.set(refusal.record, refusal)
          if (messagesOf(refusal) !== messagesOf(this.refusals.get(refusal.record))) changed.add(refusal.record)
        }
        yield* pace
      }
      for (const record of this.refusals.keys()) if (!refusals.has(record)) changed.add(record)
      this.records = records
      this.refusals = refusals
      return [...changed]
        .sort((a, b) => a - b)
        .map((record): Accepted<unknown> | Rejected => {
          const { row, value } = records[record - 1]!
          const refusal = refusals.get(record)
          return refusal ? refusal.toEvent() : { _tag: "Accepted", line: row.line, record, value }
        })
    })
  }
}

/** Joins the stages up to the point where the rows of a table are ready to be decoded. */
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { End, Notice, Start } from "../api/Event.js"
import type { ImportError } from "../api/ImportError.js"
import type { Options, RowOptions, Source } from "../api/Options.js"
import { settingsOf } from "../api/settings.js"
import { ConventionSurvey, type SettledRows } from "../cells/ConventionSurvey.js"
import type { Columns } from "../columns/Columns.js"
import { columnsOf, type ImportPlan, planOf } from "../columns/planOf.js"
import { chain } from "../formats/iterators.js"
import { openContent } from "../formats/openContent.js"
import { objectRow, type RawRow } from "../formats/RawRow.js"
import { attempt, openSource } from "../formats/source.js"
import type { FoundTable } from "../layout/delimitedTable.js"
import { KEY_SAMPLE, keysOf } from "../layout/findKeys.js"
import { findTable } from "../layout/findTable.js"
import type { TableShape } from "../layout/Table.js"
import { type Committed, Committer } from "./Committer.js"
import { rowsDecoder } from "./decodeRows.js"
import { layoutOf } from "./layoutOf.js"
import { Notices } from "./Notices.js"
import type { Output } from "./Output.js"

/** An import whose table has been found. `E` is the error of its source. */
export class OpenImport<E> {
  readonly plan: ImportPlan
  readonly table: FoundTable
  readonly columns: Columns
  readonly survey: ConventionSurvey
  readonly committer: Committer
  readonly start: Start

  constructor(plan: ImportPlan, table: FoundTable, columns: Columns, notices: Notices) {
    this.plan = plan
    this.table = table
    this.columns = columns
    this.survey = new ConventionSurvey(table.shape(), columns, plan.settings, notices)
    this.committer = new Committer(plan, columns, notices)
    this.start = { _tag: "Start", layout: layoutOf(table.shape(), columns.list) }
  }

  /** Gives rows with all that it takes to decode them. Some may be held back until `isLast`, or for later rows. */
  async *settled(batches: AsyncIterable<ReadonlyArray<RawRow>>, isLast: boolean): AsyncGenerator<SettledRows> {
    const { columns, survey } = this
    for await (const rows of batches) {
      const batch = survey.push(columns.bind ? rows.map((row) => columns.bind!(row)) : rows)
      if (batch.rows.length > 0) yield batch
    }
    if (isLast) yield survey.end()
  }

  /** All the rows of the table. */
  rows(): AsyncGenerator<SettledRows> {
    return this.settled(this.table.batches, true)
  }

  next<A>(items: AsyncIterator<A>): Effect.Effect<IteratorResult<A>, ImportError | E> {
    return attempt<IteratorResult<A>, E>(() => items.next())
  }

  /** Makes the function that decodes rows in this thread, and commits them. */
  takeRows<Out>(output: Output<Out>): (rows: SettledRows) => Effect.Effect<Committed<Out>, ImportError> {
    const { decode } = rowsDecoder(this.plan, this.columns, output)
    return (batch) =>
      Effect.flatMap(decode(batch), (decoded) =>
        attempt(() => this.committer.commit(decoded, (index) => batch.rows[index]!, output))
      )
  }

  /** The last events. */
  end(): Effect.Effect<readonly [...Array<Notice>, End], ImportError> {
    return attempt(() => {
      const { columns, committer, survey, table } = this
      const { counts } = committer
      columns.refuseMissing?.(counts)
      const layout = layoutOf(table.shape(), columns.list, survey.conventions)
      return [...committer.end(), { _tag: "End", counts, layout }] as const
    })
  }
}

/** Throws on a wrong option. */
export const planFor = (schema: Schema.Constraint, options: Options): ImportPlan => planOf(schema, settingsOf(options))

export type Opening<E, R> = Effect.Effect<OpenImport<E>, ImportError | E, R | Scope.Scope>

/** `makePlan` runs when the source is sure to be closed, and before it is read. */
export const openFile = <E, R>(makePlan: () => ImportPlan, source: Source<E, R>): Opening<E, R> =>
  Effect.flatMap(openSource(source), (chunks) =>
    attempt<OpenImport<E>, E>(async () => {
      const plan = makePlan()
      const { headers, settings } = plan
      const notices = new Notices()
      const content = await openContent(chunks, settings, notices, (text) => headers.countNames(text))
      const table = await findTable(content, { settings, notices, guide: headers })
      return new OpenImport(plan, table, columnsOf(table.shape(), headers, settings, notices), notices)
    })
  )

function* batchesOf(records: Iterable<unknown>): Generator<Array<RawRow>, undefined> {
  let [batch, line]: [Array<RawRow>, number] = [[], 0]
  for (const record of records) {
    if (batch.push(objectRow(++line, record)) < KEY_SAMPLE) continue
    yield batch
    batch = []
  }
  yield batch
}

/** Objects in memory, as a table. Each one's line is its position. */
export const openRecords = (
  schema: Schema.Constraint,
  records: Iterable<unknown>,
  options: RowOptions
): Opening<never, never> =>
  Effect.flatMap(
    Effect.acquireRelease(
      Effect.sync(() => batchesOf(records)),
      (batches) => Effect.sync(() => batches.return(undefined))
    ),
    (batches) =>
      attempt(() => {
        const plan = planFor(schema, options)
        const { headers, settings } = plan
        const notices = new Notices()
        const first = batches.next().value ?? []
        const shape: TableShape = { format: "json", keys: keysOf(first, { settings, notices, guide: headers }) }
        // Objects in memory are no file, so a key that all of them lack is an issue of each.
        const columns = { ...columnsOf(shape, headers, settings, notices), refuseMissing: undefined }
        return new OpenImport(plan, { shape: () => shape, batches: chain([first], batches) }, columns, notices)
      })
  )

// Finds the table in a file, with a few values of each column and the column that each field would read.
import * as Batch from "effect-primitives/batch"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import { isBroken } from "../brokenRows.js"
import { labels, options, Row } from "../model.js"

/** What a person can change about where the table is. */
export type Reading = Pick<Batch.Options, "header" | "sheet">

export interface Match {
  readonly field: string
  readonly label: string
  readonly isRequired: boolean
  /** An index into the table's columns. */
  readonly column: number | undefined
}

export interface Table {
  readonly sheets: NonNullable<Batch.Preview["sheets"]>
  readonly sheet: string | undefined
  readonly headerLine: number | undefined
  readonly columns: ReadonlyArray<{ readonly name: string; readonly samples: ReadonlyArray<string> }>
  readonly matches: ReadonlyArray<Match>
}

const SAMPLE_ROWS = 50

/** The import itself finds the sheet and the header best, because it knows the fields' names. */
const startOfImport = (file: Blob, reading: Reading) =>
  Effect.gen(function* () {
    // Only the cells' text is wanted. Any spelling will do, and spares the wait for 10,000 rows to prove one.
    const mender = Batch.mender(Row, file, { ...options, ...reading, dateOrder: "dmy", decimal: "." })
    const events = yield* mender.events.pipe(
      Stream.takeUntil((event) => "record" in event && event.record >= SAMPLE_ROWS),
      Stream.runCollect
    )
    const records = events.flatMap((event) =>
      event._tag === "Accepted" || (event._tag === "Rejected" && !isBroken(event))
        ? [Redacted.value(mender.original(event.record)!).cells]
        : []
    )
    return { layout: (events[0] as Batch.Start).layout, records }
  })

/** An import fails if a column is missing. JSON does so only at its end, so its `Start` tells which names match. */
const fieldsByHeader = (names: ReadonlyArray<string>) => {
  const json = new Blob([JSON.stringify(Object.fromEntries(names.map((name) => [name, ""])))])
  return Batch.decode(Row, json, { aliases: options.aliases, format: "jsonl" }).pipe(
    Stream.take(1),
    Stream.runCollect,
    Effect.map(([start]) => new Map((start as Batch.Start).layout.columns.map(({ field, name }) => [name, field]))),
    Effect.orElseSucceed(() => new Map<string, undefined>())
  )
}

const preview = (file: Blob, reading: Reading) => Batch.preview(file, { ...options, ...reading, records: SAMPLE_ROWS })

const startOfPreview = (file: Blob, reading: Reading) =>
  Effect.gen(function* () {
    const guessed = yield* preview(file, reading)
    if (guessed.layout.format.startsWith("json")) {
      return yield* Effect.fail(new Error("This file is JSON. Please choose a CSV file or a workbook."))
    }
    if (guessed.layout.headerLine === undefined) return yield* preview(file, { ...reading, header: false })
    const fields = yield* fieldsByHeader(guessed.layout.columns.map(({ name }) => name))
    const columns = guessed.layout.columns.map((column) => ({ ...column, field: fields.get(column.name) }))
    return { ...guessed, layout: { ...guessed.layout, columns } }
  })

const matchesOf = ({ columns }: Batch.Layout, required: ReadonlyArray<string>): Array<Match> =>
  Object.entries(labels).flatMap(([whole, label]) => {
    // A file may hold a field in parts, such as `total.amount` and `total.currency`.
    const parts = new Set(columns.flatMap(({ field }) => (field?.startsWith(`${whole}.`) ? field : [])))
    return [...(parts.size > 0 ? parts : [whole])].map((field) => {
      const found = columns.flatMap((column, index) => (column.field === field ? index : []))
      return {
        field,
        label: field === whole ? label : `${label} (${field.slice(whole.length + 1)})`,
        isRequired: required.includes(field),
        // Between two columns that both fit, only the person can choose.
        column: found.length === 1 ? found[0] : undefined
      }
    })
  })

export const inspect = (file: Blob, reading: Reading): Promise<Table> =>
  Effect.gen(function* () {
    const unmatched = startOfPreview(file, reading)
    // Without a header, an import would hand out the columns in the order of the fields, which is a mere guess.
    const { layout, records } = yield* reading.header === false
      ? unmatched
      : Effect.catch(startOfImport(file, reading), () => unmatched)
    const { headerLine, sheet } = layout
    const { sheets = [] } = sheet === undefined ? {} : yield* preview(file, { sheet })
    const { issues } = yield* Batch.collectRows(Row, [{}])
    const required = issues.flatMap(({ code, path }) => (code === "Required" ? path.join(".") : []))
    const columns = layout.columns.map(({ name }, index) => {
      const values = new Set(records.map((cells) => cells[index]?.trim() ?? "").filter((text) => text !== ""))
      return { name, samples: [...values].slice(0, 3) }
    })
    return { sheets, sheet, headerLine, columns, matches: matchesOf(layout, required) }
  }).pipe(Effect.runPromise)

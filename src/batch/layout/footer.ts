import { type RawRow, skippedRow, skippedRows } from "../formats/RawRow.js"

/** A row, or so many skipped rows like it on the lines from its own. */
interface Held {
  readonly row: RawRow
  count: number
}

function* released(held: ReadonlyArray<Held>): Generator<Array<RawRow>> {
  let rows: Array<RawRow> = []
  for (const { count, row } of held) {
    rows.push(row)
    if (count === 1) continue
    yield rows
    yield* skippedRows(row.line + 1, count - 1, row.skip!)
    rows = []
  }
  yield rows
}

/** Skips the last `count` rows, not counting those that are skipped anyway. Only so many rows are held back. */
export async function* withoutFooter(
  batches: AsyncIterable<ReadonlyArray<RawRow>>,
  count: number
): AsyncGenerator<ReadonlyArray<RawRow>> {
  const held: Array<Held> = []
  let records = 0
  for await (const batch of batches) {
    for (const row of batch) {
      const last = held.at(-1)
      if (row.skip === undefined) records++
      if (row.skip !== undefined && last?.row.skip === row.skip && last.row.line + last.count === row.line) last.count++
      else held.push({ row, count: 1 })
    }
    let free = 0
    for (; free < held.length && (records > count || held[free]!.row.skip !== undefined); free++) {
      if (held[free]!.row.skip === undefined) records--
    }
    yield* released(held.splice(0, free))
  }
  yield* released(held.map((each) => (each.row.skip ? each : { ...each, row: skippedRow(each.row.line, "Footer") })))
}

import { type RawRow, skippedRow } from "../formats/RawRow.js"

/** Skips the last `count` rows, not counting those that are skipped anyway. Only so many rows are held back. */
export async function* withoutFooter(
  batches: AsyncIterable<ReadonlyArray<RawRow>>,
  count: number
): AsyncGenerator<ReadonlyArray<RawRow>> {
  const held: Array<RawRow> = []
  let records = 0
  for await (const batch of batches) {
    for (const row of batch) {
      held.push(row)
      if (row.skip === undefined) records++
    }
    let free = 0
    for (; free < held.length && (records > count || held[free]!.skip !== undefined); free++) {
      if (held[free]!.skip === undefined) records--
    }
    yield held.splice(0, free)
  }
  yield held.map((row) => (row.skip === undefined ? skippedRow(row.line, "Footer") : row))
}

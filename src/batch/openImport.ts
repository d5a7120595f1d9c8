/** The steps from a source to its columns, which `decode` and `preview` share. */
import type { Layout } from "./Event.js"
import { openTable } from "./layout/findTable.js"
import { type RawRow, type Reading, resume, type Table } from "./formats/RawRow.js"
import { type Columns, tableColumns } from "./plan/Columns.js"
import type { Headers } from "./plan/Headers.js"
import { KEY_SAMPLE, objectColumns } from "./plan/objectColumns.js"

export interface Opened extends Pick<Table, "header" | "batches"> {
  readonly columns: Columns
  readonly layout: () => Layout
}

export const open = async (
  chunks: AsyncIterator<Uint8Array>,
  headers: Headers | undefined,
  { notices, settings }: Omit<Reading, "guide">
): Promise<Opened> => {
  const { batches, describe, header } = await openTable(chunks, { settings, notices, guide: headers })
  const rest = batches[Symbol.asyncIterator]()
  const taken: Array<ReadonlyArray<RawRow>> = []
  for (let count = 0; header === undefined && count < KEY_SAMPLE;) {
    const next = await rest.next()
    if (next.done) break
    taken.push(next.value)
    count += next.value.length
  }
  const columns =
    header === undefined
      ? objectColumns(taken.flat().slice(0, KEY_SAMPLE), headers, settings, notices)
      : tableColumns(header, describe().format === "xlsx", headers, settings, notices)
  const layout = () => ({ ...describe(), headerLine: header?.line, columns: columns.list })
  return { header, batches: resume(taken, rest), columns, layout }
}

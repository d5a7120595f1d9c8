/** The rejects file, which holds secrets in the clear: it is there to be mended and sent again. */
import * as Redacted from "effect/Redacted"
import type { Layout, Rejected } from "../batch/api/Event.js"
import { errorsColumn, errorsText, rejectsHeader, rejectsRow } from "../batch/rows/rejectsFile.js"
import type { RowFormat } from "./acceptedRows.js"
import { csvLine } from "./csvLine.js"

/** Makes a rejects file's text in pieces. Write `start`, and then `row(event)` for each `Rejected` event. */
export interface RejectsWriter {
  readonly start: string
  readonly row: (rejected: Rejected) => string
}

// Without it, Excel reads UTF-8 as the machine's code page.
const BYTE_ORDER_MARK = "\uFEFF"

const EARLIER_ERRORS = new RegExp(String.raw`^\{\s*"${errorsColumn}"\s*:\s*"(?:[^"\\]|\\.)*"\s*,?`)

/** Works on the record's text, as parsing it would round long numbers. What is no object stays as it is. */
const jsonLine = (rejected: Rejected): string => {
  const text = (Redacted.value(rejected.original).text ?? "")
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join(" ")
  if (!text.startsWith("{")) return `${text}\n`
  const rest = text.replace(EARLIER_ERRORS, "{").slice(1)
  return `{"${errorsColumn}":${JSON.stringify(errorsText(rejected))}${/^\s*\}/.test(rest) ? "" : ","}${rest}\n`
}

/**
 * Writes rejected rows as they were in the file, with their errors. Secrets are not masked.
 *
 * Rows from JSON are written as JSON Lines, unless `format` is `csv` or `tsv`. All other rows are written as CSV, which
 * starts with a byte order mark for Excel unless `byteOrderMark` is `false`.
 */
export const rejectsWriter = (
  layout: Layout,
  {
    byteOrderMark = true,
    format
  }: { readonly format?: RowFormat | undefined; readonly byteOrderMark?: boolean | undefined } = {}
): RejectsWriter => {
  if (layout.format.startsWith("json") && format !== "csv" && format !== "tsv") return { start: "", row: jsonLine }
  const delimiter = format === "tsv" ? "\t" : (layout.delimiter ?? ",")
  return {
    start: (byteOrderMark ? BYTE_ORDER_MARK : "") + csvLine(rejectsHeader(layout), delimiter),
    row: (rejected) => csvLine(rejectsRow(layout, rejected), delimiter)
  }
}

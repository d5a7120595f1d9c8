/** What an import has found, as a summary, a page or JSON, and writers of its accepted and rejected rows. */
export { acceptedWriter, type AcceptedOptions, type RowFormat, type RowWriter } from "./acceptedRows.js"
export { type BadRow, type Cause, Findings, type Outcome, type Remark } from "./Findings.js"
export { htmlReport } from "./htmlReport.js"
export { jsonReport } from "./jsonReport.js"
export { rejectsWriter, type RejectsWriter } from "./rejectedRows.js"
export { summary, type SummaryOptions } from "./summary.js"

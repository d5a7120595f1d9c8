/**
 * Writes the results of an import: a summary, a report, and the accepted and rejected rows.
 *
 * @module effect-primitives/report
 */
export { acceptedWriter, type AcceptedOptions, type RowFormat, type RowWriter } from "./acceptedRows.js"
export { type BadRow, type Cause, Findings, type Outcome, type Remark } from "./Findings.js"
export { htmlReport } from "./htmlReport.js"
export { jsonReport } from "./jsonReport.js"
export { rejectsWriter, type RejectsWriter } from "./rejectedRows.js"
export { summary, type SummaryOptions } from "./summary.js"

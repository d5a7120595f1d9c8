// The three files, as the rows stand now. The library's writers guard against formulas and mask the report's secrets.
import type * as Batch from "effect-primitives/batch"
import * as Report from "effect-primitives/report"
import * as Redacted from "effect/Redacted"
import { isBroken } from "../brokenRows.js"
import { Row } from "../model.js"
import type { CheckedFile } from "./CheckedFile.js"

// Without it, Excel garbles every letter that is not ASCII.
const BYTE_ORDER_MARK = "\uFEFF"

const fileOf = ({ name }: CheckedFile, ending: string, type: string, texts: Array<string>) =>
  new File([texts.join("")], `${name.replace(/\.\w+(\.gz)?$/, "")}-${ending}`, { type })

/** A short or badly quoted row would be written as a sound one, and pass next time. A surplus cell prevents that. */
const stillBroken = (rejected: Batch.Rejected, width: number): Batch.Rejected => {
  const { cells, text } = Redacted.value(rejected.original)
  if (!isBroken(rejected) || cells.length > width) return rejected
  const padded = Array.from({ length: width }, (_, index) => cells[index] ?? "")
  const marked = [...padded, "Delete this cell once each value is in its column"]
  return { ...rejected, original: Redacted.make({ cells: marked, text }) }
}

export const downloads = {
  good: (checked: CheckedFile) => {
    const { end, row, start } = Report.acceptedWriter(Row, "csv")
    const rows = checked.records.flatMap((event) => (event._tag === "Accepted" ? row(event.value) : []))
    return fileOf(checked, "good.csv", "text/csv", [BYTE_ORDER_MARK, start, ...rows, end()])
  },

  bad: (checked: CheckedFile) => {
    const { layout, records } = checked
    const { row, start } = Report.rejectsWriter(layout)
    const width = layout.columns.length
    const rows = records.flatMap((event) => (event._tag === "Rejected" ? row(stillBroken(event, width)) : []))
    return fileOf(checked, "to-mend.csv", "text/csv", [start, ...rows])
  },

  report: (checked: CheckedFile) => {
    const { counts, edited, layout, name, notices, records } = checked
    const findings = new Report.Findings()
    if (edited.size > 0) findings.notices.push({ code: "Edited", message: `Rows changed by hand: ${edited.size}` })
    for (const event of [...notices, ...records]) findings.take(event)
    findings.take({ _tag: "End", counts, layout })
    return fileOf(checked, "report.html", "text/html", [Report.htmlReport(findings.outcome(name))])
  }
}

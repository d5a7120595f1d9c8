import type { Outcome } from "./Findings.js"

/** The findings as JSON text, for a program. */
export const jsonReport = ({ causes, counts, file, layout, notices, omitted, rows }: Outcome): string => {
  const report = {
    file,
    layout,
    counts,
    notices,
    causes: causes.map(({ code, column, count }) => ({ column, code, count })),
    issues: rows.flatMap(({ issues }) => issues),
    issuesOmitted: omitted
  }
  return `${JSON.stringify(report, (_, value: unknown) => value ?? null, 2)}\n`
}

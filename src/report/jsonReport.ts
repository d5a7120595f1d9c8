import type { Outcome } from "./Findings.js"

/**
 * Writes the findings as JSON text, for a program to read. Its keys are `file`, `layout`, `counts`, `notices`, `causes`,
 * `issues` and `issuesOmitted`.
 */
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

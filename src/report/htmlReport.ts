/** The report as one page, which has no script and loads nothing. */
import type { Issue } from "../batch/api/Event.js"
import { dottedPath } from "../schema/Issue.js"
import { counted, formatCount, printable, shortened } from "./text.js"
import {
  type BadRow,
  byColumn,
  type Cause,
  type ColumnErrors,
  describeLayout,
  type Outcome,
  WHOLE_ROW
} from "./Findings.js"
import { html, type Markup } from "./markup.js"
import { PAGE_STYLE } from "./pageStyle.js"

const totals = ({ counts: { accepted, read, rejected, skipped } }: Outcome): Markup => {
  const total = (label: string, count: number, tone = "") =>
    html`<div><dt>${label}</dt><dd class="${count > 0 && tone}">${formatCount(count)}</dd></div>`
  return html`<dl class="totals">${[
    total("Rows read", read),
    total("Accepted", accepted, "good"),
    total("Rejected", rejected, "bad"),
    total("Skipped", skipped)
  ]}</dl>`
}

const [SHOWN_COLUMNS, MAX_COLUMNS, SHOWN_VALUES, SHOWN_NOTES] = [12, 500, 5, 6]

const folded = (label: string, content: Markup): Markup =>
  html`<details><summary>${label}</summary>${content}</details>`

/** The commonest values first. One correction often mends all the rows that share a value. */
const causeOf = ({ column, count, values }: Cause): Markup => {
  const common = [...values].sort(([, a], [, b]) => b.count - a.count).slice(0, SHOWN_VALUES)
  const rest = common.reduce((left, [, seen]) => left - seen.count, count)
  const chip = (value: string, times: number) => {
    const text = value !== "" ? printable(shortened(value, 40)) : column === undefined ? "row" : "(blank)"
    return html` <span class="value"><bdi>${text}</bdi>\u00A0×\u00A0${formatCount(times)}</span>`
  }
  const groups = [...new Set(common.map(([, { message }]) => message))].map((message, index, all) => {
    const chips = common.map(([value, seen]) => seen.message === message && chip(value, seen.count))
    const more = rest > 0 && index === all.length - 1 && html` <span class="soft">and ${formatCount(rest)} more</span>`
    return html`<div><span class="soft">${printable(shortened(message, 200))}</span><br>${chips}${more}</div>`
  })
  return html`${groups}`
}

const chart = ({ causes }: Outcome): Markup => {
  const columns = byColumn(causes)
  const barOf = ({
    causes,
    count,
    name
  }: ColumnErrors) => html`<tr><th scope="row">${printable(shortened(name, 80))}</th><td class="count">${formatCount(count)}</td>
<td class="track"><div class="bar" style="width:${((100 * count) / columns[0]!.count).toFixed(1)}%"></div></td>
<td>${causes.map(causeOf)}</td></tr>\n`
  const table = (some: ReadonlyArray<ColumnErrors>) => html`<table class="chart">\n${some.map(barOf)}</table>`
  const rest = columns.slice(SHOWN_COLUMNS, MAX_COLUMNS)
  const label = `${counted(columns.length - SHOWN_COLUMNS, "more column")}${columns.length > MAX_COLUMNS ? `, of which ${rest.length} are listed` : ""}`
  return html`<h2>Errors by column</h2>\n${table(columns.slice(0, SHOWN_COLUMNS))}${rest.length > 0 && folded(label, table(rest))}`
}

const cell = (text: string, messages: ReadonlyArray<string>): Markup => {
  const content =
    text !== "" &&
    html`<bdi>${text
      .split(/\r\n|\r|\n/)
      .map(printable)
      .join("\n")}</bdi>`
  if (messages.length === 0) return html`<td>${content}</td>`
  return html`<td class="marked">${content}${messages.map((message) => html`<small>${printable(message)}</small>`)}</td>`
}

const isAboutRow = ({ columnIndex }: Issue): boolean => columnIndex === undefined

const withPath = ({ message, path }: Issue): string => (path.length === 0 ? message : `${dottedPath(path)}: ${message}`)

/** Past this many columns, a marked cell may be out of sight. */
const WIDE = 10

/** The rows stop at this many bytes, so that the page stays small enough to open and to mail. */
const ROWS_LENGTH = 1_200_000

interface RowLayout {
  readonly headers: ReadonlyArray<string>
  readonly cellsOf: (row: BadRow) => Markup
}

/** The file's own columns. In a wide file, those with errors come first. */
const grid = ({ layout: { columns }, rows }: Outcome, failing: ReadonlyArray<number>): RowLayout => {
  const hasRowErrors = rows.some(({ issues }) => issues.some(isAboutRow))
  const hasSurplus = rows.some(({ cells }) => cells.length > columns.length)
  const order = [...new Set([...(columns.length > WIDE ? failing : []), ...columns.keys()])]
  return {
    headers: [
      ...(hasRowErrors ? [WHOLE_ROW] : []),
      ...order.map((index) => columns[index]!.name),
      ...(hasSurplus ? ["(extra cells)"] : [])
    ],
    cellsOf: ({ cells, issues }) =>
      html`${[
        hasRowErrors && cell("", issues.filter(isAboutRow).map(withPath)),
        order.map((index) =>
          cell(
            cells[index] ?? "",
            issues.filter((issue) => issue.columnIndex === index).map((issue) => issue.message)
          )
        ),
        hasSurplus && cell(cells.slice(columns.length).join(" | "), [])
      ]}`
  }
}

/** With too many failing columns for a screen, each row shows its first cell and then only its bad ones. */
const badCellsOnly = ({ layout: { columns } }: Outcome): RowLayout => ({
  headers: [columns[0]!.name, "Errors"],
  cellsOf: ({ cells, issues }) => {
    const items = issues.map(
      (issue) =>
        html`<li><b>${printable(issue.column ?? WHOLE_ROW)}</b> <q>${printable(issue.value ?? "")}</q> ${printable(isAboutRow(issue) ? withPath(issue) : issue.message)}`
    )
    return html`${cell(cells[0] ?? "", [])}<td class="marked"><ul>${items}</ul></td>`
  }
})

const rejectedRows = (outcome: Outcome): Markup => {
  const { causes, layout, omitted, rows } = outcome
  const found = new Set(rows.flatMap(({ issues }) => issues.flatMap(({ columnIndex }) => columnIndex ?? [])))
  const ranks = new Map(byColumn(causes).map(({ name }, rank) => [name, rank]))
  const rankOf = (index: number) => ranks.get(layout.columns[index]!.name) ?? 0
  const failing = [...found].sort((a, b) => rankOf(a) - rankOf(b))
  const { cellsOf, headers } = failing.length > WIDE ? badCellsOnly(outcome) : grid(outcome, failing)
  const listed: Array<Markup> = []
  for (
    let length = 0;
    listed.length < rows.length && length < ROWS_LENGTH;
    length += new TextEncoder().encode(listed.at(-1)!.text).length
  ) {
    const row = rows[listed.length]!
    listed.push(html`<tr><th scope="row">${row.line}</th>${cellsOf(row)}</tr>\n`)
  }
  const cut = `Only the first ${counted(listed.length, "row")} are listed. The counts above are exact.`
  return html`<h2>Rejected rows</h2>${(omitted > 0 || listed.length < rows.length) && html`<p class="soft">${cut}</p>`}
<div class="scroll" tabindex="0"><table class="rows">
<thead><tr>${["Line", ...headers].map((name) => html`<th scope="col">${printable(name)}</th>`)}</tr></thead>
<tbody>\n${listed}</tbody></table></div>`
}

const notices = (outcome: Outcome): Markup => {
  const list = (some: Outcome["notices"]) =>
    html`<ul>${some.map(({ message }) => html`<li>${printable(message)}</li>`)}</ul>`
  const rest = outcome.notices.slice(SHOWN_NOTES)
  return html`<h2>Notes</h2>\n${list(outcome.notices.slice(0, SHOWN_NOTES))}${rest.length > 0 && folded(counted(rest.length, "more note"), list(rest))}`
}

/**
 * Writes the findings as one page of HTML, which has no script and loads nothing. The page groups each column's bad values
 * with their counts, and then lists the rejected rows, up to 1.2 MB of them.
 *
 * In a file of more than ten columns, the columns with errors come first. If more than ten columns have errors, each row
 * shows only its first cell and its bad cells.
 */
export const htmlReport = (outcome: Outcome): string =>
  html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Import report: ${printable(outcome.file)}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<h1>${printable(outcome.file)}</h1>
<p class="soft">${printable(describeLayout(outcome.layout))}</p>
${totals(outcome)}
${outcome.counts.rejected === 0 ? html`<p class="good">No row was rejected.</p>` : chart(outcome)}
${outcome.notices.length > 0 && notices(outcome)}
${outcome.rows.length > 0 && rejectedRows(outcome)}
</body>
</html>
`.text

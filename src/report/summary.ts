/** The summary for a terminal or a log. The totals come last, where the eye is when a command ends. */
import { byColumn, type Cause, type ColumnErrors, describeLayout, type Outcome, type Remark } from "./Findings.js"
import { aligned, counted, formatCount, printable, shortened } from "./text.js"

/** The options of {@link summary}. */
export interface SummaryOptions {
  /** Lists every notice and every column in full. Without it, the summary fits about two screens. */
  readonly full?: boolean | undefined
  /** Colours a piece of text. By default the summary has no colours. */
  readonly paint?: ((style: "bold" | "dim" | "red" | "green" | "yellow", text: string) => string) | undefined
  /** Rewrites each message, for example to use your app's own name for an option. */
  readonly reword?: ((message: string) => string) | undefined
}

const VALUE_LENGTH = 40
const [DETAIL_LINES, LISTED_COLUMNS, NOTICES_OF_A_KIND] = [50, 15, 5]

const plain: NonNullable<SummaryOptions["paint"]> = (_, text) => text

/** Examples that share a message stand under one copy of it. */
const causeLines = (
  { code, count, examples }: Cause,
  { paint = plain, reword = String }: SummaryOptions
): Array<string> => {
  const byMessage = new Map<string, Array<Array<string>>>()
  for (const { line, message, value } of examples) {
    if (!byMessage.has(message)) byMessage.set(message, [])
    byMessage.get(message)!.push([`line ${line}`, value ? `"${printable(shortened(value, VALUE_LENGTH))}"` : ""])
  }
  const rest = examples.length > 0 ? count - examples.length : 0
  return [
    `  ${paint("red", printable(code))} × ${formatCount(count)}`,
    ...[...byMessage].flatMap(([message, places]) => [
      `    ${printable(reword(message))}`,
      ...aligned(places, "      ")
    ]),
    ...(rest > 0 ? [paint("dim", `    and ${formatCount(rest)} more`)] : [])
  ]
}

export const noticeLine = (message: string, { paint = plain, reword = String }: SummaryOptions): string =>
  `${paint("yellow", "note:")} ${printable(reword(message))}`

const noticeLines = (notices: ReadonlyArray<Remark>, options: SummaryOptions): Array<string> => {
  const counts = new Map<string, number>()
  const shown = notices.filter(
    ({ code }) => options.full || counts.set(code, (counts.get(code) ?? 0) + 1).get(code)! <= NOTICES_OF_A_KIND
  )
  const rest =
    notices.length > shown.length
      ? [`This summary leaves out ${counted(notices.length - shown.length, "more note")} like these`]
      : []
  return [...shown.map(({ message }) => message), ...rest].map((message) => noticeLine(message, options))
}

/** A line for each column, and one for all that have no room. */
const briefLines = (columns: ReadonlyArray<ColumnErrors>): Array<string> => {
  const rows = columns
    .slice(0, LISTED_COLUMNS)
    .map(({ causes, count, name }) => [
      printable(shortened(name, VALUE_LENGTH)),
      counted(count, "error"),
      printable(causes.map(({ code }) => code).join(", "))
    ])
  const rest = columns.slice(LISTED_COLUMNS)
  const total = rest.reduce((sum, { count }) => sum + count, 0)
  return [
    "Other columns",
    ...aligned(rows, "  "),
    ...(rest.length > 0 ? [`  and ${counted(total, "error")} in ${counted(rest.length, "more column")}`] : [])
  ]
}

/** Writes the findings as plain text, with the notices, the errors by column and cause, and the totals. */
export const summary = (outcome: Outcome, options: SummaryOptions = {}): string => {
  const { full, paint = plain } = options
  const { accepted, read, rejected, skipped } = outcome.counts
  const totals = [
    paint("green", `${formatCount(accepted)} accepted`),
    paint(rejected > 0 ? "red" : "green", `${formatCount(rejected)} rejected`),
    ...(skipped > 0 ? [`${formatCount(skipped)} skipped`] : [])
  ]
  const columns = byColumn(outcome.causes)
  let lines = 0
  const details = columns
    .map(({ causes, count, name }) => [
      `${paint("bold", printable(shortened(name, 80)))}: ${counted(count, "error")}`,
      ...causes.flatMap((cause) => causeLines(cause, options))
    ])
    .filter((block, index) => (lines += block.length + 1) <= DETAIL_LINES || index === 0 || full)
  const blocks = [
    [
      `${paint("bold", printable(outcome.file))}: ${printable(describeLayout(outcome.layout))}`,
      ...noticeLines(outcome.notices, options)
    ],
    ...details,
    ...(details.length < columns.length ? [briefLines(columns.slice(details.length))] : []),
    [`${counted(read, "row")} read: ${totals.join(", ")}`]
  ]
  return blocks.map((block) => `${block.join("\n")}\n`).join("\n")
}

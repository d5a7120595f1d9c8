/** Everything that one run of `check` writes. */
import type * as Schema from "effect/Schema"
import type { Layout, Rejected } from "../../batch/api/Event.js"
import { NOTHING, type Output } from "../../batch/rows/Output.js"
import type { CheckSettings } from "../args/flags.js"
import type { Outcome, Remark } from "../../report/Findings.js"
import { htmlReport } from "../../report/htmlReport.js"
import { jsonReport } from "../../report/jsonReport.js"
import type { Screen } from "../terminal/Terminal.js"
import { counted } from "../../report/text.js"
import { AcceptedFile, type AcceptedOptions, type RowBytes, type RowFormat } from "../../report/acceptedRows.js"
import { rejectsWriter, type RejectsWriter } from "../../report/rejectedRows.js"
import { formatOfName } from "./paths.js"
import { screenSink, type Sink } from "./Sink.js"

/** Whether a file starts, byte for byte, as the CSV of these accepted rows does. Its cells are then guarded. */
export const isOwnCsv = async (
  schema: Schema.Top,
  fields: ReadonlyArray<string>,
  chunks: AsyncIterable<Uint8Array>
): Promise<boolean> => {
  // Version 0.1 wrote the columns in the schema's order.
  const headers = (["csv", "tsv"] as const).flatMap((format) =>
    [fields, undefined].map((order) => Buffer.from(new AcceptedFile(schema, format, { fields: order }).start))
  )
  let start = Buffer.alloc(0)
  for await (const chunk of chunks) {
    start = Buffer.concat([start, chunk])
    if (start.includes("\n") || headers.every(({ length }) => start.length >= length)) break
  }
  return headers.some((header) => header.equals(start.subarray(0, header.length)))
}

/** How `--out` writes a row. It is plain data, for other threads. */
export interface RowStyle extends AcceptedOptions {
  readonly format: RowFormat
}

export const rowStyleOf = (
  { noGuard, out, outFormat }: CheckSettings,
  fields: ReadonlyArray<string>
): RowStyle | undefined =>
  out === undefined ? undefined : { format: outFormat ?? formatOfName(out) ?? "jsonl", fields, guard: !noGuard }

const outputOf = (file: AcceptedFile | undefined) => (file?.output ?? NOTHING) as Output<RowBytes | void>

/** The same as `Outputs.output`, for a thread that has no file open. */
export const outputFor = (schema: Schema.Top, style: RowStyle | undefined): Output<RowBytes | void> =>
  outputOf(style && new AcceptedFile(schema, style.format, style))

interface Target {
  readonly path: string
  readonly sink: Sink
}

export class Outputs {
  readonly #accepted: (Target & { readonly file: AcceptedFile }) | undefined
  readonly #rejects: Target | undefined
  readonly #reports: ReadonlyArray<Target>
  readonly #all: ReadonlyArray<Target>
  #rejectsWriter: RejectsWriter | undefined

  constructor(
    schema: Schema.Top,
    style: RowStyle | undefined,
    settings: CheckSettings,
    openFile: (path: string) => Sink,
    stdout: Screen
  ) {
    const { out, rejects, report = [] } = settings
    const open = (path: string): Target => ({ path, sink: path === "-" ? screenSink(stdout) : openFile(path) })
    if (style !== undefined) this.#accepted = { file: new AcceptedFile(schema, style.format, style), ...open(out!) }
    if (rejects !== undefined) this.#rejects = open(rejects)
    this.#reports = report.map(open)
    this.#all = [this.#accepted ?? [], this.#rejects ?? [], this.#reports].flat()
  }

  /** What the import must make of its valid rows. */
  get output(): Output<RowBytes | void> {
    return outputOf(this.#accepted?.file)
  }

  /** Whether there was one output, and its reader has gone. */
  get isAbandoned(): boolean {
    return this.#all.length === 1 && this.#all[0]!.sink.isClosed()
  }

  async start(layout: Layout): Promise<void> {
    await this.#accepted?.sink.write(this.#accepted.file.start)
    if (this.#rejects === undefined) return
    const { path, sink } = this.#rejects
    this.#rejectsWriter = rejectsWriter(layout, { format: formatOfName(path), byteOrderMark: path !== "-" })
    await sink.write(this.#rejectsWriter.start)
  }

  async write(accepted: RowBytes | void, rejected: ReadonlyArray<Rejected>): Promise<void> {
    if (accepted) await this.#accepted?.sink.write(this.#accepted.file.bytesOf(accepted))
    await this.#rejects?.sink.write(rejected.map(this.#rejectsWriter!.row).join(""))
  }

  async end(): Promise<void> {
    await this.#accepted?.sink.write(this.#accepted.file.end)
  }

  /** What the user should know about the files. */
  remarks({ counts, notices, omitted }: Outcome): Array<Remark> {
    const remarks: Array<Remark> = []
    const guarded = this.#accepted?.file.guarded ?? 0
    if (guarded > 0) {
      const message = `An apostrophe was added to ${counted(guarded, "cell")} of the accepted rows, so that a spreadsheet does not run a formula. For a database or another program, turn this off with --no-guard`
      remarks.push({ code: "Guarded", message })
    }
    if (
      this.#rejects &&
      counts.rejected > 0 &&
      notices.some(({ code }) => code === "DateOrder" || code === "DecimalMark")
    ) {
      const message =
        "The rejected rows alone may not show their date order or decimal mark; give --date-order or --decimal when you check them again"
      remarks.push({ code: "RejectsSpelling", message })
    }
    if (this.#reports.length > 0 && omitted > 0) {
      const message = `The report leaves out the last ${counted(omitted, "error")}; its counts are exact. To list more, raise --max-issues`
      remarks.push({ code: "IssuesCut", message })
    }
    return remarks
  }

  /** Writes the reports and puts every file in its place. Gives a line about each. */
  async publish(outcome: Outcome): Promise<Array<string>> {
    for (const { path, sink } of this.#reports) {
      await sink.write(/\.html?$/i.test(path) ? htmlReport(outcome) : jsonReport(outcome))
    }
    for (const { sink } of this.#all) await sink.finish()
    for (const { sink } of this.#all) sink.publish()
    const labelOf = (target: Target) =>
      target === this.#accepted ? "Accepted rows" : target === this.#rejects ? "Rejected rows" : "Report"
    return this.#all.filter(({ path }) => path !== "-").map((target) => `${labelOf(target)}: ${target.path}`)
  }
}

/** Everything that one run of `check` writes. */
import { extname } from "node:path"
import type * as Schema from "effect/Schema"
import type { Layout, Rejected } from "../../batch/api/Event.js"
import { NOTHING, type Output } from "../../batch/rows/Output.js"
import type { CheckSettings } from "../args/flags.js"
import type { Outcome, Remark } from "../../report/Findings.js"
import { htmlReport } from "../../report/htmlReport.js"
import { jsonReport } from "../../report/jsonReport.js"
import type { Screen } from "../terminal/Terminal.js"
import { counted } from "../../report/text.js"
import { UsageError } from "../terminal/UsageError.js"
import { AcceptedFile, type AcceptedOptions, type RowBytes, type RowFormat } from "../../report/acceptedRows.js"
import { type FileUse, refuseClashes } from "./clashes.js"
import { rejectsWriter, type RejectsWriter } from "../../report/rejectedRows.js"
import { screenSink, type Sink } from "./Sink.js"

/** The format that a file's name asks for, if any. */
const formatOfName = (path: string): RowFormat | undefined => {
  const extension = extname(path).slice(1).toLowerCase()
  if (/^(?:xls[bmx]?|ods)$/.test(extension)) throw new UsageError(`Cannot write the workbook ${path}; name a .csv file`)
  return (["csv", "tsv", "json", "jsonl"] as const).find((format) => format === extension)
}

const NAME = "{name}"

/** The settings for one input, whose name stands for `{name}` in the paths of the outputs. */
export const named = (settings: CheckSettings, name: string): CheckSettings => {
  const filled = (path: string) => path.replaceAll(NAME, () => name)
  const { out, rejects, report } = settings
  return {
    ...settings,
    ...(out && { out: filled(out) }),
    ...(rejects && { rejects: filled(rejects) }),
    ...(report && { report: report.map(filled) })
  }
}

const outputsOf = ({ out, rejects, report = [] }: CheckSettings) =>
  [["--out", out], ["--rejects", rejects], ...report.map((path) => ["--report", path] as const)] as const

/** Refuses outputs that cannot be had for inputs of these names, before anything is opened. */
export const checkOutputs = (
  settings: CheckSettings,
  names: ReadonlyArray<string>,
  inputs: ReadonlyArray<FileUse>,
  stdout: Screen
): void => {
  const { out, outFormat, rejects } = settings
  const piped = outputsOf(settings)
    .filter(([, path]) => path === "-")
    .map(([flag]) => flag)
  if (piped.length > 1) throw new UsageError(`${piped.join(" and ")} cannot share standard output`)
  if (outFormat !== undefined && out === undefined) throw new UsageError("--out-format needs --out")
  const [shared] = outputsOf(settings).find(([, path]) => names.length > 1 && path?.includes(NAME) === false) ?? []
  if (shared !== undefined)
    throw new UsageError(`For several files, put ${NAME} into the path of ${shared}, as in checked/${NAME}.csv`)
  for (const path of [out, rejects]) formatOfName(path ?? "")
  const outputs = names.flatMap((name) => outputsOf(named(settings, name)))
  refuseClashes(
    inputs,
    outputs.map(([role, path]) => ({ role, file: path === "-" ? stdout.fd : path }))
  )
}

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

/** What an import must make of its valid rows. */
export const outputFor = (schema: Schema.Top, style: RowStyle | undefined): Output<RowBytes | void> =>
  (style === undefined ? NOTHING : new AcceptedFile(schema, style.format, style).output) as Output<RowBytes | void>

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

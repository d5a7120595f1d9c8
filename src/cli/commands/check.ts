/** Checks one file. */
import { availableParallelism } from "node:os"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { mentionsOf, withMentions } from "../../batch/api/Message.js"
import type { Options } from "../../batch/api/Options.js"
import { DEFAULT_MAX_ISSUES, type Sampling } from "../../batch/api/optionTable.js"
import type { Committed } from "../../batch/rows/Committer.js"
import { openFile, type OpenImport, planFor } from "../../batch/rows/OpenImport.js"
import { inOnePass } from "../../batch/rows/streams.js"
import type { RowBytes } from "../../report/acceptedRows.js"
import { NotEncodable } from "../../report/encoder.js"
import { Findings, type Outcome } from "../../report/Findings.js"
import { summary } from "../../report/summary.js"
import { counted, printable, shortened } from "../../report/text.js"
import { compile } from "../../schema/model/compile.js"
import { optionsOf, type Table, withForeignKeys } from "../../tableSchema/decode.js"
import type { FieldDescriptor } from "../../tableSchema/descriptor.js"
import { checkFieldsMatch } from "../../tableSchema/fieldsMatch.js"
import { readSpec, type Spec } from "../../tableSchema/Spec.js"
import { within } from "../../tableSchema/SpecError.js"
import { type CheckSettings, inFlagTerms } from "../args/flags.js"
import type { Input } from "../input/input.js"
import { isModulePath } from "../spec/copies.js"
import { widerSchema, widerSpec } from "../spec/keepColumns.js"
import { loadSpec } from "../spec/loadSpec.js"
import { byJanitor, bySignalHandler } from "../output/atExit.js"
import { isOwnCsv, outputFor, Outputs, rowStyleOf } from "../output/Outputs.js"
import { Drafts } from "../output/Sink.js"
import { withPositions } from "../input/positions.js"
import { showProgress } from "../terminal/progress.js"
import { runImport } from "../input/runImport.js"
import { canRedraw, summaryStyle, type Terminal } from "../terminal/Terminal.js"
import { UsageError } from "../terminal/UsageError.js"
import { assign, onThreads } from "../threads/onThreads.js"
import { Threads } from "../threads/Threads.js"

/** What the flags say. */
export interface Request {
  readonly settings: CheckSettings
  readonly options: Options
  readonly sampling: Sampling
}

/** A file to check. A table of a Data Package brings its own spec and options, and the other tables. */
export interface Job {
  readonly name: string
  readonly files: ReadonlyArray<string>
  readonly open: () => Input
  readonly spec?: Spec | undefined
  readonly options?: Options | undefined
  readonly tables?: ReadonlyMap<string, Table> | undefined
}

/** `origin` is the notice that the message comes from. */
type Notify = (message: string, origin?: object) => void

/** The spec, and the options that say where inference has found the table. */
const inferred = async (
  given: Options,
  sampling: Sampling,
  input: Input,
  notify: Notify
): Promise<readonly [Spec, Options]> => {
  const { inferFrom } = await import("./infer.js")
  const { columns, noHeader, notices, start, table } = await inferFrom(input, { ...given, ...sampling })
  const types = table.fields.map(({ name, primitive, type }) => `${name} (${primitive ?? type})`).join(", ")
  notify(
    `No --schema was given, so the spec was inferred: ${shortened(types, 600)}. The command "infer" prints it for you to edit`
  )
  const spec = await within(input.name, () => readSpec(table))
  // The check has the spec's names to go by, so it would not report these guesses itself, or might guess otherwise.
  const { recordsAt } = start.layout
  const guesses = start.notices.filter(
    ({ code }) => code === "Header" || (code === "Records" && recordsAt !== undefined)
  )
  for (const guess of noHeader ? [noHeader] : guesses.slice(0, 1)) notify(guess.message, guess)
  for (const message of notices) notify(message)
  return [
    spec,
    noHeader
      ? { header: false, skipLines: noHeader.line! - 1 }
      : { recordsAt, ...(Object.keys(columns).length > 0 && { columns }) }
  ]
}

/** All that the import needs. A module gives only a Schema, and no spec. */
const specFor = async (job: Job, { options: flags, sampling, settings }: Request, input: Input, notify: Notify) => {
  const given = await withPositions({ ...job.options, ...flags }, input, notify)
  const named = job.spec ?? (settings.schema === undefined ? undefined : await loadSpec(settings.schema))
  const [found, place] = named === undefined ? await inferred(given, sampling, input, notify) : [named, {}]
  const options = { ...place, ...given }
  const guarded = async (schema: Schema.Top, fields: ReadonlyArray<string>): Promise<Options> =>
    (await isOwnCsv(schema, fields, input.peek())) ? { unguard: true, quote: '"', escape: false, ...options } : options
  if (Schema.isSchema(found)) {
    const [schema, fields] = settings.keepColumns ? await widerSchema(found, options, input) : [found, []]
    return {
      schema,
      fields,
      options: optionsOf({ options: {}, fields: [] }, await guarded(schema, fields)),
      spec: undefined,
      keys: undefined
    }
  }
  const wide = settings.keepColumns ? await widerSpec(found, options, input) : found
  const own = await guarded(wide.schema, wide.fields)
  const [spec, keys] = await runImport(input, withForeignKeys({ spec: wide, options: own, open: input.again }, job))
  for (const message of spec.notices) notify(message)
  return { schema: spec.schema, fields: spec.fields, options: optionsOf(spec, own), spec, keys }
}

/** A thread takes about as long to start as a file of this many bytes takes to check. */
const BIG_FILE = 8 * 2 ** 20

/** The main thread commits and writes for all, and cannot keep more than this many busy. */
const MAX_USEFUL_JOBS = 8

/** How many threads share the work. A module may remember the rows that it has seen, so it gets several only on request. */
const jobsFor = ({ jobs, keepColumns, schema }: CheckSettings, { spec }: Job, { size }: Input): number => {
  // Other threads load a module anew, and so lack the fields that were added to it.
  const isPortable = spec !== undefined || !isModulePath(schema ?? "") || (jobs !== undefined && !keepColumns)
  const isBig = size === undefined ? jobs !== undefined : size >= BIG_FILE
  return isPortable && isBig ? (jobs ?? Math.min(availableParallelism(), MAX_USEFUL_JOBS)) : 1
}

const hasPattern = ({ arrayItem, constraints }: Partial<FieldDescriptor>): boolean =>
  constraints?.pattern !== undefined || (arrayItem !== undefined && hasPattern(arrayItem))

/** Our own rules are quick on any cell. A module's code, or a pattern that backtracks, can take for ever. */
const mayStall = (spec: Spec | undefined): boolean => spec === undefined || spec.descriptor.fields.some(hasPattern)

const progressFor = ({ out, quiet, rejects }: CheckSettings, { env, stderr, stdout }: Terminal) => {
  const printsRows = stdout.isTTY === true && (out === "-" || rejects === "-")
  return canRedraw(stderr, env) && !quiet && !printsRows ? showProgress(stderr) : undefined
}

const withFlags = (outcome: Outcome): Outcome => {
  const reworded = <A extends { readonly message: string }>(each: A): A => ({ ...each, message: inFlagTerms(each) })
  const causes = outcome.causes.map((cause) => ({ ...cause, examples: cause.examples.map(reworded) }))
  return { ...outcome, notices: outcome.notices.map(reworded), causes }
}

/** What one check holds, and lets go of when it ends. */
interface Resources {
  readonly input: Input
  readonly drafts: Drafts
  readonly threads: Threads | undefined
}

const checkInput = async (job: Job, request: Request, terminal: Terminal, resources: Resources): Promise<0 | 1> => {
  const { drafts, input, threads } = resources
  const { settings } = request
  const issues = settings.report === undefined ? 0 : (request.options.maxIssues ?? DEFAULT_MAX_ISSUES)
  const findings = new Findings({ examples: settings.examples, issues })
  const notify: Notify = (message, origin) =>
    void findings.notices.push(withMentions({ code: "Spec", message }, origin && mentionsOf(origin)))
  const { fields, keys, options, schema: plain, spec } = await specFor(job, request, input, notify)
  const [schema, style] = [compile(plain), rowStyleOf(settings, fields)]
  const removeAtExit = mayStall(spec) ? byJanitor : bySignalHandler
  const outputs = new Outputs(schema, style, settings, (path) => drafts.open(path, removeAtExit), terminal.stdout)
  const output = outputFor(schema, style)
  const progress = progressFor(settings, terminal)
  if (threads) assign(threads, { schema, options, keys, style, spec: spec?.descriptor ?? settings.schema! })

  const take = async ({ start }: OpenImport<never>, { entries, out }: Committed<RowBytes | void>) => {
    for (const entry of entries) {
      if (entry._tag === "AcceptedRun") findings.records += entry.lines.length
      else findings.take(entry)
    }
    await outputs.write(
      out,
      entries.filter((entry) => entry._tag === "Rejected")
    )
    // A workbook's bytes are all read before its first row.
    const share = start.layout.sheet === undefined ? input.share() : undefined
    progress?.update({ rows: findings.records, rejected: findings.rejected, share })
    return !outputs.isAbandoned
  }

  const importing = Effect.gen(function* () {
    const open = yield* openFile<never, never>(() => planFor(schema, options), input.read())
    if (spec !== undefined) checkFieldsMatch(spec, open.start.layout)
    yield* Effect.promise(() => outputs.start(open.start.layout))
    const batches = threads === undefined ? inOnePass(open, output) : onThreads(threads, open, output)
    yield* Stream.runForEachWhile(batches, (committed) => Effect.promise(() => take(open, committed)))
    if (outputs.isAbandoned) return
    for (const event of yield* open.end()) findings.take(event)
    yield* Effect.promise(() => outputs.end())
  })
  await runImport(input, Effect.scoped(importing))
    .catch((error: unknown) => {
      throw error instanceof NotEncodable ? new UsageError(`--out needs ${NotEncodable.NEED}`) : error
    })
    .finally(progress?.clear)

  const allowed = settings.maxRejected?.(findings.records) ?? 0
  if (!outputs.isAbandoned) {
    const found = findings.outcome(input.name)
    const outcome = { ...found, notices: [...found.notices, ...outputs.remarks(found)] }
    const verdict = settings.maxRejected === undefined ? [] : [`--max-rejected allows ${counted(allowed, "row")}`]
    const lines = [...verdict, ...(await outputs.publish(outcome))].map((line) => `${printable(line)}\n`)
    const style = { ...summaryStyle(terminal), full: settings.examples !== undefined }
    if (!settings.quiet) terminal.stderr.write(summary(withFlags(outcome), style) + lines.join(""))
  }
  return findings.rejected > allowed ? 1 : 0
}

export const check = async (job: Job, request: Request, terminal: Terminal): Promise<0 | 1> => {
  const input = job.open()
  const jobs = jobsFor(request.settings, job, input)
  const resources = { input, drafts: new Drafts(), threads: jobs > 1 ? new Threads(jobs - 1) : undefined }
  try {
    return await checkInput(job, request, terminal, resources)
  } finally {
    input.close()
    await Promise.all([resources.drafts.discard(), resources.threads?.stop()])
  }
}

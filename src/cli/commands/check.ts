/** Checks one file. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { mentionsOf, withMentions } from "../../batch/api/Message.js"
import { DEFAULT_MAX_ISSUES } from "../../batch/api/optionTable.js"
import type { Committed } from "../../batch/rows/Committer.js"
import { openFile, type OpenImport, planFor } from "../../batch/rows/OpenImport.js"
import { inOnePass } from "../../batch/rows/streams.js"
import type { RowBytes } from "../../report/acceptedRows.js"
import { NotEncodable } from "../../report/encoder.js"
import { Findings, type Outcome } from "../../report/Findings.js"
import { summary } from "../../report/summary.js"
import { counted, printable } from "../../report/text.js"
import { compile } from "../../schema/model/compile.js"
import type { FieldDescriptor } from "../../tableSchema/descriptor.js"
import { checkFieldsMatch } from "../../tableSchema/fieldsMatch.js"
import type { Spec } from "../../tableSchema/Spec.js"
import { type CheckSettings, inFlagTerms } from "../args/flags.js"
import { runImport } from "../input/runImport.js"
import { byJanitor, bySignalHandler } from "../output/atExit.js"
import { Outputs, rowStyleOf } from "../output/Outputs.js"
import { showProgress } from "../terminal/progress.js"
import { canRedraw, summaryStyle, type Terminal } from "../terminal/Terminal.js"
import { UsageError } from "../terminal/UsageError.js"
import { assign, onThreads } from "../threads/onThreads.js"
import type { Job, Request, Resources } from "./Job.js"
import { type Notify, specFor } from "./specFor.js"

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

export const check = async (job: Job, request: Request, terminal: Terminal, resources: Resources): Promise<0 | 1> => {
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
  const { output } = outputs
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
    const batches =
      threads === undefined ? inOnePass(open, output) : onThreads(threads, open, output, settings.rejects !== undefined)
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

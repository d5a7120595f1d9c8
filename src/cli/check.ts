/** The `check` command. */
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { decode } from "../batch/decode.js"
import type { Event } from "../batch/Event.js"
import type { Options } from "../batch/Options.js"
import { DEFAULT_MAX_ISSUES } from "../batch/settings.js"
import type { CheckSettings, Sampling } from "./flags.js"
import { type Input, openInput } from "./input.js"
import { isOwnCsv } from "./output/acceptedRows.js"
import { checkOutputs, Outputs } from "./output/Outputs.js"
import { type Drafts, withDrafts } from "./output/Sink.js"
import { withPositions } from "./positions.js"
import { showProgress } from "./progress.js"
import { Findings } from "./report/Findings.js"
import { summary } from "./report/summary.js"
import { runImport } from "./runImport.js"
import { within } from "./spec/descriptor.js"
import { checkFieldsMatch } from "./spec/fieldsMatch.js"
import { loadSpec } from "./spec/loadSpec.js"
import { type Spec, specOfTable } from "./spec/tableSchema.js"
import { canRedraw, painterFor, type Terminal } from "./Terminal.js"
import { shortened } from "./text.js"

export interface Request {
  readonly file: string
  readonly settings: CheckSettings
  readonly options: Options
  readonly sampling: Sampling
}

const EXAMPLES = 3

type Notify = (message: string) => void

const specFor = async ({ options, sampling, settings }: Request, input: Input, notify: Notify): Promise<Spec> => {
  if (settings.schema !== undefined) return loadSpec(settings.schema, notify)
  const { inferFrom } = await import("./infer/infer.js")
  const { noHeader, start, table } = await inferFrom(input, { ...options, ...sampling })
  const types = table.fields.map(({ name, primitive, type }) => `${name} (${primitive ?? type})`).join(", ")
  notify(`No --schema was given, so the spec was inferred: ${shortened(types, 600)}. "infer" prints it for you to edit`)
  const spec = await within(input.name, () => specOfTable(table, notify))
  // The check has the spec's names to go by, so it would not report these guesses itself, or might guess otherwise.
  const { recordsAt } = start.layout
  const guesses = start.notices.filter(
    ({ code }) => code === "Header" || (code === "Records" && recordsAt !== undefined)
  )
  for (const { message } of noHeader ? [noHeader] : guesses.slice(0, 1)) notify(message)
  const place = noHeader ? { header: false, skipLines: noHeader.line! - 1 } : { recordsAt }
  return { ...spec, options: { ...spec.options, ...place } }
}

/** A flag replaces the spec's setting, but unique keys add up. */
const optionsFor = async (spec: Spec, given: Options, input: Input, notify: Notify): Promise<Options> => {
  const unique = [...(spec.options.unique ?? []), ...(given.unique ?? [])]
  const distinct = new Map(unique.map((key) => [JSON.stringify(key.toSorted()), key]))
  const own: Options = (await isOwnCsv(spec.schema, input.peek())) ? { unguard: true, quote: '"', escape: false } : {}
  return { ...own, ...spec.options, ...(await withPositions(given, input, notify)), unique: [...distinct.values()] }
}

const progressFor = ({ out, quiet, rejects }: CheckSettings, { env, stderr, stdout }: Terminal) => {
  const printsRows = stdout.isTTY === true && (out === "-" || rejects === "-")
  return canRedraw(stderr, env) && !quiet && !printsRows ? showProgress(stderr) : undefined
}

const checkInput = async (request: Request, terminal: Terminal, input: Input, drafts: Drafts): Promise<0 | 1> => {
  const { options, settings } = request
  const findings = new Findings({
    examples: settings.examples ?? EXAMPLES,
    issues: settings.report === undefined ? 0 : (options.maxIssues ?? DEFAULT_MAX_ISSUES)
  })
  const notify = (message: string) => void findings.notices.push({ code: "Spec", message })
  const spec = await specFor(request, input, notify)
  const outputs = new Outputs(spec, settings, drafts, terminal.stdout)
  const progress = progressFor(settings, terminal)
  let isWorkbook = false

  const take = async (events: ReadonlyArray<Event<unknown>>): Promise<boolean> => {
    for (const event of events) {
      findings.take(event)
      if (event._tag !== "Start") continue
      checkFieldsMatch(spec, event.layout)
      isWorkbook = event.layout.sheet !== undefined
    }
    await outputs.write(events)
    // A workbook's bytes are all read before its first row.
    progress?.update({
      rows: findings.records,
      rejected: findings.rejected,
      share: isWorkbook ? undefined : input.share()
    })
    return !outputs.isAbandoned
  }

  const events = decode(
    spec.schema as Schema.Codec<unknown>,
    input.read(),
    await optionsFor(spec, options, input, notify)
  )
  const taking = Stream.runForEachWhile(Stream.chunks(events), (chunk) => Effect.promise(() => take(chunk)))
  await runImport(input, taking).finally(progress?.clear)

  if (!outputs.isAbandoned) {
    const found = findings.outcome(input.name)
    const outcome = { ...found, notices: [...found.notices, ...outputs.remarks(found)] }
    const written = await outputs.publish(outcome)
    if (!settings.quiet) terminal.stderr.write(summary(outcome, written, painterFor(terminal.stderr, terminal.env)))
  }
  return findings.rejected > 0 ? 1 : 0
}

export const check = async (request: Request, terminal: Terminal): Promise<0 | 1> => {
  const input = openInput(request.file, terminal)
  try {
    const inputs = [
      { role: "the input", file: input.descriptor },
      { role: "the spec", file: request.settings.schema }
    ]
    checkOutputs(request.settings, inputs, terminal.stdout)
    return await withDrafts((drafts) => checkInput(request, terminal, input, drafts))
  } finally {
    input.close()
  }
}

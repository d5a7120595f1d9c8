/** The paths of the outputs, which are checked before anything is opened. */
import { extname } from "node:path"
import type { RowFormat } from "../../report/acceptedRows.js"
import type { CheckSettings } from "../args/flags.js"
import type { Screen } from "../terminal/Terminal.js"
import { UsageError } from "../terminal/UsageError.js"
import { type FileUse, refuseClashes } from "./clashes.js"

/** The format that a file's name asks for, if any. */
export const formatOfName = (path: string): RowFormat | undefined => {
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

/** The flags, as data: parsing and the help both read these tables. */
import { mentionsOf } from "../../batch/api/Message.js"
import type { Options, ReadOptions, RowOptions } from "../../batch/api/Options.js"
import {
  type OptionEntry,
  type OptionTable,
  READ_OPTIONS,
  ROW_OPTIONS,
  SAMPLE_OPTIONS,
  type Sampling
} from "../../batch/api/optionTable.js"
import { UsageError } from "../terminal/UsageError.js"
import { choice, flagName, type Flags, limit, repeated, single, toggle, valueOf, wholeNumber } from "./Flag.js"

/** The import checks each value again, so a flag only has to turn its text into the right kind of value. */
const flagsOf = <O>(table: OptionTable<O>): Flags<O> =>
  Object.fromEntries(
    Object.entries<OptionEntry>(table).map(([name, { help, kind }]) => [name, { ...valueOf(kind.notation), help }])
  ) as Flags<O>

export const READ_FLAGS: Flags<ReadOptions> = flagsOf(READ_OPTIONS)
export const ROW_FLAGS: Flags<RowOptions> = flagsOf(ROW_OPTIONS)
export const SAMPLE_FLAGS: Flags<Sampling> = flagsOf(SAMPLE_OPTIONS)
export const IMPORT_FLAGS: Flags<Options> = { ...READ_FLAGS, ...ROW_FLAGS }

/** Gives the rejected rows that are allowed among so many records. Whole numbers keep a share exact. */
const allowance = (given: string): ((records: number) => number) => {
  const [, whole, fraction = "", percent] = /^(\d{1,15})(?:(?:\.(\d{1,6}))?(%))?$/.exec(given) ?? []
  if (whole === undefined || (percent && parseFloat(given) > 100)) {
    throw new UsageError(`needs a whole number, or a share such as 0.5%, not "${given}"`)
  }
  return (records) =>
    percent ? Math.floor((records * Number(whole + fraction)) / 10 ** (fraction.length + 2)) : Number(whole)
}

const threadCount = (given: string): number => {
  if (wholeNumber(given) < 1) throw new UsageError("must be at least 1")
  return wholeNumber(given)
}

export interface CheckSettings {
  readonly schema?: string
  readonly out?: string
  readonly outFormat?: "jsonl" | "json" | "csv" | "tsv"
  readonly noGuard?: boolean
  readonly keepColumns?: boolean
  readonly maxRejected?: (records: number) => number
  readonly rejects?: string
  readonly report?: ReadonlyArray<string>
  readonly examples?: number
  readonly jobs?: number
  readonly quiet?: boolean
}

export const CHECK_FLAGS: Flags<CheckSettings> = {
  schema: { ...single("SPEC", String), short: "s", help: "A Table Schema, or a module that exports a Schema" },
  out: { ...single("FILE", String), short: "o", help: "Write the accepted rows" },
  outFormat: {
    ...choice(["jsonl", "json", "csv", "tsv"]),
    help: "The format of --out, if its extension does not show it"
  },
  noGuard: { ...toggle, help: "Put no apostrophe before formulas in the CSV of --out" },
  keepColumns: { ...toggle, help: "Also write the columns that have no field, as text" },
  maxRejected: { ...single("N|P%", allowance), help: "Still exit with 0 if a file has up to this many rejected rows" },
  rejects: { ...single("FILE", String), help: "Write the rejected rows, to correct and check again" },
  report: { ...repeated("FILE", String), help: "Write a report: HTML if FILE ends in .html, else JSON" },
  examples: { ...single("N", limit), help: "Show the whole summary, with N examples per error (default 3)" },
  jobs: { ...single("N", threadCount), help: "Threads for a big file (default: one per core, up to 8)" },
  quiet: { ...toggle, short: "q", help: "Show no summary and no progress" }
}

/** The message of an issue, a notice or an error, with each option that has a flag called by that flag. */
export const inFlagTerms = (holder: { readonly message: string }): string =>
  mentionsOf(holder)
    .filter(({ option }) => Object.hasOwn(IMPORT_FLAGS, option))
    .reduce((message, { option, setting, words }) => {
      // A message quotes the user's text before it gives its advice.
      const at = message.lastIndexOf(words)
      const flag = setting === undefined ? `--${flagName(option)}` : `give --${flagName(option)}=${setting}`
      return at < 0 ? message : message.slice(0, at) + flag + message.slice(at + words.length)
    }, holder.message)

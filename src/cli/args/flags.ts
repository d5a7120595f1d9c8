/** The flags, as data: parsing and the help both read these tables. */
import type { Options, PreviewOptions, ReadOptions, RowOptions } from "../../batch/api/Options.js"
import * as locales from "../../locales/index.js"
import type { Locale } from "../../schema/Locale.js"
import { UsageError } from "../terminal/UsageError.js"

export interface Flag<A> {
  /** The value's name in the help. A flag without one is a switch. */
  readonly value?: string
  readonly short?: string
  readonly help: string
  /** Gets every value that the flag was given. It throws the end of a sentence that starts with the flag. */
  readonly read: (given: ReadonlyArray<string>) => A
}

/** An option without a flag does not compile. */
export type Flags<O> = { readonly [K in keyof O]-?: Flag<NonNullable<O[K]>> }

const toggle = (help: string): Flag<boolean> => ({
  help,
  read: (given) => {
    if (given.every((one) => /^(?:true|false|)$/.test(one))) return given.at(-1) !== "false"
    throw new UsageError("takes no value but =true or =false")
  }
})

const single = <A>(value: string, help: string, read: (text: string) => A): Flag<A> => ({
  value,
  help,
  read: (given) => {
    if (given.length > 1) throw new UsageError("can be given only once")
    return read(given[0]!)
  }
})

const repeated = <A>(value: string, help: string, read: (given: ReadonlyArray<string>) => A): Flag<A> => ({
  value: `${value} ...`,
  help,
  read
})

const text = (value: string, help: string): Flag<string> => single(value, help, String)

const characterOrNone = (help: string): Flag<string | false> =>
  single("CHAR", help, (given) => !/^(?:none|false|)$/i.test(given) && given)

const choice = <const A extends string | number>(choices: ReadonlyArray<A>, help: string): Flag<A> =>
  single(choices.join("|"), help, (given) => {
    const chosen = choices.find((one) => String(one) === given.toLowerCase())
    if (chosen !== undefined) return chosen
    throw new UsageError(`must be ${choices.map((one) => `"${one}"`).join(" or ")}, not "${given}"`)
  })

const wholeNumber = (given: string): number => {
  if (/^\d{1,15}$/.test(given)) return Number(given)
  throw new UsageError(`needs a whole number, not "${given}"`)
}

const limit = (help: string): Flag<number> =>
  single("N", help, (given) => (/^(?:none|infinity)$/i.test(given) ? Infinity : wholeNumber(given)))

/** Gives the rejected rows that are allowed among so many records. Whole numbers keep a share exact. */
const allowance = (given: string): ((records: number) => number) => {
  const [, whole, fraction = "", percent] = /^(\d{1,15})(?:(?:\.(\d{1,6}))?(%))?$/.exec(given) ?? []
  if (whole === undefined || (percent && parseFloat(given) > 100)) {
    throw new UsageError(`needs a whole number, or a share such as 0.5%, not "${given}"`)
  }
  return (records) =>
    percent ? Math.floor((records * Number(whole + fraction)) / 10 ** (fraction.length + 2)) : Number(whole)
}

const pairs = (given: ReadonlyArray<string>): Array<readonly [string, string]> =>
  given.map((pair) => {
    const at = pair.indexOf("=")
    if (at < 1) throw new UsageError(`needs a field, "=" and a value, not "${pair}"`)
    return [pair.slice(0, at), pair.slice(at + 1)]
  })

const byField = <A>(value: string, help: string, read: (values: Array<string>) => A): Flag<Record<string, A>> =>
  repeated(`FIELD=${value}`, help, (given) => {
    const all = pairs(given)
    const valuesOf = (field: string) => all.filter(([key]) => key === field).map(([, one]) => one)
    return Object.fromEntries(all.map(([field]) => [field, read(valuesOf(field))]))
  })

const only = (values: ReadonlyArray<string>): string => {
  if (values.length > 1) throw new UsageError("can name a field only once")
  return values[0]!
}

const language = (help: string): Flag<Locale> => {
  const byName = new Map(Object.entries(locales))
  const name = choice([...byName.keys()], help)
  return { ...name, read: (given) => byName.get(name.read(given))! }
}

export const READ_FLAGS: Flags<ReadOptions> = {
  format: choice(["csv", "tsv", "json", "jsonl", "xlsx", "xls", "xlsb", "ods"], "The file's format"),
  encoding: text("LABEL", "The file's encoding, such as windows-1250"),
  delimiter: single("CHAR", 'The character between cells, or "tab"', (given) => given.replace(/^(?:tab|\\t)$/i, "\t")),
  quote: characterOrNone('The character around cells, or "none"'),
  escape: characterOrNone('The character that escapes a quote, or "none"'),
  skipInitialSpace: toggle("Ignore spaces after a delimiter; =false keeps them"),
  header: toggle("The file has a header; =false says that it has none"),
  comment: text("TEXT", "Skip the lines that start with this text"),
  skipFooter: single("N", "The number of rows at the end to skip", wholeNumber),
  padRows: toggle("Fill short rows with blank cells"),
  recordsAt: text("PATH", "The list of records in JSON, such as data.items"),
  sheet: text("NAME", "A workbook's sheet, by name or by position from 1"),
  range: text("CELLS", "A workbook's cells, such as B3:F90, or a table's name"),
  skipHidden: toggle("Skip a workbook's hidden rows"),
  skipLines: single("N", "The number of lines above the header", wholeNumber),
  unguard: toggle("Remove the apostrophes that guard formulas; =false never does"),
  maxRecordSize: limit("The most characters in a record"),
  maxColumns: limit("The most columns"),
  maxDepth: limit("The deepest nesting of JSON"),
  maxInflatedSize: limit("The most bytes that a workbook or gzip file unpacks to"),
  maxWorkbookMemory: limit("The most bytes of memory for .xls, .xlsb or .ods")
}

export const ROW_FLAGS: Flags<RowOptions> = {
  decimal: choice([".", ","], "The decimal mark"),
  dateOrder: choice(["dmy", "mdy"], "Whether the day or the month is first"),
  dateSerials: choice([1900, 1904], "Read numbers in date fields as a spreadsheet's dates"),
  serialDates: choice([1900, 1904], "The same as --date-serials"),
  pivotYear: single("YEAR", "The earliest year that a two-digit year can mean", wholeNumber),
  missingValues: repeated("TEXT", "Text that means no value, such as N/A", (given) => given),
  trueValues: repeated("TEXT", "Text that means true", (given) => given),
  falseValues: repeated("TEXT", "Text that means false", (given) => given),
  columns: byField("HEADER", "A field's column, by header or else by position from 1", only),
  aliases: byField("HEADER", "Another header to accept for a field", (headers) => headers),
  absentFields: repeated("FIELD", "Leave out this optional field, even if a header matches it", (given) => given),
  unique: repeated("FIELD[,FIELD]", "Fields whose values together must be unique", (given) =>
    given.map((key) => key.split(",").map((field) => field.trim()))
  ),
  padZeros: byField("LENGTH", "Add leading zeros to digits, up to this length", (lengths) =>
    wholeNumber(only(lengths))
  ),
  locale: language("The language of the rows' errors"),
  maxIssues: limit("The most errors that a report lists"),
  maxKeyMemory: limit("The most bytes of memory for unique or foreign keys")
}

export type Sampling = Omit<PreviewOptions, keyof ReadOptions>

export const SAMPLE_FLAGS: Flags<Sampling> = {
  records: limit("How many records to infer a spec from (default 10000)")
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
  schema: { ...text("SPEC", "A Table Schema, or a module that exports a Schema"), short: "s" },
  out: { ...text("FILE", "Write the accepted rows"), short: "o" },
  outFormat: choice(["jsonl", "json", "csv", "tsv"], "The format of --out, if its extension does not show it"),
  noGuard: toggle("Put no apostrophe before formulas in the CSV of --out"),
  keepColumns: toggle("Also write the columns that have no field, as text"),
  maxRejected: single("N|P%", "Still exit with 0 if a file has up to this many rejected rows", allowance),
  rejects: text("FILE", "Write the rejected rows, to correct and check again"),
  report: repeated("FILE", "Write a report: HTML if FILE ends in .html, else JSON", (given) => given),
  examples: limit("Show the whole summary, with N examples per error (default 3)"),
  jobs: single("N", "Threads for a big file (default: one per core, up to 8)", (given) => {
    if (wholeNumber(given) < 1) throw new UsageError("must be at least 1")
    return wholeNumber(given)
  }),
  quiet: { ...toggle("Show no summary and no progress"), short: "q" }
}

export const IMPORT_FLAGS: Flags<Options> = { ...READ_FLAGS, ...ROW_FLAGS }

export const flagName = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

const OPTION_MENTION = /\b[Tt]he (\w+) option\b|\b[Tt]he option "(\w+)"|\b(max[A-Z]\w+)/g

/** The library's messages name options. Those that have a flag are called by it here. */
export const inFlagTerms = (message: string): string =>
  message
    .replace(/set the (\w+) option to (true|false)/g, (_, option: string, to) => `give --${flagName(option)}=${to}`)
    .replace(OPTION_MENTION, (phrase, ...names: Array<string | undefined>) => {
      const option = names[0] ?? names[1] ?? names[2]!
      return Object.hasOwn(IMPORT_FLAGS, option) ? `--${flagName(option)}` : phrase
    })

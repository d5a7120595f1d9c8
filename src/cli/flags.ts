/** The flags, as data: parsing and the help both read these tables. */
import type { Options, PreviewOptions, ReadOptions, RowOptions } from "../batch/Options.js"
import * as locales from "../locales/index.js"
import type { Locale } from "../schema/Locale.js"
import { UsageError } from "./UsageError.js"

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
  encoding: text("LABEL", "Its encoding, such as windows-1250"),
  delimiter: single("CHAR", 'The character between cells, or "tab"', (given) => given.replace(/^(?:tab|\\t)$/i, "\t")),
  quote: characterOrNone('The character around cells, or "none"'),
  escape: characterOrNone('The character that escapes a quote, or "none"'),
  skipInitialSpace: toggle("Spaces after a delimiter are part of it"),
  header: toggle("With =false, the file has no header"),
  comment: text("TEXT", "Skip the lines that start with this"),
  skipFooter: single("N", "The number of rows at the end to skip", wholeNumber),
  padRows: toggle("Give short rows blank cells"),
  recordsAt: text("PATH", "The list of records in JSON, such as data.items"),
  sheet: text("NAME", "A workbook's sheet, by name or position"),
  range: text("CELLS", "Its cells, such as B3:F90, or its table's name"),
  skipHidden: toggle("Skip a workbook's hidden rows"),
  skipLines: single("N", "The number of lines above the header", wholeNumber),
  unguard: toggle("Take the formula guard off every cell"),
  maxRecordSize: limit("The most characters in a record"),
  maxColumns: limit("The most columns"),
  maxDepth: limit("The deepest nesting of JSON"),
  maxInflatedSize: limit("The most bytes that a file inflates to"),
  maxWorkbookMemory: limit("The most memory for .xls, .xlsb or .ods")
}

export const ROW_FLAGS: Flags<RowOptions> = {
  decimal: choice([".", ","], "The decimal mark"),
  dateOrder: choice(["dmy", "mdy"], "Whether the day or the month is first"),
  dateSerials: choice([1900, 1904], "Read bare numbers as a spreadsheet's dates"),
  serialDates: choice([1900, 1904], "The same as --date-serials"),
  pivotYear: single("YEAR", "The first year that two digits can stand for", wholeNumber),
  missingValues: repeated("TEXT", "Text that stands for no value", (given) => given),
  trueValues: repeated("TEXT", "Text that stands for true", (given) => given),
  falseValues: repeated("TEXT", "Text that stands for false", (given) => given),
  columns: byField("HEADER", "The header or position of a field's column", only),
  aliases: byField("HEADER", "Another header that a field goes by", (headers) => headers),
  unique: repeated("FIELD[,FIELD]", "Fields that no two rows may share", (given) =>
    given.map((key) => key.split(",").map((field) => field.trim()))
  ),
  padZeros: byField("LENGTH", "Give digits their lost leading zeros back", (lengths) => wholeNumber(only(lengths))),
  locale: language("The language of the rows' errors"),
  maxIssues: limit("The most errors that a report lists"),
  maxKeyMemory: limit("The most bytes for unique or foreign keys")
}

export type Sampling = Omit<PreviewOptions, keyof ReadOptions>

export const SAMPLE_FLAGS: Flags<Sampling> = {
  records: limit("The records that a spec is inferred from")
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
  outFormat: choice(["jsonl", "json", "csv", "tsv"], "Their format, if the file's name does not say"),
  noGuard: toggle("Leave formulas unguarded in their CSV"),
  keepColumns: toggle("Also write the columns that have no field, as text"),
  maxRejected: single("N|P%", "Exit with 0 up to this many rejected rows", allowance),
  rejects: text("FILE", "Write the rejected rows, to mend and send again"),
  report: repeated("FILE", "Write a report: a page if FILE is .html, else JSON", (given) => given),
  examples: limit("Examples of each error in the summary"),
  jobs: single("N", "The number of threads for a big file", (given) => {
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

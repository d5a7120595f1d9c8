/** Checks the options before any byte is read, and fills in the limits. */
import { importError } from "./ImportError.js"
import type { Limits, Options, PreviewOptions } from "./Options.js"

export type ImportSettings = Options &
  PreviewOptions & { readonly [K in keyof Limits | "maxIssues" | "maxKeyMemory"]-?: number } & {
    /** The positions that the `columns` option names. */
    readonly positions: ReadonlySet<unknown>
  }

export const DEFAULT_MAX_ISSUES = 10_000
export const DEFAULT_MAX_KEY_MEMORY: number = 2 ** 31

type OptionRule = readonly [expected: string, holds: (given: unknown) => boolean]

const isText = (given: unknown): given is string => typeof given === "string"

const oneOf = (...choices: ReadonlyArray<unknown>): OptionRule => [
  choices.map((choice) => JSON.stringify(choice)).join(" or "),
  (given) => choices.includes(given)
]

const atLeast = (min: number): OptionRule => [
  `a whole number from ${min}`,
  (given) => (Number.isInteger(given) || given === Infinity) && (given as number) >= min
]

const byField = ([expected, holds]: OptionRule): OptionRule => [
  `an object that gives each field ${expected}`,
  (given) => typeof given === "object" && given !== null && Object.values(given).every(holds)
]

const texts: OptionRule = ["a list of strings", (given) => Array.isArray(given) && given.every(isText)]

const between =
  (min: number, max: number): OptionRule[1] =>
  (given) =>
    Number.isInteger(given) && (given as number) >= min && (given as number) <= max

const characterOrNone: OptionRule = [
  "one character other than a line end, or false",
  (given) => given === false || (isText(given) && /^[^\r\n]$/.test(given))
]

const rules = (): Record<keyof (Options & PreviewOptions), OptionRule> => ({
  format: oneOf("csv", "tsv", "json", "jsonl", "xlsx", "xls", "xlsb", "ods"),
  encoding: ["the name of an encoding", isText],
  delimiter: ["one character other than a quote or a line end", (given) => isText(given) && /^[^"\r\n]$/.test(given)],
  quote: characterOrNone,
  escape: characterOrNone,
  skipInitialSpace: oneOf(true, false),
  header: oneOf(true, false),
  comment: ["text on one line, such as #", (given) => isText(given) && /^[^\r\n]+$/.test(given)],
  skipFooter: ["a whole number from 0", between(0, Number.MAX_SAFE_INTEGER)],
  padRows: oneOf(true, false),
  recordsAt: ["a dotted path, such as data.items", isText],
  sheet: ["a name, or a position from 1", (given) => isText(given) || atLeast(1)[1](given)],
  range: ["cells such as B3:F90 or A:D, or the name of a table", isText],
  skipHidden: oneOf(true, false),
  skipLines: atLeast(0),
  unguard: oneOf(true, false),
  decimal: oneOf(".", ","),
  dateOrder: oneOf("dmy", "mdy"),
  dateSerials: oneOf(1900, 1904),
  serialDates: oneOf(1900, 1904),
  pivotYear: ["a year from 1 to 9900", between(1, 9900)],
  missingValues: texts,
  trueValues: texts,
  falseValues: texts,
  columns: byField([
    "a header, or a position from 1",
    (given) => isText(given) || between(1, Number.MAX_SAFE_INTEGER)(given)
  ]),
  aliases: byField(texts),
  absentFields: texts,
  unique: [
    'a list of lists of fields, such as [["id"]]',
    (given) => Array.isArray(given) && given.every((fields) => texts[1](fields) && fields.length > 0)
  ],
  padZeros: byField(["a length from 1 to 100", between(1, 100)]),
  locale: [
    "an object with a message for each code, such as de from effect-primitives/locales",
    byField(["a sentence", (given) => given === undefined || isText(given) || typeof given === "function"])[1]
  ],
  records: atLeast(0),
  maxIssues: atLeast(0),
  maxKeyMemory: atLeast(1),
  maxRecordSize: atLeast(1),
  maxColumns: atLeast(1),
  maxDepth: atLeast(1),
  maxInflatedSize: atLeast(1),
  maxWorkbookMemory: atLeast(1)
})

export const settingsOf = (options: Options & PreviewOptions): ImportSettings => {
  const known: Record<string, OptionRule> = rules()
  for (const [name, given] of Object.entries(options)) {
    if (!Object.hasOwn(known, name)) throw importError("InvalidOption", `An import has no option "${name}"`)
    const [expected, holds] = known[name]!
    if (given !== undefined && !holds(given)) {
      throw importError("InvalidOption", `The option "${name}" must be ${expected}`)
    }
  }
  const { dateSerials = options.serialDates, quote, serialDates = dateSerials } = options
  if (dateSerials !== serialDates) {
    throw importError(
      "InvalidOption",
      'The options "dateSerials" and "serialDates" are two names for one option, so they must not differ'
    )
  }
  const delimiter = options.delimiter ?? (options.format === "tsv" ? "\t" : undefined)
  // A quote that escapes itself is doubled, which is always understood.
  const escape = options.escape === (quote ?? '"') ? false : options.escape
  if (delimiter !== undefined && (quote === delimiter || escape === delimiter)) {
    throw importError(
      "InvalidOption",
      `The option "${quote === delimiter ? "quote" : "escape"}" must not be the delimiter`
    )
  }
  return {
    ...options,
    delimiter,
    escape,
    dateSerials,
    positions: new Set(Object.values(options.columns ?? {})),
    maxIssues: options.maxIssues ?? DEFAULT_MAX_ISSUES,
    maxKeyMemory: options.maxKeyMemory ?? DEFAULT_MAX_KEY_MEMORY,
    maxRecordSize: options.maxRecordSize ?? 2 ** 20,
    maxColumns: options.maxColumns ?? 4096,
    maxDepth: options.maxDepth ?? 64,
    maxInflatedSize: options.maxInflatedSize ?? 2 ** 29,
    maxWorkbookMemory: options.maxWorkbookMemory ?? 2 ** 30
  }
}

/** A rejects file follows RFC 4180 and starts with its header, whatever the options said about the original. */
export const forRejectsFile = (settings: ImportSettings): ImportSettings => ({
  ...settings,
  quote: '"',
  escape: false,
  skipInitialSpace: false,
  header: undefined,
  comment: undefined,
  skipLines: undefined,
  skipFooter: undefined
})

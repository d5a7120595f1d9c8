/** Checks the options before any byte is read, and fills in the limits. */
import { importError } from "./ImportError.js"
import type { Limits, Options, PreviewOptions } from "./Options.js"

export type ImportSettings = Options & PreviewOptions & { readonly [K in keyof Limits | "maxIssues"]-?: number }

export const DEFAULT_MAX_ISSUES = 10_000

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

const texts: OptionRule = ["a list of texts", (given) => Array.isArray(given) && given.every(isText)]

const isEncoding = (given: unknown): boolean => {
  try {
    return isText(given) && new TextDecoder(given).encoding !== ""
  } catch {
    return false
  }
}

const rules = (): Record<keyof ImportSettings, OptionRule> => ({
  format: oneOf("csv", "tsv", "json", "jsonl", "xlsx"),
  encoding: ["the name of an encoding, such as utf-8, windows-1250 or shift_jis", isEncoding],
  delimiter: ["one character, and no quote or line end", (given) => isText(given) && /^[^"\r\n]$/.test(given)],
  sheet: ["a name, or a position from 1", (given) => isText(given) || atLeast(1)[1](given)],
  skipLines: atLeast(0),
  unguard: oneOf(true, false),
  decimal: oneOf(".", ","),
  dateOrder: oneOf("dmy", "mdy"),
  dateSerials: oneOf(1900, 1904),
  missingValues: texts,
  trueValues: texts,
  falseValues: texts,
  columns: byField(["a header", isText]),
  aliases: byField(texts),
  unique: [
    'a list of lists of fields, such as [["id"]]',
    (given) => Array.isArray(given) && given.every((fields) => texts[1](fields) && fields.length > 0)
  ],
  padZeros: byField(["a length from 1 to 100", (given) => atLeast(1)[1](given) && (given as number) <= 100]),
  locale: [
    "an object with a sentence for each code, such as de of effect-primitives/locales",
    byField(["a sentence", (given) => given === undefined || isText(given) || typeof given === "function"])[1]
  ],
  records: atLeast(0),
  maxIssues: atLeast(0),
  maxRecordSize: atLeast(1),
  maxColumns: atLeast(1),
  maxDepth: atLeast(1),
  maxInflatedSize: atLeast(1)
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
  return {
    ...options,
    delimiter: options.delimiter ?? (options.format === "tsv" ? "\t" : undefined),
    maxIssues: options.maxIssues ?? DEFAULT_MAX_ISSUES,
    maxRecordSize: options.maxRecordSize ?? 2 ** 20,
    maxColumns: options.maxColumns ?? 4096,
    maxDepth: options.maxDepth ?? 64,
    maxInflatedSize: options.maxInflatedSize ?? 2 ** 29
  }
}

/** The kinds of value that an option can have. */

/** How a value is written as text, as on a command line. `label` stands for it in the help. */
export type Notation =
  | { readonly form: "switch" | "language" }
  | { readonly form: "choice"; readonly choices: ReadonlyArray<string | number> }
  | { readonly form: "byField"; readonly each: Notation }
  | {
      readonly form: "text" | "delimiter" | "characterOrNone" | "count" | "limit" | "texts" | "lists"
      readonly label: string
    }

export interface OptionKind {
  /** The end of the sentence "The option must be …". */
  readonly expected: string
  readonly holds: (given: unknown) => boolean
  readonly notation: Notation
}

const isText = (given: unknown): given is string => typeof given === "string"

const isTexts = (given: unknown): given is Array<string> => Array.isArray(given) && given.every(isText)

const isWhole = (given: unknown, min: number, max = Number.MAX_SAFE_INTEGER): boolean =>
  Number.isInteger(given) && (given as number) >= min && (given as number) <= max

const everyValue = (holds: OptionKind["holds"]) => (given: unknown) =>
  typeof given === "object" && given !== null && Object.values(given).every(holds)

export const toggle: OptionKind = {
  expected: "true or false",
  holds: (given) => typeof given === "boolean",
  notation: { form: "switch" }
}

export const oneOf = (...choices: ReadonlyArray<string | number>): OptionKind => ({
  expected: choices.map((choice) => JSON.stringify(choice)).join(" or "),
  holds: (given) => choices.includes(given as never),
  notation: { form: "choice", choices }
})

export const text = (label: string, expected: string, pattern: RegExp = /(?:)/): OptionKind => ({
  expected,
  holds: (given) => isText(given) && pattern.test(given),
  notation: { form: "text", label }
})

/** Something that has a name and a position from 1. */
export const nameOrPosition = (label: string, name: string): OptionKind => ({
  expected: `${name}, or a position from 1`,
  holds: (given) => isText(given) || isWhole(given, 1),
  notation: { form: "text", label }
})

export const delimiter: OptionKind = {
  expected: "one character other than a quote or a line end",
  holds: (given) => isText(given) && /^[^"\r\n]$/.test(given),
  notation: { form: "delimiter", label: "CHAR" }
}

export const characterOrNone: OptionKind = {
  expected: "one character other than a line end, or false",
  holds: (given) => given === false || (isText(given) && /^[^\r\n]$/.test(given)),
  notation: { form: "characterOrNone", label: "CHAR" }
}

export const count = (label: string, noun: string, min: number, max?: number): OptionKind => ({
  expected: `${noun} from ${min}${max === undefined ? "" : ` to ${max}`}`,
  holds: (given) => isWhole(given, min, max),
  notation: { form: "count", label }
})

/** A count that may be `Infinity`. */
export const limit = (min: number, form: "count" | "limit" = "limit"): OptionKind => ({
  expected: `a whole number from ${min}`,
  holds: (given) => given === Infinity || isWhole(given, min, Infinity),
  notation: { form, label: "N" }
})

export const texts = (label: string): OptionKind => ({
  expected: "a list of strings",
  holds: isTexts,
  notation: { form: "texts", label }
})

export const fieldLists: OptionKind = {
  expected: 'a list of lists of fields, such as [["id"]]',
  holds: (given) => Array.isArray(given) && given.every((fields) => isTexts(fields) && fields.length > 0),
  notation: { form: "lists", label: "FIELD[,FIELD]" }
}

export const byField = ({ expected, holds, notation }: OptionKind): OptionKind => ({
  expected: `an object that gives each field ${expected}`,
  holds: everyValue(holds),
  notation: { form: "byField", each: notation }
})

export const locale: OptionKind = {
  expected: "an object with a message for each code, such as de from effect-primitives/locales",
  holds: everyValue((given) => given === undefined || isText(given) || typeof given === "function"),
  notation: { form: "language" }
}

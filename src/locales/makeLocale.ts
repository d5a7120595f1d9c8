import type { IssueDetails } from "../schema/details.js"
import { type Code, CODES } from "../schema/Issue.js"
import type { Locale } from "../schema/Locale.js"

type Addition =
  | "example"
  | "exactLength"
  | "lengthBetween"
  | "minLength"
  | "maxLength"
  | "length"
  | "between"
  | "min"
  | "max"
  | "above"
  | "below"
  | "places"
  | "option"
  | "line"

/** The sentence of each code, and those that may follow it. `{min}` and the like stand for an issue's details. */
export type Phrases = Readonly<Record<Code | Addition, string>> & {
  /** What stands between two sentences. */
  readonly separator: string
  readonly decimalMark: "." | ","
}

const lengthLimit = ({ max, min }: IssueDetails): Addition => {
  if (min === undefined) return max === undefined ? "example" : "maxLength"
  return max === undefined ? "minLength" : min === max ? "exactLength" : "lengthBetween"
}

/** The sentences that may follow a code's own. One is left out if the issue lacks a detail that it needs. */
const additionsTo = (code: Code, details: IssueDetails): ReadonlyArray<Addition> => {
  switch (code) {
    case "InvalidType":
    case "InvalidFormat":
    case "Unknown":
      return ["example"]
    case "InvalidLength":
      return [lengthLimit(details), "length"]
    case "OutOfRange":
      return details.min !== undefined && details.max !== undefined ? ["between"] : ["min", "above", "max", "below"]
    case "TooPrecise":
      return ["places"]
    case "Ambiguous":
      return ["option", "example"]
    case "Duplicate":
      return ["line"]
    default:
      return []
  }
}

const PLACEHOLDER = /\{(\w+)\}/g

export const makeLocale = (phrases: Phrases): Locale => {
  const sentenceOf = (code: Code) => (details: IssueDetails) => {
    const detail = (name: string) => details[name as keyof IssueDetails]
    const written = (_: string, name: string) =>
      typeof detail(name) === "number" ? String(detail(name)).replace(".", phrases.decimalMark) : String(detail(name))
    return [code, ...additionsTo(code, details)]
      .map((key) => phrases[key])
      .filter((phrase) => [...phrase.matchAll(PLACEHOLDER)].every(([, name]) => detail(name!) !== undefined))
      .map((phrase) => phrase.replace(PLACEHOLDER, written))
      .join(phrases.separator)
  }
  return Object.freeze(Object.fromEntries(CODES.map((code) => [code, sentenceOf(code)])))
}

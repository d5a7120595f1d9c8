/** Parses a number format (ECMA-376 part 1, 18.8.31) for what it says about a number's meaning. */
import type { Label } from "../Cell.js"
import { labelOf } from "./labels.js"

/** A format that writes a whole number as an identifier, such as `00000-0000`. */
export interface Mask {
  /** One character for each digit: `0` is always shown, and `#` only if the number has it. */
  readonly digits: string
  /** The text before, between and after the digits. */
  readonly literals: ReadonlyArray<string>
}

export interface NumberSection {
  readonly kind: "number" | "percent"
  readonly label?: Label | undefined
  readonly mask?: Mask | undefined
}

export interface TimeSection {
  /** A `clock` shows hours, with or without a date, and `elapsed` counts them past 24. */
  readonly kind: "date" | "clock" | "dateAndClock" | "elapsed"
  readonly showsFraction: boolean
}

export type Section = NumberSection | TimeSection

/** Gives the section that applies to a value. */
export type NumberFormat = (value: number) => Section

const GENERAL: Section = { kind: "number" }

export const PLAIN: NumberFormat = () => GENERAL

/** Excel allows no more. */
const MAX_LENGTH = 255

const TOKEN = /"[^"]*"?|\[[^\]]*\]|[\\_*].|general|a\/p|am\/pm|(?<=[0#?.])e[+-]|[a-z]+|./gisu
const CONDITION = /^\[(<=|>=|<>|[<>=]) *([^\]]+)\]$/
const ELAPSED = /^\[(?:h+|m+|s+)\]$/i
// Some writers leave words such as USD unquoted, and those have other letters too. T and Z come from ISO 8601.
const DATE_WORD = /^(?:(?=.*[ymdhs])[ymdhstzeg]+|g*e+|g+|a{3,}|b{2,}|a\/p|am\/pm)$/i

const isPlaceholder = (token: string): boolean => token === "0" || token === "#" || token === "?"

/** The text that a token shows as it stands. */
const literalOf = (token: string): string => {
  if (token[0] === '"') return token.replaceAll('"', "")
  return token[0] === "\\" ? token.slice(1) : /^(?:[[_*].|general$|e[+-]$|[0#?.,%]$)/is.test(token) ? "" : token
}

const timeSection = (tokens: ReadonlyArray<string>): TimeSection | undefined => {
  const showsFraction = /s\]?[.,]0/i.test(tokens.join(""))
  if (tokens.some((token) => ELAPSED.test(token))) return { kind: "elapsed", showsFraction }
  const words = tokens.filter((token) => DATE_WORD.test(token))
  // A zero may be text in a time, as in `h:00`, but `0.00 DM` is an amount.
  const allowsZeros = showsFraction || words.length > 1 || tokens.includes(":") || /yy/i.test(words.join(""))
  if (words.length === 0 || tokens.some((token) => isPlaceholder(token) && (token !== "0" || !allowsZeros))) {
    return undefined
  }
  const [hasClock, hasDate] = [/[hs/]/i, /[dygbe]|mmm|aaa/i].map((sign) => words.some((word) => sign.test(word)))
  return { kind: !hasClock ? "date" : hasDate ? "dateAndClock" : "clock", showsFraction }
}

/** `isAlone` says that no other section is for negative numbers, so that a `+` in front is no mere sign. */
const maskOf = (tokens: ReadonlyArray<string>, isAlone: boolean): Mask | undefined => {
  const isFraction = tokens.filter((token) => token === "/").length === 1
  if (isFraction || tokens.some((token) => /^(?:[.,]|e[+-]|\[\$[^-].*)$/i.test(token))) return undefined
  const digits = tokens.filter(isPlaceholder).join("").replaceAll("?", "#")
  const literals = [""]
  for (const token of tokens) literals.push(isPlaceholder(token) ? "" : literals.pop()! + literalOf(token))
  const isIdentifier =
    digits.slice(0, -1).includes("0") ||
    literals.slice(1, -1).some((literal) => literal !== "") ||
    (isAlone ? /\S/ : /[\p{L}\d]/u).test(literals[0]!)
  return isIdentifier && digits !== "" && !/\p{Sc}/u.test(literals.join("")) ? { digits, literals } : undefined
}

/** It is `undefined` if the section hides the number, as `"-"` and an empty one do. */
const sectionOf = (tokens: ReadonlyArray<string>, isAlone: boolean): Section | undefined => {
  const time = timeSection(tokens)
  if (time !== undefined) return time
  if (!tokens.some((token) => isPlaceholder(token) || /^general$/i.test(token))) return undefined
  if (tokens.includes("%")) return { kind: "percent" }
  const shown = tokens.map((token) => (isPlaceholder(token) ? " " : literalOf(token))).join("")
  // A comma after the digits shows thousands, so the unit beside it is not that of the stored number.
  const isScaled = tokens.some((token, at) => token === "," && !isPlaceholder(tokens[at + 1] ?? ""))
  const currency = tokens.find((token) => /^\[\$[^\]-]/.test(token))?.slice(2, -1)
  return { kind: "number", label: labelOf(shown, currency, isScaled), mask: maskOf(tokens, isAlone) }
}

type Test = (value: number) => boolean

const conditionOf = (tokens: ReadonlyArray<string>): Test | undefined => {
  const [, operator, operand] = tokens.map((token) => CONDITION.exec(token)).find(Boolean) ?? []
  const limit = Number(operand)
  return operator === undefined
    ? undefined
    : (value) => operator.includes(value < limit ? "<" : value > limit ? ">" : "=")
}

export const parseFormat = (code: string): NumberFormat => {
  const all: Array<Array<string>> = [[]]
  for (const token of code.slice(0, MAX_LENGTH).match(TOKEN) ?? []) {
    if (token === ";") all.push([])
    else all.at(-1)!.push(token)
  }
  // The section for text is the fourth, or one with an at sign.
  const lists = all.slice(0, 3).filter((tokens) => !tokens.includes("@") || sectionOf(tokens, true) !== undefined)
  const conditions = lists.map(conditionOf)
  const hasConditions = conditions.some(Boolean)
  const shown = lists.map((tokens) => sectionOf(tokens, lists.length === 1 || hasConditions))
  const main = shown.find(Boolean) ?? GENERAL
  if (lists.length < 2) return () => main

  // A number that is hidden, or shown without its currency, still means what the others mean.
  const sections = shown.map((section): Section => {
    if (section === undefined) return main.kind === "number" ? { ...main, mask: undefined } : main
    const isBare = section.kind === "number" && section.label === undefined && !hasConditions
    return isBare && main.kind === "number" ? { ...section, label: main.label } : section
  })
  const isFirst = conditions[0] ?? ((value) => value > 0 || (value === 0 && lists.length === 2))
  const isSecond = conditions[1] ?? ((value) => value < 0 || lists.length === 2)
  return (value) => (isFirst(value) ? sections[0]! : isSecond(value) ? sections[1]! : (sections[2] ?? GENERAL))
}

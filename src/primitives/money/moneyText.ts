/** Takes apart an amount as people write it: `-$1,234.50`, `1.234,50 €`, `(45.00) USD`, `Fr. 12.-`. */
import { provenMark } from "../../schema/numberText.js"
import { clean, upperCase } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { CurrencyCode } from "./CurrencyCode.js"
import {
  admitCurrency,
  assumedCurrency,
  type CurrencyOptions,
  rejectBareAmount,
  rejectOtherCurrency
} from "./currencyPolicy.js"
import { currenciesOfSymbol, usualCurrencyOf } from "./currencySymbols.js"

export interface MoneyText {
  readonly negative: boolean
  /** The number without its sign. */
  readonly digits: string
  /** Three letters that may be a currency's code. */
  readonly code: string | undefined
  /** A sign that some currency has. */
  readonly symbol: string | undefined
}

export const rejectMoneyText = (): Rejection =>
  reject("InvalidFormat", "Expected an amount such as 1234.50, USD 1,234.50 or 1.234,50 €")

const isDigit = (code: number): boolean => code >= 48 && code <= 57

// What may stand around the number, which is written `#`, once the currency is taken out.
const NEGATIVE = new Map([
  ["#", false],
  ["+#", false],
  ["-#", true],
  ["#-", true],
  ["(#)", true]
])
const CODE_AND_SYMBOL = /^([A-Z]{3})(\p{Sc})$|^(\p{Sc})([A-Z]{3})$/u

/** Adds the words of the text on one side of the number to `words`, and returns its signs and brackets. */
const signsOf = (side: string, words: Array<string>): string => {
  let signs = ""
  let start = 0
  for (let at = 0; at <= side.length; at++) {
    const character = side[at] ?? " "
    if (!" ()+-".includes(character)) continue
    if (character !== " ") signs += character
    const word = side.slice(start, at)
    const joined = word.length === 4 && currenciesOfSymbol(word) === undefined ? CODE_AND_SYMBOL.exec(word) : null
    if (joined !== null) words.push(...joined.slice(1).filter(Boolean))
    else if (word !== "") words.push(word)
    start = at + 1
  }
  return signs
}

const isMark = (character: string | undefined): boolean => character === "." || character === ","

const splitAnyText = (input: string): MoneyText | Rejection => {
  const text = clean(input)
  let start = 0
  let end = text.length
  while (start < end && !isDigit(text.charCodeAt(start))) start++
  while (end > start && !isDigit(text.charCodeAt(end - 1))) end--
  if (start === end) return rejectMoneyText()
  // The dot of `$.50` is the number's; that of `Rs.50` is the sign's.
  if (isMark(text[start - 1]) && /[ (+\p{Sc}-]/u.test(text[start - 2] ?? " ")) start--
  let digits = text.slice(start, end)
  let after = text.slice(end)
  // In `12,-` and `1'200.--` the dashes stand for no cents, and are no minus.
  if (isMark(after[0]) && after[1] === "-") {
    digits += `${after[0]}0`
    if (provenMark(digits) !== after[0]) return rejectMoneyText()
    after = after.slice(after[2] === "-" ? 3 : 2)
  }
  const words: Array<string> = []
  const before = start === 0 ? "" : signsOf(text.slice(0, start), words)
  const negative = NEGATIVE.get(`${before}#${after === "" ? "" : signsOf(after, words)}`)
  if (negative === undefined) return rejectMoneyText()

  let code: string | undefined
  let symbol: string | undefined
  for (const word of words) {
    if (symbol === undefined && currenciesOfSymbol(word) !== undefined) symbol = word
    else if (code === undefined && /^[a-z]{3}$/i.test(word)) code = upperCase(word)
    else return rejectMoneyText()
  }
  return { negative, digits, code, symbol }
}

// The commonest layout: perhaps a minus, perhaps a sign, then the number.
const SIGN_FIRST = /^-?[$£€¥]?\d(?:[\d,.]*\d)?$/

export const splitMoneyText = (input: string): MoneyText | Rejection => {
  if (!SIGN_FIRST.test(input)) return splitAnyText(input)
  const negative = input[0] === "-"
  const start = negative ? 1 : 0
  const symbol = isDigit(input.charCodeAt(start)) ? undefined : input[start]
  return { negative, digits: input.slice(symbol === undefined ? start : start + 1), code: undefined, symbol }
}

/** The currency that the text's code, its sign and the options agree on. */
export const currencyOfText = ({ code, symbol }: MoneyText, options: CurrencyOptions): CurrencyCode | Rejection => {
  const known = code === undefined ? assumedCurrency(options) : admitCurrency(code, options)
  if (known instanceof Rejection) return known
  if (symbol === undefined) return known ?? rejectBareAmount()
  if (known !== undefined && currenciesOfSymbol(symbol)!.includes(known)) return known
  if (code !== undefined) return reject("Mismatch", `${symbol} is not a sign of ${code}`)
  if (options.currency !== undefined) return rejectOtherCurrency(options.currency, symbol)
  const usual = usualCurrencyOf(symbol)
  return usual === undefined
    ? reject("Ambiguous", `Several currencies use ${symbol}; give the code, or set the currency option`, {
        option: "currency"
      })
    : admitCurrency(usual, options)
}

/** Takes apart an amount as people write it: `-$1,234.50`, `1.234,50 €`, `(45.00) USD`, `Fr. 12.-`, `12€50`. */
import { provenMark } from "../../schema/numberText.js"
import { clean } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

export interface MoneyText {
  readonly negative: boolean
  /** The number without its sign. */
  readonly digits: string
  /** The stretches of text beside the number, which should name its currency. */
  readonly labels: ReadonlyArray<string>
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

/** Adds the labels on one side of the number to `labels`, and returns its signs and brackets. */
const signsOf = (side: string, labels: Array<string>): string => {
  let signs = ""
  let start = 0
  for (let at = 0; at <= side.length; at++) {
    if (at < side.length && !"()+-".includes(side[at]!)) continue
    signs += side[at] ?? ""
    const label = side.slice(start, at).trim()
    if (label !== "") labels.push(label)
    start = at + 1
  }
  return signs
}

const isMark = (character: string | undefined): boolean => character === "." || character === ","

// Some countries' locales print amounts in Devanagari, Bengali, Tibetan or Burmese digits. The first two start at xxx6.
const NATIVE_DIGIT = /[\u0966-\u096F\u09E6-\u09EF\u0F20-\u0F29\u1040-\u1049]/g
const toAsciiDigit = (digit: string): string => String((digit.charCodeAt(0) & 15) - (digit < "\u0F00" ? 6 : 0))

// Shops point to a note on tax with a star: `34,50 € *`.
const FOOTNOTE = /(?:(?<=[^\d *.,]) ?|(?<=[.,]\d\d) )\*{1,3}$/
const SIGN_AS_MARK = /^([\d ]+)([$€])(\d\d)$/
// After a number these mean thousands or millions, unless the cents show that it is a plain amount.
const MAGNITUDE = /^ ?[KM](?!\p{L})/u

const splitAnyText = (input: string): MoneyText | Rejection => {
  const text = clean(input).replace(NATIVE_DIGIT, toAsciiDigit).replace(FOOTNOTE, "")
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
  const labels: Array<string> = []
  const inside = SIGN_AS_MARK.exec(digits)
  if (inside !== null) {
    // The Arabic decimal sign is read as one under either decimal option.
    digits = `${inside[1]}\u066B${inside[3]}`
    labels.push(inside[2]!)
  }
  const before = start === 0 ? "" : signsOf(text.slice(0, start), labels)
  const negative = NEGATIVE.get(`${before}#${after === "" ? "" : signsOf(after, labels)}`)
  const isScaled = MAGNITUDE.test(after) && !(labels.length === 1 && /[.,]\d\d [KM]\)?$/.test(text))
  return negative === undefined || isScaled ? rejectMoneyText() : { negative, digits, labels }
}

// The commonest layout: perhaps a minus, perhaps a sign, then the number.
const SIGN_FIRST = /^-?[$£€¥]?\d(?:[\d,.]*\d)?$/

export const splitMoneyText = (input: string): MoneyText | Rejection => {
  if (!SIGN_FIRST.test(input)) return splitAnyText(input)
  const negative = input[0] === "-"
  const start = negative ? 1 : 0
  return isDigit(input.charCodeAt(start))
    ? { negative, digits: input.slice(start), labels: [] }
    : { negative, digits: input.slice(start + 1), labels: [input[start]!] }
}

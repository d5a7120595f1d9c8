/** Which currency the words beside an amount name. */
import { upperCase } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { type CurrencyCode, currencyOf } from "./CurrencyCode.js"
import {
  admitCurrency,
  assumedCurrency,
  type CurrencyOptions,
  rejectBareAmount,
  rejectOtherCurrency
} from "./currencyPolicy.js"
import { SYMBOLS } from "./currencySymbols.js"
import { LOCAL_SIGNS } from "./localSigns.js"
import { type MoneyText, rejectMoneyText } from "./moneyText.js"

interface Sign {
  /** The currencies that it stands for anywhere. */
  readonly anywhere: Array<CurrencyCode>
  /** Those that it stands for only when they are expected. */
  readonly atHome: Array<CurrencyCode>
}

/** Shared signs that mean one currency unless another is expected. */
const USUAL: Readonly<Record<string, CurrencyCode>> = { "£": "GBP", "₩": "KRW", c$: "CAD" }

/** Spaces and letter case tell no two signs apart. A lone letter keeps its case, as `5 r` and `5 k` are no money. */
const keyOf = (sign: string): string =>
  sign.length === 1 ? sign : sign.replaceAll(" ", "").toLowerCase().normalize("NFC")

const indexSigns = (): ReadonlyMap<string, Sign> => {
  const signs = new Map<string, Sign>()
  const add = (spelling: string, code: CurrencyCode, scope: keyof Sign) => {
    const key = keyOf(spelling)
    if (!signs.has(key)) signs.set(key, { anywhere: [], atHome: [] })
    if (!signs.get(key)![scope].includes(code)) signs.get(key)![scope].push(code)
  }
  for (const [table, scope] of [[SYMBOLS, "anywhere"] as const, [LOCAL_SIGNS, "atHome"] as const]) {
    for (const [code, list] of Object.entries(table) as Array<[CurrencyCode, string]>) {
      for (const sign of list.split(" ").filter((each) => each !== code)) {
        // A shared sign may have its country or its code on either side, as in `US $` and `$ US`.
        const named = /^[$£¥]$/.test(sign) ? [code.slice(0, 2) + sign, sign + code.slice(0, 2)] : []
        for (const spelling of [sign, sign.replace(/\.$/, "")]) add(spelling, code, scope)
        for (const spelling of named) add(spelling, code, scope)
      }
    }
  }
  return signs
}

let signs: ReadonlyMap<string, Sign> | undefined

const signOf = (text: string): Sign | undefined => (signs ??= indexSigns()).get(keyOf(text))

const CODE = /^[a-z]{3}$/i
const CODE_AND_SIGN = /^([a-z]{3})(?: |(?=\p{Sc}))(.+)$|^(.+)(?: |(?<=\p{Sc}))([a-z]{3})$/iu

/** One label may hold both a code and a sign, as `USD $` does. */
const wordsOf = (label: string): ReadonlyArray<string> => {
  const pair = label.length > 3 && signOf(label) === undefined ? CODE_AND_SIGN.exec(label) : null
  return pair === null ? [label] : pair.slice(1).filter(Boolean)
}

const isSignOf = (text: string, currency: CurrencyCode | undefined): boolean => {
  const sign = signOf(text)
  if (sign === undefined || currency === undefined) return false
  return sign.anywhere.includes(currency) || sign.atHome.includes(currency)
}

const rejectShared = (sign: string): Rejection =>
  reject("Ambiguous", `Several currencies use ${sign}; give the code, or set the currency option`, {
    option: "currency"
  })

const currencyOfSign = (sign: string, code: string | undefined, options: CurrencyOptions): CurrencyCode | Rejection => {
  const { anywhere = [], atHome = [] } = signOf(sign) ?? {}
  if (anywhere.length === 0 && atHome.length === 0) return rejectMoneyText()
  if (anywhere.length === 0) {
    return reject(
      "InvalidFormat",
      `${sign} is read as a currency only if a code or an option names ${atHome.join(" or ")}`
    )
  }
  if (code !== undefined) return reject("Mismatch", `${sign} is not a sign of ${code}`)
  if (options.currency !== undefined) return rejectOtherCurrency(options.currency, sign)
  const usual = anywhere.length === 1 ? anywhere[0] : USUAL[keyOf(sign)]
  return usual === undefined ? rejectShared(sign) : admitCurrency(usual, options)
}

/** The currency that the text's code, its sign and the options agree on. */
export const currencyOfText = ({ labels }: MoneyText, options: CurrencyOptions): CurrencyCode | Rejection => {
  const assumed = assumedCurrency(options)
  if (labels.length === 0) return assumed ?? rejectBareAmount()
  if (labels.length === 1 && isSignOf(labels[0]!, assumed)) return assumed!
  const words = labels.flatMap(wordsOf)
  // Three letters are a code if ISO has them, or if no sign is spelled so.
  const codes = words.filter((word) => CODE.test(word) && currencyOf(upperCase(word)) !== undefined)
  const written = codes[0] ?? words.find((word) => CODE.test(word) && !signOf(word)?.anywhere.length)
  const [sign, ...more] = written === undefined ? words : words.toSpliced(words.indexOf(written), 1)
  if (more.length > 0 || codes.length > 1) return rejectMoneyText()
  if (written === undefined) return currencyOfSign(sign!, undefined, options)
  const code = admitCurrency(written, options)
  return code instanceof Rejection || sign === undefined || isSignOf(sign, code)
    ? code
    : currencyOfSign(sign, code, options)
}

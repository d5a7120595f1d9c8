import * as BigDecimal from "effect/BigDecimal"
import { symbolOf } from "./CurrencyCode.js"
import { type MoneyValue, plainDecimal } from "./moneyValue.js"

/** A locale such as `de-CH`, or an object with a locale and two options of `Intl.NumberFormat`. */
export type MoneyLocale =
  | string
  | {
      readonly locale: string
      readonly currencyDisplay?: "symbol" | "narrowSymbol" | "code" | "name"
      readonly currencySign?: "standard" | "accounting"
    }

const signOf = ({ amount }: MoneyValue): string => (amount.value < 0n ? "-" : "")

const groupedDigits = ({ amount }: MoneyValue): string =>
  plainDecimal(BigDecimal.abs(amount)).replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ","))

export const format = (self: MoneyValue): string => {
  const symbol = symbolOf(self.currency)
  return `${signOf(self)}${symbol}${/\p{L}$/u.test(symbol) ? " " : ""}${groupedDigits(self)}`
}

export const formatWithCode = (self: MoneyValue): string => `${signOf(self)}${groupedDigits(self)} ${self.currency}`

export const formatLocale = ({ amount, currency }: MoneyValue, given: MoneyLocale): string => {
  const { locale, ...style } = typeof given === "string" ? { locale: given } : given
  // English comes second, or `Intl` would fall back on the machine's locale. Its own minor units are not ISO's.
  return new Intl.NumberFormat([locale, "en"], {
    ...style,
    style: "currency",
    currency,
    minimumFractionDigits: amount.scale,
    maximumFractionDigits: amount.scale
  }).format(plainDecimal(amount) as `${number}`)
}

/** A Money's amount has its currency's scale, so `amount.value` is the count of minor units. */
import * as BigDecimal from "effect/BigDecimal"
import type { ModelBrand } from "../../schema/model/Model.js"
import type { CurrencyCode } from "./CurrencyCode.js"
import { hasMinorUnits, placesOf } from "./currencyPolicy.js"
import { freezeWithJson, jsonMethod } from "./jsonMethod.js"

/** The members of a Money, for the files that `Money.ts` is built from. */
export interface MoneyValue extends ModelBrand<"Money"> {
  /** The amount, with exactly as many decimal places as the currency has. */
  readonly amount: BigDecimal.BigDecimal
  /** The currency, which is one with a defined minor unit. */
  readonly currency: CurrencyCode
}

/** The encoded form of `Money`: `{ amount: "12.50", currency: "USD" }`. */
export interface MoneyEncoded {
  readonly amount: string
  readonly currency: string
}

// Effect would note the normal form on the amount, which is frozen. Few amounts need one, so it is found on demand.
const NORMAL_FORM: PropertyDescriptor = {
  get(this: BigDecimal.BigDecimal) {
    return BigDecimal.normalize(BigDecimal.make(this.value, this.scale))
  }
}

export const makeMoney = (units: bigint, currency: CurrencyCode): MoneyValue => {
  const amount = Object.defineProperty(BigDecimal.make(units, placesOf(currency)), "normalized", NORMAL_FORM)
  return freezeWithJson({ amount: Object.freeze(amount), currency }, TO_JSON) as MoneyValue
}

export const encodeMoney = ({ amount, currency }: MoneyValue): MoneyEncoded => ({
  amount: plainDecimal(amount),
  currency
})

export const encodeUnits = (units: bigint, currency: CurrencyCode): MoneyEncoded => ({
  amount: plainDecimal({ value: units, scale: placesOf(currency) }),
  currency
})

const TO_JSON = jsonMethod(encodeMoney)

export const isMoney = (value: unknown): boolean => {
  if (typeof value !== "object" || value === null) return false
  const { amount, currency } = value as Partial<MoneyValue>
  return BigDecimal.isBigDecimal(amount) && hasMinorUnits(currency) && amount.scale === placesOf(currency)
}

/** Every digit, with a dot and no exponent, and with the trailing zeros that `BigDecimal.format` drops. */
export const plainDecimal = ({ scale, value }: Pick<BigDecimal.BigDecimal, "scale" | "value">): string => {
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, "0")
  const sign = value < 0n ? "-" : ""
  return scale === 0 ? sign + digits : `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`
}

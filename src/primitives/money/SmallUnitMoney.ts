import type { BigDecimal } from "effect/BigDecimal"
import * as Schema from "effect/Schema"
import type { ModelBrand } from "../../schema/model/Model.js"
import { clean, isMissing, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection, rejectMissing } from "../../schema/Rejection.js"
import type { CurrencyCode } from "./CurrencyCode.js"
import {
  admitUnits,
  assumedCurrency,
  type CurrencyOptions,
  currencyOptions,
  hasMinorUnits,
  readCurrencyPart,
  rejectBareAmount,
  rejectLongPart,
  rejectParts
} from "./currencyPolicy.js"
import { MINOR_UNIT_NAMES } from "./currencySymbols.js"
import { freezeWithJson, jsonMethod } from "./jsonMethod.js"
import type { Money } from "./Money.js"
import { format, formatWithCode } from "./moneyDisplay.js"
import { makeMoney } from "./moneyValue.js"

/** An amount as a whole number of minor units, such as cents. It may be negative. */
export interface SmallUnitMoney extends ModelBrand<"SmallUnitMoney"> {
  /** The number of minor units: cents for dollars, and whole yen for yen. */
  readonly minorUnits: bigint
  /** The currency, which is one with a defined minor unit. */
  readonly currency: CurrencyCode
}

/** The encoded form of {@link SmallUnitMoney}: `{ minorUnits: "1250", currency: "USD" }`. */
export interface SmallUnitMoneyEncoded {
  readonly minorUnits: string
  readonly currency: string
}

/** The functions of {@link SmallUnitMoney}. For arithmetic, convert the amount with `toMoney`. */
export interface SmallUnitMoneyFacts {
  /** Converts a `Money` to minor units, without loss. */
  readonly fromMoney: (money: Money) => SmallUnitMoney
  /** Converts the amount to a `Money`, without loss. */
  readonly toMoney: (self: SmallUnitMoney) => Money
  /** The amount in the currency's main unit, so 1050 cents give 10.50. */
  readonly toDecimal: (self: SmallUnitMoney) => BigDecimal
  /** Writes the amount with its symbol, as in `$10.50`. */
  readonly format: (self: SmallUnitMoney) => string
  /** Writes the amount with its code, as in `10.50 USD`. */
  readonly formatWithCode: (self: SmallUnitMoney) => string
  /** Writes the count, as in `1050 cents`. If the minor unit's name is not known, it writes `1050 units`. */
  readonly formatMinorUnits: (self: SmallUnitMoney) => string
}

const encode = ({ currency, minorUnits }: SmallUnitMoney): SmallUnitMoneyEncoded => ({
  minorUnits: String(minorUnits),
  currency
})

const TO_JSON = jsonMethod(encode)

const make = (minorUnits: bigint, currency: CurrencyCode): SmallUnitMoney =>
  freezeWithJson({ minorUnits, currency }, TO_JSON) as SmallUnitMoney

const toMoney = ({ currency, minorUnits }: SmallUnitMoney): Money => makeMoney(minorUnits, currency)

const NOT_WHOLE = "Expected a whole number of minor units, such as 1050 for 10.50"

const readCountText = (text: string): bigint | Rejection => {
  if (/^[+-]?\d+$/.test(text)) return BigInt(text)
  // `10.00` is refused with the rest: it is more likely ten dollars than ten cents.
  const isFraction = /^[+-]?\d+[.,](?:[1-9]\d?|0[1-9])$/.test(text)
  return rejectLostDigits(text) ?? reject(isFraction ? "TooPrecise" : "InvalidFormat", NOT_WHOLE)
}

const readCount = (count: unknown): bigint | Rejection => {
  if (typeof count === "bigint") return count
  if (isMissing(count)) return rejectMissing()
  if (typeof count === "string") return rejectLongPart(count) ?? readCountText(clean(count))
  if (typeof count !== "number") return reject("InvalidType", NOT_WHOLE)
  if (Number.isSafeInteger(count)) return BigInt(count)
  if (!Number.isFinite(count)) return reject("OutOfRange", "Expected a finite amount")
  return Number.isInteger(count)
    ? reject("DigitsLost", "A number this large may have lost digits; give the count as text")
    : reject("TooPrecise", NOT_WHOLE)
}

const readSmallUnitMoney = (input: unknown, options: CurrencyOptions): SmallUnitMoney | Rejection => {
  if (typeof input !== "object" || Array.isArray(input)) {
    const units = admitUnits(readCount(input), options)
    if (units instanceof Rejection) return units
    const currency = assumedCurrency(options)
    return currency === undefined ? rejectBareAmount() : make(units, currency)
  }
  const parts = input as { minorUnits?: unknown; currency?: unknown }
  const units = admitUnits(readCount(parts.minorUnits), options)
  const currency = readCurrencyPart(parts, "minorUnits", options)
  return typeof units === "bigint" && typeof currency === "string"
    ? make(units, currency)
    : rejectParts("minorUnits", units, currency)
}

/**
 * An amount as a whole number of minor units, such as cents, which is how payment APIs send it.
 *
 * `minorUnits` may be a string of digits, a safe integer or a `bigint`. A count without an object around it needs the
 * option `currency` or `country`. `"10.00"` is refused, because it is more likely to mean ten dollars than ten cents.
 *
 * It has the error codes of {@link Money}, and the same options except `decimal`.
 *
 * ```ts
 * import { SmallUnitMoney } from "effect-primitives"
 *
 * const price = SmallUnitMoney.parseUnsafe({ minorUnits: 1050, currency: "usd" })
 * price.minorUnits // => 1050n
 * SmallUnitMoney.format(price) // => "$10.50"
 * ```
 */
export const SmallUnitMoney: Primitive<SmallUnitMoney, SmallUnitMoneyEncoded, CurrencyOptions, SmallUnitMoneyFacts> =
  valuePrimitive({
    name: "SmallUnitMoney",
    description: "An amount of money in minor units, such as cents",
    examples: [
      { minorUnits: "1250", currency: "USD" },
      { minorUnits: "-500", currency: "JPY" }
    ],
    options: currencyOptions,
    reader: (options) => (input) => readSmallUnitMoney(input, options),
    isCanonical: (value) => {
      const { currency, minorUnits } = (value ?? {}) as Partial<SmallUnitMoney>
      return typeof minorUnits === "bigint" && hasMinorUnits(currency)
    },
    encoded: () => Schema.Struct({ minorUnits: Schema.String, currency: Schema.String }),
    encoder: () => encode,
    facts: () => ({
      fromMoney: ({ amount, currency }) => make(amount.value, currency),
      toMoney,
      toDecimal: (self) => toMoney(self).amount,
      format: (self) => format(toMoney(self)),
      formatWithCode: (self) => formatWithCode(toMoney(self)),
      formatMinorUnits: ({ currency, minorUnits }) => {
        const [one, many] = (MINOR_UNIT_NAMES[currency] ?? "unit units").split(" ")
        return `${minorUnits} ${minorUnits === 1n || minorUnits === -1n ? one : many}`
      }
    })
  })

import type { NonEmptyReadonlyArray } from "effect/Array"
import type { RoundingMode } from "effect/BigDecimal"
import { dual } from "effect/Function"
import * as Order from "effect/Order"
import type { Ordering } from "effect/Ordering"
import type { Result } from "effect/Result"
import * as Schema from "effect/Schema"
import { decimalOption } from "../../schema/options.js"
import { toResult } from "../../schema/parse.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import type { ValidationError } from "../../schema/ValidationError.js"
import { assumedCurrency, currencyOptions } from "./currencyPolicy.js"
import { allocate, compare, type MoneyFactor, multiply, subtract, sum, sumAll } from "./moneyArithmetic.js"
import { format, formatLocale, formatWithCode, type MoneyLocale } from "./moneyDisplay.js"
import { encodeMoney, isMoney, makeMoney, type MoneyEncoded, type MoneyValue } from "./moneyValue.js"
import { type MoneyOptions, readMoney } from "./readMoney.js"

/** An exact, signed amount of a currency. */
export interface Money extends MoneyValue {}

/** An operation that works data-first and in a pipe. */
interface Binary<That, Out> {
  (that: That): (self: Money) => Out
  (self: Money, that: That): Out
}

/** What can be done with {@link Money}. Mixed currencies give a `Mismatch`. */
export interface MoneyFacts {
  /** Adds two amounts. */
  readonly sum: Binary<Money, Result<Money, ValidationError>>
  /** Adds any number of amounts. The sum of none is zero in the currency of the options, or else an error. */
  readonly sumAll: (amounts: Iterable<Money>) => Result<Money, ValidationError>
  /** Takes `that` from `self`. */
  readonly subtract: Binary<Money, Result<Money, ValidationError>>
  /** Multiplies exactly, then rounds once, to the minor unit. A factor that is not finite throws a `TypeError`. */
  readonly multiply: {
    (factor: MoneyFactor, rounding: RoundingMode): (self: Money) => Money
    (self: Money, factor: MoneyFactor, rounding: RoundingMode): Money
  }
  /**
   * Splits an amount into a number of equal shares, or by weights. The shares add up to the amount: minor units that
   * are left over go to the largest remainders, and among equals to the first.
   */
  readonly allocate: Binary<number | ReadonlyArray<MoneyFactor>, Result<NonEmptyReadonlyArray<Money>, ValidationError>>
  /** The amount with the other sign. */
  readonly negate: (self: Money) => Money
  /** The amount without its sign. */
  readonly abs: (self: Money) => Money
  /** Whether the amount is zero. */
  readonly isZero: (self: Money) => boolean
  /** Whether the amount is above zero. */
  readonly isPositive: (self: Money) => boolean
  /** Whether the amount is below zero. */
  readonly isNegative: (self: Money) => boolean
  /** -1, 0 or 1 as `self` is less than, equal to or more than `that`. */
  readonly compare: Binary<Money, Result<Ordering, ValidationError>>
  /** For sorting: by currency code, then by amount. It says nothing of worth across currencies. */
  readonly Order: Order.Order<Money>
  /** `$1,234.50`, the same on every machine. */
  readonly format: (self: Money) => string
  /** `1,234.50 USD`, the same on every machine. */
  readonly formatWithCode: (self: Money) => string
  /** As a locale writes it, with every digit and with ISO's minor units. */
  readonly formatLocale: Binary<MoneyLocale, string>
}

const factsOf = (options: MoneyOptions): MoneyFacts => ({
  sum: dual(2, (self: Money, that: Money) => toResult(sum(self, that))),
  sumAll: (amounts) => toResult(sumAll(amounts, assumedCurrency(options))),
  subtract: dual(2, (self: Money, that: Money) => toResult(subtract(self, that))),
  // Told apart by the first argument, so that a forgotten rounding mode throws and does not return a function.
  multiply: dual((args) => isMoney(args[0]), multiply),
  allocate: dual(2, (self: Money, shares: number | ReadonlyArray<MoneyFactor>) => toResult(allocate(self, shares))),
  negate: ({ amount, currency }) => makeMoney(-amount.value, currency),
  abs: (self) => (self.amount.value < 0n ? makeMoney(-self.amount.value, self.currency) : self),
  isZero: ({ amount }) => amount.value === 0n,
  isPositive: ({ amount }) => amount.value > 0n,
  isNegative: ({ amount }) => amount.value < 0n,
  compare: dual(2, (self: Money, that: Money) => toResult(compare(self, that))),
  Order: (self, that) =>
    Order.String(self.currency, that.currency) || Order.BigInt(self.amount.value, that.amount.value),
  format,
  formatWithCode,
  formatLocale: dual(2, formatLocale)
})

/**
 * An exact amount of a currency. Reads `{ amount, currency }` and text such as `USD 1,234.50` or `1.234,56 €`.
 *
 * ```ts
 * import { Result } from "effect"
 * import { Money } from "effect-primitives"
 *
 * const bill = Money.parseUnsafe("100 €")
 * Result.getOrThrow(Money.allocate(bill, 3)).map(Money.format) // => ["€33.34", "€33.33", "€33.33"]
 * Money.sum(bill, Money.parseUnsafe("5 USD"))._tag // => "Failure"
 * ```
 */
export const Money: Primitive<Money, MoneyEncoded, MoneyOptions, MoneyFacts> = valuePrimitive({
  name: "Money",
  description: "An exact amount of a currency",
  examples: [
    { amount: "12.50", currency: "USD" },
    { amount: "-1500", currency: "JPY" },
    { amount: "1.234", currency: "KWD" }
  ],
  reads: "decimal",
  options: { ...currencyOptions, decimal: decimalOption },
  reader: (options) => (input) => readMoney(input, options),
  isCanonical: isMoney,
  encoded: () => Schema.Struct({ amount: Schema.String, currency: Schema.String }),
  encoder: () => encodeMoney,
  toText: ({ amount, currency }, decimal) => `${amount.replace(".", decimal)} ${currency}`,
  facts: factsOf
})

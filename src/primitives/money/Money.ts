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
import { encodedMoneyReader, type MoneyOptions, readMoney } from "./readMoney.js"

/** An exact amount in one currency. It may be negative. */
export interface Money extends MoneyValue {}

/** A function that you can call as `f(self, that)`, or as `pipe(self, f(that))`. */
interface Binary<That, Out> {
  (that: That): (self: Money) => Out
  (self: Money, that: That): Out
}

/**
 * The functions of {@link Money}. Those that combine or compare amounts fail with `Mismatch` if the currencies differ.
 *
 * A function with several arguments also works in a pipe, so `Money.sum(a, b)` is the same as `pipe(a, Money.sum(b))`.
 */
export interface MoneyFacts {
  /** Adds two amounts. */
  readonly sum: Binary<Money, Result<Money, ValidationError>>
  /**
   * Adds any number of amounts. An empty list gives zero in the currency of the option `currency` or `country`, and
   * fails if neither is set.
   */
  readonly sumAll: (amounts: Iterable<Money>) => Result<Money, ValidationError>
  /** Subtracts `that` from `self`. */
  readonly subtract: Binary<Money, Result<Money, ValidationError>>
  /**
   * Multiplies exactly, and then rounds once to the minor unit. A factor that is not finite throws a `TypeError`. To
   * divide, use `allocate`, because the number `1 / 3` is not exactly a third.
   *
   * Only decoding has the limit of 200 digits. A larger product can be encoded, but not decoded again.
   */
  readonly multiply: {
    (factor: MoneyFactor, rounding: RoundingMode): (self: Money) => Money
    (self: Money, factor: MoneyFactor, rounding: RoundingMode): Money
  }
  /**
   * Splits an amount into a number of equal shares, or by a list of weights. The shares add up to exactly the amount.
   * Minor units that are left over go to the shares with the largest remainders, and in a tie to the earlier share.
   */
  readonly allocate: Binary<number | ReadonlyArray<MoneyFactor>, Result<NonEmptyReadonlyArray<Money>, ValidationError>>
  /** Reverses the sign of the amount. */
  readonly negate: (self: Money) => Money
  /** Removes the minus sign from a negative amount. */
  readonly abs: (self: Money) => Money
  /** Whether the amount is zero. */
  readonly isZero: (self: Money) => boolean
  /** Whether the amount is above zero. */
  readonly isPositive: (self: Money) => boolean
  /** Whether the amount is below zero. */
  readonly isNegative: (self: Money) => boolean
  /** Gives -1 if `self` is less than `that`, 0 if they are equal, and 1 if it is more. */
  readonly compare: Binary<Money, Result<Ordering, ValidationError>>
  /** Sorts by currency code, and then by amount. It does not compare the worth of different currencies. */
  readonly Order: Order.Order<Money>
  /** Writes the amount with its symbol, as in `$1,234.50`. The text is the same on every machine. */
  readonly format: (self: Money) => string
  /** Writes the amount with its code, as in `1,234.50 USD`. The text is the same on every machine. */
  readonly formatWithCode: (self: Money) => string
  /**
   * Writes the amount for a locale, using `Intl`. For `"de-DE"` it gives `1.234,50 $`. It keeps every digit, and uses
   * the decimal places of ISO 4217. If the runtime lacks the locale, it uses English.
   *
   * With the option `country`, `Money` can decode what that country's locale writes. A currency with three decimal
   * places may also need the option `decimal`.
   */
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
 * An exact amount in one currency. It has the decimal places that ISO 4217 gives that currency, and decoding never
 * rounds.
 *
 * ```ts
 * import { Result } from "effect"
 * import { Money } from "effect-primitives"
 *
 * const bill = Money.parseUnsafe("100 €")
 * Result.getOrThrow(Money.allocate(bill, 3)).map(Money.format) // => ["€33.34", "€33.33", "€33.33"]
 * Money.sum(bill, Money.parseUnsafe("5 USD"))._tag // => "Failure"
 * ```
 *
 * | Input | Examples |
 * | --- | --- |
 * | An object whose amount is text, a number, a `bigint` or a `BigDecimal` | `{ amount: "12.5", currency: "usd" }` |
 * | Text with a code, a symbol or both, on either side | `USD 1,234.50`, `1 234,50 €`, `$5 USD`, `₹12,34,567.00` |
 * | A negative amount | `-€5`, `€-5`, `5.00- USD`, `(45.00) USD` |
 * | A symbol in place of the decimal mark | `12€50` |
 * | A shop's footnote star | `34,50 € *` |
 * | A dash that means no cents | `Fr. 1'200.-`, `€ 12,–` |
 * | An amount alone, if an option gives the currency | `"12.50"`, `19.99` |
 *
 * Currency symbols:
 *
 * - A symbol means the currency of the option `currency` or `country`, if that currency uses it. With `country: "ML"`,
 *   `600 Fr` is in CFA francs.
 * - Local symbols such as `KM` and `Kz` are read only with such an option, or next to the currency's code.
 * - Shared symbols (`$`, `¥`, `kr`, `Rs`) also need a code or an option. `£`, `₩` and `C$` mean GBP, KRW and CAD by
 *   default.
 * - `5 K` and `5 M` could mean thousands and millions. So after a number, these two symbols are read only if the number
 *   has cents, as in `5.00 K`.
 *
 * Decimal marks and large numbers:
 *
 * - `1,234` needs the option `decimal`. So does `1.500` in text, unless the currency has three decimal places. In a
 *   currency without decimal places, such as JPY, both marks separate thousands.
 * - In an object, a single dot is the decimal mark unless `decimal` is `","`. Even then, it is the decimal mark if
 *   exactly the currency's decimal places follow it. This lets the encoded form decode under any options.
 * - An exponent is accepted only if the digits reach the minor unit. `1.23450E+03` is read, but `1.23E+07` is not.
 * - A JavaScript number is refused if it is too large to hold every minor unit. For a currency with cents, that is from
 *   2⁴⁶ (about 70 trillion). Give such amounts as text.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `InvalidFormat` | No amount, wrongly grouped digits, or other words, as in `5k €` |
 * | `Ambiguous` | No currency, a shared symbol, an unclear decimal mark, or a currency under another key such as `ccy` |
 * | `TooPrecise` | Digits other than zero beyond the minor unit, as in the result of `0.1 + 0.2` |
 * | `DigitsLost` | An exponent with too few digits, or a number that is too large to be exact |
 * | `Mismatch` | The code, the symbol and the option `currency` disagree |
 * | `Unknown` | The currency does not exist |
 * | `NotAllowed` | The currency is withdrawn, or has no defined minor unit |
 * | `OutOfRange` | The amount is not finite, has over 200 digits, or is negative when that is not allowed |
 *
 * For an object, `amount` and `currency` each report issues under their own path.
 */
export const Money: Primitive<Money, MoneyEncoded, MoneyOptions, MoneyFacts> = valuePrimitive({
  name: "Money",
  description: "An exact amount of money, with its currency",
  examples: [
    { amount: "12.50", currency: "USD" },
    { amount: "-1500", currency: "JPY" },
    { amount: "1.234", currency: "KWD" }
  ],
  reads: "decimal",
  options: { ...currencyOptions, decimal: decimalOption },
  reader: (options) => (input) => readMoney(input, options, makeMoney),
  encodedReader: encodedMoneyReader,
  isCanonical: isMoney,
  encoded: () => Schema.Struct({ amount: Schema.String, currency: Schema.String }),
  encoder: () => encodeMoney,
  toText: ({ amount, currency }, decimal) => `${amount.replace(".", decimal)} ${currency}`,
  facts: factsOf
})

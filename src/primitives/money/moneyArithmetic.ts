/** Arithmetic on whole minor units. */
import type { NonEmptyReadonlyArray } from "effect/Array"
import * as BigDecimal from "effect/BigDecimal"
import * as Order from "effect/Order"
import type { Ordering } from "effect/Ordering"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { CurrencyCode } from "./CurrencyCode.js"
import { rejectOtherCurrency } from "./currencyPolicy.js"
import { makeMoney, type MoneyValue } from "./moneyValue.js"

/**
 * A factor or a weight. A number is taken as the decimal that JavaScript prints for it, so `0.1` is exactly one tenth.
 */
export type MoneyFactor = number | bigint | BigDecimal.BigDecimal

const rejectMixed = (self: MoneyValue, that: MoneyValue): Rejection | undefined =>
  self.currency === that.currency ? undefined : rejectOtherCurrency(self.currency, that.currency)

export const sum = (self: MoneyValue, that: MoneyValue): MoneyValue | Rejection =>
  rejectMixed(self, that) ?? makeMoney(self.amount.value + that.amount.value, self.currency)

export const subtract = (self: MoneyValue, that: MoneyValue): MoneyValue | Rejection =>
  rejectMixed(self, that) ?? makeMoney(self.amount.value - that.amount.value, self.currency)

export const compare = (self: MoneyValue, that: MoneyValue): Ordering | Rejection =>
  rejectMixed(self, that) ?? Order.BigInt(self.amount.value, that.amount.value)

export const sumAll = (
  amounts: Iterable<MoneyValue>,
  currencyOfNone: CurrencyCode | undefined
): MoneyValue | Rejection => {
  let currency: CurrencyCode | undefined
  let total = 0n
  for (const each of amounts) {
    currency ??= each.currency
    if (each.currency !== currency) return rejectOtherCurrency(currency, each.currency)
    total += each.amount.value
  }
  currency ??= currencyOfNone
  return currency === undefined
    ? reject("Ambiguous", "The sum of an empty list has no currency; set the currency option")
    : makeMoney(total, currency)
}

/** A number counts as the decimal that it prints as, so 0.1 is one tenth. */
const toDecimal = (factor: MoneyFactor): BigDecimal.BigDecimal =>
  typeof factor === "number"
    ? BigDecimal.fromNumberUnsafe(factor)
    : typeof factor === "bigint"
      ? BigDecimal.fromBigInt(factor)
      : factor

const isFiniteFactor = (factor: MoneyFactor): boolean =>
  Number.isFinite(factor) || typeof factor === "bigint" || BigDecimal.isBigDecimal(factor)

const ROUNDING_MODE = /^(?:(?:half-)?(?:ceil|floor|to-zero|from-zero)|half-even|half-odd)$/

export const multiply = (self: MoneyValue, factor: MoneyFactor, rounding: BigDecimal.RoundingMode): MoneyValue => {
  if (!isFiniteFactor(factor)) throw new TypeError("A factor must be a finite number, a bigint or a BigDecimal")
  if (!ROUNDING_MODE.test(rounding)) throw new TypeError('Name a rounding mode of BigDecimal, such as "half-even"')
  const { scale } = self.amount
  const product = BigDecimal.round(BigDecimal.multiply(self.amount, toDecimal(factor)), { scale, mode: rounding })
  return makeMoney(BigDecimal.scale(product, scale).value, self.currency)
}

const MAX_SHARES = 1_000_000

/** The weights as whole numbers in the same ratio. */
const wholeWeights = (shares: number | ReadonlyArray<MoneyFactor>): Array<bigint> | Rejection => {
  if (typeof shares === "number") {
    return Number.isInteger(shares) && shares >= 1 && shares <= MAX_SHARES
      ? Array.from({ length: shares }, () => 1n)
      : reject("OutOfRange", `Expected a whole number of shares from 1 to ${MAX_SHARES}`)
  }
  const weights = shares.every(isFiniteFactor) ? shares.map(toDecimal) : []
  if (weights.some(BigDecimal.isNegative) || !weights.some(BigDecimal.isPositive)) {
    return reject("OutOfRange", "Expected finite weights of zero or more, with at least one above zero")
  }
  const scale = weights.reduce((finest, weight) => Math.max(finest, weight.scale), 0)
  return weights.map((weight) => BigDecimal.scale(weight, scale).value)
}

/** The method of largest remainders. A debt is split as the same credit would be, so that a refund undoes a charge. */
export const allocate = (
  { amount, currency }: MoneyValue,
  shares: number | ReadonlyArray<MoneyFactor>
): NonEmptyReadonlyArray<MoneyValue> | Rejection => {
  const weights = wholeWeights(shares)
  if (weights instanceof Rejection) return weights
  const sign = amount.value < 0n ? -1n : 1n
  const units = amount.value * sign
  const total = weights.reduce((all, weight) => all + weight)
  const parts = weights.map((weight) => ({ units: (units * weight) / total, remainder: (units * weight) % total }))
  const left = parts.reduce((rest, part) => rest - part.units, units)
  const byRemainder = parts.toSorted((a, b) => Order.BigInt(b.remainder, a.remainder))
  for (const part of byRemainder.slice(0, Number(left))) part.units += 1n
  return Object.freeze(parts.map((part) => makeMoney(part.units * sign, currency))) as NonEmptyReadonlyArray<MoneyValue>
}

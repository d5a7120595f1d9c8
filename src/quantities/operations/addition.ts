import * as Option from "effect/Option"
import type { Temperature, TemperatureDifference } from "../domains/thermal.js"
import type { Additive, Quantity } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { Bare } from "./Product.js"

type Shift = <A extends Temperature | TemperatureDifference>(self: A) => Bare<A>

/** For a last overload, which takes nothing new. The compiler quotes only that one, so its error stays short. */
type Like<B, N extends string, D extends string> = [B] extends [Additive<N, D>] ? B : `another ${N}`

/**
 * Adds two quantities of the same type. You can add a TemperatureDifference to a Temperature, but you cannot add two
 * Temperatures.
 *
 * ```ts
 * import { sum, Temperature, TemperatureDifference } from "effect-primitives/quantities"
 *
 * const warmer = sum(Temperature.of(20, "°C"), TemperatureDifference.of(9, "°F"))
 * Temperature.format(warmer, "°C") // => "25 °C"
 * ```
 */
export const sum: {
  (that: TemperatureDifference): Shift
  <N extends string, D extends string>(that: Additive<N, D>): (self: Additive<N, D>) => Quantity<N, D>
  (self: Temperature, that: TemperatureDifference): Temperature
  (self: TemperatureDifference, that: Temperature): Temperature
  <N extends string, D extends string>(self: Additive<N, D>, that: Additive<N, D>): Quantity<N, D>
  <N extends string, D extends string, B>(self: Additive<N, D>, that: Like<B, N, D>): Quantity<N, D>
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(sum as never, self, arguments.length) : self + that) as never
}

/**
 * Subtracts the second quantity from the first, which has the same type. Two Temperatures give a TemperatureDifference.
 */
export const subtract: {
  (that: Temperature): (self: Temperature) => TemperatureDifference
  (that: TemperatureDifference): Shift
  <N extends string, D extends string>(that: Additive<N, D>): (self: Additive<N, D>) => Quantity<N, D>
  (self: Temperature, that: Temperature): TemperatureDifference
  (self: Temperature, that: TemperatureDifference): Temperature
  <N extends string, D extends string>(self: Additive<N, D>, that: Additive<N, D>): Quantity<N, D>
  <N extends string, D extends string, B>(self: Additive<N, D>, that: Like<B, N, D>): Quantity<N, D>
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(subtract as never, self, arguments.length) : self - that) as never
}

/** Adds any number of quantities of the same type. The total of an empty list is zero. */
export const sumAll = <N extends string, D extends string>(values: Iterable<Additive<N, D>>): Quantity<N, D> => {
  let total = 0
  for (const value of values) total += value
  return total as Quantity<N, D>
}

/** The mean of quantities of the same type, or `Option.none()` for an empty list. It also accepts Temperatures. */
export const mean: {
  (values: Iterable<Temperature>): Option.Option<Temperature>
  <N extends string, D extends string>(values: Iterable<Additive<N, D>>): Option.Option<Quantity<N, D>>
} = (values: Iterable<number>) => {
  let average = 0
  let count = 0
  // A running mean is exact for equal values, where a total divided by the count is not.
  for (const value of values) average += (value - average) / ++count
  return (count === 0 ? Option.none() : Option.some(average)) as Option.Option<never>
}

/** Reverses the sign of a quantity. */
export const negate = <N extends string, D extends string>(self: Additive<N, D>): Quantity<N, D> =>
  (0 - self) as Quantity<N, D>

/** The absolute value of a quantity. */
export const abs = <N extends string, D extends string>(self: Additive<N, D>): Quantity<N, D> =>
  Math.abs(self) as Quantity<N, D>

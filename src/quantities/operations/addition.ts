import * as Option from "effect/Option"
import type { Temperature, TemperatureDifference } from "../domains/thermal.js"
import type { Additive, Quantity } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { Bare } from "./Product.js"

type Shift = <A extends Temperature | TemperatureDifference>(self: A) => Bare<A>

/** For a last overload, which takes nothing new. The compiler quotes only that one, so its error stays short. */
type Like<B, N extends string, D extends string> = [B] extends [Additive<N, D>] ? B : `another ${N}`

/**
 * Adds like quantities. A temperature takes a difference, but not another temperature.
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

/** Subtracts like quantities, keeping the sign. Two temperatures give a TemperatureDifference. */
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

/** The total of like quantities, which is zero for none. */
export const sumAll = <N extends string, D extends string>(values: Iterable<Additive<N, D>>): Quantity<N, D> => {
  let total = 0
  for (const value of values) total += value
  return total as Quantity<N, D>
}

/** The mean of like quantities, if there are any. Temperatures have one, although they have no sum. */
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

/** The same size with the other sign. */
export const negate = <N extends string, D extends string>(self: Additive<N, D>): Quantity<N, D> =>
  (0 - self) as Quantity<N, D>

/** The size without its sign. */
export const abs = <N extends string, D extends string>(self: Additive<N, D>): Quantity<N, D> =>
  Math.abs(self) as Quantity<N, D>

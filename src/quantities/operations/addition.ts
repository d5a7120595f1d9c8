import type { Temperature, TemperatureDifference } from "../domains/thermal.js"
import type { Additive, Quantity } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { Bare } from "./Product.js"

type Shift = <A extends Temperature | TemperatureDifference>(self: A) => Bare<A>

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
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(subtract as never, self, arguments.length) : self - that) as never
}

/** The total of like quantities, which is zero for none. */
export const sumAll = <N extends string, D extends string>(values: Iterable<Additive<N, D>>): Quantity<N, D> => {
  let total = 0
  for (const value of values) total += value
  return total as Quantity<N, D>
}

/** The same size with the other sign. */
export const negate = <N extends string, D extends string>(self: Additive<N, D>): Quantity<N, D> =>
  (0 - self) as Quantity<N, D>

/** The size without its sign. */
export const abs = <N extends string, D extends string>(self: Additive<N, D>): Quantity<N, D> =>
  Math.abs(self) as Quantity<N, D>

import type { Temperature } from "../domains/thermal.js"
import type { Measure, Quantity } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { Comparison } from "./equals.js"

/** A function that picks one of two quantities or levels of the same type. It also works in a `pipe`. */
export interface Choice {
  (that: Temperature): (self: Temperature) => Temperature
  <N extends string, D extends string>(that: Quantity<N, D>): (self: Quantity<N, D>) => Quantity<N, D>
  <N extends string>(that: Measure<N>): (self: Measure<N>) => Measure<N>
  (self: Temperature, that: Temperature): Temperature
  <N extends string, D extends string>(self: Quantity<N, D>, that: Quantity<N, D>): Quantity<N, D>
  <N extends string>(self: Measure<N>, that: Measure<N>): Measure<N>
}

/** Whether a quantity or level is less than another of the same type. */
export const isLessThan: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isLessThan as never, self, arguments.length) : self < that) as never
}

/** Whether a quantity or level is less than or equal to another of the same type. */
export const isLessThanOrEqualTo: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isLessThanOrEqualTo as never, self, arguments.length) : self <= that) as never
}

/** Whether a quantity or level is greater than another of the same type. */
export const isGreaterThan: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isGreaterThan as never, self, arguments.length) : self > that) as never
}

/** Whether a quantity or level is greater than or equal to another of the same type. */
export const isGreaterThanOrEqualTo: Comparison = function (self: number, that?: number) {
  return (
    that === undefined ? awaiting(isGreaterThanOrEqualTo as never, self, arguments.length) : self >= that
  ) as never
}

/** The smaller of two quantities or levels of the same type. */
export const min: Choice = function (self: number, that?: number) {
  return (that === undefined ? awaiting(Math.min, self, arguments.length) : Math.min(self, that)) as never
}

/** The larger of two quantities or levels of the same type. */
export const max: Choice = function (self: number, that?: number) {
  return (that === undefined ? awaiting(Math.max, self, arguments.length) : Math.max(self, that)) as never
}

import type { Temperature } from "../domains/thermal.js"
import type { Measure, Quantity } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { Comparison } from "./equals.js"

/** Picks one of two quantities or levels of one kind, data-first or in a pipe. */
export interface Choice {
  (that: Temperature): (self: Temperature) => Temperature
  <N extends string, D extends string>(that: Quantity<N, D>): (self: Quantity<N, D>) => Quantity<N, D>
  <N extends string>(that: Measure<N>): (self: Measure<N>) => Measure<N>
  (self: Temperature, that: Temperature): Temperature
  <N extends string, D extends string>(self: Quantity<N, D>, that: Quantity<N, D>): Quantity<N, D>
  <N extends string>(self: Measure<N>, that: Measure<N>): Measure<N>
}

/** Whether the first of two like quantities is less than the second. */
export const isLessThan: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isLessThan as never, self, arguments.length) : self < that) as never
}

/** Whether the first of two like quantities is at most the second. */
export const isLessThanOrEqualTo: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isLessThanOrEqualTo as never, self, arguments.length) : self <= that) as never
}

/** Whether the first of two like quantities is greater than the second. */
export const isGreaterThan: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isGreaterThan as never, self, arguments.length) : self > that) as never
}

/** Whether the first of two like quantities is at least the second. */
export const isGreaterThanOrEqualTo: Comparison = function (self: number, that?: number) {
  return (
    that === undefined ? awaiting(isGreaterThanOrEqualTo as never, self, arguments.length) : self >= that
  ) as never
}

/** The smaller of two like quantities. */
export const min: Choice = function (self: number, that?: number) {
  return (that === undefined ? awaiting(Math.min, self, arguments.length) : Math.min(self, that)) as never
}

/** The larger of two like quantities. */
export const max: Choice = function (self: number, that?: number) {
  return (that === undefined ? awaiting(Math.max, self, arguments.length) : Math.max(self, that)) as never
}

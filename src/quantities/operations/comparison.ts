import type { Temperature } from "../domains/thermal.js"
import type { Measure, Quantity } from "../Quantity.js"
import { awaiting } from "./awaiting.js"

/** Compares two quantities or levels of one kind, data-first or in a pipe. */
export interface Comparison {
  <N extends string>(that: Measure<N>): (self: Measure<N>) => boolean
  <N extends string>(self: Measure<N>, that: Measure<N>): boolean
}

/** Picks one of two quantities or levels of one kind, data-first or in a pipe. */
export interface Choice {
  (that: Temperature): (self: Temperature) => Temperature
  <N extends string, D extends string>(that: Quantity<N, D>): (self: Quantity<N, D>) => Quantity<N, D>
  <N extends string>(that: Measure<N>): (self: Measure<N>) => Measure<N>
  (self: Temperature, that: Temperature): Temperature
  <N extends string, D extends string>(self: Quantity<N, D>, that: Quantity<N, D>): Quantity<N, D>
  <N extends string>(self: Measure<N>, that: Measure<N>): Measure<N>
}

const TOLERANCE = 1e-12

const isClose = (self: number, that: number): boolean =>
  self === that || Math.abs(self - that) <= TOLERANCE * Math.min(Math.abs(self), Math.abs(that))

/**
 * Whether two like quantities agree to one part in 10¹².
 *
 * ```ts
 * import { equals, Length, sum } from "effect-primitives/quantities"
 *
 * equals(sum(Length.of(0.1, "m"), Length.of(0.2, "m")), Length.of(30, "cm")) // => true
 * ```
 */
export const equals: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isClose, self, arguments.length) : isClose(self, that)) as never
}

/** `<` for like quantities. */
export const isLessThan: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isLessThan as never, self, arguments.length) : self < that) as never
}

/** `<=` for like quantities. */
export const isLessThanOrEqualTo: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isLessThanOrEqualTo as never, self, arguments.length) : self <= that) as never
}

/** `>` for like quantities. */
export const isGreaterThan: Comparison = function (self: number, that?: number) {
  return (that === undefined ? awaiting(isGreaterThan as never, self, arguments.length) : self > that) as never
}

/** `>=` for like quantities. */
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

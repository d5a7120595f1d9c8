import type { Measure } from "../Quantity.js"
import { awaiting } from "./awaiting.js"

/** A function that compares two quantities or levels of the same type. It also works in a `pipe`. */
export interface Comparison {
  <N extends string>(that: Measure<N>): (self: Measure<N>) => boolean
  <N extends string>(self: Measure<N>, that: Measure<N>): boolean
}

const TOLERANCE = 1e-12

export const isClose = (self: number, that: number): boolean =>
  self === that || Math.abs(self - that) <= TOLERANCE * Math.min(Math.abs(self), Math.abs(that))

/**
 * Whether two quantities or levels of the same type agree to one part in 10¹².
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

import type { AnyQuantity, DimensionOf, Scalar } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { RootOfDimension } from "./exponents.js"
import type { Bare, Factor, Product, Quotient, Raised, Root } from "./Product.js"

/**
 * Multiplies two quantities, and works out the result's dimension in its type.
 *
 * ```ts
 * import { Energy, Force, Length, multiply } from "effect-primitives/quantities"
 *
 * const work: Energy = multiply(Force.of(2, "kN"), Length.of(3, "m"))
 * Energy.format(work, "kJ") // => "6 kJ"
 * ```
 */
export const multiply: {
  <B extends Factor>(that: B): <A extends Factor>(self: A) => Product<A, B>
  <A extends Factor, B extends Factor>(self: A, that: B): Product<A, B>
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(multiply, self, arguments.length) : self * that) as never
}

/** Divides two quantities. Like quantities give a plain number, and a zero divisor gives what `/` does. */
export const divide: {
  <B extends Factor>(that: B): <A extends Factor>(self: A) => Quotient<A, B>
  <A extends Factor, B extends Factor>(self: A, that: B): Quotient<A, B>
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(divide, self, arguments.length) : self / that) as never
}

/** Multiplies by a plain number. The kind stays: twice a torque is a torque. */
export const scale: {
  (factor: Scalar): <A extends AnyQuantity>(self: A) => Bare<A>
  <A extends AnyQuantity>(self: A, factor: Scalar): Bare<A>
} = multiply as never

type Exponent = -6 | -5 | -4 | -3 | -2 | -1 | 0 | 1 | 2 | 3 | 4 | 5 | 6

/** Raises to a whole power from -6 to 6. */
export const pow: {
  <N extends Exponent>(exponent: N): <A extends Factor>(self: A) => Raised<A, N>
  <A extends Factor, N extends Exponent>(self: A, exponent: N): Raised<A, N>
} = function (self: number, exponent?: number) {
  return (
    exponent === undefined
      ? awaiting(pow as never, self, arguments.length)
      : exponent === 2
        ? self * self
        : self ** exponent
  ) as never
}

type HasRoot<A, N extends 2 | 3> =
  RootOfDimension<DimensionOf<A>, N> extends `${string}?${string}` ? "has no such root" : unknown

/** The square root of a quantity whose exponents are all even. */
export const sqrt: <A extends Factor>(self: A & HasRoot<A, 2>) => Root<A, 2> = Math.sqrt as never

/** The cube root of a quantity whose exponents are all multiples of three. */
export const cbrt: <A extends Factor>(self: A & HasRoot<A, 3>) => Root<A, 3> = Math.cbrt as never

import type { AnyQuantity, DimensionOf, Scalar } from "../Quantity.js"
import { awaiting } from "./awaiting.js"
import type { RootOfDimension } from "./exponents.js"
import type { Bare, Factor, Product, Quotient, Raised, Root } from "./Product.js"

/**
 * Multiplies two quantities or plain numbers. TypeScript works out the type of the result, as {@link Product}
 * describes. Like the other operations on two values, it also works in a `pipe`.
 *
 * ```ts
 * import { pipe } from "effect"
 * import { divide, Energy, Force, Length, multiply, Power, Time } from "effect-primitives/quantities"
 *
 * const work: Energy = multiply(Force.of(2, "kN"), Length.of(3, "m"))
 * Energy.format(work, "kJ") // => "6 kJ"
 * Power.format(pipe(work, divide(Time.of(2, "s"))), "kW") // => "3 kW"
 * ```
 */
export const multiply: {
  <B extends Factor>(that: B): <A extends Factor>(self: A) => Product<A, B>
  <A extends Factor, B extends Factor>(self: A, that: B): Product<A, B>
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(multiply, self, arguments.length) : self * that) as never
}

/**
 * Divides one quantity or plain number by another. If the dimensions cancel, the result is a plain number. Dividing by
 * zero gives `Infinity` or `NaN`, as `/` does.
 */
export const divide: {
  <B extends Factor>(that: B): <A extends Factor>(self: A) => Quotient<A, B>
  <A extends Factor, B extends Factor>(self: A, that: B): Quotient<A, B>
} = function (self: number, that?: number) {
  return (that === undefined ? awaiting(divide, self, arguments.length) : self / that) as never
}

/** Multiplies a quantity by a plain number, and keeps its type. Twice a Torque is a Torque. */
export const scale: {
  (factor: Scalar): <A extends AnyQuantity>(self: A) => Bare<A>
  <A extends AnyQuantity>(self: A, factor: Scalar): Bare<A>
} = multiply as never

type Exponent = -6 | -5 | -4 | -3 | -2 | -1 | 0 | 1 | 2 | 3 | 4 | 5 | 6

/** Raises a quantity to a power. The exponent must be a literal whole number from -6 to 6. */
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

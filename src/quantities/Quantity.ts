/** The brands of quantities. None of this exists at run time, where a quantity is a plain number. */

// These are aliases, which the compiler can write out in a user's declarations. It must name an interface.
type OfKind<Name extends string> = {
  /** Invariant, so that a union of two kinds is not taken for one kind. */
  readonly "~kind": (name: Name) => Name
}

type OfDimension<Name extends string, Dimension extends string> = {
  readonly "~kind": (name: Name) => Name
  readonly "~dimension": Dimension
}

/**
 * A number that can be compared only with others of the same `Name`. Levels and ratings, such as decibels and pH, have
 * only this type, so you cannot add or multiply them.
 */
export type Measure<Name extends string> = number & OfKind<Name>

/**
 * A number in the SI unit of its `Dimension`, such as `"kg m^2 s^-2"` or `"m^-1 EUR"`. The dimension lists the base
 * units in the order kg, m, s, A, K, mol, cd, rad, and then any others alphabetically. It is `"1"` if there are none.
 */
export type Quantity<Name extends string, Dimension extends string> = number & OfDimension<Name, Dimension>

/**
 * A product or quotient whose dimension has no default quantity, such as `Unnamed<"m s^-3">`. You can compute with it
 * like any other quantity.
 */
export type Unnamed<Dimension extends string> = Quantity<Dimension, Dimension>

/** Any quantity that has a dimension. */
export type AnyQuantity = number & { readonly "~dimension": string }

/** A plain number, which is neither a quantity nor a level. */
export type Scalar = number & { readonly "~kind"?: never }

/** Marks a point on a scale, such as a temperature. You can subtract two of them, but not add them. */
export interface Reading {
  readonly "~reading": true
}

/** A quantity that can be added to another of the same type. That is every quantity except Temperature. */
export type Additive<Name extends string, Dimension extends string> = Quantity<Name, Dimension> & {
  readonly "~reading"?: never
}

export type NameOf<Q> = Q extends OfKind<infer Name> ? Name : never

export type DimensionOf<Q> = Q extends { readonly "~dimension": infer Dimension extends string } ? Dimension : "1"

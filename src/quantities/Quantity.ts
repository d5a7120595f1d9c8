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

/** A number that compares only with its own kind. Levels and ratings are no more than this, so they do not multiply. */
export type Measure<Name extends string> = number & OfKind<Name>

/**
 * A number in the coherent SI unit of `Dimension`, which lists the base units in the order kg, m, s, A, K, mol, cd, rad,
 * and then any others by the alphabet, as in `"kg m^2 s^-2"` and `"m^-1 EUR"`, or is `"1"`.
 */
export type Quantity<Name extends string, Dimension extends string> = number & OfDimension<Name, Dimension>

/** A product or quotient whose dimension has no default quantity, such as `Unnamed<"m s^-3">`. */
export type Unnamed<Dimension extends string> = Quantity<Dimension, Dimension>

/** Any quantity that has a dimension. */
export type AnyQuantity = number & { readonly "~dimension": string }

/** A number that is no quantity and no level. */
export type Scalar = number & { readonly "~kind"?: never }

/** Marks a point on a scale: two of them have a difference, but no sum. */
export interface Reading {
  readonly "~reading": true
}

/** A quantity that can be added to its own kind, which is any but Temperature. */
export type Additive<Name extends string, Dimension extends string> = Quantity<Name, Dimension> & {
  readonly "~reading"?: never
}

export type NameOf<Q> = Q extends OfKind<infer Name> ? Name : never

export type DimensionOf<Q> = Q extends { readonly "~dimension": infer Dimension extends string } ? Dimension : "1"

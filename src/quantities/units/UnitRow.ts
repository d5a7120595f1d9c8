import type { Curve } from "./Unit.js"

export interface RowDetails {
  /** The SI prefixes that the unit takes: `"all"`, or their symbols between spaces. */
  readonly prefixes?: string
  /** For a base unit, its place in the dimension. */
  readonly axis?: number
  /** Its `Kind` flag, if it does not inherit one from its definition. */
  readonly kind?: number
  readonly curve?: Curve
  /** The message that refuses it as ambiguous. */
  readonly doubt?: string
}

/**
 * A unit's definition. Symbols and names are each separated by commas. A symbol must match exactly. A name matches in
 * any case, in the plural, and in British or American spelling.
 *
 * The tests compare each unit's size and dimension with the answer of GNU units in
 * `test/quantities/fixtures/gnu-units.tsv`, and fail if a unit has no line there. To add a unit, add its row and its
 * line. Then run `node test/quantities/fixtures/refresh.mjs` with GNU units installed. For the few units that GNU units
 * lacks, such as the prefixes of 2022, the line gives the definition.
 */
export type UnitRow = readonly [symbols: string, names: string, size: number, of: string, details?: RowDetails]

const same = (value: number): number => value

/** The details of a unit such as the decibel, which is what its quantity is stored in and is part of no product. */
export const STANDS_ALONE: RowDetails = { curve: { toSi: same, fromSi: same } }

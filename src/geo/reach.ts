/** How far a search goes. */
export interface Reach {
  /** Finds nothing that is more than this many metres away. */
  readonly within?: number | undefined
}

export const metresOf = ({ within = Infinity }: Reach): number => {
  if (!(within >= 0)) throw new RangeError("within must be a number of metres, and not negative")
  return within
}

/** The option that limits how far a search looks. */
export interface Reach {
  /** The greatest distance in metres at which to look. By default there is no limit. */
  readonly within?: number | undefined
}

export const metresOf = ({ within = Infinity }: Reach): number => {
  if (!(within >= 0)) throw new RangeError("within must be a number of metres, and not negative")
  return within
}

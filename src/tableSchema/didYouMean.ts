import { nearest } from "../batch/layout/nearest.js"

/** A sentence to append, or nothing if no name is near. */
export const didYouMean = (given: string, names: ReadonlyArray<string>, tolerance?: number): string => {
  const name = nearest(given, names, tolerance)
  return name === undefined ? "" : ` Did you mean "${name}"?`
}

export const CODES = [
  "Required",
  "InvalidType",
  "InvalidFormat",
  "InvalidLength",
  "InvalidChecksum",
  "OutOfRange",
  "TooPrecise",
  "Unknown",
  "NotAllowed",
  "Mismatch",
  "Expired",
  "Ambiguous",
  "DigitsLost",
  "Duplicate",
  "Malformed"
] as const

/** The causes that the library's own types report. */
export type Code = (typeof CODES)[number]

/** One reason why input was refused. */
export interface Issue {
  /** The keys and indexes that lead to the refused part; empty for the input as a whole. */
  readonly path: ReadonlyArray<PropertyKey>
  /** One of the library's codes, or the code of a user's own check. */
  readonly code: Code | (string & {})
  /** What was expected, in words fit for a form. */
  readonly message: string
}

/** A path as people write it: `address.city`, `authors.0`. */
export const dottedPath = (path: ReadonlyArray<PropertyKey>): string => path.map(String).join(".")

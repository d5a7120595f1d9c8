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

/** The error codes that the library's own types report. A code stays the same when its message is reworded. */
export type Code = (typeof CODES)[number]

/** One reason why input was refused. */
export interface Issue {
  /** The keys and indexes that lead to the refused part. The path is empty if the issue is about the whole input. */
  readonly path: ReadonlyArray<PropertyKey>
  /** Why the input was refused. It is a {@link Code} of the library, or a code that your own check or rule gave. */
  readonly code: Code | (string & {})
  /** A sentence that says what is wrong. You can show it to the person who typed the input. */
  readonly message: string
}

/** A path as people write it: `address.city`, `authors.0`. */
export const dottedPath = (path: ReadonlyArray<PropertyKey>): string => path.map(String).join(".")

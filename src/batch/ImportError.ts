import type * as Cause from "effect/Cause"
import * as Schema from "effect/Schema"

const REASONS = [
  "Empty",
  "Unreadable",
  "UnsupportedFormat",
  "Undecodable",
  "Corrupt",
  "MissingSheet",
  "MissingColumn",
  "DuplicateColumn",
  "LimitExceeded",
  "InvalidOption"
] as const

/** Why a file cannot be read at all. */
export type ImportErrorReason = (typeof REASONS)[number]

interface ErrorFields {
  readonly reason: ImportErrorReason
  readonly message: string
  readonly cause?: unknown
}

const Tagged: Schema.Class<
  ImportError,
  Schema.TaggedStruct<
    "ImportError",
    { readonly reason: Schema.Literals<typeof REASONS>; readonly message: Schema.String }
  >,
  Cause.YieldableError
> = Schema.TaggedError<ImportError>()(
  "ImportError",
  { reason: Schema.Literals(REASONS), message: Schema.String },
  { httpApiStatus: 422 }
)

/**
 * A file that cannot be read at all. A bad row is never one. The class is also its Schema, so an HttpApi endpoint or an
 * Rpc can declare it as an error.
 */
export class ImportError extends Tagged {
  /** A code that stays the same from release to release. */
  declare readonly reason: ImportErrorReason
  /** The cause and its remedy, in words fit for whoever sent the file. */
  declare readonly message: string
  /** What the source threw, if it is `Unreadable`. It is not encoded, so it never leaves the process. */
  declare readonly cause?: unknown

  constructor(fields: ErrorFields, options?: Schema.MakeOptions) {
    super(fields, options)
    if ("cause" in fields) this.cause = fields.cause
  }
}

export const importError = (reason: ImportErrorReason, message: string): ImportError =>
  new ImportError({ reason, message })

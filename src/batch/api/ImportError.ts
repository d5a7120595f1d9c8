import type * as Cause from "effect/Cause"
import * as Schema from "effect/Schema"
import { mentionsIn, type Message, textOf, withMentions } from "./Message.js"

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

/**
 * Why a file cannot be read at all.
 *
 * | Reason | Cause |
 * | --- | --- |
 * | `Empty` | The file has no content. |
 * | `Unreadable` | The source failed. What it threw is the error's `cause`. |
 * | `UnsupportedFormat` | The file is a PDF, HTML, an image, an archive other than gzip, other binary data, or a workbook with a password. An .xls, .xlsb or .ods workbook has this reason if SheetJS is not installed. The message says which it is. |
 * | `Undecodable` | Some bytes are not valid in the file's encoding. |
 * | `Corrupt` | A workbook, a gzip file or the JSON around the records is damaged. |
 * | `MissingSheet` | The workbook has no such sheet. The message lists its sheets. |
 * | `MissingColumn` | A required field has no column, and the message names the most similar header. JSON also has this reason if it has no list of records, or two lists that fit. |
 * | `DuplicateColumn` | Two columns match one field. The message gives both positions. |
 * | `LimitExceeded` | The file exceeds a limit, such as `maxColumns`. |
 * | `InvalidOption` | An option is unknown, has a wrong value, or names an unknown field. |
 */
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
 * The error for a file that cannot be read at all. A bad row is not such an error: it is rejected, and the import goes on.
 * The class is also a Schema, so an HttpApi endpoint or an Rpc can declare it as an error.
 */
export class ImportError extends Tagged {
  /** A code that stays the same from release to release. */
  declare readonly reason: ImportErrorReason
  /** The cause and its remedy, in words that you can show to the person who sent the file. */
  declare readonly message: string
  /** What the source threw, if it is `Unreadable`. It is not encoded, so it never leaves the process. */
  declare readonly cause?: unknown
  /** The first option that the message names, such as `maxColumns`. It is not encoded. */
  declare readonly option?: string

  constructor(fields: ErrorFields, options?: Schema.MakeOptions) {
    super(fields, options)
    if ("cause" in fields) this.cause = fields.cause
  }
}

export const importError = (reason: ImportErrorReason, message: Message): ImportError => {
  const error = withMentions(new ImportError({ reason, message: textOf(message) }), mentionsIn(message))
  const [first] = mentionsIn(message)
  return first === undefined ? error : Object.assign(error, { option: first.option })
}

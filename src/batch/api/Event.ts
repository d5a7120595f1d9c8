import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Option from "effect/Option"
import type { Redacted } from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import type { Issue as ValueIssue } from "../../schema/Issue.js"
import { issueFields } from "../../schema/issueFields.js"
import type { DateOrder, Format } from "./Options.js"

/** The position of a record in its file. */
export interface Place {
  /** The line on which the record starts, from 1. It is the row number in a sheet, and the position in `collectRows`. */
  readonly line: number
  /** The record's number, from 1. The header and skipped rows have none. */
  readonly record: number
}

/** One reason why a row was rejected. */
export interface Issue extends ValueIssue, Place {
  /** The column's header, as the file spells it. It is `undefined` if the issue is not about one column. */
  readonly column: string | undefined
  /** The column's index in {@link Layout.columns}. */
  readonly columnIndex: number | undefined
  /** The cell's text, masked if it is a secret, and cut after 200 characters. */
  readonly value: string | undefined
}

/** JSON has no `undefined`, so there the key is left out. */
const orUndefined = <A>(type: Schema.Codec<A>) =>
  Schema.optional(type).pipe(
    Schema.decodeTo(Schema.UndefinedOr(type), {
      decode: SchemaGetter.transformOptional(Option.orElseSome(() => undefined)),
      encode: SchemaGetter.transformOptional(Option.filter((value) => value !== undefined))
    })
  )

/** The Schema of an import's issues, for a response or an Rpc. */
export const Issue: Schema.Codec<Issue, unknown> = Schema.Struct({
  line: Schema.Int,
  record: Schema.Int,
  column: orUndefined(Schema.String),
  columnIndex: orUndefined(Schema.Int),
  ...issueFields,
  value: orUndefined(Schema.String)
}).annotate({ identifier: "ImportIssue" })

/** A column of the file, or a key of its JSON records. */
export interface Column {
  /** The header, as the file spells it. */
  readonly name: string
  /** The dotted path of the field that reads the column, or `undefined` if the column is ignored. */
  readonly field: string | undefined
  /** Whether its cells are masked. */
  readonly secret: boolean
  /** The order of day and month, if it was detected from the column's cells. Only the final layout has it. */
  readonly dateOrder?: DateOrder
  /** The decimal mark, if it was detected from the column's cells. Only the final layout has it. */
  readonly decimal?: "." | ","
}

/** How the file was read. A member that does not apply to the file is `undefined` or absent. */
export interface Layout {
  /** The format, given or detected. */
  readonly format: Format
  /** The encoding of a text file. A file that starts as ASCII is `utf-8` until a later byte shows another encoding. */
  readonly encoding: string | undefined
  /** The character between the cells of delimited text. */
  readonly delimiter: string | undefined
  /** The quote character of delimited text, unless it is the usual `"`. It is `false` if quotes are plain text. */
  readonly quote?: string | false
  /** The escape character of delimited text, if it has one. */
  readonly escape?: string
  /** Present if the spaces after each delimiter were ignored. */
  readonly skipInitialSpace?: true
  /** Present if the file is gzipped. */
  readonly compression?: "gzip"
  /** The dotted path of the list of records, if that list is inside an outer JSON object. */
  readonly recordsAt?: string
  /** Present if the records are GeoJSON features. */
  readonly features?: true
  /** The name of the workbook's sheet that was read. */
  readonly sheet: string | undefined
  /** The name of the workbook's table, if one was read. */
  readonly table?: string
  /** The line of the header. It is `undefined` for JSON, and for a table that starts with data. */
  readonly headerLine: number | undefined
  /** The number of header rows, if there are several. They start at `headerLine`. */
  readonly headerRows?: number
  /** The columns in file order, without a rejects file's errors column. */
  readonly columns: ReadonlyArray<Column>
}

/** How many rows an import has read, and what became of them. */
export interface Counts {
  /** The sum of the other three counts. */
  readonly read: number
  readonly accepted: number
  readonly rejected: number
  /** The rows that are not records, such as blank ones. See {@link SkipReason}. */
  readonly skipped: number
}

/** The Schema of an import's counts. */
export const Counts: Schema.Codec<Counts> = Schema.Struct({
  read: Schema.Int,
  accepted: Schema.Int,
  rejected: Schema.Int,
  skipped: Schema.Int
}).annotate({ identifier: "ImportCounts" })

const NOTICE_CODES = [
  "Encoding",
  "ReplacementCharacter",
  "Delimiter",
  "Sheet",
  "LinesAboveHeader",
  "BlankRows",
  "StrayQuote",
  "UnusedColumn",
  "AbsentColumn",
  "RejectsFile",
  "Unguarded",
  "DateOrder",
  "DecimalMark",
  "Padded",
  "IssuesCut",
  "Quoting",
  "Header",
  "Records",
  "RepeatedHeader",
  "Comments",
  "Footer",
  "MalformedRows",
  "Table",
  "MergedCells",
  "HiddenRows",
  "Spec"
] as const

/**
 * What a notice is about.
 *
 * | Code | Meaning |
 * | --- | --- |
 * | `Encoding`, `Delimiter`, `Quoting`, `Header`, `Records`, `Sheet`, `DateOrder`, `DecimalMark` | The import detected this from the file, or could not detect it. `Records` is about the list of records in JSON. |
 * | `LinesAboveHeader`, `BlankRows`, `RepeatedHeader`, `Comments`, `Footer` | Such rows were skipped. |
 * | `Table` | A workbook's table or range leaves some cells out. |
 * | `MergedCells` | Some values came from merged cells. |
 * | `HiddenRows` | Hidden rows were read or skipped. |
 * | `Spec` | A part of a Table Schema is not checked. |
 * | `MalformedRows` | `preview` left out broken rows. In an import, each of them has an issue instead. |
 * | `UnusedColumn` | A column matches no field. |
 * | `AbsentColumn` | An optional field has no column. |
 * | `ReplacementCharacter` | The text contains U+FFFD, which replaces a letter that was lost earlier. |
 * | `StrayQuote` | Text follows a closing quote, a quoted cell seems to contain rows, or an escape character was kept. |
 * | `Padded` | Leading zeros were added to cells, or blank cells to short rows. |
 * | `RejectsFile` | The `_errors` column of a rejects file was ignored. |
 * | `Unguarded` | The apostrophe that guards a formula, or the `="…"` around a text, was removed. |
 * | `IssuesCut` | There are more issues than `maxIssues`. |
 */
export type NoticeCode = (typeof NOTICE_CODES)[number]

/** A message about something that the import guessed, skipped or ignored. It rejects no row. */
export interface Notice {
  readonly _tag: "Notice"
  readonly code: NoticeCode
  readonly message: string
  /** The first line that it is about. */
  readonly line?: number
  /** The header of the column that it is about. */
  readonly column?: string
}

/** The Schema of an import's notices. */
export const Notice: Schema.Codec<Notice> = Schema.TaggedStruct("Notice", {
  code: Schema.Literals(NOTICE_CODES),
  message: Schema.String,
  line: Schema.optionalKey(Schema.Int),
  column: Schema.optionalKey(Schema.String)
}).annotate({ identifier: "ImportNotice" })

/** The first event: the header has been found and matched to the fields. */
export interface Start {
  readonly _tag: "Start"
  readonly layout: Layout
}

/** A valid row, with its decoded value. */
export interface Accepted<A> extends Place {
  readonly _tag: "Accepted"
  readonly value: A
}

/** A record as it was in the file. Its secrets are not masked. */
export interface Original {
  /** One cell for each column. A malformed row may have more or fewer. Broken JSON has its whole text as one cell. */
  readonly cells: ReadonlyArray<string>
  /** The text of a JSON record, or of a malformed one. */
  readonly text: string | undefined
}

/** A row that has at least one issue. */
export interface Rejected extends Place {
  readonly _tag: "Rejected"
  readonly issues: NonEmptyReadonlyArray<Issue>
  /** The row's cells with secrets masked, so that you can show them. */
  readonly cells: ReadonlyArray<string>
  /** The unmasked record, for a rejects file. It is `Redacted`, so that logging the event shows no secret. */
  readonly original: Redacted<Original>
}

/** Why a row was skipped. `Hidden`, `Totals` and `OutsideTable` occur only in workbooks. */
export type SkipReason =
  | "Blank"
  | "AboveHeader"
  | "RepeatedHeader"
  | "Comment"
  | "Footer"
  | "Hidden"
  | "Totals"
  | "OutsideTable"

/** A row that is not a record, such as a blank row or a title. */
export interface Skipped {
  readonly _tag: "Skipped"
  readonly line: number
  readonly reason: SkipReason
}

/** The last event: the whole file has been read. */
export interface End {
  readonly _tag: "End"
  readonly counts: Counts
  readonly layout: Layout
}

/** What `decode` emits. Each row read is one `Accepted`, `Rejected` or `Skipped`. */
export type Event<A> = Start | Accepted<A> | Rejected | Skipped | Notice | End

/** The result of `collectRows`. */
export interface Report<A> {
  /** The accepted rows, in order. */
  readonly rows: ReadonlyArray<A>
  /** The issues of the rejected rows, in order, up to `maxIssues`. */
  readonly issues: ReadonlyArray<Issue>
  readonly notices: ReadonlyArray<Notice>
  /** The counts are exact, even if some issues were left out. */
  readonly counts: Counts
}

/** The result of `collect`. */
export interface FileReport<A> extends Report<A> {
  readonly layout: Layout
}

/** The start of a file, read without a schema. Nothing in it is masked. */
export interface Preview {
  /** How the file was read. There is no schema, so no column has a `field`. */
  readonly layout: Layout
  /** The well-formed records, each with one text for each column. A nested JSON value is given as JSON text. */
  readonly records: ReadonlyArray<ReadonlyArray<string>>
  /** The first 1,000 rows that were skipped or malformed before the last record. The notices count all such rows. */
  readonly leftOut: ReadonlyArray<{ readonly line: number; readonly reason: SkipReason | "Malformed" }>
  readonly notices: ReadonlyArray<Notice>
  /** All the sheets of a workbook in order, each with the names of its tables. */
  readonly sheets?: ReadonlyArray<{
    readonly name: string
    readonly hidden: boolean
    readonly tables: ReadonlyArray<string>
  }>
}

import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Option from "effect/Option"
import type { Redacted } from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import type { Issue as ValueIssue } from "../schema/Issue.js"
import { issueFields } from "../schema/issueFields.js"
import type { DateOrder, Format } from "./Options.js"

/** Where a record stands in its file. */
export interface Place {
  /** The physical line where the record starts, or the row of a sheet, from 1. */
  readonly line: number
  /** The record's number, from 1. The header and skipped rows have none. */
  readonly record: number
}

/** One reason why a row was rejected. */
export interface Issue extends ValueIssue, Place {
  /** The header as the file has it; `undefined` if the issue is not about one column. */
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

/** A column of the file. For JSON, a key. */
export interface Column {
  /** The header as the file has it. */
  readonly name: string
  /** The dotted path of the field that reads it; `undefined` if it is ignored. */
  readonly field: string | undefined
  /** Whether its cells are masked. */
  readonly secret: boolean
  /** The order of day and month, if the column's cells have proven one. Only the final layout has it. */
  readonly dateOrder?: DateOrder
  /** The decimal mark, if the column's cells have proven one. Only the final layout has it. */
  readonly decimal?: "." | ","
}

/** How the file was read. */
export interface Layout {
  /** The format, given or detected. */
  readonly format: Format
  /** For text. A file that starts as ASCII is `utf-8` until a byte proves otherwise. */
  readonly encoding: string | undefined
  /** For delimited text. */
  readonly delimiter: string | undefined
  /** For delimited text, unless it is `"`. It is `false` if quotes are plain text. */
  readonly quote?: string | false
  /** For delimited text that has an escape character. */
  readonly escape?: string
  /** For delimited text in which the spaces after a delimiter are part of it. */
  readonly skipInitialSpace?: true
  /** For a gzipped file. */
  readonly compression?: "gzip"
  /** For JSON whose records stand inside an envelope: the dotted path of their list. */
  readonly recordsAt?: string
  /** For JSON whose records are GeoJSON features. */
  readonly features?: true
  /** For a workbook. */
  readonly sheet: string | undefined
  /** For a workbook, the name of its own table that was read. */
  readonly table?: string
  /** The header's line. JSON has none, and nor has a table that starts with data. */
  readonly headerLine: number | undefined
  /** For a header of several rows, their number. They start at `headerLine`. */
  readonly headerRows?: number
  /** The columns in file order, without a rejects file's errors column. */
  readonly columns: ReadonlyArray<Column>
}

/** `read` is the sum of the other three. */
export interface Counts {
  readonly read: number
  readonly accepted: number
  readonly rejected: number
  /** The rows that hold no record. See {@link SkipReason}. */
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

/** What a notice is about. */
export type NoticeCode = (typeof NOTICE_CODES)[number]

/** Something that was guessed, skipped or ignored. */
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

/** A row that has decoded. */
export interface Accepted<A> extends Place {
  readonly _tag: "Accepted"
  readonly value: A
}

/** A record as it came, secrets included. */
export interface Original {
  /** One a column. A ragged row has more or fewer, and broken JSON has its text for its only cell. */
  readonly cells: ReadonlyArray<string>
  /** The text of a JSON record, or of a malformed one. */
  readonly text: string | undefined
}

/** A row that has not decoded. */
export interface Rejected extends Place {
  readonly _tag: "Rejected"
  readonly issues: NonEmptyReadonlyArray<Issue>
  /** The cells with secrets masked, fit to show. */
  readonly cells: ReadonlyArray<string>
  /** For a rejects file. It is `Redacted`, so that logging the event shows no secret. */
  readonly original: Redacted<Original>
}

/** Why a row holds no record. */
export type SkipReason =
  | "Blank"
  | "AboveHeader"
  | "RepeatedHeader"
  | "Comment"
  | "Footer"
  | "Hidden"
  | "Totals"
  | "OutsideTable"

/** A row that holds no record. */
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

/** The outcome of `collectRows`. */
export interface Report<A> {
  /** The accepted rows, in order. */
  readonly rows: ReadonlyArray<A>
  /** The issues of the rejected rows, in order, up to `maxIssues`. */
  readonly issues: ReadonlyArray<Issue>
  readonly notices: ReadonlyArray<Notice>
  /** Exact, also when issues were left out. */
  readonly counts: Counts
}

/** The outcome of `collect`. */
export interface FileReport<A> extends Report<A> {
  readonly layout: Layout
}

/** The start of a file, read without a schema. Nothing in it is masked. */
export interface Preview {
  /** No column has a field. */
  readonly layout: Layout
  /** The text of each well-formed record, one cell a column. Nested JSON is its JSON text. */
  readonly records: ReadonlyArray<ReadonlyArray<string>>
  /** The first 1,000 rows that were passed over on the way to the last record. The notices count them all. */
  readonly leftOut: ReadonlyArray<{ readonly line: number; readonly reason: SkipReason | "Malformed" }>
  readonly notices: ReadonlyArray<Notice>
  /** For a workbook, all of its sheets in order, each with the names of its tables. */
  readonly sheets?: ReadonlyArray<{
    readonly name: string
    readonly hidden: boolean
    readonly tables: ReadonlyArray<string>
  }>
}

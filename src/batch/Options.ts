import type * as Stream from "effect/Stream"
import type { Locale } from "../schema/Locale.js"

/** A file's bytes. A Node read stream is an `AsyncIterable`, and a browser's `File` is a `Blob`. */
export type Source<E = never, R = never> =
  | Uint8Array
  | Blob
  | AsyncIterable<Uint8Array>
  | Stream.Stream<Uint8Array, E, R>

/** `csv` is any delimited text, `json` an array of objects, and `jsonl` one object a line. */
export type Format = "csv" | "json" | "jsonl" | "xlsx"

/** Whether `03/04/2021` has the day or the month first. */
export type DateOrder = "dmy" | "mdy"

/** What keeps a broken or hostile file from using up memory. `Infinity` lifts a limit. */
export interface Limits {
  /** The most characters in one record. The default is 1,048,576. */
  readonly maxRecordSize?: number | undefined
  /** The most columns. The default is 4,096. */
  readonly maxColumns?: number | undefined
  /** The deepest nesting in one JSON record. The default is 64. */
  readonly maxDepth?: number | undefined
  /** The most bytes that a workbook may inflate to. The default is 512 MiB. */
  readonly maxInflatedSize?: number | undefined
}

/** How bytes become records. Whatever is left out is worked out from the file. */
export interface ReadOptions extends Limits {
  /** `tsv` is `csv` with a tab for the delimiter. */
  readonly format?: Format | "tsv" | undefined
  /** A label that `TextDecoder` knows, such as `windows-1250`. */
  readonly encoding?: string | undefined
  /** The one character between cells. */
  readonly delimiter?: string | undefined
  /** A workbook's sheet, by its name or by its position from 1. */
  readonly sheet?: string | number | undefined
  /** The number of lines above the header. */
  readonly skipLines?: number | undefined
  /** Takes the formula guard off every cell. A rejects file needs no such option. */
  readonly unguard?: boolean | undefined
}

/** How the cells of a column are written. As an option each holds for all fields, and as an annotation for one. */
export interface Spelling {
  /** The decimal mark. Without it, each column must prove its own. */
  readonly decimal?: "." | "," | undefined
  /** The order of day and month. Without it, each column must prove its own. */
  readonly dateOrder?: DateOrder | undefined
  /** Reads a bare number in a date field as a spreadsheet's count of days, in this date system. */
  readonly dateSerials?: 1900 | 1904 | undefined
  /** Text that stands for no value, beside the blank cell: `["N/A", "-"]`. */
  readonly missingValues?: ReadonlyArray<string> | undefined
  /** Replaces `true`, `yes`, `y`, `t` and `1`. Letter case does not matter. */
  readonly trueValues?: ReadonlyArray<string> | undefined
  /** Replaces `false`, `no`, `n`, `f` and `0`. Letter case does not matter. */
  readonly falseValues?: ReadonlyArray<string> | undefined
}

/** What an import reads from a field's annotations, beside `reads`, `secret` and `key`. */
export interface FieldAnnotations extends Spelling {
  /** Other headers that the field goes by. */
  readonly aliases?: ReadonlyArray<string> | undefined
}

/** How records become rows. A field is named by its dotted path: `address.city`. */
export interface RowOptions extends Spelling {
  /** The header of a field's column. No other header is then taken for that field. */
  readonly columns?: Readonly<Record<string, string>> | undefined
  /** Other headers that a field goes by. */
  readonly aliases?: Readonly<Record<string, ReadonlyArray<string>>> | undefined
  /** Each list of fields must be unique among the accepted rows: `[["id"], ["country", "taxId"]]`. */
  readonly unique?: ReadonlyArray<ReadonlyArray<string>> | undefined
  /** Gives a field's all-digit cells their lost leading zeros back, up to this length: `{ zip: 5 }`. */
  readonly padZeros?: Readonly<Record<string, number>> | undefined
  /** The language of the rows' issues, such as `de` of `effect-primitives/locales`. Notices stay in English. */
  readonly locale?: Locale | undefined
  /** The most issues that `collect` and `collectRows` keep. The default is 10,000. */
  readonly maxIssues?: number | undefined
}

/** The options of an import. */
export interface Options extends ReadOptions, RowOptions {}

/** The options of `preview`. */
export interface PreviewOptions extends ReadOptions {
  /** The most records to read. The default is 100. */
  readonly records?: number | undefined
}

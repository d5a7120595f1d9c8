import type * as Stream from "effect/Stream"
import type { Locale } from "../schema/Locale.js"

/** A file's bytes. A Node read stream is an `AsyncIterable`, and a browser's `File` is a `Blob`. */
export type Source<E = never, R = never> =
  | Uint8Array
  | Blob
  | AsyncIterable<Uint8Array>
  | Stream.Stream<Uint8Array, E, R>

/** `csv` is any delimited text, `json` an array of objects, and `jsonl` one object a line. The rest are workbooks. */
export type Format = "csv" | "json" | "jsonl" | "xlsx" | "xls" | "xlsb" | "ods"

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
  /** The most bytes that a workbook or a gzipped file may inflate to. The default is 512 MiB. */
  readonly maxInflatedSize?: number | undefined
  /** The most memory for an .xls, .xlsb or .ods workbook, as estimated from its size. The default is 1 GiB. */
  readonly maxWorkbookMemory?: number | undefined
}

/** How bytes become records. Whatever is left out is worked out from the file. */
export interface ReadOptions extends Limits {
  /** `tsv` is `csv` with a tab for the delimiter. */
  readonly format?: Format | "tsv" | undefined
  /** A label of the WHATWG Encoding Standard, such as `windows-1250`. */
  readonly encoding?: string | undefined
  /** The one character between cells. */
  readonly delimiter?: string | undefined
  /** The character around a cell that holds a delimiter or a line end. With `false`, quotes are plain text. */
  readonly quote?: string | false | undefined
  /** The character that makes text of a quote, delimiter or line end after it. With `false`, there is none. */
  readonly escape?: string | false | undefined
  /** Whether the spaces after a delimiter are part of it, as in `a, b, c`. */
  readonly skipInitialSpace?: boolean | undefined
  /** With `false`, the file has no header, and its columns follow the order of the fields. */
  readonly header?: boolean | undefined
  /** Lines that start with this text are skipped. */
  readonly comment?: string | undefined
  /** The number of rows at the end to skip. Blank rows and comments do not count. */
  readonly skipFooter?: number | undefined
  /** Gives a short row blank cells. Without it, such a row is `Malformed`. */
  readonly padRows?: boolean | undefined
  /** The dotted path of the list of records in a JSON document: `data.items`. With `""`, the document is the record. */
  readonly recordsAt?: string | undefined
  /** A workbook's sheet, by its name or by its position from 1. */
  readonly sheet?: string | number | undefined
  /** The cells of a workbook to read: `"B3:F90"`, `"A:D"`, or the name of one of its tables or ranges. */
  readonly range?: string | undefined
  /** Skips a workbook's hidden rows. Without it they are read, with a notice. */
  readonly skipHidden?: boolean | undefined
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
  /** Another name for `dateSerials`. */
  readonly serialDates?: 1900 | 1904 | undefined
  /** A two-digit year lies in the hundred years that start with this one. Without it, such a year is `Ambiguous`. */
  readonly pivotYear?: number | undefined
  /** Text that stands for no value, beside the blank cell: `["N/A", "-"]`. */
  readonly missingValues?: ReadonlyArray<string> | undefined
  /** Replaces `true`, `yes`, `y`, `t` and `1`. Letter case matters only if it tells true from false. */
  readonly trueValues?: ReadonlyArray<string> | undefined
  /** Replaces `false`, `no`, `n`, `f` and `0`. Letter case matters only if it tells true from false. */
  readonly falseValues?: ReadonlyArray<string> | undefined
}

/** What an import reads from a field's annotations, beside `reads`, `secret` and `key`. */
export interface FieldAnnotations extends Spelling {
  /** Other headers that the field goes by. */
  readonly aliases?: ReadonlyArray<string> | undefined
}

/** How records become rows. A field is named by its dotted path: `address.city`. */
export interface RowOptions extends Spelling {
  /** The header of a field's column, or its position from 1. No other column is then taken for that field. */
  readonly columns?: Readonly<Record<string, string | number>> | undefined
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
  /** The most bytes that the values of `unique`, or of foreign keys, may take. The default is 2 GiB. */
  readonly maxKeyMemory?: number | undefined
}

/** The options of an import. */
export interface Options extends ReadOptions, RowOptions {}

/** The options of `preview`. */
export interface PreviewOptions extends ReadOptions {
  /** The most records to read. The default is 100. */
  readonly records?: number | undefined
}

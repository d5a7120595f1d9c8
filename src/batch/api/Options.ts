import type * as Stream from "effect/Stream"
import type { Locale } from "../../schema/Locale.js"

/**
 * The bytes of a file. A Node read stream, such as `createReadStream(path)`, is an `AsyncIterable`, and a browser's `File`
 * is a `Blob`. If you pass a Stream, its errors and services become those of the import.
 *
 * An import closes its source when it ends, also after a wrong option, a timeout or an interruption. A server can still
 * answer a request whose body was the source. Your own async generator can be closed only once its pending read settles.
 */
export type Source<E = never, R = never> =
  | Uint8Array
  | Blob
  | AsyncIterable<Uint8Array>
  | Stream.Stream<Uint8Array, E, R>

/**
 * The format of a file. `csv` is text with any delimiter, `json` is an array of objects, and `jsonl` has one object on
 * each line. The others are workbooks.
 *
 * **Rounding noise.** A spreadsheet calculates in binary, so an import cleans up a workbook's numbers:
 *
 * - Every number is rounded to the 15 digits that a sheet keeps.
 * - If the stored bits show that a subtraction has left noise, it is removed. That changes a number by at most 2 parts in
 *   a billion.
 * - A field may refuse a number of 12 or more digits as `TooPrecise` or as not whole. If a shorter number is within a
 *   hundred-thousandth of a cent, the field gets that one. `=19.99*1.19` is 23.7881, which is still `TooPrecise` as money.
 * - A time is rounded to the millisecond. If its format shows no fraction of a second, a time within 100 ms of a whole
 *   minute, or within 9 ms of a whole second, is rounded to it.
 *
 * **Early dates.** A workbook's earliest date is 15 October 1582. Day zero, which an empty formula leaves behind, and
 * Excel's 29 February 1900 are `OutOfRange`. Before March 1900, LibreOffice and Excel differ by one day. An .xlsx file says
 * which of them wrote it, but an .xls file is always read as Excel reads it.
 *
 * **OpenDocument.** An .ods table has totals if its last row has a `SUBTOTAL` formula. An .ods amount has the currency that
 * the file states for its cell.
 */
export type Format = "csv" | "json" | "jsonl" | "xlsx" | "xls" | "xlsb" | "ods"

/** Whether `03/04/2021` has the day or the month first. */
export type DateOrder = "dmy" | "mdy"

/** The limits that keep a broken or hostile file from using up memory. Pass `Infinity` to remove a limit. */
export interface Limits {
  /**
   * The most characters in one record. The default is 1,048,576. A longer record ends the import with `LimitExceeded`. A
   * quote that is still open after this many characters is treated as one that never closes.
   */
  readonly maxRecordSize?: number | undefined
  /**
   * The most columns. The default is 4,096. More columns end the import with `LimitExceeded`. In a sheet, a single cell far
   * beyond this limit is only ignored, with a notice.
   */
  readonly maxColumns?: number | undefined
  /** The deepest nesting in one JSON record. The default is 64 levels. A deeper record is rejected as `Malformed`. */
  readonly maxDepth?: number | undefined
  /**
   * The most bytes that a workbook or a gzipped file may unpack to. The default is 512 MiB. More bytes end the import
   * with `LimitExceeded`.
   *
   * A sheet lists its merged cells after its rows, so it is unpacked twice, but it counts only once.
   */
  readonly maxInflatedSize?: number | undefined
  /**
   * The most bytes of memory for an .xls, .xlsb or .ods workbook. The default is 1 GiB. The need is estimated from the
   * file's unpacked size, and a greater need ends the import with `LimitExceeded`.
   */
  readonly maxWorkbookMemory?: number | undefined
}

/**
 * The options that say how a file is split into records. If you leave them out, the import detects most of them from a
 * sample of the file.
 *
 * | Guess | Sample |
 * | --- | --- |
 * | The encoding | 64 KiB from the first byte that is not ASCII, or one line if it is clearly UTF-8 |
 * | The delimiter and the header | 100 lines, or two if the header has exactly your fields and the next row fits |
 * | Each unusual kind of quoting | 100 lines from where it first appears, anywhere in the file. It is judged only once. |
 * | The list of records in JSON | The first 1,048,576 characters. A later list is judged by its first record. |
 * | The columns of JSON | The keys of the first 1,000 records |
 */
export interface ReadOptions extends Limits {
  /** The file's format. By default it is detected from the first bytes. `tsv` is `csv` with a tab as the delimiter. */
  readonly format?: Format | "tsv" | undefined
  /**
   * The file's encoding, as a label of the WHATWG Encoding Standard, such as `windows-1250`. It is read as that standard
   * says, on every version of Node. By default it is detected. A byte order mark overrides this option.
   */
  readonly encoding?: string | undefined
  /**
   * The one character between cells.
   *
   * By default, the import tries a comma, a semicolon, a tab and `|`. It prefers the one that finds your field names. After
   * that, it looks at how many rows fit the header, and whether the cells look whole. A space, `#`, `^`, `~`, U+0001 or
   * U+001F is chosen only if it finds your field names, or if nearly all rows fit with it and fewer fit without it.
   */
  readonly delimiter?: string | undefined
  /**
   * The character around a cell that contains a delimiter or a line end. With `false`, quotes are plain text.
   *
   * The default is `"`, with two exceptions. Single quotes are assumed if they enclose a header or a whole column, or if
   * more rows fit the header with them. In tab-separated text, no quotes are assumed if fewer rows are broken that way.
   */
  readonly quote?: string | false | undefined
  /**
   * The escape character. A quote, a delimiter, a line end or another escape character that follows it is plain text.
   * `\n` and `\N` stay as they are written. With `false`, there is no escape character.
   *
   * By default, a backslash is assumed if fewer rows are broken that way.
   */
  readonly escape?: string | false | undefined
  /**
   * Whether to ignore the spaces after each delimiter, as in `a, b, c`. By default they are ignored if the header and
   * most rows have one.
   */
  readonly skipInitialSpace?: boolean | undefined
  /**
   * Whether the file has a header. By default it is detected. Pass `true` if the header looks like data.
   *
   * With `false`, the columns follow the order of the fields, and a nested record takes one column for each of its own
   * fields. If `columns` gives some positions, the other required fields keep their places, and the other optional
   * fields get no column.
   *
   * ```ts
   * import { Effect, Schema } from "effect"
   * import { DateOnly } from "effect-primitives"
   * import * as Batch from "effect-primitives/batch"
   *
   * const Payment = Schema.Struct({ day: DateOnly, payee: Schema.String, amount: Schema.Finite })
   * const file = new Blob(["14.09.2017;Kiosk;-3,87\nBalance;;96,13\n"])
   *
   * const { rows } = await Effect.runPromise(Batch.collect(Payment, file, { header: false, skipFooter: 1 }))
   * rows // => [{ day: "2017-09-14", payee: "Kiosk", amount: -3.87 }]
   * ```
   */
  readonly header?: boolean | undefined
  /** Skips the lines that start with this text. By default, no line is a comment. */
  readonly comment?: string | undefined
  /** The number of rows to skip at the end. The default is 0. Blank rows and comments do not count. */
  readonly skipFooter?: number | undefined
  /** Fills a row that is too short with blank cells. By default, such a row is rejected as `Malformed`. */
  readonly padRows?: boolean | undefined
  /**
   * The dotted path of the list of records in a JSON document, such as `data.items` or `pages.0.rows`. Pass `""` if the
   * records are not inside an outer object.
   *
   * By default, the import takes the only list whose records fit the schema. If the outer object fits as well as its list
   * does, that object is the only record, unless the list has a usual name such as `data`, `items` or `results`.
   *
   * ```ts
   * import { Effect, Schema } from "effect"
   * import * as Batch from "effect-primitives/batch"
   *
   * const City = Schema.Struct({ name: Schema.String })
   * const file = new Blob(['{"page": 1, "result": {"cities": [{"name": "Oslo"}, {"name": "Rome"}]}}'])
   *
   * const { layout, rows } = await Effect.runPromise(Batch.collect(City, file))
   * rows // => [{ name: "Oslo" }, { name: "Rome" }]
   * layout.recordsAt // => "result.cities"
   * ```
   */
  readonly recordsAt?: string | undefined
  /**
   * The sheet of a workbook, by its name or by its position from 1. The default is the first visible sheet that has the
   * schema's columns.
   */
  readonly sheet?: string | number | undefined
  /**
   * The cells of a workbook to read, such as `"B3:F90"`, `"A:D"` or `"'Q1 sales'!B3:F"`. It may also be the name of a
   * table or of a named range. By default, the import reads the sheet's own table, or else the whole sheet.
   *
   * Column positions count from the first column of the range. Lines are always the sheet's own row numbers. A table's
   * totals row is skipped, even inside a range.
   *
   * Without a range, columns that were typed right beside a table belong to it. So do rows right under a table without
   * totals, but a single cell there is treated as a note. `preview` has no fields by which to choose among tables, so it
   * takes the first, unless there are more cells outside the tables than in it.
   */
  readonly range?: string | undefined
  /** Skips a workbook's hidden rows. By default they are read, with a notice. Hidden columns are always read. */
  readonly skipHidden?: boolean | undefined
  /**
   * The number of lines above the header. By default, the import looks for the header in the first 100 lines. In
   * `preview`, this option also makes the next line the header, even if it looks like data.
   */
  readonly skipLines?: number | undefined
  /**
   * With `true`, the apostrophe that `guardFormula` adds is removed from every cell. You need this only for a guarded
   * file without an `_errors` column, because a rejects file is recognized by that column.
   *
   * By default, a cell such as `="0123"` is read as the text `0123`. With `false`, it stays as it is written.
   */
  readonly unguard?: boolean | undefined
}

/**
 * The settings that say how cells are written. As an option of the import, a setting applies to all fields. As an
 * annotation, it applies to one field and overrides the option. A type's own option, as in `DateOnly.with({ dateOrder })`,
 * overrides both.
 *
 * **Effect's own types.** `Schema.BigDecimal`, `URL`, `Date` and `DateTimeUtc` read text, and follow the column's decimal
 * mark or date order. So do their `FromString` versions and `NumberFromString`. A date without a time is midnight in UTC.
 * A time without an offset is UTC for `DateTimeUtc`, and `Ambiguous` for `Date`.
 *
 * **Wrapped types.** A type keeps its decimal mark, its date order and its dotted columns inside Effect's wrappers, such
 * as `OptionFromNullOr`, `RedactedFromValue`, `withDecodingDefault`, `suspend` and `encodeKeys`. The members of a union
 * keep only the decimal mark and the date order.
 *
 * **JSON in a cell.** Text inside such JSON follows a `decimal` or `dateOrder` that you give. Otherwise it must have the
 * plain spelling, which means ISO dates and numbers with a decimal point.
 *
 * **Your own transformations.** An import cannot know what they do, so it rejects a cell as `Ambiguous` in two cases:
 *
 * - A number such as `1.500` reaches a type after a step that may have rewritten it, or after a step on the whole row.
 *   Give that type its own `decimal` option, or set the import's `decimal` to `"."`.
 * - A field's own function makes a number or a date, and does not follow the `decimal` or `dateOrder` that you gave. The
 *   import finds this out by calling the function with other spellings of the cell. Annotate the field with `reads`, and
 *   the function receives the plain spelling.
 *
 * A function that parses numbers out of a whole row is not checked.
 */
export interface Spelling {
  /**
   * The decimal mark. By default it is detected for each column, from cells such as `1.355,90` in the first 10,000 rows.
   * If those rows show neither mark, or both, `1,500` is `Ambiguous`. So is `1.500`, but it is read as 1.5 in two cases:
   *
   * - 1500 would be invalid, as it is for a latitude.
   * - The file is JSON or comma-separated, no column has a decimal comma, and the field is not an amount of money.
   *
   * A number that JSON or a workbook stores as a number needs no mark. If the rows are very long, fewer are looked at,
   * because an import holds back at most 2²⁶ characters (about 67 million). The same holds for `dateOrder`.
   */
  readonly decimal?: "." | "," | undefined
  /**
   * The order of day and month. By default it is detected for each column, from cells such as `25/12/2021` in the first
   * 10,000 rows. If those rows show neither order, or both, `03/04/2021` is `Ambiguous`.
   */
  readonly dateOrder?: DateOrder | undefined
  /** Reads a plain number in a date field as a spreadsheet's count of days, in the 1900 or the 1904 date system. */
  readonly dateSerials?: 1900 | 1904 | undefined
  /** Another name for `dateSerials`. */
  readonly serialDates?: 1900 | 1904 | undefined
  /** The earliest year that two digits can mean. With 1950, `49` is 2049. By default, a two-digit year is `Ambiguous`. */
  readonly pivotYear?: number | undefined
  /** The texts that are treated like a blank cell, such as `["N/A", "-"]`. */
  readonly missingValues?: ReadonlyArray<string> | undefined
  /**
   * The texts that mean true, in place of `true`, `yes`, `y`, `t` and `1`. Letter case is ignored, unless a true and a
   * false text differ only in case.
   */
  readonly trueValues?: ReadonlyArray<string> | undefined
  /** The texts that mean false, in place of `false`, `no`, `n`, `f` and `0`. Letter case is treated as in `trueValues`. */
  readonly falseValues?: ReadonlyArray<string> | undefined
}

/**
 * The annotations that set how an import reads one field, as in `HumanName.annotate({ aliases: ["Kunde"] })`.
 *
 * An import also uses three annotations that you can put on your own types:
 *
 * - `reads` is `"date"` or `"decimal"`, and makes the type follow its column's date order or decimal mark. If the type has
 *   no `dateOrder` or `decimal` option, it receives ISO dates and numbers with a decimal point.
 * - `secret` masks the field's cells.
 * - `key` gives the text by which `unique` compares values.
 */
export interface FieldAnnotations extends Spelling {
  /** Other headers to accept for the field. */
  readonly aliases?: ReadonlyArray<string> | undefined
}

/** The options that say how records are decoded. Name a nested field by its dotted path, such as `address.city`. */
export interface RowOptions extends Spelling {
  /** The header of a field's column, or its position from 1. No other column is then taken for that field. */
  readonly columns?: Readonly<Record<string, string | number>> | undefined
  /** Other headers to accept for each field, as in `{ name: ["Kunde"] }`. */
  readonly aliases?: Readonly<Record<string, ReadonlyArray<string>>> | undefined
  /** Optional fields to leave out of every row. They read no column, even if a header matches their name. */
  readonly absentFields?: ReadonlyArray<string> | undefined
  /**
   * The unique keys, each as a list of fields, as in `[["id"], ["country", "taxId"]]`. The first accepted row with a value
   * is kept. A later row with that value is rejected as a `Duplicate`, and its issue names the first row's line.
   *
   * Canonical values are compared, or the type's `key` if it has one. A row with an empty key column is never a duplicate.
   * Each value stays in memory, where it takes its own length and about 20 bytes more, up to `maxKeyMemory`.
   */
  readonly unique?: ReadonlyArray<ReadonlyArray<string>> | undefined
  /** Adds leading zeros to cells that have only digits, with a notice. With `{ zip: 5 }`, `2138` becomes `02138`. */
  readonly padZeros?: Readonly<Record<string, number>> | undefined
  /**
   * The language of the rows' issues, such as `de` from `effect-primitives/locales`. Notices and an `ImportError` are
   * always in English.
   */
  readonly locale?: Locale | undefined
  /**
   * The most issues that `collect` and `collectRows` keep. The default is 10,000. If there are more, a notice says so, and
   * the counts are still exact.
   */
  readonly maxIssues?: number | undefined
  /**
   * The most bytes of memory for the values of all unique keys. The values of all foreign keys may take as much again. The
   * default is 2 GiB. A greater need ends the import with `LimitExceeded`.
   */
  readonly maxKeyMemory?: number | undefined
}

/** The options of an import. */
export interface Options extends ReadOptions, RowOptions {}

/** The options of `preview`. */
export interface PreviewOptions extends ReadOptions {
  /** The most records to read. The default is 100. */
  readonly records?: number | undefined
}

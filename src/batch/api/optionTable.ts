/**
 * Every option of an import. The checks of a user's options, their defaults, the flags, the help and the annotations all
 * come from here. `Options.ts` documents them, and an option that is only there does not compile.
 */
import * as Kind from "./optionKinds.js"
import type { Options, PreviewOptions, ReadOptions, RowOptions, Spelling } from "./Options.js"

export interface OptionEntry {
  readonly kind: Kind.OptionKind
  /** One line for the command line's help. */
  readonly help: string
  /** The value if none is given. */
  readonly fallback?: number
  /** The option for which this one is another name. */
  readonly sameAs?: keyof Spelling
}

export type OptionTable<O> = { readonly [K in keyof O]-?: OptionEntry }

export const DEFAULT_MAX_ISSUES = 10_000
export const DEFAULT_MAX_KEY_MEMORY: number = 2 ** 31

const option = (kind: Kind.OptionKind, help: string): OptionEntry => ({ kind, help })

const limit = (fallback: number, help: string, min = 1): OptionEntry => ({ kind: Kind.limit(min), help, fallback })

export const READ_OPTIONS: OptionTable<ReadOptions> = {
  format: option(Kind.oneOf("csv", "tsv", "json", "jsonl", "xlsx", "xls", "xlsb", "ods"), "The file's format"),
  encoding: option(Kind.text("LABEL", "the name of an encoding"), "The file's encoding, such as windows-1250"),
  delimiter: option(Kind.delimiter, 'The character between cells, or "tab"'),
  quote: option(Kind.characterOrNone, 'The character around cells, or "none"'),
  escape: option(Kind.characterOrNone, 'The character that escapes a quote, or "none"'),
  skipInitialSpace: option(Kind.toggle, "Ignore spaces after a delimiter; =false keeps them"),
  header: option(Kind.toggle, "The file has a header; =false says that it has none"),
  comment: option(
    Kind.text("TEXT", "text on one line, such as #", /^[^\r\n]+$/),
    "Skip the lines that start with this text"
  ),
  skipFooter: option(Kind.count("N", "a whole number", 0), "The number of rows at the end to skip"),
  padRows: option(Kind.toggle, "Fill short rows with blank cells"),
  recordsAt: option(
    Kind.text("PATH", "a dotted path, such as data.items"),
    "The list of records in JSON, such as data.items"
  ),
  sheet: option(Kind.nameOrPosition("NAME", "a name"), "A workbook's sheet, by name or by position from 1"),
  range: option(
    Kind.text("CELLS", "cells such as B3:F90 or A:D, or the name of a table"),
    "A workbook's cells, such as B3:F90, or a table's name"
  ),
  skipHidden: option(Kind.toggle, "Skip a workbook's hidden rows"),
  skipLines: option(Kind.limit(0, "count"), "The number of lines above the header"),
  unguard: option(Kind.toggle, "Remove the apostrophes that guard formulas; =false never does"),
  maxRecordSize: limit(2 ** 20, "The most characters in a record"),
  maxColumns: limit(4096, "The most columns"),
  maxDepth: limit(64, "The deepest nesting of JSON"),
  maxInflatedSize: limit(2 ** 29, "The most bytes that a workbook or gzip file unpacks to"),
  maxWorkbookMemory: limit(2 ** 30, "The most bytes of memory for .xls, .xlsb or .ods")
}

/** Each of these is also an annotation, which sets it for one field. */
export const SPELLING_OPTIONS: OptionTable<Spelling> = {
  decimal: option(Kind.oneOf(".", ","), "The decimal mark"),
  dateOrder: option(Kind.oneOf("dmy", "mdy"), "Whether the day or the month is first"),
  dateSerials: option(Kind.oneOf(1900, 1904), "Read numbers in date fields as a spreadsheet's dates"),
  serialDates: { kind: Kind.oneOf(1900, 1904), help: "The same as --date-serials", sameAs: "dateSerials" },
  pivotYear: option(Kind.count("YEAR", "a year", 1, 9900), "The earliest year that a two-digit year can mean"),
  missingValues: option(Kind.texts("TEXT"), "Text that means no value, such as N/A"),
  trueValues: option(Kind.texts("TEXT"), "Text that means true"),
  falseValues: option(Kind.texts("TEXT"), "Text that means false")
}

export const ROW_OPTIONS: OptionTable<RowOptions> = {
  ...SPELLING_OPTIONS,
  columns: option(
    Kind.byField(Kind.nameOrPosition("HEADER", "a header")),
    "A field's column, by header or else by position from 1"
  ),
  aliases: option(Kind.byField(Kind.texts("HEADER")), "Another header to accept for a field"),
  absentFields: option(Kind.texts("FIELD"), "Leave out this optional field, even if a header matches it"),
  unique: option(Kind.fieldLists, "Fields whose values together must be unique"),
  padZeros: option(
    Kind.byField(Kind.count("LENGTH", "a length", 1, 100)),
    "Add leading zeros to digits, up to this length"
  ),
  locale: option(Kind.locale, "The language of the rows' errors"),
  maxIssues: limit(DEFAULT_MAX_ISSUES, "The most errors that a report lists", 0),
  maxKeyMemory: limit(DEFAULT_MAX_KEY_MEMORY, "The most bytes of memory for unique or foreign keys")
}

export type Sampling = Omit<PreviewOptions, keyof ReadOptions>

export const SAMPLE_OPTIONS: OptionTable<Sampling> = {
  records: option(Kind.limit(0), "How many records to infer a spec from (default 10000)")
}

export const ALL_OPTIONS: OptionTable<Options & PreviewOptions> = { ...READ_OPTIONS, ...ROW_OPTIONS, ...SAMPLE_OPTIONS }

/** What the search for a table works with, and what it finds. */
import type { Dialect } from "../formats/delimited/CsvScanner.js"
import type { RawRow } from "../formats/RawRow.js"
import type { Notices } from "../rows/Notices.js"
import type { Format } from "../api/Options.js"
import type { ImportSettings } from "../api/settings.js"

/** How well some names fit the schema. */
export interface Fit {
  /** How many fields they name. */
  readonly matches: number
  /** They name a field, and every required one. */
  readonly isComplete: boolean
  /** They are complete, and name two fields if there are two. */
  readonly isEnough: boolean
  /** They name every field, and nothing else. */
  readonly isExact: boolean
}

/** What the schema can tell the search. */
export interface Guide {
  readonly fit: (names: ReadonlyArray<string>) => Fit
  /** Whether a field has exactly this name. */
  readonly hasField: (name: string) => boolean
  /** Whether any field holds numbers. */
  readonly readsDecimals: boolean
}

export interface Search {
  readonly settings: ImportSettings
  readonly notices: Notices
  /** `preview` has none. */
  readonly guide: Guide | undefined
}

/** The columns of delimited text or a sheet. */
export interface Header {
  /** It is absent if the table starts with data. */
  readonly line?: number | undefined
  /** One for each column but a rejects file's errors. */
  readonly names: ReadonlyArray<string>
  /** The fewest cells that a row may have. Only nameless columns stand past them. */
  readonly width: number
  /** The number of cells on the header's own line, blank ones included. */
  readonly cellCount: number
  /** The index of a rejects file's errors column, or -1. */
  readonly errorsAt: number
  /** Whether the formula guard is to be taken off. */
  readonly isGuarded: boolean
}

/** The columns of JSON, or of objects in memory. */
export interface Keys {
  /** The keys of the first records. */
  readonly names: ReadonlyArray<string>
  /** The path of the list, if the records stand inside an envelope. */
  readonly recordsAt?: string | undefined
  /** Whether the records are GeoJSON features, whose properties count as their keys. */
  readonly areFeatures: boolean
}

/** Where a table is and how it is written. It is plain data, so that it can be sent to another thread or machine. */
export type TableShape = {
  readonly format: Format
  readonly compression?: "gzip" | undefined
  readonly encoding?: string | undefined
  readonly dialect?: Dialect | undefined
  readonly sheet?: string | undefined
  readonly table?: string | undefined
  readonly headerRows?: number | undefined
} & ({ readonly header: Header; readonly keys?: undefined } | { readonly keys: Keys; readonly header?: undefined })

export interface Table {
  /** A function, because the encoding and the quoting may only show late. */
  readonly shape: () => TableShape
  /** Every row of the file but the header. Each is a record, malformed or skipped. */
  readonly batches: AsyncIterable<ReadonlyArray<RawRow>>
}

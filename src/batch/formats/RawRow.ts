/** What the reader of each format hands on. */
import type { Layout } from "../Event.js"
import { type ImportError, importError } from "../ImportError.js"
import type { Notices } from "../Notices.js"
import type { ImportSettings } from "../settings.js"

export interface RawRow {
  readonly line: number
  /** A JSON record is its row's only cell. */
  readonly cells: Array<unknown>
  /** Why the record is malformed. */
  readonly fault: string | undefined
  /** The source text, where the cells do not tell it. */
  readonly text: string | undefined
}

export const rawRow = (line: number, cells: Array<unknown>, fault?: string, text?: string): RawRow => ({
  line,
  cells,
  fault,
  text
})

export interface Header {
  readonly line: number
  readonly names: ReadonlyArray<string>
  /** How many lines just above it were passed over. */
  readonly linesAbove: number
}

export interface Table {
  /** A function, because the encoding may only show late. */
  readonly describe: () => Pick<Layout, "format" | "encoding" | "delimiter" | "sheet">
  /** Objects have none. */
  readonly header: Header | undefined
  readonly batches: AsyncIterable<ReadonlyArray<RawRow>>
}

/** What the schema can tell the search for a header. */
export interface Guide {
  /** How many fields these headers name, and whether that leaves no doubt that they are the header. */
  readonly fit: (names: ReadonlyArray<string>) => { readonly matches: number; readonly certain: boolean }
  /** Whether any field holds numbers. */
  readonly readsDecimals: boolean
}

export interface Reading {
  readonly settings: ImportSettings
  readonly notices: Notices
  readonly guide: Guide | undefined
}

/** Reads text in pieces, cut anywhere, and gives the records that are complete. */
export interface Splitter {
  push(text: string): Array<RawRow>
  end(): Array<RawRow>
}

export async function* split(texts: AsyncIterable<string>, splitter: Splitter): AsyncGenerator<Array<RawRow>> {
  for await (const text of texts) yield splitter.push(text)
  yield splitter.end()
}

/** Puts back what was taken from the front of an iterator. */
export async function* resume<A>(taken: Array<A>, rest: AsyncIterator<A>): AsyncGenerator<A> {
  yield* taken.splice(0)
  yield* { [Symbol.asyncIterator]: () => rest }
}

export const recordTooLong = (line: number, limit: number): ImportError =>
  importError(
    "LimitExceeded",
    `The record on line ${line} is longer than the limit of ${limit} characters (maxRecordSize)`
  )

export const tooManyColumns = (line: number, limit: number): ImportError =>
  importError("LimitExceeded", `Line ${line} has more than the limit of ${limit} columns (maxColumns)`)

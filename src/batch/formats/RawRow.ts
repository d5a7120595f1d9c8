/** What the reader of each format hands on. */
import * as Predicate from "effect/Predicate"
import type { SkipReason } from "../api/Event.js"
import { type ImportError, importError } from "../api/ImportError.js"
import { limitName, type Message, say } from "../api/Message.js"
import { type Cell, ObjectCell } from "./Cell.js"

export interface RawRow {
  readonly line: number
  /** A JSON record is its row's only cell. */
  readonly cells: Array<Cell>
  /** Why the record is malformed. */
  readonly fault: Message | undefined
  /** The source text, where the cells do not tell it. */
  readonly text: string | undefined
  /** Why the row holds no record. */
  readonly skip: SkipReason | undefined
}

// The first rows are held back for a while. Were they literals, V8 would make all later ones in its old generation.
class Row implements RawRow {
  declare readonly line: number
  declare readonly cells: Array<Cell>
  declare readonly fault: Message | undefined
  declare readonly text: string | undefined
  declare readonly skip: undefined

  constructor(line: number, cells: Array<Cell>, fault: Message | undefined, text: string | undefined) {
    this.line = line
    this.cells = cells
    this.fault = fault
    this.text = text
    this.skip = undefined
  }
}

export const rawRow = (line: number, cells: Array<Cell>, fault?: Message, text?: string): RawRow =>
  new Row(line, cells, fault, text)

/** What was thrown may quote a secret, so it is left out. */
export const THREW = "This row could not be checked, because reading it threw an exception"

export const skippedRow = (line: number, skip: SkipReason): RawRow => ({ ...rawRow(line, []), skip })

/** The most rows that are made at once, where no piece of the file sets a bound. */
export const BATCH_ROWS = 1000

/** A run of skipped lines, in batches, since a tiny gzip file can have millions. */
export function* skippedRows(first: number, count: number, skip: SkipReason): Generator<Array<RawRow>> {
  for (let done = 0; done < count; done += BATCH_ROWS) {
    yield Array.from({ length: Math.min(BATCH_ROWS, count - done) }, (_, index) =>
      skippedRow(first + done + index, skip)
    )
  }
}

/** The row of a JSON record, or of an object in memory. */
export const objectRow = (line: number, record: unknown, text?: string): RawRow =>
  rawRow(line, [new ObjectCell(record)], Predicate.isObject(record) ? undefined : "Expected an object", text)

/** The object that a row of JSON holds, unless the row is malformed or skipped. */
export const objectIn = ({ cells: [cell], fault }: RawRow): Record<string, unknown> | undefined =>
  cell instanceof ObjectCell && fault === undefined ? (cell.value as Record<string, unknown>) : undefined

/** Reads text in pieces, cut anywhere, and gives the records that are complete. */
export interface Splitter {
  push(text: string): Array<RawRow>
  end(): Array<RawRow>
}

export async function* split(texts: AsyncIterable<string>, splitter: Splitter): AsyncGenerator<Array<RawRow>> {
  for await (const text of texts) yield splitter.push(text)
  yield splitter.end()
}

export const recordTooLong = (line: number, limit: number): ImportError =>
  importError(
    "LimitExceeded",
    say`The record on line ${line} is longer than the limit of ${limit} characters (${limitName("maxRecordSize")})`
  )

export const tooManyColumns = (line: number, limit: number): ImportError =>
  importError(
    "LimitExceeded",
    say`Line ${line} has more than the limit of ${limit} columns (${limitName("maxColumns")})`
  )

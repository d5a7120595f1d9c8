// The present state of every row of one file. The library judges each correction as a part of that file.
import * as Batch from "effect-primitives/batch"
import * as Report from "effect-primitives/report"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Stream from "effect/Stream"
import { Row } from "../model.js"
import { type Answers, questions } from "../questions.js"
import { importOptions, isAsConfirmed } from "./importOptions.js"
import type { Table } from "./inspect.js"

export interface Job {
  readonly name: string
  readonly file: Blob
  readonly table: Table
  readonly answers: Answers
  readonly edits: ReadonlyArray<Batch.Edit>
}

export interface Progress {
  readonly rows: number
  /** From 0 to 1. A workbook is taken in whole before its first row, so it has none. */
  readonly share: number | undefined
}

export interface Paging {
  /** From 0. */
  readonly page: number
  readonly showsAll: boolean
}

export interface RowView extends Batch.Place {
  /** The file's own text. An event's cells are masked and its values cut, so they must never fill an input. */
  readonly original: ReadonlyArray<string>
  readonly issues: ReadonlyArray<Batch.Issue>
  /** A good row as it will be downloaded. */
  readonly encoded: unknown
}

export type View = ReturnType<CheckedFile["view"]>

type Value = typeof Row.Type
type Judged = Batch.Accepted<Value> | Batch.Rejected

const PAGE_SIZE = 20
const PIECE_SIZE = 65_536

const json = Report.acceptedWriter(Row, "jsonl")

export class CheckedFile {
  readonly name: string
  /** In file order, so that record 1 is at index 0. */
  readonly records: Array<Judged> = []
  readonly notices: Array<Batch.Notice> = []
  readonly edited = new Set<number>()
  layout!: Batch.Layout
  #skipped = 0
  #share = 0
  /** A row stays in the list once it is good, so that the list does not jump under the person's hands. */
  readonly #listed = new Set<number>()
  readonly #table: Table
  readonly #mender: Batch.Mender<Value>

  constructor({ answers, file, name, table }: Job) {
    this.name = name
    this.#table = table
    this.#mender = Batch.mender(Row, this.#piecesOf(file), importOptions(table, answers))
  }

  get counts(): Batch.Counts {
    const { length } = this.records
    const rejected = this.records.reduce((sum, { _tag }) => sum + Number(_tag === "Rejected"), 0)
    return { read: length + this.#skipped, accepted: length - rejected, rejected, skipped: this.#skipped }
  }

  read(onProgress: (progress: Progress) => void): Promise<void> {
    const take = (events: ReadonlyArray<Batch.Event<Value>>) => {
      for (const event of events) this.#take(event)
      onProgress({ rows: this.records.length, share: this.layout.sheet === undefined ? this.#share : undefined })
    }
    return Effect.runPromise(Stream.runForEachArray(this.#mender.events, (events) => Effect.sync(() => take(events))))
  }

  async mend(edits: ReadonlyArray<Batch.Edit>): Promise<void> {
    for (const event of await Effect.runPromise(this.#mender.mend(edits))) this.records[event.record - 1] = event
    for (const { aligned, cells, record } of edits) {
      this.#listed.add(record)
      if (cells !== undefined || aligned) this.edited.add(record)
      else this.edited.delete(record)
    }
  }

  view({ page: wanted, showsAll }: Paging) {
    const listed = this.records.filter(
      ({ _tag, record }) => showsAll || _tag === "Rejected" || this.#listed.has(record)
    )
    const pages = Math.max(1, Math.ceil(listed.length / PAGE_SIZE))
    const page = Math.max(0, Math.min(wanted, pages - 1))
    const end = (page + 1) * PAGE_SIZE
    const nextBad = listed.findIndex(({ _tag }, index) => index >= end && _tag === "Rejected")
    return {
      counts: this.counts,
      page,
      pages,
      rows: listed.slice(end - PAGE_SIZE, end).map((event) => this.#rowView(event)),
      nextBadPage: nextBad < 0 ? undefined : Math.floor(nextBad / PAGE_SIZE)
    }
  }

  /** For each question, the first cell that waits for its answer. */
  waitingCells(): Array<Batch.Issue | undefined> {
    const issues = this.records.flatMap((event) => (event._tag === "Rejected" ? event.issues : []))
    return questions.map(({ message }) => issues.find((issue) => issue.message === message))
  }

  async *#piecesOf(file: Blob): AsyncGenerator<Uint8Array> {
    const bytes = new Uint8Array(await file.arrayBuffer())
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      this.#share = at / bytes.length
      yield bytes.subarray(at, at + PIECE_SIZE)
    }
  }

  #take(event: Batch.Event<Value>): void {
    if (event._tag === "Start" && !isAsConfirmed(event.layout, this.#table)) {
      throw new Error(
        "It is unclear where the table starts. Please delete the lines above its headings, and try again."
      )
    }
    if ("layout" in event) this.layout = event.layout
    else if (event._tag === "Notice") this.notices.push(event)
    else if (event._tag === "Skipped") this.#skipped++
    else this.records.push(event)
    if (event._tag === "Rejected") this.#listed.add(event.record)
  }

  #rowView(event: Judged): RowView {
    const { line, record } = event
    const original = Redacted.value(this.#mender.original(record)!).cells
    return event._tag === "Rejected"
      ? { line, record, original, issues: event.issues, encoded: undefined }
      : { line, record, original, issues: [], encoded: JSON.parse(json.row(event.value)) }
  }
}

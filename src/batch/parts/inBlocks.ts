/**
 * Shares out the reading of delimited text as well as its decoding. Another thread reads a block on the guess that it
 * starts with a record, and that the reader's state is still what it was when the block was sent. Its answer counts only
 * if that was so, and if the block has left the state alone. Any other block is read again here, in its turn.
 */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { ImportError } from "../api/ImportError.js"
import { forRejectsFile } from "../api/settings.js"
import type { ImportPlan } from "../columns/planOf.js"
import type { RawRow } from "../formats/RawRow.js"
import { attempt } from "../formats/source.js"
import { ByteDecoder } from "../formats/text/ByteDecoder.js"
import { LF } from "../formats/text/lineEnds.js"
import { DelimitedReader, type ReaderState } from "../layout/DelimitedReader.js"
import type { CuttableText } from "../layout/delimitedTable.js"
import type { TableShape } from "../layout/Table.js"
import type { Committed } from "../rows/Committer.js"
import { type DecodedRows, type RowOutcome, VALID } from "../rows/decodeRows.js"
import { Notices } from "../rows/Notices.js"
import type { OpenImport } from "../rows/OpenImport.js"
import type { Output } from "../rows/Output.js"
import { streamOf } from "../rows/streams.js"
import { ahead } from "./ahead.js"
import { cutBlocks } from "./cutBlocks.js"
import type { Prepared, Setting } from "./Setting.js"

export interface Block {
  readonly bytes: Uint8Array
  /** A `Setting` and the guessed `ReaderState`, as JSON. */
  readonly setting: string
  readonly state: string
  readonly isRejectsFile: boolean
  readonly wantsRows: boolean
}

type Other = readonly [index: number, outcome: RowOutcome, row?: RawRow]

/** What has come of a block's rows, but for the valid ones. */
interface Verdicts extends Pick<DecodedRows<unknown>, "facts" | "padded"> {
  readonly others: ReadonlyArray<Other>
}

/** It has few objects, since each would be copied between the threads, and kept until the block's turn. */
export interface DecodedBlock<Out> {
  readonly out: Out
  /** Nobody counts the lines before a block, so these count from its first. */
  readonly lines: Int32Array
  readonly lineCount: number
  /** `Verdicts` as JSON. */
  readonly verdicts: string
}

export interface BlockSharing<Out, E> {
  /** Gives `undefined` for a block that must be read in its turn. */
  readonly decode: (block: Block) => Effect.Effect<DecodedBlock<Out> | undefined, E>
  readonly blockSize: number
  /** Whether the cells of every rejected row will be read. They are then sent back, and not split a second time. */
  readonly wantsRows: boolean
  readonly concurrency: number
}

const readerOf = async (block: Block, { header }: TableShape, { headers, settings }: ImportPlan) => {
  const { body, quoting, text, topics } = JSON.parse(block.state) as ReaderState
  const notices = new Notices(topics)
  const decoder = new ByteDecoder(text, notices)
  await decoder.load()
  const search = { settings: block.isRejectsFile ? forRejectsFile(settings) : settings, notices, guide: headers }
  return {
    notices,
    reader: new DelimitedReader(decoder, header!, search, { line: (header!.line ?? 0) + 1, quoting, body })
  }
}

const shifted = (lines: ArrayLike<number>, by: number): Array<number> => {
  const moved: Array<number> = []
  for (let index = 0; index < lines.length; index++) moved.push(lines[index]! + by)
  return moved
}

/** `rows` are those of the last outcomes. */
const addOthers = (
  others: Array<Other>,
  outcomes: ReadonlyArray<RowOutcome>,
  rows: Array<RawRow>,
  wantsRows: boolean
) => {
  const offset = outcomes.length - rows.length
  for (let index = offset; index < outcomes.length; index++) {
    const outcome = outcomes[index]!
    if (outcome === VALID) continue
    const isRead = outcome._tag === "Malformed" || (wantsRows && outcome._tag === "Invalid")
    others.push(isRead ? [index, outcome, rows[index - offset]!] : [index, outcome])
  }
}

/** The other thread's work. Whatever goes wrong may be due to the guess, so it is left for the block's turn. */
export const decodeBlock = <Out>(
  prepare: (setting: string) => Prepared<Out>,
  block: Block
): Effect.Effect<DecodedBlock<Out> | undefined> =>
  Effect.gen(function* () {
    const { conventions, decoder, plan, shape } = prepare(block.setting)
    const { notices, reader } = yield* Effect.promise(() => readerOf(block, shape, plan))
    const firstLine = reader.line
    const decoding = decoder.start()
    const others: Array<Other> = []
    for (const rows of reader.readLines(block.bytes)) {
      yield* decoding.add({ rows, conventions })
      addOthers(others, decoding.outcomes, rows, block.wantsRows)
    }
    if (!reader.isAtRest || reader.state !== block.state || notices.dueAt < Infinity) return undefined
    const { facts, lines, out, padded } = decoding.finish()
    return {
      out,
      lines: new Int32Array(shifted(lines, -firstLine)),
      lineCount: reader.line - firstLine,
      verdicts: JSON.stringify({ others, facts, padded } satisfies Verdicts)
    }
  }).pipe(Effect.catchDefect(() => Effect.undefined))

export const inBlocks = <Out, E, E2>(
  open: OpenImport<E>,
  { chunks, head, isRejectsFile, reader }: CuttableText,
  output: Output<Out>,
  { blockSize, concurrency, decode, wantsRows }: BlockSharing<Out, E2>
): Stream.Stream<Committed<Out>, ImportError | E | E2> => {
  const { committer, plan, survey, table } = open
  const takeRows = open.takeRows(output)
  const inTurn = (batches: AsyncIterable<ReadonlyArray<RawRow>>, isLast = false) =>
    Stream.mapEffect(streamOf(open, open.settled(batches, isLast)), takeRows)
  async function* rowsIn(bytes: Uint8Array | undefined) {
    if (bytes !== undefined) yield* reader.read(bytes)
    yield bytes === undefined ? reader.end() : reader.flush()
  }

  let followsLineEnd = false
  const guess = (bytes: Uint8Array) => {
    const setting: Setting = { shape: table.shape(), conventions: survey.conventions }
    const block: Block = { bytes, setting: JSON.stringify(setting), state: reader.state, isRejectsFile, wantsRows }
    const isWorthIt = followsLineEnd && !survey.isOpen
    followsLineEnd = bytes.at(-1) === LF
    return Effect.map(isWorthIt ? decode(block) : Effect.undefined, (answer) => ({ answer, block }))
  }

  const adopt = async (block: Block, answer: DecodedBlock<Out>) => {
    const { facts, others, padded } = JSON.parse(answer.verdicts) as Verdicts
    const firstLine = reader.line
    const lines = shifted(answer.lines, firstLine)
    reader.skipTo(firstLine + answer.lineCount)
    // oxlint-disable-next-line unicorn/no-new-array
    const outcomes = new Array<RowOutcome>(lines.length).fill(VALID)
    const rows = new Map<number, RawRow>()
    for (const [index, outcome, row] of others) {
      outcomes[index] = outcome
      if (row !== undefined) rows.set(index, row)
    }
    // For a row that has not been sent back, such as a duplicate, the block is split again.
    const again = await readerOf(block, table.shape(), plan)
    let all: ReadonlyArray<RawRow> | undefined
    const rowAt = (index: number) =>
      rows.get(index) ?? (all ??= [...again.reader.readLines(block.bytes)].flat())[index]!
    return committer.commit({ lines, outcomes, out: answer.out, facts, padded }, rowAt, output)
  }

  const blocks = streamOf(
    open,
    cutBlocks(chunks, blockSize, () => reader.dialect)
  )
  const body = Stream.flatMap(ahead(blocks, guess, concurrency), ({ answer, block }) =>
    answer !== undefined && reader.isAtRest && reader.state === block.state
      ? Stream.fromEffect(attempt(() => adopt(block, answer)))
      : inTurn(rowsIn(block.bytes))
  )
  return inTurn(head).pipe(Stream.concat(body), Stream.concat(inTurn(rowsIn(undefined), true)))
}

/**
 * Shares out the decoding of rows that this thread has read. It serves any file, also one whose rows cannot be told
 * without the rows before them.
 */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { ImportError } from "../api/ImportError.js"
import type { Conventions } from "../cells/Conventions.js"
import type { BoundRow } from "../columns/Columns.js"
import { cellText } from "../formats/Cell.js"
import { attempt } from "../formats/source.js"
import type { Committed } from "../rows/Committer.js"
import { type DecodedRows, passedOver, type RowOutcome } from "../rows/decodeRows.js"
import type { OpenImport } from "../rows/OpenImport.js"
import type { Output } from "../rows/Output.js"
import { streamOf } from "../rows/streams.js"
import { ahead } from "./ahead.js"
import { Packer, Unpacker } from "./packing.js"
import type { Part } from "./Part.js"
import type { Prepared } from "./Setting.js"

/** A part ends once it has this many characters, however few its rows are. */
const MAX_PART_LENGTH = 2 ** 21

export interface PartSharing<Out, E, R> {
  readonly decode: (part: Part) => Effect.Effect<DecodedRows<Out>, E, R>
  readonly partSize: number
  readonly concurrency: number
}

/** A stretch of the file. Rows with nothing to decode stay here, and each `undefined` stands for a row of the part. */
interface Cut {
  readonly rows: ReadonlyArray<BoundRow | undefined>
  readonly part: Part
}

async function* cutsOf(open: OpenImport<unknown>, partSize: number): AsyncGenerator<Cut> {
  let rows: Array<BoundRow | undefined> = []
  let packer = new Packer()
  let conventions: Conventions | undefined
  let [record, keptLength] = [0, 0]
  function* flush(): Generator<Cut> {
    if (rows.length === 0) return
    const cut = { rows, part: packer.toPart({ shape: open.table.shape(), conventions: conventions! }) }
    ;[rows, packer, keptLength] = [[], new Packer(), 0]
    yield cut
  }
  try {
    for await (const batch of open.rows()) {
      if (batch.conventions !== conventions) yield* flush()
      conventions = batch.conventions
      for (const row of batch.rows) {
        if (row.skip === undefined) record++
        const isToDecode = passedOver(row) === undefined
        if (isToDecode) packer.add(row, record)
        else for (const cell of row.cells) keptLength += cellText(cell).length
        rows.push(isToDecode ? undefined : row)
        if (rows.length >= partSize || packer.length + keptLength >= MAX_PART_LENGTH) yield* flush()
      }
    }
  } finally {
    // Also before a fault of the file.
    yield* flush()
  }
}

/** Puts the rows that have stayed here between those of the part. */
const commitCut = <Out>(
  open: OpenImport<unknown>,
  { part, rows }: Cut,
  decoded: DecodedRows<Out>,
  output: Output<Out>
) => {
  const lines: Array<number> = []
  const outcomes: Array<RowOutcome> = []
  const indexesInPart: Array<number> = []
  let sent = 0
  for (const row of rows) {
    indexesInPart.push(sent)
    lines.push(row?.line ?? part.lines[sent]!)
    outcomes.push(row === undefined ? decoded.outcomes[sent++]! : passedOver(row)!)
  }
  const packed = new Unpacker(part, open.columns)
  const rowAt = (index: number) => rows[index] ?? packed.rowAt(indexesInPart[index]!)
  return open.committer.commit({ ...decoded, lines, outcomes }, rowAt, output)
}

export const inParts = <Out, E, E2, R>(
  open: OpenImport<E>,
  output: Output<Out>,
  { concurrency, decode, partSize }: PartSharing<Out, E2, R>
): Stream.Stream<Committed<Out>, ImportError | E | E2, R> => {
  const nothing = Effect.sync(() => ({ lines: [], outcomes: [], out: output.start().finish(), facts: [], padded: [] }))
  const work = (cut: Cut) =>
    Effect.map(cut.part.records.length === 0 ? nothing : decode(cut.part), (decoded: DecodedRows<Out>) => ({
      cut,
      decoded
    }))
  return Stream.mapEffect(ahead(streamOf(open, cutsOf(open, partSize)), work, concurrency), ({ cut, decoded }) =>
    attempt(() => commitCut(open, cut, decoded, output))
  )
}

/** The other side's work. */
export const decodePart = <Out>(
  prepare: (setting: string) => Prepared<Out>,
  part: Part
): Effect.Effect<DecodedRows<Out>, ImportError> =>
  Effect.flatMap(
    attempt(() => prepare(part.packed.setting)),
    ({ columns, conventions, decoder }) => {
      const packed = new Unpacker(part, columns)
      return decoder.decode({ conventions, rows: part.records.map((_, index) => packed.rowAt(index)) })
    }
  )

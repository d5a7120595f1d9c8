import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type * as Stream from "effect/Stream"
import type { Options } from "../../batch/api/Options.js"
import { inBlocks } from "../../batch/parts/inBlocks.js"
import { inParts } from "../../batch/parts/inParts.js"
import type { Committed } from "../../batch/rows/Committer.js"
import type { KeyContents, KeyStore } from "../../batch/rows/KeyStore.js"
import type { OpenImport } from "../../batch/rows/OpenImport.js"
import type { Output } from "../../batch/rows/Output.js"
import * as locales from "../../locales/index.js"
import type { RowBytes } from "../../report/acceptedRows.js"
import type { ForeignKey } from "../../tableSchema/Spec.js"
import { TASKS_A_THREAD, type Threads } from "./Threads.js"
import { type Assignment, type Task, workOf } from "./work.js"

/** Each is a few milliseconds of work. */
const [BLOCK_BYTES, PART_ROWS] = [2 ** 18, 1000]

const sharedCopy = ({ buffer, byteLength }: Uint8Array | Uint32Array): SharedArrayBuffer => {
  const copy = new SharedArrayBuffer(byteLength)
  new Uint8Array(copy).set(new Uint8Array(buffer))
  return copy
}

/** One copy for all the threads, and not one for each. */
const shared = ({ pages, seed, slots }: KeyContents): KeyContents => ({
  slots: new Uint32Array(sharedCopy(slots)),
  pages: pages.map((page) => new Uint8Array(sharedCopy(page))),
  seed
})

export interface Sharable extends Pick<Assignment, "spec" | "style"> {
  readonly schema: Schema.Top
  readonly options: Options
  readonly keys: ReadonlyMap<ForeignKey, KeyStore> | undefined
}

export const assign = (threads: Threads, { keys, options: all, schema, spec, style }: Sharable): void => {
  const { locale, ...options } = all
  const localeName = Object.entries(locales).find(([, each]) => each === locale)?.[0]
  const foreignKeys = Array.from(keys ?? [], ([key, { contents }]) => [key, shared(contents)] as const)
  const work = workOf(schema, all, style)
  threads.assign({ spec, options, localeName, style, foreignKeys }, (task) => Effect.runPromise(work(task)))
}

/** Text that can be cut is shared out in blocks, and any other table in parts. */
export const onThreads = (
  threads: Threads,
  open: OpenImport<never>,
  output: Output<RowBytes | void>,
  wantsRows: boolean
): Stream.Stream<Committed<RowBytes | void>, unknown> => {
  const decode = <T extends Task>(task: T) =>
    Effect.tryPromise({ try: () => threads.run(task), catch: (error) => error })
  const sharing = { decode, concurrency: 2 * TASKS_A_THREAD * threads.count }
  const { text } = open.table
  return text === undefined
    ? inParts(open, output, { ...sharing, partSize: PART_ROWS })
    : inBlocks(open, text, output, { ...sharing, blockSize: BLOCK_BYTES, wantsRows })
}

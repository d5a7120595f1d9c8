import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { Event } from "../../batch/api/Event.js"
import type { Options } from "../../batch/api/Options.js"
import { decodeInParts } from "../../batch/parts/decodeInParts.js"
import type { KeyContents, KeyStore } from "../../batch/rows/KeyStore.js"
import * as locales from "../../locales/index.js"
import type { RowText } from "../../report/acceptedRows.js"
import type { ForeignKey } from "../../tableSchema/Spec.js"
import type { Input } from "../input/input.js"
import { type Assignment, partWork } from "./partWork.js"
import { PARTS_A_THREAD, Threads } from "./Threads.js"

/** A few milliseconds of work, whose rows die young. */
const PART_SIZE = 1000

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

/** The events of an import on `jobs` threads, the main one among them, with each accepted row as its text. */
export const decodeOnThreads = (
  schema: Schema.Top,
  input: Input,
  all: Options,
  jobs: number,
  {
    keys,
    spec,
    style
  }: Pick<Assignment, "spec" | "style"> & { readonly keys: ReadonlyMap<ForeignKey, KeyStore> | undefined }
): Stream.Stream<Event<RowText>, unknown> => {
  const { locale, ...options } = all
  const localeName = Object.entries(locales).find(([, each]) => each === locale)?.[0]
  const foreignKeys = Array.from(keys ?? [], ([key, { contents }]) => [key, shared(contents)] as const)
  const acquire = Effect.sync(() => new Threads(partWork(schema, all, style)))
  return Stream.unwrap(
    Effect.map(
      Effect.acquireRelease(acquire, (threads) => Effect.promise(() => threads.stop())),
      (threads) => {
        threads.start(jobs - 1, { spec, options, localeName, style, foreignKeys })
        const sharing = {
          decode: threads.decode.bind(threads),
          partSize: PART_SIZE,
          concurrency: 2 * PARTS_A_THREAD * jobs
        }
        return decodeInParts(schema, input.read(), sharing, all)
      }
    )
  )
}

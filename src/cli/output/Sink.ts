/** Places to write to. A file appears whole or not at all. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFile
} from "node:fs"
import type { Screen } from "../terminal/Terminal.js"
import { codeOf, fileError } from "../terminal/UsageError.js"
import { draftPath, removeStaleDrafts } from "./staleDrafts.js"

export interface Sink {
  /** Settles once the text is taken, so that a slow reader holds the import back. A fault may show at the next call. */
  readonly write: (text: string) => Promise<void>
  /** Whether the reader of a pipe has gone. Text is then dropped. */
  readonly isClosed: () => boolean
  /** Ends the writing. What can fail for want of space fails here, before any file is replaced. */
  readonly finish: () => Promise<void>
  readonly publish: () => void
}

export const screenSink = (screen: Screen): Sink => {
  let closed = false
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        if (closed || text === "") return resolve()
        screen.write(text, (error) => {
          closed = codeOf(error) === "EPIPE"
          if (error && !closed) reject(fileError("write", "standard output", error))
          else resolve()
        })
      }),
    isClosed: () => closed,
    finish: async () => {},
    publish: () => {}
  }
}

/** The files of one run that are still being written. */
export class Drafts {
  readonly #open = new Set<number>()
  readonly #paths = new Set<string>()
  readonly #writes = new Map<number, Promise<unknown>>()

  /** Writes beside `path`, under another name until `publish`. A device or a named pipe is written directly. */
  open(path: string): Sink {
    const attempt = <A>(action: () => A): A => {
      try {
        return action()
      } catch (error) {
        throw fileError("write", path, error)
      }
    }
    const isStandard = /^\/dev\/(?:stdout|stderr|fd\/\d+)$/.test(path)
    const existing = attempt(() => statSync(path, { throwIfNoEntry: false }))
    const replaced = existing?.isFile() && !isStandard ? existing : undefined
    // Renaming would replace even a file that is read-only.
    if (replaced) attempt(() => accessSync(path, constants.W_OK))
    const target = replaced ? realpathSync(path) : path
    const draft = existing && !replaced ? undefined : draftPath(target)
    if (draft !== undefined) removeStaleDrafts(target)

    const descriptor = attempt(() => (draft === undefined ? openSync(path, "a") : openSync(draft, "wx")))
    this.#open.add(descriptor)
    if (draft !== undefined) this.#paths.add(draft)
    // A file that its owner has made private stays so.
    if (replaced) attempt(() => fchmodSync(descriptor, replaced.mode))

    let closed = false
    const awaitLastWrite = async () => {
      const error = await this.#writes.get(descriptor)
      closed = codeOf(error) === "EPIPE"
      if (error && !closed) throw fileError("write", path, error)
    }
    return {
      // The next rows are decoded while these are being written.
      write: async (text) => {
        if (text === "") return
        await awaitLastWrite()
        if (!closed) this.#writes.set(descriptor, new Promise((resolve) => writeFile(descriptor, text, resolve)))
        // A pipe may be shared with other output, which must keep its order.
        if (draft === undefined) await awaitLastWrite()
      },
      isClosed: () => closed,
      finish: async () => {
        await awaitLastWrite()
        attempt(() => {
          if (draft !== undefined) fsyncSync(descriptor)
          this.#open.delete(descriptor)
          closeSync(descriptor)
        })
      },
      publish: () => {
        if (draft === undefined) return
        attempt(() => renameSync(draft, target))
        this.#paths.delete(draft)
      }
    }
  }

  /** Waits for the writes that are under way, since a descriptor's number is used again once it is closed. */
  async settle(): Promise<void> {
    await Promise.all(this.#writes.values())
  }

  /** Removes whatever has not been published. */
  discard(): void {
    for (const descriptor of this.#open) closeSync(descriptor)
    for (const path of this.#paths) rmSync(path, { force: true })
    this.#open.clear()
    this.#paths.clear()
  }
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

/** No draft outlives the work, also if the process is told to stop. */
export const withDrafts = async <A>(work: (drafts: Drafts) => Promise<A>): Promise<A> => {
  const drafts = new Drafts()
  const cleanUp = () => {
    drafts.discard()
    process.off("exit", cleanUp)
    for (const signal of SIGNALS) process.off(signal, stop)
  }
  const stop = (signal: NodeJS.Signals) => {
    cleanUp()
    process.kill(process.pid, signal)
  }
  process.on("exit", cleanUp)
  for (const signal of SIGNALS) process.on(signal, stop)
  try {
    return await work(drafts)
  } finally {
    await drafts.settle()
    cleanUp()
  }
}

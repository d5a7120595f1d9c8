/** Places to write to. A file appears whole or not at all. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fdatasync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFile,
  writeFileSync
} from "node:fs"
import { dirname, resolve } from "node:path"
import type { Screen } from "../terminal/Terminal.js"
import { codeOf, fileError } from "../terminal/UsageError.js"
import type { RemoveAtExit } from "./atExit.js"
import { draftPath, removeStaleDrafts } from "./staleDrafts.js"

export interface Sink {
  /** Settles once the text is taken, so that a slow reader holds the import back. */
  readonly write: (text: string | Uint8Array) => Promise<void>
  /** Whether the reader of a pipe has gone. Text is then dropped. */
  readonly isClosed: () => boolean
  /** Ends the writing. What can fail for want of space fails here, before any file is replaced. */
  readonly finish: () => Promise<void>
  readonly publish: () => void
}

type Send = (text: string | Uint8Array, done: (error: Error | null | undefined) => void) => void

const pipeSink = (name: string, send: Send): Sink => {
  let closed = false
  return {
    write: (text) =>
      new Promise((done, fail) => {
        if (closed || text.length === 0) return done()
        send(text, (error) => {
          closed = codeOf(error) === "EPIPE"
          if (error && !closed) fail(fileError("write", name, error))
          else done()
        })
      }),
    isClosed: () => closed,
    finish: async () => {},
    publish: () => {}
  }
}

export const screenSink = (screen: Screen): Sink =>
  pipeSink("standard output", (text, done) => screen.write(text, done))

/** The file that a path leads to, even if that is not there yet. */
export const followed = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    ? followed(resolve(realpathSync(dirname(path)), readlinkSync(path)))
    : path

/** The disk is asked to catch up after so many bytes, so that little is left to wait for at the end. */
const SYNC_BYTES = 2 ** 24

/** The files of one run that are still being written. */
export class Drafts {
  readonly #open = new Set<number>()
  readonly #paths = new Set<string>()
  readonly #callOffs: Array<() => void> = []
  readonly #syncs = new Map<number, Promise<unknown>>()

  /** Writes beside `path`, under another name until `publish`. A device or a named pipe is written directly. */
  open(path: string, removeAtExit: RemoveAtExit): Sink {
    const attempt = <A>(action: () => A): A => {
      try {
        return action()
      } catch (error) {
        throw fileError("write", path, error)
      }
    }
    const existing = attempt(() => statSync(path, { throwIfNoEntry: false }))
    if (existing !== undefined && (!existing.isFile() || /^\/dev\/(?:stdout|stderr|fd\/\d+)$/.test(path))) {
      const descriptor = attempt(() => openSync(path, "a"))
      this.#open.add(descriptor)
      return pipeSink(path, (text, done) => writeFile(descriptor, text, done))
    }
    // Renaming would replace even a file that is read-only.
    if (existing) attempt(() => accessSync(path, constants.W_OK))
    const target = attempt(() => followed(path))
    const draft = draftPath(target)
    removeStaleDrafts(target)
    this.#callOffs.push(removeAtExit(draft))
    const descriptor = attempt(() => openSync(draft, "wx"))
    this.#open.add(descriptor)
    this.#paths.add(draft)
    // A file that its owner has made private stays so.
    if (existing) attempt(() => fchmodSync(descriptor, existing.mode))

    let unsynced = 0
    // The system reports a failed write only once, so the first fault is kept.
    const syncNext = (fault: unknown) => fault ?? new Promise((done) => fdatasync(descriptor, done))
    return {
      write: async (text) => {
        if (text.length > 0) attempt(() => writeFileSync(descriptor, text))
        if ((unsynced += text.length) < SYNC_BYTES) return
        unsynced = 0
        this.#syncs.set(descriptor, Promise.resolve(this.#syncs.get(descriptor)).then(syncNext))
      },
      isClosed: () => false,
      finish: async () => {
        const fault = await this.#syncs.get(descriptor)
        if (fault) throw fileError("write", path, fault)
        attempt(() => {
          fsyncSync(descriptor)
          this.#open.delete(descriptor)
          closeSync(descriptor)
        })
      },
      publish: () => {
        attempt(() => renameSync(draft, target))
        this.#paths.delete(draft)
      }
    }
  }

  /** Removes whatever has not been published. */
  async discard(): Promise<void> {
    // A descriptor's number is used again once it is closed.
    await Promise.all(this.#syncs.values())
    for (const descriptor of this.#open) closeSync(descriptor)
    for (const path of this.#paths) rmSync(path, { force: true })
    for (const callOff of this.#callOffs) callOff()
  }
}

import { createReadStream, existsSync, fstatSync, openSync, statSync } from "node:fs"
import { Readable } from "node:stream"
import type { Terminal } from "../terminal/Terminal.js"
import { fileError, UsageError } from "../terminal/UsageError.js"

export interface Input {
  readonly name: string
  /** Reads from the start and keeps what it reads, as a pipe cannot be read twice. It can only come before `read`. */
  readonly peek: () => AsyncIterable<Uint8Array>
  /** Like `peek`, but a file is opened again, so that a whole pass keeps nothing. */
  readonly again: () => AsyncIterable<Uint8Array>
  readonly read: () => AsyncIterable<Uint8Array>
  /** In bytes, if it is known. */
  readonly size?: number | undefined
  /** How much has been read, from 0 to 1, if the size is known. */
  readonly share: () => number | undefined
  readonly close: () => void
}

const openFile = (path: string): Terminal["stdin"] => {
  try {
    return createReadStream(path, { fd: openSync(path, "r"), highWaterMark: 2 ** 18 })
  } catch (error) {
    throw fileError("read", path, error)
  }
}

async function* readFiles(paths: ReadonlyArray<string>): AsyncGenerator<Uint8Array> {
  for (const [index, path] of paths.entries()) {
    let last: number | undefined
    try {
      for await (const chunk of createReadStream(path) as AsyncIterable<Uint8Array>) {
        last = chunk.at(-1)
        yield chunk
      }
    } catch (error) {
      throw fileError("read", path, error)
    }
    // The last row of one part must not run into the first of the next.
    if (index < paths.length - 1 && last !== undefined && last !== 10 && /\.(?:csv|tsv|jsonl)$/i.test(path))
      yield Uint8Array.of(10)
  }
}

const repeatable = (name: string, read: () => AsyncIterable<Uint8Array>): Input => ({
  name,
  peek: read,
  again: read,
  read,
  share: () => undefined,
  close: () => {}
})

/** Files that are read as one. */
export const filesInput = (paths: ReadonlyArray<string>): Input => ({
  ...repeatable(paths.join(" + "), () => readFiles(paths)),
  size: paths.reduce((sum, path) => sum + (existsSync(path) ? statSync(path).size : 0), 0)
})

export const memoryInput = (name: string, bytes: Uint8Array): Input => repeatable(name, () => Readable.from([bytes]))

export const openInput = (path: string, { stdin }: Terminal): Input => {
  if (path === "-" && stdin.isTTY) throw new UsageError("Standard input is a terminal; pipe a file in, or name one")
  const name = path === "-" ? "standard input" : path
  const stream = path === "-" ? stdin : openFile(path)
  const descriptor = stream.fd
  const stats = descriptor === undefined ? undefined : fstatSync(descriptor)
  const chunks: AsyncIterator<Uint8Array, undefined> = stream[Symbol.asyncIterator]()
  // Promises, so that a chunk that is still on its way when a peek ends is not lost.
  const kept: Array<Promise<Uint8Array | undefined>> = []
  let position = 0

  const next = () =>
    chunks.next().then(
      ({ value }) => value,
      (error: unknown) => Promise.reject(fileError("read", name, error))
    )

  async function* peek() {
    for (let index = 0, chunk; (chunk = await (kept[index] ??= next())); index++) yield chunk
  }

  async function* read() {
    for (let chunk; (chunk = await (kept.shift() ?? next()));) {
      position += chunk.length
      yield chunk
    }
  }

  return {
    name,
    peek,
    again: path !== "-" && stats?.isFile() ? () => readFiles([path]) : peek,
    read,
    size: stats?.isFile() ? stats.size : undefined,
    share: () => (stats?.isFile() && stats.size > 0 ? Math.min(1, position / stats.size) : undefined),
    close: () => void stream.destroy()
  }
}

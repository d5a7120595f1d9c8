/** Unpacks gzip (RFC 1952) with the platform's inflater, which also verifies the checksum. */
import { type ImportError, importError } from "../api/ImportError.js"
import { limitName, say } from "../api/Message.js"
import { concat, inPieces } from "./bytes.js"

export const inflatesTooFar = (subject: string, limit: number): ImportError =>
  importError(
    "LimitExceeded",
    say`The ${subject} unpacks to more than the limit of ${limit} bytes (${limitName("maxInflatedSize")})`
  )

/** Throws `damaged()` if the bytes are no whole gzip stream. An error of `pieces` passes through. */
export async function* gunzip(
  pieces: Iterator<Uint8Array> | AsyncIterator<Uint8Array>,
  damaged: () => ImportError
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip")
  const [reader, writer] = [readable.getReader(), writable.getWriter()]
  const ignore = () => undefined
  let failure: { readonly thrown: unknown } | undefined
  // Node's streams would inflate far ahead of their reader, so input is only written while the reader is waiting.
  let isWaiting = false
  let feeding: Promise<void> | undefined
  const feed = async () => {
    while (isWaiting) {
      const next = await pieces.next()
      // A failed write also fails the read, which reports it.
      if (next.done) return writer.close().catch(ignore)
      if (!(await writer.write(next.value as Uint8Array<ArrayBuffer>).then(() => true, ignore))) return
    }
    feeding = undefined
  }
  const stop = (thrown: unknown) => {
    failure = { thrown }
    return reader.cancel().catch(ignore)
  }
  try {
    for (;;) {
      const reading = reader.read().catch(ignore)
      isWaiting = true
      feeding ??= Promise.resolve().then(feed).catch(stop)
      const next = await reading
      isWaiting = false
      if (failure !== undefined) throw failure.thrown
      if (next === undefined) throw damaged()
      if (next.done) return
      yield next.value
    }
  } finally {
    void reader.cancel().catch(ignore)
  }
}

/** The content of a gzipped file, which may have several members. */
export async function* unpackGzip(chunks: AsyncIterable<Uint8Array>, limit: number): AsyncGenerator<Uint8Array> {
  const damaged = () => importError("Corrupt", "The gzip file is cut off or damaged, or has other data at its end")
  let lastFour = new Uint8Array(4)
  async function* packed() {
    for await (const chunk of chunks) {
      lastFour = concat([lastFour, chunk.subarray(-4)]).slice(-4)
      // Each piece may inflate a thousandfold at once.
      for (const piece of inPieces(chunk, 16_384)) yield concat([piece])
    }
  }
  const pieces = packed()
  let size = 0
  for await (const bytes of gunzip(pieces, damaged)) {
    if ((size += bytes.length) > limit) throw inflatesTooFar("file", limit)
    yield* inPieces(bytes)
  }
  // Node passes over whatever follows the last member. A whole file ends in the size of that member.
  for await (const _ of pieces);
  if (new DataView(lastFour.buffer).getUint32(0, true) > size) throw damaged()
}

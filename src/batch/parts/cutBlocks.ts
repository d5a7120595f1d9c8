/** Cuts delimited text into blocks of bytes, where a record seems to end. A wrong cut costs only time. */
import type { Dialect } from "../formats/delimited/CsvScanner.js"
import { concat, inPieces } from "../formats/bytes.js"
import { LF } from "../formats/text/lineEnds.js"

/** Bytes without a line feed are cut anywhere once they are this many times the size of a block. */
const MAX_STRETCH = 16

/** A cut is moved back by at most this many bytes, and only by a quote among them. */
const LOOK_BACK = 4096

/**
 * Where the cell starts that is in quotes at `end`, or -1 if there seems to be none. Only the nearest quote that is not
 * doubled is asked. Counting all quotes would let one stray quote spoil every later cut.
 */
const openQuoteBefore = (bytes: Uint8Array, end: number, { delimiter, quote }: Dialect): number => {
  const [mark, separator] = [quote === false ? -1 : quote.charCodeAt(0), delimiter.charCodeAt(0)]
  for (let at = end - 1; at > 0 && at > end - LOOK_BACK; at--) {
    if (bytes[at] !== mark) continue
    if (bytes[at - 1] !== mark) return bytes[at - 1] === separator || bytes[at - 1] === LF ? at : -1
    at--
  }
  return -1
}

/** The length of the bytes up to the likeliest last end of a record. It is 0 if they have no line feed. */
const cutAt = (bytes: Uint8Array, dialect: Dialect): number => {
  const last = bytes.lastIndexOf(LF) + 1
  for (let end = last; end > 0 && end > last - LOOK_BACK;) {
    const open = openQuoteBefore(bytes, end, dialect)
    if (open < 0) return end
    end = bytes.lastIndexOf(LF, open) + 1
  }
  return last
}

/** Each block has a buffer of its own, and about `size` bytes unless a line is longer. */
export async function* cutBlocks(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
  dialect: () => Dialect
): AsyncGenerator<Uint8Array> {
  let buffer = new Uint8Array(2 * size)
  let [used, wanted] = [0, size]
  try {
    for await (const chunk of chunks) {
      for (const piece of inPieces(chunk, size)) {
        if (used + piece.length > buffer.length) buffer = concat([buffer, buffer])
        buffer.set(piece, used)
        if ((used += piece.length) < wanted) continue
        const end = cutAt(buffer.subarray(0, used), dialect()) || (used >= MAX_STRETCH * size ? used : 0)
        const block = buffer.slice(0, end)
        buffer.copyWithin(0, end, used)
        used -= end
        wanted = used + size
        if (end > 0) yield block
      }
    }
  } finally {
    // Also before a fault of the source.
    if (used > 0) yield buffer.slice(0, used)
  }
}

export const concat = (chunks: ReadonlyArray<Uint8Array>): Uint8Array<ArrayBuffer> => {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    whole.set(chunk, at)
    at += chunk.length
  }
  return whole
}

/** Small pieces keep the rows that are in flight few, however large the source's chunks are. */
export function* inPieces(bytes: Uint8Array, size = 65_536): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size)
}

/** Whether the bytes start with these, written one a character. */
export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  signature.split("").every((character, at) => bytes[at] === character.charCodeAt(0))

/** Reads at least `size` bytes, or fewer if the source ends or `isEnough` says so of the latest chunk. */
export const takeBytes = async (
  chunks: AsyncIterator<Uint8Array>,
  size: number,
  isEnough: (chunk: Uint8Array) => boolean = () => false
): Promise<Uint8Array> => {
  const copies: Array<Uint8Array> = []
  for (let taken = 0; taken < size;) {
    const next = await chunks.next()
    if (next.done) break
    // A source may fill the same buffer again.
    copies.push(concat([next.value]))
    taken += next.value.length
    if (isEnough(next.value)) break
  }
  return concat(copies)
}

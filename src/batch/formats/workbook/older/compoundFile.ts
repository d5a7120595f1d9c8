/**
 * Takes the workbook out of a compound file ([MS-CFB]), the container of old Office files. SheetJS can do that too, but
 * it follows a chain of sectors that loops until the process aborts.
 */
import { concat } from "../../bytes.js"
import { unsupported } from "../../signatures.js"
import { damaged } from "../zip.js"
import { withPassword } from "./guarded.js"

const [ENTRY_SIZE, MINI_SECTOR_SIZE, MINI_STREAM_LIMIT] = [128, 64, 4096]

const broken = () => damaged("its .xls container is cut off or broken")

const wordsOf = (bytes: Uint8Array): Int32Array => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  return Int32Array.from({ length: bytes.length >> 2 }, (_, at) => view.getInt32(at * 4, true))
}

const piecesOf = (bytes: Uint8Array, size: number) => (index: number) =>
  bytes.subarray(index * size, (index + 1) * size)

/** A negative number ends a chain. */
const chainFrom = (first: number, next: (index: number) => number | undefined): Array<number> => {
  const chain = new Set<number>()
  for (
    let index: number | undefined = first;
    index !== undefined && index >= 0 && !chain.has(index);
    index = next(index)
  ) {
    chain.add(index)
  }
  return [...chain]
}

export const workbookStream = (file: Uint8Array): Uint8Array => {
  const size = file[30] === 12 ? 4096 : 512
  if (file.length < 2 * size) throw broken()
  const header = wordsOf(file.subarray(0, 512))
  const sector = piecesOf(file.subarray(size), size)
  // The header lists the first sectors of the allocation table, and a chain of sectors lists the rest.
  const lists = chainFrom(header[17]!, (index) => wordsOf(sector(index)).at(-1)).map((index) => wordsOf(sector(index)))
  const tableSectors = [header.subarray(19), ...lists.map((list) => list.subarray(0, -1))].flatMap((list) => [...list])
  const needed = Math.min(header[11]!, Math.ceil(((file.length / size) * 4) / size) + 1)
  const table = wordsOf(concat(tableSectors.slice(0, Math.max(0, needed)).map(sector)))
  const stream = (first: number) => concat(chainFrom(first, (index) => table[index]).map(sector))

  const entry = piecesOf(stream(header[12]!), ENTRY_SIZE)
  const root = wordsOf(entry(0))
  const members = new Map<string, Int32Array>()
  // The members of the root form a tree, and a Set also visits what is added on the way.
  const indexes = new Set([root[19] ?? -1])
  for (const index of indexes) {
    const words = wordsOf(entry(index))
    if (index < 0 || words.length * 4 < ENTRY_SIZE) continue
    members.set(new TextDecoder("utf-16le").decode(entry(index).subarray(0, 64)).split("\0")[0]!.toLowerCase(), words)
    indexes.add(words[17]!).add(words[18]!)
  }
  if (members.has("encryptedpackage")) throw withPassword()
  const found = members.get("workbook") ?? members.get("book")
  if (found === undefined)
    throw members.size === 0 ? broken() : unsupported("an old Office file, but not an .xls workbook")

  const [first, length] = [found[29]!, found[30]!]
  const small = () => {
    const miniTable = wordsOf(stream(header[15]!))
    return concat(chainFrom(first, (index) => miniTable[index]).map(piecesOf(stream(root[29]!), MINI_SECTOR_SIZE)))
  }
  const bytes = length < MINI_STREAM_LIMIT ? small() : stream(first)
  if (bytes.length < length || bytes[0] !== 9) throw broken()
  return bytes.subarray(0, length)
}

/** Reads a zip archive in memory by its central directory, so that the order of its entries does not matter. */
import { type ImportError, importError } from "../../api/ImportError.js"
import { inPieces } from "../bytes.js"
import { gunzip } from "../gzip.js"

export interface ZipEntry {
  readonly method: number
  readonly checksum: number
  readonly size: number
  readonly data: Uint8Array
}

const [END, END_64_LOCATOR, CENTRAL] = [0x06054b50, 0x07064b50, 0x02014b50]
const [STORED, DEFLATED] = [0, 8]
const IN_EXTRA_FIELD = 0xffffffff

export const damaged = (detail: string): ImportError => importError("Corrupt", `The workbook is damaged: ${detail}`)

const brokenList = (): ImportError => damaged("its list of contents is missing or broken; was it cut off?")

const readEntries = (bytes: Uint8Array): Map<string, ZipEntry> => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const u16 = (at: number) => view.getUint16(at, true)
  const u32 = (at: number) => view.getUint32(at, true)
  const u64 = (at: number) => Number(view.getBigUint64(at, true))
  let end = bytes.length - 22
  while (u32(end) !== END) end--
  const isZip64 = end >= 20 && u32(end - 20) === END_64_LOCATOR

  const entries = new Map<string, ZipEntry>()
  const names = new TextDecoder()
  const nameAt = (at: number, length: number) =>
    // Part names ignore case, and some writers use backslashes.
    names
      .decode(bytes.subarray(at, at + length))
      .replaceAll("\\", "/")
      .replace(/^\//, "")
      .toLowerCase()
  let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16)
  let count = 0
  for (; u32(at) === CENTRAL; count++) {
    const extraStart = at + 46 + u16(at + 28)
    const extraEnd = extraStart + u16(at + 30)
    let extra = extraStart
    while (extra + 4 <= extraEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2)
    let wide = extra - 4
    const widened = (value: number) => (value === IN_EXTRA_FIELD ? u64((wide += 8)) : value)
    const [size, packed, local] = [widened(u32(at + 24)), widened(u32(at + 20)), widened(u32(at + 42))]
    if (u16(at + 8) & 1) throw importError("UnsupportedFormat", "The file is a zip archive with a password")
    const start = local + 30 + u16(local + 26) + u16(local + 28)
    const name = nameAt(at + 46, u16(at + 28))
    // No checksum guards the list, and a part that is lost from it, such as the styles, might not be missed.
    if (name !== nameAt(local + 30, u16(local + 26))) throw brokenList()
    const data = bytes.subarray(start, start + packed)
    entries.set(name, { method: u16(at + 10), checksum: u32(at + 16), size, data })
    at = extraEnd + u16(at + 32)
  }
  if (!isZip64 && count < u16(end + 10)) throw brokenList()
  return entries
}

/** The entries by their names in lower case. */
export const readZip = (bytes: Uint8Array): ReadonlyMap<string, ZipEntry> => {
  try {
    return readEntries(bytes)
  } catch (error) {
    throw error instanceof RangeError ? brokenList() : error
  }
}

/** The entry as a gzip file (RFC 1952), so that the platform's inflater verifies its checksum and size. */
function* asGzip({ checksum, data, method, size }: ZipEntry): Generator<Uint8Array> {
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff)
  for (const piece of inPieces(data, 16_384)) {
    const { length } = piece
    if (method === STORED) yield Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8)
    yield piece
  }
  if (method === STORED) yield Uint8Array.of(1, 0, 0, 0xff, 0xff)
  yield Uint8Array.from([checksum, size].flatMap((word) => [word, word >>> 8, word >>> 16, word >>> 24]))
}

/** The entry's bytes. They never grow past the size that the entry declares. */
export async function* inflate(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  if (entry.method !== STORED && entry.method !== DEFLATED) throw damaged("a part has an unknown kind of compression")
  let size = 0
  for await (const bytes of gunzip(asGzip(entry), () => damaged("a part does not unpack, or fails its checksum"))) {
    if ((size += bytes.length) > entry.size) throw damaged("a part is larger than it declares")
    yield bytes
  }
}

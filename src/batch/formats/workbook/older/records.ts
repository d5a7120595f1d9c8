/**
 * Keeps from SheetJS the records of .xls and .xlsb on which it can run away. It visits every cell that a hyperlink
 * covers, which takes minutes for a link on whole columns, and it never ends unpacking a damaged theme.
 */
import { concat } from "../../bytes.js"

/** The records of [MS-XLS] 2.3, and of earlier versions, that bear on cells. */
const XLS_NEEDED = new Set(
  Object.values({
    structure: [0x09, 0x209, 0x409, 0x809, 0x0a, 0x3c, 0x85, 0x8e, 0x8f, 0x81, 0x00, 0x200],
    settings: [0x22, 0x2f, 0x42],
    formats: [0x1e, 0x41e, 0x43, 0x243, 0x443, 0xe0, 0x44],
    values: [0x02, 0x03, 0x04, 0x05, 0x203, 0x204, 0x205, 0x27e, 0xbd, 0xd6, 0xfc, 0xfd],
    formulas: [0x06, 0x206, 0x406, 0x07, 0x207],
    layout: [0x208, 0xe5],
    names: [0x17, 0x18, 0x1ae]
  }).flat()
)
const UNKNOWN_TYPE = 0xfff

/** BrtColInfo and BrtHLink of [MS-XLSB] 2.3. */
const XLSB_RANGES = new Set([0x3c, 0x1ee])

/** The sheets are found by their offsets, so the records stay in place under a type that means nothing. */
export const hideOtherXlsRecords = (stream: Uint8Array): void => {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length)
  for (let at = 0; at + 4 <= stream.length; at += 4 + view.getUint16(at + 2, true)) {
    if (!XLS_NEEDED.has(view.getUint16(at, true))) view.setUint16(at, UNKNOWN_TYPE, true)
  }
}

export interface XlsbRecord {
  readonly type: number
  readonly start: number
  readonly contentStart: number
  readonly end: number
}

/** A record's type and its size have seven bits a byte, and the eighth says that another byte follows. */
export function* xlsbRecords(part: Uint8Array): Generator<XlsbRecord> {
  let at = 0
  const readNumber = (maxBytes: number) => {
    let value = 0
    for (let byte = 0x80, count = 0; byte >= 0x80 && count < maxBytes; count++) {
      value += ((byte = part[at++] ?? 0) & 0x7f) << (7 * count)
    }
    return value
  }
  while (at < part.length) {
    const [start, type, size] = [at, readNumber(2), readNumber(4)]
    yield { type, start, contentStart: at, end: (at += size) }
  }
}

export const withoutXlsbRanges = (part: Uint8Array): Uint8Array => {
  const kept: Array<Uint8Array> = []
  let from = 0
  for (const { end, start, type } of xlsbRecords(part)) {
    if (!XLSB_RANGES.has(type)) continue
    kept.push(part.subarray(from, start))
    from = end
  }
  return from === 0 ? part : concat([...kept, part.subarray(from)])
}

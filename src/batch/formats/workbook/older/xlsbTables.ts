/** SheetJS does not read a workbook's tables. Each has a part that holds a BrtBeginList ([MS-XLSB] 2.4.100). */
import * as Iterable from "effect/Iterable"
import type { SheetTable } from "../Sheet.js"
import { xlsbRecords } from "./records.js"

const BEGIN_LIST = 0x157
const NAMES_AT = 64

export const tableIn = (part: Uint8Array): SheetTable | [] => {
  const list = Iterable.findFirst(xlsbRecords(part), ({ type }) => type === BEGIN_LIST)
  if (list._tag === "None") return []
  const record = part.subarray(list.value.contentStart, list.value.end)
  const view = new DataView(record.buffer, record.byteOffset, record.length)
  const word = (at: number) => view.getInt32(at, true)
  // The name that formulas use comes second. A text that is absent has the length -1.
  const nameAt = NAMES_AT + 4 + 2 * Math.max(0, word(NAMES_AT))
  return {
    name: new TextDecoder("utf-16le").decode(record.subarray(nameAt + 4, nameAt + 4 + 2 * word(nameAt))),
    area: { top: word(0) + 1, bottom: word(4) + 1, left: word(8), right: word(12) },
    hasHeader: word(24) > 0,
    totalRows: word(28),
    columns: []
  }
}

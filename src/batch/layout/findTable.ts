/** Tells the format from the bytes, and opens the file with that format's reader. */
import { importError } from "../ImportError.js"
import { parseJson } from "../formats/json/strictJson.js"
import { concat } from "../formats/bytes.js"
import { openCsv } from "./delimitedTable.js"
import { JsonLinesSplitter, JsonSplitter } from "../formats/json/JsonSplitter.js"
import { isZip, refuseKnownBinary } from "../formats/signatures.js"
import { type Reading, resume, split, type Table } from "../formats/RawRow.js"
import { withTextFormulas } from "../formats/delimited/textFormulas.js"
import { ByteDecoder } from "../formats/text/ByteDecoder.js"

const HEAD_BYTES = 16

// A header such as `[id],[name]` also starts with a bracket.
const JSON_ARRAY = /^\[\s*(?:[{[\]"]|(?:null|true|false|-?[\d.]+)\s*,|$)/
const JSON_OVER_LINES = /^\{[ \t]*[\r\n]/
const JSON_LINE = /^\{\s*["}]/

const REMARKS = /^(?:(?:```|\/[/*]|#)[^\r\n]*[\r\n]\s*)+/

/** The text from its first line that is no remark or code fence: enough of it to tell JSON, however it is cut. */
const peekText = async (texts: AsyncIterator<string>, taken: Array<string>, limit: number): Promise<string> => {
  let start = ""
  for (let size = 0; size <= limit && !/^(?:[^[{`/#]|[[{]\s*\S.{15}|`[^`]|\/[^/*])/s.test(start);) {
    const next = await texts.next()
    if (next.done) break
    taken.push(next.value)
    size += next.value.length
    start = (start + next.value).trimStart().replace(REMARKS, "")
  }
  return start
}

/** Whether the first line is no header and the second a JSON object, as in a file that has lost its start. */
const isJsonAfterJunk = async (texts: AsyncIterator<string>, taken: Array<string>, { guide, settings }: Reading) => {
  let start = taken.join("").trimStart()
  while (start.length <= 2 * settings.maxRecordSize && !/[\r\n](?:[^\r\n{]|\{[^\r\n]*[\r\n])/.test(start)) {
    const next = await texts.next()
    if (next.done) break
    taken.push(next.value)
    start += next.value
  }
  const [first = "", second = ""] = start.split(/[\r\n]+/, 2)
  const isObject = JSON_LINE.test(second) && typeof parseJson(second) === "object"
  return isObject && !guide?.fit([first]).matches
}

export const openTable = async (chunks: AsyncIterator<Uint8Array>, reading: Reading): Promise<Table> => {
  const { notices, settings } = reading
  const first: Array<Uint8Array> = []
  for (let size = 0; size < HEAD_BYTES;) {
    const next = await chunks.next()
    if (next.done) break
    // A source may fill the same buffer again.
    first.push(concat([next.value]))
    size += next.value.length
  }
  const head = concat(first).subarray(0, HEAD_BYTES)
  if (head.length === 0) throw importError("Empty", "The file is empty")
  refuseKnownBinary(head)
  if (isZip(head) !== (settings.format === "xlsx") && settings.format !== undefined) {
    const kind = isZip(head) ? "a workbook or another zip archive" : "no .xlsx workbook"
    throw importError("UnsupportedFormat", `The file is ${kind}, but the format option says ${settings.format}`)
  }
  if (isZip(head)) {
    const { openWorkbook } = await import("../formats/xlsx/workbook.js")
    return openWorkbook(resume(first, chunks), reading)
  }
  if (settings.sheet !== undefined) notices.add("Sheet", "The sheet option is ignored, as the file is no workbook")

  const reader = new ByteDecoder(head, settings.encoding, notices)
  const rest = reader.read(resume(first, chunks))
  const taken: Array<string> = []
  const start = await peekText(rest, taken, settings.maxRecordSize)
  const isEmpty = taken.every((text) => text.trim() === "")
  const isJson = JSON_ARRAY.test(start) || JSON_OVER_LINES.test(start)
  const isJsonLines = async () => JSON_LINE.test(start) || isJsonAfterJunk(rest, taken, reading)
  const format = settings.format ?? (isJson ? "json" : (await isJsonLines()) ? "jsonl" : "csv")
  const texts = resume(taken, rest)
  if (format !== "json" && format !== "jsonl") {
    const open = (from: AsyncIterator<string>) => openCsv(from, () => reader.encoding, reading)
    return settings.unguard === false ? open(texts) : withTextFormulas(texts, open, notices)
  }
  if (isEmpty) throw importError("Empty", "The file is empty")
  return {
    describe: () => ({ format, encoding: reader.encoding, delimiter: undefined, sheet: undefined }),
    header: undefined,
    batches: split(texts, format === "json" ? new JsonSplitter(settings) : new JsonLinesSplitter(settings))
  }
}

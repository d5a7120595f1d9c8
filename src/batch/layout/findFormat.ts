/** Tells delimited text, JSON and JSON Lines apart by their first lines. */
import { parseJson } from "../formats/json/strictJson.js"
import type { Search } from "./Table.js"

// A header such as `[id],[name]` also starts with a bracket.
const JSON_ARRAY = /^\[\s*(?:[{[\]"]|(?:null|true|false|-?[\d.]+)\s*,|$)/
const JSON_OVER_LINES = /^\{[ \t]*[\r\n]/
const JSON_LINE = /^\{\s*["}]/

export const REMARKS: RegExp = /^(?:(?:```|\/[/*]|#)[^\r\n]*[\r\n]\s*)+/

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
const isJsonAfterJunk = async (texts: AsyncIterator<string>, taken: Array<string>, { guide, settings }: Search) => {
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

/** What it reads is added to `taken`. */
export const findFormat = async (
  texts: AsyncIterator<string>,
  taken: Array<string>,
  search: Search
): Promise<"csv" | "json" | "jsonl"> => {
  const { format, maxRecordSize } = search.settings
  const start = await peekText(texts, taken, maxRecordSize)
  if (format !== undefined) return format === "json" || format === "jsonl" ? format : "csv"
  if (JSON_ARRAY.test(start) || JSON_OVER_LINES.test(start)) return "json"
  return JSON_LINE.test(start) || (await isJsonAfterJunk(texts, taken, search)) ? "jsonl" : "csv"
}

/** The second stage: from a file's text or sheets to its table. It is the same code with and without a schema. */
import { type Content, type TextContent, textsOf } from "../formats/openContent.js"
import { delimitedTable, type FoundTable } from "./delimitedTable.js"
import { findFormat } from "./findFormat.js"
import type { Search } from "./Table.js"
import { say, theOption } from "../api/Message.js"

const textTable = async (content: TextContent, search: Search): Promise<FoundTable> => {
  const texts = textsOf(content)
  const taken: Array<string> = []
  const format = await findFormat(texts, taken, search)
  if (format === "csv") return delimitedTable(taken.join(""), content, search)
  return (await import("./jsonTable.js")).jsonTable(format, taken, texts, search)
}

export const findTable = async (content: Content, search: Search): Promise<FoundTable> => {
  const { notices, settings } = search
  const isText = content._tag === "Text"
  if (isText && settings.sheet !== undefined) {
    notices.add("Sheet", say`${theOption("sheet", "The")} is ignored, as the file is not a workbook`)
  }
  if (isText && settings.range !== undefined) {
    notices.add("Table", say`${theOption("range", "The")} is ignored, as the file is not a workbook`)
  }
  const table = isText
    ? await textTable(content, search)
    : await (await import("./sheets/sheetTable.js")).sheetTable(content.workbook, search)
  if (settings.recordsAt !== undefined && table.shape().keys === undefined) {
    notices.add("Records", say`${theOption("recordsAt", "The")} is ignored, as the file is not JSON`)
  }
  const { compression } = content
  const encoding = () => (isText ? content.decoder.state.encoding : undefined)
  return { ...table, shape: () => ({ ...table.shape(), compression, encoding: encoding() }) }
}

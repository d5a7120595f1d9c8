/** The second stage: from a file's text or sheets to its table. It is the same code with and without a schema. */
import { resume } from "../formats/iterators.js"
import type { Content } from "../formats/openContent.js"
import { delimitedTable } from "./delimitedTable.js"
import { findFormat } from "./findFormat.js"
import type { Search, Table } from "./Table.js"
import { optionSubject, say } from "../api/Message.js"

const textTable = async (texts: AsyncIterator<string>, search: Search): Promise<Table> => {
  const taken: Array<string> = []
  const format = await findFormat(texts, taken, search)
  if (format === "csv") return delimitedTable(resume(taken, texts), search)
  return (await import("./jsonTable.js")).jsonTable(format, taken, texts, search)
}

export const findTable = async (content: Content, search: Search): Promise<Table> => {
  const { notices, settings } = search
  const isText = content._tag === "Text"
  if (isText && settings.sheet !== undefined) {
    notices.add("Sheet", say`${optionSubject("sheet")} is ignored, as the file is not a workbook`)
  }
  if (isText && settings.range !== undefined) {
    notices.add("Table", say`${optionSubject("range")} is ignored, as the file is not a workbook`)
  }
  const { batches, shape } = isText
    ? await textTable(content.texts, search)
    : await (await import("./sheets/sheetTable.js")).sheetTable(content.workbook, search)
  if (settings.recordsAt !== undefined && shape().keys === undefined) {
    notices.add("Records", say`${optionSubject("recordsAt")} is ignored, as the file is not JSON`)
  }
  const { compression } = content
  return { batches, shape: () => ({ ...shape(), compression, encoding: isText ? content.encoding() : undefined }) }
}

/** Finds the records in JSON or JSON Lines. */
import { resume, takeWhile } from "../formats/iterators.js"
import { JsonLinesSplitter, JsonSplitter } from "../formats/json/JsonSplitter.js"
import { objectIn, split } from "../formats/RawRow.js"
import { importError } from "../api/ImportError.js"
import { say, theOption } from "../api/Message.js"
import { quoted } from "../api/phrases.js"
import { errorsColumn } from "../rows/rejectsFile.js"
import { KEY_SAMPLE, keysOf } from "./findKeys.js"
import { findEnvelope } from "./findRecords.js"
import { withoutFooter } from "./footer.js"
import type { Search, Table } from "./Table.js"

/** `taken` is the text that has been read from `texts` already. */
export const jsonTable = async (
  format: "json" | "jsonl",
  taken: Array<string>,
  texts: AsyncIterator<string>,
  search: Search
): Promise<Table> => {
  const { notices, settings } = search
  if (taken.every((text) => text.trim() === "")) throw importError("Empty", "The file is empty")
  const envelope = await findEnvelope(taken, texts, search)
  const splitter = envelope ?? (format === "json" ? new JsonSplitter(settings) : new JsonLinesSplitter(settings))
  const rest = split(resume(taken, texts), splitter)
  let count = 0
  const first = await takeWhile(rest, (rows) => (count += rows.length) < KEY_SAMPLE)
  const sample = first.flat().slice(0, KEY_SAMPLE)
  const keys = { ...keysOf(sample, search), recordsAt: envelope?.path() }
  if (keys.recordsAt !== undefined && settings.recordsAt === undefined) {
    const message = say`The records were read from the list ${quoted(keys.recordsAt)}, and the JSON around it is ignored; to read another list, set ${theOption("recordsAt")}`
    notices.add("Records", message)
  }
  if (keys.areFeatures) notices.add("Records", "The records are GeoJSON features, so their properties are read as keys")
  const footer = sample.some((row) => errorsColumn in (objectIn(row) ?? {})) ? undefined : settings.skipFooter
  return {
    shape: () => ({ format: envelope === undefined ? format : "json", keys }),
    batches: footer ? withoutFooter(resume(first, rest), footer) : resume(first, rest)
  }
}

/** A sheet lists its merged cells after its rows, so they are read in a quick pass of their own. */
import type { ImportSettings } from "../../../api/settings.js"
import { type Area, areaOf } from "../Area.js"
import { scan, type Tags } from "../xml.js"

/** Enough for a tag's start, its prefix and its name. */
const OVERLAP = 100

/** The sheet without all that stands before its first merged cell. */
async function* fromFirstMerge(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let tail: string | undefined = ""
  for await (const next of texts) {
    if (tail === undefined) {
      yield next
      continue
    }
    const text: string = tail + next
    const at = text.includes("mergeCell") ? text.search(/<(?:\w+:)?mergeCell\s/) : -1
    if (at >= 0) yield `<worksheet>${text.slice(at)}`
    tail = at < 0 ? text.slice(-OVERLAP) : undefined
  }
  if (tail !== undefined) yield "<worksheet/>"
}

export const readMerges = async (texts: AsyncIterable<string>, settings: ImportSettings): Promise<Array<Area>> => {
  const merges: Array<Area> = []
  const readElement = (tags: Tags) => {
    const area = tags.name === "mergeCell" ? areaOf(tags.attribute("ref") ?? "") : undefined
    if (area !== undefined) merges.push(area)
    return true
  }
  for await (const _ of scan(fromFirstMerge(texts), settings.maxRecordSize, readElement));
  return merges
}

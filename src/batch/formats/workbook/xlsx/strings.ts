/** The text of a workbook's cells. */
import { detached } from "../../../api/phrases.js"
import type { Tags } from "../xml.js"

// Nearly all strings are written in just this way, and one match is quicker than stepping through the tags.
const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>[^<&]*<\/t><\/si>/y

/** Characters that XML cannot hold are written as `_x000D_`. */
export const withControls = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text

/** Joins the runs of a string up to the given end tag, without its phonetic guide. */
export const readRuns = (tags: Tags, endTag: string): string | undefined => {
  if (tags.isEmpty) return ""
  let text = ""
  let isPhonetic = false
  while (tags.next()) {
    const { name } = tags
    if (name === "t") text += isPhonetic ? "" : tags.text()
    else if (name === endTag) return withControls(text)
    else if (name === "rPh" || name === "/rPh") isPhonetic = name === "rPh" && !tags.isEmpty
  }
  return undefined
}

export const stringCollector =
  (strings: Array<string>) =>
  (tags: Tags): boolean => {
    if (tags.name !== "si") return true
    const text = readRuns(tags, "/si")
    if (text === undefined) return false
    strings.push(detached(text))
    // These are most of the text that they keep alive, so a copy would save nothing.
    for (const { xml } = tags; tags.take(PLAIN_STRING);) {
      strings.push(
        withControls(xml.slice(xml.indexOf(">", tags.start + "<si>".length) + 1, tags.end - "</t></si>".length))
      )
    }
    return true
  }

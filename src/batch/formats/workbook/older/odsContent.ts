/** The text that a cell of an .ods file shows. */
import type { Tags } from "../xml.js"
import { damaged } from "../zip.js"

export const countOf = (tags: Tags, attribute: string): number => {
  const count = tags.attribute(attribute) ?? "1"
  if (!/^\d{1,15}$/.test(count)) throw damaged("a count of rows, cells or spaces is not a number")
  return Number(count) || 1
}

export interface CellContent {
  readonly shown: string
  /** How many spaces the cell gives by their count. */
  readonly spaces: number
  /** SheetJS trims each paragraph, doubles an empty one, unescapes `_x000D_` as in XLSX, and reads a drawing's text too. */
  readonly isPlain: boolean
}

export const NO_CONTENT: CellContent = { shown: "", spaces: 0, isPlain: true }

/** Excel allows no longer text in a cell. */
const MAX_SPACES = 32_767

/** Reads up to the cell's end tag. It gives `undefined` if the text runs out first. */
export const readContent = (tags: Tags): CellContent | undefined => {
  const paragraphs: Array<string> = []
  let [depth, spaces, isInText, hasDrawing] = [0, 0, false, false]
  while (tags.next()) {
    const { isEmpty, name } = tags
    if (depth === 0 && name[0] === "/") {
      const isPlain =
        !hasDrawing && paragraphs.every((text) => text !== "" && text === text.trim() && !text.includes("_x"))
      return { shown: paragraphs.join("\n"), spaces, isPlain }
    }
    if (depth === 0 && (isInText = name === "p")) paragraphs.push("")
    hasDrawing ||= !isInText && depth === 0 && name !== "annotation"
    depth += name[0] === "/" ? -1 : isEmpty ? 0 : 1
    if (!isInText || depth === 0) continue
    const count = name === "s" ? countOf(tags, "c") : 0
    if ((spaces += count) > MAX_SPACES) throw damaged("a cell has too many spaces")
    const own = name === "tab" ? "\t" : name === "line-break" ? "\n" : " ".repeat(count)
    paragraphs.push(paragraphs.pop()! + own + tags.textAfter().replace(/[ \t\n]+/g, " "))
  }
  return undefined
}

/** As much of XML as a workbook needs. Namespace prefixes are ignored, and no entity of the file's own is expanded. */
import { importError } from "../../api/ImportError.js"
import { limitName, say } from "../../api/Message.js"
import { damaged } from "./zip.js"

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }
const [SLASH, COLON, GREATER, QUOTE, APOSTROPHE, BANG] = [47, 58, 62, 34, 39, 33]

const unescaped = (text: string): string =>
  text.includes("&")
    ? text.replace(
        /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
        (whole, name?: string, code?: string) => {
          const point = Number(`0${code}`)
          return name !== undefined ? ENTITIES[name]! : point <= 0x10ffff ? String.fromCodePoint(point) : whole
        }
      )
    : text

/** Steps from tag to tag. */
export class Tags {
  /** Without its prefix, and after a slash for an end tag. */
  name = ""
  /** Whether the tag closes itself. */
  isEmpty = false
  /** Where the tag starts, and where what follows it does. */
  start = 0
  end = 0
  private nameEnd = 0
  readonly xml: string

  constructor(xml: string) {
    this.xml = xml
  }

  /** False once no whole tag is left. */
  next(): boolean {
    const { xml } = this
    let start = xml.indexOf("<", this.end)
    while (start >= 0 && xml.charCodeAt(start + 1) === BANG) {
      const end = xml.indexOf(xml.startsWith("<![", start) ? "]]>" : xml.startsWith("<!--", start) ? "-->" : ">", start)
      start = end < 0 ? -1 : xml.indexOf("<", end)
    }
    if (start < 0) return false
    const isEndTag = xml.charCodeAt(start + 1) === SLASH
    let nameStart = start + (isEndTag ? 2 : 1)
    let at = nameStart
    for (let code = xml.charCodeAt(at); code > 32 && code !== GREATER && code !== SLASH; code = xml.charCodeAt(++at)) {
      if (code === COLON) nameStart = at + 1
    }
    this.nameEnd = at
    for (let quote = 0; at < xml.length; at++) {
      const code = xml.charCodeAt(at)
      if (quote !== 0) quote = code === quote ? 0 : quote
      else if (code === GREATER) break
      else if (code === QUOTE || code === APOSTROPHE) quote = code
    }
    if (at >= xml.length) return false
    const name = xml.slice(nameStart, this.nameEnd)
    this.name = isEndTag ? `/${name}` : name
    this.isEmpty = xml.charCodeAt(at - 1) === SLASH
    this.start = start
    this.end = at + 1
    return true
  }

  /** Steps over what follows, from `start` to `end`, if the sticky pattern matches it. */
  take(pattern: RegExp): boolean {
    pattern.lastIndex = this.end
    if (!pattern.test(this.xml)) return false
    this.start = this.end
    this.end = pattern.lastIndex
    return true
  }

  /** The first group of a sticky pattern, if it matches what follows. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.end
    return pattern.exec(this.xml)?.[1]
  }

  attribute(name: string): string | undefined {
    const { end, xml } = this
    for (let at = this.nameEnd, keyEnd = at; at < end; at++) {
      const code = xml.charCodeAt(at)
      if (code === QUOTE || code === APOSTROPHE) {
        const valueEnd = xml.indexOf(code === QUOTE ? '"' : "'", at + 1)
        const before = xml.charCodeAt(keyEnd - name.length - 1)
        if ((before <= 32 || before === COLON) && xml.startsWith(name, keyEnd - name.length)) {
          return unescaped(xml.slice(at + 1, valueEnd))
        }
        at = valueEnd
      } else if (code > 32 && code !== 61) keyEnd = at + 1
    }
    return undefined
  }

  /** Whether an attribute is true. */
  isSet(name: string): boolean {
    const value = this.attribute(name)
    return value === "1" || value === "true"
  }

  /** The text at the start of this element. */
  text(): string {
    return this.isEmpty ? "" : this.textAfter()
  }

  /** The text between this tag and the next. */
  textAfter(): string {
    const { xml } = this
    let text = ""
    for (let at = this.end; ;) {
      const next = xml.indexOf("<", at)
      if (next < 0) break
      text += unescaped(xml.slice(at, next))
      const end = xml.startsWith("<![CDATA[", next) ? xml.indexOf("]]>", next) : -1
      if (end < 0) break
      text += xml.slice(next + 9, end)
      at = end + 3
    }
    return text
  }
}

/** The inflater's own pieces are so small that handing each one on through all the stages takes noticeable time. */
const PIECE_LENGTH = 65_536

/**
 * Streams a part. `readElement` gets each start tag, may step on to that element's end, and returns false if the text
 * ran out first; it then gets the same tag again with more text. The generator pauses after each piece of text.
 */
export async function* scan(
  texts: AsyncIterable<string> | Iterable<string>,
  maxRecordSize: number,
  readElement: (tags: Tags) => boolean
): AsyncGenerator<void> {
  let pending = ""
  let retryAt = 0
  let root: string | undefined
  let isClosed = false
  const drain = () => {
    const tags = new Tags(pending)
    let done = 0
    while (tags.next()) {
      if (root === undefined && !tags.name.startsWith("?")) [root, isClosed] = [`/${tags.name}`, tags.isEmpty]
      if (tags.name === root) isClosed = true
      else if (!readElement(tags)) break
      done = tags.end
    }
    pending = pending.slice(done)
    retryAt = Math.max(PIECE_LENGTH, pending.length * 1.5)
    // Markup takes several times the room of what it holds.
    if (pending.length > 16 * maxRecordSize + 65_536) {
      throw importError(
        "LimitExceeded",
        say`A row is longer than the limit of ${maxRecordSize} characters (${limitName("maxRecordSize")})`
      )
    }
  }
  for await (const text of texts) {
    pending += text
    if (pending.length >= retryAt) yield drain()
  }
  yield drain()
  if (!isClosed) throw damaged("a part's XML is cut off or broken")
}

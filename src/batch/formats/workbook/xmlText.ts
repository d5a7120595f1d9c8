/** The text of an XML part, by the rules of XML 1.0 for encodings (4.3.3) and line ends (2.11). */
import { quoted } from "../../api/phrases.js"
import { takeBytes } from "../bytes.js"
import { resume } from "../iterators.js"
import { decoderFor, type StrictDecoder } from "../text/ByteDecoder.js"
import { damaged } from "./zip.js"

const DECLARATION_BYTES = 200

const decoderOf = async (head: Uint8Array): Promise<StrictDecoder> => {
  if (head[0] === 0xff || head[1] === 0) return new TextDecoder("utf-16le")
  if (head[0] === 0xfe || head[0] === 0) return new TextDecoder("utf-16be")
  const start = String.fromCharCode(...head.subarray(0, DECLARATION_BYTES))
  const [, label = "utf-8"] = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start) ?? []
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  if (/^(?:utf|unicode|(?:us-)?ascii)/i.test(label)) return new TextDecoder()
  return decoderFor(label).catch(() => Promise.reject(damaged(`a part has the unknown encoding ${quoted(label)}`)))
}

export async function* xmlText(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<string> {
  try {
    const head = await takeBytes(chunks, DECLARATION_BYTES)
    const decoder = await decoderOf(head)
    let isAfterCr = false
    for await (const bytes of resume([head], chunks)) {
      let text: string
      try {
        text = decoder.decode(bytes, { stream: true })
      } catch {
        throw damaged(`a part is not in ${decoder.encoding}, as it declares`)
      }
      if (text === "") continue
      const rest = isAfterCr && text[0] === "\n" ? text.slice(1) : text
      isAfterCr = text.endsWith("\r")
      yield rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest
    }
  } finally {
    await chunks.return(undefined)
  }
}

/** Bytes to text: by a byte order mark, else by the option, else as UTF-8 with Windows-1252 for what is not. */
import { importError } from "../../ImportError.js"
import type { Notices } from "../../Notices.js"
import { concat, startsWith } from "../bytes.js"
import { countLineEnds } from "./lineEnds.js"

const MARKS = [
  ["\xEF\xBB\xBF", "utf-8"],
  ["\xFF\xFE", "utf-16le"],
  ["\xFE\xFF", "utf-16be"]
] as const

/** Latin text in UTF-16 has a zero in every other byte. */
const unmarkedUtf16 = (head: Uint8Array): string | undefined => {
  const zeros = (parity: number) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (Math.min(even, odd) > 0 || Math.max(even, odd) < Math.max(2, head.length / 4)) return undefined
  return odd > 0 ? "utf-16le" : "utf-16be"
}

const sequenceLength = (lead: number): number => (lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4)

/** The length of the bytes without a last UTF-8 sequence that is cut off. */
const wholeLength = (bytes: Uint8Array): number => {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3 && bytes[at]! >= 0x80; at--) {
    if (bytes[at]! >= 0xc0) return at + sequenceLength(bytes[at]!) > bytes.length ? at : bytes.length
  }
  return bytes.length
}

/** The index of the first byte from `from` that starts no well-formed UTF-8 sequence (RFC 3629), else the length. */
const firstInvalid = (bytes: Uint8Array, from: number): number => {
  for (let at = from; at < bytes.length;) {
    const lead = bytes[at]!
    if (lead >= 0x80 && (lead < 0xc2 || lead > 0xf4)) return at
    const length = sequenceLength(lead)
    for (let i = 1; i < length; i++) {
      const low = i > 1 ? 0x80 : lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
      const high = i > 1 ? 0xbf : lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
      if (!(bytes[at + i]! >= low && bytes[at + i]! <= high)) return at
    }
    at += length
  }
  return bytes.length
}

/** Where UTF-8 has a small accented letter or curly punctuation, in bytes that no Western text has; else the length. */
const firstTellTale = (bytes: Uint8Array): number => {
  for (let at = 0; at < bytes.length; at++) {
    const isLetter = bytes[at] === 0xc3 && bytes[at + 1]! > 0xa0 && bytes[at + 1]! < 0xc0 && bytes[at + 1] !== 0xbb
    if (isLetter || (bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2]! >> 6 === 2)) return at
  }
  return bytes.length
}

// Node 20 decodes the bytes 80 to 9F of Windows-1252 wrongly unless it streams.
const STREAMING = { stream: true }

export class ByteDecoder {
  encoding: string
  private readonly utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
  private readonly western = new TextDecoder("windows-1252")
  private readonly other: TextDecoder | undefined
  private readonly isGiven: boolean
  private toSkip: number
  private carried: Uint8Array = new Uint8Array(0)
  private isSurelyUtf8: boolean
  private isMixed = false
  private hasReplacement = false
  private line = 1
  private endsInCr = false
  private readonly notices: Notices

  constructor(head: Uint8Array, label: string | undefined, notices: Notices) {
    const [mark, marked] = MARKS.find(([bytes]) => startsWith(head, bytes)) ?? ["", undefined]
    const given = label === undefined ? undefined : new TextDecoder(label).encoding
    this.notices = notices
    this.encoding = marked ?? given ?? unmarkedUtf16(head) ?? "utf-8"
    this.toSkip = mark.length
    this.isGiven = given === this.encoding
    this.isSurelyUtf8 = marked !== undefined
    if (this.encoding !== "utf-8") this.other = new TextDecoder(this.encoding, { fatal: true })
    if (given !== undefined && !this.isGiven) {
      notices.add("Encoding", `Read as ${this.encoding}, not as ${given}, because the file's byte order mark says so`)
    } else if (this.other !== undefined && (marked ?? given) === undefined) {
      notices.add("Encoding", `Read as ${this.encoding}, although the file has no byte order mark`)
    }
  }

  async *read(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    for await (const chunk of chunks) {
      const skipped = Math.min(this.toSkip, chunk.length)
      this.toSkip -= skipped
      yield this.decode(chunk.subarray(skipped), false)
    }
    yield this.decode(new Uint8Array(0), true)
  }

  private decode(chunk: Uint8Array, isLast: boolean): string {
    if (this.other !== undefined) {
      try {
        return this.passed(this.other.decode(chunk, { stream: !isLast }))
      } catch {
        throw this.undecodable(`line ${this.line} or soon after`)
      }
    }
    const bytes = this.carried.length === 0 ? chunk : concat([this.carried, chunk])
    const whole = bytes.subarray(0, isLast ? bytes.length : wholeLength(bytes))
    this.carried = Uint8Array.from(bytes.subarray(whole.length))
    return this.encoding === "utf-8" ? this.readUtf8(whole) : this.readWestern(whole)
  }

  private readValid(bytes: Uint8Array): string {
    const text = this.utf8.decode(bytes)
    this.isSurelyUtf8 ||= text.length < bytes.length
    return this.passed(text)
  }

  private readUtf8(bytes: Uint8Array): string {
    try {
      return this.readValid(bytes)
    } catch {
      return this.readMixed(bytes)
    }
  }

  /** A file that has been ASCII so far is Windows-1252 from here on. In one that is UTF-8, only the strays are. */
  private readMixed(bytes: Uint8Array): string {
    let text = ""
    for (let at = 0; at < bytes.length; at++) {
      const invalid = firstInvalid(bytes, at)
      text += this.readValid(bytes.subarray(at, invalid))
      if ((at = invalid) === bytes.length) break
      if (this.isGiven) throw this.undecodable(`line ${this.line}`)
      const character = this.western.decode(bytes.subarray(at, at + 1), STREAMING)
      const sample = `as windows-1252, so line ${this.line} has "${character}"`
      if (!this.isSurelyUtf8) {
        this.note(`The file is not UTF-8 and was read ${sample}. If that is wrong, set the encoding option`)
        this.encoding = "windows-1252"
        return text + this.readWestern(bytes.subarray(at))
      }
      if (!this.isMixed) this.note(`The file mixes encodings. Bytes that are not UTF-8 were read ${sample}`)
      this.isMixed = true
      text += this.passed(character)
    }
    return text
  }

  /** Goes back to UTF-8 where the text would have `Ã©` or `â€™`, as after one stray byte. */
  private readWestern(bytes: Uint8Array): string {
    const end = firstTellTale(bytes)
    const text = this.passed(this.western.decode(bytes.subarray(0, end), STREAMING))
    if (end === bytes.length) return text
    this.note(
      `The file mixes encodings. From line ${this.line} on, only bytes that are not UTF-8 were read as windows-1252`
    )
    this.encoding = "utf-8"
    this.isSurelyUtf8 = this.isMixed = true
    return text + this.readUtf8(bytes.subarray(end))
  }

  private note(message: string): void {
    this.notices.add("Encoding", message, { line: this.line })
  }

  private undecodable(where: string): Error {
    return importError("Undecodable", `The file is not valid ${this.encoding} at ${where}; check the encoding option`)
  }

  /** Keeps count of the lines, for the notices. */
  private passed(text: string): string {
    if (this.endsInCr && text.startsWith("\n")) this.line--
    const lost = this.hasReplacement ? -1 : text.indexOf("\uFFFD")
    if (lost >= 0) {
      this.hasReplacement = true
      const line = this.line + countLineEnds(text.slice(0, lost))
      const message = `Line ${line} is the first with U+FFFD, which stands for a letter that was lost before this import`
      this.notices.add("ReplacementCharacter", message, { line })
    }
    this.line += countLineEnds(text)
    if (text !== "") this.endsInCr = text.endsWith("\r")
    return text
  }
}

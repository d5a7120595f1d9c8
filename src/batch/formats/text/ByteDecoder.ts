/** Bytes to text: by a byte order mark, else by the option, else by the first bytes that are not ASCII. */
import { importError } from "../../api/ImportError.js"
import { type Message, optionSubject, say, theOption } from "../../api/Message.js"
import type { Notices } from "../../rows/Notices.js"
import { concat, inPieces, startsWith, takeBytes } from "../bytes.js"
import { resume } from "../iterators.js"
import { countLineEnds, CR, LF } from "./lineEnds.js"
import { firstInvalid, firstTellTale, isMostlyUtf8, startsAsUtf8, wholeLength } from "./utf8.js"

/** How many of the schema's names that are not ASCII stand in a text. */
export type NameCounter = (text: string) => number

/** A decoder that throws on bytes that it cannot read. */
export type StrictDecoder = Pick<TextDecoder, "encoding"> & {
  decode(bytes: Uint8Array, options: { stream: boolean }): string
}

/** An encoding is judged by this many bytes, from the first that is not ASCII. */
const SAMPLE_BYTES = 65_536
/** With this many before them, which hold the start of the word. */
const CONTEXT_BYTES = 64

/** Node's own decoders depart from the WHATWG standard for most encodings but Unicode. */
export const decoderFor = async (label: string): Promise<StrictDecoder> => {
  const Decoder = /^utf-?(?:8|16[bl]e)$/i.test(label)
    ? TextDecoder
    : (await import("@exodus/bytes/encoding-browser.js")).TextDecoder
  try {
    return new Decoder(label, { fatal: true })
  } catch {
    const expected = "the name of an encoding, such as utf-8, windows-1250 or shift_jis"
    throw importError("InvalidOption", say`${optionSubject("encoding")} must be ${expected}`)
  }
}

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

// Node 20 decodes the bytes 80 to 9F of Windows-1252 wrongly unless it streams.
const STREAMING = { stream: true }

export class ByteDecoder {
  encoding: string
  private readonly utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
  private readonly western = new TextDecoder("windows-1252")
  private other: StrictDecoder | undefined
  private readonly isGiven: boolean
  private readonly markLength: number
  private carried: Uint8Array = new Uint8Array(0)
  private isSurelyUtf8: boolean
  private isMixed = false
  private hasReplacement = false
  private line = 1
  private endsInCr = false
  private readonly notices: Notices

  constructor(head: Uint8Array, given: StrictDecoder | undefined, notices: Notices) {
    const [mark, marked] = MARKS.find(([bytes]) => startsWith(head, bytes)) ?? ["", undefined]
    this.notices = notices
    this.encoding = marked ?? given?.encoding ?? unmarkedUtf16(head) ?? "utf-8"
    this.markLength = mark.length
    this.isGiven = given?.encoding === this.encoding
    this.isSurelyUtf8 = marked !== undefined
    if (this.encoding !== "utf-8") this.other = this.isGiven ? given : new TextDecoder(this.encoding, { fatal: true })
    if (given !== undefined && !this.isGiven) {
      const reason = "because its byte order mark says so"
      notices.add("Encoding", `The file was read as ${this.encoding}, not as ${given.encoding}, ${reason}`)
    } else if (this.other !== undefined && (marked ?? given) === undefined) {
      notices.add("Encoding", `The file was read as ${this.encoding}, although it has no byte order mark`)
    }
  }

  async *read(source: AsyncIterator<Uint8Array>, countNames: NameCounter | undefined): AsyncGenerator<string> {
    const isKnown = this.isGiven || this.isSurelyUtf8 || this.other !== undefined
    const taken = isKnown
      ? (await takeBytes(source, this.markLength)).subarray(this.markLength)
      : yield* this.readUntilKnown(source, countNames)
    for await (const chunk of resume([...inPieces(taken)], source)) yield this.decode(chunk, false)
    yield this.decode(new Uint8Array(0), true)
  }

  /** Passes ASCII on, settles the encoding by what follows it, and returns the bytes that it took for that. */
  private async *readUntilKnown(
    chunks: AsyncIterator<Uint8Array>,
    countNames: NameCounter | undefined
  ): AsyncGenerator<string, Uint8Array> {
    const lenient = new TextDecoder("utf-8", { ignoreBOM: true })
    let context = ""
    let bytes: Uint8Array = new Uint8Array(0)
    while (bytes.length === 0) {
      const next = await chunks.next()
      if (next.done) return bytes
      let text = lenient.decode(next.value)
      if (text.length < next.value.length || text.includes("\uFFFD")) {
        text = text.slice(0, text.search(/\P{ASCII}/u))
        bytes = concat([next.value.subarray(text.length)])
      }
      context = (context + text.slice(-CONTEXT_BYTES)).slice(-CONTEXT_BYTES)
      yield this.passed(text)
    }
    const hasLineEnd = (chunk: Uint8Array) => chunk.includes(LF) || chunk.includes(CR)
    if (!hasLineEnd(bytes)) bytes = concat([bytes, await takeBytes(chunks, SAMPLE_BYTES - bytes.length, hasLineEnd)])
    // One line lets the rows of a slow source flow on.
    if (startsAsUtf8(bytes.subarray(0, SAMPLE_BYTES))) return bytes
    bytes = concat([bytes, await takeBytes(chunks, SAMPLE_BYTES - bytes.length)])
    const sample = bytes.subarray(0, SAMPLE_BYTES)
    if (!isMostlyUtf8(sample.subarray(0, sample.length < SAMPLE_BYTES ? sample.length : wholeLength(sample)))) {
      await this.detect(context, sample, countNames)
    }
    return bytes
  }

  private async detect(context: string, sample: Uint8Array, countNames: NameCounter | undefined): Promise<void> {
    const { detectLegacy } = await import("./detectLegacy.js")
    const bytes = concat([new TextEncoder().encode(context), sample])
    const { encoding, text } = detectLegacy(bytes, sample.length < SAMPLE_BYTES, countNames)
    // Western files often have lines of UTF-8 among their own, which `readMixed` copes with.
    if (encoding === "windows-1252") return
    this.encoding = encoding
    this.other = await decoderFor(encoding)
    this.noteGuess(/\P{ASCII}{1,12}/u.exec(text)![0])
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
      if (!this.isSurelyUtf8) {
        this.encoding = "windows-1252"
        this.noteGuess(character)
        return text + this.readWestern(bytes.subarray(at))
      }
      const sample = `as windows-1252, so line ${this.line} has "${character}"`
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

  private noteGuess(sample: string): void {
    const reading = `was read as ${this.encoding}, so line ${this.line} has "${sample}"`
    this.note(say`The file is not UTF-8 and ${reading}. If that is wrong, set ${theOption("encoding")}`)
  }

  private note(message: Message): void {
    this.notices.add("Encoding", message, { line: this.line })
  }

  private undecodable(where: string): Error {
    return importError(
      "Undecodable",
      say`The file is not valid ${this.encoding} at ${where}; check ${theOption("encoding")}`
    )
  }

  /** Keeps count of the lines, for the notices. */
  private passed(text: string): string {
    if (this.endsInCr && text.startsWith("\n")) this.line--
    const lost = this.hasReplacement ? -1 : text.indexOf("\uFFFD")
    if (lost >= 0) {
      this.hasReplacement = true
      const line = this.line + countLineEnds(text.slice(0, lost))
      const message = `Line ${line} is the first with the character U+FFFD, which shows that a letter was lost before this import`
      this.notices.add("ReplacementCharacter", message, { line })
    }
    this.line += countLineEnds(text)
    if (text !== "") this.endsInCr = text.endsWith("\r")
    return text
  }
}

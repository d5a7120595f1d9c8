/** Bytes to text: by a byte order mark, else by the option, else by the first bytes that are not ASCII. */
import { importError } from "../../api/ImportError.js"
import { type Message, optionSubject, say, theOption } from "../../api/Message.js"
import type { Notices } from "../../rows/Notices.js"
import { concat, startsWith } from "../bytes.js"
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

/** What the bytes so far have shown. It is plain data, so that another thread can go on from a later line. */
export interface DecoderState {
  encoding: string
  /** Whether the bytes are read in that one encoding. If not, UTF-8 and Windows-1252 may alternate. */
  isStrict: boolean
  /** It is `false` while an unmarked file has been nothing but ASCII. */
  isDetected: boolean
  isSurelyUtf8: boolean
  isMixed: boolean
  hasReplacement: boolean
}

/** What the first bytes and the option say, and the length of the byte order mark. */
export const firstState = (
  head: Uint8Array,
  given: string | undefined,
  notices: Notices
): readonly [DecoderState, markLength: number] => {
  const [mark, marked] = MARKS.find(([bytes]) => startsWith(head, bytes)) ?? ["", undefined]
  const encoding = marked ?? given ?? unmarkedUtf16(head) ?? "utf-8"
  if (given !== undefined && given !== encoding) {
    notices.add("Encoding", `The file was read as ${encoding}, not as ${given}, because its byte order mark says so`)
  } else if (encoding !== "utf-8" && (marked ?? given) === undefined) {
    notices.add("Encoding", `The file was read as ${encoding}, although it has no byte order mark`)
  }
  const [isStrict, isSurelyUtf8] = [given === encoding || encoding !== "utf-8", marked !== undefined]
  const isDetected = isStrict || isSurelyUtf8
  return [{ encoding, isStrict, isDetected, isSurelyUtf8, isMixed: false, hasReplacement: false }, mark.length]
}

/** Whether the byte 10 always ends a line, after which the encoding remembers nothing. */
export const canStartAtAnyLine = (encoding: string): boolean => !/^(?:utf-16|iso-2022)/.test(encoding)

const NO_BYTES = new Uint8Array(0)

export class ByteDecoder {
  readonly state: DecoderState
  line = 1
  private readonly utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
  private readonly lenient = new TextDecoder("utf-8", { ignoreBOM: true })
  private readonly western = new TextDecoder("windows-1252")
  private other: StrictDecoder | undefined
  /** The start of a character that was cut off. */
  private carried: Uint8Array = NO_BYTES
  /** The bytes from the first that is not ASCII, until they show the encoding, and the text before them. */
  private sample: Array<Uint8Array> = []
  private sampleSize = 0
  private context = ""
  private endsInCr = false
  private readonly notices: Notices
  private readonly countNames: NameCounter | undefined

  constructor(state: DecoderState, notices: Notices, countNames?: NameCounter) {
    this.state = state
    this.notices = notices
    this.countNames = countNames
  }

  /** Whether it holds back nothing of what it was given. */
  get isAtRest(): boolean {
    return this.sampleSize === 0 && this.carried.length === 0 && !this.endsInCr
  }

  /** Gives the text that these bytes complete. Without bytes, it gives the rest. */
  async push(chunk: Uint8Array | undefined): Promise<string> {
    const { state } = this
    const isLast = chunk === undefined
    let [ascii, bytes] = ["", chunk ?? NO_BYTES]
    if (!state.isDetected) {
      if (this.sampleSize === 0) ascii = this.readAscii(bytes)
      const sample = await this.detectedBy(bytes.subarray(ascii.length), isLast)
      if (sample === undefined) return ascii
      bytes = sample
    }
    await this.load()
    return ascii + this.decode(bytes, isLast)
  }

  /** Loads the tables of the encoding, which `decode` needs. */
  async load(): Promise<void> {
    const { encoding, isStrict } = this.state
    if (isStrict && encoding !== "utf-8") this.other ??= await decoderFor(encoding)
  }

  /** Reads up to the first byte that is not ASCII. */
  private readAscii(bytes: Uint8Array): string {
    let text = this.lenient.decode(bytes)
    if (text.length < bytes.length || text.includes("\uFFFD")) text = text.slice(0, text.search(/\P{ASCII}/u))
    this.context = (this.context + text.slice(-CONTEXT_BYTES)).slice(-CONTEXT_BYTES)
    return this.passed(text)
  }

  /** Adds to the sample. Once that shows the encoding, it returns all the bytes that it has held back. */
  private async detectedBy(more: Uint8Array, isLast: boolean): Promise<Uint8Array | undefined> {
    if ((this.sampleSize += more.length) === 0) return undefined
    // A source may fill the same buffer again.
    this.sample.push(concat([more]))
    const isFull = isLast || this.sampleSize >= SAMPLE_BYTES
    if (!isFull && !more.includes(LF) && !more.includes(CR)) return undefined
    const bytes = concat(this.sample)
    const sample = bytes.subarray(0, SAMPLE_BYTES)
    this.sample = [bytes]
    // One line lets the rows of a slow source flow on.
    if (!startsAsUtf8(sample)) {
      if (!isFull) return undefined
      const whole = sample.length < SAMPLE_BYTES ? sample : sample.subarray(0, wholeLength(sample))
      if (!isMostlyUtf8(whole)) await this.detectLegacy(sample)
    }
    this.state.isDetected = true
    this.sample = []
    this.sampleSize = 0
    return bytes
  }

  private async detectLegacy(sample: Uint8Array): Promise<void> {
    const { detectLegacy } = await import("./detectLegacy.js")
    const bytes = concat([new TextEncoder().encode(this.context), sample])
    const { encoding, text } = detectLegacy(bytes, sample.length < SAMPLE_BYTES, this.countNames)
    // Western files often have lines of UTF-8 among their own, which `readMixed` copes with.
    if (encoding === "windows-1252") return
    this.state.encoding = encoding
    this.state.isStrict = true
    this.noteGuess(/\P{ASCII}{1,12}/u.exec(text)![0])
  }

  /** Like `push`, but it detects no encoding. Bytes that call for that change the state. */
  decode(chunk: Uint8Array, isLast: boolean): string {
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
    return this.state.encoding === "utf-8" ? this.readUtf8(whole) : this.readWestern(whole)
  }

  private readValid(bytes: Uint8Array): string {
    const text = this.utf8.decode(bytes)
    this.state.isSurelyUtf8 ||= text.length < bytes.length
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
      if (this.state.isStrict) throw this.undecodable(`line ${this.line}`)
      const character = this.western.decode(bytes.subarray(at, at + 1), STREAMING)
      if (!this.state.isSurelyUtf8) {
        this.state.encoding = "windows-1252"
        this.noteGuess(character)
        return text + this.readWestern(bytes.subarray(at))
      }
      const sample = `as windows-1252, so line ${this.line} has "${character}"`
      if (!this.state.isMixed) this.note(`The file mixes encodings. Bytes that are not UTF-8 were read ${sample}`)
      this.state.isMixed = true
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
    this.state.encoding = "utf-8"
    this.state.isSurelyUtf8 = this.state.isMixed = true
    return text + this.readUtf8(bytes.subarray(end))
  }

  private noteGuess(sample: string): void {
    const reading = `was read as ${this.state.encoding}, so line ${this.line} has "${sample}"`
    this.note(say`The file is not UTF-8 and ${reading}. If that is wrong, set ${theOption("encoding")}`)
  }

  private note(message: Message): void {
    this.notices.add("Encoding", message, { line: this.line })
  }

  private undecodable(where: string): Error {
    return importError(
      "Undecodable",
      say`The file is not valid ${this.state.encoding} at ${where}; check ${theOption("encoding")}`
    )
  }

  /** Keeps count of the lines, for the notices. */
  private passed(text: string): string {
    if (this.endsInCr && text.startsWith("\n")) this.line--
    const lost = this.state.hasReplacement ? -1 : text.indexOf("\uFFFD")
    if (lost >= 0) {
      this.state.hasReplacement = true
      const line = this.line + countLineEnds(text.slice(0, lost))
      const message = `Line ${line} is the first with the character U+FFFD, which shows that a letter was lost before this import`
      this.notices.add("ReplacementCharacter", message, { line })
    }
    this.line += countLineEnds(text)
    if (text !== "") this.endsInCr = text.endsWith("\r")
    return text
  }
}

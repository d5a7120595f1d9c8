/** Builds UTF-8 in a buffer. Joining a row's many short texts, and encoding them afterwards, takes far longer. */

/** The characters that a format cannot write as they are. */
export interface Specials {
  readonly pattern: RegExp
  /** The same for each ASCII code. */
  readonly ascii: Uint8Array
}

export const specials = (pattern: RegExp): Specials => ({
  pattern,
  ascii: Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))))
})

const encoder = /* @__PURE__ */ new TextEncoder()

export const utf8 = (text: string): Uint8Array => encoder.encode(text)

/** Text that is written for every row, made ready to be copied four bytes at a time. */
export interface Literal {
  readonly words: Int32Array
  readonly length: number
}

export const literal = (text: string): Literal => {
  const bytes = utf8(text)
  const padded = new DataView(utf8(`${text}   `).buffer)
  const words = Int32Array.from({ length: Math.ceil(bytes.length / 4) }, (_, at) => padded.getInt32(4 * at, true))
  return { words, length: bytes.length }
}

/** From this length on, the runtime's own encoder is quicker than a loop. */
const LONG_TEXT = 128

export class ByteWriter {
  /** The bytes so far. Set it back to take back what was written. */
  length = 0
  private buffer: Uint8Array
  private view: DataView

  constructor(capacity: number) {
    this.buffer = new Uint8Array(capacity)
    this.view = new DataView(this.buffer.buffer)
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length)
  }

  byte(code: number): void {
    this.withRoom(1)[this.length++] = code
  }

  replace(at: number, code: number): void {
    this.buffer[at] = code
  }

  literal({ length, words }: Literal): void {
    this.withRoom(length + 3)
    const { view } = this
    const start = this.length
    for (let at = 0; at < words.length; at++) view.setInt32(start + 4 * at, words[at]!, true)
    this.length = start + length
  }

  text(text: string): void {
    const buffer = this.withRoom(3 * text.length)
    this.length += encoder.encodeInto(text, buffer.subarray(this.length)).written
  }

  /** Writes the text unless it has a special character, and says whether it did. */
  plain(text: string, { ascii, pattern }: Specials): boolean {
    const buffer = this.withRoom(2 * text.length)
    let end = this.length
    let at = 0
    for (const stop = text.length < LONG_TEXT ? text.length : 0; at < stop; at++) {
      const code = text.charCodeAt(at)
      if (code < 0x80) {
        if (ascii[code] === 1) return false
        buffer[end++] = code
      } else if (code < 0x800) {
        buffer[end++] = 0xc0 | (code >> 6)
        buffer[end++] = 0x80 | (code & 0x3f)
      } else break
    }
    if (at === text.length) this.length = end
    else if (pattern.test(text)) return false
    else this.text(text)
    return true
  }

  private withRoom(size: number): Uint8Array {
    if (this.length + size > this.buffer.length) this.grow(size)
    return this.buffer
  }

  private grow(size: number): void {
    const { bytes } = this
    this.buffer = new Uint8Array(2 * this.length + size)
    this.buffer.set(bytes)
    this.view = new DataView(this.buffer.buffer)
  }
}

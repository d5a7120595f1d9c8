/** Tells UTF-8 from other encodings, by its bytes. */
import { CR, LF } from "./lineEnds.js"

const sequenceLength = (lead: number): number => (lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4)

/** The length of the bytes without a last UTF-8 sequence that is cut off. */
export const wholeLength = (bytes: Uint8Array): number => {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3 && bytes[at]! >= 0x80; at--) {
    if (bytes[at]! >= 0xc0) return at + sequenceLength(bytes[at]!) > bytes.length ? at : bytes.length
  }
  return bytes.length
}

/** The index of the first byte from `from` that starts no well-formed UTF-8 sequence (RFC 3629), else the length. */
export const firstInvalid = (bytes: Uint8Array, from: number): number => {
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
export const firstTellTale = (bytes: Uint8Array): number => {
  for (let at = 0; at < bytes.length; at++) {
    const isLetter = bytes[at] === 0xc3 && bytes[at + 1]! > 0xa0 && bytes[at + 1]! < 0xc0 && bytes[at + 1] !== 0xbb
    if (isLetter || (bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2]! >> 6 === 2)) return at
  }
  return bytes.length
}

/** Whether the well-formed sequences outnumber the bytes that belong to none. Other encodings have a few by chance. */
export const isMostlyUtf8 = (bytes: Uint8Array): boolean => {
  let balance = 0
  for (let at = 0; at < bytes.length; at++, balance--) {
    for (const invalid = firstInvalid(bytes, at); at < invalid; at++) if (bytes[at]! >= 0xc0) balance++
    if (at === bytes.length) break
  }
  return balance >= 0
}

/** Whether the first line is whole, and is UTF-8 of a kind that other encodings hardly make by chance. */
export const startsAsUtf8 = (bytes: Uint8Array): boolean => {
  const line = bytes.subarray(0, bytes.findIndex((byte) => byte === LF || byte === CR) + 1)
  const leads = line.filter((byte) => byte >= 0xc0)
  return (
    firstInvalid(line, 0) === line.length && (leads.length > 3 || leads.some((lead) => lead < 0xc6 || lead >= 0xe0))
  )
}

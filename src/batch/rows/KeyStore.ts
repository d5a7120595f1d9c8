/**
 * An exact set of texts, each with a number. It keeps them as bytes outside the JavaScript heap, where a `Map` would take
 * several times the room and end the process once the heap is full.
 */
import { importError } from "../api/ImportError.js"
import { limitName, say } from "../api/Message.js"

/** The bytes that the stores of one import may still take. */
export interface KeyBudget {
  left: number
  readonly limit: number
}

export const keyBudget = (limit: number): KeyBudget => ({ left: limit, limit })

/** An entry's address is its page times this, and its offset there. A longer entry has a page to itself. */
const PAGE = 2 ** 20
const MAX_PAGES = 2 ** 12 - 1
const FIRST_PAGE = 2 ** 12

/** Seven bits to a byte, the lowest first. Returns the offset after the number. */
const putNumber = (bytes: Uint8Array, start: number, number: number): number => {
  let at = start
  let rest = number
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[at++] = 128 + (rest % 128)
  bytes[at] = rest
  return at + 1
}

const numberAt = (bytes: Uint8Array, start: number): number => {
  let number = 0
  for (let at = start, weight = 1; ; at++, weight *= 128) {
    number += (bytes[at]! & 127) * weight
    if (bytes[at]! < 128) return number
  }
}

/** All that `find` needs, for another thread. */
export interface KeyContents {
  readonly slots: Uint32Array
  readonly pages: ReadonlyArray<Uint8Array>
  readonly seed: number
}

export class KeyStore {
  /** In each slot, a hash and one more than an address. Zero marks a free slot. */
  private slots: Uint32Array
  private count = 0
  private readonly pages: Array<Uint8Array>
  private used = 0
  /** The text that was last looked up, as bytes, and where the search for it has ended. */
  private sought = new Uint8Array(64)
  private length = 0
  private hash = 0
  private slot = 0
  // A file cannot be made to crowd one slot if it does not know the seed.
  private readonly seed: number
  private readonly budget: KeyBudget

  /** A store that is made from `contents` is only for `find`. */
  constructor(budget: KeyBudget, contents?: KeyContents) {
    this.budget = budget
    this.slots = contents?.slots ?? new Uint32Array(2 * 16)
    this.pages = [...(contents?.pages ?? [])]
    this.seed = contents?.seed ?? Math.floor(Math.random() * 2 ** 32)
  }

  get contents(): KeyContents {
    return { slots: this.slots, pages: this.pages, seed: this.seed }
  }

  /** The number that was stored with the text. */
  find(text: string): number | undefined {
    this.encode(text)
    const { hash, length, slots, sought } = this
    const mask = slots.length / 2 - 1
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const address = slots[2 * slot + 1]! - 1
      this.slot = slot
      if (address < 0) return undefined
      if (slots[2 * slot] !== hash) continue
      const page = this.pages[Math.floor(address / PAGE)]!
      const start = address % PAGE
      let same = 0
      while (same < length && page[start + same] === sought[same]) same++
      if (same === length) return numberAt(page, start + length)
    }
  }

  /** Stores the text that `find` has just failed to find. */
  addLast(number: number): void {
    const { length, sought } = this
    const page = this.pageWithRoom(length + 8)
    const start = this.used
    for (let at = 0; at < length; at++) page[start + at] = sought[at]!
    this.used = putNumber(page, start + length, number)
    this.slots[2 * this.slot] = this.hash
    this.slots[2 * this.slot + 1] = (this.pages.length - 1) * PAGE + start + 1
    if (++this.count > 0.75 * (this.slots.length / 2)) this.grow()
  }

  /** The length comes first, so that no entry is the start of another. */
  private encode(text: string): void {
    if (this.sought.length < 3 * text.length + 8) this.sought = new Uint8Array(6 * text.length + 8)
    const { sought } = this
    let length = putNumber(sought, 0, text.length)
    let hash = this.seed | 0
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code < 128) sought[length++] = code
      else length = putNumber(sought, length, code)
      hash = Math.imul(hash ^ code, 0x9e3779b1)
      hash ^= hash >>> 15
    }
    hash = Math.imul(hash, 0x85ebca6b)
    this.length = length
    this.hash = (hash ^ (hash >>> 16)) >>> 0
  }

  private pageWithRoom(size: number): Uint8Array {
    const last = this.pages.at(-1)
    if (last !== undefined && this.used + size <= Math.min(last.length, PAGE)) return last
    const length = Math.max(size, Math.min(PAGE, 2 * (last?.length ?? FIRST_PAGE / 2)))
    if (this.pages.length === MAX_PAGES)
      throw importError("LimitExceeded", "The values of one key take more than 4 GiB")
    this.pages.push(new Uint8Array(this.allocate(length)))
    this.used = 0
    return this.pages.at(-1)!
  }

  private grow(): void {
    const old = this.slots
    const slots = new Uint32Array(this.allocate(2 * old.byteLength))
    const mask = slots.length / 2 - 1
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue
      let slot = old[at]! & mask
      while (slots[2 * slot + 1] !== 0) slot = (slot + 1) & mask
      slots[2 * slot] = old[at]!
      slots[2 * slot + 1] = old[at + 1]!
    }
    this.slots = slots
    this.budget.left += old.byteLength
  }

  private allocate(bytes: number): ArrayBuffer {
    const subject = "The values of the unique and foreign keys take more"
    if ((this.budget.left -= bytes) < 0) {
      throw importError(
        "LimitExceeded",
        say`${subject} than the limit of ${this.budget.limit} bytes (${limitName("maxKeyMemory")})`
      )
    }
    try {
      return new ArrayBuffer(bytes)
    } catch {
      throw importError("LimitExceeded", `${subject} memory than this machine has`)
    }
  }
}

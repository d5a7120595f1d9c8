import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import type { NoOptions } from "../../schema/options.js"
import { clean, compact, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { passesGs1, withGs1CheckDigit } from "./gs1.js"

/** An International Standard Book Number, as 13 digits. */
export type Isbn = string & Brand<"Isbn">

/** The functions of {@link Isbn}. */
export interface IsbnFacts {
  /** The older form of 10 characters. Only a number that starts with 978 has one. */
  readonly isbn10: (self: Isbn) => Option.Option<string>
  /**
   * Writes a hyphen after the prefix, as in `978-0306406157`. The other hyphens are left out, because their places
   * depend on a registry of publishers.
   */
  readonly format: (self: Isbn) => string
}

const PLAIN = /^(?:\d{13}|\d{9}[\dX])$/
const LABEL = /^(?:urn:)?isbn(?:[- ]?1[03](?=[: ]))?[: ]*/i

/** The check character for the first nine digits. */
const isbn10Check = (digits: string): string => {
  let sum = 0
  for (let i = 0; i < 9; i++) sum += (i + 1) * (digits.charCodeAt(i) - 48)
  return "0123456789X".charAt(sum % 11)
}

const hasBookPrefix = (digits: string): boolean =>
  digits.startsWith("978") || (digits.startsWith("979") && digits.charCodeAt(3) !== 48)

const rejectChecksum = (): Rejection =>
  reject("InvalidChecksum", "The check digit of this ISBN does not match; look for a typing mistake")

const readPlain = (isbn: string): string | Rejection => {
  if (isbn.length === 10) {
    return isbn.charAt(9) === isbn10Check(isbn) ? withGs1CheckDigit(`978${isbn.slice(0, 9)}`) : rejectChecksum()
  }
  if (hasBookPrefix(isbn)) return passesGs1(isbn) ? isbn : rejectChecksum()
  return isbn.startsWith("9790")
    ? reject("NotAllowed", "A number that starts with 979-0 is an ISMN, for printed music")
    : reject("InvalidFormat", "An ISBN of 13 digits starts with 978 or 979")
}

const readIsbn = (text: string): string | Rejection => {
  if (text.length === 13 && passesGs1(text) && hasBookPrefix(text)) return text
  if (PLAIN.test(text)) return readPlain(text)
  const cleaned = clean(text)
  const isbn = compact(cleaned.replace(LABEL, ""))
  if (PLAIN.test(isbn)) return readPlain(isbn)
  return (
    rejectLostDigits(cleaned) ??
    (/^\d+X?$/.test(isbn) && isbn.length !== 13
      ? reject("InvalidLength", `An ISBN has 10 or 13 characters; this one has ${isbn.length}`, { length: isbn.length })
      : reject("InvalidFormat", "An ISBN has only digits, except that an ISBN-10 may end in X"))
  )
}

/**
 * An ISBN of 10 or 13 characters. The value always has 13 digits, so both forms of a book's number are equal. The text
 * may have spaces or hyphens anywhere, and may start with a label such as `ISBN-13:` or `urn:isbn:`.
 *
 * The error codes are `InvalidChecksum`, `InvalidLength`, `InvalidFormat` (also for 13 digits that do not start with
 * 978 or 979), `NotAllowed` (979-0, which is for printed music) and `DigitsLost`.
 *
 * ```ts
 * import { Option } from "effect"
 * import { Isbn } from "effect-primitives"
 *
 * const isbn = Isbn.parseUnsafe("ISBN 0-306-40615-2")
 * isbn // => "9780306406157"
 * Isbn.isbn10(isbn) // => Option.some("0306406152")
 * ```
 */
export const Isbn: Primitive<Isbn, string, NoOptions, IsbnFacts> = textPrimitive({
  name: "Isbn",
  description: "An International Standard Book Number, as 13 digits",
  examples: ["9780306406157", "9791090636071"],
  reader: () => readIsbn,
  facts: () => ({
    isbn10: (self) =>
      self.startsWith("978") ? Option.some(self.slice(3, 12) + isbn10Check(self.slice(3))) : Option.none(),
    format: (self) => `${self.slice(0, 3)}-${self.slice(3)}`
  })
})

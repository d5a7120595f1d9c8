import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { rejectDigitCount } from "../card/digitGroups.js"

/** A U.S. Employer Identification Number, as two and seven digits joined by a hyphen. */
export type Ein = string & Brand<"Ein">

/** The functions of {@link Ein}. */
export interface EinFacts {
  /** All nine digits, without the hyphen. */
  readonly digits: (self: Ein) => string
  /** Hides all but the last four digits, as in `XX-XXX6789`. */
  readonly mask: (self: Ein) => string
}

// The prefixes that the IRS's list leaves out, as python-stdnum 2.2 quotes that list.
const UNASSIGNED = /^(?:0[0789]|1[789]|2[89]|[46]9|7[089]|89|9[67])/

const readEin = (text: string): string | Rejection => {
  const cleaned = clean(text)
  // Three, two and four digits would be a Social Security number.
  const [, prefix, serial] = /^(\d\d)(?: ?- ?| )?(\d{7})$/.exec(cleaned) ?? []
  if (prefix === undefined) {
    const digits = cleaned.replace(/[ -]/g, "")
    if (/^\d+$/.test(digits) && digits.length !== 9) return rejectDigitCount("An EIN", "9", digits)
    return rejectLostDigits(cleaned) ?? reject("InvalidFormat", "An EIN has two digits, a hyphen and seven digits")
  }
  return UNASSIGNED.test(prefix) ? reject("Unknown", "No EIN starts with these two digits") : `${prefix}-${serial}`
}

/**
 * A US Employer Identification Number. It has nine digits, and the first two must be a prefix that the IRS assigns. It
 * has no check digit, so a typing mistake may pass. Imports mask it, because the EIN of a sole proprietor is a personal
 * number.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `Unknown` (the prefix) and `DigitsLost`.
 *
 * ```ts
 * import { Ein } from "effect-primitives"
 *
 * Ein.parseUnsafe("123456789") // => "12-3456789"
 * ```
 */
export const Ein: Primitive<Ein, string, NoOptions, EinFacts> = textPrimitive({
  name: "Ein",
  description: "A U.S. Employer Identification Number",
  examples: ["12-3456789"],
  secret: true,
  reader: () => readEin,
  facts: () => ({ digits: (self) => self.replace("-", ""), mask: (self) => `XX-XXX${self.slice(6)}` })
})

import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

/** A U.S. Social Security number, as three, two and four digits joined by hyphens. */
export type SocialSecurityNumber = string & Brand<"SocialSecurityNumber">

/** The functions of {@link SocialSecurityNumber}. */
export interface SocialSecurityNumberFacts {
  /** The first three digits. */
  readonly area: (self: SocialSecurityNumber) => string
  /** The middle two digits. */
  readonly group: (self: SocialSecurityNumber) => string
  /** The last four digits. */
  readonly serial: (self: SocialSecurityNumber) => string
  /** All nine digits, without hyphens. */
  readonly digits: (self: SocialSecurityNumber) => string
  /** Returns the value unchanged, because it already has its hyphens. */
  readonly format: (self: SocialSecurityNumber) => string
  /** Hides all but the last four digits, as in `XXX-XX-6789`. */
  readonly mask: (self: SocialSecurityNumber) => string
  /** Hides only the middle two digits, as in `318-XX-6789`. */
  readonly partialMask: (self: SocialSecurityNumber) => string
}

const CANONICAL = /^\d{3}-\d\d-\d{4}$/
// Both separators or none: five digits, a hyphen and four digits are a ZIP code.
const SPELLED = /^(\d{3})(?: ?[-.] ?| )(\d\d)(?: ?[-.] ?| )(\d{4})$|^(\d{3})(\d\d)(\d{4})$/

const rejectForm = (cleaned: string): Rejection => {
  const digits = cleaned.replace(/[ .-]/g, "")
  if (!/^\d+$/.test(digits)) return reject("InvalidFormat", "A Social Security number has only digits and hyphens")
  return digits.length === 9
    ? reject("InvalidFormat", "A Social Security number has groups of three, two and four digits")
    : reject("InvalidLength", `A Social Security number has 9 digits; this one has ${digits.length}`, {
        min: 9,
        max: 9,
        length: digits.length
      })
}

// The messages do not say which group is at fault, as that would give its digits away.
const checkIssued = (ssn: string): string | Rejection => {
  if (ssn.startsWith("000") || ssn.startsWith("00", 4) || ssn.endsWith("0000")) {
    return reject("NotAllowed", "No group of a Social Security number can be all zeros")
  }
  // The second of these samples rests on general knowledge.
  if (ssn === "078-05-1120" || ssn === "219-09-9999" || ssn.startsWith("987-65-432")) {
    return reject("NotAllowed", "This number is a sample from advertising, and is nobody's Social Security number")
  }
  return ssn.startsWith("9") || ssn.startsWith("666")
    ? reject("NotAllowed", "No Social Security number starts with these three digits")
    : ssn
}

const readSsn = (text: string): string | Rejection => {
  if (CANONICAL.test(text)) return checkIssued(text)
  const cleaned = clean(text)
  const parts = SPELLED.exec(cleaned)
  if (parts === null) return rejectLostDigits(cleaned) ?? rejectForm(cleaned)
  return checkIssued(`${parts[1] ?? parts[4]}-${parts[2] ?? parts[5]}-${parts[3] ?? parts[6]}`)
}

/**
 * A US Social Security number. It has nine digits and no check digit, so a typing mistake may pass. The digits may be
 * in groups of three, two and four, with hyphens, spaces or dots between them. Other groupings are refused, because
 * they suggest a ZIP+4 code or an employer's number.
 *
 * These numbers are never issued, and are `NotAllowed`:
 *
 * - numbers with a group of all zeros
 * - numbers that start with 666, or with 900 to 999 as taxpayer numbers (ITINs) do
 * - the samples from advertising: 078-05-1120, 219-09-9999, and 987-65-4320 to 987-65-4329
 *
 * The other error codes are `InvalidFormat`, `InvalidLength` and `DigitsLost`.
 *
 * ```ts
 * import { SocialSecurityNumber } from "effect-primitives"
 *
 * const ssn = SocialSecurityNumber.parseUnsafe("318416789")
 * ssn // => "318-41-6789"
 * SocialSecurityNumber.mask(ssn) // => "XXX-XX-6789"
 * ```
 */
export const SocialSecurityNumber: Primitive<SocialSecurityNumber, string, NoOptions, SocialSecurityNumberFacts> =
  textPrimitive({
    name: "SocialSecurityNumber",
    description: "A U.S. Social Security number",
    examples: ["318-41-6789", "001-96-1866"],
    secret: true,
    reader: () => readSsn,
    facts: () => ({
      area: (self) => self.slice(0, 3),
      group: (self) => self.slice(4, 6),
      serial: (self) => self.slice(7),
      digits: (self) => self.replaceAll("-", ""),
      format: (self) => self,
      mask: (self) => `XXX-XX-${self.slice(7)}`,
      partialMask: (self) => `${self.slice(0, 3)}-XX-${self.slice(7)}`
    })
  })

import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { readDigitGroups, rejectDigitCount } from "../card/digitGroups.js"

/** An ABA routing transit number: nine digits that name a bank in the United States. */
export type RoutingNumber = string & Brand<"RoutingNumber">

/** The functions of {@link RoutingNumber}. */
export interface RoutingNumberFacts {
  /** The Federal Reserve district, from 1 to 12. The government (00) and traveller's cheques (80) have none. */
  readonly district: (self: RoutingNumber) => Option.Option<number>
  /** The Federal Reserve routing symbol: digits 1 to 4. */
  readonly federalReserveSymbol: (self: RoutingNumber) => string
  /** The number of the bank: digits 5 to 8. */
  readonly institutionIdentifier: (self: RoutingNumber) => string
  /** The ninth digit. */
  readonly checkDigit: (self: RoutingNumber) => string
  /** Writes the number with hyphens, as in `0210-0002-1`. */
  readonly format: (self: RoutingNumber) => string
}

const SUBJECT = "A routing number"

const digitAt = (digits: string, index: number): number => digits.charCodeAt(index) - 48
const prefixOf = (digits: string): number => digitAt(digits, 0) * 10 + digitAt(digits, 1)

/** Thrifts add 20 to their district, and numbers for electronic transfers add 60. */
const districtOf = (prefix: number): number | undefined => {
  const district = prefix > 60 ? prefix - 60 : prefix > 20 ? prefix - 20 : prefix
  return district >= 1 && district <= 12 ? district : undefined
}

/** The digits weighted 3, 7 and 1 in turn, or -1 if the text is not nine digits. */
const weightedSum = (text: string): number => {
  if (text.length !== 9) return -1
  let sum = 0
  for (let i = 0; i < 9; i += 3) {
    const first = digitAt(text, i)
    const second = digitAt(text, i + 1)
    const third = digitAt(text, i + 2)
    if (first >>> 0 > 9 || second >>> 0 > 9 || third >>> 0 > 9) return -1
    sum += 3 * first + 7 * second + third
  }
  return sum
}

const readGroups = (text: string): string | Rejection => {
  const digits = readDigitGroups(text, SUBJECT)
  if (typeof digits !== "string") return digits
  return digits.length === 9 ? readRoutingNumber(digits) : rejectDigitCount(SUBJECT, "9", digits)
}

const readRoutingNumber = (digits: string): string | Rejection => {
  const sum = weightedSum(digits)
  if (sum < 0) return readGroups(digits)
  if (sum % 10 !== 0) {
    return reject("InvalidChecksum", "The check digit of this routing number does not match; look for a typing mistake")
  }
  if (sum === 0) return reject("NotAllowed", "A routing number cannot be all zeros")
  const prefix = prefixOf(digits)
  return prefix === 0 || prefix === 80 || districtOf(prefix) !== undefined
    ? digits
    : reject("Unknown", "A routing number starts with 00 to 12, 21 to 32, 61 to 72, or 80")
}

/**
 * A US routing number. It has 9 digits, and starts with 00 to 12, 21 to 32, 61 to 72 or 80. When its digits are
 * multiplied by 3, 7 and 1 in turn, their sum is a multiple of ten.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `InvalidChecksum`, `Unknown` (the prefix) and `NotAllowed` (all
 * zeros).
 *
 * ```ts
 * import { Option } from "effect"
 * import { RoutingNumber } from "effect-primitives"
 *
 * const routing = RoutingNumber.parseUnsafe("021 000 021")
 * RoutingNumber.district(routing) // => Option.some(2)
 * ```
 */
export const RoutingNumber: Primitive<RoutingNumber, string, NoOptions, RoutingNumberFacts> = textPrimitive({
  name: "RoutingNumber",
  description: "The ABA routing number of a US bank",
  examples: ["021000021", "322271627"],
  reader: () => readRoutingNumber,
  facts: () => ({
    district: (self) => Option.fromUndefinedOr(districtOf(prefixOf(self))),
    federalReserveSymbol: (self) => self.slice(0, 4),
    institutionIdentifier: (self) => self.slice(4, 8),
    checkDigit: (self) => self.slice(8),
    format: (self) => `${self.slice(0, 4)}-${self.slice(4, 8)}-${self.slice(8)}`
  })
})

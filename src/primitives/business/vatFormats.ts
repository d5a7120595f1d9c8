/**
 * The VAT numbers of each country. Layouts, weights and moduli are as python-stdnum 2.2 describes them.
 *
 * The tests compare this type, and the other business types, with that package's verdicts on seeded numbers and their
 * typing mistakes. `test/primitives/business/fixtures/refresh.py` records those verdicts again.
 */
import { passesLuhn } from "../../schema/luhn.js"
import { digitAt, passesHybrid, weightedSum } from "../text/checkDigits.js"
import * as Checks from "./vatChecks.js"
import { sums, type VatCheck } from "./vatChecks.js"

/** What follows the prefix: its pattern, that pattern in words, and its check. */
export type VatFormat = readonly [pattern: RegExp, shape: string, passes: VatCheck]

const passesMod1110: VatCheck = (number) => passesHybrid(number, 10)

const BRITISH: VatFormat = [
  /^(?:\d{9}(?:\d{3})?|GD[0-4]\d\d|HA[5-9]\d\d|(?:GD8888[0-4]|HA8888[5-9])\d{4})$/,
  "9 or 12 digits",
  Checks.passesBritish
]

// oxfmt-ignore
export const VAT_FORMATS: Readonly<Record<string, VatFormat>> = {
  // Austria doubles the other half of the digits and adds 4. A 2 before the check digit does both to Luhn's sum.
  AT: [/^U\d{8}$/, "U and 8 digits", (number) => passesLuhn(`${number.slice(1, 8)}2${number[8]}`)],
  BE: [/^(?!0{10})[01]\d{9}$/, "10 digits that start with 0 or 1", (number) => (Number(number.slice(0, 8)) + Number(number.slice(8))) % 97 === 0],
  BG: [/^\d{9,10}$/, "9 or 10 digits", Checks.passesBulgarian],
  CH: [/^E\d{9}MWST$/, "E and 9 digits", (number) => sums([5, 4, 3, 2, 7, 6, 5, 4, 1], 11)(number.slice(1))],
  CY: [/^(?!12)\d{8}[A-Z]$/, "8 digits, which do not start with 12, and a letter", Checks.passesCypriot],
  CZ: [/^(?:[0-8]\d{7}|\d{9,10})$/, "8 digits that do not start with 9, or 9 or 10 digits", Checks.passesCzech],
  DE: [/^[1-9]\d{8}$/, "9 digits that do not start with 0", passesMod1110],
  DK: [/^[1-9]\d{7}$/, "8 digits that do not start with 0", sums([2, 7, 6, 5, 4, 3, 2, 1], 11)],
  EE: [/^\d{9}$/, "9 digits", sums([3, 7, 1, 3, 7, 1, 3, 7, 1], 10)],
  EL: [/^\d{9}$/, "9 digits", (number) => (weightedSum(number, [256, 128, 64, 32, 16, 8, 4, 2]) % 11) % 10 === digitAt(number, 8)],
  ES: [/^(?:[\dK-MX-Z]\d{7}[A-Z]|[A-HJNP-SU-W]\d{7}[\dA-J])$/, "9 characters, of which the first, the last or both are letters", Checks.passesSpanish],
  FI: [/^\d{8}$/, "8 digits", sums([7, 9, 10, 5, 8, 4, 2, 1], 11)],
  FR: [/^(?:\d\d|[\dA-HJ-NP-Z]{2})\d{9}$/, "a key of 2 characters and 9 digits", Checks.passesFrench],
  GB: BRITISH,
  HR: [/^\d{11}$/, "11 digits", passesMod1110],
  HU: [/^\d{8}$/, "8 digits", sums([9, 7, 3, 1, 9, 7, 3, 1], 10)],
  IE: [/^(?:\d{7}[A-W]{1,2}|\d[A-Z+*]\d{5}[A-W])$/, "7 digits and 1 or 2 letters", Checks.passesIrish],
  IT: [/^(?!0{7})\d{7}(?:(?!000)0\d\d|100|12[01]|888|999)\d$/, "11 digits, with a tax office's code before the last", passesLuhn],
  LT: [/^\d{7}(?:\d{3})?1\d$/, "9 or 12 digits with a 1 before the last", (number) => Checks.passesTwoRounds(number, 9)],
  LU: [/^\d{8}$/, "8 digits", (number) => Number(number.slice(0, 6)) % 89 === Number(number.slice(6))],
  LV: [/^\d{11}$/, "11 digits", Checks.passesLatvian],
  MT: [/^[1-9]\d{7}$/, "8 digits that do not start with 0", sums([3, 4, 6, 7, 8, 9, 10, 1], 37)],
  NL: [/^(?!0{9})\d{9}B(?!00)\d\d$/, "9 digits, B and 2 digits", Checks.passesDutch],
  NO: [/^\d{9}MVA$/, "9 digits", sums([3, 2, 7, 6, 5, 4, 3, 2, 1], 11)],
  PL: [/^\d{10}$/, "10 digits", sums([6, 5, 7, 2, 3, 4, 5, 6, 7, -1], 11)],
  PT: [/^[1-9]\d{8}$/, "9 digits that do not start with 0", Checks.passesPortuguese],
  RO: [/^[1-9](?:\d{1,9}|\d{6}(?:(?!00|49)[0-4]\d|5[12]|70|8[0-3])\d{4})$/, "2 to 10 digits that do not start with 0, or a person's 13", Checks.passesRomanian],
  SE: [/^\d{10}01$/, "12 digits that end in 01", (number) => passesLuhn(number.slice(0, 10))],
  SI: [/^[1-9]\d{7}$/, "8 digits that do not start with 0", Checks.passesSlovenian],
  SK: [/^\d{10}$/, "10 digits", Checks.passesSlovak],
  XI: BRITISH
}

/** Other spellings of what follows the prefix: the older and shorter numbers, and the word for the tax. */
export const RESPELLINGS: Readonly<Record<string, (number: string) => string>> = {
  BE: (number) => number.replace(/^\(0\)|^(?=\d{9}$)/, "0"),
  CH: (number) => number.replace(/^E?(\d{9})(?:MWST|TVA|IVA|TPV|VAT)?$/, "E$1MWST"),
  EL: (number) => number.replace(/^(?=\d{8}$)/, "0"),
  NL: (number) => number.replace(/^\d{7,8}(?=B)/, (digits) => digits.padStart(9, "0")),
  NO: (number) => number.replace(/^\d{9}$/, "$&MVA")
}

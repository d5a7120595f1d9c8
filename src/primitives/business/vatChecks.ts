/** The check digits of the VAT numbers that need more than one weighted sum. Each takes the text after the prefix. */
import { passesLuhn } from "../../schema/luhn.js"
import { digitAt, lettersAsNumbers, remainderOf, weightedSum } from "../text/checkDigits.js"
import { dateExists, twoDigitsAt } from "../time/calendar.js"

export type VatCheck = (number: string) => boolean

const last = (number: string): number => digitAt(number, number.length - 1)

/** The weighted sum of all digits leaves this remainder. */
export const sums =
  (weights: ReadonlyArray<number>, modulus: number, remainder = 0): VatCheck =>
  (number) =>
    (weightedSum(number, weights) - remainder) % modulus === 0

const falling = (from: number, to: number): Array<number> => Array.from({ length: from - to + 1 }, (_, i) => from - i)

/** What a weighted sum lacks to a multiple of eleven. */
const lacking = (number: string, weights: ReadonlyArray<number>): number => (weightedSum(number, weights) * 10) % 11

/** The weights run 1, 2, 3, … and, if that leaves ten, once more from 3. They start again after `cycle`. */
export const passesTwoRounds = (number: string, cycle: number): boolean => {
  const remainder = (first: number) =>
    weightedSum(
      number,
      Array.from({ length: number.length - 1 }, (_, i) => 1 + ((first - 1 + i) % cycle))
    ) % 11
  return (remainder(1) === 10 ? remainder(3) % 10 : remainder(1)) === last(number)
}

/** A company, or a citizen by date of birth, a foreigner or anyone else. */
export const passesBulgarian: VatCheck = (number) => {
  if (number.length === 9) return passesTwoRounds(number, 10)
  const month = twoDigitsAt(number, 2)
  const year = twoDigitsAt(number, 0) + (month > 40 ? 2000 : month > 20 ? 1800 : 1900)
  const isBorn = month <= 52 && dateExists(year, month % 20, twoDigitsAt(number, 4))
  return (
    (isBorn && (weightedSum(number, [2, 4, 8, 5, 10, 9, 7, 3, 6]) % 11) % 10 === last(number)) ||
    weightedSum(number, [21, 19, 17, 13, 11, 9, 7, 3, 1]) % 10 === last(number) ||
    lacking(number, [4, 3, 2, 7, 6, 5, 4, 3, 2]) === last(number)
  )
}

const CYPRIOT_VALUES = [1, 0, 5, 7, 9, 13, 15, 17, 19, 21]

export const passesCypriot: VatCheck = (number) => {
  let sum = 0
  for (let i = 0; i < 8; i += 2) sum += CYPRIOT_VALUES[digitAt(number, i)]! + digitAt(number, i + 1)
  return sum % 26 === number.charCodeAt(8) - 65
}

/** A Czech or Slovak birth number. Women add 50 to the month, and those born before 1954 have no check digit. */
const isBirthNumber: VatCheck = (number) => {
  const [year, isOld] = [twoDigitsAt(number, 0), number.length === 9]
  if (isOld ? year > 53 && year < 80 : remainderOf(number.slice(0, 9), 11) % 10 !== last(number)) return false
  const century = (year < 54 ? 2000 : 1900) - (isOld ? 100 : 0)
  return dateExists(century + year, (twoDigitsAt(number, 2) % 50) % 20, twoDigitsAt(number, 4))
}

export const passesCzech: VatCheck = (number) => {
  if (number.length === 8) return (lacking(number, falling(8, 2)) || 1) % 10 === last(number)
  if (number.length === 10 || number[0] !== "6") return isBirthNumber(number)
  return ((weightedSum(number.slice(1), falling(8, 2)) % 11) + 8) % 10 === last(number)
}

export const passesSlovak: VatCheck = (number) =>
  (/^[1-9].[2-47-9]/.test(number) && remainderOf(number, 11) === 0) || isBirthNumber(number)

/** A person's number ends in a letter by its remainder. A company's has a Luhn digit, or a letter that stands for it. */
export const passesSpanish: VatCheck = (number) => {
  const [first, middle, check] = [number[0]!, number.slice(1, 8), number[8]!]
  if (/[\dK-MX-Z]/.test(first)) {
    const lead = /\d/.test(first) ? first : Math.max(0, "XYZ".indexOf(first))
    return "TRWAGMYFPDXBNJZSQVHLCKE"[Number(`${lead}${middle}`) % 23] === check
  }
  return passesLuhn(middle + (/\d/.test(check) ? check : "JABCDEFGHI".indexOf(check)))
}

const FRENCH_SIGNS = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ"

/** A key of two characters and the SIREN, which has a check digit of its own except in Monaco. */
export const passesFrench: VatCheck = (number) => {
  const siren = number.slice(2)
  if (!siren.startsWith("000") && !passesLuhn(siren)) return false
  const [first, second] = [FRENCH_SIGNS.indexOf(number[0]!), FRENCH_SIGNS.indexOf(number[1]!)]
  if (first < 10 && second < 10) return (12 + 3 * Number(siren)) % 97 === first * 10 + second
  const key = first < 10 ? first * 24 + second - 10 : first * 34 + second - 100
  return (Number(siren) + 1 + Math.floor(key / 11)) % 11 === key % 11
}

const IRISH_LETTERS = "WABCDEFGHIJKLMNOPQRSTUV"

export const passesIrish: VatCheck = (number) => {
  // The old form has its last digit first, and then a letter or a sign that does not count.
  const digits = /^\d\d/.test(number) ? number : `0${number.slice(2, 7)}${number[0]}`
  const sum = weightedSum(digits, falling(8, 2)) + 9 * IRISH_LETTERS.indexOf(number[8] ?? "W")
  return IRISH_LETTERS[sum % 23] === number[7]
}

/** Companies start above 3. People start with their date of birth, or with 32 since 2017. */
export const passesLatvian: VatCheck = (number) => {
  if (number[0]! > "3") return sums([9, 1, 4, 8, 3, 10, 2, 5, 7, 6, 1], 11, 3)(number)
  const year = 1800 + 100 * digitAt(number, 6) + twoDigitsAt(number, 4)
  const isBorn = number.startsWith("32") || dateExists(year, twoDigitsAt(number, 2), twoDigitsAt(number, 0))
  return isBorn && ((1 + weightedSum(number, [10, 5, 8, 4, 2, 1, 6, 3, 7, 9])) % 11) % 10 === last(number)
}

/** Sole traders have had numbers by ISO 7064 since 2020, and companies keep the sum modulo 11. */
export const passesDutch: VatCheck = (number) =>
  sums([...falling(9, 2), -1], 11)(number) || remainderOf(lettersAsNumbers(`NL${number}`), 97) === 1

export const passesPortuguese: VatCheck = (number) => lacking(number, falling(9, 2)) % 10 === last(number)

/** A company has up to ten digits, and a person thirteen. */
export const passesRomanian: VatCheck = (number) => {
  if (number.length < 13) return lacking(number.padStart(10, "0"), [7, 5, 3, 2, 1, 7, 5, 3, 2]) % 10 === last(number)
  const remainder = weightedSum(number, [2, 7, 9, 1, 4, 6, 3, 5, 8, 2, 7, 9]) % 11
  const year = ("56".includes(number[0]!) ? 2000 : 1900) + twoDigitsAt(number, 1)
  const isBorn = dateExists(year, twoDigitsAt(number, 3), twoDigitsAt(number, 5))
  return isBorn && (remainder === 10 ? 1 : remainder) === last(number)
}

export const passesSlovenian: VatCheck = (number) => {
  const check = lacking(number, falling(8, 2))
  return check !== 0 && check % 10 === last(number)
}

/** Numbers since 2010 leave 42, and some leave 55. The short ones of public bodies have no check digits. */
export const passesBritish: VatCheck = (number) => {
  if (number.length === 5) return true
  if (number.length === 11) return Number(number.slice(6, 9)) % 97 === twoDigitsAt(number, 9)
  const remainder = weightedSum(number, [...falling(8, 2), 10, 1]) % 97
  return remainder === 0 || (number[0] !== "0" && (remainder === 42 || remainder === 55))
}

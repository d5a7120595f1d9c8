/**
 * The shapes of domestic account numbers. No registry has them: the lengths are those of Validated.Primitives
 * (commit a4a8d70) and general knowledge, and the layouts of BBANs are the IBAN registry's.
 */
import { reject, type Rejection } from "../../schema/Rejection.js"
import { isDigits } from "../card/digitGroups.js"
import { type CountryCode, countryInSentence } from "../place/CountryCode.js"
import { weightedSum } from "../text/checkDigits.js"
import { ROUTING_NUMBER_COUNTRIES, SORT_CODE_COUNTRIES } from "./clearingSystems.js"
import { IBAN_LAYOUTS } from "./ibanLayouts.js"
import { fitsBban } from "./ibanRules.js"

/** Checks upper-case letters and digits that are no IBAN. */
type Check = (account: string) => Rejection | undefined

const DIGIT_COUNTS: { readonly [Country in CountryCode]?: readonly [min: number, max: number] } = {
  AU: [5, 10],
  CA: [5, 12],
  CN: [8, 32], // 16 to 19 are the lengths of cards; companies' accounts vary
  GB: [8, 8],
  IN: [9, 18],
  JP: [7, 8], // Japan Post Bank has 8
  SG: [7, 15],
  US: [4, 17]
}

/** Here a number without its bank's code names no account, so the whole BBAN is needed. */
const BBAN_COUNTRIES = "AT BE CH CZ DE DK ES FI FR HU IT NL NO PL PT SE"

/** At home, Poland writes the IBAN's check digits too, and Hungary leaves out a last group of zeros. */
const OTHER_LENGTHS: { readonly [Country in CountryCode]?: number } = { HU: 16, PL: 26 }

const subjectOf = (country: CountryCode): string => `A domestic account number in ${countryInSentence(country)}`

const rejectLength = (subject: string, expected: string, account: string): Rejection =>
  reject("InvalidLength", `${subject} has ${expected}; this one has ${account.length}`, { length: account.length })

const digitsCheck =
  (country: CountryCode, [min, max]: readonly [number, number]): Check =>
  (account) => {
    if (!isDigits(account)) return reject("InvalidFormat", `${subjectOf(country)} has only digits`)
    if (account.length >= min && account.length <= max) return undefined
    return rejectLength(subjectOf(country), `${min === max ? min : `${min} to ${max}`} digits`, account)
  }

const bbanCheck = (country: CountryCode): Check => {
  const length = IBAN_LAYOUTS[country]![0].split(" ").reduce((sum, run) => sum + parseInt(run), 0)
  return (account) => {
    if (fitsBban(country, account) || (account.length === OTHER_LENGTHS[country] && isDigits(account))) return undefined
    return account.length === length
      ? reject("InvalidFormat", `${subjectOf(country)} must look like the part of its IBAN after the check digits`)
      : rejectLength(subjectOf(country), `${length} characters with its bank code, or is an IBAN`, account)
  }
}

const checkBrazilian: Check = (account) => {
  if (!/^\d+X?$/.test(account)) return reject("InvalidFormat", `${subjectOf("BR")} has only digits, and may end in X`)
  const digits = account.replace("X", "")
  return digits.length <= 13 ? undefined : rejectLength(subjectOf("BR"), "1 to 13 digits", digits)
}

const checkGeneral: Check = (account) => {
  // Only some BBANs start with letters. Anything else that does is a word or a broken IBAN.
  const isPlausible =
    account.charCodeAt(0) <= 57 || (/\d/.test(account) && Object.keys(IBAN_LAYOUTS).some((at) => fitsBban(at, account)))
  if (!isPlausible) return reject("InvalidFormat", "Expected an IBAN, or an account number that starts with a digit")
  return account.length >= 4 && account.length <= 34
    ? undefined
    : rejectLength("An account number", "4 to 34 characters", account)
}

export const domesticCheck = (country: CountryCode | undefined): Check => {
  if (country === undefined) return checkGeneral
  const system = ROUTING_NUMBER_COUNTRIES.includes(country)
    ? "US"
    : SORT_CODE_COUNTRIES.includes(country)
      ? "GB"
      : country
  const counts = DIGIT_COUNTS[system]
  if (counts !== undefined) return digitsCheck(country, counts)
  if (BBAN_COUNTRIES.includes(country)) return bbanCheck(country)
  return country === "BR" ? checkBrazilian : checkGeneral
}

/** Whether some country takes it. Brazil's are the only ones that can be shorter than the general shape. */
export const isDomesticAccount = (account: string): boolean =>
  checkGeneral(account) === undefined || checkBrazilian(account) === undefined

const WITH_SLASH = /^(?:(\d{1,6}) ?- ?)?(\d{2,10}) ?\/ ?(\d{4})$/
const SLASH_WEIGHTS = [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]

/** The BBAN of a Czech or Slovak `prefix-number/bank`, whose first two parts each have a check digit. */
export const readSlashedAccount = (cleaned: string): string | Rejection | undefined => {
  const [, prefix = "", number, bank] = WITH_SLASH.exec(cleaned) ?? []
  if (number === undefined) return undefined
  return [prefix, number].every((part) => weightedSum(part.padStart(10, "0"), SLASH_WEIGHTS) % 11 === 0)
    ? `${bank}${prefix.padStart(6, "0")}${number.padStart(10, "0")}`
    : reject("InvalidChecksum", "The check digits of this account number do not match; look for a typing mistake")
}

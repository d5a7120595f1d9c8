/** From a phone number's digits to E.164, by the shortcut where it has an answer and by the library elsewhere. */
import { type CountryCode as Region, isSupportedCountry, parsePhoneNumberFromString } from "libphonenumber-js/min"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type CountryCode, countryInSentence } from "../place/CountryCode.js"
import { callingCodeOf, planOf, readInternational, readNational, WRONG_LENGTH } from "./phonePlans.js"

// ITU-T E.164. The library has longer numbers for a few countries, which cannot be dialled from abroad.
const MAX_DIGITS = 15
const MIN_DIGITS = 3

const rejectLength = (place: string): Rejection =>
  reject("InvalidLength", `This phone number has too few or too many digits for ${place}`)

const withinE164 = (number: string): string | Rejection =>
  number.length - 1 <= MAX_DIGITS
    ? number
    : reject("InvalidLength", `A phone number has at most ${MAX_DIGITS} digits; this one has ${number.length - 1}`, {
        max: MAX_DIGITS,
        length: number.length - 1
      })

const possibleNumber = (digits: string, region?: Region): string | undefined => {
  const parsed = parsePhoneNumberFromString(digits, { extract: false, ...(region && { defaultCountry: region }) })
  return parsed?.isPossible() ? parsed.number : undefined
}

/** The library's answer, if that reads as itself: it drops one trunk prefix on each reading, and favours the region. */
const askLibrary = (digits: string, region?: Region): string | undefined => {
  const number = possibleNumber(digits, region)
  return number === undefined || number === digits || possibleNumber(number) === number ? number : undefined
}

const readWithPlus = (digits: string): string | Rejection => {
  if (digits.length <= MIN_DIGITS) return rejectLength("any country")
  const shortcut = readInternational(digits)
  if (typeof shortcut === "string") return withinE164(shortcut)
  const callingCode = callingCodeOf(digits)
  if (callingCode === undefined) return reject("Unknown", "This phone number has no known calling code after its +")
  const number = shortcut === WRONG_LENGTH ? undefined : askLibrary(digits)
  return number === undefined ? rejectLength(`the calling code +${callingCode}`) : withinE164(number)
}

const nationalReader = (country: CountryCode | undefined): ((digits: string) => string | Rejection) => {
  if (country === undefined || !isSupportedCountry(country)) {
    const remedy = country === undefined ? ", or set the country option" : ""
    return () =>
      reject("Ambiguous", `Start this phone number with + and its country's calling code${remedy}`, {
        option: "country"
      })
  }
  const plan = planOf(country)
  const place = countryInSentence(country)
  return (digits) => {
    const shortcut = digits.length < MIN_DIGITS ? WRONG_LENGTH : plan && readNational(plan, digits)
    const number = shortcut === WRONG_LENGTH ? undefined : (shortcut ?? askLibrary(digits, country))
    // Canada alone has seven-digit numbers (310-XXXX). Its neighbours' have lost their area code.
    const lacksAreaCode = number?.length === 9 && number.startsWith("+1") && country !== "CA"
    return number === undefined || lacksAreaCode ? rejectLength(place) : withinE164(number)
  }
}

/** Reads digits that start with `+`, or that are dialled in the country. */
export const digitsReader = (country: CountryCode | undefined): ((digits: string) => string | Rejection) => {
  const readWithoutPlus = nationalReader(country)
  return (digits) => (digits.charCodeAt(0) === 43 ? readWithPlus(digits) : readWithoutPlus(digits))
}

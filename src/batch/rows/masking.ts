/** Keeps secrets out of whatever is fit to show. */
import { passesLuhn } from "../../schema/luhn.js"
import { isBlank, trim } from "../../schema/pastedText.js"

export const MASK = "****"

export const masked = (text: string): string => (isBlank(text) ? text : MASK)

/** A card number is a secret also where it has strayed into another column. */
export const withoutCardNumbers = (text: string): string =>
  text.length < 14
    ? text
    : text.replace(/(?<![\w+.]|\d[ -])[2-6](?:[ -]?\d){13,18}(?!\d)/g, (number) =>
        passesLuhn(number.replace(/\D/g, "")) ? MASK : number
      )

// A CPF, a Social Security number or an IBAN.
const PERSONAL_NUMBER =
  /\b(?:\d{3}\.\d{3}\.\d{3}-\d\d|\d{3}-\d\d-\d{4}|[A-Z]{2}\d\d ?(?:[A-Z]{4} ?)?\d(?: ?[A-Z\d]){9,29})\b/g

/** For a file with secrets, whose cells may have slipped into the next column. */
export const withoutStraySecrets = (text: string): string =>
  text.length < 11 ? text : withoutCardNumbers(text.replace(PERSONAL_NUMBER, MASK))

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")

const signsOf = (text: string): string => text.replace(/[\s-]/g, "")

/** A user's own rule or check may quote a secret in its message, as it came or regrouped. */
export const withoutSecret = (message: string, secret: string): string => {
  const signs = signsOf(trim(secret))
  // One or two signs are in many a message by chance, and tell nothing.
  if (signs.length < 3 || (/\d/.test(signs) && !/\d/.test(message))) return message
  if (!signsOf(message).toLowerCase().includes(signs.toLowerCase())) return message
  if (signs.length > 200) return MASK
  const pattern = signs.split("").map(escaped).join("[\\s-]*")
  return message.replace(new RegExp(signs.length > 5 ? pattern : `(?<!\\w)${pattern}(?!\\w)`, "gi"), MASK)
}

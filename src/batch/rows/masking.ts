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

const withoutSigns = (message: string, signs: string): string => {
  if (signs.length > 200) return MASK
  const pattern = signs.split("").map(escaped).join("[\\s-]*")
  return message.replace(new RegExp(signs.length > 5 ? pattern : `(?<!\\w)${pattern}(?!\\w)`, "gi"), MASK)
}

/** The signs of each secret, under their lower case. The longest come first, as a short secret may be a part of one. */
const byLength = (secrets: ReadonlyArray<string>): Array<readonly [length: number, Map<string, string>]> => {
  const groups = new Map<number, Map<string, string>>()
  for (const secret of secrets) {
    const signs = signsOf(trim(secret))
    const key = signs.toLowerCase()
    // One or two signs are in many a message by chance, and tell nothing.
    if (signs.length >= 3) groups.set(key.length, (groups.get(key.length) ?? new Map()).set(key, signs))
  }
  return [...groups].sort(([a], [b]) => b - a)
}

/**
 * A user's own rule or check may quote a secret in its message, as it came or regrouped. One cell can hold thousands of
 * secrets and have as many messages, so the time for a message does not grow with their number.
 */
export const secretRemover = (secrets: ReadonlyArray<string>): ((message: string) => string) => {
  const needsDigit = secrets.every((secret) => secret === "" || /\d/.test(secret))
  let groups: ReturnType<typeof byLength> | undefined
  return (message) => {
    if (needsDigit && !/\d/.test(message)) return message
    groups ??= byLength(secrets)
    const text = signsOf(message).toLowerCase()
    let safe = message
    for (const [length, group] of groups) {
      const places = text.length - length + 1
      const likely =
        group.size <= places ? group.keys() : Array.from({ length: places }, (_, at) => text.slice(at, at + length))
      for (const key of likely) if (group.has(key) && text.includes(key)) safe = withoutSigns(safe, group.get(key)!)
    }
    return safe
  }
}

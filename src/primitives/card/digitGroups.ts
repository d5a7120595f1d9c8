/** Numbers that are printed in groups, as those of cards and banks are. */
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

export const isDigits = (text: string): boolean => {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code < 48 || code > 57) return false
  }
  return true
}

const GROUPS = /^\d+(?:(?: ?- ?| )\d+)*$/

/** The digits of groups with a space or a hyphen between them. `subject` names the number: "A card number". */
export const readDigitGroups = (text: string, subject: string): string | Rejection => {
  if (isDigits(text)) return text
  const cleaned = clean(text)
  if (GROUPS.test(cleaned)) return cleaned.replace(/[ -]/g, "")
  return (
    rejectLostDigits(cleaned) ??
    reject("InvalidFormat", `${subject} has only digits, with spaces or hyphens between its groups`)
  )
}

export const rejectDigitCount = (subject: string, expected: string, digits: string): Rejection =>
  reject("InvalidLength", `${subject} has ${expected} digits; this one has ${digits.length}`, { length: digits.length })

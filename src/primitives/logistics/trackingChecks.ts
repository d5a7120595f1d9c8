/** The check digits of tracking numbers. Each function takes the characters that are checked, with the check digit last. */
import { digitAt, weightedSum } from "../text/checkDigits.js"

const lastDigit = (text: string): number => digitAt(text, text.length - 1)

/** UPS and OnTrac: weights 1, 2, 1, … from the left, modulo 10. A letter counts from A as 2, by its last digit. */
export const passesAlternating = (text: string): boolean => {
  let sum = lastDigit(text)
  for (let i = 0; i < text.length - 1; i++) {
    const code = text.charCodeAt(i)
    sum += (code <= 57 ? code - 48 : (code - 63) % 10) * ((i % 2) + 1)
  }
  return lastDigit(text) <= 9 && sum % 10 === 0
}

const FEDEX_WEIGHTS = [1, 3, 7]

/** FedEx Express: weights 1, 3, 7 from the right, modulo 11 and then 10. */
export const passesFedEx = (digits: string): boolean => {
  let sum = 0
  for (let place = 0; place < digits.length - 1; place++) {
    sum += digitAt(digits, digits.length - 2 - place) * FEDEX_WEIGHTS[place % 3]!
  }
  return (sum % 11) % 10 === lastDigit(digits)
}

/** DHL Express: the remainder of the number by 7. */
export const passesMod7 = (digits: string): boolean => Number(digits.slice(0, -1)) % 7 === lastDigit(digits)

const S10_WEIGHTS = [8, 6, 4, 2, 3, 5, 9, 7]

/** The Universal Postal Union's S10: 11 less the weighted sum modulo 11, with 0 for 10 and 5 for 11. */
export const passesS10 = (digits: string): boolean => {
  const remainder = weightedSum(digits, S10_WEIGHTS) % 11
  return (remainder === 0 ? 5 : (11 - remainder) % 10) === lastDigit(digits)
}

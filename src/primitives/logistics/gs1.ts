/** The GS1 check digit of GTINs, which ISBNs and several carriers also use. The tests compare it with validator.js. */

/** The sum with weights 1, 3, 1, … from the right, or `NaN` if a character is no digit. */
const weightedSum = (text: string): number => {
  let sum = 0
  for (let i = text.length - 1, weight = 1; i >= 0; i--, weight = 4 - weight) {
    const digit = text.charCodeAt(i) - 48
    if (digit < 0 || digit > 9) return NaN
    sum += digit * weight
  }
  return sum
}

/** Whether the text is all digits and ends in their check digit. */
export const passesGs1 = (text: string): boolean => weightedSum(text) % 10 === 0

export const withGs1CheckDigit = (digits: string): string => `${digits}${(10 - (weightedSum(`${digits}0`) % 10)) % 10}`

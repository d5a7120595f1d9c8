/** The arithmetic that many check digits share. The text has only digits, or capitals where a function says so. */

export const digitAt = (text: string, index: number): number => text.charCodeAt(index) - 48

/** Each of the first characters times its weight. */
export const weightedSum = (text: string, weights: ReadonlyArray<number>): number =>
  weights.reduce((sum, weight, index) => sum + weight * digitAt(text, index), 0)

/** Writes each capital as a number, from 10 for A to 35 for Z. */
export const lettersAsNumbers = (text: string): string =>
  text.replace(/[A-Z]/g, (letter) => String(letter.charCodeAt(0) - 55))

/** The remainder of a number of any length. */
export const remainderOf = (digits: string, divisor: number): number => {
  let remainder = 0
  for (let i = 0; i < digits.length; i++) remainder = (remainder * 10 + digitAt(digits, i)) % divisor
  return remainder
}

/** The hybrid systems of ISO 7064: MOD 11,10 for a `radix` of 10, and MOD 37,36, which has capitals, for 36. */
export const passesHybrid = (text: string, radix: 10 | 36): boolean => {
  let sum: number = radix / 2
  for (const character of text) sum = ((((sum || radix) * 2) % (radix + 1)) + parseInt(character, radix)) % radix
  return sum === 1
}

/** The two check digits of Brazil's tax numbers. Weights run from 2 at the right up to `maxWeight`, and start again. */
export const passesBrazilian = (text: string, maxWeight: number): boolean =>
  [text.length - 2, text.length - 1].every((end) => {
    let sum = 0
    // A capital counts as its ASCII code less 48, which is what `digitAt` gives.
    for (let i = 0; i < end; i++) sum += digitAt(text, end - 1 - i) * (2 + (i % (maxWeight - 1)))
    return ((sum * 10) % 11) % 10 === digitAt(text, end)
  })

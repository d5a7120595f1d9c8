// The digit sum of each digit's double. A table, because a branch on random digits is mispredicted half the time.
const DOUBLED = /* @__PURE__ */ Uint8Array.of(0, 2, 4, 6, 8, 1, 3, 5, 7, 9)

/** Whether the text is all ASCII digits and ends in their Luhn check digit (ISO/IEC 7812-1). */
export const passesLuhn = (digits: string): boolean => {
  let sum = 0
  for (let i = digits.length - 1; i >= 0; i -= 2) {
    // Only the ten digits give 0 to 9 here.
    const kept = digits.charCodeAt(i) ^ 48
    const doubled = i > 0 ? digits.charCodeAt(i - 1) ^ 48 : 0
    if (kept > 9 || doubled > 9) return false
    sum += kept + DOUBLED[doubled]!
  }
  return digits.length > 0 && sum % 10 === 0
}

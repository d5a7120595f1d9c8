/** A word, a sign, an exponent as a number, or the count of the unit that follows, as in `g/100 mL`. */
export type Token = string | number | { readonly count: number }

const DEGREE = 0xb0

// Whatever else lies past Latin-1's signs passes for a letter, and is refused as an unknown unit.
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code >= 0xc0

export const isDigit = (code: number): boolean => code >= 48 && code <= 57

export const isWord = (token: Token | undefined): token is string =>
  typeof token === "string" && (isLetter(token.charCodeAt(0)) || token.charCodeAt(0) === DEGREE)

/** The dot of `sq. ft.` and `N.m`, or the hyphen of `foot-pound`, which count as spaces. */
const isJoiner = (text: string, at: number): boolean =>
  text[at] === "." || ((text[at] === "-" || text[at] === "_") && isWord(text[at + 1]))

/** Without a caret an exponent touches its unit and is not 1, so that `5 ft 2` is no area and `5ft1` is not 5 ft. */
const numberToken = (text: string, start: number, end: number): Token => {
  if (text[start] === "^") return Number(text.slice(start + 1, end))
  const digits = text.slice(start, end)
  const touchesUnit = isLetter(text.charCodeAt(start - 1)) || text[start - 1] === ")"
  return touchesUnit && digits !== "1" ? Number(digits) : digits
}

export const isSlash = (token: Token | undefined): boolean =>
  token === "/" || token === "per" || token === "Per" || token === "PER"

// Three digits after a mark may be a group or a fraction, so they are no count. UCUM puts a dot before the unit.
const COUNT = /^(\d{1,9}(?:[.,]\d\d?)?)[ .]?(?=[^\s\d.,/^)])/

export const tokenize = (text: string): Array<Token> => {
  const tokens: Array<Token> = []
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const code = text.charCodeAt(start)
    if (code === 32) continue
    if (isLetter(code) || code === DEGREE) {
      while (end < text.length && isLetter(text.charCodeAt(end))) end++
      tokens.push(text.slice(start, end))
      if (end < text.length && isJoiner(text, end)) end++
      continue
    }
    const count = isDigit(code) && isSlash(tokens.at(tokens.at(-1) === "(" ? -2 : -1)) && COUNT.exec(text.slice(start))
    if (count) {
      tokens.push({ count: Number(count[1]!.replace(",", ".")) })
      end = start + count[0].length
      continue
    }
    let digits = code === 94 ? start + 1 : start
    if (text[digits] === "-") digits++
    if (digits < text.length && isDigit(text.charCodeAt(digits))) {
      for (end = digits; end < text.length && isDigit(text.charCodeAt(end));) end++
      tokens.push(numberToken(text, start, end))
    } else tokens.push(text.charAt(start))
  }
  return tokens
}

/** The `pattern` constraint. The standard means the patterns of XML Schema, and specs also use JavaScript's. */
import { specError } from "./SpecError.js"

/** In XML Schema, `\w` has the letters and digits of every script. */
const WORD = String.raw`\p{L}\p{M}\p{N}_`

/** Unicode mode refuses the needless escapes and the lone brackets that other dialects allow. */
const inUnicodeMode = (pattern: string): string => {
  let isInClass = false
  return pattern.replace(/\\[pP]\{[^}]*\}|\\.|\{\d+(?:,\d*)?\}|[[\]{}-]/gsu, (token, at: number) => {
    if (token === "\\w") return isInClass ? WORD : `[${WORD}]`
    if (token === "\\W" && !isInClass) return `[^${WORD}]`
    if (/^\\[^\da-z]$/iu.test(token)) return `\\u{${token.codePointAt(1)!.toString(16)}}`
    if (token === "-")
      return isInClass && /\\[wds]-|-\\[wds]/i.test(pattern.slice(Math.max(0, at - 2), at + 3)) ? "\\-" : token
    if (token === (isInClass ? "]" : "[")) isInClass = !isInClass
    else if (token.length === 1) return `\\${token}`
    return token
  })
}

const whole = (source: string, flags: string): RegExp => new RegExp(`^(?:${new RegExp(source, flags).source})$`, flags)

export const wholePattern = (pattern: string): RegExp => {
  const needsUnicode = /\\[wWpP]|[\u{10000}-\u{10FFFF}]/u.test(pattern)
  try {
    return needsUnicode ? whole(inUnicodeMode(pattern), "u") : whole(pattern, "")
  } catch (error) {
    throw specError(`"pattern": ${(error as Error).message}`)
  }
}

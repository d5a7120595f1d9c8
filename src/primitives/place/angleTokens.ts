/** Splits the text of one or two angles into numbers, signs, hemispheres and separators. */
import { clean } from "../../schema/pastedText.js"

export type HemisphereLetter = "N" | "S" | "E" | "W"

/** Degrees, minutes or seconds. */
export type AngleUnit = 0 | 1 | 2

export interface NumberToken {
  readonly kind: "number"
  /** As written, with a dot for the decimal mark. */
  readonly digits: string
  readonly unit: AngleUnit | undefined
  /** A colon ties it to the number before. */
  readonly joined: boolean
}

export type AngleToken =
  | NumberToken
  // A token of its own, so that the sign of -0° 30′ survives.
  | { readonly kind: "sign"; readonly negative: boolean }
  | { readonly kind: "hemisphere"; readonly letter: HemisphereLetter }
  | { readonly kind: "separator" }

// An exponent needs its sign: a bare "e" is east.
const DOT_NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]\d{1,3}(?![\d.]))?(?![\d.])/iy
const COMMA_NUMBER = /\d+(?:,\d+)?(?![\d.])/y
const HEMISPHERE = /n(?:orth)?|s(?:outh)?|e(?:ast)?|w(?:est)?/iy
// Mapped by hand, because NFKC turns º into "o" and ″ into two primes.
const UNIT = / ?(?:([°º˚∘*]|deg(?:rees?)?|d)|(["″”“ʺ]|['′’‘´`ʹʼ]{2}|sec(?:onds?|s)?)|(['′’‘´`ʹʼ]|min(?:utes?|s)?|m))/iy
// The form of aeronautical and nautical lists: 40-42-46.5N.
const HYPHENATED = /(?<![\d.,])\d{1,3}-\d\d(?:-\d\d)?(?:[.,]\d+)?(?= ?[NSEW])/gi

// Charts put the mark before the fraction: 45'.6 is 45.6 minutes.
const DOT_FRACTION = / ?(\.\d+)(?![\d.])/y
const COMMA_FRACTION = /(,\d+)(?![\d.])/y

/** A hemisphere, a sign and three numbers, twice, and a separator. */
const MAX_TOKENS = 11

const matchAt = (pattern: RegExp, text: string, index: number): RegExpExecArray | null => {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** The tokens of the text, or `undefined` if something in it is no part of an angle. */
export const tokeniseAngles = (raw: string, commaIsDecimal: boolean): Array<AngleToken> | undefined => {
  const text = clean(raw)
    .replaceAll("\u066B", commaIsDecimal ? "," : ".")
    .replace(HYPHENATED, (angle) => angle.replaceAll("-", ":"))
  const tokens: Array<AngleToken> = []
  // A lone "s" is south, except where it completes 40d 42m 46s.
  let secondsLetter: string | undefined
  let joined = false
  let at = 0
  while (at < text.length) {
    if (tokens.length > MAX_TOKENS) return undefined
    let number = matchAt(commaIsDecimal ? COMMA_NUMBER : DOT_NUMBER, text, at)?.[0]
    if (number !== undefined) {
      at += number.length
      const mark = matchAt(UNIT, text, at)
      let unit: AngleUnit | undefined
      if (mark !== null) {
        unit = mark[1] ? 0 : mark[3] ? 1 : 2
        at += mark[0].length
      } else if (secondsLetter !== undefined && text[at] === secondsLetter && !/^.out/i.test(text.slice(at))) {
        unit = 2
        at++
      }
      secondsLetter = mark?.[3] === "m" ? "s" : mark?.[3] === "M" ? "S" : undefined
      const fraction = unit === undefined ? null : matchAt(commaIsDecimal ? COMMA_FRACTION : DOT_FRACTION, text, at)
      if (fraction !== null) {
        const end = at + fraction[0].length
        const isMarked =
          matchAt(UNIT, text, end) !== null || (secondsLetter !== undefined && text[end] === secondsLetter)
        if (!isMarked) {
          if (/\D/.test(number)) return undefined
          number += fraction[1]!
          at = end
        }
      }
      tokens.push({ kind: "number", digits: number.replace(",", "."), unit, joined })
      joined = text[at] === ":"
      if (joined) at++
      continue
    }
    if (joined) return undefined
    const character = text.charAt(at)
    const word = matchAt(HEMISPHERE, text, at)?.[0]
    if (word !== undefined) tokens.push({ kind: "hemisphere", letter: character.toUpperCase() as HemisphereLetter })
    else if (character === "+" || character === "-") tokens.push({ kind: "sign", negative: character === "-" })
    else if (",;/\u060C".includes(character)) tokens.push({ kind: "separator" })
    else if (!" \r\n".includes(character)) return undefined
    at += word?.length ?? 1
  }
  return joined ? undefined : tokens
}

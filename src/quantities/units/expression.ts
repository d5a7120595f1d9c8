/** Reads products, quotients and powers of units: `kg·m/s^2`, `W m-2 K-1`, `pounds per square inch`. */
import { reject, Rejection } from "../../schema/Rejection.js"
import { findSymbol, findUnit, opensPhrase, type Vocabulary } from "./Lexicon.js"
import { isSlash, isWord, type Token, tokenize } from "./tokens.js"
import { combine, ONE, type Unit } from "./Unit.js"

// Pairs that people write with nothing between. Splitting any word would turn slips such as `mmm` into units.
const RUN_TOGETHER = /^(.?(?:[NWAVJΩg]|Pa|gf|mol)|lbf?|ft|in)([mshK]|[cm]m|hr|ft|in|lb[fs]?)$/

const POWERS_BEFORE = new Map([
  ["square", 2],
  ["sq", 2],
  ["cubic", 3],
  ["cu", 3],
  ["reciprocal", -1],
  ["inverse", -1]
])
const POWERS_AFTER = new Map([
  ["squared", 2],
  ["cubed", 3]
])

const MAX_LENGTH = 100
const MAX_WORDS_IN_NAME = 4
// Keeps each exponent within its digit of `Unit.dimension`.
const MAX_FACTORS = 14

interface Cursor {
  readonly tokens: Array<Token>
  readonly vocabulary: Vocabulary
  readonly slashTakesRest: boolean
  at: number
  /** How many units have been multiplied so far, a square counting twice. */
  factors: number
}

const rejectSyntax = (): Rejection =>
  reject("InvalidFormat", "Expected one number and then its unit, written like km/h, m^2 or N·m")

const rejectInProduct = (): Rejection => reject("Mismatch", "A scale cannot be part of a product")

const rejectWord = (word: string): Rejection =>
  isWord(word) ? reject("Unknown", `${word.length > 20 ? "this" : `"${word}"`} is not a known unit`) : rejectSyntax()

/** The longest name of several words that starts here, such as `degrees Celsius` or `US fl oz`. */
const readPhrase = (cursor: Cursor): Unit | undefined => {
  const { at, tokens, vocabulary } = cursor
  if (!isWord(tokens[at + 1]) || !opensPhrase(vocabulary, tokens[at] as string)) return undefined
  for (let count = Math.min(MAX_WORDS_IN_NAME, tokens.length - at); count > 1; count--) {
    const words = tokens.slice(at, at + count)
    const unit = words.every(isWord) ? findUnit(vocabulary, words.join(" ")) : undefined
    if (unit === undefined) continue
    cursor.at += count - 1
    return unit
  }
  return undefined
}

const readWord = (cursor: Cursor): Unit | Rejection => {
  const { at, tokens, vocabulary } = cursor
  const word = tokens[at]
  if (typeof word !== "string") return rejectSyntax()
  const unit = readPhrase(cursor) ?? findUnit(vocabulary, word)
  if (unit === undefined) {
    const pair = RUN_TOGETHER.exec(word)
    if (pair === null || findUnit(vocabulary, pair[1]!) === undefined) return rejectWord(word)
    tokens.splice(at, 1, pair[1]!, pair[2]!)
    return readWord(cursor)
  }
  cursor.at++
  cursor.factors++
  return unit
}

const readGroup = (cursor: Cursor): Unit | Rejection => {
  cursor.at++
  const unit = readProduct(cursor)
  return unit instanceof Rejection || cursor.tokens[cursor.at++] === ")" ? unit : rejectSyntax()
}

const takePowerWord = (cursor: Cursor, powers: ReadonlyMap<string, number>): number | undefined => {
  const token = cursor.tokens[cursor.at]
  const power = typeof token === "string" && token.length > 1 ? powers.get(token.toLowerCase()) : undefined
  if (power !== undefined) cursor.at++
  return power
}

const takeExponent = (cursor: Cursor): number | undefined => {
  const token = cursor.tokens[cursor.at]
  if (typeof token !== "number") return takePowerWord(cursor, POWERS_AFTER)
  cursor.at++
  return token
}

const readCounted = (cursor: Cursor, count: number): Unit | Rejection => {
  cursor.at++
  const unit = count === 0 ? rejectSyntax() : readPower(cursor)
  return unit instanceof Rejection ? unit : { ...unit, factor: count * unit.factor }
}

const readPower = (cursor: Cursor): Unit | Rejection => {
  const first = cursor.tokens[cursor.at]
  if (typeof first === "object") return readCounted(cursor, first.count)
  const factorsBefore = cursor.factors
  const before = takePowerWord(cursor, POWERS_BEFORE) ?? 1
  const unit = cursor.tokens[cursor.at] === "(" ? readGroup(cursor) : readWord(cursor)
  if (unit instanceof Rejection) return unit
  const exponent = before * (takeExponent(cursor) ?? 1)
  cursor.factors += (cursor.factors - factorsBefore) * (Math.abs(exponent) - 1)
  if (exponent === 0 || cursor.factors > MAX_FACTORS) return rejectSyntax()
  return exponent === 1 ? unit : unit.curve === undefined ? combine(ONE, unit, exponent) : rejectInProduct()
}

const readProduct = (cursor: Cursor): Unit | Rejection => {
  const { slashTakesRest, tokens } = cursor
  if (tokens[cursor.at] === "1" && isSlash(tokens[cursor.at + 1])) cursor.at++
  let product = isSlash(tokens[cursor.at]) ? ONE : readPower(cursor)
  let sign = 1
  while (!(product instanceof Rejection) && cursor.at < tokens.length && tokens[cursor.at] !== ")") {
    const operator = tokens[cursor.at]
    const divides = isSlash(operator)
    if (divides || operator === "·" || operator === "*" || operator === "x") cursor.at++
    sign = divides ? -1 : slashTakesRest ? sign : 1
    const next = readPower(cursor)
    if (next instanceof Rejection) return next
    product = (product.curve ?? next.curve) === undefined ? combine(product, next, sign) : rejectInProduct()
  }
  return product
}

/**
 * Reads a unit whose signs have been through `foldUnitSigns`. Operators apply left to right, unless `slashTakesRest`
 * puts all that follows a slash under it, as the writer of `W/m·K` means.
 */
export const readExpression = (text: string, vocabulary: Vocabulary, slashTakesRest = false): Unit | Rejection => {
  const whole = findSymbol(vocabulary, text)
  if (whole !== undefined) return whole
  if (text.length > MAX_LENGTH) return rejectSyntax()
  const tokens = tokenize(text)
  const cursor: Cursor = { tokens, vocabulary, slashTakesRest, at: 0, factors: 0 }
  const unit = readProduct(cursor)
  return unit instanceof Rejection || cursor.at === tokens.length ? unit : rejectSyntax()
}

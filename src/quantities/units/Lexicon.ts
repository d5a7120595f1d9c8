/** Finds a single unit by its symbol or name, with or without a prefix. */
import { PREFIXES, usualPrefixesOf } from "./prefixes.js"
import { Kind, type Unit } from "./Unit.js"

/** The spellings of a set of units, prefixed ones included. */
export interface Lexicon {
  readonly symbols: Map<string, Unit>
  readonly names: Map<string, Unit>
  /** The first word of each spelling that has several, as a name's key. */
  readonly openers: Set<string>
}

/** Endings that differ from the one that names are listed with. */
const ENDINGS: ReadonlyArray<readonly [given: string, listed: string]> = [
  ["meter", "metre"],
  ["liter", "litre"],
  ["diopter", "dioptre"],
  ["gramme", "gram"],
  ["feet", "foot"],
  ["inche", "inch"],
  ["henrie", "henry"]
]

/** What the spellings of one word have in common. Names that end in s, such as siemens, lose it on both sides. */
const keyOfWord = (word: string): string => {
  const lower = word.toLowerCase()
  const singular = lower.length > 2 && lower.endsWith("s") ? lower.slice(0, -1) : lower
  if (singular.length < 4) return singular
  for (const [given, listed] of ENDINGS) if (singular.endsWith(given)) return singular.slice(0, -given.length) + listed
  return singular
}

const keyOf = (name: string): string =>
  name.includes(" ") ? name.split(" ").map(keyOfWord).join(" ") : keyOfWord(name)

export const emptyLexicon = (): Lexicon => ({ symbols: new Map(), names: new Map(), openers: new Set() })

const listed = (text: string): ReadonlyArray<string> => (text === "" ? [] : text.split(", "))

/** Adds a unit. A whole spelling overrides a prefixed one, whichever is added first: `ft` is not a femtotonne. */
export const addUnit = (lexicon: Lexicon, symbolList: string, nameList: string, unit: Unit, prefixes = ""): void => {
  const symbols = listed(symbolList)
  const names = listed(nameList).map(keyOf)
  const add = (to: Map<string, Unit>, spelling: string, meaning: Unit) => {
    if (meaning !== unit && to.has(spelling)) return
    to.set(spelling, meaning)
    const space = spelling.indexOf(" ")
    if (space > 0) lexicon.openers.add(keyOf(spelling.slice(0, space)))
  }
  for (const symbol of symbols) add(lexicon.symbols, symbol, unit)
  for (const name of names) add(lexicon.names, name, unit)
  if (prefixes === "") return

  const allowed = prefixes === "all" ? PREFIXES : PREFIXES.filter(([symbol]) => prefixes.split(" ").includes(symbol))
  const usual = prefixes === "all" ? usualPrefixesOf(symbols[0]!) : undefined
  for (const [prefixSymbol, prefixName, factor] of allowed) {
    const prefixed = { ...unit, factor: factor * unit.factor }
    const bySymbol = usual?.includes(prefixSymbol) === false ? { ...prefixed, kinds: unit.kinds | Kind.rare } : prefixed
    for (const symbol of symbols) {
      add(lexicon.symbols, prefixSymbol + symbol, bySymbol)
      if (prefixName === "micro") add(lexicon.symbols, `u${symbol}`, bySymbol)
    }
    for (const name of names) {
      add(lexicon.names, prefixName + name, prefixed)
      add(lexicon.names, `${prefixName} ${name}`, prefixed)
    }
  }
}

/** Lexicons in order of precedence: what a quantity or an option means by a word comes before its general meaning. */
export type Vocabulary = ReadonlyArray<Lexicon>

export const findSymbol = (vocabulary: Vocabulary, spelling: string): Unit | undefined => {
  for (const { symbols } of vocabulary) {
    const unit = symbols.get(spelling)
    if (unit !== undefined) return unit
  }
  return undefined
}

/** A symbol comes before any name. */
export const findUnit = (vocabulary: Vocabulary, spelling: string): Unit | undefined => {
  const bySymbol = findSymbol(vocabulary, spelling)
  if (bySymbol !== undefined) return bySymbol
  const key = keyOf(spelling)
  for (const { names } of vocabulary) {
    const unit = names.get(key)
    if (unit !== undefined) return unit
  }
  return undefined
}

export const opensPhrase = (vocabulary: Vocabulary, word: string): boolean => {
  const key = keyOfWord(word)
  return vocabulary.some(({ openers }) => openers.has(key))
}

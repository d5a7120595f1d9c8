/** Reads a unit's text against the quantity that is expected. */
import { reject, Rejection } from "../../schema/Rejection.js"
import { type UnitSystem, unitsOfSystem } from "../units/customaryUnits.js"
import { readExpression } from "../units/expression.js"
import type { Vocabulary } from "../units/Lexicon.js"
import { EVERYDAY_DOUBTS } from "../units/metricUnits.js"
import { isWord } from "../units/tokens.js"
import { Kind, ONE, type Unit } from "../units/Unit.js"
import type { UnitRow } from "../units/UnitRow.js"
import { generalLexicon, lexiconOf } from "../units/vocabulary.js"
import type { Definition } from "./Definition.js"
import { respellings } from "./letterCase.js"
import { foldSigns, foldUnitSigns } from "./signs.js"

export interface UnitReader {
  /** The quantity's listed units, in their usual and their ASCII spelling. */
  readonly listed: ReadonlyMap<string, Unit>
  /** The unit that the text is as it stands, if that takes no second look. */
  readonly find: (text: string) => Unit | undefined
  /** Reads any unit of the quantity from text that has been through `foldSigns`. */
  readonly read: (text: string) => Unit | Rejection
  /** The same for a part of a sum such as `5 ft 11 in`, if the quantity has those. */
  readonly readPart: ((text: string) => Unit | Rejection) | undefined
}

/** With `"si"`, every prefix goes with every SI unit, and letter case is never in doubt. */
export type SymbolRules = "everyday" | "si"

/** How a reader takes the words that have several meanings. */
interface Manner {
  readonly system?: UnitSystem | undefined
  readonly symbols?: SymbolRules | undefined
  /** A unit that the program has named, so text that repeats it means it. */
  readonly named?: readonly [text: string, unit: Unit] | undefined
}

const FOR_RARE_UNITS = `spell out the unit's name, or set the symbols option to "si"`
const IS_RARE = `has a prefix that is seldom used with that unit. If you mean it, ${FOR_RARE_UNITS}`

const MAX_REMEMBERED = 200

const COUNTRY_IN_BRACKETS = /\((US|UK|imp)\)/i

const ASCII: Readonly<Record<string, string>> = { "²": "^2", "³": "^3", "·": "*", µ: "u", Ω: "ohm", "°": "deg" }

/** The run-time twin of the type `Ascii`. */
const toAscii = (symbol: string): string => symbol.replace(/[²³·µΩ°]/g, (sign) => ASCII[sign]!)

/** Up to three of a quantity's units, for a message. */
export const someUnits = ({ units }: Definition): string => {
  const shown = units.filter((symbol) => symbol !== "1").slice(0, 3)
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}`
}

const listUnits = (symbols: ReadonlyArray<string>, vocabulary: Vocabulary): Map<string, Unit> => {
  const listed = new Map<string, Unit>()
  for (const symbol of symbols) {
    if (symbol === "1") continue
    const unit = readExpression(foldUnitSigns(foldSigns(symbol)), vocabulary)
    if (unit instanceof Rejection) throw new TypeError(`"${symbol}" is listed in units, but is not a known unit`)
    listed.set(symbol, unit).set(toAscii(symbol), unit)
  }
  return listed
}

const isRare = (unit: Unit | Rejection): boolean => !(unit instanceof Rejection) && (unit.kinds & Kind.rare) !== 0

export const makeUnitReader = (definition: Definition, { symbols, system, named }: Manner): UnitReader => {
  const { compounds, meanings, meaningsYield, noun, ownUnits = [], units } = definition
  const isStrict = symbols === "si"
  const lexicons = (...tables: ReadonlyArray<ReadonlyArray<UnitRow> | undefined>) =>
    tables.flatMap((rows) => (rows ? [lexiconOf(rows)] : []))
  const general = [
    ...lexicons(system && unitsOfSystem(system), isStrict ? undefined : EVERYDAY_DOUBTS),
    generalLexicon()
  ]
  const vocabulary = [...ownUnits, ...lexicons(meanings), ...general]
  const listed = listUnits(units, vocabulary)
  const stored = listed.get(units[0]!) ?? ONE
  const kinds =
    [...listed.values()].reduce((all, unit) => all | unit.kinds, definition.kinds ?? Kind.energy) | Kind.rare
  const expected =
    listed.size === 0
      ? `Expected ${noun} as a number with no unit`
      : `Expected a unit of ${noun}, such as ${someUnits(definition)}`

  const fits = (unit: Unit | Rejection): unit is Unit =>
    !(unit instanceof Rejection) &&
    unit.dimension === stored.dimension &&
    (unit.kinds & ~kinds) === 0 &&
    // A level has no dimension, yet not every ratio is a level.
    (stored.curve === undefined || unit.curve !== undefined)

  const explain = (text: string, outcome: Unit | Rejection): Rejection => {
    const fault = outcome instanceof Rejection ? outcome.issues[0] : undefined
    if (fault?.code === "InvalidFormat") return outcome as Rejection
    const lower = text.toLowerCase()
    const respelled = units.find((symbol) => symbol.length === text.length && symbol.toLowerCase() === lower)
    const hint = respelled === undefined ? "" : ` (case matters: ${respelled})`
    return fault?.code !== "Unknown"
      ? reject("Mismatch", `${expected}; "${text}" measures something else${hint}`)
      : reject("Unknown", `${expected}; ${fault.message}${hint}`)
  }

  /** The reading that fits, or else the left-to-right one. */
  const readEitherWay = (text: string, words: Vocabulary): Unit | Rejection => {
    const strict = readExpression(text, words)
    const loose = fits(strict) || !/\/|per/i.test(text) ? strict : readExpression(text, words, true)
    return fits(loose) ? loose : strict
  }

  const readAsWritten = (text: string, words: Vocabulary): Unit | Rejection => {
    const first = readEitherWay(text, words)
    const second = meaningsYield && !fits(first) ? readEitherWay(text, [...ownUnits, ...general]) : first
    return fits(second) ? second : first
  }

  /** For text that is no everyday unit as it is written: its one reading in another case, if it has any. */
  const readInAnyCase = (
    text: string,
    words: Vocabulary,
    asWritten: Unit | Rejection
  ): Unit | Rejection | undefined => {
    const isSymbol = (word: string) => {
      const unit = readExpression(word, words)
      return !(unit instanceof Rejection) && !isRare(unit)
    }
    const readings = [...respellings(text, isSymbol), text].flatMap((spelling) => {
      const unit = readAsWritten(spelling, words)
      return fits(unit) ? [{ spelling, unit }] : []
    })
    const usual = readings.find(({ unit }) => !isRare(unit))
    if (usual === undefined) return fits(asWritten) ? reject("Unknown", `${expected}; "${text}" ${IS_RARE}`) : undefined
    const other = readings.find(({ unit }) => unit.factor !== usual.unit.factor)
    if (other === undefined) return usual.unit
    const message = `"${text}" may mean ${usual.spelling} or ${other.spelling}, which differ only in letter case`
    return isRare(other.unit)
      ? reject("Ambiguous", `${message}; write ${usual.spelling}, or ${FOR_RARE_UNITS}`, { option: "symbols" })
      : reject("Ambiguous", `${message}; write one of the two`)
  }

  const readerFor = (words: Vocabulary) => (given: string) => {
    const text = foldUnitSigns(given).replace(COUNTRY_IN_BRACKETS, " $1")
    const asWritten = readAsWritten(text, words)
    const isPlain = fits(asWritten) && (isStrict || !isRare(asWritten))
    const unit = isPlain ? asWritten : isStrict ? undefined : readInAnyCase(text, words, asWritten)
    if (unit === undefined) return explain(text, asWritten)
    return unit instanceof Rejection || unit.doubt === undefined ? unit : reject("Ambiguous", unit.doubt)
  }

  if (named !== undefined) listed.set(...named)

  const remembered = new Map(listed)
  const find = (text: string) => {
    const known = remembered.get(text)
    // Any other start may be more of the number, as in `1 1/2 in` and `2x10^3 m`.
    if (known !== undefined || !isWord(text)) return known
    const unit = readExpression(text, vocabulary)
    if (!fits(unit) || unit.doubt !== undefined || (isRare(unit) && !isStrict)) return undefined
    if (remembered.size < MAX_REMEMBERED) remembered.set(text, unit)
    return unit
  }

  return {
    listed,
    find,
    read: readerFor(vocabulary),
    readPart: compounds && readerFor([...ownUnits, lexiconOf(compounds), ...vocabulary])
  }
}

/** Quantities and units that users define. A wrong definition is a mistake in the program, so it throws. */
import type * as Schema from "effect/Schema"
import { repeatEdits } from "../schema/edits.js"
import type { Primitive } from "../schema/primitive.js"
import { Rejection } from "../schema/Rejection.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { makeRules, quantityOf, rulesOf, unitNamed } from "./makeQuantity.js"
import type { RaiseDimension } from "./operations/exponents.js"
import type { Quantity } from "./Quantity.js"
import type { QuantityFacts, QuantityOptions } from "./QuantitySchema.js"
import { readAmount } from "./reading/amount.js"
import { foldSigns, foldUnitSigns } from "./reading/signs.js"
import type { Everyday, WithAscii } from "./Spellings.js"
import { readExpression } from "./units/expression.js"
import { addUnit, emptyLexicon, findUnit, type Lexicon, type Vocabulary } from "./units/Lexicon.js"
import { denoise, dimensionOfAxis, Kind, ONE, type Unit } from "./units/Unit.js"
import { generalLexicon, lexiconOf } from "./units/vocabulary.js"

/** The settings of {@link defineQuantity}. */
export interface QuantityDefinition<Dimension extends string = string, Unit extends string = string> {
  /**
   * The base units with their exponents, such as `"kg m^-2"`, or `"1"` for none. The library's base units are kg, m, s,
   * A, K, mol, cd, rad, and B for bytes. Any other word, such as `EUR` or `piece`, is a base unit of your own.
   */
  readonly dimension: Dimension
  /**
   * The units that `of`, `to` and `format` take. Values are stored in the first, so it must equal the dimension:
   * `kg/m²` is allowed for `"kg m^-2"`, but `g/m²` is not.
   */
  readonly units: readonly [Unit, ...Array<Unit>]
  /** New units with their sizes, such as `{ "€": "1 EUR" }`. They follow the rules of {@link withUnits}. */
  readonly ownUnits?: Readonly<Record<string, string>> | undefined
}

type Schemas<Q, Encoded, Unit extends string, Main extends string> = Primitive<
  Q,
  Encoded,
  QuantityOptions<Unit>,
  QuantityFacts<Q, Unit, Main>
>

const BASE_UNIT = /^(?:kg|m|s|A|K|mol|cd|rad|B)$/
const FIRST_OWN_AXIS = 9

const addOwnUnit = (lexicon: Lexicon, given: string, unit: Unit): void => {
  if (!/^(?:°?\p{L}+(?: \p{L}+){0,3}|\p{Sc})$/u.test(given)) {
    throw new TypeError(`"${given}" cannot name a unit; use up to four words of letters, or a currency sign`)
  }
  const symbol = foldUnitSigns(given)
  addUnit(lexicon, symbol, /^[\p{Ll} ]{3,}$/u.test(symbol) ? symbol : "", unit)
}

/** Each may be defined by the known units, and by those before it. */
const addDefinitions = (lexicon: Lexicon, definitions: Readonly<Record<string, string>>, known: Vocabulary): void => {
  for (const [symbol, text] of Object.entries(definitions)) {
    const amount = readAmount(foldSigns(text), ".")
    const isSize = amount !== undefined && !(amount instanceof Rejection) && amount.value > 0
    const of = isSize && (amount.rest === "" ? ONE : readExpression(foldUnitSigns(amount.rest), [lexicon, ...known]))
    if (!of || of instanceof Rejection || of.curve !== undefined || of.doubt !== undefined) {
      const cause = of instanceof Rejection ? of.issues[0].message : of ? of.doubt : undefined
      throw new TypeError(
        `The unit "${symbol}" cannot be "${text}". ${cause ?? "Give a number above zero and a unit that has no offset"}`
      )
    }
    addOwnUnit(lexicon, symbol, { ...of, factor: denoise(amount.value * of.factor), kinds: of.kinds & ~Kind.rare })
  }
}

const ownBaseUnits = (dimension: string): Lexicon => {
  const lexicon = emptyLexicon()
  const words =
    dimension === "1" ? [] : dimension.split(" ").map((term) => /^([A-Za-z]+)(?:\^-?[1-9])?$/.exec(term)?.[1])
  for (const [index, word] of words.entries()) {
    if (word === undefined || words.indexOf(word) < index) {
      throw new TypeError(`Expected a dimension that names each base unit once, such as "kg m^-2", not "${dimension}"`)
    }
    if (BASE_UNIT.test(word)) continue
    if (findUnit([generalLexicon()], word) !== undefined) {
      throw new TypeError(`"${word}" is a unit, but not a base unit; write it in kg, m, s, A, K, mol, cd, rad and B`)
    }
    addOwnUnit(lexicon, word, { ...ONE, dimension: dimensionOfAxis(FIRST_OWN_AXIS + index) })
  }
  return lexicon
}

/**
 * Makes a quantity of your own, which has the same functions and arithmetic as the library's. It throws a `TypeError`
 * if the units do not match the dimension, or the definition is wrong in another way.
 *
 * ```ts
 * import { defineQuantity, Length, multiply } from "effect-primitives/quantities"
 *
 * const Cost = defineQuantity("Cost", { dimension: "EUR", units: ["EUR"] })
 * const PricePerLength = defineQuantity("PricePerLength", {
 *   dimension: "EUR m^-1",
 *   units: ["EUR/m", "EUR/ft"],
 *   ownUnits: { "€": "1 EUR" }
 * })
 *
 * const cost = multiply(PricePerLength.parseUnsafe("2.50 €/m"), Length.of(750, "m"))
 * Cost.format(Cost.from(cost)) // => "1875 EUR"
 * ```
 */
export const defineQuantity = <const Name extends string, const Dimension extends string, const Unit extends string>(
  name: Name,
  { dimension, ownUnits = {}, units }: QuantityDefinition<Dimension, Unit>
): Schemas<
  Quantity<Name, RaiseDimension<Dimension, 1>>,
  string | number,
  WithAscii<Unit> | Everyday<Unit>,
  WithAscii<Unit>
> => {
  const lexicon = ownBaseUnits(dimension)
  const expected = dimension === "1" ? ONE : (readExpression(dimension, [lexicon, generalLexicon()]) as typeof ONE)
  addDefinitions(lexicon, ownUnits, [generalLexicon()])
  const rules = makeRules(name, units, { ownUnits: [lexicon] })
  for (const [index, symbol] of units.entries()) {
    const { doubt, factor, dimension: found } = unitNamed(rules, symbol)
    if (doubt !== undefined) throw new TypeError(`"${symbol}" cannot be a unit of ${name}. ${doubt}`)
    if (found !== expected.dimension)
      throw new TypeError(`The unit "${symbol}" does not have the dimension "${dimension}"`)
    if (index === 0 && denoise(factor) !== 1) {
      throw new TypeError(
        `Values are stored in the first unit, so it must equal "${dimension}", and "${symbol}" does not`
      )
    }
  }
  return quantityOf(name, rules) as never
}

/**
 * Returns a quantity with more units, each given with its size. Its values have the same type as those of the original.
 * It throws a `TypeError` if a definition is wrong.
 *
 * - Your units are tried before the library's, so `{ cup: "250 mL" }` decides what a cup is. You cannot change the size
 *   of one of the quantity's main units.
 * - A name of three or more lower-case letters is also read in the plural, and in any letter case.
 * - A unit must be a multiple of another one. You cannot add a scale with an offset, such as Réaumur's.
 *
 * ```ts
 * import { Volume, withUnits } from "effect-primitives/quantities"
 *
 * const Beer = withUnits(Volume, { keg: "50 L" })
 * Volume.to(Beer.parseUnsafe("3 kegs"), "L") // => 150
 * Beer.format(Volume.of(1, "m³"), "keg") // => "20 keg"
 * ```
 */
export const withUnits = <Q, Encoded, Unit extends string, Main extends string, const Own extends string>(
  quantity: Schema.Codec<Q, Encoded> & {
    readonly units: ReadonlyArray<Main>
    readonly to: (self: Q, unit: Unit) => number
  },
  ownUnits: Readonly<Record<Own, string>>
): Schemas<Q, Encoded, Unit | Own, Main | Own> => {
  const info = typeInfoOf(quantity.ast)
  const before = info && rulesOf(info.identity)
  if (before === undefined) throw new TypeError("Expected a quantity, such as Length")
  const { meanings = [], ownUnits: earlier = [], units } = before
  const lexicon = emptyLexicon()
  addDefinitions(lexicon, ownUnits, [...earlier, lexiconOf(meanings), generalLexicon()])
  const rules = makeRules(info!.name, [...new Set([...units, ...Object.keys(ownUnits)])], {
    ...before,
    ownUnits: [lexicon, ...earlier]
  })
  const { dimension } = unitNamed(before, units[0]!)
  for (const symbol of rules.units) {
    const unit = unitNamed(rules, symbol)
    const known = units.includes(symbol) ? unitNamed(before, symbol) : unit
    if (unit.factor !== known.factor) throw new TypeError(`The unit "${symbol}" cannot be given another size`)
    if (unit.dimension !== dimension) throw new TypeError(`"${symbol}" is not a unit of ${before.noun}`)
  }
  const base = quantityOf(info!.name, rules)
  const { ast } = typeInfoOf(base.ast)!.withOptions(base.ast, info!.options)
  return typeInfoOf(ast)!.toSchema(repeatEdits(quantity.ast, info!.ast, ast)) as never
}

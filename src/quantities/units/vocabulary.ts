import { Rejection } from "../../schema/Rejection.js"
import { customaryUnits } from "./customaryUnits.js"
import { readExpression } from "./expression.js"
import { addUnit, emptyLexicon, type Lexicon } from "./Lexicon.js"
import { metricUnits } from "./metricUnits.js"
import { denoise, dimensionOfAxis, ONE, type Unit } from "./Unit.js"
import type { UnitRow } from "./UnitRow.js"

/** Works out each row from the units in `known`, or else from the rows above it. */
const compile = (rows: ReadonlyArray<UnitRow>, known?: Lexicon): Lexicon => {
  const lexicon = emptyLexicon()
  for (const [symbols, names, size, of, { axis, curve, doubt, kind = 0, prefixes } = {}] of rows) {
    const base = of === "" ? ONE : readExpression(of, [known ?? lexicon])
    if (base instanceof Rejection) throw new TypeError(`A unit is defined by "${of}", which is not a unit`)
    const unit: Unit = {
      factor: denoise(size * base.factor),
      dimension: axis === undefined ? base.dimension : dimensionOfAxis(axis),
      kinds: base.kinds | kind,
      curve,
      doubt: doubt ?? base.doubt
    }
    addUnit(lexicon, symbols, names, unit, prefixes)
  }
  return lexicon
}

let general: Lexicon | undefined

/** The units that mean the same to every quantity. */
export const generalLexicon = (): Lexicon => (general ??= compile([...metricUnits(), ...customaryUnits()]))

/** Further units, defined by the general ones. */
export const lexiconOf = (rows: ReadonlyArray<UnitRow>): Lexicon => compile(rows, generalLexicon())

import type { DecimalMark } from "../schema/numberText.js"
import { isClose } from "./operations/equals.js"
import type { Rounding } from "./QuantitySchema.js"
import { fromSi, type Unit } from "./units/Unit.js"

const round = (value: number, { decimalPlaces, significantDigits = 15 }: Partial<Rounding> = {}): string =>
  decimalPlaces === undefined
    ? String(Number(value.toPrecision(significantDigits)))
    : value.toFixed(decimalPlaces).replace(/^-(?=[0.]+$)/, "")

/** A number and its unit, with the space between them that SI asks for everywhere but before an angle's degree sign. */
export const formatQuantity = (
  value: number,
  symbol: string,
  mark: DecimalMark | undefined,
  rounding: Rounding | undefined
): string => {
  const digits = round(value, rounding).replace(".", mark ?? ".")
  return symbol === "1" ? digits : /^°(?:\/|$)/.test(symbol) ? digits + symbol : `${digits} ${symbol}`
}

type Named = readonly [symbol: string, unit: Unit]

const isPowerOf = (base: number, ratio: number): boolean => {
  const power = Math.log(ratio) / Math.log(base)
  return Math.abs(power - Math.round(power)) < 1e-12
}

/** The unit, and those of the others that are steps of 1,000 from it, or of 1,024 from one such as KiB. */
export const stepsAround = (home: Named, others: ReadonlyArray<Named>): ReadonlyArray<Named> => {
  const [symbol, { curve, factor }] = home
  const step = /^.i(?:B|bit)/.test(symbol) ? 1024 : 1000
  return [
    home,
    ...others.filter(([, unit]) => (curve ?? unit.curve) === undefined && isPowerOf(step, unit.factor / factor))
  ]
}

/** The largest of the units of which the value is at least one, or else the smallest. Of two equals, the first wins. */
export const fittingUnit = (value: number, choices: ReadonlyArray<Named>, rounding: Rounding | undefined): string => {
  const rising = choices
    .filter(([, unit], index) => choices.findIndex(([, other]) => isClose(other.factor, unit.factor)) === index)
    .sort(([, a], [, b]) => a.factor - b.factor)
  // The rounded number decides, so that 999.9 m is 1 km and not 1000 m.
  const fitting = rising.find(([, unit], index) => {
    const next = rising[index + 1]?.[1]
    return next === undefined || Math.abs(Number(round(fromSi(value, unit), rounding))) < fromSi(next.factor, unit)
  })
  return fitting![0]
}

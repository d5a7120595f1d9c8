/** Tells the digits of a stored number from the noise of binary fractions. */
import { NumberCell } from "./Cell.js"

/** A sheet keeps 15 digits, so 19.989999999999998 is 19.99. */
export const roundedTo15 = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)))

/**
 * A subtraction leaves noise in earlier digits: 1234.56 - 1200 is 34.559999999999945. Such a number shows its origin,
 * because its last bits are zero. It is only as exact as its lowest bit that is set.
 */
export const withoutCancellation = (value: number): number => {
  const size = Math.abs(value)
  if (Number.isInteger(value) || size < 1e-6) return value
  let grain = 2 ** (Math.floor(Math.log2(size)) - 53)
  while (size % (2 * grain) === 0) grain *= 2
  const short = Number(value.toFixed(Math.max(0, Math.floor(-Math.log10(grain)) - 4)))
  return grain <= size * 1e-9 && Math.abs(short - value) <= 2 * grain ? short : value
}

/**
 * The short decimal that a long number misses by less than a hundred thousandth of its last place, or else the number.
 * That may also be chance, so it is only for a field that takes no more places.
 */
const shortDecimalNear = (value: number): number => {
  if (Number(value.toPrecision(11)) === value) return value
  for (let places = 0; places <= 6; places++) {
    const short = Number(value.toFixed(places)) || 0
    if (Math.abs(short - value) <= 1e-5 / 10 ** Math.max(2, places)) return short
  }
  return value
}

/** `String` turns to an exponent below a millionth. */
export const plainText = (value: number): string => {
  if (!(Math.abs(value) < 1e-6)) return String(value)
  const [, sign, lead, rest, exponent] = /^(-?)(\d)\.?(\d*)e-(\d+)$/.exec(String(value)) ?? []
  return lead === undefined ? String(value) : `${sign}0.${"0".repeat(Number(exponent) - 1)}${lead}${rest}`
}

/** The cell without digits that are only noise, or `undefined` if it has none. */
export const quieted = ({ exact, label, text, value }: NumberCell): NumberCell | undefined => {
  const isPercent = text.endsWith("%")
  const shown = isPercent ? parseFloat(text) : value
  const short = shortDecimalNear(shown)
  if (short === shown || !exact) return undefined
  const digits = plainText(isPercent ? short / 100 : short)
  return new NumberCell(Number(digits), isPercent ? `${plainText(short)}%` : digits, true, digits, label)
}

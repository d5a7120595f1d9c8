/** A unit as the parser sees it, and conversion through it. */

/** The conversion of a unit that is no plain multiple of the SI unit. Such a unit can only stand alone. */
export interface Curve {
  readonly toSi: (value: number) => number
  readonly fromSi: (value: number) => number
}

/** Flags that tell apart units of one dimension. `rare` marks a symbol with a prefix that people do not use with it. */
export const Kind = { hertz: 1, becquerel: 2, gray: 4, sievert: 8, ratio: 16, energy: 32, rare: 64 } as const

export interface Unit {
  /** Its size in the coherent SI unit. */
  readonly factor: number
  /** The exponents of the base units, as the digits of one number in base 256, so that a product is one addition. */
  readonly dimension: bigint
  /** The `Kind` flags of all its parts. */
  readonly kinds: number
  readonly curve: Curve | undefined
  /** Why it is ambiguous, if it is. */
  readonly doubt: string | undefined
}

export const ONE: Unit = { factor: 1, dimension: 0n, kinds: 0, curve: undefined, doubt: undefined }

export const dimensionOfAxis = (axis: number): bigint => 1n << BigInt(8 * axis)

/** `self` times `that` to a power. */
export const combine = (self: Unit, that: Unit, exponent: number): Unit => {
  const size = Math.abs(exponent) === 1 ? that.factor : that.factor ** Math.abs(exponent)
  return {
    factor: exponent < 0 ? self.factor / size : self.factor * size,
    dimension: self.dimension + that.dimension * BigInt(exponent),
    kinds: self.kinds | that.kinds,
    curve: undefined,
    doubt: self.doubt ?? that.doubt
  }
}

/** The powers of ten that a floating-point number holds exactly. */
export const POWERS_OF_TEN: ReadonlyArray<number> = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22
]

const snap = (value: number, size: number, slack: number): number => {
  const power = POWERS_OF_TEN[13 - Math.floor(Math.log10(size))]
  const rounded = power === undefined ? Number(value.toPrecision(14)) : Math.round(value * power) / power
  return Math.abs(rounded - value) <= slack * Number.EPSILON * size ? rounded : value
}

/**
 * Takes off the noise of a conversion, so that 71 in is 1.8034 m and not 1.8033999999999999. The value moves to 14
 * digits only if that is within rounding error of `size`, the largest number that went into it.
 */
export const denoise = (value: number, size: number = Math.abs(value)): number => snap(value, size, 2)

/** `denoise` for the way back from the SI unit, which has the error of both ways to undo. */
export const denoiseBack = (value: number, size: number = Math.abs(value)): number => snap(value, size, 6)

export const toSi = (value: number, { curve, factor }: Unit): number =>
  curve !== undefined ? curve.toSi(value) : factor === 1 ? value : denoise(value * factor)

export const fromSi = (value: number, { curve, factor }: Unit): number =>
  curve !== undefined ? curve.fromSi(value) : factor === 1 ? value : denoiseBack(value / factor)

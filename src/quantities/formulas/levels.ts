/** Decibel levels in air: to and from linear quantities, and their sums, which are sums of energy. */
import { dual } from "effect/Function"
import { referenceSoundIntensity, referenceSoundPower, referenceSoundPressure } from "../constants.js"
import type {
  DirectionalityIndex,
  Frequency,
  Sensitivity,
  SoundIntensity,
  SoundIntensityLevel,
  SoundPowerLevel,
  SoundPressureLevel
} from "../domains/acoustic.js"
import type { Voltage } from "../domains/electrical.js"
import type { Power, Pressure, Time } from "../domains/mechanics.js"
import type { Measure, Scalar } from "../Quantity.js"

/** The names of the decibel levels that {@link sumLevels} and the related functions accept. */
export type LevelName = "SoundPressureLevel" | "SoundIntensityLevel" | "SoundPowerLevel"

const toDecibels = (powerRatio: number): number => 10 * Math.log10(powerRatio)
const fromDecibels = (decibels: number): number => 10 ** (decibels / 10)

/** Converts a sound pressure to its level in decibels: 20 log₁₀(p / 20 µPa). */
export const soundPressureLevelOf = (pressure: Pressure): SoundPressureLevel =>
  (2 * toDecibels(pressure / referenceSoundPressure)) as SoundPressureLevel

/** Converts a level to its root-mean-square sound pressure, where 0 dB is 20 µPa. */
export const soundPressureAt = (level: SoundPressureLevel): Pressure =>
  (referenceSoundPressure * fromDecibels(level / 2)) as Pressure

/** Converts a sound intensity to its level in decibels: 10 log₁₀(I / 1 pW/m²). */
export const soundIntensityLevelOf = (intensity: SoundIntensity): SoundIntensityLevel =>
  toDecibels(intensity / referenceSoundIntensity) as SoundIntensityLevel

/** Converts a level to its sound intensity, where 0 dB is 1 pW/m². */
export const soundIntensityAt = (level: SoundIntensityLevel): SoundIntensity =>
  (referenceSoundIntensity * fromDecibels(level)) as SoundIntensity

/** Converts a sound power to its level in decibels: 10 log₁₀(P / 1 pW). */
export const soundPowerLevelOf = (power: Power): SoundPowerLevel =>
  toDecibels(power / referenceSoundPower) as SoundPowerLevel

/** Converts a level to its sound power, where 0 dB is 1 pW. */
export const soundPowerAt = (level: SoundPowerLevel): Power => (referenceSoundPower * fromDecibels(level)) as Power

/**
 * The combined level of independent sources, found by adding their energies. An empty list gives `-Infinity`.
 *
 * ```ts
 * import { SoundPressureLevel, sumLevels } from "effect-primitives/quantities"
 *
 * const fan = SoundPressureLevel.of(60, "dB")
 * SoundPressureLevel.format(sumLevels([fan, fan]), "dB", { decimalPlaces: 1 }) // => "63.0 dB"
 * ```
 */
export const sumLevels = <N extends LevelName>(levels: Iterable<Measure<N>>): Measure<N> => {
  let energy = 0
  for (const level of levels) energy += fromDecibels(level)
  return toDecibels(energy) as Measure<N>
}

/** The equivalent continuous level, L_eq. It is the steady level that has the same energy as the given periods. */
export const equivalentLevel = <N extends LevelName>(
  periods: Iterable<{ readonly level: Measure<N>; readonly duration: Time }>
): Measure<N> => {
  let energy = 0
  let time = 0
  for (const { duration, level } of periods) {
    energy += duration * fromDecibels(level)
    time += duration
  }
  return toDecibels(energy / time) as Measure<N>
}

/** Raises a level by a gain in decibels, or lowers it by a negative one. */
export const amplify: {
  (decibels: Scalar): <N extends LevelName>(self: Measure<N>) => Measure<N>
  <N extends LevelName>(self: Measure<N>, decibels: Scalar): Measure<N>
} = /* @__PURE__ */ dual(2, (self: number, decibels: number) => self + decibels)

/** How many decibels the first level is above the second, which has the same type. */
export const levelDifference: {
  <N extends LevelName>(that: Measure<N>): (self: Measure<N>) => number
  <N extends LevelName>(self: Measure<N>, that: Measure<N>): number
} = /* @__PURE__ */ dual(2, (self: number, that: number) => self - that)

/** The gain in decibels that the A-weighting curve of IEC 61672 gives a tone. It is 0 at 1 kHz. */
export const aWeighting = (frequency: Frequency): number => {
  const square = frequency * frequency
  const pole = (hertz: number) => square + hertz * hertz
  const response = (12_194 * square) ** 2 / (pole(20.6) * Math.sqrt(pole(107.7) * pole(737.9)) * pole(12_194))
  return 2 * toDecibels(response) + 2
}

/** The directionality index of a source: the level on its axis, minus its average level in all directions. */
export const directionalityIndexOf = (given: {
  readonly onAxis: SoundPressureLevel
  readonly average: SoundPressureLevel
}): DirectionalityIndex => (given.onAxis - given.average) as DirectionalityIndex

/** The directivity factor, Q. It is the intensity on a source's axis, as a multiple of its average intensity. */
export const directivityFactor = (index: DirectionalityIndex): number => fromDecibels(index)

/** The level of a loudspeaker at a given power. Its sensitivity must be the one stated for one watt. */
export const levelAtPower = (given: { readonly sensitivity: Sensitivity; readonly power: Power }): SoundPressureLevel =>
  (given.sensitivity + toDecibels(given.power)) as SoundPressureLevel

/** The level of a loudspeaker at a given voltage. Its sensitivity must be the one stated for one volt. */
export const levelAtVoltage = (given: {
  readonly sensitivity: Sensitivity
  readonly voltage: Voltage
}): SoundPressureLevel => (given.sensitivity + 2 * toDecibels(given.voltage)) as SoundPressureLevel

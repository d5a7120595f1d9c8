/** Rooms and musical pitch, as acoustics textbooks give them. The phon, mel and Bark scales are units. */
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { sabineConstant } from "../constants.js"
import type {
  AcousticImpedance,
  Frequency,
  NoiseReductionCoefficient,
  ReflectionCoefficient,
  SoundAbsorption
} from "../domains/acoustic.js"
import type { Area, Time, Volume } from "../domains/mechanics.js"
import type { Scalar } from "../Quantity.js"

/** The reverberation time of a room, by Sabine's formula: T₆₀ = 0.161 V / Σ Sα. */
export const sabineReverberation = (room: {
  readonly volume: Volume
  readonly surfaces: ReadonlyArray<{ readonly area: Area; readonly absorption: SoundAbsorption }>
}): Time => {
  const absorbingArea = room.surfaces.reduce((total, { absorption, area }) => total + area * absorption, 0)
  return ((sabineConstant * room.volume) / absorbingArea) as Time
}

/** The mean of a surface's absorption at 250, 500, 1,000 and 2,000 Hz, rounded to the nearest 0.05. Halves round up. */
export const noiseReductionCoefficientOf = (
  absorption: Readonly<Record<250 | 500 | 1000 | 2000, SoundAbsorption>>
): NoiseReductionCoefficient => {
  // Whole millionths keep a mean of exactly 0.625 from falling just short of it.
  const millionths = Math.round((absorption[250] + absorption[500] + absorption[1000] + absorption[2000]) * 1e6)
  return (Math.round(millionths / 200_000) / 20) as NoiseReductionCoefficient
}

/** The share of sound pressure that is reflected when sound meets another medium head-on: (Z₂ - Z₁) / (Z₂ + Z₁). */
export const reflectionCoefficientOf = ({
  from,
  into
}: {
  readonly from: AcousticImpedance
  readonly into: AcousticImpedance
}): ReflectionCoefficient => ((into - from) / (into + from)) as ReflectionCoefficient

/** The share of energy that is not reflected: 1 - r². */
export const absorptionOf = (reflection: ReflectionCoefficient): SoundAbsorption =>
  (1 - reflection * reflection) as SoundAbsorption

/** The interval between two pitches in hundredths of a semitone: 1200 log₂(to/from). */
export const centsBetween = ({ from, to }: { readonly from: Frequency; readonly to: Frequency }): number =>
  1200 * Math.log2(to / from)

/** Raises a pitch by a number of semitones in equal temperament. A negative number lowers it. */
export const transpose: {
  (semitones: Scalar): (self: Frequency) => Frequency
  (self: Frequency, semitones: Scalar): Frequency
} = /* @__PURE__ */ dual(2, (self: number, semitones: number) => self * 2 ** (semitones / 12))

const NOTES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"]

/** The name of the nearest note in equal temperament, such as `A4` for 440 Hz. Zero hertz gives `Option.none()`. */
export const noteName = (pitch: Frequency): Option.Option<string> => {
  const aboveC0 = 57 + Math.round(12 * Math.log2(pitch / 440))
  if (!Number.isFinite(aboveC0)) return Option.none()
  return Option.some(`${NOTES.at(aboveC0 % 12)}${Math.floor(aboveC0 / 12)}`)
}

import { makeQuantity } from "../makeQuantity.js"
import type { Measure, Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import {
  ACUM,
  BARK,
  CYCLES,
  DECIBEL,
  DECIBEL_PER_DRIVE,
  DECIBEL_SIL,
  DECIBEL_SPL,
  DECIBEL_SWL,
  MEL,
  MILLIVOLT_PER_PASCAL,
  PHON,
  SONE,
  VOLT_PER_PASCAL
} from "../units/acousticUnits.js"
import type { Length, Power, Pressure, Time, Velocity } from "./mechanics.js"

const UNITS = {
  Frequency: "Hz, kHz, MHz, GHz, THz, mHz, rpm",
  Wavelength: "m, mm, µm, nm, cm, Å",
  SoundSpeed: "m/s, ft/s, km/h",
  SoundPressure: "Pa, mPa, µPa, bar",
  SoundIntensity: "W/m², mW/m², µW/cm²",
  SoundPower: "W, mW, µW",
  SoundPressureLevel: "dB",
  SoundIntensityLevel: "dB",
  SoundPowerLevel: "dB",
  DirectionalityIndex: "dB",
  AcousticImpedance: "Pa·s/m, rayl",
  ReverberationTime: "s, ms",
  SoundAbsorption: "1, %",
  ReflectionCoefficient: "1, %",
  NoiseReductionCoefficient: "1",
  SoundTransmissionClass: "1",
  Loudness: "sone, phon",
  Pitch: "Hz, kHz, mel, Bark",
  Sharpness: "acum",
  Sensitivity: "dB, mV/Pa, V/Pa"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

const NEGATIVE_FREQUENCY = "Expected a frequency of zero or more"
const NEGATIVE_LOUDNESS = "Expected a loudness of zero sones or more"

/** A frequency, in hertz. It is never negative, and it does not accept becquerels. Here `rpm` is 1/60 Hz. */
export const Frequency: Of<Frequency, "Frequency"> = /* @__PURE__ */ makeQuantity("Frequency", UNITS, {
  meanings: CYCLES,
  belowZero: NEGATIVE_FREQUENCY
})
export type Frequency = Quantity<"Frequency", "s^-1">

/** A wavelength, which is a Length. */
export const Wavelength: Of<Wavelength, "Wavelength"> = /* @__PURE__ */ makeQuantity("Wavelength", UNITS)
export type Wavelength = Length

/** A speed of sound, which is a Velocity. */
export const SoundSpeed: Of<SoundSpeed, "SoundSpeed"> = /* @__PURE__ */ makeQuantity("SoundSpeed", UNITS)
export type SoundSpeed = Velocity

/** A root-mean-square sound pressure, which is a Pressure. */
export const SoundPressure: Of<SoundPressure, "SoundPressure"> = /* @__PURE__ */ makeQuantity("SoundPressure", UNITS)
export type SoundPressure = Pressure

/** A power per area, in watts per square metre. */
export const SoundIntensity: Of<SoundIntensity, "SoundIntensity"> = /* @__PURE__ */ makeQuantity(
  "SoundIntensity",
  UNITS
)
export type SoundIntensity = Quantity<"SoundIntensity", "kg s^-3">

/** The power of a source of sound, which is a Power. */
export const SoundPower: Of<SoundPower, "SoundPower"> = /* @__PURE__ */ makeQuantity("SoundPower", UNITS)
export type SoundPower = Power

/** A level in decibels: 20 log₁₀(p / 20 µPa), where p is the sound pressure. */
export const SoundPressureLevel: Of<SoundPressureLevel, "SoundPressureLevel"> = /* @__PURE__ */ makeQuantity(
  "SoundPressureLevel",
  UNITS,
  { meanings: [DECIBEL, DECIBEL_SPL] }
)
export type SoundPressureLevel = Measure<"SoundPressureLevel">

/** A level in decibels: 10 log₁₀(I / 1 pW/m²), where I is the sound intensity. */
export const SoundIntensityLevel: Of<SoundIntensityLevel, "SoundIntensityLevel"> = /* @__PURE__ */ makeQuantity(
  "SoundIntensityLevel",
  UNITS,
  { meanings: [DECIBEL, DECIBEL_SIL] }
)
export type SoundIntensityLevel = Measure<"SoundIntensityLevel">

/** A level in decibels: 10 log₁₀(P / 1 pW), where P is the sound power. */
export const SoundPowerLevel: Of<SoundPowerLevel, "SoundPowerLevel"> = /* @__PURE__ */ makeQuantity(
  "SoundPowerLevel",
  UNITS,
  { meanings: [DECIBEL, DECIBEL_SWL] }
)
export type SoundPowerLevel = Measure<"SoundPowerLevel">

/** How many decibels louder a source is on its axis than on average. */
export const DirectionalityIndex: Of<DirectionalityIndex, "DirectionalityIndex"> = /* @__PURE__ */ makeQuantity(
  "DirectionalityIndex",
  UNITS,
  { meanings: [DECIBEL] }
)
export type DirectionalityIndex = Measure<"DirectionalityIndex">

/** A specific acoustic impedance, in pascal seconds per metre. The rayl is the SI one. */
export const AcousticImpedance: Of<AcousticImpedance, "AcousticImpedance"> = /* @__PURE__ */ makeQuantity(
  "AcousticImpedance",
  UNITS
)
export type AcousticImpedance = Quantity<"AcousticImpedance", "kg m^-2 s^-1">

/** The Time in which a sound dies away by 60 dB. */
export const ReverberationTime: Of<ReverberationTime, "ReverberationTime"> = /* @__PURE__ */ makeQuantity(
  "ReverberationTime",
  UNITS
)
export type ReverberationTime = Time

/** The share of a sound's energy that a surface absorbs. */
export const SoundAbsorption: Of<SoundAbsorption, "SoundAbsorption"> = /* @__PURE__ */ makeQuantity(
  "SoundAbsorption",
  UNITS
)
export type SoundAbsorption = Quantity<"SoundAbsorption", "1">

/** The ratio of reflected to incident sound pressure. Its square is the share of energy that is reflected. */
export const ReflectionCoefficient: Of<ReflectionCoefficient, "ReflectionCoefficient"> = /* @__PURE__ */ makeQuantity(
  "ReflectionCoefficient",
  UNITS
)
export type ReflectionCoefficient = Quantity<"ReflectionCoefficient", "1">

/** A rating of a surface: its mean absorption from 250 to 2,000 Hz. */
export const NoiseReductionCoefficient: Of<NoiseReductionCoefficient, "NoiseReductionCoefficient"> =
  /* @__PURE__ */ makeQuantity("NoiseReductionCoefficient", UNITS, { label: "NRC" })
export type NoiseReductionCoefficient = Quantity<"NoiseReductionCoefficient", "1">

/** A rating of how well a partition keeps sound out. */
export const SoundTransmissionClass: Of<SoundTransmissionClass, "SoundTransmissionClass"> =
  /* @__PURE__ */ makeQuantity("SoundTransmissionClass", UNITS, { label: "STC" })
export type SoundTransmissionClass = Measure<"SoundTransmissionClass">

/**
 * A perceived loudness, in sones. It is never negative.
 *
 * The phon scale is one of its units, as in `Loudness.to(loudness, "phon")`. The formula is sones = 2^((phons − 40) /
 * 10). Below 40 phon, real hearing differs from it.
 */
export const Loudness: Of<Loudness, "Loudness"> = /* @__PURE__ */ makeQuantity("Loudness", UNITS, {
  meanings: [SONE, PHON],
  belowZero: NEGATIVE_LOUDNESS
})
export type Loudness = Measure<"Loudness">

/**
 * The Frequency of a tone. It is never negative. Two scales of hearing are among its units. For a frequency f in hertz,
 * the `mel` value is 2595 log₁₀(1 + f / 700), and the `Bark` value is 26.81 f / (1960 + f) − 0.53 (Traunmüller's
 * formula).
 */
export const Pitch: Of<Pitch, "Pitch"> = /* @__PURE__ */ makeQuantity("Pitch", UNITS, {
  meanings: [MEL, BARK],
  belowZero: NEGATIVE_FREQUENCY
})
export type Pitch = Frequency

/** A perceived sharpness, in acums. */
export const Sharpness: Of<Sharpness, "Sharpness"> = /* @__PURE__ */ makeQuantity("Sharpness", UNITS, {
  meanings: [ACUM]
})
export type Sharpness = Measure<"Sharpness">

/**
 * The sensitivity of a microphone or loudspeaker, in decibels. A microphone's is relative to 1 V/Pa, and a
 * loudspeaker's is its level at 1 W or 1 V. The value does not record which reference applies, so `dB/W` and `dB/V` are
 * both read as `dB`.
 */
export const Sensitivity: Of<Sensitivity, "Sensitivity"> = /* @__PURE__ */ makeQuantity("Sensitivity", UNITS, {
  meanings: [DECIBEL, DECIBEL_PER_DRIVE, VOLT_PER_PASCAL, MILLIVOLT_PER_PASCAL]
})
export type Sensitivity = Measure<"Sensitivity">

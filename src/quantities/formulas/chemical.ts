/** Gases, acidity and kinetics, as any physical chemistry textbook gives them. */
import { gasConstant, neutralPH, standardGravity, waterPKw } from "../constants.js"
import type {
  ActivationEnergy,
  AmountOfSubstance,
  Concentration,
  PH,
  RateConstant,
  ReactionRate,
  SurfaceTension
} from "../domains/chemical.js"
import type { Angle, Density, Length, Pressure, Volume } from "../domains/mechanics.js"
import type { Temperature } from "../domains/thermal.js"

/** The four quantities of the ideal gas law. */
export interface GasState {
  readonly pressure: Pressure
  readonly volume: Volume
  readonly amount: AmountOfSubstance
  readonly temperature: Temperature
}

/** Any three of the four quantities of a {@link GasState}. */
export type GivenGasState = { [K in keyof GasState]: Omit<GasState, K> & { readonly [_ in K]?: never } }[keyof GasState]

/**
 * Completes the state of an ideal gas, pV = nRT, from any three of its quantities.
 *
 * ```ts
 * import { AmountOfSubstance, Constants, idealGas, Volume } from "effect-primitives/quantities"
 *
 * const { standardAtmosphere: pressure, standardTemperature: temperature } = Constants
 * const { volume } = idealGas({ pressure, temperature, amount: AmountOfSubstance.of(1, "mol") })
 * Volume.format(volume, "L", { decimalPlaces: 3 }) // => "22.414 L"
 * ```
 */
export const idealGas = ({ amount: n, pressure: p, temperature: t, volume: v }: GivenGasState): GasState =>
  Object.freeze({
    pressure: p ?? (n * gasConstant * t) / v,
    volume: v ?? (n * gasConstant * t) / p,
    amount: n ?? (p * v) / (gasConstant * t),
    temperature: t ?? (p * v) / (n * gasConstant)
  }) as GasState

// pH is defined against one mole per litre, and a Concentration is in moles per cubic metre.
const ONE_MOLAR = 1000

/** The pH of a dilute solution, from its concentration of hydrogen ions: pH = -log₁₀ [H⁺]. */
export const phOf = (hydrogenIons: Concentration): PH => (0 - Math.log10(hydrogenIons / ONE_MOLAR)) as PH

/** The concentration of hydrogen ions in a dilute solution of the given pH: 10^(-pH) mol/L. */
export const hydrogenIonConcentration = (ph: PH): Concentration => (ONE_MOLAR * 10 ** (0 - ph)) as Concentration

/** The pOH of a solution in water at 25 °C: 14 - pH. */
export const pohOf = (ph: PH): number => waterPKw - ph

/** Whether a solution in water at 25 °C is acidic, neutral or basic. A pH within 0.01 of 7 is neutral. */
export const acidityOf = (ph: PH): "acidic" | "neutral" | "basic" =>
  ph < neutralPH - 0.01 ? "acidic" : ph > neutralPH + 0.01 ? "basic" : "neutral"

/** The rate constant at a temperature, by the Arrhenius equation: k = A exp(-Eₐ/RT). */
export const arrheniusRate = (given: {
  readonly preExponentialFactor: RateConstant
  readonly activationEnergy: ActivationEnergy
  readonly temperature: Temperature
}): RateConstant =>
  (given.preExponentialFactor / Math.exp(given.activationEnergy / (gasConstant * given.temperature))) as RateConstant

/** A rate constant and the temperature at which it was measured. */
export interface RateMeasurement {
  readonly rate: RateConstant
  readonly temperature: Temperature
}

/**
 * The activation energy from two measurements in either order, by the Arrhenius equation: Eₐ = R ln(k₂/k₁) / (1/T₁ -
 * 1/T₂).
 */
export const arrheniusEnergy = ([first, second]: readonly [RateMeasurement, RateMeasurement]): ActivationEnergy =>
  ((gasConstant * Math.log(second.rate / first.rate)) /
    (1 / first.temperature - 1 / second.temperature)) as ActivationEnergy

/** The rate of an enzyme reaction, by the Michaelis-Menten equation: v = V[S] / (Kₘ + [S]). */
export const michaelisMentenRate = (given: {
  readonly maximumRate: ReactionRate
  readonly michaelisConstant: Concentration
  readonly substrate: Concentration
}): ReactionRate =>
  ((given.maximumRate * given.substrate) / (given.michaelisConstant + given.substrate)) as ReactionRate

/** How high a liquid rises in a narrow tube under standard gravity, by Jurin's law: h = 2γ cos θ / (ρgr). */
export const capillaryRise = (given: {
  readonly surfaceTension: SurfaceTension
  readonly contactAngle: Angle
  readonly density: Density
  readonly radius: Length
}): Length =>
  ((2 * given.surfaceTension * Math.cos(given.contactAngle)) /
    (given.density * standardGravity * given.radius)) as Length

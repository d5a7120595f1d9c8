/** Decay, dose and shielding. The weighting factors are those of ICRP Publication 103 (2007). */
import type { RateConstant } from "../domains/chemical.js"
import type { Area, Energy, Length, Time } from "../domains/mechanics.js"
import type { AbsorbedDose, EquivalentDose, RadioactiveActivity } from "../domains/nuclear.js"
import type { Bare } from "../operations/Product.js"
import type { AnyQuantity, Scalar, Unnamed } from "../Quantity.js"
import { elementaryCharge } from "../constants.js"

/** The half-life of a decay or any first-order reaction, from its rate constant: t½ = ln 2 / λ. */
export const halfLifeOf = (rate: RateConstant): Time => (Math.LN2 / rate) as Time

/** The rate constant of a decay, from its half-life: λ = ln 2 / t½. */
export const decayConstantOf = (halfLife: Time): RateConstant => (Math.LN2 / halfLife) as RateConstant

/** How much of an activity, a mass or an amount is left after exponential decay: N₀ 2^(-t/t½). */
export const decayed = <Q extends AnyQuantity>(given: {
  readonly initial: Q
  readonly halfLife: Time
  readonly elapsed: Time
}): Bare<Q> => (given.initial / 2 ** (given.elapsed / given.halfLife)) as Bare<Q>

/** Computes the half-life of a source from two readings of its activity and the time between them. */
export const halfLifeBetween = (given: {
  readonly initial: RadioactiveActivity
  readonly remaining: RadioactiveActivity
  readonly elapsed: Time
}): Time => (given.elapsed / Math.log2(given.initial / given.remaining)) as Time

const RADIATION_WEIGHTS = {
  photon: 1,
  electron: 1,
  muon: 1,
  proton: 2,
  chargedPion: 2,
  alpha: 20,
  fissionFragment: 20,
  heavyIon: 20
} as const

/** A kind of radiation, neutrons of some energy, or a weighting factor of your own. */
export type Radiation = keyof typeof RADIATION_WEIGHTS | { readonly neutronEnergy: Energy } | Scalar

const neutronWeight = (energy: Energy): number => {
  const mev = energy / (1e6 * elementaryCharge)
  const bell = (scaled: number) => Math.exp(-(Math.log(scaled) ** 2) / 6)
  return mev < 1 ? 2.5 + 18.2 * bell(mev) : mev <= 50 ? 5 + 17 * bell(2 * mev) : 2.5 + 3.25 * bell(0.04 * mev)
}

const weightIn = (weights: Readonly<Record<string, number>>, name: string): number => {
  if (Object.hasOwn(weights, name)) return weights[name]!
  throw new TypeError(`There is no weighting factor for "${name}"; there is for ${Object.keys(weights).join(", ")}`)
}

/**
 * Converts an absorbed dose in grays to an equivalent dose in sieverts: H = w_R D. The weighting factor w_R of each
 * kind of radiation is from ICRP Publication 103 (2007).
 *
 * ```ts
 * import { AbsorbedDose, EquivalentDose, equivalentDoseOf } from "effect-primitives/quantities"
 *
 * const dose = equivalentDoseOf({ absorbed: AbsorbedDose.of(2, "mGy"), radiation: "alpha" })
 * EquivalentDose.to(dose, "mSv") // => 40
 * ```
 */
export const equivalentDoseOf = ({
  absorbed,
  radiation
}: {
  readonly absorbed: AbsorbedDose
  readonly radiation: Radiation
}): EquivalentDose => {
  if (typeof radiation === "string") return (absorbed * weightIn(RADIATION_WEIGHTS, radiation)) as EquivalentDose
  return (absorbed *
    (typeof radiation === "number" ? radiation : neutronWeight(radiation.neutronEnergy))) as EquivalentDose
}

const TISSUE_WEIGHTS = {
  redBoneMarrow: 0.12,
  colon: 0.12,
  lung: 0.12,
  stomach: 0.12,
  breast: 0.12,
  remainder: 0.12,
  gonads: 0.08,
  bladder: 0.04,
  oesophagus: 0.04,
  liver: 0.04,
  thyroid: 0.04,
  boneSurface: 0.01,
  brain: 0.01,
  salivaryGlands: 0.01,
  skin: 0.01
} as const

/** The tissues that have a weighting factor. */
export type Tissue = keyof typeof TISSUE_WEIGHTS

/**
 * The effective dose for the whole body, from the dose of each tissue: E = Σ w_T H_T. The weighting factors w_T are
 * from ICRP Publication 103 (2007). A tissue that you leave out counts as zero.
 */
export const effectiveDose = (doses: Readonly<Partial<Record<Tissue, EquivalentDose>>>): EquivalentDose =>
  Object.entries(doses).reduce(
    (total, [tissue, dose]) => total + weightIn(TISSUE_WEIGHTS, tissue) * dose,
    0
  ) as EquivalentDose

/** The share of a narrow beam that crosses a shield: exp(-nσx). */
export const beamTransmission = (given: {
  readonly numberDensity: Unnamed<"m^-3">
  readonly crossSection: Area
  readonly thickness: Length
}): number => Math.exp(-(given.numberDensity * given.crossSection * given.thickness))

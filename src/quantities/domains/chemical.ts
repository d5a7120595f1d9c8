import { makeQuantity } from "../makeQuantity.js"
import type { Measure, Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { UnitRow } from "../units/UnitRow.js"

const UNITS = {
  AmountOfSubstance: "mol, mmol, kmol, µmol, nmol",
  Concentration: "mol/m³, mol/L, mmol/L, µmol/L, M, mM, µM, nM",
  MolarMass: "kg/mol, g/mol, Da, kDa",
  PH: "1",
  ReactionRate: "mol/(m³·s), mol/(L·s), M/s, mM/s, µM/min",
  RateConstant: "1/s, 1/min, 1/h, 1/d, 1/yr",
  ActivationEnergy: "J/mol, kJ/mol, cal/mol, kcal/mol",
  EnzymeActivity: "kat, U, µkat, nkat",
  SurfaceTension: "N/m, mN/m, dyn/cm",
  DynamicViscosity: "Pa·s, mPa·s, cP, P"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

const DALTON_PER_PARTICLE: UnitRow = ["Da, u", "dalton, amu", 1, "g/mol", { prefixes: "k M" }]
const CENTIPOISE: UnitRow = ["cps, cPs", "", 1, "cP"]

/** An amount of substance, in moles. */
export const AmountOfSubstance: Of<AmountOfSubstance, "AmountOfSubstance"> = /* @__PURE__ */ makeQuantity(
  "AmountOfSubstance",
  UNITS
)
export type AmountOfSubstance = Quantity<"AmountOfSubstance", "mol">

/** An amount per volume, in moles per cubic metre. One molar is 1,000 of those. */
export const Concentration: Of<Concentration, "Concentration"> = /* @__PURE__ */ makeQuantity("Concentration", UNITS)
export type Concentration = Quantity<"Concentration", "m^-3 mol">

/** A mass per amount, in kilograms per mole. Here a dalton is a gram per mole. */
export const MolarMass: Of<MolarMass, "MolarMass"> = /* @__PURE__ */ makeQuantity("MolarMass", UNITS, {
  meanings: [DALTON_PER_PARTICLE]
})
export type MolarMass = Quantity<"MolarMass", "kg mol^-1">

/** An acidity on the logarithmic pH scale. */
export const PH: Of<PH, "PH"> = /* @__PURE__ */ makeQuantity("PH", UNITS, { noun: "pH", label: "pH" })
export type PH = Measure<"PH">

/** A change of concentration, in moles per cubic metre second. */
export const ReactionRate: Of<ReactionRate, "ReactionRate"> = /* @__PURE__ */ makeQuantity("ReactionRate", UNITS)
export type ReactionRate = Quantity<"ReactionRate", "m^-3 s^-1 mol">

/** The rate constant of a first-order reaction or a decay, per second. */
export const RateConstant: Of<RateConstant, "RateConstant"> = /* @__PURE__ */ makeQuantity("RateConstant", UNITS)
export type RateConstant = Quantity<"RateConstant", "s^-1">

/** An energy per amount, in joules per mole. */
export const ActivationEnergy: Of<ActivationEnergy, "ActivationEnergy"> = /* @__PURE__ */ makeQuantity(
  "ActivationEnergy",
  UNITS
)
export type ActivationEnergy = Quantity<"ActivationEnergy", "kg m^2 s^-2 mol^-1">

/** A catalytic activity, in katals. */
export const EnzymeActivity: Of<EnzymeActivity, "EnzymeActivity"> = /* @__PURE__ */ makeQuantity(
  "EnzymeActivity",
  UNITS
)
export type EnzymeActivity = Quantity<"EnzymeActivity", "s^-1 mol">

/** A surface tension, in newtons per metre. */
export const SurfaceTension: Of<SurfaceTension, "SurfaceTension"> = /* @__PURE__ */ makeQuantity(
  "SurfaceTension",
  UNITS
)
export type SurfaceTension = Quantity<"SurfaceTension", "kg s^-2">

/** A dynamic viscosity, in pascal seconds. */
export const DynamicViscosity: Of<DynamicViscosity, "DynamicViscosity"> = /* @__PURE__ */ makeQuantity(
  "DynamicViscosity",
  UNITS,
  { meanings: [CENTIPOISE] }
)
export type DynamicViscosity = Quantity<"DynamicViscosity", "kg m^-1 s^-1">

import { makeQuantity } from "../makeQuantity.js"
import type { Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { UnitRow } from "../units/UnitRow.js"
import type { Area } from "./mechanics.js"

const UNITS = {
  RadioactiveActivity: "Bq, kBq, MBq, GBq, Ci, mCi, µCi",
  AbsorbedDose: "Gy, mGy, µGy, cGy, rad",
  EquivalentDose: "Sv, mSv, µSv, rem, mrem",
  Exposure: "C/kg, R, mR",
  NuclearCrossSection: "m², cm², barn, b, mb, µb, nb, pb, fb"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

const RAD_AS_DOSE: UnitRow = ["rad", "rad", 0.01, "Gy", { prefixes: "M k m μ" }]

/** A rate of radioactive decay, in becquerels. It is not a Frequency. */
export const RadioactiveActivity: Of<RadioactiveActivity, "RadioactiveActivity"> = /* @__PURE__ */ makeQuantity(
  "RadioactiveActivity",
  UNITS
)
export type RadioactiveActivity = Quantity<"RadioactiveActivity", "s^-1">

/** The energy that radiation leaves in a unit of mass, in grays. Here a `rad` is 0.01 Gy. */
export const AbsorbedDose: Of<AbsorbedDose, "AbsorbedDose"> = /* @__PURE__ */ makeQuantity("AbsorbedDose", UNITS, {
  meanings: [RAD_AS_DOSE]
})
export type AbsorbedDose = Quantity<"AbsorbedDose", "m^2 s^-2">

/** A dose weighted for its harm, in sieverts. It is not an AbsorbedDose. */
export const EquivalentDose: Of<EquivalentDose, "EquivalentDose"> = /* @__PURE__ */ makeQuantity(
  "EquivalentDose",
  UNITS
)
export type EquivalentDose = Quantity<"EquivalentDose", "m^2 s^-2">

/** The charge that radiation frees in a mass of air, in coulombs per kilogram. */
export const Exposure: Of<Exposure, "Exposure"> = /* @__PURE__ */ makeQuantity("Exposure", UNITS)
export type Exposure = Quantity<"Exposure", "kg^-1 s A">

/** A cross-section, which is an Area and so in square metres. */
export const NuclearCrossSection: Of<NuclearCrossSection, "NuclearCrossSection"> = /* @__PURE__ */ makeQuantity(
  "NuclearCrossSection",
  UNITS
)
export type NuclearCrossSection = Area

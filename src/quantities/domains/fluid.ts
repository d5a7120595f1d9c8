import { makeQuantity } from "../makeQuantity.js"
import type { Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { UnitRow } from "../units/UnitRow.js"
import type { Pressure } from "./mechanics.js"

const UNITS = {
  KinematicViscosity: "m²/s, cSt, St, mm²/s",
  VolumetricFlowRate: "m³/s, L/s, L/min, m³/h, L/h, mL/min, mL/h, ft³/min, US gal/min, imp gal/min",
  MassFlowRate: "kg/s, g/s, kg/h, t/h, lb/s, lb/h",
  BulkModulus: "Pa, kPa, MPa, GPa, psi",
  ReynoldsNumber: "1"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

const LITRE_RATES: ReadonlyArray<UnitRow> = [
  ["lps, LPS", "", 1, "L/s"],
  ["", "lpm", 1, "L/min"],
  ["", "lph", 1, "L/h"]
]

/** A dynamic viscosity divided by a density, in square metres per second. */
export const KinematicViscosity: Of<KinematicViscosity, "KinematicViscosity"> = /* @__PURE__ */ makeQuantity(
  "KinematicViscosity",
  UNITS
)
export type KinematicViscosity = Quantity<"KinematicViscosity", "m^2 s^-1">

/** A volume per unit of time, in cubic metres per second. */
export const VolumetricFlowRate: Of<VolumetricFlowRate, "VolumetricFlowRate"> = /* @__PURE__ */ makeQuantity(
  "VolumetricFlowRate",
  UNITS,
  { meanings: LITRE_RATES }
)
export type VolumetricFlowRate = Quantity<"VolumetricFlowRate", "m^3 s^-1">

/** A mass per unit of time, in kilograms per second. */
export const MassFlowRate: Of<MassFlowRate, "MassFlowRate"> = /* @__PURE__ */ makeQuantity("MassFlowRate", UNITS)
export type MassFlowRate = Quantity<"MassFlowRate", "kg s^-1">

/** A resistance to compression, which is a Pressure. */
export const BulkModulus: Of<BulkModulus, "BulkModulus"> = /* @__PURE__ */ makeQuantity("BulkModulus", UNITS)
export type BulkModulus = Pressure

/** The ratio of inertial to viscous forces in a flow. */
export const ReynoldsNumber: Of<ReynoldsNumber, "ReynoldsNumber"> = /* @__PURE__ */ makeQuantity(
  "ReynoldsNumber",
  UNITS,
  { noun: "Reynolds number", label: "Re" }
)
export type ReynoldsNumber = Quantity<"ReynoldsNumber", "1">

import { makeQuantity } from "../makeQuantity.js"
import type { Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"

const UNITS = {
  Current: "A, mA, kA, µA",
  Voltage: "V, mV, kV, µV, MV",
  Resistance: "Ω, kΩ, MΩ, mΩ",
  ImpedanceAC: "Ω, kΩ, MΩ, mΩ",
  Conductance: "S, mS, µS",
  Charge: "C, Ah, mAh, mC, µC, nC",
  Capacitance: "F, µF, nF, pF, mF",
  Inductance: "H, mH, µH, nH",
  ElectricField: "V/m, kV/m, V/cm, kV/mm, N/C",
  ElectricFlux: "V·m, N·m²/C",
  ElectricConductivity: "S/m, mS/cm, µS/cm, MS/m",
  Permittivity: "F/m, pF/m",
  ElectricPowerDensity: "W/m³, kW/m³, W/cm³",
  MagneticFlux: "Wb, mWb, µWb, Mx",
  MagneticFluxDensity: "T, mT, µT, nT, G"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

/** An electric current, in amperes. */
export const Current: Of<Current, "Current"> = /* @__PURE__ */ makeQuantity("Current", UNITS)
export type Current = Quantity<"Current", "A">

/** A difference of electric potential, in volts. */
export const Voltage: Of<Voltage, "Voltage"> = /* @__PURE__ */ makeQuantity("Voltage", UNITS)
export type Voltage = Quantity<"Voltage", "kg m^2 s^-3 A^-1">

/** An electric resistance, in ohms. */
export const Resistance: Of<Resistance, "Resistance"> = /* @__PURE__ */ makeQuantity("Resistance", UNITS)
export type Resistance = Quantity<"Resistance", "kg m^2 s^-3 A^-2">

/** The magnitude of an impedance, which is a Resistance. */
export const ImpedanceAC: Of<ImpedanceAC, "ImpedanceAC"> = /* @__PURE__ */ makeQuantity("ImpedanceAC", UNITS, {
  noun: "impedance"
})
export type ImpedanceAC = Resistance

/** An electric conductance, in siemens. */
export const Conductance: Of<Conductance, "Conductance"> = /* @__PURE__ */ makeQuantity("Conductance", UNITS)
export type Conductance = Quantity<"Conductance", "kg^-1 m^-2 s^3 A^2">

/** An electric charge, in coulombs. */
export const Charge: Of<Charge, "Charge"> = /* @__PURE__ */ makeQuantity("Charge", UNITS)
export type Charge = Quantity<"Charge", "s A">

/** A capacitance, in farads. */
export const Capacitance: Of<Capacitance, "Capacitance"> = /* @__PURE__ */ makeQuantity("Capacitance", UNITS)
export type Capacitance = Quantity<"Capacitance", "kg^-1 m^-2 s^4 A^2">

/** An inductance, in henries. */
export const Inductance: Of<Inductance, "Inductance"> = /* @__PURE__ */ makeQuantity("Inductance", UNITS)
export type Inductance = Quantity<"Inductance", "kg m^2 s^-2 A^-2">

/** The strength of an electric field, in volts per metre. */
export const ElectricField: Of<ElectricField, "ElectricField"> = /* @__PURE__ */ makeQuantity("ElectricField", UNITS)
export type ElectricField = Quantity<"ElectricField", "kg m s^-3 A^-1">

/** An electric field times an area, in volt metres. */
export const ElectricFlux: Of<ElectricFlux, "ElectricFlux"> = /* @__PURE__ */ makeQuantity("ElectricFlux", UNITS)
export type ElectricFlux = Quantity<"ElectricFlux", "kg m^3 s^-3 A^-1">

/** An electric conductivity, in siemens per metre. */
export const ElectricConductivity: Of<ElectricConductivity, "ElectricConductivity"> = /* @__PURE__ */ makeQuantity(
  "ElectricConductivity",
  UNITS
)
export type ElectricConductivity = Quantity<"ElectricConductivity", "kg^-1 m^-3 s^3 A^2">

/** A permittivity, in farads per metre. */
export const Permittivity: Of<Permittivity, "Permittivity"> = /* @__PURE__ */ makeQuantity("Permittivity", UNITS)
export type Permittivity = Quantity<"Permittivity", "kg^-1 m^-3 s^4 A^2">

/** A power per volume, in watts per cubic metre. */
export const ElectricPowerDensity: Of<ElectricPowerDensity, "ElectricPowerDensity"> = /* @__PURE__ */ makeQuantity(
  "ElectricPowerDensity",
  UNITS
)
export type ElectricPowerDensity = Quantity<"ElectricPowerDensity", "kg m^-1 s^-3">

/** A magnetic flux, in webers. */
export const MagneticFlux: Of<MagneticFlux, "MagneticFlux"> = /* @__PURE__ */ makeQuantity("MagneticFlux", UNITS)
export type MagneticFlux = Quantity<"MagneticFlux", "kg m^2 s^-2 A^-1">

/** A magnetic flux density, in teslas. */
export const MagneticFluxDensity: Of<MagneticFluxDensity, "MagneticFluxDensity"> = /* @__PURE__ */ makeQuantity(
  "MagneticFluxDensity",
  UNITS
)
export type MagneticFluxDensity = Quantity<"MagneticFluxDensity", "kg s^-2 A^-1">

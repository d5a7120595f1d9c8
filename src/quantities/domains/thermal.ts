import { makeQuantity } from "../makeQuantity.js"
import type { Quantity, Reading } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { QuantitySettings } from "../reading/Definition.js"
import { FAHRENHEIT_NAMES } from "../units/customaryUnits.js"
import { CELSIUS_NAMES } from "../units/metricUnits.js"
import { type Curve, denoise, denoiseBack } from "../units/Unit.js"
import type { UnitRow } from "../units/UnitRow.js"
import type { Energy } from "./mechanics.js"

const UNITS = {
  Temperature: "K, °C, °F, °R, mK",
  TemperatureDifference: "K, °C, °F, °R, mK",
  Heat: "J, kJ, kWh, MJ, cal, kcal, BTU",
  HeatCapacity: "J/K, kJ/K, cal/K, BTU/°F",
  Entropy: "J/K, kJ/K, cal/K, BTU/°R",
  SpecificHeat: "J/(kg·K), kJ/(kg·K), J/(g·K), cal/(g·K), BTU/(lb·°F)",
  ThermalConductivity: "W/(m·K), mW/(m·K), BTU/(h·ft·°F)",
  HeatTransferCoefficient: "W/(m²·K), BTU/(h·ft²·°F), cal/(s·cm²·K)",
  ThermalResistance: "K/W, °C/W, °F·h/BTU",
  ThermalDiffusivity: "m²/s, mm²/s, cm²/s, ft²/h",
  ThermalExpansion: "1/K, 1/°C, 1/°F, ppm/K"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

/** A scale with `perKelvin` degrees to the kelvin, on which absolute zero is `offset` below zero. */
const shifted = (offset: number, perKelvin: number): Curve => ({
  toSi: (degrees) => denoise((degrees + offset) / perKelvin, Math.max(Math.abs(degrees), offset) / perKelvin),
  fromSi: (kelvins) => denoiseBack(kelvins * perKelvin - offset, Math.max(kelvins * perKelvin, offset))
})

const WHICH_DEGREE: UnitRow = ["°", "degree, deg", 1, "K", { doubt: "Say which degrees these are: °C or °F" }]

const READINGS: ReadonlyArray<UnitRow> = [
  ["°C, C, oC", CELSIUS_NAMES, 1, "K", { curve: /* @__PURE__ */ shifted(273.15, 1) }],
  ["°F, F, oF", FAHRENHEIT_NAMES, 1, "°F", { curve: /* @__PURE__ */ shifted(459.67, 1.8) }],
  WHICH_DEGREE
]
const BELOW_ABSOLUTE_ZERO = "Expected a temperature of at least absolute zero, which is -273.15 °C"

/** Everywhere but in a Temperature, a degree is a step with no offset. */
const CELSIUS_STEP: UnitRow = ["C, C°, Δ°C, ΔK", "delta degc", 1, "K"]
const FAHRENHEIT_STEP: UnitRow = ["F, F°, Δ°F", "delta degf", 1, "°F"]
const IN_STEPS: QuantitySettings = { meanings: [CELSIUS_STEP, FAHRENHEIT_STEP, WHICH_DEGREE] }
const METRE_KELVIN: UnitRow = ["mK", "", 1, "m K"]

/** A reading of temperature, in kelvins, at or above absolute zero. */
export const Temperature: Of<Temperature, "Temperature"> = /* @__PURE__ */ makeQuantity("Temperature", UNITS, {
  meanings: READINGS,
  belowZero: BELOW_ABSOLUTE_ZERO
})
export type Temperature = Quantity<"Temperature", "K"> & Reading

/** A rise or fall of temperature, in kelvins. A difference of 10 °C is 10 K. */
export const TemperatureDifference: Of<TemperatureDifference, "TemperatureDifference"> = /* @__PURE__ */ makeQuantity(
  "TemperatureDifference",
  UNITS,
  IN_STEPS
)
export type TemperatureDifference = Quantity<"TemperatureDifference", "K">

/** An amount of heat, which is an Energy. */
export const Heat: Of<Heat, "Heat"> = /* @__PURE__ */ makeQuantity("Heat", UNITS)
export type Heat = Energy

/** The heat that warms a body by one kelvin, in joules per kelvin. */
export const HeatCapacity: Of<HeatCapacity, "HeatCapacity"> = /* @__PURE__ */ makeQuantity(
  "HeatCapacity",
  UNITS,
  IN_STEPS
)
export type HeatCapacity = Quantity<"HeatCapacity", "kg m^2 s^-2 K^-1">

/** An entropy, in joules per kelvin. */
export const Entropy: Of<Entropy, "Entropy"> = /* @__PURE__ */ makeQuantity("Entropy", UNITS, IN_STEPS)
export type Entropy = Quantity<"Entropy", "kg m^2 s^-2 K^-1">

/** A heat capacity per mass, in joules per kilogram kelvin. */
export const SpecificHeat: Of<SpecificHeat, "SpecificHeat"> = /* @__PURE__ */ makeQuantity(
  "SpecificHeat",
  UNITS,
  IN_STEPS
)
export type SpecificHeat = Quantity<"SpecificHeat", "m^2 s^-2 K^-1">

/** A thermal conductivity, in watts per metre kelvin. */
export const ThermalConductivity: Of<ThermalConductivity, "ThermalConductivity"> = /* @__PURE__ */ makeQuantity(
  "ThermalConductivity",
  UNITS,
  { meanings: [CELSIUS_STEP, FAHRENHEIT_STEP, WHICH_DEGREE, METRE_KELVIN] }
)
export type ThermalConductivity = Quantity<"ThermalConductivity", "kg m s^-3 K^-1">

/** A heat flow per area and kelvin, in watts per square metre kelvin. */
export const HeatTransferCoefficient: Of<HeatTransferCoefficient, "HeatTransferCoefficient"> =
  /* @__PURE__ */ makeQuantity("HeatTransferCoefficient", UNITS, IN_STEPS)
export type HeatTransferCoefficient = Quantity<"HeatTransferCoefficient", "kg s^-3 K^-1">

/** The temperature difference that drives one watt of heat, in kelvins per watt. */
export const ThermalResistance: Of<ThermalResistance, "ThermalResistance"> = /* @__PURE__ */ makeQuantity(
  "ThermalResistance",
  UNITS,
  IN_STEPS
)
export type ThermalResistance = Quantity<"ThermalResistance", "kg^-1 m^-2 s^3 K">

/** A thermal diffusivity, in square metres per second. */
export const ThermalDiffusivity: Of<ThermalDiffusivity, "ThermalDiffusivity"> = /* @__PURE__ */ makeQuantity(
  "ThermalDiffusivity",
  UNITS
)
export type ThermalDiffusivity = Quantity<"ThermalDiffusivity", "m^2 s^-1">

/** A coefficient of expansion, per kelvin. */
export const ThermalExpansion: Of<ThermalExpansion, "ThermalExpansion"> = /* @__PURE__ */ makeQuantity(
  "ThermalExpansion",
  UNITS,
  IN_STEPS
)
export type ThermalExpansion = Quantity<"ThermalExpansion", "K^-1">

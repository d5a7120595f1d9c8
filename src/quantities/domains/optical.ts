import { makeQuantity } from "../makeQuantity.js"
import type { Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { UnitRow } from "../units/UnitRow.js"

const UNITS = {
  LuminousIntensity: "cd, mcd, kcd",
  LuminousFlux: "lm, mlm, klm",
  Illuminance: "lx, klx, fc, mlx",
  Luminance: "cd/m², nit, fL, sb",
  OpticalPower: "dpt, D, 1/m",
  RefractiveIndex: "1"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

const FOOT_LAMBERT: UnitRow = ["fL, fl", "", 1, "ftL"]
const DIOPTRE: UnitRow = ["D", "", 1, "dpt"]

/** A luminous intensity, in candelas. */
export const LuminousIntensity: Of<LuminousIntensity, "LuminousIntensity"> = /* @__PURE__ */ makeQuantity(
  "LuminousIntensity",
  UNITS
)
export type LuminousIntensity = Quantity<"LuminousIntensity", "cd">

/** A luminous flux, in lumens. */
export const LuminousFlux: Of<LuminousFlux, "LuminousFlux"> = /* @__PURE__ */ makeQuantity("LuminousFlux", UNITS)
export type LuminousFlux = Quantity<"LuminousFlux", "cd rad^2">

/** The luminous flux that falls on an area, in lux. */
export const Illuminance: Of<Illuminance, "Illuminance"> = /* @__PURE__ */ makeQuantity("Illuminance", UNITS)
export type Illuminance = Quantity<"Illuminance", "m^-2 cd rad^2">

/** A luminous intensity per area, in candelas per square metre. */
export const Luminance: Of<Luminance, "Luminance"> = /* @__PURE__ */ makeQuantity("Luminance", UNITS, {
  meanings: [FOOT_LAMBERT]
})
export type Luminance = Quantity<"Luminance", "m^-2 cd">

/** The reciprocal of a focal length, in dioptres. */
export const OpticalPower: Of<OpticalPower, "OpticalPower"> = /* @__PURE__ */ makeQuantity("OpticalPower", UNITS, {
  meanings: [DIOPTRE]
})
export type OpticalPower = Quantity<"OpticalPower", "m^-1">

/** The speed of light in a vacuum, divided by its speed in a medium. */
export const RefractiveIndex: Of<RefractiveIndex, "RefractiveIndex"> = /* @__PURE__ */ makeQuantity(
  "RefractiveIndex",
  UNITS
)
export type RefractiveIndex = Quantity<"RefractiveIndex", "1">

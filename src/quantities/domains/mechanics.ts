import { makeQuantity } from "../makeQuantity.js"
import type { Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { UnitRow } from "../units/UnitRow.js"

const UNITS = {
  Length: "m, km, cm, mm, µm, nm, Å, in, ft, yd, mi, nmi, au, ly",
  Area: "m², km², cm², mm², ha, in², ft², yd², acre, mi²",
  Volume: "m³, L, mL, µL, cm³, in³, ft³, yd³, US gal, US qt, US pt, US fl oz, imp gal, imp pt, imp fl oz",
  Mass: "kg, g, mg, µg, t, lb, oz, st, short ton, long ton, u, Da",
  Time: "s, min, h, d, week, yr, ms, µs, ns",
  Velocity: "m/s, km/h, mph, km/s, kn, ft/s",
  Acceleration: "m/s², ft/s², g, g₀",
  Force: "N, kN, lbf, MN, mN, kgf, dyn",
  Pressure: "Pa, bar, psi, hPa, kPa, MPa, GPa, mbar, atm, Torr, mmHg, inHg",
  Energy: "J, kJ, kWh, MJ, mJ, Wh, MWh, cal, kcal, erg, eV, keV, MeV, BTU, ft·lbf",
  Power: "W, kW, hp, mW, MW, GW, PS, BTU/h",
  Density: "kg/m³, g/cm³, g/L, g/mL, kg/L, lb/ft³",
  Momentum: "kg·m/s, N·s",
  Torque: "N·m, kN·m, lbf·ft, lbf·in, kgf·m",
  MomentOfInertia: "kg·m², g·cm², lb·ft²",
  Angle: "rad, °, rev, mrad, grad, arcmin, arcsec",
  SolidAngle: "sr, msr",
  AngularVelocity: "rad/s, rpm, °/s, rev/s",
  AngularAcceleration: "rad/s², °/s², rpm/s",
  SpecificGravity: "1",
  Ratio: "1, %, ‰, ppm, ppb, %w/w"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

/** No one means a mass by the pound of `ft·lb`, `ft·lb/s` or `lb/in²`. */
const POUND_AS_FORCE: ReadonlyArray<UnitRow> = [
  ["", "pound, lb", 1, "lbf"],
  ["", "ounce, oz", 1, "ozf"]
]
const KILOTONNE: UnitRow = ["kt", "", 1000, "t"]
const GRAVITY: UnitRow = ["g, G", "", 1, "gn"]
const GALILEO: UnitRow = ["Gal", "galileo", 1, "cm/s^2", { prefixes: "m μ" }]
const SHORT_MINUTE: UnitRow = ["m", "", 1, "min"]
const MONTHS_OR_MINUTES = {
  pattern: /^(?:a|y|yrs?|years?)(?![a-z])\D*\d[\d., /]*m(?![a-z])/i,
  message: "After years, m may be months or minutes; write min, or give the time in days"
}
const ARC_MARKS: ReadonlyArray<UnitRow> = [
  ["'", "", 1, "arcmin"],
  ['"', "", 1, "arcsec"]
]
const ARC_WORDS: ReadonlyArray<UnitRow> = [
  ["", "minute, min", 1, "arcmin"],
  ["", "second, sec", 1, "arcsec"]
]

/** A distance, in metres. */
export const Length: Of<Length, "Length"> = /* @__PURE__ */ makeQuantity("Length", UNITS, { compounds: [] })
export type Length = Quantity<"Length", "m">

/** An area, in square metres. */
export const Area: Of<Area, "Area"> = /* @__PURE__ */ makeQuantity("Area", UNITS)
export type Area = Quantity<"Area", "m^2">

/** A volume, in cubic metres. */
export const Volume: Of<Volume, "Volume"> = /* @__PURE__ */ makeQuantity("Volume", UNITS, { compounds: [] })
export type Volume = Quantity<"Volume", "m^3">

/** A mass, in kilograms. */
export const Mass: Of<Mass, "Mass"> = /* @__PURE__ */ makeQuantity("Mass", UNITS, {
  compounds: [],
  meanings: [KILOTONNE]
})
export type Mass = Quantity<"Mass", "kg">

/** A span of time, in seconds. A year is the Julian one of 365.25 days. */
export const Time: Of<Time, "Time"> = /* @__PURE__ */ makeQuantity("Time", UNITS, {
  compounds: [SHORT_MINUTE],
  doubtfulSum: MONTHS_OR_MINUTES,
  steps: ["ns", "µs", "ms", "s", "min", "h", "d", "yr"]
})
export type Time = Quantity<"Time", "s">

/** A speed with a sign, in metres per second. */
export const Velocity: Of<Velocity, "Velocity"> = /* @__PURE__ */ makeQuantity("Velocity", UNITS)
export type Velocity = Quantity<"Velocity", "m s^-1">

/** An acceleration, in metres per second squared. Here `g` is standard gravity. */
export const Acceleration: Of<Acceleration, "Acceleration"> = /* @__PURE__ */ makeQuantity("Acceleration", UNITS, {
  meanings: [GRAVITY, GALILEO],
  meaningsYield: true
})
export type Acceleration = Quantity<"Acceleration", "m s^-2">

/** A force, in newtons. */
export const Force: Of<Force, "Force"> = /* @__PURE__ */ makeQuantity("Force", UNITS)
export type Force = Quantity<"Force", "kg m s^-2">

/** A pressure or stress, in pascals. */
export const Pressure: Of<Pressure, "Pressure"> = /* @__PURE__ */ makeQuantity("Pressure", UNITS, {
  meanings: POUND_AS_FORCE,
  meaningsYield: true
})
export type Pressure = Quantity<"Pressure", "kg m^-1 s^-2">

/** An energy or work, in joules. `cal` is the thermochemical calorie, and `BTU` the International Table one. */
export const Energy: Of<Energy, "Energy"> = /* @__PURE__ */ makeQuantity("Energy", UNITS, {
  meanings: POUND_AS_FORCE,
  meaningsYield: true
})
export type Energy = Quantity<"Energy", "kg m^2 s^-2">

/** A power, in watts. `hp` is mechanical horsepower and `PS` metric. */
export const Power: Of<Power, "Power"> = /* @__PURE__ */ makeQuantity("Power", UNITS, {
  meanings: POUND_AS_FORCE,
  meaningsYield: true
})
export type Power = Quantity<"Power", "kg m^2 s^-3">

/** A mass per volume, in kilograms per cubic metre. */
export const Density: Of<Density, "Density"> = /* @__PURE__ */ makeQuantity("Density", UNITS)
export type Density = Quantity<"Density", "kg m^-3">

/** A momentum or impulse, in kilogram metres per second. */
export const Momentum: Of<Momentum, "Momentum"> = /* @__PURE__ */ makeQuantity("Momentum", UNITS)
export type Momentum = Quantity<"Momentum", "kg m s^-1">

/** A moment of force, in newton metres. It is not an Energy, and refuses units of energy or power. */
export const Torque: Of<Torque, "Torque"> = /* @__PURE__ */ makeQuantity("Torque", UNITS, {
  meanings: POUND_AS_FORCE,
  meaningsYield: true,
  kinds: 0
})
export type Torque = Quantity<"Torque", "kg m^2 s^-2">

/** A moment of inertia, in kilogram square metres. */
export const MomentOfInertia: Of<MomentOfInertia, "MomentOfInertia"> = /* @__PURE__ */ makeQuantity(
  "MomentOfInertia",
  UNITS
)
export type MomentOfInertia = Quantity<"MomentOfInertia", "kg m^2">

/** A plane angle, in radians. */
export const Angle: Of<Angle, "Angle"> = /* @__PURE__ */ makeQuantity("Angle", UNITS, {
  meanings: ARC_MARKS,
  compounds: ARC_WORDS
})
export type Angle = Quantity<"Angle", "rad">

/** A solid angle, in steradians. */
export const SolidAngle: Of<SolidAngle, "SolidAngle"> = /* @__PURE__ */ makeQuantity("SolidAngle", UNITS)
export type SolidAngle = Quantity<"SolidAngle", "rad^2">

/** A rate of turning, in radians per second. It is not a Frequency. */
export const AngularVelocity: Of<AngularVelocity, "AngularVelocity"> = /* @__PURE__ */ makeQuantity(
  "AngularVelocity",
  UNITS
)
export type AngularVelocity = Quantity<"AngularVelocity", "s^-1 rad">

/** An angular acceleration, in radians per second squared. */
export const AngularAcceleration: Of<AngularAcceleration, "AngularAcceleration"> = /* @__PURE__ */ makeQuantity(
  "AngularAcceleration",
  UNITS
)
export type AngularAcceleration = Quantity<"AngularAcceleration", "s^-2 rad">

/** A density as a multiple of that of water. */
export const SpecificGravity: Of<SpecificGravity, "SpecificGravity"> = /* @__PURE__ */ makeQuantity(
  "SpecificGravity",
  UNITS
)
export type SpecificGravity = Quantity<"SpecificGravity", "1">

/** A share of a whole, such as a mass fraction, where the whole is 1. */
export const Ratio: Of<Ratio, "Ratio"> = /* @__PURE__ */ makeQuantity("Ratio", UNITS)
export type Ratio = Quantity<"Ratio", "1">

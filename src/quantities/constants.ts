/**
 * Physical constants as typed quantities. Measured ones are the CODATA 2022 values, from NIST's table as SciPy 1.17
 * ships it in `scipy/constants/_codata.py`.
 */
import type { Frequency, SoundIntensity } from "./domains/acoustic.js"
import type { PH, SurfaceTension } from "./domains/chemical.js"
import type { Charge, Permittivity, Voltage } from "./domains/electrical.js"
import type {
  Acceleration,
  Angle,
  Density,
  Length,
  Mass,
  Power,
  Pressure,
  SolidAngle,
  Velocity
} from "./domains/mechanics.js"
import type { Entropy, Temperature } from "./domains/thermal.js"
import type { Unnamed } from "./Quantity.js"
import { ATMOSPHERE, DALTON, ELEMENTARY_CHARGE, GRAVITY, SPEED_OF_LIGHT } from "./units/definingValues.js"

/** ΔνCs, which defines the second. Exact. */
export const caesiumFrequency = 9_192_631_770 as Frequency
/** c. Exact. */
export const speedOfLight = SPEED_OF_LIGHT as Velocity
/** h. Exact. */
export const planckConstant = 6.62607015e-34 as Unnamed<"kg m^2 s^-1">
/** e. Exact. */
export const elementaryCharge = ELEMENTARY_CHARGE as Charge
/** k. Exact. */
export const boltzmannConstant = 1.380649e-23 as Entropy
/** N_A. Exact. */
export const avogadroConstant = 6.02214076e23 as Unnamed<"mol^-1">
/** K_cd, in lumens per watt at 540 THz. Exact. */
export const luminousEfficacy = 683 as Unnamed<"kg^-1 m^-2 s^3 cd rad^2">
/** ħ = h/2π. Exact. */
export const reducedPlanckConstant = 1.0545718176461565e-34 as Unnamed<"kg m^2 s^-1">
/** R = N_A k. Exact. */
export const gasConstant = 8.31446261815324 as Unnamed<"kg m^2 s^-2 K^-1 mol^-1">
/** F = N_A e. Exact. */
export const faradayConstant = 96_485.33212331001 as Unnamed<"s A mol^-1">
/** σ = 2π⁵k⁴/(15h³c²). Exact. */
export const stefanBoltzmannConstant = 5.6703744191844294e-8 as Unnamed<"kg s^-3 K^-4">
/** Of an ideal gas at 273.15 K and 101.325 kPa, in cubic metres per mole. Exact. */
export const molarVolume = 0.022413969545014137 as Unnamed<"m^3 mol^-1">
/** G. Measured. */
export const gravitationalConstant = 6.6743e-11 as Unnamed<"kg^-1 m^3 s^-2">
/** α. Measured. */
export const fineStructureConstant: number = 7.2973525643e-3
/** ε₀. Measured. */
export const vacuumPermittivity = 8.8541878188e-12 as Permittivity
/** µ₀. Measured. */
export const vacuumPermeability = 1.25663706127e-6 as Unnamed<"kg m s^-2 A^-2">
/** One dalton. Measured. */
export const atomicMassConstant = DALTON as Mass
/** The mass of an electron. Measured. */
export const electronMass = 9.1093837139e-31 as Mass
/** The mass of a proton. Measured. */
export const protonMass = 1.67262192595e-27 as Mass
/** The mass of a neutron. Measured. */
export const neutronMass = 1.67492750056e-27 as Mass
/** a₀. Measured. */
export const bohrRadius = 5.29177210544e-11 as Length
/** µ_N = eħ/2m_p. Measured. */
export const nuclearMagneton = 5.0507837393e-27 as Unnamed<"m^2 A">
/** g₀. Exact by convention. */
export const standardGravity = GRAVITY as Acceleration
/** One atmosphere. Exact by convention. */
export const standardAtmosphere = ATMOSPHERE as Pressure
/** 0 K, which is -273.15 °C. */
export const absoluteZero = 0 as Temperature
/** 0 °C. Exact by convention. */
export const standardTemperature = 273.15 as Temperature
/** The triple point of water, which defined the kelvin until 2019. */
export const waterTriplePoint = 273.16 as Temperature
/** 100 °C, the nominal boiling point of water at one atmosphere. */
export const waterBoilingPoint = 373.15 as Temperature
/** Dry air at sea level and 15 °C, in the standard atmosphere. */
export const standardAirDensity = 1.225 as Density
/** Water against air at 20 °C. */
export const waterSurfaceTension = 0.0728 as SurfaceTension
/** pH + pOH in water at 25 °C. */
export const waterPKw: number = 14
/** Pure water at 25 °C. */
export const neutralPH = 7 as PH
/** 0 dB of sound pressure level in air. */
export const referenceSoundPressure = 2e-5 as Pressure
/** 0 dB of sound intensity level. */
export const referenceSoundIntensity = 1e-12 as SoundIntensity
/** 0 dB of sound power level. */
export const referenceSoundPower = 1e-12 as Power
/** 24 ln 10 over the speed of sound in air at 20 °C, as Sabine's formula rounds it. */
export const sabineConstant = 0.161 as Unnamed<"m^-1 s">
/** The energy that frees a coulomb in dry air, so that one roentgen leaves 8.76 mGy. */
export const airDosePerExposure = 33.97 as Voltage
/** Divide by it to drop an angle from a dimension: ω r / rad is a Velocity. */
export const radian = 1 as Angle
/** Multiply by it to bring a solid angle into a dimension: I sr / r² is an Illuminance. */
export const steradian = 1 as SolidAngle

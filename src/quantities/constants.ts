/**
 * Physical constants as typed quantities. Measured ones are the CODATA 2022 values, from NIST's table as SciPy 1.17
 * ships it in `scipy/constants/_codata.py`. To move to a new edition, replace those figures here and the dalton in
 * `units/definingValues.ts`.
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

/** The hyperfine frequency of caesium-133, ΔνCs, which defines the second. It is exact. */
export const caesiumFrequency = 9_192_631_770 as Frequency
/** The speed of light in a vacuum, c. It is exact. */
export const speedOfLight = SPEED_OF_LIGHT as Velocity
/** The Planck constant, h. It is exact. */
export const planckConstant = 6.62607015e-34 as Unnamed<"kg m^2 s^-1">
/** The elementary charge, e. It is exact. */
export const elementaryCharge = ELEMENTARY_CHARGE as Charge
/** The Boltzmann constant, k. It is exact. */
export const boltzmannConstant = 1.380649e-23 as Entropy
/** The Avogadro constant, N_A. It is exact. */
export const avogadroConstant = 6.02214076e23 as Unnamed<"mol^-1">
/** The luminous efficacy of light at 540 THz, K_cd, in lumens per watt. It is exact. */
export const luminousEfficacy = 683 as Unnamed<"kg^-1 m^-2 s^3 cd rad^2">
/** The reduced Planck constant, ħ = h/2π. It is exact. */
export const reducedPlanckConstant = 1.0545718176461565e-34 as Unnamed<"kg m^2 s^-1">
/** The molar gas constant, R = N_A k. It is exact. */
export const gasConstant = 8.31446261815324 as Unnamed<"kg m^2 s^-2 K^-1 mol^-1">
/** The Faraday constant, F = N_A e. It is exact. */
export const faradayConstant = 96_485.33212331001 as Unnamed<"s A mol^-1">
/** The Stefan-Boltzmann constant, σ = 2π⁵k⁴/(15h³c²). It is exact. */
export const stefanBoltzmannConstant = 5.6703744191844294e-8 as Unnamed<"kg s^-3 K^-4">
/** The molar volume of an ideal gas at 273.15 K and 101.325 kPa, in cubic metres per mole. It is exact. */
export const molarVolume = 0.022413969545014137 as Unnamed<"m^3 mol^-1">
/** The Newtonian constant of gravitation, G. It is a measured value. */
export const gravitationalConstant = 6.6743e-11 as Unnamed<"kg^-1 m^3 s^-2">
/** The fine-structure constant, α. It is a measured value. */
export const fineStructureConstant: number = 7.2973525643e-3
/** The electric permittivity of a vacuum, ε₀. It is a measured value. */
export const vacuumPermittivity = 8.8541878188e-12 as Permittivity
/** The magnetic permeability of a vacuum, µ₀. It is a measured value. */
export const vacuumPermeability = 1.25663706127e-6 as Unnamed<"kg m s^-2 A^-2">
/** The atomic mass constant, which is one dalton. It is a measured value. */
export const atomicMassConstant = DALTON as Mass
/** The mass of an electron. It is a measured value. */
export const electronMass = 9.1093837139e-31 as Mass
/** The mass of a proton. It is a measured value. */
export const protonMass = 1.67262192595e-27 as Mass
/** The mass of a neutron. It is a measured value. */
export const neutronMass = 1.67492750056e-27 as Mass
/** The Bohr radius, a₀. It is a measured value. */
export const bohrRadius = 5.29177210544e-11 as Length
/** The nuclear magneton, µ_N = eħ/2m_p. It is a measured value. */
export const nuclearMagneton = 5.0507837393e-27 as Unnamed<"m^2 A">
/** The standard acceleration of gravity, g₀. It is exact by convention. */
export const standardGravity = GRAVITY as Acceleration
/** The standard atmosphere, 101,325 Pa. It is exact by convention. */
export const standardAtmosphere = ATMOSPHERE as Pressure
/** Absolute zero: 0 K, which is -273.15 °C. */
export const absoluteZero = 0 as Temperature
/** The standard temperature, 0 °C. It is exact by convention. */
export const standardTemperature = 273.15 as Temperature
/** The triple point of water, which defined the kelvin until 2019. */
export const waterTriplePoint = 273.16 as Temperature
/** 100 °C, the nominal boiling point of water at one atmosphere. */
export const waterBoilingPoint = 373.15 as Temperature
/** The density of dry air at sea level and 15 °C, in the standard atmosphere. */
export const standardAirDensity = 1.225 as Density
/** The surface tension of water against air at 20 °C. */
export const waterSurfaceTension = 0.0728 as SurfaceTension
/** The sum of pH and pOH in water at 25 °C. */
export const waterPKw: number = 14
/** The pH of pure water at 25 °C. */
export const neutralPH = 7 as PH
/** The sound pressure in air that has a level of 0 dB: 20 µPa. */
export const referenceSoundPressure = 2e-5 as Pressure
/** The sound intensity that has a level of 0 dB: 1 pW/m². */
export const referenceSoundIntensity = 1e-12 as SoundIntensity
/** The sound power that has a level of 0 dB: 1 pW. */
export const referenceSoundPower = 1e-12 as Power
/** The factor in Sabine's formula: 24 ln 10 divided by the speed of sound in air at 20 °C, rounded to 0.161 s/m. */
export const sabineConstant = 0.161 as Unnamed<"m^-1 s">
/** The energy needed to free one coulomb of charge in dry air. An exposure of one roentgen thus gives 8.76 mGy. */
export const airDosePerExposure = 33.97 as Voltage
/** One radian. Divide by it to remove an angle from a dimension: ω r / rad is a Velocity. */
export const radian = 1 as Angle
/** One steradian. Multiply by it to add a solid angle to a dimension: I sr / r² is an Illuminance. */
export const steradian = 1 as SolidAngle

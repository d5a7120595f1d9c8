/** Steady flow of heat, and expansion, as any heat-transfer textbook gives them. */
import type { Area, Length, Power, Volume } from "../domains/mechanics.js"
import type {
  TemperatureDifference,
  ThermalConductivity,
  ThermalExpansion,
  ThermalResistance
} from "../domains/thermal.js"

/** A flat layer of one material. */
export interface Slab {
  readonly conductivity: ThermalConductivity
  readonly area: Area
  readonly thickness: Length
}

/** The thermal resistance of a flat layer: L/(kA). For layers in series, add their resistances with `sumAll`. */
export const conductionResistance = ({ area, conductivity, thickness }: Slab): ThermalResistance =>
  (thickness / (conductivity * area)) as ThermalResistance

/** The heat that flows through a slab, by Fourier's law: kAΔT/L. */
export const conductedPower = (given: Slab & { readonly difference: TemperatureDifference }): Power =>
  (given.difference / conductionResistance(given)) as Power

/** The combined thermal resistance of parallel paths: 1 / Σ (1/R). */
export const parallelThermalResistance = (
  paths: readonly [ThermalResistance, ...Array<ThermalResistance>]
): ThermalResistance => (1 / paths.reduce((total, path) => total + 1 / path, 0)) as ThermalResistance

/** A material's linear coefficient of expansion, and how much it warms. */
export interface Warming {
  readonly coefficient: ThermalExpansion
  readonly difference: TemperatureDifference
}

/** The length of a body after it warms: L(1 + αΔT). */
export const expandedLength = (given: Warming & { readonly length: Length }): Length =>
  (given.length * (1 + given.coefficient * given.difference)) as Length

/** The area of a body after it warms, to first order in αΔT: A(1 + 2αΔT). */
export const expandedArea = (given: Warming & { readonly area: Area }): Area =>
  (given.area * (1 + 2 * given.coefficient * given.difference)) as Area

/** The volume of a body after it warms, to first order in αΔT: V(1 + 3αΔT). */
export const expandedVolume = (given: Warming & { readonly volume: Volume }): Volume =>
  (given.volume * (1 + 3 * given.coefficient * given.difference)) as Volume

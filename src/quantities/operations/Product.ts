/** The types of products, quotients, powers and roots. */
import type * as Acoustic from "../domains/acoustic.js"
import type * as Chemical from "../domains/chemical.js"
import type * as Data from "../domains/data.js"
import type * as Electrical from "../domains/electrical.js"
import type * as Fluid from "../domains/fluid.js"
import type * as Mechanics from "../domains/mechanics.js"
import type * as Nuclear from "../domains/nuclear.js"
import type * as Optical from "../domains/optical.js"
import type * as Thermal from "../domains/thermal.js"
import type { AnyQuantity, DimensionOf, NameOf, Quantity, Reading, Scalar, Unnamed } from "../Quantity.js"
import type { DivideDimensions, MultiplyDimensions, RaiseDimension, RootOfDimension } from "./exponents.js"

/**
 * The quantity that a dimension stands for unless told otherwise. J/kg, J/K and m²/s have none, as each has two
 * meanings that are equally likely.
 */
type Default =
  | Mechanics.Length
  | Mechanics.Area
  | Mechanics.Volume
  | Mechanics.Mass
  | Mechanics.Time
  | Mechanics.Velocity
  | Mechanics.Acceleration
  | Mechanics.Force
  | Mechanics.Pressure
  | Mechanics.Energy
  | Mechanics.Power
  | Mechanics.Density
  | Mechanics.Momentum
  | Mechanics.MomentOfInertia
  | Mechanics.Angle
  | Mechanics.SolidAngle
  | Mechanics.AngularVelocity
  | Mechanics.AngularAcceleration
  | Electrical.Current
  | Electrical.Voltage
  | Electrical.Resistance
  | Electrical.Conductance
  | Electrical.Charge
  | Electrical.Capacitance
  | Electrical.Inductance
  | Electrical.ElectricField
  | Electrical.ElectricFlux
  | Electrical.ElectricConductivity
  | Electrical.Permittivity
  | Electrical.ElectricPowerDensity
  | Electrical.MagneticFlux
  | Electrical.MagneticFluxDensity
  | Thermal.TemperatureDifference
  | Thermal.SpecificHeat
  | Thermal.ThermalConductivity
  | Thermal.HeatTransferCoefficient
  | Thermal.ThermalResistance
  | Thermal.ThermalExpansion
  | Chemical.AmountOfSubstance
  | Chemical.Concentration
  | Chemical.MolarMass
  | Chemical.ReactionRate
  | Chemical.ActivationEnergy
  | Chemical.EnzymeActivity
  | Chemical.SurfaceTension
  | Chemical.DynamicViscosity
  | Acoustic.Frequency
  | Acoustic.SoundIntensity
  | Acoustic.AcousticImpedance
  | Nuclear.Exposure
  | Optical.LuminousIntensity
  | Optical.LuminousFlux
  | Optical.Illuminance
  | Optical.Luminance
  | Optical.OpticalPower
  | Fluid.VolumetricFlowRate
  | Fluid.MassFlowRate
  | Data.DataSize
  | Data.DataRate

type Defaults = { [Q in Default as DimensionOf<Q>]: Q }

/** The type of a result whose exponents are not whole numbers from -9 to 9. You cannot use it as a number. */
export interface Unrepresentable<Dimension extends string> {
  readonly "~unrepresentable": Dimension
}

type Named<Dimension extends string> = Dimension extends "1"
  ? number
  : Dimension extends keyof Defaults
    ? Defaults[Dimension]
    : Dimension extends `${string}?${string}`
      ? Unrepresentable<Dimension>
      : Unnamed<Dimension>

/** A value that can be multiplied: a quantity or a plain number, but not a level. */
export type Factor = AnyQuantity | Scalar

/** The quantity without a user's further brands, whose checks a new value has not passed. */
export type Bare<Q> = Q extends Reading
  ? Thermal.Temperature
  : Q extends AnyQuantity
    ? Q extends Named<DimensionOf<Q>>
      ? DimensionOf<Q> extends "1"
        ? Quantity<NameOf<Q>, "1">
        : Named<DimensionOf<Q>>
      : Quantity<NameOf<Q>, DimensionOf<Q>>
    : number

type Scaled<Q> = DimensionOf<Q> extends "1" ? number : Bare<Q>

// Each of these distributes over a union, whose members would otherwise mix their exponents.

/**
 * The type of `multiply(a, b)`. If one factor has no dimension, the result has the type of the other. Otherwise it is
 * the usual quantity of its dimension. Where several quantities share a dimension, `from` gives the others:
 *
 * | Dimension | Type of a product | Available through `from` |
 * | --- | --- | --- |
 * | N·m | Energy | Torque |
 * | 1/s | Frequency | RadioactiveActivity, RateConstant |
 * | K | TemperatureDifference | Temperature |
 * | J/kg | {@link Unnamed} | AbsorbedDose, EquivalentDose |
 * | J/K | {@link Unnamed} | HeatCapacity, Entropy |
 * | m²/s | {@link Unnamed} | KinematicViscosity, ThermalDiffusivity |
 * | None | `number` | Ratio, SpecificGravity, ReynoldsNumber and others |
 */
export type Product<A, B> = A extends unknown
  ? B extends unknown
    ? DimensionOf<B> extends "1"
      ? Scaled<A>
      : DimensionOf<A> extends "1"
        ? Scaled<B>
        : Named<MultiplyDimensions<DimensionOf<A>, DimensionOf<B>>>
    : never
  : never

/** The type of `divide(a, b)`. */
export type Quotient<A, B> = A extends unknown
  ? B extends unknown
    ? DimensionOf<B> extends "1"
      ? Scaled<A>
      : Named<DivideDimensions<DimensionOf<A>, DimensionOf<B>>>
    : never
  : never

/** The type of `pow(a, n)`. */
export type Raised<A, N extends number> = A extends unknown
  ? N extends 1
    ? Bare<A>
    : Named<RaiseDimension<DimensionOf<A>, N>>
  : never

/** The type of `sqrt(a)` and `cbrt(a)`. */
export type Root<A, N extends 2 | 3> = A extends unknown ? Named<RootOfDimension<DimensionOf<A>, N>> : never

/**
 * Physical quantities whose dimensions TypeScript checks, with constants and formulas.
 *
 * @module effect-primitives/quantities
 */
export {
  AcousticImpedance,
  DirectionalityIndex,
  Frequency,
  Loudness,
  NoiseReductionCoefficient,
  Pitch,
  ReflectionCoefficient,
  ReverberationTime,
  Sensitivity,
  Sharpness,
  SoundAbsorption,
  SoundIntensity,
  SoundIntensityLevel,
  SoundPower,
  SoundPowerLevel,
  SoundPressure,
  SoundPressureLevel,
  SoundSpeed,
  SoundTransmissionClass,
  Wavelength
} from "./domains/acoustic.js"
export {
  ActivationEnergy,
  AmountOfSubstance,
  Concentration,
  DynamicViscosity,
  EnzymeActivity,
  MolarMass,
  PH,
  RateConstant,
  ReactionRate,
  SurfaceTension
} from "./domains/chemical.js"
export { DataRate, DataSize } from "./domains/data.js"
export {
  Capacitance,
  Charge,
  Conductance,
  Current,
  ElectricConductivity,
  ElectricField,
  ElectricFlux,
  ElectricPowerDensity,
  ImpedanceAC,
  Inductance,
  MagneticFlux,
  MagneticFluxDensity,
  Permittivity,
  Resistance,
  Voltage
} from "./domains/electrical.js"
export { BulkModulus, KinematicViscosity, MassFlowRate, ReynoldsNumber, VolumetricFlowRate } from "./domains/fluid.js"
export {
  Acceleration,
  Angle,
  AngularAcceleration,
  AngularVelocity,
  Area,
  Density,
  Energy,
  Force,
  Length,
  Mass,
  MomentOfInertia,
  Momentum,
  Power,
  Pressure,
  Ratio,
  SolidAngle,
  SpecificGravity,
  Time,
  Torque,
  Velocity,
  Volume
} from "./domains/mechanics.js"
export { AbsorbedDose, EquivalentDose, Exposure, NuclearCrossSection, RadioactiveActivity } from "./domains/nuclear.js"
export {
  Illuminance,
  Luminance,
  LuminousFlux,
  LuminousIntensity,
  OpticalPower,
  RefractiveIndex
} from "./domains/optical.js"
export {
  Entropy,
  Heat,
  HeatCapacity,
  HeatTransferCoefficient,
  SpecificHeat,
  Temperature,
  TemperatureDifference,
  ThermalConductivity,
  ThermalDiffusivity,
  ThermalExpansion,
  ThermalResistance
} from "./domains/thermal.js"
export { abs, mean, negate, subtract, sum, sumAll } from "./operations/addition.js"
export { equals } from "./operations/equals.js"
export {
  isGreaterThan,
  isGreaterThanOrEqualTo,
  isLessThan,
  isLessThanOrEqualTo,
  max,
  min
} from "./operations/comparison.js"
export { cbrt, divide, multiply, pow, scale, sqrt } from "./operations/multiplication.js"
export type { Factor, Product, Quotient, Raised, Root, Unrepresentable } from "./operations/Product.js"
export type { Additive, AnyQuantity, Measure, Quantity, Scalar, Unnamed } from "./Quantity.js"
export { defineQuantity, type QuantityDefinition, withUnits } from "./ownQuantities.js"
export type {
  Bounds,
  Fitting,
  QuantityFacts,
  QuantityOptions,
  QuantitySchema,
  Rounding,
  UnitOf
} from "./QuantitySchema.js"
/** Physical constants as typed quantities, in SI units. The measured ones are from CODATA 2022. */
export * as Constants from "./constants.js"
/** Tables of rough values for estimates. They come from general knowledge, and are not reference data. */
export * as Typical from "./typical.js"
export {
  absorptionOf,
  centsBetween,
  noiseReductionCoefficientOf,
  noteName,
  reflectionCoefficientOf,
  sabineReverberation,
  transpose
} from "./formulas/acoustic.js"
export {
  acidityOf,
  arrheniusEnergy,
  arrheniusRate,
  capillaryRise,
  type GasState,
  type GivenGasState,
  hydrogenIonConcentration,
  idealGas,
  michaelisMentenRate,
  phOf,
  pohOf,
  type RateMeasurement
} from "./formulas/chemical.js"
export { type Flow, flowRegime, frictionFactor, reynoldsNumberOf } from "./formulas/fluid.js"
export {
  amplify,
  aWeighting,
  directionalityIndexOf,
  directivityFactor,
  equivalentLevel,
  levelAtPower,
  levelAtVoltage,
  levelDifference,
  type LevelName,
  soundIntensityAt,
  soundIntensityLevelOf,
  soundPowerAt,
  soundPowerLevelOf,
  soundPressureAt,
  soundPressureLevelOf,
  sumLevels
} from "./formulas/levels.js"
export { angularFrequency, kineticEnergy, shaftPower, tangentialVelocity } from "./formulas/mechanics.js"
export {
  beamTransmission,
  decayConstantOf,
  decayed,
  effectiveDose,
  equivalentDoseOf,
  halfLifeBetween,
  halfLifeOf,
  type Radiation,
  type Tissue
} from "./formulas/nuclear.js"
export {
  combinedLensPower,
  criticalAngle,
  illuminanceAt,
  imageDistance,
  lambertianLuminance,
  normalReflectance,
  type OpticalBoundary
} from "./formulas/optical.js"
export {
  conductedPower,
  conductionResistance,
  expandedArea,
  expandedLength,
  expandedVolume,
  parallelThermalResistance,
  type Slab,
  type Warming
} from "./formulas/thermal.js"

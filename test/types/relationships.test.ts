// The compiler checks the type of each result here, and Vitest its value.
import { pipe } from "effect"
import * as Q from "effect-primitives/quantities"
import { describe, test } from "vitest"
import { expectNear } from "../quantities/support.js"

const { Constants, divide, multiply, pow, scale, sqrt, subtract } = Q
const metres = (value: number) => Q.Length.of(value, "m")

/** Checks the result's type at compile time, and its value at run time. */
const gives =
  <A extends number>(type: { readonly parseUnsafe: (input: unknown) => A }, text: string) =>
  (actual: NoInfer<A>) =>
    expectNear(actual, type.parseUnsafe(text), 1e-12, text)

describe("relationships that are products and quotients", () => {
  const [length, time, mass] = [metres(4), Q.Time.of(2, "s"), Q.Mass.of(3, "kg")]
  const [area, volume] = [multiply(length, length), pow(length, 3)]
  const velocity = divide(length, time)
  const density = Q.Density.of(1, "g/mL")

  test("mechanics", () => {
    const force = multiply(mass, divide(velocity, time))
    gives(Q.Volume, "64 m³")(multiply(area, length))
    gives(Q.Force, "3 N")(force)
    gives(Q.Force, "3 kgf")(multiply(mass, Constants.standardGravity))
    gives(Q.Momentum, "6 N·s")(multiply(mass, velocity))
    gives(Q.Energy, "12 J")(multiply(force, length))
    gives(Q.Power, "6 W")(multiply(force, velocity))
    gives(Q.Power, "6 W")(divide(multiply(force, length), time))
    gives(Q.Pressure, "0.1875 Pa")(divide(force, area))
    gives(Q.Density, "3/64 kg/m³")(divide(mass, volume))
    gives(Q.Torque, "12 N·m")(Q.Torque.from(multiply(force, length)))
    gives(Q.MomentOfInertia, "48 kg·m²")(multiply(mass, area))
    gives(Q.AngularAcceleration, "30 rpm/s")(divide(Q.AngularVelocity.of(60, "rpm"), time))
    gives(Q.Velocity, "8 m/s")(divide(multiply(Q.AngularVelocity.of(2, "rad/s"), length), Constants.radian))
    gives(Q.Energy, "12 kgf·m")(pipe(mass, multiply(Constants.standardGravity), multiply(length)))
    gives(Q.Pressure, "400 cmH2O")(pipe(density, multiply(Constants.standardGravity), multiply(length)))
    gives(Q.SpecificGravity, "0.8")(Q.SpecificGravity.from(divide(Q.Density.of(800, "g/L"), density)))
  })

  test("electricity", () => {
    const [current, voltage] = [Q.Current.of(2, "mA"), Q.Voltage.of(10, "V")]
    const field = divide(voltage, length)
    gives(Q.Voltage, "9.4 V")(multiply(current, Q.Resistance.of(4.7, "kΩ")))
    gives(Q.ImpedanceAC, "5 kΩ")(divide(voltage, current))
    gives(Q.Conductance, "0.2 mS")(divide(current, voltage))
    gives(Q.Power, "20 mW")(multiply(voltage, current))
    gives(Q.Charge, "4 mC")(multiply(current, time))
    gives(Q.Charge, "470 µC")(multiply(Q.Capacitance.of(47, "µF"), voltage))
    gives(Q.ElectricFlux, "40 V·m")(multiply(field, area))
    gives(Q.ElectricConductivity, "50 µS/m")(divide(divide(current, area), field))
    gives(Q.ElectricPowerDensity, "1 W/m³")(divide(Q.Power.of(64, "W"), volume))
    gives(Q.MagneticFluxDensity, "1.25 T")(divide(multiply(voltage, time), area))
    gives(Q.Inductance, "10 kilohenries")(divide(multiply(voltage, time), current))
  })

  test("heat", () => {
    const rise = subtract(Q.Temperature.of(30, "°C"), Q.Temperature.of(68, "°F"))
    const water = Q.SpecificHeat.of(1, "cal/(g·K)")
    const heat = pipe(mass, multiply(water), multiply(rise))
    const temperature = Q.Temperature.of(300, "K")
    const entropy = Q.Entropy.from(divide(heat, temperature))
    const film = Q.HeatTransferCoefficient.of(10, "W/(m²·K)")
    const diffusivity = Q.ThermalDiffusivity.from(
      divide(Q.ThermalConductivity.of(4.184, "W/(m·K)"), multiply(density, water))
    )
    gives(Q.Heat, "30 kcal")(heat)
    gives(Q.HeatCapacity, "3 kcal/K")(Q.HeatCapacity.from(multiply(mass, water)))
    gives(Q.Entropy, "100 cal/K")(entropy)
    gives(Q.Energy, "20 kcal")(subtract(Q.Energy.of(50, "kcal"), multiply(temperature, entropy)))
    gives(Q.Power, "1.6 kW")(pipe(film, multiply(area), multiply(rise)))
    gives(Q.ThermalResistance, "1/160 K/W")(divide(1, multiply(film, area)))
    gives(Q.Time, "16e6 s")(divide(area, diffusivity))
    gives(Q.Length, "3 mm")(sqrt(multiply(diffusivity, Q.Time.of(9, "s"))))
  })

  test("chemistry", () => {
    const amount = Q.AmountOfSubstance.of(0.5, "mol")
    const concentration = divide(amount, Q.Volume.of(250, "mL"))
    gives(Q.Concentration, "2 M")(concentration)
    gives(Q.Concentration, "0.5 M")(scale(concentration, divide(Q.Volume.of(1, "L"), Q.Volume.of(4, "L"))))
    gives(Q.Mass, "9.0075 g")(multiply(amount, Q.Typical.molarMass.water))
    gives(Q.Ratio, "2 ppm")(Q.Ratio.from(divide(Q.Mass.of(6, "mg"), mass)))
    gives(Q.Density, "0.9 g/dL")(divide(Q.Mass.of(9, "g"), Q.Volume.of(1, "L")))
    expectNear(multiply(amount, Constants.avogadroConstant), 3.01107038e23)
    const secondOrder = divide(Q.RateConstant.of(3, "1/s"), Q.Concentration.of(1, "M"))
    gives(Q.ReactionRate, "12 M/s")(pipe(secondOrder, multiply(concentration), multiply(concentration)))
    gives(Q.RateConstant, "4/s")(Q.RateConstant.from(divide(Q.EnzymeActivity.of(2, "kat"), amount)))
    gives(Q.Energy, "1.1648 J")(multiply(Constants.waterSurfaceTension, area))
    gives(Q.DynamicViscosity, "20 P")(divide(Q.Pressure.of(1, "Pa"), divide(velocity, length)))
  })

  test("sound and light", () => {
    const tone = Q.Frequency.of(500, "Hz")
    const lamp = Q.LuminousIntensity.of(32, "cd")
    gives(Q.SoundSpeed, "340 m/s")(multiply(tone, Q.Wavelength.of(68, "cm")))
    gives(Q.Time, "2 ms")(divide(1, tone))
    gives(Q.Energy, "3.313035075e-31 J")(multiply(Constants.planckConstant, tone))
    gives(Q.Wavelength, "299.792458 mm")(divide(Constants.speedOfLight, Q.Frequency.of(1, "GHz")))
    gives(Q.AcousticImpedance, "416.5 rayl")(multiply(Constants.standardAirDensity, Q.SoundSpeed.of(340, "m/s")))
    gives(Q.SoundIntensity, "0.5 W/m²")(divide(Q.SoundPower.of(8, "W"), area))
    gives(Q.Illuminance, "4 lx")(divide(multiply(lamp, Q.SolidAngle.of(2, "sr")), area))
    gives(Q.Luminance, "2 nit")(divide(lamp, area))
    gives(Q.LuminousFlux, "1366 lm")(multiply(Q.Power.of(2, "W"), Constants.luminousEfficacy))
    gives(Q.OpticalPower, "0.25 D")(divide(1, length))
    gives(Q.Velocity, "149896229 m/s")(divide(Constants.speedOfLight, Q.RefractiveIndex.of(2)))
  })

  test("radiation", () => {
    gives(Q.AbsorbedDose, "200 rad")(Q.AbsorbedDose.from(divide(Q.Energy.of(6, "J"), mass)))
    gives(Q.Exposure, "1 R")(divide(Q.Charge.of(774, "µC"), mass))
    gives(
      Q.AbsorbedDose,
      "8.76426 mGy"
    )(Q.AbsorbedDose.from(multiply(Q.Exposure.of(1, "R"), Constants.airDosePerExposure)))
    expectNear(divide(Q.RadioactiveActivity.of(1, "kBq"), Q.RateConstant.of(1, "1/min")), 60_000)
    gives(
      Q.Length,
      "25 cm"
    )(divide(1, multiply(divide(1e28, Q.Volume.of(1, "m³")), Q.NuclearCrossSection.of(4, "barn"))))
  })

  test("fluids", () => {
    const flow = multiply(velocity, area)
    const viscosity = Q.KinematicViscosity.from(divide(Q.DynamicViscosity.of(1, "cP"), density))
    gives(Q.KinematicViscosity, "1 cSt")(viscosity)
    gives(Q.Velocity, "0.575 mm/s")(divide(multiply(Q.ReynoldsNumber.of(2300), viscosity), length))
    gives(Q.VolumetricFlowRate, "32 m³/s")(flow)
    gives(Q.MassFlowRate, "32 t/s")(multiply(density, flow))
    gives(Q.Time, "2 s")(divide(volume, flow))
    gives(Q.Force, "64 kN")(pipe(density, multiply(flow), multiply(velocity)))
    gives(Q.BulkModulus, "6.4 GPa")(Q.negate(divide(Q.Pressure.of(1, "bar"), divide(Q.Volume.of(-1, "L"), volume))))
    gives(Q.SoundSpeed, "1.5 km/s")(sqrt(divide(Q.BulkModulus.of(2.25, "GPa"), density)))
  })
})

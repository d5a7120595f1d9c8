import { type Option, pipe, Schema } from "effect"
import { model, optional } from "effect-primitives"
import * as Q from "effect-primitives/quantities"
import { cbrt, divide, multiply, pow, scale, sqrt, subtract, sum } from "effect-primitives/quantities"
import { expectTypeOf } from "vitest"

declare const length: Q.Length
declare const mass: Q.Mass
declare const time: Q.Time
declare const force: Q.Force
declare const energy: Q.Energy
declare const torque: Q.Torque
declare const frequency: Q.Frequency
declare const activity: Q.RadioactiveActivity
declare const gray: Q.AbsorbedDose
declare const sievert: Q.EquivalentDose
declare const temperature: Q.Temperature
declare const rise: Q.TemperatureDifference
declare const spin: Q.AngularVelocity
declare const level: Q.SoundPressureLevel
declare const powerLevel: Q.SoundPowerLevel
declare const ph: Q.PH
declare const lengthOrMass: Q.Length | Q.Mass

// Units

expectTypeOf(Q.Length.of(5, "km")).toEqualTypeOf<Q.Length>()
expectTypeOf(pipe(length, Q.Length.to("mi"))).toEqualTypeOf<number>()
expectTypeOf(pipe(length, Q.Length.format("mi"))).toEqualTypeOf<string>()
expectTypeOf<Q.UnitOf<typeof Q.Momentum>>().toEqualTypeOf<"kg·m/s" | "kg*m/s" | "N·s" | "N*s">()
expectTypeOf<typeof Q.ReynoldsNumber.Encoded>().toEqualTypeOf<number>()
expectTypeOf<typeof Q.Length.Encoded>().toEqualTypeOf<string | number>()
Q.Acceleration.of(1, "m/s^2")
Q.Resistance.of(1, "kohm")
Q.Temperature.of(1, "degC")
Q.ReynoldsNumber.of(2300)
// @ts-expect-error a unit of another quantity
Q.Length.of(5, "kg")
// @ts-expect-error likewise
Q.Length.to(length, "s")
// @ts-expect-error likewise
Q.Length.format(length, "s")
// @ts-expect-error likewise
Q.Length.with({ unit: "lb" })
// @ts-expect-error a unit of another kind
Q.Torque.of(5, "J")
// @ts-expect-error no unit
Q.Length.of(5)
// @ts-expect-error an ambiguous unit
Q.Volume.of(5, "gal")
// @ts-expect-error it would be converted twice
Q.Length.of(length, "km")
// @ts-expect-error a value of another quantity
Q.Length.to(mass, "m")
// @ts-expect-error a plain number
Q.Length.format(5)
// @ts-expect-error bare operators lose the brand
export const bare: Q.Length = length + length

const Parcel = model("Parcel", { weight: Q.Mass.with({ unit: "lb" }), depth: optional(Q.Length) })
expectTypeOf<(typeof Parcel.Type)["weight"]>().toEqualTypeOf<Q.Mass>()
expectTypeOf(Q.Length.check(Schema.isGreaterThan(0)).of(1, "m")).toEqualTypeOf<Q.Length>()

// Products

expectTypeOf(multiply(force, length)).toEqualTypeOf<Q.Energy>()
expectTypeOf(pipe(force, multiply(length), divide(time))).toEqualTypeOf<Q.Power>()
expectTypeOf(divide(length, length)).toEqualTypeOf<number>()
expectTypeOf(divide(1, time)).toEqualTypeOf<Q.Frequency>()
expectTypeOf(divide(length, pow(time, 3))).toEqualTypeOf<Q.Unnamed<"m s^-3">>()
expectTypeOf(multiply(divide(length, pow(time, 3)), time)).toEqualTypeOf<Q.Acceleration>()
expectTypeOf(pipe(length, pow(3))).toEqualTypeOf<Q.Volume>()
expectTypeOf(pow(time, -1)).toEqualTypeOf<Q.Frequency>()
expectTypeOf(pow(time, 0)).toEqualTypeOf<number>()
expectTypeOf(sqrt(divide(energy, mass))).toEqualTypeOf<Q.Velocity>()
expectTypeOf(pipe(pow(length, 2), sqrt)).toEqualTypeOf<Q.Length>()
expectTypeOf(cbrt(pow(length, 3))).toEqualTypeOf<Q.Length>()
expectTypeOf(scale(torque, 2)).toEqualTypeOf<Q.Torque>()
expectTypeOf(multiply(2, torque)).toEqualTypeOf<Q.Torque>()
expectTypeOf(divide(torque, Q.Ratio.of(50, "%"))).toEqualTypeOf<Q.Torque>()
expectTypeOf(scale(temperature, 2)).toEqualTypeOf<Q.Temperature>()
expectTypeOf(divide(lengthOrMass, time)).toEqualTypeOf<Q.Velocity | Q.MassFlowRate>()
// @ts-expect-error the wrong dimension
export const power: Q.Power = multiply(force, length)
// @ts-expect-error half an exponent
sqrt(length)
// @ts-expect-error a third of one
cbrt(pow(length, 2))
// @ts-expect-error not a whole power
pow(length, 0.5)
// @ts-expect-error an exponent that the compiler does not know
pow(length, Number("2"))
// @ts-expect-error an exponent past 9 gives no number
export const huge: number = pow(pow(length, 5), 2)
// @ts-expect-error a factor with a dimension
scale(length, time)

// Sums and comparisons

expectTypeOf(sum(length, length)).toEqualTypeOf<Q.Length>()
expectTypeOf(pipe(length, subtract(length))).toEqualTypeOf<Q.Length>()
expectTypeOf(Q.sumAll([length, length])).toEqualTypeOf<Q.Length>()
expectTypeOf(Q.max(length, length)).toEqualTypeOf<Q.Length>()
expectTypeOf(pipe(temperature, Q.min(temperature))).toEqualTypeOf<Q.Temperature>()
expectTypeOf(sum(Q.Wavelength.of(1, "nm"), length)).toEqualTypeOf<Q.Length>()
expectTypeOf(sum(sum(length, length), length)).toEqualTypeOf<Q.Length>()
expectTypeOf(sum(multiply(force, length), scale(energy, 2))).toEqualTypeOf<Q.Energy>()
expectTypeOf(subtract(sum(temperature, rise), temperature)).toEqualTypeOf<Q.TemperatureDifference>()
expectTypeOf(sum(subtract(temperature, temperature), rise)).toEqualTypeOf<Q.TemperatureDifference>()
Q.isLessThan(multiply(force, length), energy)
// @ts-expect-error a nested result is checked too
sum(multiply(force, length), divide(energy, time))
export const twice = <N extends string, D extends string>(value: Q.Additive<N, D>): Q.Quantity<N, D> =>
  sum(value, value)
// @ts-expect-error unlike quantities
sum(length, mass)
// @ts-expect-error likewise
subtract(length, mass)
// @ts-expect-error likewise
pipe(length, sum(mass))
// @ts-expect-error likewise
Q.sumAll([length, mass])
// @ts-expect-error likewise
Q.isLessThan(length, mass)
// @ts-expect-error likewise
pipe(length, Q.isGreaterThanOrEqualTo(mass))
// @ts-expect-error likewise
Q.equals(length, mass)
// @ts-expect-error likewise
Q.max(length, mass)
// @ts-expect-error likewise
pipe(length, Q.min(mass))
// @ts-expect-error a plain number
sum(length, 1)
// @ts-expect-error likewise
Q.isLessThan(length, 1)
// @ts-expect-error a union may hold two unlike quantities
sum(lengthOrMass, lengthOrMass)
// @ts-expect-error likewise
Q.isLessThan(lengthOrMass, length)

declare const height: Q.Length & { readonly positive: true }
expectTypeOf(subtract(height, height)).toEqualTypeOf<Q.Length>()
expectTypeOf(scale(height, -1)).toEqualTypeOf<Q.Length>()
expectTypeOf(Q.negate(height)).toEqualTypeOf<Q.Length>()

// Kinds

expectTypeOf(Q.Torque.from(multiply(force, length))).toEqualTypeOf<Q.Torque>()
expectTypeOf(Q.AbsorbedDose.from(divide(energy, mass))).toEqualTypeOf<Q.AbsorbedDose>()
Q.ReynoldsNumber.from(divide(length, length))
// @ts-expect-error torque is not energy
export const work: Q.Energy = torque
// @ts-expect-error nor does a product become one unasked
export const moment: Q.Torque = multiply(force, length)
// @ts-expect-error nor do they add
sum(energy, torque)
// @ts-expect-error the becquerel is not the hertz
export const hertz: Q.Frequency = activity
// @ts-expect-error nor do they compare
Q.isLessThan(frequency, activity)
// @ts-expect-error radians per second are not hertz
Q.Frequency.from(spin)
// @ts-expect-error the sievert is not the gray
sum(sievert, gray)
// @ts-expect-error J/kg is neither until it is declared
export const dose: Q.AbsorbedDose = divide(energy, mass)
// @ts-expect-error only a weighting factor leads from one to the other
Q.EquivalentDose.from(gray)
// @ts-expect-error and nothing leads back
Q.AbsorbedDose.from(sievert)
// @ts-expect-error from checks the dimension
Q.Torque.from(force)
// @ts-expect-error a plain number has none
Q.Torque.from(5)
// @ts-expect-error nor has a Reynolds number
Q.ReynoldsNumber.from(length)

// Temperatures

expectTypeOf(subtract(temperature, temperature)).toEqualTypeOf<Q.TemperatureDifference>()
expectTypeOf(pipe(temperature, subtract(temperature))).toEqualTypeOf<Q.TemperatureDifference>()
expectTypeOf(subtract(temperature, rise)).toEqualTypeOf<Q.Temperature>()
expectTypeOf(sum(rise, temperature)).toEqualTypeOf<Q.Temperature>()
expectTypeOf(pipe(temperature, sum(rise))).toEqualTypeOf<Q.Temperature>()
expectTypeOf(pipe(rise, sum(rise))).toEqualTypeOf<Q.TemperatureDifference>()
// @ts-expect-error readings do not add
sum(temperature, temperature)
// @ts-expect-error likewise
pipe(temperature, sum(temperature))
// @ts-expect-error likewise
Q.sumAll([temperature])
// @ts-expect-error a reading has no negative
Q.negate(temperature)
// @ts-expect-error a reading cannot be taken from a difference
subtract(rise, temperature)
// @ts-expect-error a difference is no reading
Q.Temperature.to(rise, "°C")
// @ts-expect-error nor do they compare
Q.isLessThan(temperature, rise)
// @ts-expect-error a reading is no difference
Q.TemperatureDifference.from(temperature)

// Levels

expectTypeOf(Q.sumLevels([level, level])).toEqualTypeOf<Q.SoundPressureLevel>()
expectTypeOf(pipe(level, Q.amplify(3))).toEqualTypeOf<Q.SoundPressureLevel>()
Q.isLessThan(ph, Q.Constants.neutralPH)
// @ts-expect-error decibels do not add as numbers
sum(level, level)
// @ts-expect-error nor multiply
multiply(level, length)
// @ts-expect-error likewise
multiply(2, level)
// @ts-expect-error nor scale
scale(level, 2)
// @ts-expect-error nor serve as a factor
scale(length, level)
// @ts-expect-error levels with different references
Q.sumLevels([level, powerLevel])
// @ts-expect-error likewise
Q.levelDifference(level, powerLevel)
// @ts-expect-error pH does not add
sum(ph, ph)
// @ts-expect-error nor divide
divide(ph, 2)
// @ts-expect-error nor is it a decibel level
Q.sumLevels([ph])

// Formulas

declare const gas: Q.GasState
// @ts-expect-error all four could disagree
Q.idealGas(gas)
// @ts-expect-error two are not enough
Q.idealGas({ pressure: gas.pressure, volume: gas.volume })
// @ts-expect-error the law needs a reading
Q.idealGas({ pressure: gas.pressure, volume: gas.volume, temperature: rise })

// Everyday units, bounds and means

Q.Volume.of(250, "ml")
Q.Energy.to(energy, "GWh")
Q.Density.with({ unit: "mg/dL" })
Q.Velocity.of(3, "mm/hr")
// @ts-expect-error a prefix that people do not use with it
Q.Volume.of(250, "ML")
// @ts-expect-error here g is no gram
Q.Acceleration.of(1, "kg")
expectTypeOf(Q.Mass.within({ maximum: 500, unit: "g" }).with({ unit: "g" }).of(1, "g")).toEqualTypeOf<Q.Mass>()
// @ts-expect-error a bound in a unit of another quantity
Q.Mass.within({ maximum: 500, unit: "m" })
// @ts-expect-error it would be converted twice
Q.Mass.within({ maximum: mass, unit: "g" })
expectTypeOf(Q.mean([temperature])).toEqualTypeOf<Option.Option<Q.Temperature>>()
expectTypeOf(Q.mean([length])).toEqualTypeOf<Option.Option<Q.Length>>()
// @ts-expect-error unlike quantities
Q.mean([length, mass])
expectTypeOf([length].reduce(sum)).toEqualTypeOf<Q.Length>()
expectTypeOf(divide(Q.DataSize.of(1, "GB"), time)).toEqualTypeOf<Q.DataRate>()
expectTypeOf(divide(Q.DataSize.of(1, "GB"), Q.DataRate.of(1, "Mbps"))).toEqualTypeOf<Q.Time>()

// Users' quantities and units

export const Price = Q.defineQuantity("Price", { dimension: "EUR m^-1", units: ["EUR/m", "EUR/ft"] })
export const Rate = Q.defineQuantity("Rate", { dimension: "USD EUR^-1", units: ["USD/EUR"] })
const price = Price.of(2, "EUR/km")
expectTypeOf(price).toEqualTypeOf<Q.Quantity<"Price", "m^-1 EUR">>()
expectTypeOf(sum(price, price)).toEqualTypeOf<typeof Price.Type>()
expectTypeOf(multiply(price, length)).toEqualTypeOf<Q.Unnamed<"EUR">>()
expectTypeOf(multiply(Rate.of(1, "USD/EUR"), price)).toEqualTypeOf<Q.Unnamed<"m^-1 USD">>()
expectTypeOf(divide(Rate.of(1, "USD/EUR"), price)).toEqualTypeOf<Q.Unnamed<"m EUR^-2 USD">>()
expectTypeOf(divide(multiply(price, length), price)).toEqualTypeOf<Q.Length>()
// @ts-expect-error a cost is no price per length
Price.from(multiply(price, length))
// @ts-expect-error a unit of another quantity
Price.of(1, "kg")

export const Beer = Q.withUnits(Q.Volume, { keg: "50 L" })
expectTypeOf(Q.withUnits(Beer, { crate: "10 L" }).of(1, "keg")).toEqualTypeOf<Q.Volume>()
Beer.to(Beer.of(1, "ml"), "keg")
// @ts-expect-error the original has no such unit
Q.Volume.of(1, "keg")
// @ts-expect-error nor has this one any other
Beer.of(1, "crate")

import { Option, Schema } from "effect"
import * as Q from "effect-primitives/quantities"
import { describe, expect, test } from "vitest"
import { errorOf, refuses } from "../support/expectations.js"
import { quantities } from "./support.js"

const PricePerLength = Q.defineQuantity("PricePerLength", {
  dimension: "EUR m^-1",
  units: ["EUR/m", "EUR/ft"],
  ownUnits: { "€": "1 EUR", cent: "0.01 €" }
})

describe("defineQuantity", () => {
  refuses(PricePerLength, { Mismatch: ["5 EUR", "5 1/m", "5 kg/m"], Unknown: ["5 USD/m"], Ambiguous: [5] })

  test("reads, encodes and multiplies with a base unit of its own", () => {
    const prices = ["2.50 €/m", "250 cents per metre", "2500 EUR/km", "250 €/100 m"].map(PricePerLength.parseUnsafe)
    expect(prices).toEqual([2.5, 2.5, 2.5, 2.5])
    expect(Schema.encodeSync(PricePerLength)(prices[0]!)).toBe("2.5 EUR/m")
    const Cost = Q.defineQuantity("Cost", { dimension: "EUR", units: ["EUR"] })
    expect(Cost.format(Cost.from(Q.multiply(prices[0]!, Q.Length.of(10, "ft"))))).toBe("7.62 EUR")
  })

  test("keeps two base units of its own apart", () => {
    const Rate = Q.defineQuantity("Rate", { dimension: "EUR USD^-1", units: ["EUR/USD"] })
    expect([Rate.parse("2 EUR/USD")._tag, Rate.parse("2 USD/EUR")._tag]).toEqual(["Success", "Failure"])
  })

  test.each([
    ["kg m^-2", ["g/cm²"], {}, /stored in the first unit/],
    ["kg m^-2", ["kg/m³"], {}, /does not have the dimension/],
    ["kg m^-2", ["kg/m²", "kg/m"], {}, /"kg\/m" does not have the dimension/],
    ["kg m^-2", ["kg/m²", "ton/ha"], {}, /A ton has several sizes/],
    ["kg/m2", ["kg/m²"], {}, /names each base unit once/],
    ["N m", ["N·m"], {}, /"N" is a unit, but not a base unit/],
    ["m", ["m"], { pace: "three feet" }, /cannot be "three feet"/],
    ["m", ["m"], { pace: "3 foots2x" }, /cannot be/],
    ["m", ["m"], { "2x4": "3 ft" }, /cannot name a unit/]
  ] as const)("refuses %s in %j with %j", (dimension, units, ownUnits, message) => {
    expect(() => Q.defineQuantity("Wrong", { dimension, units, ownUnits })).toThrow(message)
  })
})

describe("withUnits", () => {
  test("keeps the options and checks, and leaves the original as it is", () => {
    const Dose = Q.withUnits(Q.Volume.with({ unit: "mL" }).within({ maximum: 500 }), { cup: "250 mL", jug: "4 cups" })
    expect(Schema.encodeSync(Dose)(Dose.parseUnsafe("1 1/2 Cups"))).toBe(375)
    expect(errorOf(Dose.parse("1 jug")).message).toBe("Expected at most 500 mL")
    expect(Q.withUnits(Dose, { sip: "0.1 cup" }).with({ unit: "sip" }).parseUnsafe(2)).toBe(5e-5)
    expect(Q.Volume.parse("1 jug")._tag).toBe("Failure")
  })

  test("refuses a unit that would change a value's meaning", () => {
    expect(() => Q.withUnits(Q.Length, { m: "1 mi" })).toThrow(/cannot be given another size/)
    expect(() => Q.withUnits(Q.Length, { sack: "25 kg" })).toThrow(/is not a unit of length/)
    expect(() => Q.withUnits(Q.Temperature, { "°Ré": "1.25 °C" })).toThrow(/no offset/)
  })
})

describe("within", () => {
  const Portion = Q.Mass.with({ unit: "g" }).within({ exclusiveMinimum: 0, maximum: 500 })
  refuses(Portion, { OutOfRange: [20_000, 500.01, 0, "2 lb"] })

  test("takes its limits in the unit, and says them in it", () => {
    expect([500, "0.5 kg", "1 lb"].map(Portion.parseUnsafe)).toEqual([0.5, 0.5, 0.45359237])
    expect(errorOf(Portion.parse(0)).message).toBe("Expected more than 0 g")
    expect(() => Portion.of(1, "kg")).toThrow("Expected at most 500 g")
    const Chilled = Q.Temperature.within({ minimum: 2, exclusiveMaximum: 8, unit: "°C" })
    expect(Chilled.parse("35.6 °F")._tag).toBe("Success")
    expect(errorOf(Chilled.parse("46.4 °F")).issues[0]).toMatchObject({ message: "Expected less than 8 °C" })
  })

  test("never takes a limit in silence for the SI unit, or leaves one out", () => {
    expect(() => Q.Mass.within({ maximum: 500 })).toThrow("Bounds need a unit")
    expect(() => Q.Mass.within({ max: 500, unit: "g" } as never)).toThrow('"max" is not a bound')
    expect(() => Q.Mass.within({ maximum: NaN, unit: "g" })).toThrow("finite")
  })
})

test.each([
  ["Length", "1500 m", {}, "1.5 km"],
  ["Length", "-0.015 m", {}, "-15 mm"],
  ["Length", "999.96 m", { significantDigits: 3 }, "1 km"],
  ["Length", "0 km", {}, "0 m"],
  ["Length", "1 pm", {}, "0.001 nm"],
  ["Length", "7920 ft", { units: ["in", "ft", "mi"] }, "1.5 mi"],
  ["Volume", "0.00025 m³", {}, "250 mL"],
  ["Time", "5400 s", {}, "1.5 h"],
  ["Time", "60 min", {}, "1 h"],
  ["DataSize", "1536000 B", {}, "1.536 MB"],
  ["DataSize", "1536 KiB", { units: ["B", "KiB", "MiB"] }, "1.5 MiB"],
  ["Ratio", "50%", {}, "0.5"]
] as const)("formatFitting shows the %s %s with %j as %s", (name, text, options, expected) => {
  const type = quantities[name]!
  expect(type.formatFitting(type.parseUnsafe(text), options)).toBe(expected)
})

test("formatFitting starts from the unit option", () => {
  expect(Q.Energy.with({ unit: "kWh" }).formatFitting(Q.Energy.of(2500, "kWh"))).toBe("2.5 MWh")
  expect(Q.DataSize.with({ unit: "KiB" }).formatFitting(Q.DataSize.of(3, "GiB"))).toBe("3 GiB")
  expect(Q.Temperature.with({ unit: "°C" }).formatFitting(Q.Temperature.of(0.5, "K"))).toBe("-272.65 °C")
})

test("temperatures have a mean, and nothing has none", () => {
  const readings = ["10 °C", "68 °F", "303.15 K"].map(Q.Temperature.parseUnsafe)
  expect(Option.map(Q.mean(readings), Q.Temperature.format("°C"))).toEqual(Option.some("20 °C"))
  expect(Q.mean([])).toEqual(Option.none())
})

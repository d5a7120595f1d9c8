import { readdirSync, readFileSync } from "node:fs"
import * as Q from "effect-primitives/quantities"
import { describe, expect, test } from "vitest"
import { customaryUnits } from "../../src/quantities/units/customaryUnits.js"
import { readExpression } from "../../src/quantities/units/expression.js"
import { findUnit } from "../../src/quantities/units/Lexicon.js"
import { metricUnits } from "../../src/quantities/units/metricUnits.js"
import type { Unit } from "../../src/quantities/units/Unit.js"
import { generalLexicon } from "../../src/quantities/units/vocabulary.js"
import { expectNear, quantities } from "./support.js"

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8")
const unitOf = (text: string) => readExpression(text, [generalLexicon()], true) as Unit

const answers = read("fixtures/gnu-units.tsv")
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => {
    const [quantity = "", spelling = "", , answer = ""] = line.split("\t")
    const [, factor, baseUnits = ""] = /^(\S+) ?(.*)$/.exec(answer)!
    // GNU units counts data in bits, and we in bytes.
    const inBytes = baseUnits.replace("bit", "B")
    return { quantity, spelling, factor: Number(factor) / (inBytes === baseUnits ? 1 : 8), baseUnits: inBytes }
  })

// GNU units 2.22 has the dalton of CODATA 2018, which is 1.4 parts in a billion smaller.
const toleranceFor = (spelling: string) => (spelling === "u" || spelling === "Da" ? 2e-9 : 1e-14)

const spellingsOf = ([symbols, names]: readonly [string, string, ...Array<unknown>]) =>
  [symbols, names].flatMap((list) => (list === "" ? [] : list.split(", ")))

describe("against GNU units", () => {
  test("each quantity's units have the same size and dimension", () => {
    for (const { baseUnits, factor, quantity, spelling } of answers.filter(({ quantity }) => quantity !== "-")) {
      const type = quantities[quantity]!
      const label = `${quantity} ${spelling}`
      for (const value of [type.parseUnsafe(`1 ${spelling}`), type.parseUnsafe({ value: 1, unit: spelling })]) {
        expectNear(value, factor, toleranceFor(spelling), label)
      }
      expectNear(type.parseUnsafe(`${factor} ${baseUnits}`), factor, 1e-14, label)
      expectNear(type.to(type.of(7, spelling), spelling), 7, 1e-14, label)
    }
  })

  test("so have the general units and the prefixes", () => {
    for (const { baseUnits, factor, spelling } of answers.filter(({ quantity }) => quantity === "-")) {
      expectNear(unitOf(spelling).factor, factor, toleranceFor(spelling), spelling)
      expect(unitOf(spelling).dimension, spelling).toBe(baseUnits === "" ? 0n : unitOf(baseUnits).dimension)
    }
  })

  test("no listed unit is left out, but for the scales that the formulas' tests cover", () => {
    const untested = Object.entries(quantities).flatMap(([name, { units }]) =>
      units.filter((unit) => !answers.some(({ quantity, spelling }) => quantity === name && spelling === unit))
    )
    expect(new Set(untested)).toEqual(new Set(["1", "dB", "sone", "phon", "mel", "Bark", "acum", "mV/Pa", "V/Pa"]))
  })

  test("no general unit is left out, and none has lost a spelling to another", () => {
    const tested = new Set(answers.filter(({ quantity }) => quantity === "-").map(({ spelling }) => unitOf(spelling)))
    for (const row of [...metricUnits(), ...customaryUnits()]) {
      const units = spellingsOf(row).map((spelling) => findUnit([generalLexicon()], spelling)!)
      expect(units[0]!.doubt !== undefined || tested.has(units[0]!), row[0] + row[1]).toBe(true)
      for (const unit of units) expect(unit, row[0] + row[1]).toEqual(units[0])
    }
  })
})

test("the dimension in each quantity's type is that of its units", () => {
  const folder = "../../src/quantities/domains/"
  const source = readdirSync(new URL(folder, import.meta.url))
    .map((file) => read(folder + file))
    .join("")
  const declared = [...source.matchAll(/^export type (\w+) = Quantity<"(\w+)", "([^"]+)">/gm)]
  expect(declared.length).toBeGreaterThan(70)
  for (const [, name = "", brand, dimension = ""] of declared) {
    expect(brand).toBe(name)
    expect(quantities[name]!.parseUnsafe({ value: 2, unit: dimension }), name).toBe(2)
    // Products are looked up by their spelling, so the order matters.
    expect(`${dimension} `.replace(/\^-?\d/g, ""), name).toMatch(
      /^(1 |(kg )?(m )?(s )?(A )?(K )?(mol )?(cd )?(rad )?(B )?)$/
    )
  }
})

test("listed units can be spelled in ASCII", () => {
  expect(Q.Acceleration.of(3, "ft/s^2")).toBe(Q.Acceleration.of(3, "ft/s²"))
  expect(Q.SpecificHeat.of(1, "BTU/(lb*degF)")).toBe(4186.8)
  expect(Q.Resistance.of(4.7, "kohm")).toBe(4700)
  expect(Q.Length.of(1, "um")).toBe(1e-6)
  expect(Q.Temperature.of(0, "degC")).toBe(273.15)
})

test("the manual lists each quantity with its units", () => {
  const rows = [...read("../../docs/reference/units.md").matchAll(/^\| `([A-Z]\w+)` \| (.*?) \|/gm)]
  expect(Object.fromEntries(rows.map(([, name, units]) => [name, units]))).toEqual(
    Object.fromEntries(
      Object.entries(quantities).map(([name, { units }]) => [name, units.map((unit) => `\`${unit}\``).join(" ")])
    )
  )
})

test("the manual names every function and constant, and counts the quantities", () => {
  const manual = read("../../docs/reference/quantities.md")
  const names = [...Object.keys(Q), ...Object.keys(Q.Constants)].filter((name) => !(name in quantities))
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
  expect(manual).toContain(`has ${Object.keys(quantities).length} physical quantities`)
})

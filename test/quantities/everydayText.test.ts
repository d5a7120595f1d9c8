import * as Q from "effect-primitives/quantities"
import { describe, expect, test } from "vitest"
import { errorOf, refuses } from "../support/expectations.js"
import { expectNear, quantities } from "./support.js"

test.each([
  ["Mass", 5, ["5 KG", "5 Kg", "5000 G", "5 KGS", "5 kg ℮", "℮5 kg", "500 dag"]],
  ["Length", 0.3, ["30 CM", "0.3 M", "0.0003 KM"]],
  ["Length", 1.8034, ["5 FT 11 IN"]],
  ["Time", 5400, ["1H30M"]],
  ["Volume", 0.00075, ["75 CL", "7.5 DL", "0.75 L℮"]],
  ["Volume", 2000, ["2 megalitres"]],
  ["Voltage", 220, ["220v", "0.22 KV"]],
  ["Current", 10, ["10a"]],
  ["Charge", 14_400, ["4000 mah", "4 AH"]],
  ["Frequency", 2.4e9, ["2.4 GHZ", "2.4ghz"]],
  ["Energy", 1.08e7, ["3 kwh", "3 KWH"]],
  ["Power", 5e6, ["5 MW"]],
  ["Torque", 250, ["250 NM"]],
  ["Temperature", 298.15, ["25 c", "77 f"]],
  ["Velocity", 10, ["36 KM/H", "10 M/S"]],
  [
    "Density",
    50,
    ["250 mg/5 mL", "250mg/5ml", "5 g/100 mL", "5 g per 100 ml", "25 mg/0.5 mL", "125 mg/2,5 mL", "50 KG/M3"]
  ],
  ["Ratio", 0.12, ["12 g/100g"]],
  ["MassFlowRate", 1e-8, ["864 mg/(24.h)", "864 mg/24 h"]],
  ["DataSize", 5e9, ["5 GB", "5 gigabytes", "40 Gbit", "5000000 KB"]],
  ["DataSize", 2 ** 31, ["2 GiB", "2 gibibytes", "2 GIB"]],
  [
    "DataRate",
    1.25e7,
    ["100 Mbps", "100 mbps", "100 Mb/s", "100 Mbit/s", "12.5 MB/s", "12.5 MBps", "100 megabits per second"]
  ]
])("%s reads everyday spellings of %d", (name, si, texts) => {
  for (const text of texts) expectNear(quantities[name]!.parseUnsafe(text), si, 1e-14, text)
})

describe.each(
  Object.entries<Record<string, Array<unknown>>>({
    Volume: { Ambiguous: ["250 ML", "75Ml", { value: 250, unit: "ML" }], Unknown: ["2 EL", "1 TL"] },
    Mass: { Ambiguous: ["200 Mg", "500 MG"], Mismatch: ["5 MT", "2 GT"], Unknown: ["30 CT"] },
    Length: { Ambiguous: ["6 Mm", "6 MM"], Mismatch: ["5 PC"], Unknown: ["9 am"] },
    Angle: { Unknown: ["90 Grad"] },
    Time: { Unknown: ["8 hs", "3 ys"], Ambiguous: ["30 MS"] },
    Charge: { Ambiguous: ["4000 MAh", "4000 MAH"] },
    Power: { Ambiguous: ["5 mw"] },
    Resistance: { Ambiguous: ["1 MOHM"] },
    Energy: { Ambiguous: ["240 calories", "310 CALORIES", "1 calorie", "240 CAL"] },
    Current: { Mismatch: ["3 Pa"] },
    Conductance: { Mismatch: ["5 s"], Ambiguous: ["5 M℧"] },
    Density: { Ambiguous: ["90 mg/ML"], InvalidFormat: ["5 g/0 mL", "5 g/1,000 mL", "5 g/100"] },
    DataSize: { Ambiguous: ["8 Gb", "8 gb", "8 kb"], Mismatch: ["5 kg", "3 MB/s"] },
    DataRate: { Ambiguous: ["100 MBPS", "3 mb/s"] }
  })
)("%s", (name, byCode) => refuses(quantities[name]!, byCode))

test("the message gives both readings, and the way to the rare one", () => {
  expect(errorOf(Q.Volume.parse("250 ML")).message).toBe(
    `"ML" may mean mL or ML, which differ only in letter case; write mL, or spell out the unit's name, or set the symbols option to "si"`
  )
})

test("the symbols option, the unit option and a program's own units are strict", () => {
  expect(Q.Length.with({ symbols: "si" }).parseUnsafe("7 Mm")).toBe(7e6)
  expect(Q.Energy.with({ symbols: "si" }).parseUnsafe("1000 calories")).toBe(4184)
  expect(Q.Mass.with({ symbols: "si" }).parse("5 KG")._tag).toBe("Failure")
  const Reservoir = quantities.Volume!.with({ unit: "ML" })
  expect([3, "3 ML", { value: 3, unit: "ML" }].map(Reservoir.parseUnsafe)).toEqual([3000, 3000, 3000])
  expect(quantities.Mass!.of(2, "Mg")).toBe(2000)
  expect(Q.Volume.with({ unit: "mL" }).parse("40 ML")._tag).toBe("Failure")
  expect(Q.Ratio.with({ unit: "1" }).parse("5 1")._tag).toBe("Failure")
})

describe("a unit under another key", () => {
  const InMetres = Q.Length.with({ unit: "m" })
  refuses(InMetres, {
    Ambiguous: [
      { value: 7, units: "km" },
      { value: 7, uom: "KMT" },
      { value: 7, scale: "ft" }
    ]
  })

  test("does no harm if it agrees, and nor do other keys", () => {
    expect(
      [
        { value: 7, units: "metres" },
        { value: 7, label: "Depth" }
      ].map(InMetres.parseUnsafe)
    ).toEqual([7, 7])
  })
})

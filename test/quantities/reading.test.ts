import * as Q from "effect-primitives/quantities"
import { describe, expect, test } from "vitest"
import { errorOf, refuses } from "../support/expectations.js"
import { expectNear, quantities } from "./support.js"

/** A quantity, a value in SI units, and ways to write it. The values follow from the units' legal definitions. */
const SPELLINGS: ReadonlyArray<readonly [string, number, ...Array<unknown>]> = [
  [
    "Length",
    1.8034,
    "5 ft 11 in",
    "5ft11in",
    "5'11\"",
    "5′ 11″",
    "5’11”",
    "5' 11''",
    "5'-11\"",
    "5 ft. 11 in.",
    "5 feet, 11 inches",
    "5 Feet and 11 Inches",
    "1 m 80.34 cm",
    "1 yd 2 ft 11 in"
  ],
  ["Length", -1.8034, "-5 ft 11 in", "−5′11″"],
  ["Length", 0.0381, "1 1/2 in", '1-1/2"', "1½ in", "1 ½″", "3/2 inch", "3⁄2 in", "0 ft 1 1/2 in"],
  [
    "Length",
    1500,
    "1.5km",
    "+1.5 km",
    "1,5 km",
    "1 500 m",
    "1\u202F500\u00A0m",
    "1'500 m",
    "1,500.0 m",
    "1.5e3m",
    "1.5E+3 m",
    "1.5×10³ m",
    "1.5 x 10^3 m",
    "1.5*10**3 m",
    "１．５ｋｍ",
    "١٫٥ km",
    "1.5 ㎞",
    " \u200E1.5\tkm\n",
    "1.5 Kilometres",
    "1.5 kilo-meters",
    "1.5-km",
    "150 dam",
    ".0015 megametres"
  ],
  ["Length", 1500, { value: 1.5, unit: "km" }, { value: "1,5", unit: " kilometers " }],
  [
    "Length",
    1e-6,
    "1 \u00B5m",
    "1 \u03BCm",
    "1 um",
    "1 micron",
    "1 micrometer",
    "10⁻⁶ m",
    "1e4 \u212B",
    "10000 ångströms"
  ],
  [
    "Area",
    0.09290304,
    "1 ft²",
    "1 ft2",
    "1 ft^2",
    "1 ft**2",
    "1 ft ^ 2",
    "1 ft^(2)",
    "1 sq ft",
    "1 sq. ft.",
    "1 sqft",
    "1 square foot",
    "1 foot squared",
    "1 ft·ft",
    "1 ft x ft"
  ],
  ["Length", 0.0079375, "5/16 in", '10/32"', "20/64 inch"],
  ["Time", 31_557_960, "1y 6min", "1y 0h 6m"],
  ["Time", 0.004, "1/250 s", "4 msecs"],
  ["Density", 1000, "1 gm/cc"],
  ["ElectricConductivity", 0.05, "500 µmhos/cm"],
  ["Area", 1e6, "1 km²", "1 ㎢", "100 hectares", "1 square kilometer"],
  [
    "Volume",
    1e-3,
    "1 l",
    "1 ℓ",
    "1 Litre",
    "1 dm³",
    "1000 cc",
    "100 cl",
    "1000 milliliters",
    "1 cubic decimetre",
    "1000 cu cm"
  ],
  [
    "Volume",
    0.003785411784,
    "1 US gal",
    "1 U.S. gallon",
    "1 gal US",
    "1 gal (US)",
    "128 US fl. oz.",
    "128 us fluid ounces",
    "3 US qt 2 US pt"
  ],
  ["Mass", 73.02837157, "11 st 7 lb", "11 stone 7 pounds", "161 LBS", "161 lbs."],
  ["Mass", 2000, "2 t", "2 tonnes", "2 metric tons", "2 megagrams", "2000 kilos", "2000 kgs", "2000 kilogrammes"],
  ["Time", 5400, "1h30m", "1 h 30 min", "1hr 30mins", "1 hour and 30 minutes", "1.5 hrs", "5400 secs", "1h 29m 60s"],
  [
    "Velocity",
    10,
    "36 km/h",
    "36 kph",
    "36 km/hr",
    "36 km per hour",
    "36 km h-1",
    "10 m.s-1",
    "10 m s^-1",
    "10 m / s",
    "10 m∕s",
    "10 ㎧",
    "10 metres/second"
  ],
  [
    "Acceleration",
    9.80665,
    "1 g",
    "1 g₀",
    "9.80665 m/s2",
    "9.80665 meters per second squared",
    "9.80665 metres per second per second",
    "9.80665 (m/s)/s"
  ],
  ["Pressure", 6894.757293168362, "1 PSI", "1 pound per square inch", "1 lb/in²", "1 pound-force per sq in"],
  ["Pressure", 133.322387415, "1 mm Hg", "1 millimeter of mercury"],
  [
    "Pressure",
    1,
    "1 N m⁻²",
    "1 Nm-2",
    "1 kg/(m·s²)",
    "1 kg/m/s^2",
    "1 kg m^{-1} s^{-2}",
    "1 J/m³",
    "1 newton per square metre"
  ],
  ["Energy", 3.6e6, "1 kW h", "1 kW-hr", "1 kilowatt-hour", "1 kilowatt hours", "3.6e6 Ws", "3.6e6 N·m"],
  ["Energy", 4184, "1 kcal", "1 Cal", "1 kilocalorie", "1000 cal"],
  [
    "Torque",
    1000,
    "1 kNm",
    "1000 Nm",
    "1000 N-m",
    "1000 N.m",
    "1000 N×m",
    "1000 N•m",
    "1000 newton metres",
    "1000 m N",
    "1e5 Ncm"
  ],
  [
    "Torque",
    1.3558179483314003,
    "1 ft-lb",
    "1 lb-ft",
    "1 ft·lbs",
    "1 ftlb",
    "1 foot-pound",
    "1 foot pound-force",
    "1 pound-feet"
  ],
  [
    "Temperature",
    298.15,
    "25 ℃",
    "25ºC",
    "25˚C",
    "25° C",
    "25 °c",
    "25 C",
    "25 degC",
    "25 deg. C",
    "25 degrees Celsius",
    "77 ℉",
    "77F",
    "298.15 \u212A",
    "298.15 kelvins",
    { value: 77, unit: "°F" }
  ],
  ["Temperature", 283.15, "10 °Celsius", "50° Fahrenheit", "10⁰C", "10 ⁰C", "50ᵒF"],
  ["Angle", Math.PI / 18, "10⁰"],
  ["Length", 2, "2×10⁰ m", "2×10⁻¹⁰ km·megametre/dm"],
  ["TemperatureDifference", -10, "-10 °C", "-18 °F", "-10 K", "-10 Δ°C"],
  [
    "ThermalConductivity",
    2,
    "2 W/(m·K)",
    "2 W/m·K",
    "2 W/m/K",
    "2 W/mK",
    "2 W/m-K",
    "2 W/m°C",
    "2 W m⁻¹ K⁻¹",
    "2 watts per metre kelvin"
  ],
  ["ThermalConductivity", 1.730734666371391, "1 Btu/hr-ft-F", "1 BTU/(h ft F)"],
  ["ThermalResistance", 62, "62 C/W"],
  ["SpecificHeat", 4186.8, "1 Btu/lb F", "4186.8 J/(kg C)"],
  ["Acceleration", 1, "1 mN/g", "100 dyn/g"],
  ["Energy", 0.0421401100938048, "1 lb·ft²/s²"],
  ["Power", 745.6998715822702, "550 ft-lb/s", "33000 foot-pounds per minute", "550 ft·lbf/s"],
  ["HeatTransferCoefficient", 2, "2 W/m²K", "2 W/m2K", "2 Wm-2K-1"],
  ["SpecificHeat", 4184, "4.184 kJ/kgK", "4.184 J/g°C", "1 cal/(g °C)"],
  ["ThermalExpansion", 1.2e-5, "12e-6/K", "12e-6 1/K", "12×10⁻⁶ K⁻¹", "12 ppm/°C", "12 µm/(m·K)", "12e-6 per kelvin"],
  ["Resistance", 4700, "4.7 k\u03A9", "4.7 k\u2126", "4.7 kohms", "4.7 kOhm", "4.7 kilohms", "4.7 kiloohm", "4.7 V/mA"],
  ["Inductance", 2, "2 henries", "2 henrys", "2 Wb/A"],
  ["Conductance", 2, "2 siemens", "2 mhos", "2 Ω⁻¹", "2 1/Ω"],
  ["Charge", 3600, "1 Ah", "1 amp-hour", "1000 milliampere hours", "3600 As"],
  ["Frequency", 50, "3000 rpm", "3000 RPM", "3000 rev/min", "3000 min⁻¹", "50/s", "50 1/s", "50 cycles per second"],
  ["AngularVelocity", Math.PI, "30 rpm", "180°/s", "180 degrees per second", "0.5 rev/s"],
  ["Angle", Math.PI / 8, "22.5°", "22°30'", "22° 29′ 60″", "22 deg 30 min", "25 gon"],
  ["Concentration", 5, "5 mM", "5 mmol/l", "5 millimolar", "0.005 mol dm⁻³"],
  ["MolarMass", 64.5, "64.5 kDa", "64500 g/mol"],
  ["AbsorbedDose", 0.02, "2 rad", "2000 mrad", "2 cGy"],
  ["NuclearCrossSection", 2e-28, "2 barns", "2000 mb"],
  ["PH", 7.4, 7.4, "7.4", "7,4", "pH 7.4", "pH=7.4", "7.4 pH", { value: 7.4 }],
  ["SoundPressureLevel", 85, 85, "85", "85dB", "85 dB SPL", "85 decibels", "85 dB re 20 µPa"],
  ["SoundAbsorption", 0.35, 0.35, "35%", "35 percent"]
]

test.each(SPELLINGS)("%s reads each spelling of %d", (name, si, ...inputs) => {
  for (const input of inputs) {
    const result = quantities[name]!.parse(input)
    expect.soft(result._tag, JSON.stringify(input)).toBe("Success")
    if (result._tag === "Success") expectNear(result.success, si, 1e-14, JSON.stringify(input))
  }
})

describe("Length", () => {
  refuses(Q.Length, {
    Ambiguous: [5, "5", "1,234 m", "5 ft 11", "5'11", { value: 5 }],
    Mismatch: [
      "5 min",
      "5 Nm",
      "5 m2",
      "5 m^-1",
      "5 m/s",
      "5 m %",
      "3 gallons",
      { value: 5, unit: "kg" },
      "5 ft 11 kg"
    ],
    Unknown: ["3 mmm", "5 kft", "5 kkm", "5 kilofeet", "5 м", "5 constructor"],
    InvalidFormat: [
      "km",
      "m 5",
      "five m",
      "--5 m",
      "1.2.3 m",
      "5 5 m",
      "5 1 m",
      "5-6 m",
      "5 m/",
      "5 (m",
      "5 m)",
      "5 m^",
      "5 m^0",
      "5 m^1.5",
      "5ft1",
      "1/0 in",
      "1 3/2 in",
      "11 in 5 ft",
      "5 ft 3 ft",
      "5 ft -11 in",
      "5 m ± 2",
      "NaN m",
      "Infinity m",
      "5₂ m",
      "5 m^65/s",
      `5 ${"(".repeat(2000)}m`,
      { value: "x", unit: "m" }
    ],
    OutOfRange: ["1e999 m", "1e308 km", "1e-999 m", "1e-320 fm", NaN, { value: Infinity, unit: "m" }],
    InvalidType: [true, [5, "m"], {}, { value: 5, unit: 1 }],
    Required: [{ unit: "m" }]
  })
})

test.each([
  ["Torque", "Mismatch", "5 J", "5 kWh", "5 W·s", "5 cal", "5 nm"],
  ["Frequency", "Mismatch", "5 Bq", "5 rad/s", "5 s"],
  ["RadioactiveActivity", "Mismatch", "5 Hz", "5 rpm"],
  ["AngularVelocity", "Mismatch", "5 Hz"],
  ["AbsorbedDose", "Mismatch", "5 rem", "5 radians", "5 R"],
  ["EquivalentDose", "Mismatch", "5 Gy", "5 rad"],
  ["Luminance", "Mismatch", "5 lx"],
  ["LuminousFlux", "Mismatch", "5 cd"],
  ["Acceleration", "Mismatch", "5 kg", "5 grams"],
  ["Force", "Mismatch", "5 lb"],
  ["MolarMass", "Mismatch", "64 kDa/mol"],
  ["Time", "Mismatch", "5 m"],
  ["Velocity", "Mismatch", "5 min/km"],
  ["Charge", "Mismatch", "5 °C"],
  ["SoundPressureLevel", "Mismatch", "5 Pa", "5 %", "5 m/m"],
  ["ReynoldsNumber", "Mismatch", "5 m", "5 rad", "5 %"],
  ["SoundPressureLevel", "Unknown", "85 dBA"],
  ["Area", "Unknown", "3 mmm"],
  ["Area", "InvalidFormat", "5 ft 2"],
  ["ReynoldsNumber", "InvalidFormat", "2300 1"],
  ["Temperature", "Mismatch", "5 °C·m/m", "5 °C/s", "5 °F²"],
  ["Temperature", "InvalidFormat", "20 °C 5 K"],
  ["Volume", "Ambiguous", "1 gal", "2 pints", "8 fl oz", "1 cup", "1 tsp", "1 barrel", "1 gal 2 qt"],
  ["VolumetricFlowRate", "Ambiguous", "5 gpm", "5 gallons per minute"],
  ["Length", "Ambiguous", "2 mil", "5 mils"],
  ["Mass", "Ambiguous", "2 tons"],
  ["Time", "Ambiguous", "2 months", "1y 6m", "2 yrs, 11 m", "1y6m30s"],
  ["Energy", "Ambiguous", "200 Calories"],
  ["Temperature", "Ambiguous", "25°", "25 degrees"],
  ["Frequency", "Ambiguous", "50/60 Hz"],
  ["Voltage", "Ambiguous", "127/220 V", "12/24V", "12/6 V"],
  ["Pressure", "Ambiguous", "120/80 mmHg"],
  ["Angle", "Ambiguous", "90"],
  ["Loudness", "Ambiguous", "40"],
  ["Temperature", "OutOfRange", "-0.001 K", "-459.68 °F", "-273.150001 °C"],
  ["Frequency", "OutOfRange", "-1 Hz"],
  ["Pitch", "OutOfRange", "30 Bark"]
])("%s refuses as %s", (name, code, ...inputs) => {
  for (const input of inputs) expect.soft(errorOf(quantities[name]!.parse(input)).issues[0].code, input).toBe(code)
})

test("messages name the cause and the cure", () => {
  const message = (name: string, input: unknown) => errorOf(quantities[name]!.parse(input)).issues[0].message
  expect(message("Length", "5 kg")).toBe('Expected a unit of length, such as m, km or cm; "kg" measures something else')
  expect(errorOf(Q.Mass.with({ symbols: "si" }).parse("5 KG")).message).toBe(
    'Expected a unit of mass, such as kg, g or mg; "KG" is not a known unit (case matters: kg)'
  )
  expect(message("Length", 5)).toMatch(/unit option/)
  expect(message("Volume", "5 gal")).toMatch(/US gal or imp gal, or set the system option/)
})

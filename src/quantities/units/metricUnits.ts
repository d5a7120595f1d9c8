/** SI units and other metric ones, each defined by rows above it. All are exact but the dalton, from CODATA 2022. */
import { ATMOSPHERE, DALTON, ELEMENTARY_CHARGE, GRAVITY, SPEED_OF_LIGHT } from "./definingValues.js"
import { Kind } from "./Unit.js"
import type { RowDetails, UnitRow } from "./UnitRow.js"

const SI: RowDetails = { prefixes: "all" }

const ON_FOOD: RowDetails = { doubt: "On food, a calorie means a kilocalorie; write kcal or cal" }

/** Names that have one meaning in physics, and another in most text. */
export const EVERYDAY_DOUBTS: ReadonlyArray<UnitRow> = [["", "calorie", 1, "cal", ON_FOOD]]

const DECIMAL_MULTIPLES = "Y Z E P T G M k"

/** The prefixes of IEC 80000-13, each 1,024 times the one before. */
const binaryMultiples = (): ReadonlyArray<UnitRow> =>
  ["kibi", "mebi", "gibi", "tebi", "pebi", "exbi"].flatMap((name, index) => {
    const [symbol, size] = [`${name[0]!.toUpperCase()}i`, 2 ** (10 * index + 10)]
    return [
      [`${symbol}B`, `${name}byte`, size, "B"],
      [`${symbol}bit`, `${name}bit`, size, "bit"]
    ]
  })

export const CELSIUS_NAMES =
  "celsius, centigrade, degree celsius, degree centigrade, degree c, deg c, degc, °c, ° c, °celsius, ° celsius"

export const metricUnits = (): ReadonlyArray<UnitRow> => [
  ["g", "gram", 1e-3, "", { ...SI, axis: 0 }],
  ["m", "metre", 1, "", { ...SI, axis: 1 }],
  ["s, sec, secs", "second, sec", 1, "", { ...SI, axis: 2 }],
  ["A", "ampere, ampère, amp", 1, "", { ...SI, axis: 3 }],
  ["K", "kelvin, degree kelvin, degree k, deg k, degk, °k", 1, "", { ...SI, axis: 4 }],
  ["mol", "mole, mol", 1, "", { ...SI, axis: 5 }],
  ["cd", "candela", 1, "", { ...SI, axis: 6 }],
  // An axis of its own keeps rad/s from Hz, and lumens from candelas.
  ["rad", "radian, rad", 1, "", { ...SI, axis: 7 }],

  ["B", "byte, octet", 1, "", { prefixes: DECIMAL_MULTIPLES, axis: 8 }],
  ["bit, bits", "bit", 1 / 8, "B", { prefixes: DECIMAL_MULTIPLES }],
  ...binaryMultiples(),

  ["sr", "steradian", 1, "rad^2", SI],
  ["Hz", "hertz", 1, "1/s", { ...SI, kind: Kind.hertz }],
  ["N", "newton", 1, "kg m/s^2", SI],
  ["Pa", "pascal", 1, "N/m^2", SI],
  ["J", "joule", 1, "N m", { ...SI, kind: Kind.energy }],
  ["W", "watt", 1, "J/s", SI],
  ["C", "coulomb", 1, "A s", SI],
  ["V", "volt", 1, "W/A", SI],
  ["F", "farad", 1, "C/V", SI],
  ["Ω, ohm, ohms, Ohm, Ohms", "ohm", 1, "V/A", SI],
  ["S, ℧, mho, mhos", "siemens, mho", 1, "A/V", SI],
  ["Wb", "weber", 1, "V s", SI],
  ["T", "tesla", 1, "Wb/m^2", SI],
  ["H", "henry", 1, "Wb/A", SI],
  ["°C", CELSIUS_NAMES, 1, "K"],
  ["lm", "lumen", 1, "cd sr", SI],
  ["lx, lux", "lux", 1, "lm/m^2", SI],
  ["Bq", "becquerel", 1, "1/s", { ...SI, kind: Kind.becquerel }],
  ["Gy", "gray", 1, "J/kg", { ...SI, kind: Kind.gray }],
  ["Sv", "sievert", 1, "J/kg", { ...SI, kind: Kind.sievert }],
  ["kat", "katal", 1, "mol/s", SI],

  ["kg, kgs", "kilo", 1000, "g"],
  ["gm, gms", "", 1, "g"],
  ["mcg", "", 1, "ug"],
  ["", "mtr", 1, "m"],
  ["kms", "", 1, "km"],
  ["cms", "", 1, "cm"],
  ["", "micron", 1, "um"],
  ["", "kilohm", 1, "kΩ"],
  ["", "megohm", 1, "MΩ"],

  ["", "minute, min", 60, "s"],
  ["h", "hour, hr", 60, "min"],
  ["d", "day", 24, "h"],
  ["", "week, wk", 7, "d"],
  ["", "fortnight", 14, "d"],
  ["a, y", "year, yr, julian year", 365.25, "d"],
  ["mo", "month", 30, "d", { doubt: "Months differ in length; give the time in days" }],

  ["", "revolution, rev, turn", 2 * Math.PI, "rad"],
  ["°", "degree, deg", 1 / 360, "rev"],
  ["", "arcminute, arcmin, arc minute, minute of arc", 1 / 60, "°"],
  ["", "arcsecond, arcsec, arc second, second of arc", 1 / 3600, "°"],
  ["", "gradian, grad, gon", 1 / 400, "rev"],
  ["r/min", "rpm", 1, "rev/min"],
  ["rps, r/s", "", 1, "rev/s"],

  ["%, %w/w, % w/w", "percent, per cent", 1e-2, "", { kind: Kind.ratio }],
  ["‰", "permille, per mille", 0.1, "%"],
  ["", "ppm, part per million", 1e-4, "%"],
  ["", "ppb, part per billion", 1e-7, "%"],

  ["Å", "angstrom, ångström", 1e-10, "m"],
  ["nmi, NM", "nautical mile", 1852, "m"],
  ["au, AU", "astronomical unit", 149_597_870_700, "m"],
  ["ly", "light year, lightyear", SPEED_OF_LIGHT, "yr m/s"],
  ["pc", "parsec", 648_000 / Math.PI, "au", { prefixes: "k M G" }],
  ["ha", "hectare", 1e4, "m^2"],
  ["sqm", "", 1, "m^2"],
  ["sqkm", "", 1, "km^2"],
  ["", "cbm", 1, "m^3"],
  ["b", "barn", 1e-28, "m^2", { prefixes: "M k m μ n p f a" }],
  ["L, l", "litre, ltr", 1e-3, "m^3", SI],
  ["cc, mls", "", 1, "mL"],
  ["t", "tonne, metric ton, metric tonne", 1000, "kg", { prefixes: "k M G" }],
  ["ct", "carat", 0.2, "g"],
  ["Da", "dalton", DALTON, "kg", { prefixes: "k M" }],
  ["u", "amu, atomic mass unit", 1, "Da"],
  ["", "kph, kmh, kmph", 1, "km/h"],
  ["kn, kt, kts", "knot", 1, "nmi/h"],
  ["g0, gn", "standard gravity", GRAVITY, "m/s^2"],
  ["gf", "gram force", 1, "g gn", { prefixes: "k m" }],
  ["tf", "tonne force", 1, "t gn"],
  ["kp", "kilopond", 1, "kgf"],
  ["dyn", "dyne", 1e-5, "N"],
  ["bar, bara", "bar", 1e5, "Pa", { prefixes: "M k d c m μ" }],
  ["", "atmosphere, standard atmosphere, atm", ATMOSPHERE, "Pa"],
  ["Torr, torr", "torr", 1 / 760, "atm", { prefixes: "m μ" }],
  ["mmHg, mm Hg", "millimetre of mercury, mm of mercury", 13.5951, "gf/cm^3 mm"],
  ["cmHg, cm Hg", "centimetre of mercury", 10, "mmHg"],
  ["mmH2O, mm H2O", "millimetre of water", 1, "gf/cm^3 mm"],
  ["cmH2O, cm H2O", "centimetre of water", 1, "gf/cm^2"],
  ["", "erg", 1e-7, "J"],
  ["eV", "electronvolt, electron volt", ELEMENTARY_CHARGE, "J", SI],
  ["Wh", "watthour", 1, "W h", SI],
  ["Ah", "", 1, "A h", SI],
  ["cal", "calorie", 4.184, "J", { prefixes: "k M G" }],
  ["Cal", "kcal", 1000, "cal"],
  ["Calorie, Calories", "", 1, "cal", ON_FOOD],
  ["PS", "metric horsepower", 75, "kgf m/s", { kind: Kind.energy }],
  ["P", "poise", 0.1, "Pa s", { prefixes: "c m μ" }],
  ["St", "stokes", 1, "cm^2/s", { prefixes: "c m" }],
  ["M", "molar", 1, "mol/L", { prefixes: "m μ n p f" }],
  ["U", "enzyme unit", 1, "umol/min", { prefixes: "k m" }],
  ["G", "gauss", 1e-4, "T", { prefixes: "k m μ" }],
  ["Mx", "maxwell", 1e-8, "Wb"],
  ["", "rayl", 1, "Pa s/m"],
  ["Ci", "curie", 3.7e10, "Bq", { prefixes: "M k m μ n p" }],
  ["dps", "", 1, "Bq"],
  ["dpm", "", 1 / 60, "Bq"],
  ["rem", "rem", 0.01, "Sv", { prefixes: "k m μ" }],
  ["R", "roentgen, röntgen", 2.58e-4, "C/kg", { prefixes: "k m μ" }],
  ["nt", "nit", 1, "cd/m^2"],
  ["sb", "stilb", 1, "cd/cm^2"],
  ["ph", "phot", 1, "lm/cm^2"],
  ["dpt", "dioptre", 1, "1/m"]
]

/** Round figures from general knowledge, for estimates and examples. They are not reference data. */
import type {
  ActivationEnergy,
  DynamicViscosity,
  EnzymeActivity,
  MolarMass,
  PH,
  RateConstant,
  SurfaceTension
} from "./domains/chemical.js"
import type { RefractiveIndex } from "./domains/optical.js"
import type { HeatTransferCoefficient, SpecificHeat, ThermalDiffusivity, ThermalExpansion } from "./domains/thermal.js"

type Table<Q, Key extends string> = Readonly<Record<Key, Q>>

const table = <Q, Key extends string>(values: Record<Key, number>): Table<Q, Key> => Object.freeze(values) as never

/** Typical refractive indices, in yellow light. */
export const refractiveIndex: Table<RefractiveIndex, "vacuum" | "air" | "water" | "crownGlass" | "diamond"> =
  /* @__PURE__ */ table({ vacuum: 1, air: 1.000293, water: 1.333, crownGlass: 1.52, diamond: 2.42 })

/** The molar masses of some common substances. */
export const molarMass: Table<
  MolarMass,
  "hydrogen" | "water" | "nitrogen" | "oxygen" | "carbonDioxide" | "sodiumChloride" | "glucose"
> = /* @__PURE__ */ table({
  hydrogen: 2.016e-3,
  water: 18.015e-3,
  nitrogen: 28.014e-3,
  oxygen: 31.998e-3,
  carbonDioxide: 44.009e-3,
  sodiumChloride: 58.44e-3,
  glucose: 180.156e-3
})

/** Typical pH values. Real samples vary by half a unit or more. */
export const ph: Table<PH, "gastricAcid" | "lemonJuice" | "coffee" | "blood" | "seawater" | "householdAmmonia"> =
  /* @__PURE__ */ table({
    gastricAcid: 1.5,
    lemonJuice: 2.2,
    coffee: 5,
    blood: 7.4,
    seawater: 8.1,
    householdAmmonia: 11.5
  })

/** Typical dynamic viscosities at 20 °C. */
export const viscosity: Table<DynamicViscosity, "air" | "water" | "ethanol" | "oliveOil" | "glycerol"> =
  /* @__PURE__ */ table({ air: 1.81e-5, water: 1.002e-3, ethanol: 1.2e-3, oliveOil: 0.084, glycerol: 1.41 })

/** Typical surface tensions against air at 20 °C. */
export const surfaceTension: Table<SurfaceTension, "ethanol" | "glycerol" | "water" | "mercury"> =
  /* @__PURE__ */ table({ ethanol: 0.0223, glycerol: 0.0634, water: 0.0728, mercury: 0.486 })

/** Typical specific heats at room temperature and constant pressure. */
export const specificHeat: Table<SpecificHeat, "copper" | "iron" | "aluminium" | "air" | "water"> =
  /* @__PURE__ */ table({ copper: 385, iron: 449, aluminium: 897, air: 1005, water: 4184 })

/** Typical thermal diffusivities at room temperature. */
export const thermalDiffusivity: Table<ThermalDiffusivity, "water" | "air" | "iron" | "aluminium" | "copper"> =
  /* @__PURE__ */ table({ water: 1.43e-7, air: 2.2e-5, iron: 2.3e-5, aluminium: 9.7e-5, copper: 1.16e-4 })

/** Typical coefficients of linear expansion at room temperature. */
export const thermalExpansion: Table<ThermalExpansion, "borosilicateGlass" | "steel" | "copper" | "aluminium"> =
  /* @__PURE__ */ table({ borosilicateGlass: 3.3e-6, steel: 1.2e-5, copper: 1.65e-5, aluminium: 2.31e-5 })

/** Typical heat transfer coefficients for convection. They give only the order of magnitude. */
export const convection: Table<HeatTransferCoefficient, "stillAir" | "movingAir" | "stillWater" | "movingWater"> =
  /* @__PURE__ */ table({ stillAir: 10, movingAir: 100, stillWater: 500, movingWater: 5000 })

/** Typical activation energies for the decomposition of hydrogen peroxide in water. */
export const activationEnergy: Table<ActivationEnergy, "peroxideAlone" | "peroxideWithIodide"> = /* @__PURE__ */ table({
  peroxideAlone: 75e3,
  peroxideWithIodide: 56e3
})

/** The decay constants of some radioactive isotopes. */
export const rateConstant: Table<RateConstant, "carbon14" | "iodine131" | "technetium99m"> = /* @__PURE__ */ table({
  carbon14: 3.85e-12,
  iodine131: 1e-6,
  technetium99m: 3.2e-5
})

/** Typical enzyme activities in a litre of a healthy adult's serum. */
export const enzymeActivity: Table<EnzymeActivity, "alanineTransaminase" | "amylase"> = /* @__PURE__ */ table({
  alanineTransaminase: 4e-7,
  amylase: 1e-6
})

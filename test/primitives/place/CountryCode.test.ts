import { CountryCode } from "effect-primitives"
import { iso31661 } from "iso-3166"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"

describe("CountryCode", () => {
  accepts(CountryCode, [
    [" nz ", "NZ"],
    ["st", "ST"],
    ["UK", "GB"],
    ["U.S.A.", "US"],
    ["U.K.", "GB"],
    ["U. A. E.", "AE"],
    ["the UK", "GB"],
    ["Bosnia-Herzegovina", "BA"],
    ["Hong Kong SAR", "HK"],
    ["The Netherlands", "NL"],
    ["cote d'ivoire", "CI"],
    ["St. Kitts & Nevis", "KN"],
    ["TÜRKİYE", "TR"],
    ["Kosovo", "XK"]
  ])
  refuses(CountryCode, {
    Unknown: [
      "DD",
      "ZAR",
      "SUI",
      "en-US",
      "U",
      "N/A",
      "N.A.",
      "D E",
      "AR-M",
      "AR-E",
      "es-p",
      "C.A.R.",
      "DE1",
      "the",
      "constructor"
    ],
    Ambiguous: ["Congo", "korea"]
  })

  test("every name leads back to its country", () => {
    for (const code of CountryCode.all) expect(CountryCode.parseUnsafe(CountryCode.name(code))).toBe(code)
  })
})

describe("beside iso-3166", () => {
  test("the codes are the same, but for Kosovo", () => {
    expect(CountryCode.all.filter((code) => code !== "XK")).toEqual(iso31661.map(({ alpha2 }) => alpha2).sort())
  })

  test("alpha-3 codes and ISO's names are read, but for the name that two countries share", () => {
    for (const { alpha2, alpha3, name } of iso31661) {
      expect(CountryCode.alpha3(CountryCode.parseUnsafe(alpha2.toLowerCase()))).toBe(alpha3)
      expect(CountryCode.parseUnsafe(alpha3)).toBe(alpha2)
      if (name !== "Congo") expect(CountryCode.parseUnsafe(name)).toBe(alpha2)
    }
  })
})

describe("official names, and those of the World Bank and the UN", () => {
  accepts(CountryCode, [
    ["the Federal Republic of Germany", "DE"],
    ["Moldova, Republic of", "MD"],
    ["Hellenic Republic", "GR"],
    ["Congo, Dem. Rep.", "CD"],
    ["Congo, Rep.", "CG"],
    ["Korea, Dem. People's Rep.", "KP"],
    ["Egypt, Arab Rep.", "EG"],
    ["China, Macao Special Administrative Region", "MO"],
    ["Republic of China", "TW"]
  ])
  refuses(CountryCode, { Unknown: ["Kingdom of Germany", "State of Georgia", "Republic of"] })
})

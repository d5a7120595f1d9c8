import { Result } from "effect"
import { SubdivisionCode } from "effect-primitives"
import { iso31662 } from "iso-3166"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"

describe("SubdivisionCode", () => {
  accepts(SubdivisionCode, [["us - ca", "US-CA"], ["AU_NSW", "AU-NSW"], ["JP-13"]])
  refuses(SubdivisionCode, { Ambiguous: ["CA", "California"], Unknown: ["US-XX", "ZZ-CA"] })

  const German = SubdivisionCode.with({ country: "DE" })
  accepts(German, [
    ["by", "DE-BY"],
    ["Bavaria", "DE-BY"],
    ["baden wurttemberg", "DE-BW"]
  ])
  refuses(German, { Mismatch: ["US-CA"], Unknown: ["Tirol"] })
  // Both a province and the city inside it have this name.
  refuses(SubdivisionCode.with({ country: "MZ" }), { Ambiguous: ["Maputo"] })

  test("knows every code of ISO 3166-2, and never reads a name as another place", () => {
    expect(iso31662.filter(({ code }) => !SubdivisionCode.is(code))).toEqual([])
    const byCountry = new Map<string, typeof SubdivisionCode>()
    const misread = iso31662.filter(({ code, name }) => {
      const country = code.slice(0, 2) as never
      if (!byCountry.has(country)) byCountry.set(country, SubdivisionCode.with({ country }))
      return Result.getOrElse(byCountry.get(country)!.parse(name), () => code) !== code
    })
    expect(misread).toEqual([])
  })

  test("has a country, a short code and a name", () => {
    const code = SubdivisionCode.parseUnsafe("DE-BY")
    const { allOf, country, name, shortCode } = SubdivisionCode
    expect([country(code), shortCode(code), name(code), allOf("DE").length]).toEqual(["DE", "BY", "Bayern", 16])
  })
})

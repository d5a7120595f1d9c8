import { Iban } from "effect-primitives"
import fc from "fast-check"
import { countrySpecs, isValidIBAN, validateIBAN, ValidationErrorsIBAN } from "ibantools"
import { describe, expect, test } from "vitest"
import { IBAN_LAYOUTS } from "../../../src/primitives/bank/ibanLayouts.js"
import { accepts, errorOf, refuses } from "../../support/expectations.js"

const GERMAN = "DE89370400440532013000"

// ISO 7064 in big integers, which shares nothing with the source's running remainder.
const withCheckDigits = (country: string, bban: string) => {
  const digits = `${bban}${country}00`.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))
  return `${country}${String(98n - (BigInt(digits) % 97n)).padStart(2, "0")}${bban}`
}

const ibansOf = (country: string, layout: string) => {
  const classes = { n: "[0-9]", a: "[A-Z]", c: "[0-9A-Z]" }
  const pattern = layout.replace(/(\d+)(\w) ?/g, (_, count, kind: "n") => `${classes[kind]}{${count}}`)
  return fc.stringMatching(new RegExp(`^${pattern}$`)).map((bban) => withCheckDigits(country, bban))
}
const layouts = Object.entries(IBAN_LAYOUTS).map(([country, [layout]]) => ({ country, layout }))

describe("Iban", () => {
  accepts(Iban, [
    [GERMAN],
    ["de89 3704 0044 0532 0130 00", GERMAN],
    ["IBAN DE89-3704-0044-0532-0130-00", GERMAN],
    ["\u200EＤＥ８９\u202F3704\u00A00044 0532 0130 00\r\n", GERMAN],
    ["NO9386011117947"]
  ])
  refuses(Iban, {
    InvalidChecksum: ["DE89370400440532013001", withCheckDigits("DE", "370400440532013050").replace(/^DE\d\d/, "DE00")],
    InvalidLength: ["DE8937040044053201300", "DE"],
    InvalidFormat: ["HELLO", "GB47123425629107645072", "GB29NWß60161331926819X"],
    Unknown: ["ZZ80673484572437871115"],
    DigitsLost: ["3.70400E+17"],
    InvalidType: [370400440532013]
  })

  test("names the country and both lengths", () => {
    expect(errorOf(Iban.parse(GERMAN.slice(0, -1))).message).toBe("A German IBAN has 22 characters; this one has 21")
  })

  test("refuses check digits that are never issued, although mod 97 holds", () => {
    const bbans = Array.from({ length: 97 }, (_, n) => String(n).padStart(18, "0"))
    const iban = bbans.map((bban) => withCheckDigits("DE", bban)).find((each) => each.startsWith("DE02"))!
    expect([Iban.is(iban), Iban.is(iban.replace("DE02", "DE99"))]).toEqual([true, false])
  })

  test("a territory takes the IBANs of the country that the registry lists it under", () => {
    expect(Iban.with({ country: "JE" }).parse("GB29NWBK60161331926819")._tag).toBe("Success")
    expect(errorOf(Iban.with({ country: "JE" }).parse(GERMAN)).issues[0].code).toBe("Mismatch")
  })

  test("catches every single mistyped digit", () => {
    const ibans = fc.oneof(...layouts.map(({ country, layout }) => ibansOf(country, layout)))
    const law = fc.property(ibans, (iban) => {
      const typos = [...iban.matchAll(/\d/g)].flatMap(({ index }) =>
        Array.from("0123456789", (digit) => iban.slice(0, index) + digit + iban.slice(index + 1))
      )
      expect(new Set(typos.filter(Iban.is))).toEqual(new Set([iban]))
    })
    fc.assert(law)
  })
})

describe("beside ibantools", () => {
  // ibantools departs from the registry's layout for these countries, and we follow the registry.
  const OTHER_LAYOUT = ["BY", "DO", "GE", "IE", "PK", "PS", "TR", "VG"]

  test("there are 89 countries, of the same lengths", () => {
    expect(layouts).toHaveLength(89)
    for (const { country, layout } of layouts) {
      const length = layout.split(" ").reduce((sum, run) => sum + parseInt(run), 4)
      expect([country, length]).toEqual([country, countrySpecs[country]!.chars])
    }
  })

  test.each(layouts.filter(({ country }) => !OTHER_LAYOUT.includes(country)))(
    "$country has the same layout",
    ({ country, layout }) => {
      // National check digits are no part of the registry, so we do not check them.
      const peerAccepts = (iban: string) =>
        isValidIBAN(iban) ||
        validateIBAN(iban).errorCodes.every((code) => code === ValidationErrorsIBAN.WrongAccountBankBranchChecksum)
      const [iban] = fc.sample(ibansOf(country, layout), 1)
      for (let at = 4; at < iban!.length; at++) {
        for (const character of ["7", "K"]) {
          const changed = withCheckDigits(country, iban!.slice(4, at) + character + iban!.slice(at + 1))
          expect([changed, Iban.is(changed)]).toEqual([changed, peerAccepts(changed)])
        }
      }
    }
  )
})

describe("Iban with other separators", () => {
  refuses(Iban, { InvalidFormat: ["DE89,3704,0044,0532,0130,00", "DE89 3704 0044\n0532 0130 00"] })
})

describe("Iban with dots", () => {
  accepts(Iban, [
    ["NO93 8601.11.17947", "NO9386011117947"],
    ["BE68.5390.0754.7034", "BE68539007547034"]
  ])
})

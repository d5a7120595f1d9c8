import { Option, Result, Schema } from "effect"
import { Barcode } from "effect-primitives"
import fc from "fast-check"
import validator from "validator"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, faultsOf, refuses } from "../../support/expectations.js"
import { completed, mistypings } from "./mistypings.js"

const AnyGtin = Barcode.with({ symbologies: ["UPC-A", "EAN-13", "EAN-8", "GTIN-14"] })
// validator has no UPC-A, which is an EAN-13 without its first zero.
const isGtin = (digits: string) => validator.isEAN(digits.length === 12 ? `0${digits}` : digits)

describe("Barcode", () => {
  accepts(Barcode, [
    ["4006381333931"],
    ["4 006381 333931", "4006381333931"],
    ["\u200E０421-0000\u20115264\r\n", "042100005264"],
    ["9638 5074", "96385074"],
    ["*PRODUCT-123*"],
    [" *A  B/$.+%* ", "*A  B/$.+%*"],
    ["ＡBC123xyz\n", "ABC123xyz"]
  ])
  refuses(Barcode, {
    InvalidChecksum: ["4006381333937", "042100005265", "9638-5075"],
    InvalidLength: ["42100005264", "123", "40063813339312", "A", "A".repeat(49)],
    InvalidFormat: ["INVALID-CODE", "ABC 123", "*lower*", "*OPEN", "**", "*A*B*", "Größe1", "-96385074", "9638.5074"],
    NotAllowed: ["10614141000415"],
    DigitsLost: ["4.00638E+12", "4,00638E+12"],
    InvalidType: [4_006_381_333_931]
  })

  test("hints at a zero that a spreadsheet has dropped, and never pads", () => {
    expect(errorOf(Barcode.parse("42100005264")).message).toMatch(/has 11, so a leading zero may have been lost/)
  })

  describe("with symbologies", () => {
    accepts(AnyGtin, [["1 06 14141 00041 5", "10614141000415"]])
    refuses(Barcode.with({ symbologies: ["EAN-13"] }), {
      NotAllowed: ["042100005264", "*ABC*", "ABC123"],
      InvalidLength: ["042100005265"],
      InvalidFormat: ["a-b"]
    })
    refuses(Barcode.with({ symbologies: ["Code 128"] }), { InvalidFormat: ["12345"] })
    test("an empty or unknown list throws", () => {
      expect(() => Barcode.with({ symbologies: [] })).toThrow(/one or more of "UPC-A"/)
      expect(() => Barcode.with({ symbologies: ["QR" as never] })).toThrow(/one or more of/)
    })
  })

  describe("with fullAscii", () => {
    const Wide = Barcode.with({ fullAscii: true })
    const Code128 = Wide.with({ symbologies: ["Code 128"] })
    accepts(Wide, [["INVALID-CODE"], ["a  b*c"], ["12345"], ["12-345"], ["9638 5074", "96385074"]])
    refuses(Wide, { InvalidChecksum: ["4006381333937"], InvalidFormat: ["Größe1", "a\tb"] })
    accepts(Code128, [["4006381333937"], ["4006381333931"], ["9638-5075"]])
    refuses(Code128, { Ambiguous: ["9638-5074"] })

    test("the symbology is one that the type accepts", () => {
      const code = Code128.parseUnsafe("4006381333931")
      expect([Code128.symbology(code), Code128.gtin14(code), Wide.symbology(code)]).toEqual([
        "Code 128",
        Option.none(),
        "EAN-13"
      ])
    })
  })

  test.each([
    ["0 42100 00526 4", "UPC-A", "00042100005264"],
    ["4 006381 333931", "EAN-13", "04006381333931"],
    ["9638 5074", "EAN-8", "00000096385074"],
    ["*PRODUCT-123*", "Code 39", null],
    ["ABC123xyz", "Code 128", null]
  ])("%s is %s", (printed, symbology, gtin14) => {
    const code = Barcode.parseUnsafe(printed)
    expect([Barcode.format(code), Barcode.symbology(code), Option.getOrNull(Barcode.gtin14(code))]).toEqual([
      printed,
      symbology,
      gtin14
    ])
    expect(Barcode.key(code)).toBe(gtin14 ?? printed)
  })

  test("a UPC-A and its EAN-13 spelling stay as given, and are equivalent", () => {
    const [upc, ean, other] = ["042100005264", "0042100005264", "96385074"].map(Barcode.parseUnsafe)
    const equivalent = Schema.toEquivalence(Barcode)
    expect([upc === ean, equivalent(upc!, ean!), equivalent(upc!, other!)]).toEqual([false, true, false])
  })

  test("agrees with validator on digits", () => {
    fc.assert(
      fc.property(fc.stringMatching(/^\d{6,15}$/), (digits) => {
        expect(Result.isSuccess(AnyGtin.parse(digits))).toBe(isGtin(digits))
      }),
      { numRuns: 1000 }
    )
  })

  test.each([
    ["042100005264", "validator has no UPC-A", true],
    ["10614141000415", "a carton's GTIN-14 must be asked for", false]
  ])("differs from validator on %s: %s", (digits, _, ours) => {
    expect([Result.isSuccess(Barcode.parse(digits)), validator.isEAN(digits)]).toEqual([ours, !ours])
  })

  test("catches every single mistyped digit", () => {
    fc.assert(
      fc.property(fc.stringMatching(/^(\d{7}|\d{11,13})$/), (body) => {
        const code = AnyGtin.parseUnsafe(completed(body, isGtin))
        const faults = new Set(mistypings(code).flatMap(({ text }) => faultsOf(AnyGtin.parse(text))))
        expect([...faults]).toEqual([":InvalidChecksum"])
      })
    )
  })
})

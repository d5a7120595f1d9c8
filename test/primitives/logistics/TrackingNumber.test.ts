import { Option, Result } from "effect"
import { TrackingNumber } from "effect-primitives"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"
import { completed, type Mistyping, mistypings } from "./mistypings.js"

const Verified = TrackingNumber.with({ verify: true })

// Those with a check digit are valid samples from jkeen/tracking_number_data, or a part of one.
const SAMPLES = [
  ["1Z5R89390357567127", "UPS", "Ground", "valid"],
  ["1ZXX3150YW44070023", "UPS", "SurePost", "valid"],
  ["K1506235620", "UPS", "Waybill", "valid"],
  ["9400111206206406260787", "USPS", null, "valid"],
  ["9261290983497923666238", "USPS", null, "valid"],
  ["92748931507708513018050063", "USPS", null, "valid"],
  ["420787459400111206206406260787", "USPS", null, "valid"],
  ["4201002334249200190132607600833457", "USPS", null, "valid"],
  ["03071790000523483741", "USPS", null, "valid"],
  ["71969010756003077385", "USPS", null, "valid"],
  ["986578788855", "FedEx", "Express", "valid"],
  ["1001921334250001000300779017972697", "FedEx", "Express", "valid"],
  ["32971514560102447849175802862014", "FedEx", "Express", "valid"],
  ["041441760228964", "FedEx", "Ground", "valid"],
  ["9611020987654312345672", "FedEx", "Ground", "valid"],
  ["9622001900000000000000776632517510", "FedEx", "Ground", "valid"],
  ["000123450000000027", "FedEx", "Ground", "valid"],
  ["61290983497923666238", "FedEx", "SmartPost", "valid"],
  ["3318810025", "DHL", "Express", "valid"],
  ["73891051146", "DHL", "Express", "valid"],
  ["JJD0099999999", "DHL", "Express", "none"],
  ["JD014600006281230704", "DHL", "Express", "none"],
  ["JJD014600006281230704", "DHL", "Express", "none"],
  ["GM2951173225174494", "DHL", "eCommerce", "none"],
  ["GM9E44608A27984866BA2D", "DHL", "eCommerce", "none"],
  ["60120172242323", "DHL", "Global Mail", "none"],
  ["7035114477138472", "Canada Post", null, "valid"],
  ["320595463938", "Purolator", null, "valid"],
  ["C11031500001879", "OnTrac", null, "valid"],
  ["D10011354453707", "OnTrac", null, "valid"],
  ["TBA123456789012", "Amazon", "Logistics", "none"],
  ["1LS717793482164", "LaserShip", null, "none"],
  ["1LS71190136181271", "LaserShip", null, "none"],
  ["LX17635036", "LaserShip", null, "none"],
  ["123456789", "TNT", null, "none"],
  ["1234567890123", "Australia Post", null, "none"],
  ["RB123456785GB", "Royal Mail", "Letter Post Registered", "valid"],
  ["EA123456785US", "USPS", "EMS", "valid"],
  ["CP123456785CN", "China Post", "Parcel Post", "valid"],
  ["GM123456785IE", "An Post", null, "valid"],
  ["RB123456785KE", "Post of Kenya", "Letter Post Registered", "valid"]
] as const

describe("TrackingNumber", () => {
  accepts(TrackingNumber, [
    ["1z 999 aa1 01 2345 6784", "1Z999AA10123456784"],
    ["\u200E９400\u00A01112 0620-6406 2607 87\n", "9400111206206406260787"],
    ["RX123456789IE"]
  ])
  refuses(TrackingNumber, {
    InvalidFormat: ["INVALID-TRACKING", "ABCDEFGHIJKLMNOP", "12345678", "TBA12345", "RX12345678IE", "GMABCDEFGHIJKL"],
    InvalidLength: ["1Z999AA1012345678"],
    Unknown: ["RX123456785ZZ"],
    NotAllowed: ["0000 0000 0000"],
    DigitsLost: ["9.40011E+21"],
    InvalidType: [986_578_788_855]
  })
  refuses(Verified, { InvalidChecksum: ["RX123456789IE", "1Z999AA10123456785", "1Z999AA1012345678H", "986578788856"] })

  test.each(SAMPLES)("%s is of %s, service %s, check digit %s", (text, carrier, service, checkDigit) => {
    const number = Verified.parseUnsafe(text)
    expect([TrackingNumber.carrier(number), Option.getOrNull(TrackingNumber.service(number))]).toEqual([
      carrier,
      service
    ])
    expect(TrackingNumber.candidates(number)[0]!.checkDigit).toBe(checkDigit)
    expect(TrackingNumber.parseUnsafe(TrackingNumber.format(number))).toBe(number)
  })

  test("lists the other carriers that fit, ranked by their check digits", () => {
    const readings = (text: string) =>
      TrackingNumber.candidates(TrackingNumber.parseUnsafe(text)).map((each) => `${each.carrier} ${each.checkDigit}`)
    expect(readings("320595463938")).toEqual(["Purolator valid", "FedEx invalid"])
    expect(readings("477179081230")).toEqual(["FedEx valid", "Purolator invalid"])
    expect(readings("9261290983497923666238")).toEqual(["USPS valid", "FedEx valid"])
  })

  describe("with carriers", () => {
    const FedEx = TrackingNumber.with({ carriers: ["FedEx"] })
    refuses(FedEx, { NotAllowed: ["1Z999AA10123456784", "RB123456785GB"] })
    refuses(FedEx.with({ verify: true }), { InvalidChecksum: ["320595463938"] })
    test("they settle a number that fits several", () => {
      expect(FedEx.service(FedEx.parseUnsafe("9261290983497923666238"))).toEqual(Option.some("SmartPost"))
      expect(() => TrackingNumber.with({ carriers: ["Fedex"] })).toThrow(/one or more of/)
    })
  })

  test("shows the groups of the label", () => {
    const labels = ["1Z 999 AA1 01 2345 6784", "RX 123 456 785 IE", "9865 7878 8855"]
    expect(labels.map((label) => TrackingNumber.format(TrackingNumber.parseUnsafe(label)))).toEqual(labels)
  })

  const never = () => false
  // Twice five is a multiple of ten.
  const fiveWhereDoubled = (firstDoubled: number) => (typo: Mistyping, right: string) =>
    typo.distance === 5 && (typo.index - firstDoubled) % 2 === 0 && typo.index < right.length - 1
  // Modulo 11 has more remainders than there are digits, so two remainders share one.
  const sharedDigit = (digit: string, at: number) => (typo: Mistyping, right: string) =>
    right[at] === digit && typo.index !== at

  test.each([
    ["UPS", /^1Z[A-Z\d]{8}\d{7}$/, "", 2, fiveWhereDoubled(3)],
    ["OnTrac", /^[CD]\d{13}$/, "", 1, fiveWhereDoubled(1)],
    ["USPS", /^9[1-5]\d{19}$/, "", 2, never],
    ["FedEx", /^[1-9]\d{13}$/, "", 0, never],
    ["FedEx", /^[1-9]\d{10}$/, "", 0, sharedDigit("0", 11)],
    ["Canada Post", /^[1-9]\d{14}$/, "", 0, never],
    ["Purolator", /^[1-5]\d{10}$/, "", 1, never],
    ["DHL", /^[1-9]\d{8}$/, "", 0, (typo: Mistyping) => typo.distance === 7 && typo.index < 9],
    ["Royal Mail", /^RB\d{8}$/, "GB", 2, sharedDigit("5", 10)]
  ])("%s %s: catches every mistyped digit that its algorithm can", (carrier, bodies, suffix, start, mayMiss) => {
    const { parse } = Verified.with({ carriers: [carrier] })
    const passes = (text: string) => Result.isSuccess(parse(text))
    fc.assert(
      fc.property(fc.stringMatching(bodies), (body) => {
        const right = completed(body, (text) => passes(text + suffix)) + suffix
        expect(passes(right)).toBe(true)
        expect(mistypings(right, start).filter((typo) => passes(typo.text) && !mayMiss(typo, right))).toEqual([])
      }),
      { numRuns: 30 }
    )
  })
})

// From the test numbers of jkeen/tracking_number_data (MIT).
test.each([
  ["09 9800 0002 0033 F", "DPD"],
  ["0081 827 0998 0000 0200 45 327 276 N", "DPD"],
  ["80003280379", "Old Dominion"],
  ["KYV009956937", "Purolator"],
  ["D576002440000001718010", "Canpar"],
  ["GFUS01011884214464", "GOFO"],
  ["LTN74207623N1", "Landmark Global"],
  ["SP029692510000920746", "Spee-Dee"],
  ["JJD0002257639032011", "Yodel"],
  ["YT2229521272164446", "YunExpress"],
  ["C1004444443", "Amazon"]
])("%s is a number of %s", (text, carrier) => {
  expect(TrackingNumber.carrier(TrackingNumber.with({ verify: true }).parseUnsafe(text))).toBe(carrier)
})

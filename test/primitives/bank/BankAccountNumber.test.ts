import { Option } from "effect"
import { BankAccountNumber, CountryCode } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, refuses } from "../../support/expectations.js"

const BRITISH = "GB29NWBK60161331926819"
const at = (country: CountryCode) => BankAccountNumber.with({ country })

describe("BankAccountNumber", () => {
  accepts(BankAccountNumber, [
    ["0012-3456 78", "0012345678"],
    ["IBAN gb29 nwbk 6016 1331 9268 19", BRITISH],
    ["ABNA0417164300"]
  ])
  refuses(BankAccountNumber, {
    InvalidFormat: ["HELLO", "HELLO12345", "n/a", "****6819", "-12345", "1234.5"],
    InvalidLength: ["123", "1".repeat(35), BRITISH.slice(0, -1)],
    InvalidChecksum: ["GB29NWBK60161331926818"],
    Unknown: ["ZZ00123"],
    DigitsLost: ["1.23457E+11"],
    InvalidType: [31926819]
  })
  accepts(at("JE"), [["31926819"], [BRITISH]])
  accepts(at("BR"), [
    ["12345-x", "12345X"],
    ["12.345-6", "123456"],
    ["12-3", "123"]
  ])
  accepts(at("NO"), [["8601.11.17947", "86011117947"]])
  refuses(at("NO"), { InvalidFormat: ["8601111794.0"] })
  accepts(at("FR"), [["20041 01005 0500013m026 06", "20041010050500013M02606"]])
  accepts(at("PL"), [["61 1090 1014 0000 0712 1981 2874", "61109010140000071219812874"]])
  accepts(at("NZ"), [["01-0902-0068389-00", "010902006838900"]])
  refuses(at("US"), { Mismatch: [BRITISH], InvalidFormat: ["12345A"] })
  refuses(at("DE"), { InvalidLength: ["0532013000"], InvalidFormat: ["37040044053201300A"] })

  test.each([
    ["GB", 8, 8],
    ["IE", 8, 8],
    ["US", 4, 17],
    ["PR", 4, 17],
    ["AU", 5, 10],
    ["CA", 5, 12],
    ["JP", 7, 8],
    ["SG", 7, 15],
    ["IN", 9, 18],
    ["CN", 8, 32],
    ["BR", 1, 13],
    ["DE", 18, 18],
    ["ES", 20, 20],
    ["ZA", 4, 34]
  ] as const)("%s has %i to %i digits", (country, min, max) => {
    const { parse } = at(country)
    const fits = [min - 1, min, max, max + 1].map((length) => parse("7".repeat(length))._tag === "Success")
    expect(fits).toEqual([false, true, true, false])
  })

  test("whatever a country accepts is canonical", () => {
    const texts = ["1", "1X", "X", "31926819", "ABNA0417164300", "X0542811101000000123456", "XABCDE", "1".repeat(26)]
    const accepted = CountryCode.all
      .flatMap((country) => texts.map(at(country).parse))
      .flatMap((result) => (result._tag === "Success" ? result.success : []))
    expect(new Set(accepted)).toEqual(new Set(texts.filter(BankAccountNumber.is)))
  })

  test("no message holds the number", () => {
    expect(errorOf(at("GB").parse("3192681")).message).toBe(
      "A domestic account number in the United Kingdom has 8 digits; this one has 7"
    )
  })

  test("tells an IBAN from a domestic number", () => {
    const { format, isIban, mask, parseUnsafe, toIban } = BankAccountNumber
    const factsOf = (text: string) => [isIban, toIban, format, mask].map((fact) => fact(parseUnsafe(text)))
    expect(factsOf(BRITISH)).toEqual([
      true,
      Option.some(BRITISH),
      "GB29 NWBK 6016 1331 9268 19",
      `${"*".repeat(18)}6819`
    ])
    expect(factsOf("1234")).toEqual([false, Option.none(), "1234", "****"])
  })
})

// The first is the account in the IBAN registry's examples, CZ65 0800 0000 1920 0014 5399.
describe.each(["CZ", "SK"] as const)("the domestic form of %s", (country) => {
  accepts(BankAccountNumber.with({ country }), [
    ["19-2000145399/0800", "08000000192000145399"],
    ["2000145399 / 0800", "08000000002000145399"]
  ])
  refuses(BankAccountNumber.with({ country }), {
    InvalidChecksum: ["18-2000145399/0800", "2000145398/0800"],
    InvalidFormat: ["12/05/2021"]
  })
})

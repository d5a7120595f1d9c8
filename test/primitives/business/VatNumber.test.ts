import { byCountry, CountryCode, model, VatNumber } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, faultsOf, refuses } from "../../support/expectations.js"

// The valid numbers are the examples of python-stdnum's documentation.
describe("VatNumber", () => {
  accepts(VatNumber, [
    ["AT U13585627", "ATU13585627"],
    ["be 0428.759.497", "BE0428759497"],
    ["BE403019261", "BE0403019261"],
    ["DK: 13585628", "DK13585628"],
    ["GR 94259216", "EL094259216"],
    ["NL4495445B01", "NL004495445B01"],
    ["CHE-107.787.577 IVA", "CHE107787577MWST"],
    ["NO 995 525 828", "NO995525828MVA"],
    ["XI 980 7806 84", "XI980780684"]
  ])
  refuses(VatNumber, {
    InvalidChecksum: ["ATU13585626", "DE136695978"],
    InvalidFormat: ["DE13669597", "DEDE136695976", "hello"],
    NotAllowed: ["FI00000000"],
    Unknown: ["US136695976"],
    Ambiguous: ["136695976"],
    DigitsLost: ["1.36696E+11"],
    InvalidType: [136695976]
  })

  test("says what follows the country's prefix", () => {
    expect(errorOf(VatNumber.parse("NL123")).message).toBe("After NL, a VAT number has 9 digits, B and 2 digits")
  })

  test("names the country, which is not always the prefix", () => {
    const numbers = ["EL094259216", "XI980780684", "DE136695976"].map(VatNumber.parseUnsafe)
    expect(numbers.map(VatNumber.country)).toEqual(["GR", "GB", "DE"])
    expect(numbers.map(VatNumber.prefix)).toEqual(["EL", "XI", "DE"])
    expect(VatNumber.nationalNumber(numbers[2]!)).toBe("136695976")
  })

  test("takes its country from the row", () => {
    const Supplier = model("Supplier", { country: CountryCode, vat: byCountry("country", VatNumber) })
    expect(Supplier.parseUnsafe({ country: "Greece", vat: "094259216" }).vat).toBe("EL094259216")
    expect(Supplier.parseUnsafe({ country: "GB", vat: "XI980780684" }).vat).toBe("XI980780684")
    expect(faultsOf(Supplier.parse({ country: "FR", vat: "DE136695976" }))).toEqual(["vat:Mismatch"])
    expect(faultsOf(Supplier.parse({ country: "US", vat: "136695976" }))).toEqual(["vat:NotAllowed"])
  })
})

import { Result, Schema } from "effect"
import {
  Address,
  BankingDetails,
  CreditCardDetails,
  DateOnly,
  EmailAddress,
  HumanName,
  model,
  TimeOnlyRange
} from "effect-primitives"
import { describe, expect, test } from "vitest"
import { faultsOf, throughEffect } from "../support/expectations.js"

const Loan = model(
  "Loan",
  { reader: EmailAddress, lent: DateOnly, due: DateOnly },
  { rules: (rule) => [rule(["lent", "due"], ({ due, lent }) => due > lent || "Too early")] }
)
const early = { reader: "ida@example.org", lent: "2024-03-01", due: "2024-01-01" }
const notIda = Schema.makeFilter(({ reader }: { reader: string }) => !reader.startsWith("ida") || "Not Ida")

describe("extend", () => {
  test("keeps the rules, and adds its own after them", () => {
    const Returned = Loan.extend(
      "Returned",
      { back: DateOnly },
      { rules: (rule) => [rule(["lent", "back"], ({ back, lent }) => back >= lent || "Not lent yet")] }
    )
    expect(faultsOf(Returned.parse({ ...early, back: "2020-01-01" }))).toEqual(["due:Mismatch", "back:Mismatch"])
  })

  test("keeps added checks, and refuses to replace a field", () => {
    const Named = Loan.check(notIda).extend("Named", { name: HumanName })
    expect(faultsOf(Named.parse({ ...early, due: "2025-01-01", name: "Ida" }))).toEqual([":InvalidFormat"])
    expect(() => Loan.extend("Other", { due: HumanName } as never)).toThrow('has a field "due" already')
  })

  test("keeps an aggregate's rules, countries and options", () => {
    const Shipping = Address.extend("Shipping", { to: HumanName })
    const place = { street: "1 Main St", city: "Boston", country: "US" }
    expect(faultsOf(Shipping.parse(place))).toEqual(["to:Required", "postalCode:Required"])
    const shipping = Shipping.parseUnsafe({ ...place, postalCode: "021381234", to: "Ida" })
    expect(Address.format(Address.make(shipping))).toBe("1 Main St, Boston, 02138-1234, United States")

    const night = { from: "22:00", to: "06:00" }
    expect(faultsOf(TimeOnlyRange.extend("Shift", {}).parse(night))).toEqual(["to:Mismatch"])
    expect(TimeOnlyRange.with({ allowOvernight: true }).extend("Shift", {}).parse(night)._tag).toBe("Success")
    const Card = CreditCardDetails.with({ today: "2050-01-01" }).pick("Card", ["expiration"])
    expect(faultsOf(Card.parse({ expiration: "12/49" }))).toEqual(["expiration:Expired"])
  })
})

describe("pick and omit", () => {
  test("keep a rule only if all its fields stay", () => {
    expect(faultsOf(Loan.pick("Span", ["due", "lent"]).parse(early))).toEqual(["due:Mismatch"])
    expect(faultsOf(Loan.omit("Span", ["reader"]).parse(early))).toEqual(["due:Mismatch"])
    expect(Loan.omit("Open", ["due"]).parse(early)).toEqual(Result.succeed({ reader: early.reader, lent: early.lent }))
  })

  test("throw where something would be lost without a word", () => {
    expect(() => Loan.check(notIda).omit("Open", ["due"])).toThrow("state it as a rule")
    expect(() => Schema.flip(Schema.flip(Loan).check(notIda)).extend("More", {})).toThrow("on the encoded side")
    expect(() => Address.omit("Local", ["country"] as never)).toThrow('needs the field "country"')
    expect(() => Loan.omit("Open", ["dew"] as never)).toThrow('has no field "dew"')
  })

  test("make a derived field required once its source is gone", () => {
    const Bank = BankingDetails.pick("Bank", ["country", "swiftCode"])
    expect(faultsOf(Bank.parse({}))).toEqual(["country:Required"])
  })
})

describe("a model's fields in Effect's hands", () => {
  test("encodeKeys renames the keys of a model with a field that depends on another", () => {
    const Renamed = Address.pipe(Schema.encodeKeys({ postalCode: "zip" }))
    const place = { street: "1 The Mall", city: "London", country: "GB" }
    const address = Schema.decodeUnknownSync(Renamed)({ ...place, zip: "sw1a1aa" })
    expect(address).toEqual({ ...place, postalCode: "SW1A 1AA" })
    expect(Schema.encodeSync(Renamed)(address)).toEqual({ ...place, zip: "SW1A 1AA" })
    expect(faultsOf(throughEffect(Renamed, place))).toEqual(["postalCode:Required"])
  })

  test("a struct refuses such a field, and does not read it without its country", () => {
    const input = { street: "1 The Mall", city: "London", country: "DE", postalCode: "SW1A 1AA" }
    expect(faultsOf(throughEffect(Schema.Struct(Address.fields), input))).toEqual(["postalCode:NotAllowed"])
  })
})

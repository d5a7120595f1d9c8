import { Effect, Result, Schema } from "effect"
import * as Types from "effect-primitives"
import { byCountry, compile, CountryCode, EmailAddress, model, optional, PostalCode } from "effect-primitives"
import { de } from "effect-primitives/locales"
import fc from "fast-check"
import { afterEach, expect, test, vi } from "vitest"
import { faultsOf, throughEffect } from "../support/expectations.js"
import { nearMisses } from "../support/nearMisses.js"

afterEach(() => vi.unstubAllGlobals())

const address = { street: "Markt 1", city: "Leipzig", postalCode: "04109", country: "DE" }

/** Kinds of field, each with good input. */
const FIELDS: ReadonlyArray<readonly [any, unknown]> = [
  [EmailAddress, "ida@example.org"],
  [EmailAddress.annotate({ message: "Own" }).check(Schema.isMaxLength(15)), "ida@example.org"],
  [optional(Types.Iban), "DE89370400440532013000"],
  [optional(Types.Port, { default: "80" as never }), 443],
  [Types.Money, "5 USD"],
  [Types.FutureDate, "2999-01-01"],
  [byCountry("country", PostalCode), "04109"],
  [optional(byCountry("country", Types.PhoneNumber)), "030 123456"],
  [Types.Address, address],
  [optional(Types.BankingDetails), { accountNumber: "DE89370400440532013000" }],
  [Schema.Array(Types.PersonName), [{ firstName: "Ida", lastName: "Berg" }]],
  [Schema.Int.annotateKey({ messageMissingKey: "Own" }), 3],
  [Schema.optionalKey(Schema.String), "x"],
  [Schema.NullOr(Types.DateOnly), "2024-02-29"],
  [Schema.String.pipe(Schema.withDecodingDefault(Effect.succeed("none"))), "x"],
  [Schema.Literals(["a", "b"]), "a"]
]

const KEYS = [
  "a",
  "b",
  "0",
  "constructor",
  "toString",
  "input",
  "record",
  "key0",
  "a b",
  '"]; throw 1; //',
  "${0}`",
  "\u2028",
  "*/"
]

const slot = fc.constantFrom(...FIELDS).chain(([field, good]) =>
  fc.record({
    field: fc.constant(field),
    inputs: fc.array(
      fc.oneof(
        { arbitrary: fc.constant([good]), weight: 6 },
        fc.constant([]),
        nearMisses(good).map((near) => [near])
      ),
      { minLength: 12, maxLength: 12 }
    )
  })
)

test("the compiled, the plain and both of Effect's routes agree", () => {
  const seen = { Success: 0, Failure: 0 }
  const keyed = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), slot), { selector: ([key]) => key, maxLength: 5 })
  const law = fc.property(
    keyed,
    fc.boolean(),
    fc.constantFrom("DE", "DE", "DE", "GB", "ZZ"),
    (slots, hasRule, country) => {
      const fields = { ...Object.fromEntries(slots.map(([key, { field }]) => [key, field])), country: CountryCode }
      const rules = (rule: any) => (hasRule ? [rule(["country"], (row: any) => row.country === "DE" || "Abroad")] : [])
      const Plain: any = model("Row", fields, { rules })
      const Compiled = compile(Plain)
      for (let row = 0; row < 12; row++) {
        const input = {
          ...Object.fromEntries(slots.flatMap(([key, { inputs }]) => inputs[row]!.map((one) => [key, one]))),
          country
        }
        const expected: Result.Result<any, Types.ValidationError> = Plain.parse(input)
        seen[expected._tag]++
        // Effect walks through the fields of a copy that it has made, and calls the reader of the model itself.
        for (const result of [
          Compiled.parse(input),
          throughEffect(Compiled, input),
          throughEffect(Schema.mutableKey(Plain), input)
        ]) {
          if (Result.isSuccess(expected)) {
            expect(Object.entries(result.success)).toStrictEqual(Object.entries(expected.success))
            expect([Object.isFrozen(result.success), Object.getPrototypeOf(result.success)]).toEqual([
              true,
              Object.prototype
            ])
          } else {
            expect(result.failure.issues).toStrictEqual(expected.failure.issues)
            expect(result.failure.translate(de).message).toBe(expected.failure.translate(de).message)
          }
        }
      }
    }
  )
  fc.assert(law, { numRuns: 300 })
  expect(Math.min(seen.Success, seen.Failure)).toBeGreaterThan(700)
})

const generatedBy = (action: () => unknown): Array<string> => {
  const bodies: Array<string> = []
  const construct = (target: FunctionConstructor, args: Array<string>) => (
    bodies.push(args.join()),
    new target(...args)
  )
  vi.stubGlobal("Function", new Proxy(Function, { construct }))
  action()
  vi.unstubAllGlobals()
  return bodies.filter((body) => body.includes("return"))
}

test("no name of a model or a field is in the generated code", () => {
  const [code] = generatedBy(() => compile(model("Zebra", { zebraKey: optional(Schema.String, { default: "zebra" }) })))
  expect(code).not.toMatch(/zebra/i)
})

test("only compile generates code; nested models and derived ones get their own", () => {
  const Customer = model("Customer", { address: optional(Types.Address) })
  expect(generatedBy(() => Customer.extend("More", {}).parse({ address }))).toEqual([])
  expect(generatedBy(() => compile(Customer))).toHaveLength(2)
  const Compiled = compile(Customer)
  expect(generatedBy(() => Compiled.omit("Less", ["address"]))).toHaveLength(1)
  expect([compile(Compiled), compile(EmailAddress)]).toEqual([Compiled, EmailAddress])
})

test("a compiled model keeps its options, checks and facts", () => {
  const Range = compile(
    Types.DateOnlyRange.with({ dateOrder: "dmy" }).check(Schema.makeFilter(({ from }) => from > "2000"))
  )
  expect(Range.days(Range.parseUnsafe({ from: "01/02/2024", to: "03/02/2024" }))).toBe(3)
  expect(faultsOf(Range.parse({ from: "01/02/1999", to: "03/02/2024" }))).toEqual([":InvalidFormat"])
  expect([null, [], "x"].flatMap((input) => faultsOf(Range.parse(input)))).toEqual([
    ":Required",
    ":InvalidType",
    ":InvalidType"
  ])
})

test("where generating code is forbidden, it gives the model itself", () => {
  vi.stubGlobal(
    "Function",
    new Proxy(Function, {
      construct: () => {
        throw new EvalError("Forbidden")
      }
    })
  )
  expect(compile(Types.Address)).toBe(Types.Address)
})

// A model of email, IBAN, card, currency and IP, beside zod and validator.js, with seven other models in the process.
import * as types from "effect-primitives"
import * as Schema from "effect/Schema"
import assert from "node:assert/strict"
import validator from "validator"
import * as z from "zod"
import { customers, HEADER, ourCustomer, zodCustomer } from "../customers.mjs"
import { compare, flattened, report } from "../harness.mjs"

const COUNT = 20_000

// An app has many models. Code that they share is slower than where V8 can specialise it for a single one.
const others = [
  [types.City, z.string().min(1), "Lyon"],
  [types.CountryCode, z.string().length(2), "FR"],
  [types.DateOnly, z.iso.date(), "2024-02-29"],
  [types.Latitude, z.number().min(-90).max(90), 45.76],
  [types.Port, z.int().min(1).max(65_535), 443],
  [types.TimeOnly, z.iso.time(), "09:30"],
  [types.Uuid, z.uuid(), "123e4567-e89b-42d3-a456-426614174000"]
]
for (const [index, [type, zodType, input]] of others.entries()) {
  const each = (value) => Object.fromEntries(HEADER.map((key) => [key + index, value]))
  const Other = types.model("Other", each(type))
  const ZodOther = z.compile(z.object(each(zodType)))
  const parsers = [
    Other.parseUnsafe,
    types.compile(Other).parseUnsafe,
    Schema.decodeUnknownSync(Other),
    (row) => ZodOther.parse(row)
  ]
  const row = each(input)
  for (const parse of parsers) for (let count = 0; count < COUNT; count++) parse(row)
}

const Plain = ourCustomer(types)
const Compiled = types.compile(Plain)
const Zod = zodCustomer(z)

const throughEffect = (schema, options) => {
  const decode = Schema.decodeUnknownResult(schema, options)
  return (row) => (decode(row)._tag === "Success" ? 0 : 1)
}

/** Each gives the number of issues in a row. */
const contestants = {
  "compile(Customer).parse": (row) => {
    const result = Compiled.parse(row)
    return result._tag === "Success" ? 0 : result.failure.issues.length
  },
  "Customer.parse": (row) => {
    const result = Plain.parse(row)
    return result._tag === "Success" ? 0 : result.failure.issues.length
  },
  "zod, compiled": (row) => {
    const result = Zod.safeParse(row)
    return result.success ? 0 : result.error.issues.length
  },
  "validator.js": ({ card, currency, email, iban, ip }) =>
    5 -
    validator.isEmail(email) -
    validator.isIBAN(iban) -
    validator.isCreditCard(card) -
    validator.isISO4217(currency) -
    validator.isIP(ip),
  "Effect's decoder, all errors": throughEffect(Plain, { errors: "all" }),
  "Effect's decoder, first error": throughEffect(Plain),
  // This option, like a field with a JSON form of its own, makes Effect walk through the fields itself.
  "Effect's decoder, excess keys refused": throughEffect(Plain, { errors: "all", onExcessProperty: "error" })
}

const compareOn = async (title, badEvery, targets) => {
  const rows = flattened(
    customers(COUNT, badEvery).map((cells) => Object.fromEntries(HEADER.map((key, at) => [key, cells[at]])))
  )
  const expected = rows.map((_, index) => Number((index + 1) % badEvery === 0))
  const ratios = await compare(
    title,
    Object.entries(contestants).map(([name, countIssues]) => ({
      name,
      run: () => rows.map(countIssues),
      verify: (counts) =>
        assert.ok(
          counts.every((count, index) => count === expected[index]),
          `${name} is wrong`
        ),
      target: targets[name]
    })),
    { operations: COUNT, rounds: 31, warmUps: 5 }
  )
  const overPlain = (name) => ratios[name] / ratios["Customer.parse"]
  const plain = overPlain("zod, compiled")
  report("Customer.parse beside compiled zod", `${plain.toFixed(2)}× (target 0.8×)`, plain >= 0.8)
  for (const name of ["Effect's decoder, all errors", "Effect's decoder, first error"]) {
    report(`${name}, over Customer.parse`, `${overPlain(name).toFixed(2)} (at most 3)`, overPlain(name) <= 3)
  }
  const walk = "Effect's decoder, excess keys refused"
  report(`${walk}, over Customer.parse`, overPlain(walk).toFixed(2))
}

await compareOn("All rows good", Infinity, { "zod, compiled": 1.4, "validator.js": 8 })
await compareOn("10% bad rows, all issues collected", 10, { "zod, compiled": 2 })

import { Effect, Option, Result, Schema, SchemaGetter } from "effect"
import {
  Address,
  CountryCode,
  DateOnly,
  EmailAddress,
  FutureDate,
  Iban,
  model,
  Money,
  optional
} from "effect-primitives"
import { Coordinate } from "effect-primitives/geo"
import { sample } from "effect-primitives/testing"
import { TestClock } from "effect/testing"
import { describe, expect, test } from "vitest"
import { faultsOf, throughEffect } from "../support/expectations.js"

const GERMAN = "DE89370400440532013000"
const Transfer = model("Transfer", { kind: Schema.tag("sepa"), iban: Iban, note: optional(Schema.String) })
const Letter = model("Letter", { kind: Schema.tag("mail"), email: EmailAddress, note: optional(Schema.String) })
const Order = model(
  "Order",
  {
    email: EmailAddress,
    placed: DateOnly,
    due: DateOnly,
    land: optional(CountryCode, { default: "DE" }),
    address: optional(Address),
    total: Money,
    at: optional(Coordinate),
    payment: Schema.Union([Transfer, Letter]),
    tags: Schema.Array(Schema.String),
    gift: Schema.OptionFromNullOr(Address)
  },
  { rules: (rule) => [rule(["placed", "due"], ({ due, placed }) => due > placed || "Too early")] }
)
const address = { street: "Markt 1", city: "Leipzig", postalCode: "04109", country: "DE" }
const input = {
  email: "ida@example.org",
  placed: "2024-03-01",
  due: "2024-04-01",
  land: "FR",
  address,
  total: { amount: "5.00", currency: "EUR" },
  at: { latitude: 1, longitude: 2, altitude: 3 },
  payment: { kind: "sepa", iban: GERMAN, note: "Rent" },
  tags: ["a", "b"],
  gift: address
}
const order = Order.parseUnsafe(input)

describe.each([
  ["directly", (patch: unknown) => Order.patch(order, patch)],
  [
    "through the Patch Schema",
    (patch: unknown) =>
      Result.flatMap(throughEffect(Schema.toCodecJson(Order.Patch), patch), (raw) => Order.patch(order, raw))
  ]
])("%s", (_, apply) => {
  test.each([
    ["nothing", {}, {}],
    [
      "raw input",
      { due: "1 May 2024", total: "7 USD" },
      { due: "2024-05-01", total: { amount: "7.00", currency: "USD" } }
    ],
    ["null and blank", { address: null, at: " ", gift: null }, { address: undefined, at: undefined, gift: null }],
    ["a cleared default", { land: null }, { land: "DE" }],
    ["part of a model", { address: { street: "Markt 2" } }, { address: { ...address, street: "Markt 2" } }],
    ["part of a wrapped model", { gift: { street: "Markt 2" } }, { gift: { ...address, street: "Markt 2" } }],
    [
      "part of a primitive",
      { total: { amount: "6" }, at: { altitude: null } },
      { total: { amount: "6.00", currency: "EUR" }, at: { latitude: 1, longitude: 2 } }
    ],
    ["another spelling", { at: { type: "Point", coordinates: [5, 6] } }, { at: { latitude: 6, longitude: 5 } }],
    ["part of a member", { payment: { note: null } }, { payment: { kind: "sepa", iban: GERMAN } }],
    [
      "another member",
      { payment: { kind: "mail", email: "a@example.org" } },
      { payment: { kind: "mail", email: "a@example.org", note: "Rent" } }
    ],
    ["a list", { tags: ["c"] }, { tags: ["c"] }]
  ])("patches %s", (_, patch, changed) => {
    const patched = Result.getOrThrow(apply(patch))
    expect(Schema.encodeSync(Order)(patched)).toEqual({ ...input, ...changed })
    expect([Order.is(patched), Object.isFrozen(patched)]).toEqual([true, true])
  })

  test("reports every issue, with the rules of the whole and of nested models", () => {
    expect(faultsOf(apply({ email: null, due: "2024-01-01", address: { country: "GB" }, tags: null }))).toEqual([
      "email:Required",
      "address.postalCode:InvalidFormat",
      "tags:Required",
      "due:Mismatch"
    ])
  })
})

test("the Patch Schema refuses a wrong kind of value with one issue, and fills in nothing", () => {
  expect(faultsOf(Order.Patch.parse({ email: 5, address: { city: [] } }))).toEqual([
    "email:InvalidType",
    "address.city:InvalidType"
  ])
  expect(Order.Patch.parse({ land: null })).toEqual(Result.succeed({ land: null }))
  expect(Schema.toJsonSchemaDocument(Order.Patch).definitions.OrderPatch!.required).toBeUndefined()
})

test("a key that is no field, and input that is no object, are refused", () => {
  expect(faultsOf(Order.patch(order, { emial: "a@example.org", address: { town: "X" } }))).toEqual([
    "address.town:NotAllowed",
    "emial:NotAllowed"
  ])
  expect(faultsOf(Order.patch(order, JSON.parse('{"__proto__":{"a":1}}')))).toEqual(["__proto__:NotAllowed"])
  expect([null, [], "x"].flatMap((patch) => faultsOf(Order.patch(order, patch)))).toEqual([
    ":Required",
    ":InvalidType",
    ":InvalidType"
  ])
})

test("a held value is not decoded again, however deep it is", () => {
  const Doubled = Schema.Finite.pipe(
    Schema.decode({ decode: SchemaGetter.transform((n) => n * 2), encode: SchemaGetter.forbiddenEncoding })
  )
  const Pair = model("Pair", { a: Doubled, inner: Schema.NullOr(Schema.Struct({ b: Doubled, c: Doubled })) })
  const pair = Pair.parseUnsafe({ a: 1, inner: { b: 1, c: 1 } })
  expect(Pair.patch(pair, { inner: { c: 5 } })).toEqual(Result.succeed({ a: 2, inner: { b: 2, c: 10 } }))

  const Task = model("Task", { due: FutureDate, name: Schema.String })
  const longAgo = Effect.provide(
    Effect.sync(() => Task.parseUnsafe({ due: "1999-01-01", name: "a" })),
    TestClock.layer()
  )
  expect(Task.patch(Effect.runSync(longAgo), { name: "b" })._tag).toBe("Success")
})

test("a field with a JSON form of its own keeps it in a patch, and added checks run", () => {
  const Event = model("Event", { at: Schema.Date, until: Schema.OptionFromOptionalKey(Schema.Date) }).check(
    Schema.makeFilter(({ at }) => at.getTime() > 0 || "Too old")
  )
  const event = Event.parseUnsafe({ at: new Date(1), until: new Date(2) })
  const patch = Schema.decodeUnknownSync(Schema.toCodecJson(Event.Patch))({
    at: "1970-01-01T00:00:00.005Z",
    until: null
  })
  expect(Event.patch(event, patch)).toEqual(Result.succeed({ at: new Date(5), until: Option.none() }))
  expect(faultsOf(Event.patch(event, { at: new Date(0) }))).toEqual([":InvalidFormat"])
})

test("a recursive model is patched at depth", () => {
  const Node: any = model("Node", { n: Schema.Int, next: optional(Schema.suspend(() => Node)) })
  const patch = Node.Patch.parseUnsafe({ next: { next: { n: 9 } } })
  expect(Node.patch(Node.parseUnsafe({ n: 1, next: { n: 2, next: { n: 3 } } }), patch)).toEqual(
    Result.succeed({ n: 1, next: { n: 2, next: { n: 9 } } })
  )
  expect(Schema.toJsonSchemaDocument(Node.Patch).definitions.NodePatch).toMatchObject({ type: "object" })
})

// From appendix A of RFC 7396.
test.each([
  [{ a: "b" }, { a: "c" }, { a: "c" }],
  [{ a: "b" }, { b: "c" }, { a: "b", b: "c" }],
  [{ a: "b", b: "c" }, { a: null }, { b: "c" }],
  [{ a: ["b"] }, { a: "c" }, { a: "c" }],
  [{ a: { b: "c" } }, { a: { b: "d", c: null } }, { a: { b: "d" } }],
  [{ a: [{ b: "c" }] }, { a: [1] }, { a: [1] }],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [[1, 2], { a: "b", c: null }, { a: "b" }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }]
])("free JSON %j patched with %j is %j", (original, patch, result) => {
  const Holder = model("Holder", { json: Schema.Json })
  expect(Holder.patch(Holder.parseUnsafe({ json: original }), { json: patch })).toEqual(
    Result.succeed({ json: result })
  )
})

test("the patch from one address to another gives the other", () => {
  const addresses = sample(Address, { count: 200, seed: 1 })
  const cleared = { addressLine2: null, stateProvince: null, postalCode: null }
  for (const [index, target] of addresses.slice(1).entries()) {
    expect(Address.patch(addresses[index]!, { ...cleared, ...Schema.encodeSync(Address)(target) })).toEqual(
      Result.succeed(target)
    )
    expect(Address.patch(target, {})).toEqual(Result.succeed(target))
  }
})

test("a model that is annotated on its encoded side is patched too", () => {
  const Place = Address.pipe(Schema.annotateEncoded({ title: "Place" }))
  expect(Place.patch(Place.parseUnsafe(address), { city: "Halle" })).toEqual(
    Result.succeed({ ...address, city: "Halle" })
  )
})

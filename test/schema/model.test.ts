import { Config, ConfigProvider, Context, Effect, Equal, Result, Schema, SchemaGetter } from "effect"
import {
  byCountry,
  CountryCode,
  EmailAddress,
  Iban,
  model,
  optional,
  PostalCode,
  parseEffect,
  semanticNumber,
  ValidationError
} from "effect-primitives"
import fc from "fast-check"
import { inspect } from "node:util"
import { describe, expect, test } from "vitest"
import { errorOf, faultsOf, throughEffect } from "../support/expectations.js"
import { nearMisses } from "../support/nearMisses.js"

const GERMAN = "DE89370400440532013000"
const Seats = semanticNumber("Seats", { checks: [Schema.isInt(), Schema.isGreaterThan(0)] })

const Booking = model(
  "Booking",
  {
    iban: optional(byCountry("country", Iban)),
    email: EmailAddress,
    country: optional(CountryCode, { default: "DE" }),
    min: Seats,
    max: Seats
  },
  { rules: (rule) => [rule(["min", "max"], ({ max, min }) => min <= max || "The maximum is below the minimum")] }
)
const good = { email: "ida@example.org", min: 1, max: 2, iban: GERMAN }

describe("a rule across fields", () => {
  const routes = {
    parse: Booking.parse,
    "Effect's decoder": (input: unknown) => throughEffect(Booking, input),
    toCodecJson: (input: unknown) =>
      Result.mapError(
        Schema.decodeUnknownResult(Schema.toCodecJson(Booking))(input, { errors: "all" }),
        ValidationError.fromSchemaError
      )
  }
  describe.each(Object.entries(routes))("through %s", (_, decode) => {
    test.each([
      [{ email: "nope" }, "InvalidFormat"],
      [{ email: 7 }, "InvalidType"],
      [{}, "Required"]
    ])("reports beside the unrelated field of %j", (email, code) => {
      expect(faultsOf(decode({ ...email, min: 3, max: 2 }))).toEqual([`email:${code}`, "max:Mismatch"])
    })

    test("stays quiet when a field that it needs has failed", () => {
      expect(faultsOf(decode({ ...good, min: 3.5 }))).toEqual(["min:InvalidFormat"])
    })

    test("byCountry uses the sibling or its default, and the general shape when the sibling has failed", () => {
      expect(faultsOf(decode({ ...good, email: "", country: "France" }))).toEqual(["iban:Mismatch", "email:Required"])
      expect(faultsOf(decode({ ...good, iban: "GB29NWBK60161331926819" }))).toEqual(["iban:Mismatch"])
      expect(faultsOf(decode({ ...good, country: "ZZ" }))).toEqual(["country:Unknown"])
    })

    test("gives a frozen record in the order of the fields", () => {
      const booking = Result.getOrThrow(decode({ ...good, extra: 1 }))
      expect(Object.keys(booking)).toEqual(["iban", "email", "country", "min", "max"])
      expect(Object.isFrozen(booking)).toBe(true)
    })
  })

  test("leaves the fields in JSON Schema", () => {
    const { definitions } = Schema.toJsonSchemaDocument(Booking)
    expect(definitions.Booking).toMatchObject({
      type: "object",
      required: ["email", "min", "max"],
      properties: { email: { type: "string", format: "idn-email" }, min: { type: "integer" }, iban: {}, country: {} }
    })
  })

  test("holds for is and make", () => {
    const booking = Booking.parseUnsafe(good)
    expect([Booking.is(booking), Booking.is({ ...booking, min: 9 }), Booking.is(good)]).toEqual([true, false, false])
    expect(() => Booking.make({ ...booking, min: Seats.parseUnsafe(9) })).toThrow()
    expect(Object.isFrozen(Booking.make({ ...booking }))).toBe(true)
  })

  test("must name fields that exist", () => {
    const rules = (rule: any) => [rule(["nope"], () => true)]
    expect(() => model("Broken", { a: Seats }, { rules })).toThrow('Broken has no field "nope"')
  })
})

describe("the direct path and Effect's decoders", () => {
  const fields = {
    booking: Booking,
    spare: optional(Booking),
    cc: Schema.Array(EmailAddress).check(Schema.isMaxLength(2)),
    work: EmailAddress.check(Schema.isEndingWith(".org"), Schema.isMinLength(15)),
    note: optional(Schema.String),
    count: optional(Schema.Int, { default: 1 }),
    native: Schema.optionalKey(Iban),
    maybe: Schema.optional(Schema.Finite),
    filled: Schema.String.pipe(Schema.withDecodingDefault(Effect.succeed("none"))),
    inner: Schema.Struct({ iban: optional(Iban), kind: Schema.Literals(["a", "b"]) })
  }
  const notX = Schema.makeFilter((order: any) => order.note !== "x" || "Not x")
  const order = {
    booking: good,
    spare: { ...good, country: "DE" },
    cc: ["a@example.com"],
    work: "ida@example.org",
    note: "x1",
    count: 2,
    native: GERMAN,
    maybe: 1,
    filled: "yes",
    inner: { iban: GERMAN, kind: "a" }
  }

  test.each([
    ["nested, optional and further-checked fields", {}],
    ["the same beside a key that every object inherits", { constructor: optional(Schema.String) }]
  ])("agree on %s", (_, more) => {
    const Order = model("Order", { ...fields, ...more }).check(notX)
    const keys = Object.keys(order) as Array<keyof typeof order>
    const inputs = fc
      .tuple(fc.subarray(keys, { maxLength: 3 }), fc.subarray(keys, { maxLength: 2 }), nearMisses(order))
      .map(([changed, dropped, near]: [Array<string>, Array<string>, any]) =>
        Object.fromEntries(
          keys
            .filter((key) => !dropped.includes(key))
            .map((key) => [key, changed.includes(key) ? near?.[key] : order[key]])
        )
      )
    const seen = { Success: 0, Failure: 0 }
    const law = fc.property(inputs, (input) => {
      const direct = Order.parse(input)
      seen[direct._tag]++
      expect(throughEffect(Order, input)).toStrictEqual(direct)
      if (Result.isSuccess(direct)) expect(Order.parse(Schema.encodeSync(Order)(direct.success))).toEqual(direct)
    })
    fc.assert(law, { numRuns: 3000 })
    expect(Math.min(seen.Success, seen.Failure)).toBeGreaterThan(500)
  })

  test("both freeze lists, and leave the caller's objects alone", () => {
    const Box = model("Box", { lists: Schema.Array(Schema.Array(Schema.Int)), any: Schema.Unknown })
    const input = { lists: [[1]], any: { mine: true } }
    for (const box of [Box.parseUnsafe(input), Schema.decodeUnknownSync(Box)(input)]) {
      expect([box.lists, box.lists[0]].map(Object.isFrozen)).toEqual([true, true])
    }
    expect([input, input.lists, input.any].some(Object.isFrozen)).toBe(false)
  })

  test("a field with a JSON form of its own keeps it", () => {
    const Json = Schema.toCodecJson(
      model("Event", { at: Schema.Date, id: optional(Schema.BigInt), email: EmailAddress })
    )
    const json = { at: "2024-02-29T00:00:00.000Z", id: "7", email: "a@example.com" }
    expect(Schema.decodeUnknownSync(Json)(json)).toEqual({ ...json, at: new Date(json.at), id: 7n })
    expect(Schema.encodeSync(Json)(Schema.decodeUnknownSync(Json)(json))).toEqual(json)
    expect(faultsOf(throughEffect(Json, { at: 1, email: "" }))).toEqual(["at:InvalidType", "email:Required"])
  })

  test("a number goes into a query string with its type's decimal mark", () => {
    const Query = Schema.toCodecStringTree(semanticNumber("Weight").with({ decimal: "," }))
    expect(Schema.encodeSync(Query)(Schema.decodeUnknownSync(Query)("1,234"))).toBe("1,234")
  })

  test("Config reads a model", () => {
    const provider = ConfigProvider.fromEnv({
      env: { b_email: "A@EXAMPLE.org", b_min: "1", b_max: "02", b_iban: GERMAN }
    })
    const booking = Effect.runSync(Config.schema(Booking, "b").parse(provider))
    expect(booking).toEqual({ email: "A@example.org", min: 1, max: 2, country: "DE", iban: GERMAN })
  })
})

describe("a field that needs a service", () => {
  class Taken extends Context.Service<Taken, ReadonlySet<string>>()("Taken") {}
  const Free = Schema.String.pipe(
    Schema.decode({
      decode: SchemaGetter.checkEffect((name: string) =>
        Effect.delay(
          Taken.useSync((taken) => !taken.has(name) || "Taken"),
          1
        )
      ),
      encode: SchemaGetter.passthrough()
    })
  )

  test("reports beside the others", async () => {
    const User = model("User", { name: Free, email: EmailAddress })
    const parsing = parseEffect(User)({ name: "ida", email: "x" }).pipe(Effect.provideService(Taken, new Set(["ida"])))
    expect(faultsOf(await Effect.runPromise(Effect.result(parsing)))).toEqual([
      "name:InvalidFormat",
      "email:InvalidFormat"
    ])
  })

  test("an asynchronous one makes parse name parseEffect, and Standard Schema wait", async () => {
    const slow = SchemaGetter.checkEffect<string>(() => Effect.delay(Effect.succeed(true), 1))
    const User = model("User", {
      name: Schema.String.pipe(Schema.decode({ decode: slow, encode: SchemaGetter.passthrough() }))
    })
    expect(() => User.parse({ name: "ida" })).toThrow("use parseEffect")
    expect(await User["~standard"].validate({ name: "ida" })).toEqual({ value: { name: "ida" } })
  })
})

describe("update", () => {
  const booking = Booking.parseUnsafe(good)

  test("gives a new value and runs the rules again", () => {
    const updated = Result.getOrThrow(Booking.update(booking, { max: Seats.parseUnsafe(5), iban: undefined }))
    expect(updated).toStrictEqual({ email: good.email, country: "DE", min: 1, max: 5 })
    expect([Object.isFrozen(updated), Equal.equals(booking, Booking.parseUnsafe(good))]).toEqual([true, true])
    expect(faultsOf(Booking.update(booking, { min: Seats.parseUnsafe(5), country: "FR" }))).toEqual([
      "iban:Mismatch",
      "max:Mismatch"
    ])
  })

  test("refuses raw input, a cleared required field and a field that does not exist", () => {
    expect(faultsOf(Booking.update(booking, { email: "A@EXAMPLE.ORG", min: undefined } as never))).toEqual([
      "email:InvalidFormat",
      "min:Required"
    ])
    expect(faultsOf(Booking.update(booking, { mail: "" } as never))).toEqual(["mail:NotAllowed"])
  })

  test("never decodes a decoded value", () => {
    const Doubled = Schema.Finite.pipe(
      Schema.decode({ decode: SchemaGetter.transform((n) => n * 2), encode: SchemaGetter.transform((n) => n / 2) })
    )
    const Pair = model("Pair", { a: Doubled, b: Doubled })
    expect(Pair.update(Pair.parseUnsafe({ a: 1, b: 1 }), { b: 10 })).toEqual(Result.succeed({ a: 2, b: 10 }))
  })

  test("applies a field's policy and the user's checks", () => {
    const Payee = model("Payee", { iban: Iban.with({ country: "DE" }), n: Schema.Int }).check(
      Schema.makeFilter(({ n }) => n < 5)
    )
    const payee = Payee.parseUnsafe({ iban: GERMAN, n: 1 })
    expect(faultsOf(Payee.update(payee, { iban: Iban.parseUnsafe("GB29NWBK60161331926819") }))).toEqual([
      "iban:Mismatch"
    ])
    expect(faultsOf(Payee.update(payee, { n: 5 }))).toEqual([":InvalidFormat"])
  })
})

describe("builder", () => {
  test("collects raw input, is immutable, and shows none of it", () => {
    const start = Booking.builder().withEmail(" ida@EXAMPLE.org").withIban(GERMAN)
    expect(start.with({ min: "1", max: 2 }).build()).toEqual(Booking.parse(good))
    expect(faultsOf(start.build())).toEqual(["min:Required", "max:Required"])
    expect(inspect(start, { depth: null })).not.toContain(GERMAN)
  })
})

test("a default must be valid", () => {
  expect(
    optional(EmailAddress, { default: "A@EXAMPLE.org" })
      .pipe((email) => model("M", { email }))
      .parseUnsafe({})
  ).toEqual({ email: "A@example.org" })
  expect(() => optional(EmailAddress, { default: "nope" })).toThrow(ValidationError)
})

test("a getter that throws is an issue, with the exception as its cause", () => {
  const boom = new Error("boom")
  const error = errorOf(
    Booking.parse({
      get email() {
        throw boom
      }
    })
  )
  expect([error.issues[0].code, error.cause]).toEqual(["Malformed", boom])
})

test("a byCountry field is refused if the field that it depends on names no country", () => {
  const Parcel = model("Parcel", { country: Schema.String, zip: byCountry("country", PostalCode) })
  expect(Parcel.parseUnsafe({ country: "GB", zip: "sw1a1aa" }).zip).toBe("SW1A 1AA")
  const { issues } = Result.getOrThrow(Result.flip(Parcel.parse({ country: "Atlantis", zip: "12345" })))
  expect(issues.map(({ code, path }) => [...path, code])).toEqual([["zip", "Unknown"]])
})

test("an optional field stays optional when its key is annotated", () => {
  const Reader = model("Reader", { email: optional(EmailAddress).annotateKey({ description: "For receipts" }) })
  expect(Reader.parseUnsafe({ email: " " })).toEqual({})
  expect(Reader.parse({ email: "ida" })._tag).toBe("Failure")
})

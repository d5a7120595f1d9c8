// Other libraries take our types as they stand. The compiler checks this file too, so their static types must agree.
import { FormApi } from "@tanstack/form-core"
import { initTRPC } from "@trpc/server"
import { asSchema, tool } from "ai"
import { Effect, Schema, SchemaGetter } from "effect"
import {
  Address,
  CountryCode,
  EmailAddress,
  Iban,
  type InputOf,
  model,
  Money,
  optional,
  Port,
  ValidationError,
  withMembers
} from "effect-primitives"
import { Coordinate } from "effect-primitives/geo"
import { Flag } from "effect/cli"
import { describe, expect, expectTypeOf, test } from "vitest"

const User = model("User", { email: EmailAddress, country: optional(CountryCode), fee: Money })
type User = typeof User.Type

describe("tRPC", () => {
  const slowly = SchemaGetter.checkEffect((name: string) => Effect.delay(Effect.succeed(name !== "taken"), 1))
  const SignUp = model("SignUp", {
    name: Schema.String.pipe(Schema.decode({ decode: slowly, encode: SchemaGetter.passthrough() }))
  })
  const Contact = withMembers(
    Schema.Union([
      model("Mail", { by: Schema.tag("mail"), to: EmailAddress }),
      model("Bank", { by: Schema.tag("bank"), to: Iban })
    ])
  )
  const t = initTRPC.create()
  const caller = t
    .router({
      user: t.procedure.input(User).query(({ input }) => {
        expectTypeOf(input).toEqualTypeOf<User>()
        return input
      }),
      country: t.procedure
        .input(CountryCode)
        .output(CountryCode)
        .query(({ input }) => input),
      signUp: t.procedure.input(SignUp).mutation(({ input }) => input.name),
      contact: t.procedure.input(Contact).query(({ input }) => input.to),
      patch: t.procedure.input(User.Patch).mutation(({ input }) => input)
    })
    .createCaller({})

  test("hands the resolver canonical values", async () => {
    expect(await caller.user({ email: "ida@EXAMPLE.org", fee: "5 USD" })).toEqual({
      email: "ida@example.org",
      fee: Money.parseUnsafe("USD 5")
    })
    const answers = [
      caller.country("uk"),
      caller.signUp({ name: "ida" }),
      caller.contact({ by: "mail", to: "a@B.org" }),
      caller.patch({ country: null })
    ]
    expect(await Promise.all(answers)).toEqual(["GB", "ida", "a@b.org", { country: null }])
  })

  test("refuses bad input before the resolver runs, with every issue", async () => {
    const calls = [
      () => caller.country("nowhere"),
      () => caller.signUp({ name: "taken" }),
      () => caller.contact({ by: "bank", to: "DE89" }),
      // @ts-expect-error an email address is text
      () => caller.patch({ email: 5 })
    ]
    for (const call of calls)
      await expect(call()).rejects.toMatchObject({ code: "BAD_REQUEST", cause: expect.any(ValidationError) })
    await expect(caller.user({ email: "", fee: "5" })).rejects.toMatchObject({
      cause: { issues: [{ path: ["email"] }, { path: ["fee"] }] }
    })
  })
})

describe("TanStack Form", () => {
  test("takes a form of text, and puts each message on its field", async () => {
    const Listing = model("Listing", {
      price: Money,
      port: Port,
      places: Schema.Array(Coordinate),
      seller: EmailAddress
    })
    const form = new FormApi({
      defaultValues: {
        price: "5",
        port: "80",
        places: ["1, 2", "north"] as ReadonlyArray<string>,
        seller: "ida@example.org"
      },
      validators: { onSubmit: Listing }
    })
    form.mount()
    await form.handleSubmit()
    expect(Object.keys(form.state.errorMap.onSubmit!)).toEqual(["price", "places[1]"])
  })

  test("takes a form with the parts of a price, and one with optional fields", async () => {
    const parts = new FormApi({
      defaultValues: { fee: { amount: "5", currency: "USD" } },
      validators: { onSubmit: User.pick("Fee", ["fee"]) }
    })
    const defaultValues: InputOf<typeof Address> = {
      street: "1 Harbour Road",
      city: "Wan Chai",
      country: "HK",
      postalCode: ""
    }
    for (const form of [parts, new FormApi({ defaultValues, validators: { onSubmit: Address } })]) {
      form.mount()
      await form.handleSubmit()
      expect(form.state.isSubmitSuccessful).toBe(true)
    }
  })
})

test("the AI SDK converts a model to a tool's JSON Schema, and validates a call with it", async () => {
  const Delivery = model("Delivery", { to: Address, near: Coordinate, fee: Money })
  const { inputSchema } = tool({
    inputSchema: Delivery,
    execute: ({ fee, to }) => `${Address.format(to)}: ${Money.format(fee)}`
  })
  const { jsonSchema, validate } = asSchema(inputSchema)
  expect(await jsonSchema).toMatchObject({
    type: "object",
    required: ["to", "near", "fee"],
    definitions: { Address: { required: ["street", "city", "country"] } }
  })
  const call = {
    to: { street: "1 Harbour Road", city: "Wan Chai", country: "hk" },
    near: "22.28, 114.17",
    fee: "5 HKD"
  }
  expect(await validate!(call)).toEqual({ success: true, value: Delivery.parseUnsafe(call) })
  expect(await validate!({ ...call, fee: "5" })).toMatchObject({ success: false })
})

test("a flag of Effect's command lines takes a structured value in its text form", async () => {
  const fee = Flag.String("fee").pipe(Flag.withSchema(Schema.toCodecStringTree(Money)))
  expectTypeOf(fee).toEqualTypeOf<Flag.Flag<Money>>()
  const parsing = fee.parse({ flags: { fee: ["5 USD"] }, arguments: [] }) as Effect.Effect<readonly [unknown, Money]>
  expect((await Effect.runPromise(parsing))[1]).toEqual(Money.parseUnsafe("USD 5"))
})

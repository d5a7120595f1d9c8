import { Effect, Result, Schema } from "effect"
import { EmailAddress, Iban, model, parse, parseEffect, parseUnsafe, ValidationError, Port } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { errorOf, faultsOf } from "../support/expectations.js"

const error = new ValidationError({
  issues: [
    { path: ["authors", 0], code: "Required", message: "One" },
    { path: ["authors", 0], code: "Mine", message: "Two" },
    { path: [], code: "Mismatch", message: "Three" },
    { path: ["__proto__"], code: "NotAllowed", message: "Four" }
  ]
})

describe("ValidationError", () => {
  test("as a list", () => {
    expect(error.toBulletList()).toBe("- authors.0: One\n- authors.0: Two\n- Three\n- __proto__: Four")
  })

  test("as a dictionary, whatever the keys", () => {
    expect(Object.entries(error.toDictionary())).toEqual([
      ["authors.0", ["One", "Two"]],
      ["", ["Three"]],
      ["__proto__", ["Four"]]
    ])
  })

  test("as problem details, with the pointers of RFC 6901 section 6", () => {
    const pointers = { "a/b": "#/a~1b", "c%d": "#/c%25d", 'k"l': "#/k%22l", " ": "#/%20", "m~n": "#/m~0n" }
    for (const [key, pointer] of Object.entries(pointers)) {
      const details = new ValidationError({ issues: [{ path: [key], code: "Required", message: "Why" }] })
      expect(details.toProblemDetails().errors).toEqual([{ pointer, code: "Required", detail: "Why" }])
    }
    expect(error.toProblemDetails()).toMatchObject({ type: "about:blank", status: 422, title: "Unprocessable Content" })
    expect(error.toProblemDetails({ status: 400, instance: "/1" })).toMatchObject({
      title: "Bad Request",
      instance: "/1"
    })
  })

  test("is an Error that can be yielded and caught by its tag, and has a stack only when thrown", () => {
    const refused = errorOf(Iban.parse("x"))
    const caught = Effect.gen(function* () {
      return yield* refused
    }).pipe(Effect.catchTag("ValidationError", Effect.succeed))
    expect(Effect.runSync(caught)).toBe(refused)
    expect([refused instanceof Error, refused instanceof ValidationError, refused.stack]).toEqual([
      true,
      true,
      undefined
    ])
    expect(() => Iban.parseUnsafe("x")).toThrow(
      expect.objectContaining({ stack: expect.stringContaining("parseUnsafe") })
    )
  })
})

describe("any Schema", () => {
  const Form = Schema.Struct({
    name: Schema.String.check(
      Schema.isMinLength(3),
      Schema.isPattern(/^[A-Z]/, { code: "Capital", message: "Start with a capital" })
    ),
    age: Schema.Finite.check(Schema.isGreaterThan(0)),
    tags: Schema.Array(Schema.String).check(Schema.isUnique()),
    kind: Schema.Literals(["a", "b"]),
    count: Schema.Int,
    email: EmailAddress
  })
  const input = { name: "x", age: -1, tags: ["t", "t"], kind: "4111111111111111", count: null }

  test("gets codes for Effect's own checks, and no message quotes the input", () => {
    const result = parse(Form)(input)
    expect(faultsOf(result)).toEqual([
      "name:InvalidLength",
      "name:Capital",
      "age:OutOfRange",
      "tags:Duplicate",
      "kind:NotAllowed",
      "count:Required",
      "email:Required"
    ])
    expect(errorOf(result).message).not.toContain(input.kind)
  })

  test("gives the same through parseEffect and parseUnsafe", () => {
    expect(Effect.runSync(Effect.result(parseEffect(Form)(input)))).toEqual(parse(Form)(input))
    expect(() => parseUnsafe(Form)(input)).toThrow("name: Start with a capital")
    expect(Result.succeed(parseUnsafe(EmailAddress)("a@B.org"))).toEqual(Result.succeed("a@b.org"))
  })
})

describe("annotations", () => {
  test("a title and a description reach JSON Schema, also after with and check", () => {
    const Account = Iban.annotate({ description: "Where wages go" })
      .check(Schema.isMinLength(1))
      .with({ country: "DE" })
    const Payee = model("Payee", { iban: Account }).annotate({ title: "Employee" })
    expect(Schema.toJsonSchemaDocument(Payee).definitions.Payee).toMatchObject({
      title: "Employee",
      properties: { iban: { type: "string", title: "Iban", description: "Where wages go" } }
    })
    expect(faultsOf(Payee.parse({ iban: "GB29NWBK60161331926819" }))).toEqual(["iban:Mismatch"])
  })

  test("a check on the encoded side stays under a new message and under with", () => {
    const never = Schema.makeFilter(() => false, { code: "Own" })
    for (const [type, input] of [
      [Iban, "DE89370400440532013000"],
      [Port, 80],
      [model("Empty", {}), {}]
    ] as Array<any>) {
      const checked: any = Schema.flip(Schema.flip(type).check(never))
      expect(faultsOf(checked.annotate({ message: "Other" }).with({}).parse(input))).toEqual([":Own"])
    }
  })

  test("those on the encoded side stay under with", () => {
    const Account = Iban.pipe(Schema.annotateEncoded({ description: "As printed" })).with({ country: "DE" })
    expect(Schema.toJsonSchemaDocument(Account).schema).toMatchObject({ description: "As printed" })
    expect(faultsOf(Account.parse("GB29NWBK60161331926819"))).toEqual([":Mismatch"])
  })
})

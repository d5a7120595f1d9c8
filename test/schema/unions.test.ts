import { Effect, Result, Schema } from "effect"
import {
  compile,
  CountryCode,
  EmailAddress,
  Iban,
  model,
  optional,
  parse,
  parseEffect,
  withMembers
} from "effect-primitives"
import { describe, expect, test } from "vitest"
import { faultsOf, throughEffect } from "../support/expectations.js"

const GERMAN = "DE89370400440532013000"
const Transfer = model(
  "Transfer",
  { kind: Schema.tag("sepa"), iban: Iban, land: optional(CountryCode, { default: "DE" }) },
  { rules: (rule) => [rule(["iban", "land"], ({ iban, land }) => iban.startsWith(land) || "Of another country")] }
)
const Letter = model("Letter", { kind: Schema.tag("mail"), email: EmailAddress, sent: Schema.optionalKey(Schema.Date) })
const Payment = Schema.Union([Transfer, compile(Letter)])

const routes: Record<string, (schema: any, input: unknown) => Result.Result<any, any>> = {
  parse: (schema, input) => parse(schema)(input),
  parseEffect: (schema, input) => Effect.runSync(Effect.result(parseEffect<Schema.Codec<any>>(schema)(input))),
  "Effect's decoder": throughEffect,
  toCodecJson: (schema, input) => throughEffect(Schema.toCodecJson(schema), input),
  toCodecStringTree: (schema, input) => throughEffect(Schema.toCodecStringTree(schema), input),
  "a model's field": (schema, input) =>
    Result.mapError(model("Holder", { it: optional(schema) }).parse({ it: input }), (error) => ({
      issues: error.issues.map((issue) => ({ ...issue, path: issue.path.slice(1) }))
    }))
}

/** Trees whose nodes count how often they are checked. `wrap` holds a node's child. */
const trees = (wrap: (child: any) => any, hasRule: boolean) => {
  const counter = { runs: 0 }
  const label = Schema.String.check(Schema.makeFilter(() => ++counter.runs > 0))
  const rules = (rule: any) => (hasRule ? [rule(["label"], () => true)] : [])
  const node = (op: string) =>
    model(op, { op: Schema.tag(op), label, child: wrap(Schema.suspend(() => Tree)) }, { rules })
  const Tree: any = Schema.Union(["and", "or", "not"].map(node))
  return { counter, Tree }
}

const DEPTH = 40

describe.each(Object.entries(routes))("through %s", (_, decode) => {
  test("the tag picks the one member that reports", () => {
    expect(faultsOf(decode(Payment, { kind: "sepa", iban: "DE89" }))).toEqual(["iban:InvalidLength"])
    expect(faultsOf(decode(Payment, { kind: "sepa", iban: GERMAN, land: "FR" }))).toEqual(["land:Mismatch"])
    expect(faultsOf(decode(Payment, { kind: "mail", iban: GERMAN }))).toEqual(["email:Required"])
  })

  test("a wrong or missing tag is one issue at the tag", () => {
    expect(faultsOf(decode(Payment, { kind: "cash" }))).toEqual(["kind:NotAllowed"])
    expect(faultsOf(decode(Payment, { iban: GERMAN }))).toEqual(["kind:Required"])
  })

  test("fields report beside the wrong tag of a single model", () => {
    expect(faultsOf(decode(Letter, { kind: "x" }))).toEqual(["kind:NotAllowed", "email:Required"])
  })

  test.each([false, true])("each node of a tree is read once (rules: %s)", (hasRule) => {
    const { counter, Tree } = trees(optional, hasRule)
    const tree = Array.from({ length: DEPTH }).reduce((child) => ({ op: "not", label: "x", child }), undefined)
    expect(decode(Tree, JSON.parse(JSON.stringify(tree)))._tag).toBe("Success")
    expect(counter.runs).toBe(DEPTH)
  })
})

test.each([
  ["a list", Schema.Array, [], (child: unknown) => [child]],
  ["optional", optional, null, (child: unknown) => child],
  ["an Option", Schema.OptionFromNullOr, null, (child: unknown) => child]
])("a tree with its child in %s is decoded, checked, made and encoded in linear time", (_, wrap, none, some) => {
  const { counter, Tree } = trees(wrap, true)
  const input = Array.from({ length: DEPTH - 1 }).reduce((child) => ({ op: "or", label: "x", child: some(child) }), {
    op: "or",
    label: "x",
    child: none
  })
  const tree = Schema.decodeUnknownSync(Tree)(input)
  expect(counter.runs).toBeLessThanOrEqual(2 * DEPTH)
  for (const use of [Schema.is(Tree), (value: unknown) => Tree.make(value), Schema.encodeSync(Tree)]) {
    counter.runs = 0
    expect(use(tree)).toBeTruthy()
    expect(counter.runs).toBeLessThanOrEqual(2 * DEPTH)
  }
})

test("toTaggedUnion matches on the tag", () => {
  const Tagged = Payment.pipe(Schema.toTaggedUnion("kind"))
  const letter = Tagged.cases.mail.make({ email: "ida@example.org" })
  expect(Tagged.match(letter, { mail: ({ email }) => email, sepa: () => "no" })).toBe("ida@example.org")
  expect([Tagged.guards.mail(letter), Tagged.guards.sepa(letter)]).toEqual([true, false])
})

test("a union encodes a value by its own model, not by a smaller one", () => {
  const Small = model("Small", { email: EmailAddress })
  const Big = Small.extend("Big", { iban: Iban })
  const input = { email: "ida@example.org", iban: GERMAN }
  const big = Big.parseUnsafe(input)
  expect(Schema.encodeSync(Schema.Union([Small, Big]))(big)).toEqual(input)
  expect([Small.is(big), Small.make(big)]).toEqual([false, { email: input.email }])
})

describe("make", () => {
  test("fills in tags and defaults, also in nested records, and freezes", () => {
    const Order = model("Order", {
      payment: Transfer,
      count: Schema.Int.pipe(Schema.withConstructorDefault(Effect.succeed(1)))
    })
    const order = Order.make({ payment: { iban: GERMAN } })
    expect(order).toStrictEqual({ payment: { kind: "sepa", iban: GERMAN, land: "DE" }, count: 1 })
    expect([Order.is(order), Object.isFrozen(order), Object.isFrozen(order.payment)]).toEqual([true, true, true])
  })

  test("applies the rules to what it has filled in, and decodes nothing", () => {
    expect(Transfer.makeOption({ iban: "GB29NWBK60161331926819" })._tag).toBe("None")
    expect(Transfer.makeOption({ iban: GERMAN.toLowerCase() })._tag).toBe("None")
  })

  test("of a union takes the member of the tag, and of a struct takes the default of optional", () => {
    expect(Payment.make({ kind: "sepa", iban: GERMAN })).toEqual({ kind: "sepa", iban: GERMAN, land: "DE" })
    expect(Schema.Struct({ land: Transfer.fields.land }).make({})).toEqual({ land: "DE" })
  })
})

test("withMembers gives a union or a branded type the members, and leaves the original alone", () => {
  const Either = withMembers(Payment).check(Schema.makeFilter(({ kind }) => kind === "mail" || "By mail only")) as any
  expect(faultsOf(Either.parse({ kind: "sepa", iban: GERMAN }))).toEqual([":InvalidFormat"])
  expect([Either.members, "parse" in Payment]).toEqual([Payment.members, false])
  const Work = EmailAddress.pipe(Schema.brand("Work")).annotate({ message: "No work address" }).pipe(withMembers)
  expect(() => Work.parseUnsafe("x")).toThrow("No work address")
  expect([Work.is("a@example.org"), Work.is("a@EXAMPLE.org")]).toEqual([true, false])
})

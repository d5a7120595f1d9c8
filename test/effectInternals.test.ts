// What the library assumes about Effect and Effect does not promise. If one of these fails after an upgrade, the file
// that it names needs a new way.
import { Effect, Exit, Option, Schema, SchemaAST, SchemaGetter, SchemaTransformation } from "effect"
import { FutureDate, model, parse } from "effect-primitives"
import * as SchemaCompiler from "effect/schema/SchemaCompiler"
import { TestClock } from "effect/testing"
import { describe, expect, test } from "vitest"
import { holdsSecret } from "../src/batch/fields/secrets.js"
import { copyNode } from "../src/schema/ast.js"
import { makeHandOver } from "../src/schema/handOver.js"
import { errorOf, faultsOf, throughEffect } from "./support/expectations.js"

const always = Schema.makeFilter(() => true)
const stepOf = ({ ast }: Schema.Constraint) => ast.encoding![0].transformation.decode

describe("schema/TypeInfo.ts finds a type", () => {
  const Type = Schema.NumberFromString

  test("by its encoding, which checks, annotations and brands keep and other changes replace", () => {
    const kept = [Type.check(always), Type.annotate({ title: "" }), Type.annotateKey({}), Type.pipe(Schema.brand("B"))]
    for (const { ast } of kept) expect(ast.encoding).toBe(Type.ast.encoding)
    const replaced = [Schema.Trim.pipe(Schema.decodeTo(Type)), Type.pipe(Schema.annotateEncoded({ title: "" }))]
    for (const { ast } of replaced) expect(ast.encoding).not.toBe(Type.ast.encoding)
  })

  test("by its decoding step, which even those changes keep", () => {
    for (const changed of [Schema.optionalKey(Type), Type.pipe(Schema.annotateEncoded({})), Schema.toCodecJson(Type)]) {
      expect(stepOf(changed)).toBe(stepOf(Type))
    }
  })

  test("by the function of its guard", () => {
    expect(Schema.toType(Schema.DateFromString.annotate({ title: "" })).ast.run).toBe(Schema.Date.ast.run)
    expect(always.annotate({ title: "" }).run).toBe(always.run)
  })
})

test("schema/edits.ts: an annotation goes on the last check, and added checks follow the old ones", () => {
  const { annotations, checks } = Schema.Finite.check(always).annotate({ title: "Own" }).ast
  expect([annotations, checks!.map((check) => check.annotations?.title)]).toEqual([undefined, [undefined, "Own"]])
})

test("schema/ast.ts: a node is all in its own properties, so a copy decodes by what it holds", () => {
  const Union = Schema.Union([Schema.String])
  expect(Schema.is(Union)(1)).toBe(false)
  expect(Schema.is(Schema.make<Schema.Top>(copyNode(Union.ast, { types: [Schema.Number.ast] as never })))(1)).toBe(true)
})

test("the constructors of nodes take their members in this order", () => {
  const [annotations, checks, types] = [{}, [always] as const, [SchemaAST.string]]
  const transformation = SchemaTransformation.passthrough()
  const encoding = [new SchemaAST.Link(SchemaAST.string, transformation)] as const
  const constructorDefault = Effect.void
  const context = new SchemaAST.Context(true, false, constructorDefault, annotations)
  const run = () => Effect.succeed
  const shared = { annotations, checks, encoding, context }
  expect(encoding[0]).toMatchObject({ to: SchemaAST.string, transformation })
  expect(context).toEqual({ isOptional: true, isMutable: false, constructorDefault, annotations })
  expect(new SchemaAST.Unknown(annotations, checks, encoding, context)).toMatchObject(shared)
  expect(new SchemaAST.Declaration(types, run, annotations, checks, encoding, context)).toMatchObject({
    ...shared,
    typeParameters: types,
    run
  })
  expect(new SchemaAST.Suspend(() => SchemaAST.string, annotations, undefined, encoding, context)).toMatchObject({
    annotations,
    encoding,
    context
  })
  expect(new SchemaAST.Arrays(true, types, [])).toMatchObject({ isMutable: true, elements: types, rest: [] })
  const property = new SchemaAST.PropertySignature("a", SchemaAST.number)
  const index = new SchemaAST.IndexSignature(SchemaAST.string, SchemaAST.number)
  expect(new SchemaAST.Objects([property], [index])).toMatchObject({
    propertySignatures: [{ name: "a", type: SchemaAST.number }],
    indexSignatures: [{ parameter: SchemaAST.string, type: SchemaAST.number }]
  })
})

test.each([
  [Schema.String.check(Schema.isMinLength(2)), "a", "InvalidLength", { min: 2 }],
  [Schema.String.check(Schema.isMaxCodePoints(1)), "ab", "InvalidLength", { max: 1 }],
  [Schema.ReadonlySet(Schema.Int).check(Schema.isMinSize(1)), new Set(), "InvalidLength", {}],
  [Schema.Record(Schema.String, Schema.Int).check(Schema.isMinProperties(1)), {}, "InvalidLength", {}],
  [Schema.Number.check(Schema.isGreaterThan(1)), 1, "OutOfRange", { above: 1 }],
  [Schema.Number.check(Schema.isLessThanOrEqualTo(0)), 1, "OutOfRange", { max: 0 }],
  [
    Schema.Number.check(Schema.isBetween({ minimum: 0, maximum: 1, exclusiveMaximum: true })),
    1,
    "OutOfRange",
    { min: 0, below: 1 }
  ],
  [Schema.Finite, NaN, "OutOfRange", {}],
  [Schema.Array(Schema.Int).check(Schema.isUnique()), [1, 1], "Duplicate", {}]
])(
  "schema/schemaIssue.ts reads a check's code and limits from its representation (%#)",
  (schema: any, input, code, limits) => {
    const error = errorOf(parse(schema)(input)).translate({ [code]: (details) => JSON.stringify(details) })
    expect([error.issues[0].code, JSON.parse(error.issues[0].message)]).toEqual([code, limits])
  }
)

test("batch/fields/InputKinds.ts knows whole numbers by their representation", () => {
  expect(Schema.Int.ast.checks!.map((check) => check.annotations?.representation?.id)).toContain("effect/schema/isInt")
})

test("batch/fields/secrets.ts knows a Redacted by its representation, and nothing else for one", () => {
  const schemas = [
    Schema.Redacted(Schema.Int),
    Schema.RedactedFromValue(Schema.Int),
    Schema.Option(Schema.Int),
    Schema.Int
  ]
  expect(schemas.map(({ ast }) => holdsSecret(ast))).toEqual([true, true, false, false])
})

test("batch/fields/effectTypes.ts: a type's JSON codec runs the step of its FromString twin", () => {
  const types = [Schema.Date, Schema.DateTimeUtc, Schema.BigDecimal, Schema.URL]
  const twins = [Schema.DateFromString, Schema.DateTimeUtcFromString, Schema.BigDecimalFromString, Schema.URLFromString]
  types.forEach((type, index) => expect(stepOf(Schema.toCodecJson(type))).toBe(stepOf(twins[index]!)))
  expect(stepOf(Schema.FiniteFromString)).toBe(stepOf(Schema.NumberFromString))
})

test("batch/fields/wrappers.ts: the step of a default answers at once, and JSON text is one node", () => {
  const step = stepOf(Schema.String.pipe(Schema.withDecodingDefault(Effect.never))) as SchemaGetter.Getter<
    unknown,
    unknown
  >
  expect(SchemaGetter.run(step, Option.some("a"), {})).toEqual(Exit.succeed(Option.some("a")))
  const [one, other] = [Schema.String, Schema.Int].map((type) => Schema.fromJsonString(type).ast.encoding![0].to)
  expect([one === other, one!.annotations === undefined]).toEqual([true, false])
})

describe("schema/model/recordSchema.ts", () => {
  class Cat extends Schema.TaggedClass<Cat>()("Cat", {}) {}

  test("declares tags and a constructor as Effect's classes do", () => {
    const annotations = Cat.ast.annotations as any
    expect(annotations["~sentinels"]).toEqual([{ key: "_tag", literal: "Cat" }])
    expect(Object.keys(annotations["~constructor"](Cat.ast.typeParameters))).toEqual(["isConstructed", "link"])
  })

  test("needs a union to try a member behind a middleware, and to skip one whose tag differs", () => {
    const Tagged = Schema.Struct({ tag: Schema.Literal("a"), n: Schema.Int })
    const Hidden = Tagged.pipe(Schema.catchDecoding(Effect.fail))
    const faults = [Tagged, Hidden].map((member) => faultsOf(throughEffect(Schema.Union([member]), { tag: "b" })))
    expect(faults).toEqual([[":InvalidType"], ["tag:NotAllowed", "n:Required"]])
  })
})

describe("schema/model/directDecoder.ts", () => {
  test("an installed decoder serves its node, also as a field and in a JSON codec, but no copy", () => {
    const Node = Schema.Struct({ n: Schema.String })
    SchemaCompiler.set(Node.ast, {
      decodeEffect: (input) => Effect.succeed(input === SchemaCompiler.missing ? input : "own")
    })
    expect(Schema.decodeUnknownSync(Schema.toCodecJson(Schema.Struct({ a: Node })))({ a: 1 })).toEqual({ a: "own" })
    expect(Schema.decodeUnknownSync(Schema.make<Schema.Codec<unknown>>(copyNode(Node.ast, {})))({ n: "" })).toEqual({
      n: ""
    })
  })

  test("the options that the reader does not know still count", () => {
    const Row = model("Row", { n: Schema.Int })
    const strict = Schema.decodeUnknownResult(Row)({ n: 1, more: 1 }, { onExcessProperty: "error" })
    expect([strict._tag, Schema.decodeUnknownSync(Row)({ n: 0.5 }, { disableChecks: true })]).toEqual([
      "Failure",
      { n: 0.5 }
    ])
  })

  test.each([Schema.Array(FutureDate), Schema.Array(model("Task", { due: FutureDate }))])(
    "dates see the clock of the fiber that runs the decoding",
    (schema: any) => {
      const input = schema.value === FutureDate ? ["1999-01-01"] : [{ due: "1999-01-01" }]
      // The first Effect is built outside the fiber. The test clock stands in 1970.
      const decodings = [
        Schema.decodeUnknownEffect(schema)(input),
        Effect.suspend(() => Effect.fromResult(parse(schema)(input)))
      ]
      for (const decoding of decodings)
        expect(Effect.runSync(Effect.provide(decoding as Effect.Effect<unknown>, TestClock.layer()))).toEqual(input)
    }
  )
})

test("schema/handOver.ts spares only the one check that follows a transformation", () => {
  const handOver = makeHandOver()
  handOver.give("a")
  expect([handOver.take("a"), handOver.take("a")]).toEqual([true, false])
  handOver.give("a")
  expect([handOver.take("b"), handOver.take("a")]).toEqual([false, false])
})

test("schema/encodedSide.ts: Effect describes a node by what it expects only on request", () => {
  const Probe = Schema.String.annotate({ expected: "text" })
  const described = [{}, { generateDescriptions: true }].map(
    (options) => Schema.toJsonSchemaDocument(Probe, options).schema.description
  )
  expect(described).toEqual([undefined, "text"])
})

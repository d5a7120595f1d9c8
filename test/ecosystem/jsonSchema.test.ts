import addFormats from "ajv-formats"
import { Ajv } from "ajv"
import { Ajv2020 } from "ajv/dist/2020.js"
import { Schema } from "effect"
import { Address, DateOnly, model, Money, optional } from "effect-primitives"
import * as Geo from "effect-primitives/geo"
import { Mass, Temperature } from "effect-primitives/quantities"
import { AnthropicStructuredOutput, OpenAiStructuredOutput } from "effect/ai"
import { sample } from "effect-primitives/testing"
import { describe, expect, test } from "vitest"
import { exportedTypes } from "../support/exportedTypes.js"

const ajv = new Ajv2020({ strictTuples: false })
addFormats.default(ajv)
// ajv-formats has no idn-email. This is the outline of RFC 6531's Mailbox.
ajv.addFormat("idn-email", /^(?:[^\s"@]+|".+")@[^\s@]+$/u)

test.each(exportedTypes)("$name is described, and no encoded value is refused", ({ info, type }) => {
  const { definitions, schema } = Schema.toJsonSchemaDocument(type)
  expect(definitions[info.name] ?? schema).toMatchObject({ description: info.description, examples: info.examples })
  const validate = ajv.compile({ ...schema, $defs: definitions })
  const encoded = sample(type, { count: 100, seed: 1 }).map((value) => Schema.encodeSync(type)(value))
  expect([...info.examples, ...encoded].filter((value) => !validate(value))).toEqual([])
  expect(validate(true)).toBe(false)
})

describe("Standard JSON Schema", () => {
  const draft7 = new Ajv({ strict: false, validateFormats: false })

  test.each(exportedTypes)("of $name stands on its own in both drafts, with the type at its root", ({ info, type }) => {
    for (const [target, validator] of [
      ["draft-07", draft7],
      ["draft-2020-12", ajv]
    ] as const) {
      const { input, output } = type["~standard"].jsonSchema
      expect(input({ target })).toMatchObject({ title: info.name })
      const [validateInput, validateOutput] = [input, output].map((side) => validator.compile(side({ target })))
      expect(info.examples.filter((example) => !validateInput!(example))).toEqual([])
      expect(validateInput!(true)).toBe(false)
      // The output is described as JSON, which is what a tool or an endpoint sends on.
      const asJson = Schema.encodeSync(Schema.toCodecJson(Schema.toType(type)))
      expect(validateOutput!(asJson(type.parseUnsafe(info.examples[0])))).toBe(true)
    }
  })

  test("keeps the definition of a recursive model, whatever its name", () => {
    const Node: any = model("Tree node/é", { next: optional(Schema.suspend(() => Node)), on: DateOnly })
    const schema = Node["~standard"].jsonSchema.input({ target: "draft-07" })
    const validate = draft7.compile(schema)
    expect([schema.type, validate({ on: "x", next: { on: "y" } }), validate({ on: "x", next: {} })]).toEqual([
      "object",
      true,
      false
    ])
  })
})

test("a model is named, unless its identifier is changed or taken away", () => {
  const namesOf = (schema: Schema.Top) => Object.keys(Schema.toJsonSchemaDocument(schema).definitions)
  expect(namesOf(Address)).toEqual(["Address"])
  expect(namesOf(Schema.Tuple([Money, Money.with({ currency: "EUR" }), optional(Money)]))).toEqual(["Money"])
  expect(namesOf(Address.annotate({ identifier: "Place" }))).toEqual(["Place"])
  for (const type of [Address, Money] as Array<Schema.Top>) {
    expect(Schema.toJsonSchemaDocument(type.annotate({ identifier: undefined })).schema.type).toBe("object")
  }
})

test.each([
  [Mass.with({ unit: "g" }), "A value of mass in g"],
  [Temperature.with({ unit: "°C" }), "A value of temperature in °C"]
])("a quantity names the unit that it takes", (type, description) => {
  expect(Schema.toJsonSchemaDocument(type).schema).toMatchObject({ type: "number", description, examples: [1.5] })
})

describe("the strict form of language models", () => {
  // OpenAI's rules: every object is closed, and all its keys are required.
  const isStrict = (node: any): boolean =>
    typeof node !== "object" ||
    node === null ||
    (Object.values(node).every(isStrict) &&
      (node.type !== "object" ||
        (node.additionalProperties === false &&
          Object.keys(node.properties).every((key) => node.required.includes(key)))))

  test.each(exportedTypes)("holds for $name, also where it is optional", ({ type }) => {
    expect(
      isStrict(OpenAiStructuredOutput.toCodecOpenAI(model("Answer", { one: type, other: optional(type) })).jsonSchema)
    ).toBe(true)
  })

  test.each([OpenAiStructuredOutput.toCodecOpenAI, AnthropicStructuredOutput.toCodecAnthropic])(
    "lets null stand for an absent part",
    (convert) => {
      const { codec, jsonSchema } = convert(Schema.Struct({ at: Geo.Coordinate, in: Geo.GeoBoundary }))
      // oxfmt-ignore
      const coordinates = [[[0, 0], [1, 0], [1, 1], [0, 0]]]
      const answer = {
        at: { latitude: 1, longitude: 2, altitude: null, accuracy: null },
        in: { type: "Polygon", coordinates, edges: null }
      }
      expect(ajv.validate(jsonSchema, answer)).toBe(true)
      expect(Schema.decodeUnknownSync(codec)(answer)).toMatchObject({
        at: { latitude: 1, longitude: 2 },
        in: { edges: "spherical" }
      })
    }
  )

  test("does not leak into a closed schema for OpenAPI", () => {
    const { definitions } = Schema.toJsonSchemaDocument(Geo.Coordinate, { onExcessProperty: "error" })
    expect(definitions.Coordinate!.required).toEqual(["latitude", "longitude"])
  })
})

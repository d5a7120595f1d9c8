/** The Schemas that stand between raw input and a type's rules. */
import * as Effect from "effect/Effect"
import type { JsonSchema } from "effect/JsonSchema"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import type { DecimalMark } from "./numberText.js"

/** Effect describes this node only when it converts a Schema for a language model, which is how we learn of that. */
const ModelProbe = Schema.String.annotate({ expected: "text" })

/** OpenAI's strict form has no optional keys. Effect makes them nullable in a struct, but cannot see into ours. */
const withNullableKeys = (shape: JsonSchema): JsonSchema => {
  if (Array.isArray(shape["anyOf"])) return { ...shape, anyOf: shape["anyOf"].map(withNullableKeys) }
  if (shape["additionalProperties"] !== false || !Predicate.isObject(shape["properties"])) return shape
  const required = (shape["required"] ?? []) as ReadonlyArray<string>
  const properties = Object.entries(shape["properties"]).map(([key, part]) => [
    key,
    required.includes(key) ? part : { anyOf: [part, { type: "null" }] }
  ])
  return { ...shape, properties: Object.fromEntries(properties), required: Object.keys(shape["properties"]) }
}

const DOCUMENTED_AS = "effect-primitives/documentedAs"

/** A check that refuses nothing, and only tells JSON Schema that the input looks like `shape`. */
export const documentedAs = (shape: Schema.Top): SchemaAST.Check<unknown> =>
  Schema.makeFilter(() => true, {
    representation: { id: DOCUMENTED_AS, payload: null, schemas: [shape.ast, ModelProbe.ast] },
    toJsonSchema: ({ schemas: [own, probe] }) => (probe!["description"] === undefined ? own! : withNullableKeys(own!))
  })

/** The shape that `documentedAs` has put on a node. */
export const documentedShape = (ast: SchemaAST.AST): SchemaAST.AST | undefined => {
  const representation = ast.checks?.[0].annotations?.representation
  return representation?.id === DOCUMENTED_AS ? representation.schemas![0] : undefined
}

/** A copy of a check for JSON Schema alone: the real one must wait until the input is normalised. */
export const documentationOf = (check: SchemaAST.Check<never>): ReadonlyArray<SchemaAST.Check<unknown>> =>
  check._tag === "FilterGroup"
    ? check.checks.flatMap(documentationOf)
    : [new SchemaAST.Filter(() => undefined, { toJsonSchema: () => ({}), ...check.annotations })]

export const isStructured = ({ ast }: Schema.Top): boolean => ast._tag !== "Number" && ast._tag !== "String"

export const plainText = (encoded: unknown, decimal: DecimalMark = "."): string => {
  if (typeof encoded === "number") return String(encoded).replace(".", decimal)
  return typeof encoded === "string" ? encoded : JSON.stringify(encoded)
}

const unlessJsonObject = (input: unknown): unknown => {
  if (typeof input !== "string" || !input.startsWith("{")) return input
  try {
    return JSON.parse(input)
  } catch {
    // The type's rules say what they expect instead.
    return input
  }
}

/** Paths, queries, headers, forms and `Config` carry the type as one text. Its parts are read there too. */
const asStringTree = (encoded: Schema.Top, toText: (encoded: never) => string): SchemaAST.Link =>
  Schema.link<unknown>()(
    isStructured(encoded) ? Schema.Union([Schema.String, encoded as Schema.Codec<unknown>]) : Schema.String,
    {
      decode: isStructured(encoded) ? SchemaGetter.transform(unlessJsonObject) : SchemaGetter.passthrough(),
      encode: SchemaGetter.transform((value) => toText(value as never))
    }
  )

/**
 * Lets any input through to the rules, which know more spellings than `encoded` and name the cause better, while
 * JSON Schema shows `encoded`.
 */
export const anyInput = (encoded: Schema.Top, toText: (encoded: never) => string): Schema.Top =>
  Schema.declareConstructor<unknown>()([], () => Effect.succeed, {
    toCodecJson: () => undefined,
    toCodecStringTree: () => asStringTree(encoded, toText)
  }).check(documentedAs(encoded))

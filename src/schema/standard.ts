/** Standard Schema and Standard JSON Schema, through which other libraries use a type. */
import * as Effect from "effect/Effect"
import * as JsonPointer from "effect/JsonPointer"
import type * as JsonSchema from "effect/JsonSchema"
import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "effect/StandardSchema"
import { parseEffect } from "./parse.js"
import { isSynchronous } from "./timing.js"
import type { ValidationError } from "./ValidationError.js"

type Parsed = Result.Result<unknown, ValidationError>

/** Gives the result at once whenever there is one, for callers that cannot wait. */
const parseSoon = (ast: SchemaAST.AST): ((input: unknown) => Parsed | Promise<Parsed>) => {
  const parseInput = parseEffect(Schema.make<Schema.Codec<unknown>>(ast))
  return (input) => {
    const fiber = Effect.runFork(Effect.result(parseInput(input)))
    const exit = fiber.pollUnsafe()
    if (exit !== undefined) return Effect.runSync(exit)
    return new Promise((resolve) => fiber.addObserver((later) => resolve(Effect.runPromise(later))))
  }
}

/** Parses, waiting if the Schema must, and gives the result the form that a caller wants. */
export const parseThen = <A>(
  ast: SchemaAST.AST,
  parse: (input: unknown) => Parsed,
  finish: (result: Parsed) => A
): ((input: unknown) => A | Promise<A>) => {
  const start = isSynchronous(ast) ? parse : parseSoon(ast)
  return (input) => {
    const result = start(input)
    return result instanceof Promise ? result.then(finish) : finish(result)
  }
}

/** Tool calls and forms need the object itself at the root, where Effect puts a reference to a named one. */
const withRootInline = ({ $ref, ...rest }: JsonSchema.JsonSchema, listKey: string): JsonSchema.JsonSchema => {
  if (typeof $ref !== "string") return rest
  const name = JsonPointer.unescapeToken(decodeURIComponent($ref.split("/").at(-1)!))
  const { [listKey]: list, ...outer } = rest
  const { [name]: root, ...others } = list as JsonSchema.Definitions
  const kept = JSON.stringify(list).includes(JSON.stringify($ref)) ? (list as object) : others
  return { ...outer, ...root, ...(Object.keys(kept).length > 0 && { [listKey]: kept }) }
}

export const standardOf = (
  ast: SchemaAST.AST,
  parse: (input: unknown) => Parsed
): StandardSchemaV1.Props & StandardJSONSchemaV1.Props => {
  const jsonSchemaOf = (side: "input" | "output") => (options: StandardJSONSchemaV1.Options) =>
    withRootInline(
      Schema.toStandardJSONSchemaV1(Schema.make<Schema.Top>(ast))["~standard"].jsonSchema[side](options),
      options.target === "draft-07" ? "definitions" : "$defs"
    )
  return {
    version: 1,
    vendor: "effect-primitives",
    validate: parseThen(ast, parse, (result) =>
      result._tag === "Success" ? { value: result.success } : { issues: result.failure.issues }
    ),
    jsonSchema: { input: jsonSchemaOf("input"), output: jsonSchemaOf("output") }
  }
}

/** The two Schemas between which a type decodes. `Schema.encodedSchema` and `Schema.typeSchema` give them. */
import * as Arr from "effect/Array"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as Formatter4 from "effect4/Formatter"
import * as Schema4 from "effect4/Schema"
import type * as SchemaAST4 from "effect4/SchemaAST"
import type { HandOver } from "../../library/schema/handOver.js"
import { jsonSchemaOf } from "./jsonSchemaOf.js"
import { type Parser, parserOf } from "./parser.js"

/** What Effect 3's messages call a type. */
export type Name = { readonly title?: string }

const declared = (parser: Parser<unknown>, annotations: Schema.Annotations.Schema<unknown, readonly []>) =>
  Schema.declare([], { decode: () => parser, encode: () => parser }, annotations)

/**
 * HttpApi wraps a query parameter in a list, unless it finds a kind of text in the Schema's syntax tree. This Schema
 * shows it where the input is no list. It matches nothing, because an empty enum stands for the text.
 */
const queryHint = (ast: SchemaAST4.AST): Schema.Schema.All => {
  if (ast._tag === "Arrays") return Schema.Never
  if (ast._tag === "Union") {
    const hints = ast.types.map(queryHint)
    return hints.includes(Schema.Never) ? Schema.Never : Schema.Union(...hints)
  }
  if (ast._tag !== "Objects" || ast.propertySignatures.length === 0) return Schema.Enums({})
  return Schema.Struct(Object.fromEntries(ast.propertySignatures.map(({ name, type }) => [name, queryHint(type)])))
}

const withoutHint = (issue: ParseResult.ParseIssue) =>
  ParseResult.fail(issue._tag === "Composite" ? Arr.ensure(issue.issues)[0]! : issue)

export const encodedSide = (type: Schema4.Top, name: Name, decode: Parser<unknown>): Schema.Schema<unknown> => {
  const encoded = Schema4.toEncoded(type)
  const isEncoded = Schema4.is(encoded)
  // Input of another shape goes to the type's rules, because Effect 3's own refusal would quote it.
  const admit: Parser<unknown> = (input, options, ast) =>
    isEncoded(input) ? ParseResult.succeed(input) : ParseResult.map(decode(input, options, ast), () => input)
  const side = Schema.Union(declared(admit, name), queryHint(encoded.ast) as Schema.Schema<unknown>).annotations({
    decodingFallback: withoutHint
  })
  // A getter, so that only an app that asks for the JSON Schema pays for it, or fails for the lack of one.
  Object.defineProperty(side.ast.annotations, SchemaAST.JSONSchemaAnnotationId, { get: () => jsonSchemaOf(type) })
  return side
}

/** A value that `fresh` hands over has just been decoded, and is not checked again. */
export const typeSide = (type: Schema4.Top, name: Name, fresh: HandOver): Schema.Schema<unknown> => {
  const validate = parserOf(Schema4.toType(type))
  const admit: Parser<unknown> = (value, options, ast) =>
    fresh.take(value) ? ParseResult.succeed(value) : validate(value, options, ast)
  return declared(admit, {
    ...name,
    equivalence: () => Schema4.toEquivalence(type),
    pretty: () => (value) => Formatter4.format(value)
  })
}

import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as Schema4 from "effect4/Schema"
import * as SchemaAST4 from "effect4/SchemaAST"
import { encodedEnd } from "../../library/schema/ast.js"
import { makeHandOver } from "../../library/schema/handOver.js"
import { type Optional, optionalSpecOf } from "../../library/schema/model/field.js"
import { orAbsent } from "../../library/schema/model/orAbsent.js"
import type { FieldSpec } from "../../library/schema/model/RecordPlan.js"
import { ABSENT } from "../../library/schema/Rejection.js"
import { parserOf } from "./parser.js"
import { encodedSide, type Name, typeSide } from "./sides.js"

/** Effect 3 cannot provide the services of Effect 4. */
type WithoutServices = Schema4.Codec<unknown, unknown>

const nameOf = ({ ast }: Schema4.Top): Name => {
  const title = SchemaAST4.resolveTitle(encodedEnd(ast))
  return title === undefined ? {} : { title }
}

const transformation = (type: WithoutServices, name: Name = nameOf(type)): Schema.Schema<unknown> => {
  const [decode, fresh] = [parserOf(type), makeHandOver()]
  return Schema.transformOrFail(encodedSide(type, name, decode), typeSide(type, name, fresh), {
    decode: (input, options, ast) => ParseResult.map(decode(input, options, ast), fresh.give),
    encode: parserOf(Schema4.flip(type))
  }).annotations(name)
}

const optionalField = ({ fallback, schema }: FieldSpec): Schema.PropertySignature.All => {
  const from = transformation(orAbsent(schema) as WithoutServices, nameOf(schema))
  const to = typeSide(schema, nameOf(schema), makeHandOver())
  const given = Option.filter((value: unknown) => value !== ABSENT)
  if (fallback === ABSENT) return Schema.optionalToOptional(from, to, { decode: given, encode: (value) => value })
  const decode = (input: Option.Option<unknown>) => Option.getOrElse(given(input), () => fallback)
  return Schema.optionalToRequired(from, to, { decode, encode: Option.some }).pipe(
    Schema.withConstructorDefault(() => fallback)
  )
}

/**
 * Turns a type or a model into a Schema of Effect 3, with the same `Type` and `Encoded`. What `optional` has made becomes
 * a field for `Schema.Struct`.
 */
export function toSchema<S extends WithoutServices>(
  field: Optional<S>
): Schema.PropertySignature<"?:", S["Type"], never, "?:", S["Encoded"] | null | undefined>
export function toSchema<S extends WithoutServices>(
  field: Optional<S, "required">
): Schema.PropertySignature<":", S["Type"], never, "?:", S["Encoded"] | null | undefined, true>
export function toSchema<S extends WithoutServices & { readonly "~encoded.optionality": "required" }>(
  type: S
): Schema.Schema<S["Type"], S["Encoded"]>
export function toSchema(type: unknown): unknown {
  if (!Schema4.isSchema(type) || "~field" in type) {
    throw new TypeError("toSchema takes a type or a model of effect-primitives, or a Schema of Effect 4")
  }
  const spec = optionalSpecOf(type.ast)
  if (spec !== undefined) return optionalField(spec)
  if (SchemaAST4.isOptional(encodedEnd(type.ast))) {
    throw new TypeError("toSchema takes an optional field only as optional(type) has made it; add checks to the type")
  }
  return transformation(type as WithoutServices)
}

import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "effect/StandardSchema"
import { getOrThrow, parseWith } from "./parse.js"
import { readerOf } from "./reader.js"
import { parseThen, standardOf } from "./standard.js"
import { typeInfoOf } from "./TypeInfo.js"
import type { ValidationError } from "./ValidationError.js"

/** What every primitive and model has, beside being a Schema. */
export interface Members<A, Input> {
  /** The canonical value, or every reason why not. Never throws, whatever the input. */
  readonly parse: (input: unknown) => Result.Result<A, ValidationError>
  /** The canonical value, or throws the `ValidationError`. */
  readonly parseUnsafe: (input: unknown) => A
  /** True for canonical values only. Options play no part. */
  readonly is: (value: unknown) => value is A
  /** Standard Schema and Standard JSON Schema, for form libraries, routers and the tools of language models. */
  readonly "~standard": StandardSchemaV1.Props<Input, A> & StandardJSONSchemaV1.Props<Input, A>
}

/** The input type that a Schema declares to form libraries and routers, as in `InputOf<typeof Address>`. */
export type InputOf<S extends Schema.Constraint> = S extends {
  readonly "~standard": StandardSchemaV1.Props<infer Input, unknown>
}
  ? Input
  : S extends { readonly "~input": infer Input }
    ? Input
    : S extends { readonly members: ReadonlyArray<infer Member extends Schema.Constraint> }
      ? InputOf<Member>
      : S extends Schema.$Array<infer Item>
        ? ReadonlyArray<InputOf<Item>>
        : S["Encoded"]

export const membersOf = (ast: SchemaAST.AST, isCanonical: (value: unknown) => boolean): Members<unknown, unknown> => {
  const parse = parseWith(readerOf(ast))
  const members = {
    parse,
    parseUnsafe: (input: unknown) => getOrThrow(parse(input)),
    is: (value: unknown): value is unknown => {
      try {
        return isCanonical(value)
      } catch {
        // An object whose getters throw is no canonical value.
        return false
      }
    },
    "~standard": standardOf(ast, parse),
    // tRPC calls `assert` if there is one. Otherwise it calls `parse`, and takes a failed Result for the valid input.
    assert: parseThen(ast, parse, getOrThrow)
  }
  return members
}

/**
 * Gives any Schema `parse`, `parseUnsafe`, `is` and the standard interfaces. Use it on a union of models, or after one
 * of Effect's combinators, such as `Schema.brand`, has made a new Schema without them.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { EmailAddress, withMembers } from "effect-primitives"
 *
 * const WorkEmail = EmailAddress.pipe(Schema.brand("WorkEmail"), withMembers)
 * WorkEmail.parseUnsafe("ida@EXAMPLE.org") // => "ida@example.org"
 * ```
 */
export const withMembers = <S extends Schema.ConstraintDecoder<unknown>>(
  schema: S
): S & Members<S["Type"], InputOf<S>> => {
  // A message that was annotated after the combinator has not reached the type's rules yet.
  const { ast } = typeInfoOf(schema.ast)?.toSchema(schema.ast) ?? schema
  // This makes a copy that keeps whatever the Schema has of its own, such as a union's `members`.
  const copy = Object.defineProperty(Schema.toStandardSchemaV1(schema), "ast", { value: ast })
  return Object.assign(copy, membersOf(ast, Schema.is(schema)), {
    rebuild: (edited: SchemaAST.AST) => withMembers((schema as Schema.Top & S).rebuild(edited) as never)
  }) as never
}

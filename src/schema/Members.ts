import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "effect/StandardSchema"
import { getOrThrow, parseWith } from "./parse.js"
import { readerOf } from "./reader.js"
import { parseThen, standardOf } from "./standard.js"
import { typeInfoOf } from "./TypeInfo.js"
import type { ValidationError } from "./ValidationError.js"

/** The functions that every type and model has, in addition to those of an Effect Schema. */
export interface Members<A, Input> {
  /**
   * Decodes the input, and returns a `Result` with the canonical value or with every issue. Bad input never makes it
   * throw.
   */
  readonly parse: (input: unknown) => Result.Result<A, ValidationError>
  /**
   * Decodes the input and returns the canonical value, or throws the `ValidationError`. Use it for constants and in
   * tests.
   */
  readonly parseUnsafe: (input: unknown) => A
  /**
   * Checks whether a value is valid and already canonical. It ignores the type's options. To check raw input, use
   * `parse`.
   */
  readonly is: (value: unknown) => value is A
  /** The Standard Schema and Standard JSON Schema interfaces, which form libraries, routers and AI SDKs call. */
  readonly "~standard": StandardSchemaV1.Props<Input, A> & StandardJSONSchemaV1.Props<Input, A>
}

/**
 * The input type that a Schema declares to form libraries and routers, as in `InputOf<typeof Address>`.
 *
 * A type that reads more than text, such as `Money` or `Port`, declares its input as `any`. A form can therefore keep
 * it as text or as separate parts. For the exact type of the encoded form, use `typeof Money.Encoded`.
 */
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
 * Adds `parse`, `parseUnsafe`, `is` and the Standard Schema interfaces to any Schema. Effect's combinators, such as
 * `Schema.brand` and `Schema.Union`, return a Schema that lacks them.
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

/** Makes the Schema of a primitive or model, and keeps its members true under `with`, `check` and `annotate`. */
import * as Equal from "effect/Equal"
import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { repeatEdits, wordingOf } from "./edits.js"
import { membersOf } from "./Members.js"
import { mergeOptions, type OptionSpec } from "./options.js"
import { addedChecksReader } from "./reader.js"
import { Rejection } from "./Rejection.js"
import { registerType, type TypeCore, type TypeInfo, type Variant } from "./TypeInfo.js"
import type { ValidationError } from "./ValidationError.js"

/** A type as the user has it, with their checks, for facts that make new values. */
export interface Self<A> {
  readonly ast: SchemaAST.AST
  readonly parse: (input: unknown) => Result.Result<A, ValidationError>
  /** Runs the user's added checks on a value that the type's own rules have passed. */
  readonly check: (value: A) => A | Rejection
}

export interface TypeDefinition {
  readonly name: string
  readonly description: string | undefined
  readonly examples: ReadonlyArray<unknown>
  readonly optionSpecs: Readonly<Record<string, OptionSpec<unknown>>>
  readonly build: (variant: Variant) => TypeCore
  readonly facts: (info: TypeInfo, self: Self<unknown>) => object | undefined
}

const attachMembers = (definition: TypeDefinition, info: TypeInfo, ast: SchemaAST.AST): Schema.Top => {
  const check = addedChecksReader(ast, info.ast)
  const members = membersOf(ast, (value) => info.is(value) && !(check(value) instanceof Rejection))
  return Schema.make(ast, {
    ...definition.facts(info, { ast, parse: members.parse, check }),
    ...members,
    with: (options: object) => info.withOptions(ast, options),
    rebuild: (edited: SchemaAST.AST) => info.toSchema(edited)
  })
}

const buildVariant = (definition: TypeDefinition, variant: Variant): TypeInfo => {
  const { description, examples, name, optionSpecs } = definition
  const info: TypeInfo = {
    ...variant,
    ...definition.build(variant),
    identity: definition,
    name,
    description,
    examples,
    optionSpecs,
    withOptions: (ast, given) =>
      info.toSchema(ast, { options: mergeOptions(name, optionSpecs, variant.options, given) }),
    toSchema: (ast, change) => {
      const wording = wordingOf(ast, info.ast)
      if (change === undefined && Equal.equals(wording, variant.wording)) return attachMembers(definition, info, ast)
      const other = buildVariant(definition, { ...variant, wording, ...change })
      return attachMembers(definition, other, repeatEdits(ast, info.ast, other.ast))
    }
  }
  registerType(info)
  return info
}

export const makeType = (definition: TypeDefinition, generateReader?: Variant["generateReader"]): Schema.Top => {
  const info = buildVariant(definition, { options: {}, wording: {}, generateReader })
  return attachMembers(definition, info, info.ast)
}

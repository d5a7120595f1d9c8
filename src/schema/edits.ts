/** What a user has done to a type with `check` and `annotate`, so that another variant of it can get the same. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { copyNode } from "./ast.js"
import { addedChecks } from "./reader.js"
import { typeInfoOf } from "./TypeInfo.js"
import { type Wording, WORDING_KEYS } from "./wording.js"

/** An annotation that was made after a check belongs to that check, and is not among these. */
const changedAnnotations = (edited: SchemaAST.AST, base: SchemaAST.AST): Schema.Annotations.Annotations => {
  const holder = (ast: SchemaAST.AST) => (ast.checks?.[(base.checks?.length ?? 0) - 1] ?? ast).annotations ?? {}
  const before = holder(base)
  return Object.fromEntries(
    Object.entries(holder(edited)).filter(([key, value]) => before[key] !== value || !(key in before))
  )
}

export const wordingOf = (edited: SchemaAST.AST, base: SchemaAST.AST): Wording => {
  const annotations = changedAnnotations(edited, base)
  const messageMissingKey = edited.context?.annotations?.messageMissingKey
  return {
    ...Object.fromEntries(WORDING_KEYS.flatMap((key) => (key in annotations ? [[key, annotations[key]]] : []))),
    ...(messageMissingKey !== undefined && { messageMissingKey })
  }
}

const repeatOnOneSide = (edited: SchemaAST.AST, base: SchemaAST.AST, target: Schema.Top): Schema.Top => {
  const annotations = changedAnnotations(edited, base)
  const checks = addedChecks(edited, base)
  let result = Object.keys(annotations).length === 0 ? target : target.annotate(annotations)
  if (checks.length > 0) result = result.check(...(checks as SchemaAST.Checks))
  if (edited.context === undefined) return result
  const { constructorDefault, isMutable, isOptional } = edited.context
  const keyAnnotations = { ...edited.context.annotations, ...result.ast.context?.annotations }
  const context = new SchemaAST.Context(isOptional, isMutable, constructorDefault, keyAnnotations)
  return Schema.make(copyNode(result.ast, { context }))
}

/** Does to `target` what the user did to get from `base` to `edited`. */
export const repeatEdits = (edited: SchemaAST.AST, base: SchemaAST.AST, target: SchemaAST.AST): SchemaAST.AST => {
  const result = repeatOnOneSide(edited, base, Schema.make(target))
  if (typeInfoOf(edited) !== undefined) return result.ast
  return Schema.flip(repeatOnOneSide(SchemaAST.flip(edited), SchemaAST.flip(base), Schema.flip(result))).ast
}

import type * as SchemaAST from "effect/SchemaAST"
import { isPlainObject } from "../plainObject.js"

/**
 * Freezes the lists and records that decoding has built. It follows the Schema, so that what was only passed through,
 * as by `Schema.Unknown`, and still belongs to the caller is left alone.
 */
export const freezeAlong = <A>(ast: SchemaAST.AST, value: A): A => {
  if (typeof value !== "object" || value === null) return value
  if (ast._tag === "Suspend") return freezeAlong(ast.thunk(), value)
  if (ast._tag === "Union") {
    for (const member of ast.types) freezeAlong(member, value)
  } else if (ast._tag === "Arrays" && Array.isArray(value)) {
    value.forEach((item, index) => {
      for (const part of index < ast.elements.length ? [ast.elements[index]!] : ast.rest) freezeAlong(part, item)
    })
    Object.freeze(value)
  } else if (ast._tag === "Objects" && isPlainObject(value)) {
    for (const { name, type } of ast.propertySignatures) freezeAlong(type, Reflect.get(value, name))
    for (const { type } of ast.indexSignatures) for (const item of Object.values(value)) freezeAlong(type, item)
    // `Schema.Struct({})` hands back its input.
    if (ast.propertySignatures.length + ast.indexSignatures.length > 0) Object.freeze(value)
  }
  return value
}

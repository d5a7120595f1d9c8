import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { someNode } from "../../schema/ast.js"
import { traitOf } from "../../schema/Traits.js"
import { typeOfStep } from "../../schema/TypeInfo.js"

const representationOf = (ast: SchemaAST.AST): unknown => Reflect.get(ast.annotations?.["representation"] ?? {}, "id")

/** Taken from Effect, so that masking survives a change of its wording. */
const REDACTED = representationOf(Schema.Redacted(Schema.String).ast)

/** Whether the Schema itself is a secret, by annotation or by decoding to a `Redacted`. */
export const isSecret = (ast: SchemaAST.AST): boolean =>
  traitOf(ast, "secret") === true || ast.context?.annotations?.["secret"] === true || representationOf(ast) === REDACTED

/** Whether a secret is anywhere inside, on either side of any transformation. */
export const holdsSecret = (root: SchemaAST.AST): boolean =>
  someNode(root, (ast) => {
    // Effect does not see the type of a field that depends on a country, so the model is asked.
    const fields = (ast.encoding ?? []).flatMap((link) => typeOfStep(link)?.record?.fields ?? [])
    return isSecret(ast) || fields.some(({ countryKey, schema }) => countryKey !== undefined && isSecret(schema.ast))
  })

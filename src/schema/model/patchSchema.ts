/** The Schema of a merge patch: the shape of the encoded form, with every key optional and nullable. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { copyNode, isNothing, unionMembers } from "../ast.js"
import { anyInput, documentedShape, plainText } from "../encodedSide.js"
import { withMessages } from "../wording.js"
import { Blank } from "./orAbsent.js"
import type { RecordPlan } from "./RecordPlan.js"
import { NOT_A_RECORD } from "./recordReader.js"

type Property = readonly [key: PropertyKey, shape: SchemaAST.AST]

const clearable = (shapes: ReadonlyArray<SchemaAST.AST>): SchemaAST.AST => {
  const members = shapes.flatMap(unionMembers).filter((shape) => shape._tag !== "Null" && !isNothing(shape))
  return new SchemaAST.Union([...partial(members), Blank.ast])
}

const partialStruct = (properties: ReadonlyArray<Property>): ReadonlyArray<SchemaAST.PropertySignature> =>
  [...new Set(properties.map(([key]) => key))].map((key) => {
    const shapes = properties.flatMap(([other, shape]) => (other === key ? [shape] : []))
    return new SchemaAST.PropertySignature(
      key,
      copyNode(clearable(shapes), { context: new SchemaAST.Context(true, false) })
    )
  })

const suspensions = new WeakMap<SchemaAST.AST, SchemaAST.AST>()

/** A recursive Schema closes its loop by meeting the same node again. */
const partialSuspension = (ast: SchemaAST.Suspend): SchemaAST.AST => {
  if (!suspensions.has(ast)) suspensions.set(ast, new SchemaAST.Suspend(() => clearable([ast.thunk()])))
  return suspensions.get(ast)!
}

/** A primitive with parts, such as Money, takes any input. Only its JSON Schema must show that a part is enough. */
const partialLeaf = (ast: SchemaAST.AST): SchemaAST.AST => {
  const shape = documentedShape(ast)
  if (shape?._tag !== "Objects") return ast.context === undefined ? ast : copyNode(ast, { context: undefined })
  return anyInput(Schema.make(partial([shape])[0]!), plainText).ast
}

/** The objects of a union become one, as the first would otherwise take every patch and drop the others' keys. */
const partial = (shapes: ReadonlyArray<SchemaAST.AST>): ReadonlyArray<SchemaAST.AST> => {
  const objects = shapes.filter(SchemaAST.isObjects)
  const others = [...new Set(shapes)].flatMap((shape) => {
    if (shape._tag === "Objects") return []
    return shape._tag === "Suspend" ? partialSuspension(shape) : partialLeaf(shape)
  })
  if (objects.length === 0) return others
  const properties = objects.flatMap((object) =>
    object.propertySignatures.map(({ name, type }): Property => [name, type])
  )
  const indexes = objects
    .flatMap((object) => object.indexSignatures)
    .map(({ parameter, type }) => new SchemaAST.IndexSignature(parameter, clearable([type])))
  return [new SchemaAST.Objects(partialStruct(properties), indexes), ...others]
}

/** It checks shapes only, and fills in no default. `patch` reads the values, so that it can report all issues at once. */
export const patchSchema = ({ fields, name }: RecordPlan): Schema.Top => {
  const properties = fields.map(({ key, schema }): Property => [key, SchemaAST.toEncoded(schema.ast)])
  const struct = Schema.make<Schema.Top>(new SchemaAST.Objects(partialStruct(properties), []))
  return withMessages(struct, {}, NOT_A_RECORD, {}).annotate({ identifier: `${name}Patch`, title: `${name}Patch` })
}

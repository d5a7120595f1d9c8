import type * as SchemaAST from "effect/SchemaAST"
import { encodedEnd, isNothing } from "../../schema/ast.js"
import { textCodecOf } from "./effectTypes.js"

/** The kinds of input that a Schema takes. */
export interface Shape {
  text: boolean
  number: boolean
  /** Its numbers must be whole. */
  integer: boolean
  bigint: boolean
  boolean: boolean
  /** Lists or objects. */
  json: boolean
  /** It judges any input itself. */
  anything: boolean
  null: boolean
  undefined: boolean
  readonly literals: Set<string>
}

const isIntegerCheck = (check: SchemaAST.Check<never>): boolean =>
  check._tag === "FilterGroup"
    ? check.checks.some(isIntegerCheck)
    : (check.annotations?.representation?.id.endsWith("/isInt") ?? false)

const addToShape = (shape: Shape, start: SchemaAST.AST, depth: number): void => {
  const ast = encodedEnd(start)
  const addLiteral = (value: string | number | bigint | boolean) => {
    if (typeof value === "string") shape.literals.add(value)
    else shape[typeof value as "number" | "bigint" | "boolean"] = true
  }
  if (isNothing(start) || ast._tag === "Never") return
  if (ast._tag === "Union") for (const member of ast.types) addToShape(shape, member, depth)
  else if (ast._tag === "Suspend" && depth < 8) addToShape(shape, ast.thunk(), depth + 1)
  else if (ast._tag === "Literal") addLiteral(ast.literal)
  else if (ast._tag === "Enum") for (const [, value] of ast.enums) addLiteral(value)
  else if (ast._tag === "String" || ast._tag === "TemplateLiteral" || textCodecOf(ast) !== undefined) shape.text = true
  else if (ast._tag === "Number") [shape.number, shape.integer] = [true, ast.checks?.some(isIntegerCheck) ?? false]
  else if (ast._tag === "BigInt") shape.bigint = true
  else if (ast._tag === "Boolean") shape.boolean = true
  else if (ast._tag === "Arrays" || ast._tag === "Objects") shape.json = true
  else if (ast._tag === "Null") shape.null = true
  else if (ast._tag === "Undefined" || ast._tag === "Void") shape.undefined = true
  else shape.anything = true
}

export const shapeOf = (ast: SchemaAST.AST): Shape => {
  const shape: Shape = {
    text: false,
    number: false,
    integer: false,
    bigint: false,
    boolean: false,
    json: false,
    anything: false,
    null: false,
    undefined: false,
    literals: new Set()
  }
  addToShape(shape, ast, 0)
  return shape
}

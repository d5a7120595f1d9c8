import type * as SchemaAST from "effect/SchemaAST"
import { encodedEnd, isNothing } from "../../schema/ast.js"
import { textCodecOf } from "./effectTypes.js"

/** The kinds of input that a Schema takes. */
export interface InputKinds {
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

const addKinds = (takes: InputKinds, start: SchemaAST.AST, depth: number): void => {
  const ast = encodedEnd(start)
  const addLiteral = (value: string | number | bigint | boolean) => {
    if (typeof value === "string") takes.literals.add(value)
    else takes[typeof value as "number" | "bigint" | "boolean"] = true
  }
  if (isNothing(start) || ast._tag === "Never") return
  if (ast._tag === "Union") for (const member of ast.types) addKinds(takes, member, depth)
  else if (ast._tag === "Suspend" && depth < 8) addKinds(takes, ast.thunk(), depth + 1)
  else if (ast._tag === "Literal") addLiteral(ast.literal)
  else if (ast._tag === "Enum") for (const [, value] of ast.enums) addLiteral(value)
  else if (ast._tag === "String" || ast._tag === "TemplateLiteral" || textCodecOf(ast) !== undefined) takes.text = true
  else if (ast._tag === "Number") [takes.number, takes.integer] = [true, ast.checks?.some(isIntegerCheck) ?? false]
  else if (ast._tag === "BigInt") takes.bigint = true
  else if (ast._tag === "Boolean") takes.boolean = true
  else if (ast._tag === "Arrays" || ast._tag === "Objects") takes.json = true
  else if (ast._tag === "Null") takes.null = true
  else if (ast._tag === "Undefined" || ast._tag === "Void") takes.undefined = true
  else takes.anything = true
}

export const inputKindsOf = (ast: SchemaAST.AST): InputKinds => {
  const takes: InputKinds = {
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
  addKinds(takes, ast, 0)
  return takes
}

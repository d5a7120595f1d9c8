import type * as SchemaAST from "effect/SchemaAST"
import { childrenOf } from "./ast.js"
import { type Timing, typeInfoOf } from "./TypeInfo.js"

/** The timing of a whole that has these parts. */
export const slowest = (parts: ReadonlyArray<Timing>): Timing =>
  parts.includes("inEffect") ? "inEffect" : parts.includes("onFiber") ? "onFiber" : "anyTime"

const timingOfStep = ({ to, transformation }: SchemaAST.Link): Timing =>
  transformation._tag === "Middleware" || transformation.decode._tag.endsWith("Effect") ? "inEffect" : timingOf(to)

/** When in doubt, the answer is `inEffect`. */
export const timingOf = (ast: SchemaAST.AST): Timing => {
  const info = typeInfoOf(ast)
  if (info !== undefined) return info.timing
  if (ast._tag === "Declaration" || ast._tag === "Suspend") return "inEffect"
  return slowest([...(ast.encoding ?? []).map(timingOfStep), ...childrenOf(ast).map(timingOf)])
}

/** Whether decoding is sure to need no service and no waiting. */
export const isSynchronous = (ast: SchemaAST.AST): boolean => timingOf(ast) !== "inEffect"

/** The one use of Effect's registry of decoders, which is marked unstable. */
import * as Effect from "effect/Effect"
import * as SchemaCompiler from "effect/schema/SchemaCompiler"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaParser from "effect/SchemaParser"
import { copyNode } from "../ast.js"
import { once } from "../once.js"
import { readerOf } from "../reader.js"
import { toEffect } from "../schemaIssue.js"
import { timingOf } from "../timing.js"

/**
 * Lets Effect's decoders call a model's own reader, which is several times quicker than their walk through its fields.
 * A Schema that Effect derives from the model, and a parse option that the reader does not know, still take that walk.
 */
export const decodeDirectly = (ast: SchemaAST.AST): void => {
  const timing = timingOf(ast)
  if (timing === "inEffect") return
  const read = readerOf(ast)
  const walk = once(() => SchemaParser.decodeUnknownEffect(Schema.make<Schema.Top>(copyNode(ast, {}))))
  const decode: SchemaCompiler.DecodeEffect = (input, options) => {
    try {
      return toEffect(read(input), ast, options)
    } catch (defect) {
      return Effect.die(defect)
    }
  }
  SchemaCompiler.set(ast, {
    decodeEffect: (input, options) => {
      if (input === SchemaCompiler.missing) return Effect.succeed(input)
      if (options.onExcessProperty === "error" || options.disableChecks) return walk()(input, options)
      return timing === "onFiber" ? Effect.suspend(() => decode(input, options)) : decode(input, options)
    }
  })
}

/** Runs a Schema of Effect 4 as a step of Effect 3's parser. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import type * as SchemaAST from "effect/SchemaAST"
import * as Result4 from "effect4/Result"
import * as Schema4 from "effect4/Schema"
import type { Issue } from "../../library/schema/Issue.js"
import { once } from "../../library/schema/once.js"
import { parse } from "../../library/schema/parse.js"
import { timingOf } from "../../library/schema/timing.js"
import { ValidationError } from "../../library/schema/ValidationError.js"

/** One of our issues as a leaf of Effect 3's tree. It holds no input, which may be a secret. */
export class Refusal extends ParseResult.Type {
  readonly reason: Issue

  constructor(ast: SchemaAST.AST, reason: Issue) {
    super(ast, undefined, reason.message)
    this.reason = reason
  }
}

/** Effect 3 sets `isEffectAllowed` in the functions that return an Effect, such as `decodeUnknown`. */
type Options = SchemaAST.ParseOptions & { readonly isEffectAllowed?: boolean }

export type Parser<A> = (
  input: unknown,
  options: Options,
  ast: SchemaAST.AST
) => Effect.Effect<A, ParseResult.ParseIssue>

const toParseIssue = ({ issues }: ValidationError, { errors }: Options, ast: SchemaAST.AST): ParseResult.ParseIssue => {
  const parts = Arr.map(errors === "all" ? issues : Arr.of(issues[0]), (issue) => {
    const leaf = new Refusal(ast, issue)
    return Arr.isNonEmptyReadonlyArray(issue.path) ? new ParseResult.Pointer(issue.path, undefined, leaf) : leaf
  })
  return parts.length === 1 ? parts[0] : new ParseResult.Composite(ast, undefined, parts)
}

const EXACT = { errors: "all", reportInput: true, onExcessProperty: "error" } as const

export const parserOf = <A>(schema: Schema4.ConstraintDecoder<A>): Parser<A> => {
  const parseInput = parse(schema)
  const parseExactly = (input: unknown) =>
    Result4.mapError(Schema4.decodeUnknownResult(schema)(input, EXACT), ValidationError.fromSchemaError)
  const run: Parser<A> = (input, options, ast) => {
    const result = options.onExcessProperty === "error" ? parseExactly(input) : parseInput(input)
    return result._tag === "Success"
      ? ParseResult.succeed(result.success)
      : ParseResult.fail(toParseIssue(result.failure, options, ast))
  }
  const mayReadClock = once(() => timingOf(schema.ast) !== "anyTime")
  // Effect 3 decodes as soon as the Effect is made, but the clock that counts is that of the fiber that runs it.
  return (input, options, ast) =>
    options.isEffectAllowed && mayReadClock()
      ? Effect.suspend(() => run(input, options, ast))
      : run(input, options, ast)
}

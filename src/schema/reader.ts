/** The direct path: our own types are read by their rules, and every other Schema by Effect's parser. */
import { isArrayNonEmpty } from "effect/Array"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { identity } from "effect/Function"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Reader, reject, Rejection } from "./Rejection.js"
import { fromSchemaIssue } from "./schemaIssue.js"
import { typeInfoOf } from "./TypeInfo.js"

/** A mistake in the program, not in the input, so `parse` lets it through. */
export class AsynchronousSchemaError extends TypeError {}

/** What was thrown may quote the input, so it is in no message. */
export const rejectThrown = (): Rejection => reject("Malformed", "Reading this value threw an exception")

/** Whether the stack has run out, as it does on deeply nested input. Firefox has an error of its own for that. */
export const isTooDeep = (thrown: unknown): boolean =>
  thrown instanceof Error && /^(?:Range|Internal)Error: .*(?:call stack|recursion)/.test(String(thrown))

// The input is reported so that null can be told from a wrong type. No message is built from it.
const EVERY_ISSUE: SchemaAST.ParseOptions = { errors: "all", reportInput: true }

/** Effect's own decoder, set to collect every issue. */
export const interpreterOf = (ast: SchemaAST.AST): ((input: unknown) => Effect.Effect<unknown, SchemaIssue.Issue>) =>
  SchemaParser.decodeUnknownEffect(Schema.make<Schema.Codec<unknown>>(ast), EVERY_ISSUE)

const runNow = <A, E>(effect: Effect.Effect<A, E>): Exit.Exit<A, E> => {
  if (Exit.isExit(effect)) return effect as Exit.Exit<A, E>
  // Inside an Effect, dates must still see that fiber's Clock.
  const fiber = Fiber.getCurrent()
  return fiber === undefined ? Effect.runSyncExit(effect) : Effect.runSyncExitWith(fiber.context)(effect)
}

export const interpretedReader = (ast: SchemaAST.AST): Reader => {
  const decode = interpreterOf(ast)
  return (input) => {
    const exit = runNow(decode(input))
    if (exit._tag === "Success") return exit.value
    const [reason] = exit.cause.reasons
    if (reason?._tag === "Fail") return fromSchemaIssue(reason.error)
    const defect = Cause.squash(exit.cause)
    if (!Cause.isAsyncFiberError(defect)) throw defect
    defect.fiber.interruptUnsafe()
    throw new AsynchronousSchemaError("This schema decodes asynchronously; use parseEffect")
  }
}

const filtersOf = (check: SchemaAST.Check<never>): Array<SchemaAST.Filter<never>> =>
  check._tag === "Filter" ? [check] : check.checks.flatMap(filtersOf)

/** A reader that only runs checks, all of them. Effect's parser would take longer than most checks do. */
export const checksReader = (checks: ReadonlyArray<SchemaAST.Check<never>>): Reader | undefined => {
  if (checks.length === 0) return undefined
  const { ast } = Schema.Unknown.check(...(checks as SchemaAST.Checks))
  const filters = checks.flatMap(filtersOf)
  return (value) => {
    const issues: Array<SchemaIssue.Issue> = []
    for (const filter of filters) {
      const issue = filter.run(value as never, ast, EVERY_ISSUE)
      if (issue === undefined) continue
      issues.push(new SchemaIssue.Filter(filter as SchemaAST.Filter<unknown>, issue))
      if (filter.aborted) break
    }
    return isArrayNonEmpty(issues) ? fromSchemaIssue(new SchemaIssue.Composite(ast, issues)) : value
  }
}

/** The checks that a user has added to a node. */
export const addedChecks = (ast: SchemaAST.AST, base: SchemaAST.AST): ReadonlyArray<SchemaAST.Check<never>> =>
  ast.checks?.slice(base.checks?.length ?? 0) ?? []

export const readerOf = (ast: SchemaAST.AST): Reader => {
  const info = typeInfoOf(ast)
  if (info === undefined) return interpretedReader(ast)
  const { read } = info
  const check = checksReader(addedChecks(ast, info.ast))
  if (check === undefined) return read
  return (input) => {
    const value = read(input)
    return value instanceof Rejection ? value : check(value)
  }
}

/** Runs the checks that a user has added on a value that the type's own rules have passed. */
export const addedChecksReader = (ast: SchemaAST.AST, base: SchemaAST.AST): Reader =>
  checksReader(addedChecks(ast, base)) ?? identity

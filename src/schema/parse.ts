import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import { AsynchronousSchemaError, interpreterOf, isTooDeep, readerOf, rejectThrown } from "./reader.js"
import { type Reader, Rejection } from "./Rejection.js"
import { fromSchemaIssue } from "./schemaIssue.js"
import { isSynchronous } from "./timing.js"
import { ValidationError, withoutStack } from "./ValidationError.js"

export const toResult = <A>(outcome: A | Rejection): Result.Result<A, ValidationError> =>
  outcome instanceof Rejection ? Result.fail(withoutStack(outcome.issues)) : Result.succeed(outcome)

const thrownError = (cause: unknown): ValidationError => {
  if (cause instanceof AsynchronousSchemaError) throw cause
  const error = withoutStack(rejectThrown().issues)
  error.cause = cause
  return error
}

export const parseWith =
  <A>(read: Reader<A>) =>
  (input: unknown): Result.Result<A, ValidationError> => {
    try {
      return toResult(read(input))
    } catch (cause) {
      return Result.fail(thrownError(cause))
    }
  }

/** A thrown error gets a stack trace, as it may be all that the programmer sees. */
export const getOrThrow = <A>(result: Result.Result<A, ValidationError>): A => {
  if (result._tag === "Success") return result.success
  const { cause, issues } = result.failure
  throw Object.assign(new ValidationError({ issues }), cause === undefined ? {} : { cause })
}

/**
 * Makes a function that decodes input with any Schema, and returns a `Result` with the value or with every issue.
 *
 * Bad input never makes it throw. It throws a `TypeError` if the Schema decodes asynchronously, so use
 * {@link parseEffect} for such a Schema.
 *
 * ```ts
 * import { Result, Schema } from "effect"
 * import { EmailAddress, parse } from "effect-primitives"
 *
 * const parseSignUp = parse(Schema.Struct({ email: EmailAddress }))
 * parseSignUp({ email: " Ida@EXAMPLE.org" }) // => Result.succeed({ email: "Ida@example.org" })
 * ```
 */
export const parse = <S extends Schema.ConstraintDecoder<unknown>>(
  schema: S
): ((input: unknown) => Result.Result<S["Type"], ValidationError>) => parseWith(readerOf(schema.ast))

/**
 * Works like {@link parse}, but returns the value itself and throws the `ValidationError`. Use it for constants and in
 * tests.
 */
export const parseUnsafe = <S extends Schema.ConstraintDecoder<unknown>>(
  schema: S
): ((input: unknown) => S["Type"]) => {
  const parseInput = parse(schema)
  return (input) => getOrThrow(parseInput(input))
}

/**
 * Works like {@link parse}, but returns an Effect. The Schema may be asynchronous or need services. Types that depend
 * on today's date read it from Effect's `Clock`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { CountryCode, parseEffect } from "effect-primitives"
 *
 * await Effect.runPromise(parseEffect(CountryCode)("uk")) // => "GB"
 * ```
 */
export const parseEffect = <S extends Schema.Constraint>(
  schema: S
): ((input: unknown) => Effect.Effect<S["Type"], ValidationError, S["DecodingServices"]>) => {
  if (isSynchronous(schema.ast)) {
    const parseInput = parseWith(readerOf(schema.ast))
    return (input) => Effect.suspend(() => Effect.fromResult(parseInput(input)))
  }
  const decode = interpreterOf(schema.ast)
  return (input) =>
    Effect.suspend(() => decode(input)).pipe(
      Effect.mapError((issue) => withoutStack(fromSchemaIssue(issue).issues)),
      Effect.catchDefect((thrown) => (isTooDeep(thrown) ? Effect.fail(thrownError(thrown)) : Effect.die(thrown)))
    )
}

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { ImportError } from "../../batch/api/ImportError.js"
import { inFlagTerms } from "../args/flags.js"
import type { Input } from "./input.js"
import { isComplaint, messageOf, UsageError } from "../terminal/UsageError.js"

/** Runs an import's Effect. A file that cannot be read becomes a `UsageError`. */
export const runImport = async <A>(input: Input, effect: Effect.Effect<A, unknown>): Promise<A> => {
  const exit = await Effect.runPromiseExit(effect)
  if (exit._tag === "Success") return exit.value
  const error = Cause.squash(exit.cause)
  if (messageOf(error).startsWith("Service not found")) {
    throw new UsageError(
      `${messageOf(error)}. The command line cannot provide services to a schema; use Batch in a program`
    )
  }
  if (isComplaint(error))
    throw new UsageError(error instanceof UsageError ? error.message : `${input.name}: ${error.message}`)
  if (!(error instanceof ImportError)) throw error
  throw error.cause instanceof UsageError ? error.cause : new UsageError(`${input.name}: ${inFlagTerms(error)}`)
}

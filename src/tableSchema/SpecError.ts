import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"

const Tagged: Schema.Class<
  SpecError,
  Schema.TaggedStruct<"SpecError", { readonly message: Schema.String }>,
  Cause.YieldableError
> = Schema.TaggedError<SpecError>()("SpecError", { message: Schema.String }, { httpApiStatus: 422 })

/**
 * The error for an invalid Table Schema or Data Package, or for a file whose columns break the spec's `fieldsMatch`. The
 * class is also a Schema.
 */
export class SpecError extends Tagged {}

export const specError = (message: string): SpecError => new SpecError({ message })

/** Runs `action`, and puts `place` before any complaint of its own. */
export const within = async <A>(place: string, action: () => A | Promise<A>): Promise<A> => {
  try {
    return await action()
  } catch (error) {
    throw isComplaint(error) ? specError(`${place}: ${error.message}`) : error
  }
}

// The toolkit refuses a wrong option or field with a TypeError.
const isComplaint = (error: unknown): error is Error => error instanceof SpecError || error instanceof TypeError

export const attemptSpec = <A>(action: () => A | Promise<A>): Effect.Effect<A, SpecError> =>
  Effect.catch(Effect.tryPromise({ try: async () => action(), catch: (error) => error }), (error) =>
    isComplaint(error) ? Effect.fail(specError(error.message)) : Effect.die(error)
  )

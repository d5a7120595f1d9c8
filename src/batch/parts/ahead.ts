import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"

/**
 * Works on several items at once, and gives the results one by one and in order. A fault of the items waits its
 * turn, so that the rows before it come first, as they do in one pass.
 */
export const ahead = <A, B, E, E2, R>(
  items: Stream.Stream<A, E>,
  work: (item: A) => Effect.Effect<B, E2, R>,
  concurrency: number
): Stream.Stream<B, E | E2, R> =>
  Stream.result(items).pipe(
    Stream.mapEffect(
      (item): Effect.Effect<Result.Result<B, E>, E2, R> =>
        Result.isSuccess(item)
          ? Effect.map(work(item.success), Result.succeed)
          : Effect.succeed(Result.fail(item.failure)),
      { concurrency }
    ),
    Stream.rechunk(1),
    Stream.mapEffect((result) => Effect.fromResult(result))
  )

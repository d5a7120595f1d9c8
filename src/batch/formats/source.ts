/** The one bridge between Effect and the readers, which are plain async generators that throw `ImportError`. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { ImportError } from "../api/ImportError.js"
import type { Source } from "../api/Options.js"
import { inPieces } from "./bytes.js"

/** Carries the error of a source that is a Stream past the readers. */
class SourceFailure<E> extends Error {
  readonly error: E

  constructor(error: E) {
    super("The source failed")
    this.error = error
  }
}

const unreadable = (cause: unknown): ImportError =>
  new ImportError({
    reason: "Unreadable",
    message: `The file could not be read: ${cause instanceof Error ? cause.message : String(cause)}`,
    cause
  })

const toStream = <E, R>(source: Source<E, R>): Stream.Stream<unknown, ImportError | SourceFailure<E>, R> => {
  if (Stream.isStream(source)) return Stream.mapError(source, (error) => new SourceFailure(error))
  if (ArrayBuffer.isView(source)) return Stream.succeed(source)
  if (Symbol.asyncIterator in Object(source)) {
    return Stream.fromAsyncIterable(source as AsyncIterable<Uint8Array>, unreadable)
  }
  if (typeof (source as Blob | undefined)?.stream === "function") {
    return Stream.fromReadableStream({ evaluate: () => (source as Blob).stream(), onError: unreadable })
  }
  return Stream.fail(unreadable("expected a Uint8Array, a Blob, or an async iterable or Stream of Uint8Array"))
}

async function* pieces(chunks: AsyncIterator<unknown>): AsyncGenerator<Uint8Array> {
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    if (!ArrayBuffer.isView(next.value)) throw unreadable(`expected chunks of bytes, and got ${typeof next.value}`)
    yield* inPieces(next.value as Uint8Array)
  }
}

/**
 * A Node stream opens its file at once, and ends the process if that fails while nobody listens. With a listener, it keeps
 * the error until it is read.
 */
export const keepEarlyError = (source: unknown): void => {
  if (Predicate.hasProperty(source, "on") && typeof source.on === "function") source.on("error", () => {})
}

/** Call it as soon as the source is known. The source is closed with the scope, also while a reader is waiting for it. */
export const openSource = <E, R>(
  source: Source<E, R>
): Effect.Effect<AsyncIterator<Uint8Array>, never, R | Scope.Scope> => {
  keepEarlyError(source)
  return Effect.acquireRelease(
    Effect.map(Stream.toAsyncIterableEffect(toStream(source)), (chunks) => chunks[Symbol.asyncIterator]()),
    (chunks) => Effect.promise(async () => chunks.return?.())
  ).pipe(Effect.map(pieces))
}

/** Runs a step of reading. Whatever it throws beside an `ImportError` or the source's own error is a defect. */
export const attempt = <A, E = never>(step: () => A | Promise<A>): Effect.Effect<A, ImportError | E> =>
  Effect.catch(Effect.tryPromise({ try: async () => step(), catch: (thrown) => ({ thrown }) }), ({ thrown }) =>
    thrown instanceof SourceFailure
      ? Effect.fail<ImportError | E>(thrown.error as E)
      : thrown instanceof ImportError
        ? Effect.fail(thrown)
        : Effect.die(thrown)
  )

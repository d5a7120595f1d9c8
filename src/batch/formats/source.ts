/** The one bridge between Effect and the readers, which are plain async generators that throw `ImportError`. */
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { ImportError } from "../api/ImportError.js"
import type { Source } from "../api/Options.js"
import { inPieces } from "./bytes.js"
import { pacer } from "./pacer.js"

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

/** A source's own way to give chunks, and to stop while it is waiting for one. */
interface Feed {
  readonly next: () => Promise<{ readonly done?: boolean; readonly value?: unknown }>
  readonly close: () => unknown
}

const isNodeStream = (source: unknown): source is { readonly destroy: () => void } =>
  Predicate.hasProperty(source, "pipe") && Predicate.hasProperty(source, "destroy")

const readerFeed = (stream: ReadableStream): Feed => {
  const reader = stream.getReader()
  return { next: () => reader.read(), close: () => reader.cancel().finally(() => reader.releaseLock()) }
}

/** An iterator's `return` waits behind a read that has stalled, and does nothing before the first read. */
const iteratorFeed = (source: AsyncIterable<unknown>): Feed => {
  const chunks = source[Symbol.asyncIterator]()
  let state: "unread" | "waiting" | "idle" = "unread"
  return {
    next: async () => {
      state = "waiting"
      try {
        return await chunks.next()
      } finally {
        state = "idle"
      }
    },
    close: () => {
      if (state !== "idle" && isNodeStream(source)) {
        // Node's own iterator does this for a server's request, so that the server can still answer.
        if (Predicate.hasProperty(source, "method")) Reflect.set(source, "socket", null)
        source.destroy()
      }
      const closing = Promise.resolve(chunks.return?.()).catch(constVoid)
      return state === "waiting" ? undefined : closing
    }
  }
}

const feedOf = (source: unknown): Feed => {
  if (ArrayBuffer.isView(source)) {
    const chunks = [source].values()
    return { next: async () => chunks.next(), close: constVoid }
  }
  if (Predicate.hasProperty(source, "getReader")) return readerFeed(source as ReadableStream)
  if (Symbol.asyncIterator in Object(source)) return iteratorFeed(source as AsyncIterable<unknown>)
  if (Predicate.hasProperty(source, "stream")) return readerFeed((source as Blob).stream())
  throw new TypeError("expected a Uint8Array, a Blob, or an async iterable or Stream of Uint8Array")
}

const streamFeed = <E, R>(source: Stream.Stream<Uint8Array, E, R>): Effect.Effect<Feed, never, R> =>
  Effect.map(Stream.toAsyncIterableEffect(Stream.mapError(source, (error) => new SourceFailure(error))), (stream) => {
    const chunks = stream[Symbol.asyncIterator]()
    return { next: () => chunks.next(), close: () => chunks.return?.() }
  })

/** Bytes in memory are always ready. Without `pace`, nothing else could run until they had all been read. */
async function* pieces(next: Feed["next"], pace: () => Promise<void>): AsyncGenerator<Uint8Array> {
  for (let chunk = await next(); !chunk.done; chunk = await next()) {
    if (!ArrayBuffer.isView(chunk.value)) throw unreadable(`expected chunks of bytes, and got ${typeof chunk.value}`)
    for (const piece of inPieces(chunk.value as Uint8Array)) {
      yield piece
      await pace()
    }
  }
}

/**
 * A Node stream opens its file at once, and ends the process if that fails while nobody listens. With a listener, it keeps
 * the error until it is read.
 */
const keepEarlyError = (source: unknown): void => {
  if (Predicate.hasProperty(source, "on") && typeof source.on === "function") source.on("error", constVoid)
}

/**
 * Call it as soon as the source is known, and run it before anything that can fail. The source is closed with the scope,
 * also if it has not been read, or while a reader is waiting for it.
 */
export const openSource = <E, R>(
  source: Source<E, R>
): Effect.Effect<AsyncIterator<Uint8Array>, ImportError, R | Scope.Scope> => {
  keepEarlyError(source)
  return Effect.suspend(() => {
    const isStream = Stream.isStream(source)
    const pause = pacer()
    let isClosed = false
    // The readers are promises, which an interruption does not reach. They stop at their next piece.
    const pace = () => (isClosed ? Promise.reject(unreadable("the import has ended")) : Effect.runPromise(pause))
    const acquire = isStream ? streamFeed(source) : Effect.try({ try: () => feedOf(source), catch: unreadable })
    const release = ({ close }: Feed) => {
      isClosed = true
      return Effect.promise(() => Promise.resolve(close()).catch(constVoid))
    }
    return Effect.map(Effect.acquireRelease(acquire, release), ({ next }) =>
      pieces(isStream ? next : () => next().catch((cause) => Promise.reject(unreadable(cause))), pace)
    )
  })
}

const failure = <E>(thrown: unknown): Effect.Effect<never, ImportError | E> =>
  thrown instanceof SourceFailure
    ? Effect.fail(thrown.error as E)
    : thrown instanceof ImportError
      ? Effect.fail(thrown)
      : Effect.die(thrown)

/** Runs a step of reading. Whatever it throws beside an `ImportError` or the source's own error is a defect. */
export const attempt = <A, E = never>(step: () => A | Promise<A>): Effect.Effect<A, ImportError | E> =>
  Effect.suspend(() => {
    try {
      const result = step()
      return result instanceof Promise
        ? Effect.catchDefect(
            Effect.promise(() => result),
            failure<E>
          )
        : Effect.succeed(result)
    } catch (thrown) {
      return failure<E>(thrown)
    }
  })

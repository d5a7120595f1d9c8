import * as Effect from "effect/Effect"

const SLICE_MILLIS = 10

/**
 * Makes an Effect to run between steps of a long job. Now and then it lets the event loop turn, which promises alone
 * never do. Timers, timeouts and a page's drawing need that.
 */
export const pacer = (): Effect.Effect<void> => {
  let due = performance.now() + SLICE_MILLIS
  const pause = Effect.map(Effect.yieldNow, () => void (due = performance.now() + SLICE_MILLIS))
  return Effect.suspend(() => (performance.now() < due ? Effect.void : pause))
}

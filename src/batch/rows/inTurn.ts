import * as Effect from "effect/Effect"

/** So many items are taken between two looks at the clock. */
const STRIDE = 128

/** Takes the items one after the other. It waits only for a step that returns an Effect, and now and then for `pace`. */
export const inTurn = <A>(
  items: ReadonlyArray<A>,
  step: (item: A) => Effect.Effect<void> | void,
  pace: Effect.Effect<void>
): Effect.Effect<void> => {
  const from = (start: number): Effect.Effect<void> =>
    Effect.flatMap(pace, () => {
      const end = Math.min(items.length, start + STRIDE)
      for (let index = start; index < end; index++) {
        const waiting = step(items[index]!)
        if (waiting !== undefined) return Effect.flatMap(waiting, () => from(index + 1))
      }
      return end === items.length ? Effect.void : from(end)
    })
  return from(0)
}

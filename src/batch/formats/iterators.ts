/** Looking at the start of an iterator without losing it. */

/** Puts back what was taken from the front of an iterator. */
export async function* resume<A>(taken: Array<A>, rest: AsyncIterator<A>): AsyncGenerator<A> {
  yield* taken.splice(0)
  yield* { [Symbol.asyncIterator]: () => rest }
}

export async function* chain<A>(...parts: ReadonlyArray<Iterable<A> | AsyncIterable<A>>): AsyncGenerator<A> {
  for (const part of parts) yield* part
}

/** Takes items for as long as `wantsMore` says so of the last one. */
export const takeWhile = async <A>(items: AsyncIterator<A>, wantsMore: (item: A) => boolean): Promise<Array<A>> => {
  const taken: Array<A> = []
  for (let next = await items.next(); !next.done; next = await items.next()) {
    taken.push(next.value)
    if (!wantsMore(next.value)) break
  }
  return taken
}

export async function* mapEach<A, B>(items: AsyncIterable<A>, change: (item: A) => B): AsyncGenerator<B> {
  for await (const item of items) yield change(item)
}

/** An open import as a Stream. `collect` does without, so that a bundle need not have Effect's streams. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { Accepted, Event } from "../api/Event.js"
import type { ImportError } from "../api/ImportError.js"
import type { Committed } from "./Committer.js"
import type { OpenImport, Opening } from "./OpenImport.js"
import type { Output } from "./Output.js"

/** Each item is asked for only when the one before it has been dealt with. */
export const streamOf = <A, E>(open: OpenImport<E>, items: AsyncIterator<A>): Stream.Stream<A, ImportError | E> =>
  Stream.paginate(undefined, () =>
    Effect.map(open.next(items), ({ done, value }) =>
      done ? ([[], Option.none<undefined>()] as const) : ([[value], Option.some(undefined)] as const)
    )
  )

export const inOnePass = <Out, E>(
  open: OpenImport<E>,
  output: Output<Out>
): Stream.Stream<Committed<Out>, ImportError | E> =>
  Stream.mapEffect(streamOf(open, open.rows()), open.takeRows(output))

/** One event for each row and notice. */
const eventsIn = <A>({ entries, out }: Committed<ReadonlyArray<A>>): Array<Event<A>> => {
  const events: Array<Event<A>> = []
  let next = 0
  const accepted = (line: number, record: number): Accepted<A> => ({
    _tag: "Accepted",
    line,
    record,
    value: out[next++]!
  })
  for (const entry of entries) {
    if (entry._tag === "AcceptedRun")
      entry.lines.forEach((line, at) => events.push(accepted(line, entry.firstRecord + at)))
    else events.push(entry._tag === "Rejected" ? entry.toEvent() : entry)
  }
  return events
}

/** All the events of an import whose rows `route` decodes and commits. */
export const eventsOf = <A, E, R, E2, R2>(
  opening: Opening<E, R>,
  route: (open: OpenImport<E>) => Stream.Stream<Committed<ReadonlyArray<A>>, E2, R2>
): Stream.Stream<Event<A>, ImportError | E | E2, R | R2> =>
  Stream.unwrap(
    Effect.map(opening, (open) =>
      Stream.succeed<ReadonlyArray<Event<A>>>([open.start]).pipe(
        Stream.concat(Stream.suspend(() => Stream.map(route(open), eventsIn))),
        Stream.concat(Stream.fromEffect(open.end())),
        Stream.flattenIterable
      )
    )
  )

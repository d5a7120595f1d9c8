import type * as Schema from "effect/Schema"
import type * as Stream from "effect/Stream"
import type { Event } from "./api/Event.js"
import type { ImportError } from "./api/ImportError.js"
import type { Options, Source } from "./api/Options.js"
import { openFile, planFor } from "./rows/OpenImport.js"
import { VALUES } from "./rows/Output.js"
import { eventsOf, inOnePass } from "./rows/streams.js"

/**
 * Reads a file as a stream of events in file order: `Start`, then each row as `Accepted`, `Rejected` or `Skipped`, with
 * notices between them, then `End`. Memory does not grow with the number of rows.
 *
 * ```ts
 * import { Effect, Stream } from "effect"
 * import { EmailAddress, model } from "effect-primitives"
 * import * as Batch from "effect-primitives/batch"
 *
 * const Subscriber = model("Subscriber", { email: EmailAddress })
 * const file = new Blob(["E-Mail\nida@example.org\nnobody\n"])
 *
 * const events = await Effect.runPromise(Stream.runCollect(Batch.decode(Subscriber, file)))
 * events.map((event) => event._tag) // => ["Start", "Accepted", "Rejected", "End"]
 * ```
 */
export const decode = <S extends Schema.Constraint, E = never, R = never>(
  schema: S,
  source: Source<E, R>,
  options: Options = {}
): Stream.Stream<Event<S["Type"]>, ImportError | E, R | S["DecodingServices"]> =>
  eventsOf(
    openFile(() => planFor(schema, options), source),
    (open) => inOnePass(open, VALUES)
  )

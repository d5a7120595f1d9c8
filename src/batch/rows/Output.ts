/** What an import makes of its valid rows: a list of values, the bytes of a file, or nothing. */
import { constVoid } from "effect/Function"
import type { Outcome } from "../../schema/model/Outcome.js"

export interface Gatherer<Out> {
  /** Only the argument that the output `takes` can be relied on. The list is used again for the next row. */
  readonly add: (value: unknown, fields: ReadonlyArray<Outcome>) => void
  readonly finish: () => Out
}

export interface Output<Out> {
  /** `fields` is the outcome of each field of a model. Unless it takes the `value`, a record may not be built at all. */
  readonly takes: "value" | "fields" | "nothing"
  /** Starts on a batch of rows. Several batches may be under way at once. */
  readonly start: () => Gatherer<Out>
  /** Takes out rows that have turned out to be bad after all, by their positions among the valid ones. */
  readonly without: (out: Out, positions: ReadonlySet<number>) => Out
}

export const VALUES: Output<ReadonlyArray<unknown>> = {
  takes: "value",
  start: () => {
    const values: Array<unknown> = []
    return { add: (value) => void values.push(value), finish: () => values }
  },
  without: (values, positions) => values.filter((_, at) => !positions.has(at))
}

export const NOTHING: Output<void> = {
  takes: "nothing",
  start: () => ({ add: constVoid, finish: constVoid }),
  without: constVoid
}

/** Reads a model from an object on the direct path. */
import * as Predicate from "effect/Predicate"
import { isMissing } from "../pastedText.js"
import { ABSENT, type Reader, reject, type Rejection, rejectMissing } from "../Rejection.js"
import type { FieldReader, Outcome } from "./Outcome.js"
import type { RecordPlan } from "./RecordPlan.js"

export const NOT_A_RECORD = "Expected an object"

export const rejectOther = (input: unknown): Rejection =>
  isMissing(input) ? rejectMissing() : reject("InvalidType", NOT_A_RECORD)

/** As in Effect, an inherited key counts, unless it is one that every object inherits. */
export const mustBeOwn = (key: string): boolean => key in Object.prototype

/** The plain loop. `readers` replaces the fields' own first steps, for values that are decoded already. */
export const recordReader = (
  { fields, finish }: RecordPlan,
  readers: ReadonlyArray<FieldReader> = fields.map(({ read }) => read)
): Reader<object> => {
  const slots = fields.map(({ key }, index) => ({ key, isOwnOnly: mustBeOwn(key), read: readers[index]! }))
  return (input) => {
    if (!Predicate.isObject(input)) return rejectOther(input)
    // oxlint-disable-next-line no-new-array -- the one way to make a list of known length that V8 inlines
    const outcomes = new Array<Outcome>(slots.length)
    for (let i = 0; i < slots.length; i++) {
      const { isOwnOnly, key, read } = slots[i]!
      const given = input[key]
      const isAbsent = isOwnOnly ? !Object.hasOwn(input, key) : given === undefined && !(key in input)
      outcomes[i] = read(isAbsent ? ABSENT : given)
    }
    return finish(outcomes)
  }
}

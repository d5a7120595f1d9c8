/** Reading gives an outcome: a value, a `Rejection`, `ABSENT`, or, from a Schema that may wait, a `Pending`. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { keyReader, withoutFirstKey } from "../../schema/model/fieldReader.js"
import { freezeAlong } from "../../schema/model/freeze.js"
import { interpreterOf } from "../../schema/reader.js"
import { ABSENT, type Reader, Rejection } from "../../schema/Rejection.js"
import { fromSchemaIssue } from "../../schema/schemaIssue.js"
import { isSynchronous } from "../../schema/timing.js"
import { ImportError } from "../api/ImportError.js"

export class Pending {
  readonly effect: Effect.Effect<unknown>

  constructor(effect: Effect.Effect<unknown>) {
    this.effect = effect
  }
}

export const settled = (outcome: unknown): Effect.Effect<unknown> =>
  outcome instanceof Pending ? outcome.effect : Effect.succeed(outcome)

/** Takes the items one after the other, and waits only for those that make it. A step may throw an `ImportError`. */
export const inTurn = <A>(
  items: ReadonlyArray<A>,
  step: (item: A) => Pending | void
): Effect.Effect<void, ImportError> => {
  const from = (start: number): Effect.Effect<void> =>
    Effect.suspend(() => {
      for (let index = start; index < items.length; index++) {
        const pending = step(items[index]!)
        if (pending !== undefined) return Effect.flatMap(pending.effect, () => from(index + 1))
      }
      return Effect.void
    })
  return Effect.catchDefect(from(0), (thrown) =>
    thrown instanceof ImportError ? Effect.fail(thrown) : Effect.die(thrown)
  )
}

/** Goes on with a value. A rejection stays as it is. */
export const andThen = (outcome: unknown, next: Reader): unknown => {
  if (outcome instanceof Rejection) return outcome
  if (!(outcome instanceof Pending)) return next(outcome)
  return new Pending(Effect.flatMap(outcome.effect, (value) => settled(andThen(value, next))))
}

/** Waits for the outcomes in turn, puts them in their places, and finishes. */
export const afterAll = (outcomes: Array<unknown>, finish: (outcomes: Array<unknown>) => unknown): unknown => {
  if (!outcomes.some((outcome) => outcome instanceof Pending)) return finish(outcomes)
  return new Pending(
    Effect.flatMap(Effect.forEach(outcomes, settled), (all) => settled(finish(Object.assign(outcomes, all))))
  )
}

/** Reads a key's value, or `ABSENT` for a missing key. `original` is the user's Schema, if the import has changed it. */
export const outcomeReader = (schema: Schema.Top, original: SchemaAST.AST = schema.ast): Reader => {
  if (isSynchronous(original)) return keyReader(schema)
  const decode = interpreterOf(Schema.Struct({ field: schema }).ast)
  return (input) =>
    new Pending(
      Effect.match(
        Effect.suspend(() => decode(input === ABSENT ? {} : { field: input })),
        {
          onSuccess: (struct) =>
            Object.hasOwn(struct as object, "field")
              ? freezeAlong(schema.ast, Reflect.get(struct as object, "field"))
              : ABSENT,
          onFailure: (issue) => withoutFirstKey(fromSchemaIssue(issue))
        }
      )
    )
}

/** What comes of reading a field or a record, and how to go on from it. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { keyReader, withoutFirstKey } from "../../schema/model/fieldReader.js"
import { freezeAlong } from "../../schema/model/freeze.js"
import type { Decoded, Outcome } from "../../schema/model/Outcome.js"
import { addedChecks, interpreterOf, isTooDeep, rejectThrown } from "../../schema/reader.js"
import { ABSENT, Rejection } from "../../schema/Rejection.js"
import { fromSchemaIssue } from "../../schema/schemaIssue.js"
import { isSynchronous } from "../../schema/timing.js"
import { typeInfoOf } from "../../schema/TypeInfo.js"

/** The outcome of a Schema that may wait or need a service. */
export class Pending {
  readonly effect: Effect.Effect<Outcome>

  constructor(effect: Effect.Effect<Outcome>) {
    this.effect = effect
  }
}

/** Stands for a value that nothing will read but a writer of its encoded form. */
export class Encoded {
  declare readonly form: unknown

  constructor(form: unknown) {
    this.form = form
  }
}

/** A value, a `Rejection`, `ABSENT`, input that waits for its country, or an Effect that gives one of those. */
export type FieldOutcome = Outcome | Pending

export type ReadField = (input: unknown) => FieldOutcome

/** Makes a record of its fields' outcomes, which it may overwrite. */
export type Finish = (outcomes: Array<Outcome>) => FieldOutcome

/** For a Schema's own result, or for input that is passed on unread. */
export const asOutcome = (value: unknown): Decoded | Rejection => value as Decoded | Rejection

const settled = (outcome: FieldOutcome): Effect.Effect<Outcome> =>
  outcome instanceof Pending ? outcome.effect : Effect.succeed(outcome)

/** Goes on with a value. A rejection stays as it is. */
export const andThen = (outcome: FieldOutcome, next: ReadField): FieldOutcome => {
  if (outcome instanceof Rejection) return outcome
  if (!(outcome instanceof Pending)) return next(outcome)
  return new Pending(Effect.flatMap(outcome.effect, (value) => settled(andThen(value, next))))
}

/** Waits for the outcomes in turn, puts them in their places, and finishes. */
export const afterAll = (outcomes: Array<FieldOutcome>, finish: Finish): FieldOutcome => {
  if (!outcomes.some((outcome) => outcome instanceof Pending)) return finish(outcomes as Array<Outcome>)
  return new Pending(
    Effect.flatMap(Effect.forEach(outcomes, settled), (all) => settled(finish(Object.assign(outcomes, all))))
  )
}

/** Reads a key's value, or `ABSENT` for a missing key. `original` is the user's Schema, if the import has changed it. */
export const outcomeReader = (schema: Schema.Top, original: SchemaAST.AST = schema.ast): ReadField => {
  if (isSynchronous(original)) return keyReader(schema)
  const decode = interpreterOf(Schema.Struct({ field: schema }).ast)
  const fieldOf = (struct: unknown): Outcome =>
    Object.hasOwn(struct as object, "field")
      ? freezeAlong(schema.ast, Reflect.get(struct as object, "field") as Decoded)
      : ABSENT
  return (input) =>
    new Pending(
      Effect.suspend(() => decode(input === ABSENT ? {} : { field: input })).pipe(
        Effect.match({ onSuccess: fieldOf, onFailure: (issue) => withoutFirstKey(fromSchemaIssue(issue)) }),
        Effect.catchDefect((thrown) => (isTooDeep(thrown) ? Effect.sync(rejectThrown) : Effect.die(thrown)))
      )
    )
}

/** Reads input that is there to an `Encoded`, if the type can and no check of the user's needs its value. */
export const encodedReader = ({ ast }: Schema.Top): ReadField | undefined => {
  const info = typeInfoOf(ast)
  const read = info?.encoded?.read
  if (read === undefined || addedChecks(ast, info!.ast).length > 0) return undefined
  return (input) => {
    const form = read(input)
    return form instanceof Rejection ? form : asOutcome(new Encoded(form))
  }
}

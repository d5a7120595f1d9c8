/**
 * A model as Effect sees it: a struct of the fields, which `finish` turns into a value. The struct is what JSON Schema,
 * `Config`, HttpApi and a union's search for the tag look at.
 */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { makeHandOver } from "../handOver.js"
import { once } from "../once.js"
import { ABSENT, type Reader } from "../Rejection.js"
import { fromSchemaIssue, toEffect } from "../schemaIssue.js"
import { typeInfoOf } from "../TypeInfo.js"
import { withKeyMessage, withMessages, type Wording } from "../wording.js"
import { defaultOf } from "./fieldReader.js"
import { freezeAlong } from "./freeze.js"
import { type HeldRecords, valueAt } from "./heldValues.js"
import { intercepted, orAbsent } from "./orAbsent.js"
import { Deferred, type Outcome } from "./Outcome.js"
import { tagsOf } from "./planRecord.js"
import type { PlannedField, RecordPlan } from "./RecordPlan.js"
import { NOT_A_RECORD } from "./recordReader.js"

/** Decodes no further than the raw input, which `finish` reads once the country is known. */
const deferred = ({ ast }: Schema.Top): Schema.Top =>
  Schema.make<Schema.Top>(ast.encoding![0].to).pipe(
    Schema.decodeTo(Schema.Unknown, {
      decode: SchemaGetter.transform((input) => new Deferred(input)),
      encode: SchemaGetter.transform(typeInfoOf(ast)!.encoded!.encode)
    })
  )

const asValue = (issue: SchemaIssue.Issue) => Effect.succeed(Option.some<unknown>(fromSchemaIssue(issue)))

/**
 * Nothing runs after a struct that has failed. So that rules can report beside other fields, a field of such a model
 * hands its issues on as a value. A tag cannot, because Effect would no longer find it.
 */
const inputField = (plan: RecordPlan, { countryKey, key, optional, schema }: PlannedField): Schema.Top => {
  const inner = countryKey === undefined ? schema : deferred(schema)
  const field = optional ? orAbsent(inner) : inner
  if (plan.steps.length + plan.rules.length === 0 || plan.tags.some((tag) => tag.key === key)) return field
  return intercepted(field, (decoding, { errors }) =>
    errors === "all" ? Effect.catchEager(decoding, asValue) : decoding
  )
}

const outcomeOf = (field: PlannedField, struct: object): Outcome => {
  const { key, optional, schema } = field
  const outcome = valueAt(struct, key) as Outcome
  if (outcome !== ABSENT) return freezeAlong(schema.ast, outcome)
  if (optional) return defaultOf(field)
  if (SchemaAST.isOptional(schema.ast)) return ABSENT
  const missing = new SchemaIssue.MissingKey(schema.ast.context?.annotations)
  return typeInfoOf(schema.ast) === undefined ? fromSchemaIssue(missing) : field.read(ABSENT)
}

const structOf = (plan: RecordPlan, schemaOf: (field: PlannedField) => Schema.Top): Schema.Top =>
  Schema.Struct(Object.fromEntries(plan.fields.map((field) => [field.key, schemaOf(field)])))

const decodedField = ({ derivation, fallback, optional, schema }: PlannedField): Schema.Top =>
  optional && fallback === ABSENT && derivation === undefined
    ? Schema.optionalKey(Schema.toType(schema))
    : Schema.toType(schema)

const madeField = ({ optional, schema }: PlannedField): Schema.Top =>
  optional ? Schema.optionalKey(Schema.NullishOr(Schema.toType(schema))) : Schema.toType(schema)

export const recordSchema = (
  plan: RecordPlan,
  held: () => HeldRecords,
  wording: Wording,
  documentation: Schema.Annotations.Documentation<never>
): SchemaAST.AST => {
  const fields = structOf(plan, (field) => inputField(plan, field))
  const input = withMessages(fields, wording, NOT_A_RECORD, {}).annotate(documentation)
  const step = (read: Reader<object>) =>
    new SchemaTransformation.Transformation<object, object>(
      SchemaGetter.transformEffect((struct, options) => toEffect(read(struct), input.ast, options)),
      SchemaGetter.passthrough()
    )
  const fresh = makeHandOver()
  const finish: Reader<object> = (struct) =>
    fresh.give(plan.finish(plan.fields.map((field) => outcomeOf(field, struct as object))))

  const decodedStruct = once(() => structOf(plan, decodedField).annotate(documentation) as Schema.Codec<object>)
  const decoded = Schema.declareConstructor<object>()(
    [],
    () => (value, _, options) =>
      toEffect(fresh.take(value) ? (value as object) : held().check(value), input.ast, options),
    {
      expected: plan.name,
      toEquivalence: () => Schema.toEquivalence(decodedStruct()),
      toCodec: () => new SchemaAST.Link(decodedStruct().ast, SchemaTransformation.passthrough()),
      // Effect's classes tell unions their tags, and `make` their fields, in these two annotations.
      "~sentinels": tagsOf(plan.fields, SchemaAST.toType),
      "~constructor": () => ({
        isConstructed: () => false,
        link: new SchemaAST.Link(
          structOf(plan, madeField).ast,
          step((struct) => held().complete(struct))
        )
      })
    }
  )
  return SchemaAST.decodeTo(input.ast, withKeyMessage(decoded, wording).ast, step(finish))
}

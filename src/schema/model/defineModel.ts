import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { makeType, type Self } from "../makeType.js"
import { membersOf } from "../Members.js"
import { once } from "../once.js"
import type { NoOptions, OptionSpecs } from "../options.js"
import { parseWith, toResult } from "../parse.js"
import { addedChecks } from "../reader.js"
import { Rejection } from "../Rejection.js"
import { slowest, timingOf } from "../timing.js"
import { type TypeCore, type TypeInfo, typeInfoOf, type Variant } from "../TypeInfo.js"
import { documentation, reworded } from "../wording.js"
import { makeBuilder } from "./Builder.js"
import { derivations, type Parts } from "./derivations.js"
import { decodeDirectly } from "./directDecoder.js"
import { specOf } from "./field.js"
import { heldRecords, updater } from "./heldValues.js"
import { recordPatcher } from "./mergePatch.js"
import type { Fields, FieldValues, Model, ModelBrand, ModelSettings, WithSiblings } from "./Model.js"
import { patchSchema } from "./patchSchema.js"
import { planRecord } from "./planRecord.js"
import type { FieldSpec } from "./RecordPlan.js"
import { recordReader, rejectOther } from "./recordReader.js"
import { recordSchema } from "./recordSchema.js"
import { makeBuiltInRule, type MakeRule, makeRule, type Rule } from "./Rule.js"

export interface ModelDefinition<A, F extends Fields, Options, Facts> extends ModelSettings<F> {
  readonly name: string
  readonly options?: OptionSpecs<Options>
  readonly fields: (options: Options) => F
  /** Rules that depend on the options. They apply on decoding and in `update`, and play no part in `is`. */
  readonly policy?: (rule: MakeRule<FieldValues<F>>, options: Options) => ReadonlyArray<Rule>
  readonly facts?: (options: Options, self: Self<A>) => Facts
}

/**
 * A compiled model compiles the models among its fields. A type that has lost its members, as under `Schema.brand`, is
 * made anew, because a message that was annotated after that has not reached its rules.
 */
const fitted = (spec: FieldSpec, { generateReader }: Variant): FieldSpec => {
  const { ast } = spec.schema
  const info = typeInfoOf(ast)
  if (info?.record !== undefined && info.generateReader === undefined && generateReader !== undefined) {
    return { ...spec, schema: info.toSchema(ast, { generateReader }) }
  }
  return info === undefined || "with" in spec.schema ? spec : { ...spec, schema: info.toSchema(ast) }
}

const makeModel = (
  definition: ModelDefinition<unknown, Fields, object, unknown>,
  makeOwnRule: MakeRule<FieldValues<Fields>>,
  generateReader?: Variant["generateReader"]
): Schema.Top => {
  const { description, examples = [], name } = definition
  const rules = definition.rules?.(makeOwnRule) ?? []
  const partsOf = (options: object): Parts => ({
    fields: Object.freeze({ ...definition.fields(options) }),
    rules,
    policy: definition.policy?.(makeOwnRule, options) ?? []
  })

  const build = (variant: Variant): TypeCore => {
    const { wording } = variant
    const { fields, policy } = partsOf(variant.options)
    const specs = Object.entries(fields).map(([key, field]) => [key, fitted(specOf(field), variant)] as const)
    const plan = planRecord(name, specs, [...rules, ...policy])
    const held = once(() => heldRecords(planRecord(name, specs, rules)))
    const read = (variant.generateReader ?? recordReader)(plan)
    const isWorded = wording.message !== undefined || wording.messageMissingKey !== undefined
    return {
      ast: recordSchema(
        plan,
        held,
        wording,
        documentation({ title: name, identifier: name, description, examples }, wording)
      ),
      // As in a struct, the model's own message is for input that is no object.
      read: isWorded
        ? (input) => (Predicate.isObject(input) ? read(input) : reworded(rejectOther(input), input, wording))
        : read,
      is: (value) => !(held().check(value) instanceof Rejection),
      timing: slowest(plan.fields.map(({ schema }) => timingOf(schema.ast))),
      record: plan
    }
  }

  const facts = (info: TypeInfo, self: Self<unknown>) => {
    const parts = partsOf(info.options)
    const update = once(() => updater(info.record!))
    const patch = once(() => recordPatcher(info.record!, addedChecks(self.ast, info.ast)))
    const Patch = patchSchema(info.record!)
    decodeDirectly(self.ast)
    return {
      builder: () => makeBuilder(Object.keys(parts.fields), self.parse),
      // A type's facts may bring a builder with more steps.
      ...(definition.facts?.(info.options, self) as object | undefined),
      ...derivations(info, self.ast, parts, (derivedName, { fields, policy, rules: kept }, settings) =>
        makeModel(
          {
            ...settings,
            name: derivedName,
            fields: () => fields,
            rules: (rule) => [...kept, ...(settings?.rules?.(rule) ?? [])],
            policy: () => policy
          },
          makeRule,
          info.generateReader
        )
      ),
      fields: parts.fields,
      update: (value: object, patch: object) => {
        const updated = update()(value, patch)
        return toResult(updated instanceof Rejection ? updated : self.check(updated))
      },
      patch: (value: object, input: unknown) => parseWith((given) => patch()(value, given))(input),
      Patch: Schema.make(Patch.ast, membersOf(Patch.ast, Schema.is(Patch)))
    }
  }

  return makeType({ name, description, examples, optionSpecs: { ...definition.options }, build, facts }, generateReader)
}

/** `model` for the library's own records, which also have options and facts. */
export const defineModel = <A, F extends Fields, Options = NoOptions, Facts = unknown>(
  definition: NoInfer<ModelDefinition<A, F, Options, Facts>>
): Model<A, F, Options, Facts> => makeModel(definition as never, makeBuiltInRule) as never

/**
 * Defines a record type whose values are branded and frozen. A field can be any Schema, including another model.
 * Decoding reports the issues of every field, and of every rule whose own fields are valid.
 *
 * The model's `make` builds a value from fields that are already decoded. It fills in tags and defaults, drops other
 * keys, and throws if a field or a rule fails.
 *
 * ```ts
 * import { Result, Schema } from "effect"
 * import { EmailAddress, model } from "effect-primitives"
 *
 * const Party = model(
 *   "Party",
 *   { contact: EmailAddress, min: Schema.Int, max: Schema.Int },
 *   { rules: (rule) => [rule(["min", "max"], ({ min, max }) => min <= max || "Below the minimum")] }
 * )
 *
 * const error = Result.getOrThrow(Result.flip(Party.parse({ contact: "", min: 4, max: 2 })))
 * error.toDictionary() // => { contact: ["A value is required"], max: ["Below the minimum"] }
 * ```
 */
export const model = <const Name extends string, const F extends Fields>(
  name: Name,
  fields: F & WithSiblings<F, keyof F>,
  settings: ModelSettings<F> = {}
): Model<FieldValues<F> & ModelBrand<Name>, F> =>
  makeModel({ ...(settings as ModelSettings<Fields>), name, fields: () => fields }, makeRule) as never

/** What a model's field can be: a Schema, or one wrapped by `optional` or `byCountry`. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import type { InputOf } from "../Members.js"
import { parseUnsafe } from "../parse.js"
import { ABSENT } from "../Rejection.js"
import { typeInfoOf } from "../TypeInfo.js"
import { freezeAlong } from "./freeze.js"
import { orAbsent } from "./orAbsent.js"
import type { FieldSpec } from "./RecordPlan.js"

/**
 * A field that depends on another field of its model, as {@link byCountry} makes. It is not a Schema, so you can use it
 * only in a model.
 */
export interface DependentField<S extends Schema.Top = Schema.Top, Sibling extends string = string> {
  readonly "~field": { readonly schema: S; readonly sibling: Sibling }
}

/** A field of a model. */
export type Field = Schema.Top | DependentField

/** The Schema that `optional` returns. `Presence` is `"required"` when it has a default. */
export interface Optional<S extends Schema.Top, Presence extends Schema.Optionality = "optional"> extends Schema.Bottom<
  S["Type"],
  S["Encoded"] | null | undefined,
  S["DecodingServices"],
  S["EncodingServices"],
  SchemaAST.AST,
  Optional<S, Presence>,
  S["~type.make.in"],
  S["Iso"],
  readonly [],
  S["~type.make"],
  "readonly",
  Presence,
  Presence extends "required" ? "with-default" : "no-default",
  "readonly",
  "optional"
> {
  /** The input type that the field declares to form libraries. This property does not exist at run time. */
  readonly "~input": InputOf<S> | null | undefined
}

/** A decoded value, or its encoded form. An encoded number could be taken for a decoded one, so it is left out. */
type Default<S extends Schema.Top> = { readonly default: S["Type"] | Exclude<S["Encoded"], number> }

const optionalSpecs = new WeakMap<SchemaAST.AST, FieldSpec>()

/** The spec of a Schema that `optional` has made. */
export const optionalSpecOf = (ast: SchemaAST.AST): FieldSpec | undefined => optionalSpecs.get(ast)

export const specOf = (field: Field): FieldSpec => {
  const spec = (field as Partial<DependentField> | undefined)?.["~field"]
  if (spec !== undefined) return spec as unknown as FieldSpec
  if (!Schema.isSchema(field)) throw new TypeError("A field must be a Schema, or made by optional or byCountry")
  return optionalSpecOf(field.ast) ?? { schema: field, optional: false, fallback: ABSENT, countryKey: undefined }
}

/** A wrapped field as a Schema. Annotations go on the type inside, which is what words the messages. */
const wrapped = (ast: SchemaAST.AST, spec: FieldSpec, wrap: (spec: FieldSpec) => Field, members?: object): Schema.Top =>
  Schema.make(ast, {
    ...members,
    annotate: (annotations: Schema.Annotations.Documentation<unknown>) =>
      wrap({ ...spec, schema: spec.schema.annotate(annotations) }),
    annotateKey: (annotations: Schema.Annotations.Key<unknown>) =>
      wrap({ ...spec, schema: spec.schema.annotateKey(annotations) }),
    rebuild: (edited: SchemaAST.AST) => Schema.make(edited)
  })

const NEEDS_MODEL = "This field depends on another, so only a model can decode it; use extend, pick or omit"

/** It has an encoded side, which is all that `Schema.encodeKeys` takes from a model's fields. */
const dependent = <F extends Field>(spec: FieldSpec): F => {
  const refusal = SchemaGetter.forbidden<never, unknown>(() => NEEDS_MODEL)
  const input = Schema.toEncoded(spec.optional ? orAbsent(spec.schema) : spec.schema)
  const { ast } = input.pipe(Schema.decodeTo(Schema.toType(spec.schema), { decode: refusal, encode: refusal }))
  return wrapped(ast, spec, dependent, { "~field": spec }) as F
}

const optionalSchema = (spec: FieldSpec): Schema.Top => {
  const { fallback } = spec
  const decoded = Schema.toType(spec.schema)
  const target =
    fallback === ABSENT
      ? Schema.optionalKey(decoded)
      : Schema.withConstructorDefault<Schema.Unknown>(Effect.succeed(fallback))(decoded as never)
  const otherwise = fallback === ABSENT ? Option.none() : Option.some(fallback)
  const { ast } = orAbsent(spec.schema).pipe(
    Schema.decodeTo(target as Schema.Top, {
      decode: SchemaGetter.transformOptional((given) =>
        Option.isSome(given) && given.value !== ABSENT ? given : otherwise
      ),
      encode: SchemaGetter.passthrough()
    })
  )
  optionalSpecs.set(ast, spec)
  return wrapped(ast, spec, optionalSchema)
}

const decodeDefault = (schema: Schema.Top, given: unknown): unknown => {
  const decoded = Schema.toType(schema)
  return freezeAlong(schema.ast, parseUnsafe(Schema.is(decoded)(given) ? decoded : (schema as typeof decoded))(given))
}

/**
 * Makes a field optional. If the input is missing, null or blank, the field is left out, or gets the `default` if you
 * give one. Any other input must be valid. It works in `model` and in `Schema.Struct`.
 *
 * ```ts
 * import { CountryCode, Iban, model, optional } from "effect-primitives"
 *
 * const Payee = model("Payee", { iban: optional(Iban), country: optional(CountryCode, { default: "DE" }) })
 * Payee.parseUnsafe({ iban: " ", country: null }) // => { country: "DE" }
 * ```
 */
export function optional<S extends Schema.Top, K extends string>(
  field: DependentField<S, K>
): DependentField<Optional<S>, K>
export function optional<S extends Schema.Top, K extends string>(
  field: DependentField<S, K>,
  options: Default<S>
): DependentField<Optional<S, "required">, K>
export function optional<S extends Schema.Top>(schema: S): Optional<S>
export function optional<S extends Schema.Top>(schema: S, options: Default<S>): Optional<S, "required">
export function optional(field: Field, options?: { readonly default: unknown }): Field {
  const inner = specOf(field)
  const fallback = options?.default === undefined ? inner.fallback : decodeDefault(inner.schema, options.default)
  const spec: FieldSpec = { ...inner, optional: true, fallback }
  return "~field" in field ? dependent(spec) : optionalSchema(spec)
}

/**
 * Makes a model's field follow the rules of the country in another field. The field is decoded as
 * `type.with({ country })`. If the country is missing or invalid, only the general shape of the value is checked.
 *
 * You can wrap the result in {@link optional}. It is not a Schema, so you can use it only in a model.
 *
 * ```ts
 * import { byCountry, CountryCode, Iban, model } from "effect-primitives"
 *
 * const Payee = model("Payee", { country: CountryCode, iban: byCountry("country", Iban) })
 * Payee.parse({ country: "FR", iban: "DE89370400440532013000" })._tag // => "Failure"
 * ```
 */
export const byCountry = <
  const Sibling extends string,
  S extends Schema.Top & { readonly with: (options: { readonly country: "US" }) => unknown }
>(
  sibling: Sibling,
  type: S
): DependentField<S, Sibling> => {
  const info = typeInfoOf(type.ast)
  if (info?.encoded === undefined || !Object.hasOwn(info.optionSpecs, "country")) {
    throw new TypeError(`byCountry needs a primitive with a country option${info ? `; ${info.name} has none` : ""}`)
  }
  return dependent({ schema: type, optional: false, fallback: ABSENT, countryKey: sibling })
}

/** A field that may be left out of the input when other fields imply it, as an IBAN does its country. */
export const derived = <S extends Schema.Top, Siblings>(
  schema: S,
  needs: ReadonlyArray<keyof Siblings & string>,
  derive: (fields: Siblings) => S["Type"] | undefined
): DependentField<Optional<S, "required">, never> =>
  dependent({ schema, optional: true, fallback: ABSENT, countryKey: undefined, derivation: { needs, derive } })

/** The types of models. `defineModel.ts` builds them. */
import type { Brand } from "effect/Brand"
import type * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { InputOf, Members } from "../Members.js"
import type { NoOptions } from "../options.js"
import type { ValidationError } from "../ValidationError.js"
import type { Builder } from "./Builder.js"
import type { DependentField, Field } from "./field.js"
import type { MakeRule, Rule } from "./Rule.js"

/** The fields of a model, by name. */
export type Fields = { readonly [key: string]: Field }

type Schemas<F extends Fields> = {
  readonly [K in keyof F]: F[K] extends DependentField<infer S> ? S : Extract<F[K], Schema.Top>
}

/** The decoded fields of a model, without its brand. */
export type FieldValues<F extends Fields> = Schema.Struct<Schemas<F>>["Type"]

/** The encoded form of a model. */
export type EncodedFields<F extends Fields> = Schema.Struct<Schemas<F>>["Encoded"]

/** What the fields declare to form libraries as their input. */
type InputFields<F extends Fields> = {
  readonly [K in keyof EncodedFields<F>]: K extends keyof F ? InputOf<Schemas<F>[K]> : never
}

/** A field that reads a sibling shows Effect a Schema too, so that `Schema.encodeKeys` can take the model. */
type DeclaredFields<F extends Fields> = F & {
  readonly [K in keyof F]: F[K] extends DependentField<infer S> ? S : unknown
}

/** Refuses a field whose sibling is not among `Keys`. */
export type WithSiblings<F, Keys> = {
  readonly [K in keyof F]:
    | (Schema.Top & Partial<DependentField<Schema.Top, Exclude<Keys, K> & string>>)
    | DependentField<Schema.Top, Exclude<Keys, K> & string>
}

// A spread drops a class's accessors, so `{ ...customer, email }` cannot pass for a checked value. A mapped type keeps
// them, and HttpApi applies one to every payload.
declare class Sealed {
  get "~sealed"(): true
}

/** The brand of a model's values. Neither a literal nor a spread copy has it. */
export interface ModelBrand<Name extends string> extends Brand<Name>, Sealed {}

/** Decoded values for some fields. `undefined` clears an optional field. */
export type Patch<F extends Fields> = {
  readonly [K in keyof FieldValues<F>]?: {} extends Pick<FieldValues<F>, K>
    ? FieldValues<F>[K] | undefined
    : FieldValues<F>[K]
}

/** Raw input that changes part of a value whose encoded form is `Encoded`. A list is replaced as a whole. */
export type MergePatch<Encoded> = Encoded extends ReadonlyArray<unknown> | Date
  ? Encoded
  : Encoded extends object
    ? { readonly [K in keyof Encoded]?: MergePatch<Encoded[K]> | null | undefined }
    : Encoded

/** What {@link model} takes beside the fields. */
export interface ModelSettings<F extends Fields> {
  /** Rules across fields. They hold for every value, so they must depend on nothing but the fields. */
  readonly rules?: ((rule: MakeRule<FieldValues<F>>) => ReadonlyArray<Rule>) | undefined
  /** For JSON Schema. */
  readonly description?: string | undefined
  /** For JSON Schema, in the encoded form. */
  readonly examples?: ReadonlyArray<EncodedFields<F>> | undefined
}

type Extended<F extends Fields, More extends Fields> = {
  readonly [K in keyof F | keyof More]: K extends keyof More ? More[K] : F[K & keyof F]
}

/** The compiler shows this text when a choice of fields leaves one without the sibling that it reads. */
type KeepingSiblings<Kept> =
  Kept extends WithSiblings<Kept, keyof Kept> ? unknown : "A field that stays depends on a field that goes"

/** What a record has beside the members of every type. */
export interface RecordMembers<A, F extends Fields> {
  /** The fields as they were declared. They come without the rules, which `extend`, `pick` and `omit` keep. */
  readonly fields: DeclaredFields<F>
  /** A copy with some fields replaced by decoded values, which has passed the rules again. */
  readonly update: (value: A, patch: Patch<F>) => Result.Result<A, ValidationError>
  /** An empty builder. */
  readonly builder: () => Builder<A, keyof F & string>
}

/** A model without its facts. */
export interface ModelSchema<A, F extends Fields, Options, Facts>
  extends
    Schema.Bottom<
      A,
      EncodedFields<F>,
      Schemas<F>[keyof F]["DecodingServices"],
      Schemas<F>[keyof F]["EncodingServices"],
      SchemaAST.AST,
      Model<A, F, Options, Facts>,
      Schema.Struct.MakeIn<Schemas<F>>,
      A
    >,
    Members<A, InputFields<F>>,
    RecordMembers<A, F> {
  /** The same type with other rules for decoding. Options merge; added checks and annotations stay. */
  readonly with: (options: Options) => Model<A, F, Options, Facts>
  /** A new model with more fields. It keeps the rules and the added checks. */
  readonly extend: <const Name extends string, const More extends Fields>(
    name: Name,
    fields: More & WithSiblings<More, keyof F | keyof More> & { readonly [K in keyof F & keyof More]: never },
    settings?: ModelSettings<Extended<F, More>>
  ) => Model<FieldValues<Extended<F, More>> & ModelBrand<Name>, Extended<F, More>>
  /** A new model with only these fields. A rule stays if all its fields stay. */
  readonly pick: <const Name extends string, const Key extends keyof F & string>(
    name: Name,
    keys: ReadonlyArray<Key> & NoInfer<KeepingSiblings<Pick<F, Key>>>
  ) => Model<FieldValues<Pick<F, Key>> & ModelBrand<Name>, Pick<F, Key>>
  /** A new model without these fields. A rule stays if all its fields stay. */
  readonly omit: <const Name extends string, const Key extends keyof F & string>(
    name: Name,
    keys: ReadonlyArray<Key> & NoInfer<KeepingSiblings<Omit<F, Key>>>
  ) => Model<FieldValues<Omit<F, Key>> & ModelBrand<Name>, Omit<F, Key>>
  /**
   * Applies raw input to a value as a JSON merge patch: a missing key leaves its field, and null or blank input clears
   * it. The new value has passed every rule.
   */
  readonly patch: (value: A, input: unknown) => Result.Result<A, ValidationError>
  /** The Schema of the input of `patch`, for an endpoint's payload. */
  readonly Patch: Schema.Codec<MergePatch<EncodedFields<F>>> &
    Members<MergePatch<EncodedFields<F>>, MergePatch<InputFields<F>>>
}

/** A Schema of frozen, branded records `A` with the fields `F`. */
export type Model<A, F extends Fields, Options = NoOptions, Facts = unknown> = Facts & ModelSchema<A, F, Options, Facts>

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

/** The brand of a model's values. An object literal or a spread copy lacks it, so TypeScript refuses them. */
export interface ModelBrand<Name extends string> extends Brand<Name>, Sealed {}

/** The changes that a model's `update` takes: decoded values for some fields. `undefined` clears an optional field. */
export type Patch<F extends Fields> = {
  readonly [K in keyof FieldValues<F>]?: {} extends Pick<FieldValues<F>, K>
    ? FieldValues<F>[K] | undefined
    : FieldValues<F>[K]
}

/**
 * The input of a model's `patch`. It is the encoded form, in which any key may be missing or null. A list must be given
 * whole.
 */
export type MergePatch<Encoded> = Encoded extends ReadonlyArray<unknown> | Date
  ? Encoded
  : Encoded extends object
    ? { readonly [K in keyof Encoded]?: MergePatch<Encoded[K]> | null | undefined }
    : Encoded

/** The third argument of `model`, and of a model's `extend`. */
export interface ModelSettings<F extends Fields> {
  /**
   * The rules that compare several fields. They also run in `update`, `patch`, `make` and `is`, so they must depend
   * only on the fields, and not on something like today's date.
   */
  readonly rules?: ((rule: MakeRule<FieldValues<F>>) => ReadonlyArray<Rule>) | undefined
  /** The description that JSON Schema shows. */
  readonly description?: string | undefined
  /** The examples that JSON Schema shows. Write them in the encoded form. */
  readonly examples?: ReadonlyArray<EncodedFields<F>> | undefined
}

type Extended<F extends Fields, More extends Fields> = {
  readonly [K in keyof F | keyof More]: K extends keyof More ? More[K] : F[K & keyof F]
}

/** The compiler shows this text when a choice of fields leaves one without the sibling that it reads. */
type KeepingSiblings<Kept> =
  Kept extends WithSiblings<Kept, keyof Kept> ? unknown : "A field that stays depends on a field that goes"

/** The members that a model has, in addition to those of every type. */
export interface RecordMembers<A, F extends Fields> {
  /**
   * The fields as you declared them, without the rules. To reuse the fields with their rules, use `extend`, `pick` or
   * `omit`.
   */
  readonly fields: DeclaredFields<F>
  /**
   * Returns a `Result` with a copy in which some fields are replaced. The checks and rules run again. The new values
   * must already be decoded, and `undefined` clears an optional field. For raw input, use `patch`.
   *
   * ```ts
   * import { Result } from "effect"
   * import { EmailAddress, model, optional } from "effect-primitives"
   *
   * const Reader = model("Reader", { email: EmailAddress, backup: optional(EmailAddress) })
   * const reader = Reader.parseUnsafe({ email: "ida@example.org", backup: "berg@example.org" })
   *
   * const email = EmailAddress.parseUnsafe("ida@example.com")
   * Reader.update(reader, { email, backup: undefined }) // => Result.succeed({ email: "ida@example.com" })
   * ```
   */
  readonly update: (value: A, patch: Patch<F>) => Result.Result<A, ValidationError>
  /** Starts an empty {@link Builder}, which collects raw input step by step. */
  readonly builder: () => Builder<A, keyof F & string>
}

/** The members that every {@link Model} has. A built-in model adds functions of its own, such as `format`. */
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
  /**
   * Returns the same type with these options set. It keeps its other options, and the checks and annotations that you
   * added. An unknown option or a wrong setting throws a `TypeError`.
   */
  readonly with: (options: Options) => Model<A, F, Options, Facts>
  /**
   * Makes a new model with more fields and its own brand. It keeps all rules and added checks, and takes the same third
   * argument as `model`.
   *
   * It throws a `TypeError` if one of the fields exists already. To replace a field, `omit` it first.
   *
   * ```ts
   * import { Address, HumanName } from "effect-primitives"
   *
   * const Recipient = Address.extend("Recipient", { name: HumanName })
   * const input = { name: "Ida Berg", street: "1 Main Street", city: "Boston", country: "US" }
   *
   * // A US address still needs a postal code.
   * Recipient.parse(input)._tag // => "Failure"
   *
   * // `make` drops the other keys, so you get an Address for the functions that need one.
   * const recipient = Recipient.parseUnsafe({ ...input, postalCode: "02138" })
   * Address.format(Address.make(recipient)) // => "1 Main Street, Boston, 02138, United States"
   * ```
   */
  readonly extend: <const Name extends string, const More extends Fields>(
    name: Name,
    fields: More & WithSiblings<More, keyof F | keyof More> & { readonly [K in keyof F & keyof More]: never },
    settings?: ModelSettings<Extended<F, More>>
  ) => Model<FieldValues<Extended<F, More>> & ModelBrand<Name>, Extended<F, More>>
  /**
   * Makes a new model with only these fields and its own brand. It keeps a rule if all the fields of that rule stay.
   *
   * It throws a `TypeError` in two cases:
   *
   * - A `byCountry` field stays, but its country field does not. Keep both or drop both.
   * - The model has a check that was added with `.check(...)`. A check does not say which fields it needs, so write it
   *   as a rule instead.
   */
  readonly pick: <const Name extends string, const Key extends keyof F & string>(
    name: Name,
    keys: ReadonlyArray<Key> & NoInfer<KeepingSiblings<Pick<F, Key>>>
  ) => Model<FieldValues<Pick<F, Key>> & ModelBrand<Name>, Pick<F, Key>>
  /**
   * Makes a new model without these fields and with its own brand. It keeps a rule if all the fields of that rule stay.
   *
   * It throws a `TypeError` in two cases:
   *
   * - A `byCountry` field stays, but its country field does not. Keep both or drop both.
   * - The model has a check that was added with `.check(...)`. A check does not say which fields it needs, so write it
   *   as a rule instead.
   */
  readonly omit: <const Name extends string, const Key extends keyof F & string>(
    name: Name,
    keys: ReadonlyArray<Key> & NoInfer<KeepingSiblings<Omit<F, Key>>>
  ) => Model<FieldValues<Omit<F, Key>> & ModelBrand<Name>, Omit<F, Key>>
  /**
   * Applies raw input to a value as a JSON merge patch (RFC 7396), and returns a `Result` with the new value. The
   * checks and rules run again.
   *
   * | In the input | What happens |
   * | --- | --- |
   * | A missing key | The field keeps its value, which is not decoded again. |
   * | Null or blank text | The field is left out, or gets its default, or becomes null if its type allows that. Otherwise it is `Required`. |
   * | An object | It is merged into the field's record. This also works for the parts of a value, as in `{ total: { amount: "7" } }`. |
   * | A list, or anything else | It replaces the field. |
   * | A key that is not a field | It is `NotAllowed`. |
   *
   * A record inside another kind of Schema, such as an `Option` or a class, is encoded, merged and decoded again.
   * `patch` is synchronous, so it throws a `TypeError` for a field that decodes asynchronously.
   */
  readonly patch: (value: A, input: unknown) => Result.Result<A, ValidationError>
  /**
   * The Schema for the input of `patch`, to use as the payload of an endpoint. It checks only the shape of the input
   * and fills in no defaults, so pass its result on to `patch`. Like any `Schema.Struct`, it drops unknown keys.
   */
  readonly Patch: Schema.Codec<MergePatch<EncodedFields<F>>> &
    Members<MergePatch<EncodedFields<F>>, MergePatch<InputFields<F>>>
}

/** The type that `model` returns: a Schema for frozen, branded records `A` with the fields `F`. */
export type Model<A, F extends Fields, Options = NoOptions, Facts = unknown> = Facts & ModelSchema<A, F, Options, Facts>

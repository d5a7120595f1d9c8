import type { Brand } from "effect/Brand"
import { dual } from "effect/Function"
import * as Order from "effect/Order"
import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { admitsSecret, type CheckOrType, toCheck } from "./checks/types.js"
import { readNumber } from "./numberText.js"
import { decimalOption, type DecimalOptions, type NoOptions } from "./options.js"
import { parse as parseAs } from "./parse.js"
import { isBlank, trim } from "./pastedText.js"
import { type Primitive, textPrimitive, valuePrimitive } from "./primitive.js"
import { checksReader } from "./reader.js"
import { reject, Rejection, rejectMissing } from "./Rejection.js"
import type { Traits } from "./Traits.js"
import type { ValidationError } from "./ValidationError.js"

/** The rules of a user's own kind of text. */
export interface SemanticStringRules extends Traits<string> {
  /**
   * Makes text canonical, after its padding is removed and before the checks. Applying it twice must change nothing
   * more.
   */
  readonly normalize?: ((text: string) => string) | undefined
  /** All of them run, so all of them report. A type among them must be able to read the text. */
  readonly checks?: ReadonlyArray<CheckOrType<string>> | undefined
  /** `false` keeps the white space and invisible marks around the text. */
  readonly trim?: boolean | undefined
  /** Blank text goes to the checks instead of being `Required`. */
  readonly allowBlank?: boolean | undefined
  /** Longer text is refused before any check runs. The default is 4,096. */
  readonly maxLength?: number | undefined
  /** For JSON Schema. */
  readonly description?: string | undefined
  /** For JSON Schema, and for generating values. */
  readonly examples?: ReadonlyArray<string> | undefined
}

/** What a semantic string can do to its values. Each new value is validated again. */
export interface SemanticStringFacts<A> {
  /** The value with text put before it. */
  readonly withPrefix: {
    (prefix: string): (self: A) => Result.Result<A, ValidationError>
    (self: A, prefix: string): Result.Result<A, ValidationError>
  }
  /** The value with text put after it. */
  readonly withSuffix: {
    (suffix: string): (self: A) => Result.Result<A, ValidationError>
    (self: A, suffix: string): Result.Result<A, ValidationError>
  }
  /** The value after any change to its text, such as a replacement or a slice. */
  readonly modify: {
    (change: (text: string) => string): (self: A) => Result.Result<A, ValidationError>
    (self: A, change: (text: string) => string): Result.Result<A, ValidationError>
  }
  /** The same text as a value of another type, by that type's rules. */
  readonly convert: {
    <S extends Schema.ConstraintDecoder<unknown>>(target: S): (self: A) => Result.Result<S["Type"], ValidationError>
    <S extends Schema.ConstraintDecoder<unknown>>(self: A, target: S): Result.Result<S["Type"], ValidationError>
  }
  /** Orders by UTF-16 code units, as `<` does; by the `key` if the type has one. */
  readonly Order: Order.Order<A>
  /** Orders as a dictionary of the given language does. A language that the run time lacks falls back to English. */
  readonly localeOrder: (locale: string, options?: Intl.CollatorOptions) => Order.Order<A>
}

const localeOrder = (locale: string, options?: Intl.CollatorOptions): Order.Order<string> => {
  // Without a second choice, the fallback would be the machine's locale.
  const collator = new Intl.Collator([locale, "en"], options)
  return Order.make((self, that) => Order.Number(collator.compare(self, that), 0))
}

/** The type that {@link semanticString} returns. */
export type SemanticString<Name extends string> = Primitive<
  string & Brand<Name>,
  string,
  NoOptions,
  SemanticStringFacts<string & Brand<Name>>
>

/**
 * Makes a branded kind of text with the members of a built-in type.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { semanticString } from "effect-primitives"
 *
 * const Sku = semanticString("Sku", {
 *   normalize: (text) => text.toUpperCase(),
 *   checks: [Schema.isPattern(/^[A-Z]{3}-\d{4}$/)]
 * })
 * Sku.parseUnsafe(" abc-0042 ") // => "ABC-0042"
 * ```
 */
export const semanticString = <const Name extends string>(
  name: Name,
  rules: SemanticStringRules = {}
): SemanticString<Name> => {
  const { allowBlank, description, examples = [], key, maxLength, normalize, reads, usualColumns } = rules
  const checks = rules.checks?.map(toCheck) ?? []
  const secret = rules.secret ?? (checks.some(admitsSecret) || undefined)
  const check = checksReader(checks)
  const unpadded = (text: string) => (rules.trim === false ? text : trim(text))
  const canonical = (text: string) => (normalize === undefined ? unpadded(text) : unpadded(normalize(unpadded(text))))
  const read = (input: string): string | Rejection => {
    const text = canonical(input)
    if (!allowBlank && isBlank(text)) return rejectMissing()
    // Such a value would change each time it was stored and read back.
    if (text !== input && canonical(text) !== text) {
      return reject("InvalidFormat", `The normalize function of ${name} changes this text again when applied twice`)
    }
    return check === undefined ? text : (check(text) as string | Rejection)
  }
  return textPrimitive({
    name,
    description,
    examples,
    allowBlank,
    maxLength,
    key,
    reads,
    usualColumns,
    secret,
    documents: checks,
    reader: () => read,
    facts: (_, { parse }) => ({
      withPrefix: dual(2, (self: string, prefix: string) => parse(prefix + self)),
      withSuffix: dual(2, (self: string, suffix: string) => parse(self + suffix)),
      modify: dual(2, (self: string, change: (text: string) => string) => parse(change(self))),
      convert: dual(2, (self: string, target: Schema.ConstraintDecoder<unknown>) => parseAs(target)(self)),
      Order: key === undefined ? Order.String : Order.mapInput(Order.String, key),
      localeOrder
    })
  })
}

/** The rules of a user's own kind of number. */
export interface SemanticNumberRules {
  /** All of them run, so all of them report. */
  readonly checks?: ReadonlyArray<SchemaAST.Check<number>> | undefined
  /** The value is masked wherever an import would show it. */
  readonly secret?: boolean | undefined
  /** For JSON Schema. */
  readonly description?: string | undefined
  /** For JSON Schema, and for generating values. */
  readonly examples?: ReadonlyArray<number> | undefined
}

/** The type that {@link semanticNumber} returns. */
export type SemanticNumber<Name extends string> = Primitive<number & Brand<Name>, number, DecimalOptions>

/**
 * Makes a branded kind of finite number. It reads numbers and their text.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { semanticNumber } from "effect-primitives"
 *
 * const Weight = semanticNumber("Weight", { checks: [Schema.isGreaterThan(0)] })
 * Weight.parseUnsafe("1.234,5") // => 1234.5
 * ```
 */
export const semanticNumber = <const Name extends string>(
  name: Name,
  { checks = [], description, examples = [], secret }: SemanticNumberRules = {}
): SemanticNumber<Name> => {
  const check = checksReader(checks) ?? ((value: unknown) => value)
  return valuePrimitive<number & Brand<Name>, number, DecimalOptions>({
    name,
    description,
    examples,
    secret,
    reads: "decimal",
    runtimeType: "number",
    options: { decimal: decimalOption },
    encoded: () => checks.reduce<Schema.Finite>((schema, next) => schema.check(next), Schema.Finite),
    isCanonical: (value) => Number.isFinite(value) && !(check(value) instanceof Rejection),
    reader:
      ({ decimal }) =>
      (input) => {
        const value = readNumber(input, decimal)
        return value instanceof Rejection ? value : (check(value) as (number & Brand<Name>) | Rejection)
      }
  })
}

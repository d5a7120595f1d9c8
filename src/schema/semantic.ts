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

/** The settings of {@link semanticString}. */
export interface SemanticStringRules extends Traits<string> {
  /**
   * Makes the text canonical, for example by changing it to lower case. It runs after trimming and before the checks.
   * If a second run would change the text again, the input is refused as `InvalidFormat`.
   */
  readonly normalize?: ((text: string) => string) | undefined
  /**
   * The checks that the text must pass. Every check that fails is reported. You can also list a type, such as
   * `EmailAddress`, which must then accept the text.
   */
  readonly checks?: ReadonlyArray<CheckOrType<string>> | undefined
  /** Set this to `false` to keep the white space and invisible marks around the text. */
  readonly trim?: boolean | undefined
  /** Passes blank text on to the checks. By default, blank text is refused as `Required`. */
  readonly allowBlank?: boolean | undefined
  /** The greatest length of the text. Longer text is refused before any check runs. The default is 4,096. */
  readonly maxLength?: number | undefined
  /** The description that JSON Schema shows. */
  readonly description?: string | undefined
  /** Valid values. JSON Schema shows them, and `effect-primitives/testing` uses them as test data. */
  readonly examples?: ReadonlyArray<string> | undefined
}

/**
 * The functions of a type that {@link semanticString} has made. Those that make a new value check it again, and return
 * a `Result`. You can pass them the value first, or use them in a `pipe`.
 */
export interface SemanticStringFacts<A> {
  /** Puts text before the value, and checks the result. */
  readonly withPrefix: {
    (prefix: string): (self: A) => Result.Result<A, ValidationError>
    (self: A, prefix: string): Result.Result<A, ValidationError>
  }
  /** Puts text after the value, and checks the result. */
  readonly withSuffix: {
    (suffix: string): (self: A) => Result.Result<A, ValidationError>
    (self: A, suffix: string): Result.Result<A, ValidationError>
  }
  /** Changes the text with your function, such as a replacement or a slice, and checks the result. */
  readonly modify: {
    (change: (text: string) => string): (self: A) => Result.Result<A, ValidationError>
    (self: A, change: (text: string) => string): Result.Result<A, ValidationError>
  }
  /**
   * Decodes the same text as another type.
   *
   * ```ts
   * import { Result } from "effect"
   * import { semanticString } from "effect-primitives"
   *
   * const Title = semanticString("Title")
   * const Slug = semanticString("Slug", { normalize: (text) => text.toLowerCase().replaceAll(" ", "-") })
   * Title.convert(Title.parseUnsafe("Red Shoes"), Slug) // => Result.succeed("red-shoes")
   * ```
   */
  readonly convert: {
    <S extends Schema.ConstraintDecoder<unknown>>(target: S): (self: A) => Result.Result<S["Type"], ValidationError>
    <S extends Schema.ConstraintDecoder<unknown>>(self: A, target: S): Result.Result<S["Type"], ValidationError>
  }
  /** Sorts values by their UTF-16 code units, as `<` does. If the type has a `key`, it compares the keys. */
  readonly Order: Order.Order<A>
  /**
   * Sorts values as a dictionary of the given language does. If the JavaScript runtime lacks that language, it uses
   * English.
   *
   * ```ts
   * import { semanticString } from "effect-primitives"
   *
   * const Title = semanticString("Title")
   * const titles = ["Zebra", "Äpfel"].map(Title.parseUnsafe)
   * titles.toSorted(Title.localeOrder("de")) // => ["Äpfel", "Zebra"]
   * ```
   */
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
 * Defines a branded text type of your own, with `parse`, `parseUnsafe` and `is`. It trims the input, then normalises
 * it, and then runs the checks. If a check accepts a secret type, such as `Iban`, the new type is a secret too.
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

/** The settings of {@link semanticNumber}. */
export interface SemanticNumberRules {
  /** The checks that the number must pass. Every check that fails is reported. */
  readonly checks?: ReadonlyArray<SchemaAST.Check<number>> | undefined
  /** Masks the value wherever an import would show it. */
  readonly secret?: boolean | undefined
  /** The description that JSON Schema shows. */
  readonly description?: string | undefined
  /** Valid values. JSON Schema shows them, and `effect-primitives/testing` uses them as test data. */
  readonly examples?: ReadonlyArray<number> | undefined
}

/** The type that {@link semanticNumber} returns. */
export type SemanticNumber<Name extends string> = Primitive<number & Brand<Name>, number, DecimalOptions>

/**
 * Defines a branded number type of your own, with `parse`, `parseUnsafe` and `is`. It accepts a finite number, or text
 * that spells one. Text such as `1,024` is `Ambiguous` until you set the option `decimal`.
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

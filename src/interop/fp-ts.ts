/**
 * Adapters that let fp-ts programs use this package's types, and any other synchronous Schema.
 *
 * @module effect-primitives/fp-ts
 */
import * as Formatter from "effect/Formatter"
import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import type { Applicative2C } from "fp-ts/lib/Applicative.js"
import * as Either from "fp-ts/lib/Either.js"
import type { Eq } from "fp-ts/lib/Eq.js"
import type { Ord } from "fp-ts/lib/Ord.js"
import * as ReadonlyNonEmptyArray from "fp-ts/lib/ReadonlyNonEmptyArray.js"
import type { Show } from "fp-ts/lib/Show.js"
import type { Issue } from "../schema/Issue.js"
import { parse } from "../schema/parse.js"
import { traitOf } from "../schema/Traits.js"
import { withoutSecrets } from "./withoutSecrets.js"

/** The list of reasons why input was refused. It is never empty. */
export type Issues = ReadonlyNonEmptyArray.ReadonlyNonEmptyArray<Issue>

/**
 * Makes a function that decodes input to an `Either`. A `Right` has the value, and a `Left` has every issue.
 *
 * ```ts
 * import { CountryCode } from "effect-primitives"
 * import { decodeEither } from "effect-primitives/fp-ts"
 *
 * decodeEither(CountryCode)("uk") // => { _tag: "Right", right: "GB" }
 * ```
 */
export const decodeEither = <S extends Schema.ConstraintDecoder<unknown>>(
  schema: S
): ((input: unknown) => Either.Either<Issues, S["Type"]>) => {
  const parseInput = parse(schema)
  return (input) => {
    const result = parseInput(input)
    return result._tag === "Success" ? Either.right(result.success) : Either.left(result.failure.issues)
  }
}

/**
 * An `Applicative` for `sequenceS` and `traverse` that collects the issues of every `Either`. The one in fp-ts keeps
 * only those of the first `Left`.
 *
 * ```ts
 * import { EmailAddress, Iban } from "effect-primitives"
 * import { Applicative, decodeEither } from "effect-primitives/fp-ts"
 * import { sequenceS } from "fp-ts/lib/Apply.js"
 *
 * const payee = sequenceS(Applicative)({ email: decodeEither(EmailAddress)(""), iban: decodeEither(Iban)("DE89") })
 * const codes = payee._tag === "Left" && payee.left.map((issue) => issue.code)
 * codes // => ["Required", "InvalidLength"]
 * ```
 */
export const Applicative: Applicative2C<Either.URI, Issues> = Either.getApplicativeValidation(
  ReadonlyNonEmptyArray.getSemigroup<Issue>()
)

/** Makes an `Eq` that compares canonical values. If the type has a `key`, it compares the keys. */
export const getEq = <A>(schema: Schema.Schema<A>): Eq<A> => {
  const key = traitOf(schema.ast, "key")
  return { equals: key === undefined ? Schema.toEquivalence(schema) : (self, that) => key(self) === key(that) }
}

/**
 * Makes an `Ord` from the type's own `Order`, if it has one as `Money` does. Otherwise it sorts numbers by size and
 * text by UTF-16 code units, which puts dates and times in chronological order.
 */
export const getOrd = <A>(
  schema: Schema.Schema<A> & ([A] extends [string] | [number] | [bigint] ? unknown : { readonly Order: Order.Order<A> })
): Ord<A> => {
  const key = traitOf(schema.ast, "key") ?? ((value: unknown) => value)
  // `<` orders strings and big integers as it does numbers.
  const compare =
    (schema as { readonly Order?: Order.Order<A> }).Order ?? Order.mapInput(Order.Number, key as (value: A) => number)
  return { equals: (self, that) => compare(self, that) === 0, compare }
}

/** Makes a `Show` that writes a value's encoded form as text. It hides secrets, also inside records and lists. */
export const getShow = <A>(schema: Schema.ConstraintCodec<A, unknown, unknown>): Show<A> => {
  const encode = Schema.encodeSync(schema)
  return { show: (value) => Formatter.format(withoutSecrets(schema.ast, encode(value))) }
}

import type * as Result from "effect/Result"
import type { ValidationError } from "../ValidationError.js"

/** The arguments of a builder's further steps, by their names. */
type Steps = { readonly [name: string]: ReadonlyArray<unknown> }

/**
 * Collects raw input step by step, until `build` parses it. It has a method for each field, such as `withEmail` for
 * `email`. Every step returns a new builder, so you can share one that is half filled.
 *
 * ```ts
 * import { Result } from "effect"
 * import { CountryCode, EmailAddress, model } from "effect-primitives"
 *
 * const Reader = model("Reader", { email: EmailAddress, country: CountryCode })
 * const inSweden = Reader.builder().withCountry("Sweden")
 *
 * inSweden.with({ email: "ida@EXAMPLE.org" }).build() // => Result.succeed({ email: "ida@example.org", country: "SE" })
 * inSweden.build()._tag // => "Failure"
 * ```
 */
export type Builder<A, Key extends string, More extends Steps = {}> = {
  readonly [K in Key as `with${Capitalize<K>}`]: (input: unknown) => Builder<A, Key, More>
} & {
  readonly [Name in keyof More]: (...input: More[Name]) => Builder<A, Key, More>
} & {
  /** Sets several fields at once. */
  readonly with: (input: { readonly [K in Key]?: unknown }) => Builder<A, Key, More>
  /** Parses the collected input, and returns a `Result` with the value or with every issue. */
  readonly build: () => Result.Result<A, ValidationError>
}

/** The input stays in closures, so that logging a builder shows no secret. */
export const makeBuilder = <A, Key extends string, More extends Steps = {}>(
  keys: ReadonlyArray<Key>,
  parse: (input: unknown) => Result.Result<A, ValidationError>,
  shortcuts?: { readonly [Name in keyof More]: (...input: More[Name]) => { readonly [K in Key]?: unknown } },
  input: object = {}
): Builder<A, Key, More> => {
  const add = (more: object) => makeBuilder(keys, parse, shortcuts, { ...input, ...more })
  const setters = keys.map((key) => [
    `with${key.charAt(0).toUpperCase()}${key.slice(1)}`,
    (value: unknown) => add({ [key]: value })
  ])
  const steps = Object.entries<(...values: never) => object>(shortcuts ?? {}).map(([name, toFields]) => [
    name,
    (...values: never) => add(toFields(...values))
  ])
  const builder = { ...Object.fromEntries([...setters, ...steps]), with: add, build: () => parse(input) }
  return Object.freeze(builder) as Builder<A, Key, More>
}

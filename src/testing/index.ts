/**
 * Generates valid values for tests.
 *
 * @module effect-primitives/testing
 */
import * as Arbitrary from "effect/Arbitrary"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { generable } from "./generable.js"

/**
 * Makes an Effect `Arbitrary`, which generates valid and varied values for property tests. It takes a type, a model or
 * any Schema that contains them. The values respect options such as `country`, added checks and rules across fields.
 *
 * ```ts
 * import { Arbitrary, Effect } from "effect"
 * import { Iban } from "effect-primitives"
 * import { arbitrary } from "effect-primitives/testing"
 *
 * const printsAndReadsBack = (iban: Iban) => Iban.parseUnsafe(Iban.format(iban)) === iban
 * const result = await Effect.runPromise(Arbitrary.checkEffect(arbitrary(Iban), printsAndReadsBack, { seed: 1 }))
 * result._tag // => "Passed"
 * ```
 */
export const arbitrary = <S extends Schema.Constraint>(schema: S): Arbitrary.Arbitrary<S["Type"]> =>
  Arbitrary.schema(Schema.make<Schema.Codec<S["Type"]>>(generable(schema.ast)))

/** The options of {@link sample}. */
export interface SampleOptions {
  /** How many values to make. The default is 10. */
  readonly count?: number | undefined
  /** The same seed gives the same values, within one release of this package. Without a seed, they differ each time. */
  readonly seed?: number | string | undefined
}

/**
 * Returns an array of valid and varied values of a type, a model or any Schema that contains them.
 *
 * The values respect options, added checks, `byCountry` and rules. For example, an IBAN has the right check digits, and
 * an address has a postal code of its country. Names are made of syllables in several scripts, and emails and URLs use
 * the `example` domains. Phone, card and account numbers are random, so they may happen to be real.
 *
 * Values are generated first and filtered afterwards. If a check or a rule refuses nearly all of them, this function
 * throws a `RangeError`. A rule that two fields must be equal does that. In such a case, take the {@link arbitrary} of
 * a less strict type and map its values.
 *
 * ```ts
 * import { Iban } from "effect-primitives"
 * import { sample } from "effect-primitives/testing"
 *
 * sample(Iban.with({ country: "NL" }), { count: 2, seed: 1 }).map(Iban.country) // => ["NL", "NL"]
 * ```
 */
export const sample = <S extends Schema.Constraint>(
  schema: S,
  { count = 10, seed }: SampleOptions = {}
): Array<S["Type"]> => {
  const result = Effect.runSync(Effect.result(Arbitrary.sampleEffect(arbitrary(schema), { count, seed })))
  if (result._tag === "Success") return [...result.success]
  throw new RangeError(
    `Only ${result.failure.generated} of ${count} values could be made: the checks, options or rules refuse nearly all ` +
      "random values. Give your own type some examples, or map an arbitrary of a less strict type."
  )
}

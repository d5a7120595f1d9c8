/** Letter case in any script. Letters that have no case, as in Chinese, count as either. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { type Annotations, describe } from "./describe.js"

const matching = (pattern: RegExp, expected: string, annotations: Annotations | undefined): Filter<string> =>
  Schema.isPattern(pattern, describe("InvalidFormat", expected, annotations))

const avoiding = (fault: RegExp, expected: string, annotations: Annotations | undefined): Filter<string> =>
  Schema.makeFilter((text) => text !== "" && !fault.test(text), describe("InvalidFormat", expected, annotations))

/**
 * Accepts a lower-case letter followed by letters and digits, as in `orderId2`. Letters of any script are allowed. The
 * error code is `InvalidFormat`, and empty text fails.
 */
export const isCamelCase = (annotations?: Annotations): Filter<string> =>
  matching(/^[\p{Ll}\p{Lo}][\p{L}\p{M}\p{Nd}]*$/u, "text in camelCase", annotations)

/**
 * Accepts a capital followed by letters and digits, as in `OrderId`. Letters of any script are allowed. The error code
 * is `InvalidFormat`, and empty text fails.
 */
export const isPascalCase = (annotations?: Annotations): Filter<string> =>
  matching(/^[\p{Lu}\p{Lt}\p{Lo}][\p{L}\p{M}\p{Nd}]*$/u, "text in PascalCase", annotations)

const joinedWords = (letters: string, separator: string): RegExp => {
  const word = String.raw`[${letters}\p{Lo}\p{Nd}][${letters}\p{Lo}\p{Lm}\p{M}\p{Nd}]*`
  return new RegExp(`^${word}(?:${separator}${word})*$`, "u")
}

/**
 * Accepts words of lower-case letters and digits that are joined by single underscores, as in `order_id` or
 * `größe_außen`. Letters of any script are allowed. The error code is `InvalidFormat`, and empty text fails.
 */
export const isSnakeCase = (annotations?: Annotations): Filter<string> =>
  matching(joinedWords("\\p{Ll}", "_"), "text in snake_case", annotations)

/**
 * Accepts words of lower-case letters and digits that are joined by single hyphens, as in `order-id`. Letters of any
 * script are allowed. The error code is `InvalidFormat`, and empty text fails.
 */
export const isKebabCase = (annotations?: Annotations): Filter<string> =>
  matching(joinedWords("\\p{Ll}", "-"), "text in kebab-case", annotations)

/**
 * Accepts words of capitals and digits that are joined by single underscores, as in `ORDER_ID`. Letters of any script
 * are allowed. The error code is `InvalidFormat`, and empty text fails.
 */
export const isMacroCase = (annotations?: Annotations): Filter<string> =>
  matching(joinedWords("\\p{Lu}", "_"), "text in MACRO_CASE", annotations)

/**
 * Accepts text in which every word starts with a capital and has no other capital, so `The Order Id` passes and `NASA`
 * fails. After an apostrophe either case is allowed, as in `Don't Ask O'Brien`. Letters of any script are allowed. The
 * error code is `InvalidFormat`, and empty text fails.
 */
export const isTitleCase = (annotations?: Annotations): Filter<string> =>
  // CWT is a letter that title-casing would change, and CWL one that lower-casing would.
  avoiding(
    /(?<![\p{L}\p{M}\p{N}]['\u2019]?)\p{CWT}|[\p{L}\p{M}]\p{CWL}/u,
    "a capital at the start of each word and nowhere else",
    annotations
  )

/**
 * Accepts text whose first word starts with a capital or a digit, and in which only the first letter can be a capital.
 * `The order id`, `¿Qué tal?`, `3 apples` and `123` all pass. Letters of any script are allowed. The error code is
 * `InvalidFormat`, and empty text fails.
 */
export const isSentenceCase = (annotations?: Annotations): Filter<string> =>
  avoiding(/^[^\p{L}\p{N}]*\p{CWT}|^\P{L}*\p{L}.*\p{CWL}/su, "a capital at the start and nowhere else", annotations)

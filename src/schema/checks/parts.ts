/** Text that must be at the start, at the end or anywhere. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { type Annotations, describe } from "./describe.js"

/**
 * The options of the checks that look for a part of the text: `ignoreCase`, and Effect's annotations such as `message`.
 */
export interface PartOptions extends Annotations {
  /**
   * Ignores letter case, so that `ß` equals `SS`. It also ignores whether an accented letter is stored as one character
   * or as two. The result is the same in every locale.
   */
  readonly ignoreCase?: boolean | undefined
}

// Upper-casing last makes ß equal to SS and both sigmas equal; lower-casing first does the same for ẞ.
const foldCase = (text: string): string => text.toLowerCase().toUpperCase().normalize("NFC")

const comparing = (
  parts: readonly [string, string?],
  holds: (text: string, first: string, second: string) => boolean,
  expected: string,
  { ignoreCase = false, ...annotations }: PartOptions = {}
): Filter<string> => {
  const fold = ignoreCase ? foldCase : (text: string) => text
  const [first, second] = [fold(parts[0]), fold(parts[1] ?? "")]
  return Schema.makeFilter(
    (text) => holds(fold(text), first, second),
    describe("InvalidFormat", `text that ${expected}`, annotations)
  )
}

/** Accepts text that starts with the prefix. The error code is `InvalidFormat`. */
export const hasPrefix = (prefix: string, options?: PartOptions): Filter<string> =>
  comparing([prefix], (text, start) => text.startsWith(start), `starts with "${prefix}"`, options)

/** Accepts text that ends with the suffix. The error code is `InvalidFormat`. */
export const hasSuffix = (suffix: string, options?: PartOptions): Filter<string> =>
  comparing([suffix], (text, end) => text.endsWith(end), `ends with "${suffix}"`, options)

/**
 * Accepts text that starts with the prefix and ends with the suffix. The two may not overlap, so a single `"` does not
 * count as both an opening and a closing quotation mark. The error code is `InvalidFormat`.
 */
export const hasPrefixAndSuffix = (prefix: string, suffix: string, options?: PartOptions): Filter<string> =>
  comparing(
    [prefix, suffix],
    (text, start, end) => text.length >= start.length + end.length && text.startsWith(start) && text.endsWith(end),
    `starts with "${prefix}" and ends with "${suffix}"`,
    options
  )

/** Accepts text that contains the part anywhere. The error code is `InvalidFormat`. */
export const contains = (part: string, options?: PartOptions): Filter<string> =>
  comparing([part], (text, inner) => text.includes(inner), `contains "${part}"`, options)

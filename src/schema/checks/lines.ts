/** Blankness and line counts. All the line checks count alike, so they cannot disagree. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { isBlank as showsNothing } from "../pastedText.js"
import { type Annotations, describe } from "./describe.js"

const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g

const countLines = (text: string): number => (text === "" ? 0 : (text.match(LINE_BREAK)?.length ?? 0) + 1)

const lines = (count: number): string => {
  if (!Number.isInteger(count) || count < 0) throw new TypeError("A number of lines must be a whole number from 0 up")
  return count === 1 ? "1 line" : `${count} lines`
}

const linesBetween = (min: number, max: number, expected: string, annotations?: Annotations): Filter<string> =>
  Schema.makeFilter(
    (text) => {
      const count = countLines(text)
      return count >= min && count <= max
    },
    describe("InvalidLength", expected, annotations)
  )

/**
 * Accepts text that is empty or has only white space and invisible marks. The error code is `NotAllowed`. In a
 * `semanticString`, also set `allowBlank`, or blank text is refused before this check runs.
 */
export const isBlank = (annotations?: Annotations): Filter<string> =>
  Schema.makeFilter(showsNothing, describe("NotAllowed", "no text", annotations))

/** Accepts text that has more than white space and invisible marks. The error code is `Required`. */
export const isNotBlank = (annotations?: Annotations): Filter<string> =>
  Schema.makeFilter((text) => !showsNothing(text), describe("Required", "text that is not blank", annotations))

/** Accepts text without a line break. {@link hasLines} lists the line breaks. The error code is `InvalidFormat`. */
export const isSingleLine = (annotations?: Annotations): Filter<string> =>
  linesBetween(0, 1, "text on one line", { code: "InvalidFormat", ...annotations })

/** Accepts text with a line break. {@link hasLines} lists the line breaks. The error code is `InvalidFormat`. */
export const isMultiLine = (annotations?: Annotations): Filter<string> =>
  linesBetween(2, Infinity, "text on more than one line", { code: "InvalidFormat", ...annotations })

/**
 * Accepts text with exactly this many lines. The error code is `InvalidLength`.
 *
 * A line break is CRLF, LF, CR, VT, FF, U+0085, U+2028 or U+2029. Empty text has no lines. Any other text has one line
 * more than it has line breaks, so `"a\n"` has two. Note that `semanticString` trims the text first, unless you set
 * `trim: false`.
 */
export const hasLines = (count: number, annotations?: Annotations): Filter<string> =>
  linesBetween(count, count, `exactly ${lines(count)}`, annotations)

/** Accepts text with at least this many lines, as {@link hasLines} counts them. The error code is `InvalidLength`. */
export const hasMinLines = (count: number, annotations?: Annotations): Filter<string> =>
  linesBetween(count, Infinity, `at least ${lines(count)}`, annotations)

/** Accepts text with at most this many lines, as {@link hasLines} counts them. The error code is `InvalidLength`. */
export const hasMaxLines = (count: number, annotations?: Annotations): Filter<string> =>
  linesBetween(0, count, `at most ${lines(count)}`, annotations)

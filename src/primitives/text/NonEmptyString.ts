import type { Brand } from "effect/Brand"
import { trim } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { type Rejection, rejectMissing } from "../../schema/Rejection.js"

/** Text that is not blank, and has no white space at either end. */
export type NonEmptyString = string & Brand<"NonEmptyString">

const readText = (text: string): string | Rejection => trim(text) || rejectMissing()

/**
 * Any text that is not blank. White space and invisible marks are removed from its ends. Nothing inside it changes, so
 * line breaks are kept.
 *
 * More than 4,096 characters is `InvalidLength`. For another limit, make a type with `semanticString`.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { NonEmptyString } from "effect-primitives"
 *
 * NonEmptyString.parseUnsafe("  two  words\n") // => "two  words"
 * NonEmptyString.check(Schema.isMaxLength(3)).parse("four")._tag // => "Failure"
 * ```
 */
export const NonEmptyString: Primitive<NonEmptyString> = textPrimitive({
  name: "NonEmptyString",
  description: "Text that is not blank",
  examples: ["Leave it at the door", "x"],
  reader: () => readText
})

import type * as Schema from "effect/Schema"
import type { Code } from "../Issue.js"

/** Effect's annotations for a check. Set `message` or `code` to replace the default message or error code. */
export type Annotations = Schema.Annotations.Filter

/** A check's message is "Expected" and these words, which `anyOf` can also put in a list. */
export const describe = (code: Code, expected: string, annotations?: Annotations): Annotations => ({
  code,
  expected,
  ...annotations
})

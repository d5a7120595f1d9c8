/**
 * Checks that Effect does not have. Use them like Effect's own: in the `checks` of `semanticString`, or in the `check`
 * method of any Schema.
 *
 * Every check but `anyOf` takes Effect's annotations in its last argument. There, `message` and `code` replace the
 * defaults, as in `Check.isKebabCase({ message: "Use hyphens" })`.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { Check, semanticString } from "effect-primitives"
 *
 * const Slug = semanticString("Slug", { checks: [Check.isKebabCase(), Schema.isMaxLength(60)] })
 * Slug.is("crème-brûlée") // => true
 * ```
 *
 * @module
 */
export {
  isCamelCase,
  isKebabCase,
  isMacroCase,
  isPascalCase,
  isSentenceCase,
  isSnakeCase,
  isTitleCase
} from "./checks/casing.js"
export { readsAsBoolean, readsAsDate, readsAsDuration, readsAsUri, readsAsVersion } from "./checks/formats.js"
export { hasLines, hasMaxLines, hasMinLines, isBlank, isMultiLine, isNotBlank, isSingleLine } from "./checks/lines.js"
export {
  type IntegerOptions,
  type NumberOptions,
  readsAsDecimal,
  readsAsInteger,
  readsAsNumber
} from "./checks/numbers.js"
export { contains, hasPrefix, hasPrefixAndSuffix, hasSuffix, type PartOptions } from "./checks/parts.js"
export { anyOf, type CheckOrType, readsAs } from "./checks/types.js"

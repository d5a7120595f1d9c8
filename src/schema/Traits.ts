import type * as SchemaAST from "effect/SchemaAST"

/**
 * The annotations that tell an import how to treat a field. You can put them on any Schema, as in
 * `Schema.String.annotate({ secret: true })`.
 */
export interface Traits<A = never> {
  /**
   * Says that the text is a date or a decimal number. An import then uses one date order or one decimal mark for the
   * whole column. `semanticNumber` sets this for you.
   */
  readonly reads?: "date" | "decimal" | undefined
  /**
   * Masks the value wherever an issue or a report would show it. This does not hide the value from your own logs. For
   * that, use `Schema.RedactedFromValue(T)`.
   */
  readonly secret?: boolean | undefined
  /**
   * Headers that files often use for this type, such as `["sku"]`. If no header matches the field's name, an import
   * uses one of these. The field must be required, and must be the only field of its type.
   */
  readonly usualColumns?: ReadonlyArray<string> | undefined
  /**
   * Returns the text by which values are compared, for a type where two different values can mean the same thing. An
   * import's `unique` uses it. For a semantic string, `Schema.toEquivalence` and `Order` use it too.
   *
   * ```ts
   * import { Schema } from "effect"
   * import { semanticString } from "effect-primitives"
   *
   * const UserName = semanticString("UserName", { key: (name) => name.toLowerCase() })
   * Schema.toEquivalence(UserName)(UserName.parseUnsafe("IdaB"), UserName.parseUnsafe("idab")) // => true
   * ```
   */
  readonly key?: ((value: A) => string) | undefined
}

/** Effect keeps an annotation on whichever check was last when it was made, so this looks through all of them. */
export const traitOf = <K extends keyof Traits>(ast: SchemaAST.AST, name: K): Traits<unknown>[K] =>
  ((ast.checks?.findLast((check) => check.annotations?.[name] !== undefined) ?? ast).annotations?.[name] ??
    undefined) as Traits<unknown>[K]

import type * as SchemaAST from "effect/SchemaAST"

/**
 * The annotations that an import reads from a field. Any Schema can carry them:
 * `Schema.String.annotate({ secret: true })`.
 */
export interface Traits<A = never> {
  /** The field's text is a date or a decimal number, so one date order or decimal mark holds for its whole column. */
  readonly reads?: "date" | "decimal" | undefined
  /** The value is masked wherever an issue or a report would show it. */
  readonly secret?: boolean | undefined
  /** Headers that files give such a value, whatever its field is called. They count only if nothing else fits the field. */
  readonly usualColumns?: ReadonlyArray<string> | undefined
  /** The value's identity, for types where two canonical values can mean one thing. */
  readonly key?: ((value: A) => string) | undefined
}

/** Effect keeps an annotation on whichever check was last when it was made, so this looks through all of them. */
export const traitOf = <K extends keyof Traits>(ast: SchemaAST.AST, name: K): Traits<unknown>[K] =>
  ((ast.checks?.findLast((check) => check.annotations?.[name] !== undefined) ?? ast).annotations?.[name] ??
    undefined) as Traits<unknown>[K]

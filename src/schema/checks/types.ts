/** Types as checks, and a choice among checks. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { readerOf } from "../reader.js"
import { Rejection } from "../Rejection.js"
import { toSchemaIssue } from "../schemaIssue.js"
import { traitOf } from "../Traits.js"
import { typeInfoOf } from "../TypeInfo.js"
import { type Annotations, describe } from "./describe.js"

/** Either a check for values of type `A`, or a synchronous Schema that must accept the value. */
export type CheckOrType<A> = SchemaAST.Check<A> | Schema.ConstraintDecoder<unknown>

/** The noun that a description starts with, such as "an email address"; else the type's name. */
const nounOf = (ast: SchemaAST.AST): string => {
  const info = typeInfoOf(ast)
  const annotations = SchemaAST.resolve(ast)
  const noun = /^(?:An?|The) [^,:;(]*[^,:;(. ]/.exec(info?.description ?? "")?.[0]
  if (noun !== undefined) return noun.charAt(0).toLowerCase() + noun.slice(1)
  const name = annotations?.title ?? info?.name ?? annotations?.identifier
  return typeof name === "string" ? `a valid ${name}` : "a valid value"
}

/**
 * Accepts a value if the given type, or any synchronous Schema, can decode it. The value stays as it was typed. If it
 * is refused, the issue has that type's own code and message.
 *
 * The type's options apply, and checks also run in `is` and during encoding. So if the type depends on today's date, as
 * `FutureDate` does, a stored value can fail the check later.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { Check, Iban, parseUnsafe } from "effect-primitives"
 *
 * const AsTyped = Schema.String.check(Check.readsAs(Iban))
 * parseUnsafe(AsTyped)("de89 3704 0044 0532 0130 00") // => "de89 3704 0044 0532 0130 00"
 * ```
 */
export const readsAs = (
  type: Schema.ConstraintDecoder<unknown>,
  annotations?: Annotations
): SchemaAST.Filter<unknown> => {
  const read = readerOf(type.ast)
  return Schema.makeFilter(
    (value, ast, options) => {
      const outcome = read(value)
      return outcome instanceof Rejection ? toSchemaIssue(outcome, ast, options) : undefined
    },
    { expected: nounOf(type.ast), ...(traitOf(type.ast, "secret") && { secret: true }), ...annotations }
  )
}

export const toCheck = <A>(given: CheckOrType<A>): SchemaAST.Check<A> => ("ast" in given ? readsAs(given) : given)

/** Whether a value that passes may be a secret, such as an account number. */
export const admitsSecret = (check: SchemaAST.Check<never>): boolean =>
  check.annotations?.["secret"] === true || (check._tag === "FilterGroup" && check.checks.some(admitsSecret))

const expectedOf = (check: SchemaAST.Check<never>): string =>
  check.annotations?.expected ??
  (check._tag === "FilterGroup" ? check.checks.map(expectedOf).join(" and ") : "a valid value")

const passes = <A>(check: SchemaAST.Check<A>, value: A, ast: SchemaAST.AST, options: SchemaAST.ParseOptions): boolean =>
  check._tag === "FilterGroup"
    ? check.checks.every((part) => passes(part, value, ast, options))
    : check.run(value, ast, options) === undefined

/**
 * Accepts a value if at least one of the checks passes, or one of the types can decode it. To require two checks in one
 * alternative, join them as `a.and(b)`.
 *
 * If none accepts the value, there is one `InvalidFormat` issue that names all the alternatives. To replace its message
 * or code, call `annotate({ message, code })` on the result.
 *
 * ```ts
 * import { Check, EmailAddress, semanticString } from "effect-primitives"
 *
 * const Login = semanticString("Login", { checks: [Check.anyOf(EmailAddress, Check.isSnakeCase())] })
 * Login.is("ida_b") // => true
 * Login.is("Ida B") // => false
 * ```
 */
export const anyOf = <A = unknown>(
  ...choices: readonly [CheckOrType<A>, ...Array<CheckOrType<A>>]
): SchemaAST.Filter<A> => {
  if (choices.length === 0) throw new TypeError("anyOf needs at least one check or type")
  const checks = choices.map(toCheck)
  const expected = [...new Set(checks.map(expectedOf))].join(" or ")
  return Schema.makeFilter(
    (value, ast, options) => checks.some((check) => passes(check, value, ast, options)),
    describe("InvalidFormat", expected, checks.some(admitsSecret) ? { secret: true } : {})
  )
}

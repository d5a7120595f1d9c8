import * as Arr from "effect/Array"
import type * as Cause from "effect/Cause"
import * as Schema from "effect/Schema"
import { changedIssue } from "./details.js"
import { dottedPath, type Issue } from "./Issue.js"
import { issueFields, type IssueFields } from "./issueFields.js"
import { type Locale, messageIn } from "./Locale.js"
import { fromSchemaIssue } from "./schemaIssue.js"

/** The body of an `application/problem+json` response (RFC 9457). */
export interface ProblemDetails {
  /** A URI that names the kind of problem. The default is `about:blank`. */
  readonly type: string
  /** A short name for the problem, such as `Unprocessable Content`. */
  readonly title: string
  /** The HTTP status. The default is 422. */
  readonly status: number
  /** A summary. By default it says how many errors the input has. */
  readonly detail: string
  /** A URI that names this occurrence of the problem. */
  readonly instance?: string
  /** One entry for each issue. `pointer` is its path as a JSON Pointer in a URI fragment, such as `#/address/city`. */
  readonly errors: ReadonlyArray<{ readonly pointer: string; readonly code: string; readonly detail: string }>
}

interface Issues {
  readonly issues: Arr.NonEmptyReadonlyArray<Issue>
}

const Tagged: Schema.Class<
  ValidationError,
  Schema.TaggedStruct<"ValidationError", { readonly issues: Schema.NonEmptyArray<Schema.Struct<IssueFields>> }>,
  Cause.YieldableError
> = Schema.TaggedError<ValidationError>()(
  "ValidationError",
  { issues: Schema.NonEmptyArray(Schema.Struct(issueFields)) },
  { httpApiStatus: 422 }
)

// RFC 6901. A lone surrogate in a key has no percent-encoding, and would throw.
const pointerToken = (key: PropertyKey): string =>
  encodeURIComponent(
    String(key)
      .replaceAll("~", "~0")
      .replaceAll("/", "~1")
      .replace(/\p{Cs}/gu, "\uFFFD")
  )

/**
 * The error that `parse` returns. Its `issues` list every reason why the input was refused.
 *
 * You can yield it in `Effect.gen`, and catch it with `Effect.catchTag("ValidationError", …)`. The class is also a
 * Schema, so an HttpApi endpoint or an Rpc can declare it as an error. Its HTTP status is 422.
 *
 * ```ts
 * import { Result } from "effect"
 * import { Iban } from "effect-primitives"
 *
 * const error = Result.getOrThrow(Result.flip(Iban.parse("DE8937040044053201300")))
 * error.issues[0].code // => "InvalidLength"
 * ```
 */
export class ValidationError extends Tagged {
  /** Every reason for the refusal, in the order of the fields. */
  declare readonly issues: Arr.NonEmptyReadonlyArray<Issue>

  constructor(fields: Issues, options?: Schema.MakeOptions) {
    super(fields, options)
    // Effect has copied the issues, and copies know nothing that a translation needs.
    this.issues = fields.issues
  }

  /**
   * Converts an error from one of Effect's own decoders, and keeps the error codes. Decode with `{ errors: "all" }`, or
   * Effect stops at the first issue.
   *
   * The issues differ from those of `parse` in these cases:
   *
   * - Without the decoding option `reportInput: true`, `null` may be `InvalidType` instead of `Required`. A wrong tag
   *   in a union is then reported for the whole object, and not at the tag's path.
   * - If a model has rules or `byCountry` fields, a wrong tag may be the only issue that is reported. The same is true
   *   of unexpected keys under `onExcessProperty: "error"`.
   *
   * ```ts
   * import { Result, Schema } from "effect"
   * import { Iban, ValidationError } from "effect-primitives"
   *
   * const decoded = Schema.decodeUnknownResult(Schema.Struct({ iban: Iban }))({ iban: "DE89" }, { errors: "all" })
   * const error = ValidationError.fromSchemaError(Result.getOrThrow(Result.flip(decoded)))
   * error.issues[0].code // => "InvalidLength"
   * ```
   */
  static fromSchemaError(this: void, error: Schema.SchemaError): ValidationError {
    return withoutStack(fromSchemaIssue(error.issue).issues)
  }

  /** All issues on one line, each with its path, separated by semicolons. */
  override get message(): string {
    return this.issues.map(lineOf).join("; ")
  }

  /**
   * Returns a copy of the error whose messages are in the language of the locale.
   *
   * A message that you wrote, in an annotation or a rule, is not replaced. To translate it, give it a code of your own
   * and add that code to the locale.
   *
   * Translate an error before you send it. Its JSON lacks the details that a locale uses, and does not mark which
   * messages are yours.
   *
   * ```ts
   * import { Result } from "effect"
   * import { EmailAddress, type Locale } from "effect-primitives"
   * import { de } from "effect-primitives/locales"
   *
   * const informal: Locale = { ...de, InvalidFormat: ({ example }) => `Versuch es so: ${example}` }
   * const error = Result.getOrThrow(Result.flip(EmailAddress.parse("ida")))
   * error.translate(informal).message // => "Versuch es so: mara@example.com"
   * ```
   */
  translate(locale: Locale): ValidationError {
    const issues = Arr.map(this.issues, (issue) => changedIssue(issue, { message: messageIn(locale, issue) }))
    return Object.assign(withoutStack(issues), this.cause === undefined ? {} : { cause: this.cause })
  }

  /** Writes one line for each issue, as in `- address.city: A value is required`. */
  toBulletList(): string {
    return this.issues.map((issue) => `- ${lineOf(issue)}`).join("\n")
  }

  /**
   * Groups the messages by path, with keys such as `address.city`. Messages about the whole input have the key `""`.
   */
  toDictionary(): Record<string, Array<string>> {
    const messages = new Map<string, Array<string>>()
    for (const issue of this.issues) {
      const key = dottedPath(issue.path)
      const earlier = messages.get(key)
      if (earlier === undefined) messages.set(key, [issue.message])
      else earlier.push(issue.message)
    }
    return Object.fromEntries(messages)
  }

  /**
   * Builds the body of an HTTP error response in the format of RFC 9457. The status is 422 by default. `members` can
   * set the `type`, `title`, `status`, `detail` and `instance`.
   *
   * ```ts
   * import { Result } from "effect"
   * import { EmailAddress, model } from "effect-primitives"
   *
   * const error = Result.getOrThrow(Result.flip(model("SignUp", { email: EmailAddress }).parse({})))
   * error.toProblemDetails().errors // => [{ pointer: "#/email", code: "Required", detail: "A value is required" }]
   * ```
   */
  toProblemDetails(members: Partial<Omit<ProblemDetails, "errors">> = {}): ProblemDetails {
    const count = this.issues.length
    return {
      type: "about:blank",
      title: members.status === 400 ? "Bad Request" : "Unprocessable Content",
      status: 422,
      detail: `The input has ${count} ${count === 1 ? "error" : "errors"}`,
      ...members,
      errors: this.issues.map(({ code, message, path }) => ({
        pointer: ["#", ...path.map(pointerToken)].join("/"),
        code,
        detail: message
      }))
    }
  }

  /** Returns the tag and the issues, which is what `JSON.stringify` writes. */
  override toJSON(): Issues & { readonly _tag: "ValidationError" } {
    return { _tag: this._tag, issues: this.issues }
  }
}

const lineOf = ({ message, path }: Issue): string => (path.length === 0 ? message : `${dottedPath(path)}: ${message}`)

// Running `Error`'s constructor costs several times as much as decoding a row, even with stack traces turned off.
function Stackless(this: { _tag: string; issues: Issues["issues"] }, issues: Issues["issues"]): void {
  this._tag = "ValidationError"
  this.issues = issues
}
Stackless.prototype = ValidationError.prototype

export const withoutStack = (issues: Issues["issues"]): ValidationError =>
  new (Stackless as unknown as new (issues: Issues["issues"]) => ValidationError)(issues)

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
  readonly type: string
  readonly title: string
  readonly status: number
  readonly detail: string
  readonly instance?: string
  /** One entry an issue. `pointer` is a JSON Pointer in a URI fragment, such as `#/address/city`. */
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
 * Every reason why input was refused. It can be yielded in `Effect.gen` and caught by its tag. The class is also its
 * Schema, so an HttpApi endpoint or an Rpc can declare it as an error.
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

  /** Converts the error of Effect's own decoders, keeping the codes. */
  static fromSchemaError(this: void, error: Schema.SchemaError): ValidationError {
    return withoutStack(fromSchemaIssue(error.issue).issues)
  }

  override get message(): string {
    return this.issues.map(lineOf).join("; ")
  }

  /** The same error with the messages of a locale. Messages that you wrote yourself stay as they are. */
  translate(locale: Locale): ValidationError {
    const issues = Arr.map(this.issues, (issue) => changedIssue(issue, { message: messageIn(locale, issue) }))
    return Object.assign(withoutStack(issues), this.cause === undefined ? {} : { cause: this.cause })
  }

  /** One line an issue: `- address.city: A value is required`. */
  toBulletList(): string {
    return this.issues.map((issue) => `- ${lineOf(issue)}`).join("\n")
  }

  /** The messages by dotted path. Those about the input as a whole are under `""`. */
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

  /** The issues as RFC 9457 problem details, with status 422 unless another is given. */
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

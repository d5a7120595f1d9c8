import * as Arr from "effect/Array"
import { ArrayFormatter } from "effect/ParseResult"
import type * as ParseResult from "effect/ParseResult"
import * as SchemaAST from "effect/SchemaAST"
import { changedIssue, noted } from "../../library/schema/details.js"
import type { Code, Issue } from "../../library/schema/Issue.js"
import { isMissing } from "../../library/schema/pastedText.js"
import { type ValidationError, withoutStack } from "../../library/schema/ValidationError.js"
import { Refusal } from "./parser.js"

type Issues = Arr.NonEmptyReadonlyArray<Issue>

/** Effect 3 ends its messages with the input, which may be a secret. */
const withoutInput = (message: string): string => message.replace(/(?<=^Expected .*?), actual .*/s, "")

const leaf = (issue: ParseResult.ParseIssue, path: Issue["path"], code: Code): Issues => [
  { path, code, message: withoutInput(ArrayFormatter.formatIssueSync(issue)[0]!.message) }
]

/** That the input of an optional field is not `undefined` is no reason worth reporting. */
const isAboutNothing = (issue: ParseResult.ParseIssue): boolean =>
  issue._tag === "Type" &&
  (issue.ast._tag === "UndefinedKeyword" || (issue.ast._tag === "Literal" && issue.ast.literal === null))

/** `code` is for a refusal by one of the app's own checks or transformations. */
const partsOf = (issue: ParseResult.ParseIssue, path: Issue["path"], code: Code): Issues => {
  if (issue instanceof Refusal) return [changedIssue(issue.reason, { path })]
  switch (issue._tag) {
    case "Pointer":
      return issuesOf(issue.issue, path.concat(issue.path), code)
    case "Composite": {
      const parts = Arr.ensure(issue.issues) as Arr.NonEmptyArray<ParseResult.ParseIssue>
      const telling = parts.filter((part) => !isAboutNothing(part))
      return Arr.flatMap(Arr.isNonEmptyArray(telling) ? telling : parts, (part) => issuesOf(part, path, code))
    }
    case "Refinement":
    case "Transformation":
      return issuesOf(issue.issue, path, ["Predicate", "Transformation"].includes(issue.kind) ? "InvalidFormat" : code)
    case "Missing":
      return leaf(issue, path, "Required")
    case "Type":
      return leaf(issue, path, code === "InvalidType" && isMissing(issue.actual) ? "Required" : code)
    default:
      return leaf(issue, path, "NotAllowed")
  }
}

const issuesOf = (issue: ParseResult.ParseIssue, path: Issue["path"], code: Code): Issues => {
  const parts = partsOf(issue, path, code)
  if (!("ast" in issue) || SchemaAST.getMessageAnnotation(issue.ast)._tag === "None") return parts
  // Effect 3 has its own rules for when a `message` annotation stands for all that is below it.
  const [first, ...others] = ArrayFormatter.formatIssueSync(issue)
  const message = withoutInput(first!.message)
  if (others.length > 0 || first!.path.length > 0) return parts
  const isOurs = issue._tag !== "Type" && message === parts[0].message
  return isOurs ? parts : [noted({ path, code: parts[0].code, message }, { isUsersMessage: true })]
}

/**
 * The issues of a `ParseError`, each with its full path and a code. Effect 3's own issues get the nearest code, and lose
 * the `actual …` with which they quote the input. A message that a transformation has written stays as it is.
 */
export const toValidationError = (error: ParseResult.ParseError): ValidationError =>
  withoutStack(issuesOf(error.issue, [], "InvalidType"))

import type { NonEmptyReadonlyArray } from "effect/Array"
import { type IssueDetails, noted, notesOf } from "./details.js"
import type { Code, Issue } from "./Issue.js"

/** What a rule returns in place of a value. Good input thus needs no wrapper, and bad input no stack trace. */
export class Rejection {
  declare readonly issues: NonEmptyReadonlyArray<Issue>
  // Keeps any other object with `issues` from passing as one.
  declare protected readonly nominal: never

  constructor(issues: NonEmptyReadonlyArray<Issue>) {
    this.issues = issues
  }
}

/** Decodes without Effect's interpreter. */
export type Reader<A = unknown> = (input: unknown) => A | Rejection

/** Stands for a key that is not there, which some Schemas tell apart from `undefined`. */
export const ABSENT: unique symbol = Symbol("absent")

/** Issues reach the user's hands, so each refusal gets its own: never keep a rejection in a constant. */
export const reject = (code: Code, message: string, details?: IssueDetails): Rejection =>
  new Rejection([noted({ path: [], code, message }, details)])

export const REQUIRED = "A value is required"

export const rejectMissing = (): Rejection => reject("Required", REQUIRED)

/** Adds the issues of a part to those of the whole, under the part's path. */
export const addIssuesAt = (issues: Array<Issue>, path: ReadonlyArray<PropertyKey>, part: Rejection): Array<Issue> => {
  for (const issue of part.issues) {
    const whole = issue.path.length === 0 ? path.slice() : [...path, ...issue.path]
    issues.push(noted({ path: whole, code: issue.code, message: issue.message }, notesOf(issue)))
  }
  return issues
}

/** A rejection with these issues, or `undefined` when there are none. */
export const rejectAll = (issues: ReadonlyArray<Issue>): Rejection | undefined =>
  issues.length === 0 ? undefined : new Rejection(issues as NonEmptyReadonlyArray<Issue>)

import { noted } from "../details.js"
import type { Issue } from "../Issue.js"

/**
 * An issue that a rule reports. A plain string is the message of a `Mismatch` at the last field that the rule needs.
 */
export type RuleIssue<Key extends string = string> =
  | string
  | {
      readonly message: string
      /**
       * The field at which to report the issue, or a path into it. The default is the last field that the rule needs.
       */
      readonly path?: Key | ReadonlyArray<PropertyKey>
      /** The error code. The default is `Mismatch`. */
      readonly code?: Issue["code"]
    }

/** What a rule returns: `true` or `undefined` if the fields are valid, and otherwise one issue or a list of issues. */
export type RuleOutcome<Key extends string = string> = true | undefined | RuleIssue<Key> | ReadonlyArray<RuleIssue<Key>>

/** A rule that compares several fields of a model. You make one with {@link MakeRule}. */
export interface Rule {
  /** The names of the fields that must be valid before the rule runs. */
  readonly needs: ReadonlyArray<string>
  /** Checks the decoded values of those fields. */
  readonly check: (fields: never) => RuleOutcome
  /** Marks the rules of the library's own models, whose messages a locale replaces. */
  readonly "~builtIn"?: true
}

/**
 * The `rule` function that a model's `rules` setting receives. Give it the names of the fields that you need, and a
 * function that checks them. The rule runs whenever those fields are valid, even if other fields are not. An
 * optional field that is absent counts as valid.
 */
export type MakeRule<Fields> = <const Needs extends keyof Fields & string>(
  needs: ReadonlyArray<Needs>,
  check: (fields: Pick<Fields, Needs>) => RuleOutcome<keyof Fields & string>
) => Rule

export const makeRule = (needs: Rule["needs"], check: Rule["check"]): Rule => ({ needs, check })

export const makeBuiltInRule = (needs: Rule["needs"], check: Rule["check"]): Rule => ({
  needs,
  check,
  "~builtIn": true
})

export const issuesOfRule = (rule: Rule, outcome: Exclude<RuleOutcome, true | undefined> | false): Array<Issue> =>
  // Plain JavaScript may answer `false`, which must not pass for "holds".
  [outcome === false ? `${rule.needs.join(" and ")} do not agree` : outcome].flat().map((found) => {
    const {
      code = "Mismatch",
      message,
      path = rule.needs.slice(-1)
    } = typeof found === "string" ? { message: found } : found
    const issue = { path: typeof path === "string" ? [path] : [...path], code, message }
    return noted(issue, rule["~builtIn"] ? undefined : { isUsersMessage: true })
  })

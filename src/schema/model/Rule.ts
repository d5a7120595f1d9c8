import { noted } from "../details.js"
import type { Issue } from "../Issue.js"

/** What a rule across fields has found. A string is a message. */
export type RuleIssue<Key extends string = string> =
  | string
  | {
      readonly message: string
      /** The field to blame, or a path into it. The default is the last field that the rule needs. */
      readonly path?: Key | ReadonlyArray<PropertyKey>
      /** The default is `Mismatch`. */
      readonly code?: Issue["code"]
    }

/** `true` and `undefined` mean that the rule holds. */
export type RuleOutcome<Key extends string = string> = true | undefined | RuleIssue<Key> | ReadonlyArray<RuleIssue<Key>>

/** A rule across the fields of a model. */
export interface Rule {
  readonly needs: ReadonlyArray<string>
  readonly check: (fields: never) => RuleOutcome
  /** Marks the rules of the library's own models, whose messages a locale replaces. */
  readonly "~builtIn"?: true
}

/** Makes a rule that runs whenever the fields that it needs have decoded, whatever became of the others. */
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

import { type IssueDetails, mergedNotes, notesOf } from "./details.js"
import { type Code, CODES, type Issue } from "./Issue.js"

/** A message, or a function that makes one from what the issue knows. */
export type Sentence = string | ((details: IssueDetails) => string)

/**
 * A sentence for each code, your own codes included. An issue whose code has no sentence keeps its message.
 *
 * ```ts
 * import { Result } from "effect"
 * import { type Locale, Port } from "effect-primitives"
 *
 * const swedish: Locale = { OutOfRange: ({ max, min }) => `Ange ett värde från ${min} till ${max}` }
 * Result.getOrThrow(Result.flip(Port.parse(70_000))).translate(swedish).message // => "Ange ett värde från 1 till 65535"
 * ```
 */
export type Locale = { readonly [C in Code]?: Sentence } & { readonly [code: string]: Sentence | undefined }

/** A user's own message says more than the general sentence for one of our codes, so it stays. */
export const messageIn = (locale: Locale, issue: Issue): string => {
  const sentence = Object.hasOwn(locale, issue.code) ? locale[issue.code] : undefined
  const { findExample, isUsersMessage, ...details } = mergedNotes(notesOf(issue))
  if (sentence === undefined || (isUsersMessage && CODES.includes(issue.code as Code))) return issue.message
  return typeof sentence === "string" ? sentence : sentence({ example: findExample?.(), ...details })
}

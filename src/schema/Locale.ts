import { type IssueDetails, mergedNotes, notesOf } from "./details.js"
import { type Code, CODES, type Issue } from "./Issue.js"

/** The message for one error code. It is either fixed text, or a function that writes it from the issue's details. */
export type Sentence = string | ((details: IssueDetails) => string)

/**
 * The messages of one language, by error code. Pass it to `error.translate`. You can add codes of your own. If a locale
 * has no entry for a code, the issue keeps its message.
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

/** The annotations with which a user words a type's messages and its JSON Schema. */
import type * as Schema from "effect/Schema"
import { changedIssue, noted, type Notes } from "./details.js"
import { ABSENT, type Rejection, rejectAll } from "./Rejection.js"

const DOCUMENTATION_KEYS = ["title", "description", "identifier"] as const

export type Wording = {
  readonly [Key in (typeof DOCUMENTATION_KEYS)[number] | "message" | "messageMissingKey"]?: string | undefined
}

export const WORDING_KEYS: ReadonlyArray<keyof Wording> = [...DOCUMENTATION_KEYS, "message", "messageMissingKey"]

/** As in a struct, `message` is not for a missing key. `messageMissingKey` also covers null and blank input. */
export const reworded = (rejection: Rejection, input: unknown, { message, messageMissingKey }: Wording): Rejection => {
  if (message === undefined && messageMissingKey === undefined) return rejection
  const issues = rejection.issues.map((issue) => {
    const isRequired = issue.code === "Required" && issue.path.length === 0
    const own = isRequired ? (messageMissingKey ?? (input === ABSENT ? undefined : message)) : message
    return own === undefined ? issue : noted(changedIssue(issue, { message: own }), { isUsersMessage: true })
  })
  return rejectAll(issues)!
}

/** Effect looks for the message about a missing key among the annotations of the key. */
export const withKeyMessage = (schema: Schema.Top, { messageMissingKey }: Wording): Schema.Top =>
  messageMissingKey === undefined ? schema : schema.annotateKey({ messageMissingKey })

/** Annotates the node that input meets first, where Effect looks for the message about a wrong type. */
export const withMessages = (input: Schema.Top, wording: Wording, wrongType: string, notes: Notes): Schema.Top => {
  const { message } = wording
  return withKeyMessage(
    input.annotate(message === undefined ? { message: wrongType, "~notes": notes } : { message }),
    wording
  )
}

/** JSON Schema shows the encoded side alone, so the user's words must go there too. */
export const documentation = (
  own: Wording & { readonly examples: ReadonlyArray<unknown> },
  users: Wording
): Schema.Annotations.Documentation<never> => ({
  ...own,
  examples: own.examples.length > 0 ? (own.examples as never) : undefined,
  ...Object.fromEntries(DOCUMENTATION_KEYS.filter((key) => key in users).map((key) => [key, users[key]]))
})

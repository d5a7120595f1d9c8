/** What an issue knows beyond its three members, for translation. */
import type { Issue } from "./Issue.js"

/** The details that a locale's function can put into its message. An issue has only some of them, and may have none. */
export interface IssueDetails {
  /** The name of the type that refused the input, such as `Iban`. */
  readonly type?: string | undefined
  /** An example of text that this type accepts. A secret type, such as `Iban`, gives no example. */
  readonly example?: string | undefined
  /** The length of the input. */
  readonly length?: number | undefined
  /** The smallest length or value that is allowed. */
  readonly min?: number | string | undefined
  /** The greatest length or value that is allowed. For `TooPrecise`, it is the number of decimal places. */
  readonly max?: number | string | undefined
  /** The value must be greater than this. */
  readonly above?: number | string | undefined
  /** The value must be less than this. */
  readonly below?: number | string | undefined
  /** For `Ambiguous`, the name of the option that decides how to read the input. */
  readonly option?: string | undefined
  /** In an import, the earlier line that has the same value. */
  readonly line?: number | undefined
}

interface Note extends IssueDetails {
  /** Finding an example takes work, so it waits until a translation asks. */
  readonly findExample?: () => string | undefined
  /** The user wrote the message, so a translation leaves it. */
  readonly isUsersMessage?: true
}

/** One note, or an earlier and a later. Merging them takes many times as long as refusing input, so that waits. */
export type Notes = Note | readonly [Notes, Notes]

export const mergedNotes = (notes: Notes = {}): Note =>
  Array.isArray(notes) ? { ...mergedNotes(notes[0]), ...mergedNotes(notes[1]) } : (notes as Note)

// A constructor that returns its argument lets a subclass put a private field on any object.
const Given = function (target: object) {
  return target
} as unknown as new (target: object) => object

/** A private field keeps the issue a plain object, and costs far less than a WeakMap or a hidden property. */
class Noted extends Given {
  #notes: Notes

  constructor(issue: Issue, notes: Notes) {
    super(issue)
    this.#notes = notes
  }

  static read(this: void, issue: Issue): Notes | undefined {
    return #notes in issue ? issue.#notes : undefined
  }

  static add(this: void, issue: Issue, notes: Notes): void {
    if (#notes in issue) issue.#notes = [issue.#notes, notes]
    else new Noted(issue, notes)
  }
}

export const notesOf: (issue: Issue) => Notes | undefined = Noted.read

/** Adds to what an issue knows, and returns that issue. */
export const noted = <I extends Issue>(issue: I, notes: Notes | undefined): I => {
  if (notes !== undefined) Noted.add(issue, notes)
  return issue
}

/** A copy with another path or message. A spread would lose the notes. */
export const changedIssue = (issue: Issue, { message = issue.message, path = issue.path }: Partial<Issue>): Issue =>
  noted({ path, code: issue.code, message }, notesOf(issue))

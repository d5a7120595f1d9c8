import type { Issue } from "../../schema/Issue.js"
import type { Outcome } from "../../schema/model/Outcome.js"

/** A check of a row against the rows before it, such as a unique key. */
export interface OrderedCheck {
  /** All that the check needs of a row, or `null` if it does not apply. It runs in `decode`, on any thread. */
  readonly factOf: (fields: ReadonlyArray<Outcome>) => string | null
  /** It runs in `commit`, in file order, also for a row that has other issues. */
  readonly findIssue: (fact: string) => Issue | undefined
  /** Hears that the row which it has just passed is accepted. */
  readonly accept: (fact: string, line: number) => void
}

/** The rejects file: the rejected rows as they came, and a column of errors that a later import ignores. */
import * as Redacted from "effect/Redacted"
import { dottedPath } from "../../schema/Issue.js"
import type { Issue, Layout, Rejected } from "../api/Event.js"

/** The name of the column or JSON key that has the errors in a rejects file. An import recognizes such a file by it. */
export const errorsColumn = "_errors"

// A leading apostrophe is guarded too, or it could not be told from the guard.
const RISKY_START = /^(?:['\t\r\n]|\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20])/
const NEGATIVE_NUMBER = /^-[.,]?\d[\d.,]*(?:[eE][+-]?\d+)?$/

const needsGuard = (text: string): boolean => RISKY_START.test(text) && !NEGATIVE_NUMBER.test(text)

/**
 * Puts an apostrophe before text that a spreadsheet would run as a formula. That is text which starts with `=`, `+`, `-`,
 * `@`, a tab or a line end, unless it is a negative number. Text that starts with an apostrophe gets a second one.
 *
 * ```ts
 * import * as Batch from "effect-primitives/batch"
 *
 * Batch.guardFormula("=1+1") // => "'=1+1"
 * Batch.guardFormula("-42.10") // => "-42.10"
 * Batch.unguardFormula(Batch.guardFormula("'t Hart")) // => "'t Hart"
 * ```
 */
export const guardFormula = (text: string): string => (needsGuard(text) ? `'${text}` : text)

/** Removes the one apostrophe that {@link guardFormula} has added, and no other. */
export const unguardFormula = (text: string): string =>
  text.startsWith("'") && needsGuard(text.slice(1)) ? text.slice(1) : text

/** Returns the header cells of a rejects file: the file's own headers with the formula guard, and then `_errors`. */
export const rejectsHeader = (layout: Layout): Array<string> => [
  ...layout.columns.map(({ name }) => guardFormula(name)),
  errorsColumn
]

const describe = ({ column, message, path }: Issue): string => {
  const subject = column ?? dottedPath(path)
  return subject === "" ? message : `${subject}: ${message}`
}

/** The text of a row's errors cell. */
export const errorsText = ({ issues, line }: Rejected): string => `Line ${line}: ${issues.map(describe).join(" | ")}`

/**
 * Returns the cells of one row of a rejects file. They have the formula guard, and their secrets are not masked. If the
 * row has too many cells, the extra ones follow the errors, so that the row is rejected again until they are removed.
 *
 * ```ts
 * import { Effect, Schema, Stream } from "effect"
 * import { EmailAddress } from "effect-primitives"
 * import * as Batch from "effect-primitives/batch"
 *
 * const Contact = Schema.Struct({ phone: Schema.String, email: EmailAddress })
 * const file = new Blob(["phone,email\n+4930123456,\n"])
 *
 * const events = await Effect.runPromise(Stream.runCollect(Batch.decode(Contact, file)))
 * const { layout } = events.find((event) => event._tag === "Start")!
 * const rejected = events.find((event) => event._tag === "Rejected")!
 *
 * Batch.rejectsHeader(layout) // => ["phone", "email", "_errors"]
 * Batch.rejectsRow(layout, rejected) // => ["'+4930123456", "", "Line 2: email: A value is required"]
 * ```
 */
export const rejectsRow = (layout: Layout, rejected: Rejected): Array<string> => {
  const { cells } = Redacted.value(rejected.original)
  const own = layout.columns.map((_, index) => cells[index] ?? "")
  return [...own, errorsText(rejected), ...cells.slice(own.length)].map(guardFormula)
}

/** Gives a rejected row's issues their places, and masks what must not show. */
import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Redacted from "effect/Redacted"
import type { Issue as ValueIssue } from "../../schema/Issue.js"
import { type Locale, messageIn } from "../../schema/Locale.js"
import { type Cell, cellText, NumberCell } from "../formats/Cell.js"
import type { Issue, Rejected } from "../api/Event.js"
import { mentionsIn, theOption, withMentions } from "../api/Message.js"
import { mergedNotes, notesOf } from "../../schema/details.js"
import { detached } from "../api/phrases.js"
import type { BoundRow, Columns } from "../columns/Columns.js"
import type { ImportField } from "../fields/ImportField.js"
import { GIVEN_IN_PARTS } from "../columns/objectColumns.js"
import { masked, withoutCardNumbers, withoutSecret, withoutStraySecrets } from "./masking.js"

const MAX_VALUE_LENGTH = 200

const cut = (text: string): string =>
  text.length > MAX_VALUE_LENGTH ? detached(`${text.slice(0, MAX_VALUE_LENGTH)}…`) : text

/** The fields along a path, the deepest first. */
const fieldsAlong = (field: ImportField | undefined, path: ValueIssue["path"]): Array<ImportField> => {
  if (field === undefined) return []
  const part = field.parts.find(({ key }) => key === path[1])
  return [...fieldsAlong(part, path.slice(1)), field]
}

/** The texts and numbers in a cell, which may be nested JSON. */
const textsIn = (cell: Cell): Array<string> => {
  const text = cellText(cell)
  return /^[[{]/.test(text) ? [text, ...(text.match(/\d[\d -]*\d|(?<=:\s?")[^"]{3,200}/g) ?? [])] : [text]
}

export class Rejections {
  private readonly hasSecrets: boolean
  private readonly secretCells: ReadonlyArray<number>
  private readonly fields: ReadonlyMap<unknown, ImportField>
  private readonly columns: Columns
  private readonly locale: Locale | undefined

  constructor(fields: ReadonlyArray<ImportField>, columns: Columns, locale: Locale | undefined) {
    this.locale = locale
    this.fields = new Map(fields.map((field) => [field.key, field]))
    this.columns = columns
    this.hasSecrets = fields.some(({ secret }) => secret)
    this.secretCells = [...columns.binding].flatMap(([field, at]) => (field.secret ? [at] : []))
  }

  issuesOf(row: BoundRow, record: number, found: ReadonlyArray<ValueIssue>): Rejected["issues"] {
    const { columns } = this
    return found.map((issue): Issue => {
      const { code, path } = issue
      const message = this.locale === undefined ? issue.message : messageIn(this.locale, issue)
      const along = fieldsAlong(this.fields.get(path[0]), path)
      const columnIndex = along.map((field) => columns.columnOf(field)).find((index) => index !== undefined)
      const column = columnIndex === undefined ? undefined : columns.list[columnIndex]!.name
      const value = this.valueOf(row, along, columnIndex)
      const safe = this.secretCells.reduce((text, at) => textsIn(row.cells[at]).reduce(withoutSecret, text), message)
      const { option } = mergedNotes(notesOf(issue))
      const placed = {
        line: row.line,
        record,
        column,
        columnIndex,
        path,
        code,
        message: row.fault === undefined ? detached(withoutCardNumbers(safe)) : this.shown(safe, false),
        value: value && cut(value)
      }
      return withMentions(placed, mentionsIn(row.fault ?? (option === undefined ? "" : theOption(option as never))))
    }) as unknown as NonEmptyReadonlyArray<Issue>
  }

  eventOf(row: BoundRow, record: number, issues: Rejected["issues"]): Rejected {
    const { cells, text } = this.columns.original(row)
    // In a malformed row, any cell may be the secret one.
    const isSecret = (index: number) =>
      (row.fault === undefined ? this.columns.list[index]?.secret : undefined) ?? this.hasSecrets
    return {
      _tag: "Rejected",
      line: row.line,
      record,
      issues,
      cells: cells.map((cell, index) => this.shown(cell, isSecret(index))),
      original: Redacted.make({ cells: cells.map(detached), text: text && detached(text) })
    }
  }

  private shown(text: string, isSecret: boolean): string {
    return detached(isSecret ? masked(text) : this.hasSecrets ? withoutStraySecrets(text) : withoutCardNumbers(text))
  }

  private valueOf(
    row: BoundRow,
    along: ReadonlyArray<ImportField>,
    columnIndex: number | undefined
  ): string | undefined {
    if (row.fault !== undefined) return row.text && this.shown(row.text, this.hasSecrets)
    const cellOf = (field: ImportField) => row.cells[this.columns.binding.get(field) ?? -1]
    const holder = along.find((field) => cellOf(field) !== undefined)
    const cell = holder && cellOf(holder)
    if (holder === undefined || cell === GIVEN_IN_PARTS) return undefined
    // The same column may also be read by a secret field.
    const isSecret = holder.secret || this.secretCells.includes(this.columns.binding.get(holder)!)
    if (!(cell instanceof NumberCell)) return this.shown(cellText(cell), isSecret)
    // Only the record's text still has all the digits of a long number, and only its column knows its currency.
    const text = this.columns.original(row).cells[columnIndex ?? -1]
    return this.shown(text !== undefined && (!row.source || Number(text) === cell.value) ? text : cell.text, isSecret)
  }
}

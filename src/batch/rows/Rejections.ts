/** Gives a rejected row's issues their columns, and masks what must not show. */
import { mergedNotes, notesOf } from "../../schema/details.js"
import type { Issue as ValueIssue } from "../../schema/Issue.js"
import { type Locale, messageIn } from "../../schema/Locale.js"
import { reject } from "../../schema/Rejection.js"
import type { Issue, Original, Place, Rejected } from "../api/Event.js"
import { type Mention, mentionsIn, textOf, theOption, withMentions } from "../api/Message.js"
import type { Options } from "../api/Options.js"
import { detached } from "../api/phrases.js"
import type { BoundRow, Columns } from "../columns/Columns.js"
import { GIVEN_IN_PARTS } from "../columns/objectColumns.js"
import type { ImportPlan } from "../columns/planOf.js"
import type { ImportField } from "../fields/ImportField.js"
import { type Cell, cellText, NumberCell } from "../formats/Cell.js"
import { masked, secretRemover, withoutCardNumbers, withoutStraySecrets } from "./masking.js"

/** An issue that knows its column. Only `commit` knows its line and its record for sure. */
export interface RowIssue extends Omit<Issue, keyof Place> {
  readonly mentions?: ReadonlyArray<Mention> | undefined
}

export const placed = (issues: ReadonlyArray<RowIssue>, line: number, record: number): Rejected["issues"] =>
  issues.map(({ code, column, columnIndex, mentions, message, path, value }): Issue =>
    withMentions({ line, record, column, columnIndex, path, code, message, value }, mentions)
  ) as unknown as Rejected["issues"]

const MAX_VALUE_LENGTH = 200

const cut = (text: string | undefined): string | undefined =>
  text !== undefined && text.length > MAX_VALUE_LENGTH ? detached(`${text.slice(0, MAX_VALUE_LENGTH)}…`) : text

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

  constructor({ row: { parts }, settings }: ImportPlan, columns: Columns) {
    this.locale = settings.locale
    this.fields = new Map(parts.map((field) => [field.key, field]))
    this.columns = columns
    this.hasSecrets = parts.some(({ secret }) => secret)
    this.secretCells = [...columns.binding].flatMap(([field, at]) => (field.secret ? [at] : []))
  }

  issuesOf(row: BoundRow, found: ReadonlyArray<ValueIssue>): Array<RowIssue> {
    const { columns } = this
    const withoutSecrets = secretRemover(this.secretCells.flatMap((at) => textsIn(row.cells[at])))
    const safe = (message: string) =>
      row.fault === undefined
        ? detached(withoutCardNumbers(withoutSecrets(message)))
        : this.shown(withoutSecrets(message), false)
    // One cell can have thousands of like issues, so its value and their message are masked only once.
    let last: readonly [worded: string, safe: string] = ["", ""]
    const values = new Map<ImportField | undefined, string | undefined>()
    return found.map((issue): RowIssue => {
      const { code, path } = issue
      const along = fieldsAlong(this.fields.get(path[0]), path)
      const columnIndex = along.map((field) => columns.columnOf(field)).find((index) => index !== undefined)
      const column = columnIndex === undefined ? undefined : columns.list[columnIndex]!.name
      if (!values.has(along[0])) values.set(along[0], cut(this.valueOf(row, along, columnIndex)))
      const worded = this.locale === undefined ? issue.message : messageIn(this.locale, issue)
      if (worded !== last[0]) last = [worded, safe(worded)]
      const message = last[1]
      const option = code === "Ambiguous" ? mergedNotes(notesOf(issue)).option : undefined
      const mentions = option === undefined ? undefined : mentionsIn(theOption(option as keyof Options))
      return { column, columnIndex, path, code, message, value: values.get(along[0]), mentions }
    })
  }

  /** The issue of a malformed row. */
  faultOf(row: BoundRow): RowIssue {
    const [issue] = this.issuesOf(row, reject("Malformed", textOf(row.fault!)).issues)
    return { ...issue!, mentions: mentionsIn(row.fault!) }
  }

  originalOf(row: BoundRow): Original {
    const { cells, text } = this.columns.original(row)
    return { cells: cells.map(detached), text: text && detached(text) }
  }

  shownCells({ fault }: BoundRow, cells: Original["cells"]): Array<string> {
    // In a malformed row, any cell may be the secret one.
    const isSecret = (index: number) =>
      (fault === undefined ? this.columns.list[index]?.secret : undefined) ?? this.hasSecrets
    return cells.map((cell, index) => this.shown(cell, isSecret(index)))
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

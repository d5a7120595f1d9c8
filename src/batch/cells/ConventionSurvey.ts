/** Proves one date order or decimal mark for each column that was given none, by the first rows. */
import { cellText } from "../formats/Cell.js"
import type { TableShape } from "../layout/Table.js"
import type { Notices } from "../rows/Notices.js"
import type { Spelling } from "../api/Options.js"
import { type BoundRow, type Columns, headerOfField } from "../columns/Columns.js"
import type { ImportField } from "../fields/ImportField.js"
import { markEvidence, orderEvidence } from "./spelling.js"
import { type Convention, type Conventions, givenFor } from "./Conventions.js"
import { type Message, say, theOption } from "../api/Message.js"

const PROOF_ROWS = 10_000
/** With long rows, fewer are enough: this many characters are all that is held back. */
const MAX_HELD_LENGTH = 2 ** 26

/** Rows, and all that it takes to read their cells. */
export interface SettledRows {
  readonly rows: ReadonlyArray<BoundRow>
  readonly conventions: Conventions
}

const WORDS: Record<Convention, string> = {
  ".": "a decimal point",
  ",": "a decimal comma",
  dmy: "the day first",
  mdy: "the month first"
}

interface Tally {
  readonly field: ImportField
  readonly column: number
  /** The first line that proves each convention. */
  readonly proofs: Map<Convention, number>
  /** The first line that depends on the outcome. */
  dependsAt: number | undefined
}

export class ConventionSurvey {
  /** Until the outcome is known, only rows that need none are let through. */
  conventions: Conventions
  isOpen: boolean
  /** Whether a cell has come that the outcome bears on. */
  private isNeeded = false
  private held: Array<BoundRow> = []
  private heldLength = 0
  private seen = 0
  private hasComma = false
  private lastLine = 0
  private readonly tallies: ReadonlyArray<Tally>
  private readonly columns: Columns
  private readonly notices: Notices

  constructor({ dialect, keys }: TableShape, columns: Columns, options: Spelling, notices: Notices) {
    this.columns = columns
    this.notices = notices
    // A decimal comma is rare in JSON and in comma-separated text.
    const trustsDot = keys !== undefined || (dialect?.delimiter === "," && columns.list.length > 1)
    this.conventions = { proven: [], trustsDot }
    this.tallies = [...columns.binding]
      .filter(([field]) => field.annotations.reads !== undefined && givenFor(field, options) === undefined)
      .map(([field, column]) => ({ field, column, proofs: new Map(), dependsAt: undefined }))
    this.isOpen = this.tallies.length > 0
  }

  /** Holds the rows back while a date order or decimal mark that they depend on is open. */
  push(rows: ReadonlyArray<BoundRow>): SettledRows {
    if (!this.isOpen) return { rows, conventions: this.conventions }
    for (const row of rows) {
      this.held.push(row)
      if (this.isOpen && row.skip !== "AboveHeader") this.observe(row)
    }
    return this.isOpen && this.isNeeded ? { rows: [], conventions: this.conventions } : this.release()
  }

  end(): SettledRows {
    if (this.isOpen) this.close()
    return this.release()
  }

  private release(): SettledRows {
    const rows = this.held
    this.held = []
    return { rows, conventions: this.conventions }
  }

  private observe({ cells, fault, line, text }: BoundRow): void {
    for (const tally of fault === undefined ? this.tallies : []) {
      const cell = cells[tally.column]
      if (typeof cell !== "string") continue
      const evidence = tally.field.annotations.reads === "date" ? orderEvidence(cell) : markEvidence(cell)
      this.isNeeded ||= evidence !== undefined
      this.hasComma ||= evidence === ","
      if (evidence === "either") tally.dependsAt ??= line
      else if (evidence !== undefined && !tally.proofs.has(evidence)) tally.proofs.set(evidence, line)
    }
    this.lastLine = line
    if (this.isNeeded)
      this.heldLength += text?.length ?? cells.reduce<number>((sum, cell) => sum + cellText(cell).length, 0)
    if (++this.seen >= PROOF_ROWS || this.heldLength > MAX_HELD_LENGTH) this.close()
  }

  private close(): void {
    const { notices } = this
    this.isOpen = false
    this.conventions = {
      proven: this.tallies.flatMap(({ field, proofs }) =>
        proofs.size === 1 ? [[field.name, [...proofs.keys()][0]!]] : []
      ),
      trustsDot: this.conventions.trustsDot && !this.hasComma
    }
    for (const { dependsAt, field, proofs } of this.tallies) {
      const column = headerOfField(this.columns, field)
      const isDate = field.annotations.reads === "date"
      const option = isDate ? "dateOrder" : "decimal"
      const note = (message: Message) =>
        notices.add(isDate ? "DateOrder" : "DecimalMark", message, { column }, dependsAt ?? this.lastLine + 1)
      const found = [...proofs].map(([convention, line]) => `${WORDS[convention]} on line ${line}`)
      if (found.length > 1) {
        note(
          say`Column "${column}" has ${found.join(" and ")}, so cells that could be either are ambiguous; set ${theOption(option)}`
        )
      } else if (found.length === 1) {
        if (dependsAt !== undefined || !proofs.has("."))
          note(`Column "${column}" has ${found[0]}, and all its cells are read that way`)
      } else if (dependsAt !== undefined) {
        const guess = !isDate && this.conventions.trustsDot ? ", so a dot is used where the type allows" : ""
        note(
          say`The ${isDate ? "date order" : "decimal mark"} of column "${column}" could not be detected${guess}. If you know it, set ${theOption(option)}`
        )
      }
    }
  }
}

/** One date order or decimal mark for each column, proven by the first rows where none is given. */
import type { DecimalMark } from "../../schema/numberText.js"
import type { Notices } from "../Notices.js"
import type { DateOrder, Spelling } from "../Options.js"
import type { ImportField } from "../plan/ImportField.js"
import type { Binding } from "../plan/Headers.js"
import { markEvidence, orderEvidence } from "../spelling.js"

const PROOF_ROWS = 10_000

type Convention = DecimalMark | DateOrder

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

const givenFor = ({ annotations }: ImportField, options: Spelling): Convention | undefined =>
  annotations.reads === "date" ? (annotations.dateOrder ?? options.dateOrder) : (annotations.decimal ?? options.decimal)

export class Conventions {
  /** Whether rows are still being looked at. */
  isOpen: boolean
  /** Whether a cell has come that the outcome bears on. */
  isNeeded = false
  private seen = 0
  private hasComma = false
  private lastLine = 0
  private readonly tallies: ReadonlyArray<Tally>
  private readonly byField: ReadonlyMap<ImportField, Tally>
  private readonly options: Spelling
  private readonly favoursDot: boolean

  /** `favoursDot` is for formats in which a decimal comma is rare: comma-separated text and JSON. */
  constructor(binding: Binding, options: Spelling, favoursDot: boolean) {
    this.options = options
    this.favoursDot = favoursDot
    this.tallies = [...binding]
      .filter(([field]) => field.annotations.reads !== undefined && givenFor(field, options) === undefined)
      .map(([field, column]) => ({ field, column, proofs: new Map(), dependsAt: undefined }))
    this.byField = new Map(this.tallies.map((tally) => [tally.field, tally]))
    this.isOpen = this.tallies.length > 0
  }

  /** Returns whether enough rows have been seen. */
  observe(cells: ReadonlyArray<unknown>, line: number): boolean {
    for (const tally of this.tallies) {
      const cell = cells[tally.column]
      if (typeof cell !== "string") continue
      const evidence = tally.field.annotations.reads === "date" ? orderEvidence(cell) : markEvidence(cell)
      this.isNeeded ||= evidence !== undefined
      this.hasComma ||= evidence === ","
      if (evidence === "either") tally.dependsAt ??= line
      else if (evidence !== undefined && !tally.proofs.has(evidence)) tally.proofs.set(evidence, line)
    }
    this.lastLine = line
    return ++this.seen >= PROOF_ROWS
  }

  close(notices: Notices, headerOf: (field: ImportField) => string): void {
    this.isOpen = false
    for (const { dependsAt, field, proofs } of this.tallies) {
      const column = headerOf(field)
      const isDate = field.annotations.reads === "date"
      const option = isDate ? "dateOrder" : "decimal"
      const note = (message: string) =>
        notices.add(isDate ? "DateOrder" : "DecimalMark", message, { column }, dependsAt ?? this.lastLine + 1)
      const found = [...proofs].map(([convention, line]) => `${WORDS[convention]} on line ${line}`)
      if (found.length > 1) {
        note(
          `Column "${column}" has ${found.join(" and ")}, so cells that could be either are ambiguous; set the ${option} option`
        )
      } else if (found.length === 1) {
        if (dependsAt !== undefined || !proofs.has("."))
          note(`Column "${column}" has ${found[0]}, and all its cells are read that way`)
      } else if (dependsAt !== undefined) {
        const guess = !isDate && this.trustsDot() ? "; a dot is taken for it where the type allows" : ""
        note(
          `Nothing proves the ${isDate ? "date order" : "decimal mark"} of column "${column}"${guess}. The ${option} option settles it`
        )
      }
    }
  }

  /** Until the outcome is known, only cells that need none are read. */
  of(field: ImportField): Convention | undefined {
    const proofs = this.isOpen ? undefined : this.byField.get(field)?.proofs
    return givenFor(field, this.options) ?? (proofs?.size === 1 ? [...proofs.keys()][0] : undefined)
  }

  /** Whether `1.500` may be one and a half in a column that proves nothing. */
  trustsDot(): boolean {
    return this.favoursDot && !this.hasComma
  }
}

import * as Redacted from "effect/Redacted"
import type { Original, Rejected } from "../api/Event.js"
import type { BoundRow } from "../columns/Columns.js"
import type { Rejections } from "./Rejections.js"

/** A rejected row whose cells are fetched and masked only for a reader who asks. Most want only its issues. */
export class RejectedRow implements Rejected {
  readonly _tag = "Rejected" as const
  readonly line: number
  readonly record: number
  readonly issues: Rejected["issues"]
  readonly #row: () => BoundRow
  readonly #rejections: Rejections
  #original: Original | undefined

  constructor(line: number, record: number, issues: Rejected["issues"], row: () => BoundRow, rejections: Rejections) {
    this.line = line
    this.record = record
    this.issues = issues
    this.#row = row
    this.#rejections = rejections
  }

  get cells(): Rejected["cells"] {
    return this.#rejections.shownCells(this.#row(), this.#unmasked().cells)
  }

  get original(): Rejected["original"] {
    return Redacted.make(this.#unmasked())
  }

  /** The plain object that users get. */
  toEvent(): Rejected {
    const { _tag, cells, issues, line, original, record } = this
    return { _tag, line, record, issues, cells, original }
  }

  #unmasked(): Original {
    return (this.#original ??= this.#rejections.originalOf(this.#row()))
  }
}

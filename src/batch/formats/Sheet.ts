import type { RawRow } from "./RawRow.js"

/** One sheet of a workbook. */
export interface Sheet {
  readonly name: string
  readonly isHidden: boolean
  /** Each call reads the sheet from its start, and counts against the limit on the inflated size. */
  readonly rows: () => AsyncGenerator<Array<RawRow>>
}

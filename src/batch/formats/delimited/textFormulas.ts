/** Exports write `="0123"` so that a spreadsheet keeps the zero. The cell's value is the text in the quotes. */
import type { Notices } from "../../rows/Notices.js"
import type { RawRow } from "../RawRow.js"
import { say, setOption } from "../../api/Message.js"

const TEXT_FORMULA = /^="([^"]*(?:""[^"]*)*)"$/

export interface TextFormulas {
  /** Looks at text before it is split. Most files have no such cell, and their cells are then never looked at. */
  readonly watch: (text: string) => void
  readonly unwrap: (rows: ReadonlyArray<RawRow>) => void
}

export const textFormulas = (notices: Notices | undefined): TextFormulas => {
  let mayHaveAny = false
  const unwrap = (rows: ReadonlyArray<RawRow>) => {
    for (const { cells, line } of mayHaveAny ? rows : []) {
      cells.forEach((cell, index) => {
        const text = (cell as string).startsWith("=") ? TEXT_FORMULA.exec(cell as string)?.[1] : undefined
        if (text === undefined) return
        cells[index] = text.replaceAll('""', '"')
        const message = say`Cells such as ="0123" were read as the text in the quotes, the first on line ${line}; ${setOption("unguard", false)} to keep them`
        notices?.addOnce("formula", "Unguarded", message, { line })
      })
    }
  }
  return { watch: (text) => void (mayHaveAny ||= text.includes("=") && /=.?(?:"|$)/.test(text)), unwrap }
}

/** Exports write `="0123"` so that a spreadsheet keeps the zero. The cell's value is the text in the quotes. */
import type { Notices } from "../../rows/Notices.js"
import type { RawRow, Splitter } from "../RawRow.js"
import { say, setOption } from "../../api/Message.js"

const TEXT_FORMULA = /^="([^"]*(?:""[^"]*)*)"$/

export const withTextFormulas = (splitter: Splitter, notices: Notices | undefined): Splitter => {
  // Most files have none, and their cells are never looked at.
  let mayHaveAny = false
  const unwrapped = (rows: Array<RawRow>) => {
    for (const { cells, line } of mayHaveAny ? rows : []) {
      cells.forEach((cell, index) => {
        const text = (cell as string).startsWith("=") ? TEXT_FORMULA.exec(cell as string)?.[1] : undefined
        if (text === undefined) return
        cells[index] = text.replaceAll('""', '"')
        const message = say`Cells such as ="0123" were read as the text in the quotes, the first on line ${line}; ${setOption("unguard", false)} to keep them`
        notices?.addOnce("formula", "Unguarded", message, { line })
      })
    }
    return rows
  }
  return {
    push: (text) => {
      mayHaveAny ||= text.includes("=") && /=\\?(?:"|$)/.test(text)
      return unwrapped(splitter.push(text))
    },
    end: () => unwrapped(splitter.end())
  }
}

/** Exports write `="0123"` so that a spreadsheet keeps the zero. The cell's value is the text in the quotes. */
import type { Notices } from "../../Notices.js"
import type { Table } from "../RawRow.js"

const TEXT_FORMULA = /^="([^"]*(?:""[^"]*)*)"$/

export const withTextFormulas = async (
  texts: AsyncIterable<string>,
  openCsv: (texts: AsyncIterator<string>) => Promise<Table>,
  notices: Notices
): Promise<Table> => {
  // Most files have none, and their cells are never looked at.
  let mayHaveAny = false
  let isNoted = false
  async function* watched() {
    for await (const text of texts) {
      mayHaveAny ||= text.includes('="') || text.endsWith("=")
      yield text
    }
  }
  const valueOf = (cell: string, line: number): string => {
    const text = cell.startsWith("=") ? TEXT_FORMULA.exec(cell)?.[1] : undefined
    if (text === undefined) return cell
    if (!isNoted) {
      const message = `Cells such as ="0123" were read as the text in the quotes, the first on line ${line}; set the unguard option to false to keep them`
      notices.add("Unguarded", message, { line })
    }
    isNoted = true
    return text.replaceAll('""', '"')
  }

  const table = await openCsv(watched())
  const header = table.header && {
    ...table.header,
    names: table.header.names.map((name) => valueOf(name, table.header!.line))
  }
  async function* batches() {
    for await (const rows of table.batches) {
      for (const { cells, line } of mayHaveAny ? rows : []) {
        for (let index = 0; index < cells.length; index++) cells[index] = valueOf(cells[index] as string, line)
      }
      yield rows
    }
  }
  return { ...table, header, batches: batches() }
}

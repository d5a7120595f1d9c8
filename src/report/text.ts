/** Words and numbers for people to read. */

export const formatCount = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")

export const counted = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`

/** Spells out the characters with which a file could move the cursor, break a line or turn text around. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu, (character) =>
    /[\t\n\r]/.test(character)
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

export const shortened = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}…`

/** A cell's text. Only JSON and workbooks have cells that are not text already. */
export const textOf = (cell: unknown): string =>
  typeof cell === "string" ? cell : cell === undefined || cell === null ? "" : JSON.stringify(cell)

/** Rows of cells as lines, with every column but the last padded to one width. */
export const aligned = (rows: ReadonlyArray<ReadonlyArray<string>>, indent = ""): Array<string> => {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]!.length)))
  return rows.map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column]!)).join("  ")).trimEnd())
}

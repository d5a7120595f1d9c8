// Every usual delimiter is quoted: a spreadsheet that splits at another could find a formula in the middle of a cell.
export const NEEDS_QUOTES: RegExp = /[",;\t\r\n]/

export const inQuotes = (cell: string): string => `"${cell.replaceAll('"', '""')}"`

/** One record of RFC 4180. */
export const csvLine = (cells: ReadonlyArray<string>, delimiter: string): string =>
  cells.map((cell) => (NEEDS_QUOTES.test(cell) || cell.includes(delimiter) ? inQuotes(cell) : cell)).join(delimiter) +
  "\r\n"

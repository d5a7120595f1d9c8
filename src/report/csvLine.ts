// Every usual delimiter is quoted: a spreadsheet that splits at another could find a formula in the middle of a cell.
const NEEDS_QUOTES = /[",;\t\r\n]/

/** One record of RFC 4180. */
export const csvLine = (cells: ReadonlyArray<string>, delimiter: string): string =>
  cells
    .map((cell) => (NEEDS_QUOTES.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(delimiter) + "\r\n"

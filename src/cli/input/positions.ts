import type { Options } from "../../batch/api/Options.js"
import { preview } from "../../batch/preview.js"
import { trim } from "../../schema/pastedText.js"
import type { Input } from "./input.js"
import { runImport } from "./runImport.js"

const isDigits = (column: string | number): boolean => /^[1-9]\d{0,8}$/.test(String(column))

/** A flag's value has no type, so digits in `--columns` are a position unless the file has such a header. */
export const withPositions = async (
  options: Options,
  input: Input,
  notify: (message: string) => void
): Promise<Options> => {
  const { columns: given = {}, ...reading } = options
  const entries = Object.entries(given)
  if (!entries.some(([, column]) => isDigits(column))) return options
  const { layout } = await runImport(input, preview(input.peek(), { ...reading, records: 0 }))
  const names = layout.columns.map(({ name }) => trim(name))
  const columns = entries.map(([field, column]) => {
    if (!isDigits(column) || names.includes(String(column)) || layout.format.startsWith("json")) return [field, column]
    if (options.header !== false) notify(`No header is "${column}", so ${field} is read from column ${column}`)
    return [field, Number(column)]
  })
  return { ...options, columns: Object.fromEntries(columns) as Options["columns"] }
}

/** The `infer` command, and the spec of a `check` that was given none. */
import type { Notice, Preview } from "../../batch/api/Event.js"
import type { Options, PreviewOptions } from "../../batch/api/Options.js"
import { preview } from "../../batch/preview.js"
import { inFlagTerms } from "../args/flags.js"
import { type Input, openInput } from "../input/input.js"
import { noticeLine } from "../../report/summary.js"
import { runImport } from "../input/runImport.js"
import type { FieldDescriptor, TableDescriptor } from "../../tableSchema/descriptor.js"
import { CLUES } from "../../tableSchema/infer/clues.js"
import { infer as inferTable } from "../../tableSchema/infer/inferTable.js"
import { counted } from "../../report/text.js"
import { summaryStyle, type Terminal } from "../terminal/Terminal.js"
import { UsageError } from "../terminal/UsageError.js"

const RECORDS = 10_000

/** No header has the look of these, whether or not the column's values are valid. */
const SECRETS = ["CreditCardNumber", "SocialSecurityNumber", "Cpf"]

/** Shares and amounts do head columns, as in a table of price bands. */
const isNamedByValue = ({ name, primitive }: FieldDescriptor): boolean =>
  primitive !== "Money" &&
  primitive !== "Percentage" &&
  CLUES.some((clue) => (clue.primitive === primitive || SECRETS.includes(clue.primitive)) && clue.values?.test(name))

export interface Inferred {
  readonly table: TableDescriptor
  readonly notices: ReadonlyArray<string>
  readonly columns: Readonly<Record<string, number>>
  readonly start: Preview
  /** The notice that the file has no header, if that was a guess. The spec then needs `header: false`. */
  readonly noHeader: Notice | undefined
}

export const inferFrom = async (input: Input, options: Options & PreviewOptions): Promise<Inferred> => {
  const start = await runImport(input, preview(input.peek(), { records: RECORDS, ...options }))
  const { columns, notices, tableSchema: table } = await runImport(input, inferTable(start, options))
  if (table.fields.length === 0) throw new UsageError(`${input.name} has no named columns to infer a spec from`)
  const noHeader =
    start.layout.headerLine === undefined ? start.notices.find(({ code }) => code === "Header") : undefined
  // Taking a record for the header would lose that record, and show its secrets as names.
  if (options.header !== true && table.fields.some(isNamedByValue)) {
    const line = start.layout.headerLine ?? noHeader?.line ?? 1
    throw new UsageError(`${input.name}: Line ${line} looks like data. The file needs a header, or --header=false`)
  }
  if (noHeader === undefined) return { table, columns, notices, start, noHeader }
  return { ...(await inferFrom(input, { ...options, header: false, skipLines: noHeader.line! - 1 })), noHeader }
}

const inOneLine = (object: object): string => JSON.stringify(object, undefined, 1).replace(/\n */g, " ")

/** A line a field, which is easy to edit. */
const printTable = ({ fields, missingValues }: TableDescriptor): string => {
  const missing = missingValues ? `,\n  "missingValues": ${inOneLine(missingValues)}` : ""
  return `{\n  "fields": [\n${fields.map((field) => `    ${inOneLine(field)}`).join(",\n")}\n  ]${missing}\n}\n`
}

export const infer = async (file: string, options: Options & PreviewOptions, terminal: Terminal): Promise<string> => {
  const input = openInput(file, terminal)
  try {
    const { columns, noHeader, notices: found, start, table } = await inferFrom(input, options)
    const flags = Object.entries(columns).map(
      ([name, position]) => `--columns ${JSON.stringify(`${name}=${position}`)}`
    )
    const notices =
      flags.length === 0
        ? found
        : [...found, `Some headers are too alike to tell apart, so check the file with ${flags.join(" ")}`]
    const message = `Inferred from ${counted(start.records.length, "record")}. No field is required or unique yet`
    const guess = noHeader ? [noHeader, { message: "To check the file with this spec, give --header=false" }] : []
    terminal.stderr.write(
      [...[...guess, ...start.notices].map(inFlagTerms), ...notices, message]
        .map((text) => `${noticeLine(text, summaryStyle(terminal))}\n`)
        .join("")
    )
    return printTable(table)
  } finally {
    input.close()
  }
}

import { Effect, Schema, Stream } from "effect"
import { EmailAddress, HumanName, model } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import { strToU8, zipSync } from "fflate"
import { expect } from "vitest"

type Row = Schema.Codec<any, any>
type File = string | Uint8Array

export const Person = model("Person", { name: HumanName, email: EmailAddress })
export const ZOE = { name: "Zoë", email: "zoe@example.com" }
export const BO = { name: "Bo", email: "bo@example.com" }

export const bytesOf = (file: File) => (typeof file === "string" ? strToU8(file) : file)

/** Cuts the bytes at these sizes, over and over, and reuses one buffer as some sources do. */
export async function* inChunks(bytes: Uint8Array, sizes: ReadonlyArray<number>) {
  const buffer = Buffer.alloc(Math.max(...sizes))
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = bytes.subarray(at, (at += sizes[turn % sizes.length]!))
    buffer.set(chunk)
    yield buffer.subarray(0, chunk.length)
  }
}

/** Imports the file whole and in small chunks, which must agree. The rows come back encoded. */
export const load = async (schema: Row, file: File, options?: Batch.Options) => {
  const bytes = bytesOf(file)
  const report = await Effect.runPromise(Batch.collect(schema, bytes, options))
  const chunked = await Effect.runPromise(Batch.collect(schema, inChunks(bytes, [1 + (bytes.length >> 6)]), options))
  const encoded = ({ rows }: typeof report) => rows.map((row) => Schema.encodeSync(schema)(row))
  expect({ ...chunked, rows: encoded(chunked) }).toEqual({ ...report, rows: encoded(report) })
  const { accepted, read, rejected, skipped } = report.counts
  expect([read, accepted]).toEqual([accepted + rejected + skipped, report.rows.length])
  return {
    ...report,
    rows: encoded(report),
    /** Each issue as `line path Code`. */
    faults: report.issues.map(({ code, line, path }) => [line, path.join("."), code].filter(Boolean).join(" ")),
    noticed: (code: Batch.NoticeCode) =>
      report.notices.flatMap((notice) => (notice.code === code ? notice.message : [])).join("\n")
  }
}

/** The values of a file of one column, with the code of each rejected cell in its place. */
export const column = async (type: Row, cells: ReadonlyArray<string>, options?: Batch.Options, delimiter = ";") => {
  const lines = [`id${delimiter}x`, ...cells.map((cell) => `1${delimiter}"${cell}"`)]
  const { issues, rows } = await load(Schema.Struct({ id: Schema.String, x: type }), lines.join("\n"), options)
  return cells.map((_, index) => issues.find(({ record }) => record === index + 1)?.code ?? rows.shift().x)
}

/** The error as `Reason: message`. */
export const refusal = async (schema: Row, file: File | AsyncIterable<Uint8Array>, options?: Batch.Options) => {
  const source = typeof file === "string" ? bytesOf(file) : file
  const { message, reason } = await Effect.runPromise(Effect.flip(Batch.collect(schema, source, options)))
  return `${reason}: ${message}`
}

/** Previews the whole file, in one piece and in small chunks, which must agree. */
export const previewOf = async (file: File, options?: Batch.PreviewOptions) => {
  const read = (source: Batch.Source) => Effect.runPromise(Batch.preview(source, { records: Infinity, ...options }))
  const bytes = bytesOf(file)
  const preview = await read(bytes)
  expect(await read(inChunks(bytes, [1 + (bytes.length >> 6)]))).toEqual(preview)
  return preview
}

/** The names and then the records that a preview finds. */
export const tableOf = async (file: File, options?: Batch.PreviewOptions) => {
  const { layout, records } = await previewOf(file, options)
  return [layout.columns.map(({ name }) => name), ...records]
}

export const eventsOf = (schema: Row, file: File, options?: Batch.Options) =>
  Effect.runPromise(Stream.runCollect(Batch.decode(schema, bytesOf(file), options)))

export const rejectedOf = async (schema: Row, file: File, options?: Batch.Options) =>
  (await eventsOf(schema, file, options)).filter((event) => event._tag === "Rejected")

interface Workbook {
  /** Each sheet's rows, as XML. A name that starts with a dot is hidden. */
  readonly sheets: Record<string, string>
  readonly strings?: ReadonlyArray<string>
  /** A built-in format's id or a custom one's code, for the styles from 1. */
  readonly formats?: ReadonlyArray<string | number>
  readonly properties?: string
  /** The first sheet's merged cells, such as `A1:B2`. */
  readonly merges?: ReadonlyArray<string>
  /** The first sheet's tables, each as its attributes and then the names of its columns. */
  readonly tables?: ReadonlyArray<ReadonlyArray<string>>
}

const RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

/** The sheets come first in the archive, before the strings and styles that they need. */
export const workbookParts = ({
  formats = [],
  merges = [],
  properties = "",
  sheets,
  strings = [],
  tables = []
}: Workbook): Record<string, string> => {
  const names = Object.keys(sheets)
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`
  const idOf = (format: string | number, index: number) => (typeof format === "number" ? format : 164 + index)
  const custom = formats.map((code, index) =>
    typeof code === "number"
      ? ""
      : `<numFmt numFmtId="${164 + index}" formatCode='${code.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}'/>`
  )
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`)
  const listed = names.map(
    (name, index) => `<sheet name="${name}" sheetId="9" ${name[0] === "." ? 'state="hidden"' : ""} r:id="s${index}"/>`
  )
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("")
  const tableParts = tables.map(([attributes, ...columns], index) => [
    `xl/tables/${index}.xml`,
    `<table displayName="Table${index + 1}" ${attributes}>${columns.map((name) => `<tableColumn name="${name}"/>`).join("")}</table>`
  ])
  return {
    ...Object.fromEntries(tableParts),
    "xl/worksheets/_rels/0.xml.rels": `<Relationships>${tableParts.map(([path]) => link("t", "table", `/${path}`)).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/${index}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData>${index === 0 ? merged : ""}</worksheet>`
      ])
    ),
    "xl/strings.xml": `<sst>${strings.map((runs) => `<si>${runs}</si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${custom.join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/workbook.xml": `<?xml version="1.0"?><workbook><workbookPr ${properties}/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => link(`s${index}`, "worksheet", `/xl/worksheets/${index}.xml`)).join("")}${link("a", "sharedStrings", "strings.xml")}${link("b", "styles", "../xl/styles.xml")}</Relationships>`,
    "_rels/.rels": `<Relationships>${link("a", "officeDocument", "xl/workbook.xml")}</Relationships>`
  }
}

export const zip = (parts: Record<string, string>, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])), {
    level,
    mtime: "2020-01-01"
  })

export const workbook = (book: Workbook) => zip(workbookParts(book))

/** A row of text cells. One that starts with `<` is XML already. */
export const row = (...cells: ReadonlyArray<string>) =>
  `<row>${cells.map((cell) => (cell.startsWith("<") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join("")}</row>`

export const number = (value: string | number, style = 0) => `<c s="${style}"><v>${value}</v></c>`

/** What a field makes of one cell: its encoded value, or its issue's code. */
export const cell = async (type: Row, xml: string, book: object = {}, options?: Batch.Options) => {
  const file = workbook({ sheets: { Sheet: row("id", "x") + row("a", xml) }, ...book })
  const { issues, rows } = await load(Schema.Struct({ x: type }), file, options)
  return issues[0]?.code ?? rows[0].x
}

export const formatted = (type: Row, value: string | number, format: string | number) =>
  cell(type, number(value, 1), { formats: [format] })

/** Random damage, for `mutated`. */
export const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('",;\r\n{}[]<>/\\0'))), { maxLength: 3 })
  ),
  { minLength: 1, maxLength: 4 }
)

export const mutated = (bytes: Uint8Array, changes: Array<[number, number, Array<number>]>, keepsLength = false) =>
  Uint8Array.from(
    changes.reduce(
      (all, [at, cut, added]) =>
        all.toSpliced(Math.imul(at, 40503) % all.length, keepsLength ? added.length : cut, ...added),
      [...bytes]
    )
  )

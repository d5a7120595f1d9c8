/** Opens .xls, .xlsb and .ods through SheetJS, which holds the whole workbook in memory. */
import { importError } from "../../../api/ImportError.js"
import { limitName, say } from "../../../api/Message.js"
import type { ImportSettings } from "../../../api/settings.js"
import { takeBytes } from "../../bytes.js"
import { unsupported } from "../../signatures.js"
import { builtInCode } from "../builtInFormats.js"
import type { PackageParts } from "../PackageParts.js"
import type { Workbook } from "../Sheet.js"
import { scan } from "../xml.js"
import { xmlText } from "../xmlText.js"
import { inflate } from "../zip.js"
import { workbookStream } from "./compoundFile.js"
import { loadedWorkbook, type SheetFacts } from "./loadedWorkbook.js"
import { OdsSurvey } from "./odsFacts.js"
import { hideOtherXlsRecords, withoutXlsbRanges } from "./records.js"
import { guarded, withPassword } from "./guarded.js"
import { loadSheetJs, READ_OPTIONS, type SheetJs } from "./sheetJs.js"
import { tableIn } from "./xlsbTables.js"

/** The ids from this one on are a workbook's own. */
const FIRST_CUSTOM_FORMAT = 164

/** The memory that an import takes for each inflated byte. docs/reference/workbooks.md has the measurement. */
const MEMORY_FACTORS = { xls: 50, xlsb: 20, ods: 8 }

/** Adds up the sizes that it is given, and fails once they would take too much memory. */
const sizeLimit = (format: keyof typeof MEMORY_FACTORS, settings: ImportSettings): ((bytes: number) => void) => {
  let size = 0
  return (bytes) => {
    if ((size += bytes) * MEMORY_FACTORS[format] <= settings.maxWorkbookMemory) return
    throw importError(
      "LimitExceeded",
      say`An .${format} workbook is read whole, and this one would take more memory than the limit of ${settings.maxWorkbookMemory} bytes (${limitName("maxWorkbookMemory")}). Save it as CSV or .xlsx, which need less memory`
    )
  }
}

/** SheetJS gets the parts once they are inflated, so that it never meets a size that was not checked. */
const readParts = (library: SheetJs, parts: ReadonlyMap<string, Uint8Array>, options: object) => {
  const archive = library.CFB.utils.cfb_new()
  for (const [path, bytes] of parts) library.CFB.utils.cfb_add(archive, path, bytes, { unsafe: true })
  return library.parse_zip(archive, options)
}

export const openXls = async (bytes: Uint8Array, settings: ImportSettings): Promise<Workbook> => {
  sizeLimit("xls", settings)(bytes.length)
  // The oldest files have no container.
  const stream = bytes[0] === 9 ? bytes : workbookStream(bytes)
  hideOtherXlsRecords(stream)
  const library = await loadSheetJs("xls")
  // SheetJS keeps the formats of one .xls file for the next, and lacks the East Asian ones.
  const formats = library.SSF.get_table()
  const before = { ...formats }
  for (let id = 0; id < FIRST_CUSTOM_FORMAT; id++) formats[id] = builtInCode(id)
  try {
    return guarded("xls", () => loadedWorkbook("xls", library.read(stream, { ...READ_OPTIONS }), [], settings))
  } finally {
    for (const id of Object.keys(formats)) delete formats[Number(id)]
    Object.assign(formats, before)
  }
}

const XLSB_PART = /^(?:\[content_types\]\.xml|(?:xl\/|_rels\/).*\.(?:bin|rels)|xl\/theme\/.*)$/

export const openXlsb = async (parts: PackageParts, settings: ImportSettings): Promise<Workbook> => {
  const charge = sizeLimit("xlsb", settings)
  const paths = [...parts.entries.keys()].filter(
    (path) => XLSB_PART.test(path) && !/pivot|vba|printer|comments|external/.test(path)
  )
  for (const path of paths) charge(parts.entries.get(path)!.size)
  const library = await loadSheetJs("xlsb")
  const inflated = new Map<string, Uint8Array>()
  for (const path of paths) {
    const bytes = await takeBytes(inflate(parts.take(path)), Infinity)
    inflated.set(path, path.endsWith(".bin") ? withoutXlsbRanges(bytes) : bytes)
  }
  const book = guarded("xlsb", () => readParts(library, inflated, { ...READ_OPTIONS }))
  const links = await parts.linksOf("xl/workbook.bin")
  const facts: Array<SheetFacts> = []
  for (const sheet of book.Workbook?.Sheets ?? []) {
    const path = links.find(({ id }) => id === sheet?.strRelID)?.path
    const tables = path === undefined ? [] : parts.pathsOf(await parts.linksOf(path), "table")
    facts.push({
      tables: guarded("xlsb", () => tables.flatMap((table) => tableIn(inflated.get(table.toLowerCase())!)))
    })
  }
  return guarded("xlsb", () => loadedWorkbook("xlsb", book, facts, settings))
}

export const openOds = async (parts: PackageParts, settings: ImportSettings): Promise<Workbook> => {
  const manifest = "meta-inf/manifest.xml"
  if (parts.has(manifest)) {
    await parts.visit(manifest, ({ name }) => {
      if (name === "encryption-data") throw withPassword()
      return true
    })
  }
  const charge = sizeLimit("ods", settings)
  const entry = parts.take("content.xml")
  charge(entry.size)
  const survey = new OdsSurvey(charge)
  const pieces: Array<string> = []
  for await (const text of xmlText(inflate(entry))) pieces.push(text)
  for await (const _ of scan(pieces, settings.maxRecordSize, (tags) => survey.read(tags)));
  const content = pieces.splice(0).join("")
  // The survey has taken the place of the styles, so they stay behind.
  const start = content.search(/<(?:\w+:)?spreadsheet[\s>]/)
  if (start < 0) throw unsupported("an OpenDocument file, but not a spreadsheet")
  const library = await loadSheetJs("ods")
  const body = new TextEncoder().encode(`<office:document-content>${content.slice(start)}`)
  const empty = new TextEncoder().encode(" ")
  // The last of these parts tells SheetJS that the archive is OpenDocument.
  const inflated = new Map(Object.entries({ "content.xml": body, "styles.xml": empty, "objectdata.xml": empty }))
  return guarded("ods", () =>
    loadedWorkbook("ods", readParts(library, inflated, { ...READ_OPTIONS }), survey.sheets, settings)
  )
}

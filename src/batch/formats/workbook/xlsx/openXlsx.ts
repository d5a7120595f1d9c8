/** Opens an XLSX workbook. The zipped bytes and the shared strings stay in memory; rows stream. */
import type { ImportSettings } from "../../../api/settings.js"
import { areaOf } from "../Area.js"
import { builtInCode } from "../builtInFormats.js"
import { type NumberFormat, parseFormat } from "../numberFormat.js"
import type { PackageParts } from "../PackageParts.js"
import type { Sheet, SheetTable, Workbook } from "../Sheet.js"
import type { DateSystem } from "../timeCell.js"
import { xmlText } from "../xmlText.js"
import { damaged, inflate, type ZipEntry } from "../zip.js"
import { readMerges } from "./merges.js"
import { type Book, readRows } from "./rows.js"
import { stringCollector, withControls } from "./strings.js"

/** By a cell's style index. A workbook may have thousands that no cell uses, so each is parsed on its first use. */
const readFormats = async (parts: PackageParts, path: string): Promise<Array<NumberFormat>> => {
  const codes = new Map<number, string>()
  const parsed = new Map<number, NumberFormat>()
  const formats: Array<NumberFormat> = []
  const lazily = (id: number, style: number): NumberFormat => {
    return (value) => {
      if (!parsed.has(id)) parsed.set(id, parseFormat(codes.get(id) ?? builtInCode(id)))
      return (formats[style] = parsed.get(id)!)(value)
    }
  }
  let section = ""
  await parts.visit(path, (tags) => {
    const id = () => Number(tags.attribute("numFmtId") ?? 0)
    if (/^\/?(?:numFmts|cellXfs)$/.test(tags.name)) section = tags.isEmpty ? "" : tags.name
    else if (section === "numFmts" && tags.name === "numFmt") codes.set(id(), tags.attribute("formatCode") ?? "")
    else if (section === "cellXfs" && tags.name === "xf") formats.push(lazily(id(), formats.length))
    return true
  })
  return formats
}

const readTables = async (parts: PackageParts, sheetPath: string): Promise<Array<SheetTable>> => {
  const tables: Array<SheetTable> = []
  for (const path of parts.pathsOf(await parts.linksOf(sheetPath), "table")) {
    const columns: Array<string> = []
    await parts.visit(path, (tags) => {
      if (tags.name === "tableColumn") columns.push(withControls(tags.attribute("name") ?? ""))
      const area = tags.name === "table" ? areaOf(tags.attribute("ref") ?? "") : undefined
      if (area === undefined) return true
      const name = tags.attribute("displayName") ?? tags.attribute("name") ?? ""
      const totalRows = Number(tags.attribute("totalsRowCount")) || 0
      tables.push({ name, area, columns, hasHeader: tags.attribute("headerRowCount") !== "0", totalRows })
      return true
    })
  }
  return tables
}

export const openXlsx = async (parts: PackageParts, path: string, settings: ImportSettings): Promise<Workbook> => {
  const links = await parts.linksOf(path)
  const worksheets = new Map(links.filter(({ type }) => type === "worksheet").map((link) => [link.id, link.path]))
  const listed: Array<{ readonly name: string; readonly path: string; readonly isHidden: boolean }> = []
  const names: Array<readonly [string, string]> = []
  let system: DateSystem = 1900
  await parts.visit(path, (tags) => {
    if (tags.name === "fileVersion" && tags.attribute("appName") === "Calc") system = 1899
    if (tags.name === "workbookPr" && tags.isSet("date1904")) system = 1904
    if (tags.name === "definedName") {
      const name = [tags.attribute("name") ?? "", tags.text()] as const
      if (!tags.isEmpty && !tags.next()) return false
      names.push(name)
    }
    const sheet = tags.name === "sheet" ? worksheets.get(tags.attribute("id") ?? "") : undefined
    const isHidden = sheet !== undefined && (tags.attribute("state") ?? "visible") !== "visible"
    if (sheet !== undefined) listed.push({ name: tags.attribute("name") ?? "", path: sheet, isHidden })
    return true
  })
  if (listed.length === 0) throw damaged("it lists no sheet")

  const strings: Array<string> = []
  const [styles] = parts.pathsOf(links, "styles")
  const book: Book = { strings, formats: styles === undefined ? [] : await readFormats(parts, styles), system }
  const sheets: Array<Sheet> = []
  for (const sheet of listed) {
    let entry: ZipEntry | undefined
    let merges: ReturnType<Sheet["merges"]> | undefined
    const open = () => xmlText(inflate((entry ??= parts.take(sheet.path))))
    sheets.push({
      name: sheet.name,
      isHidden: sheet.isHidden,
      tables: await readTables(parts, sheet.path),
      merges: async () => (merges ??= readMerges(open(), settings)),
      rows: () => readRows(open(), book, settings)
    })
  }
  // A lone sheet is sure to be read, and its pass for merged cells fills the time in which the strings wait for the inflater.
  const early = sheets.length === 1 ? sheets[0]!.merges() : undefined
  const readStrings = async () => {
    for (const part of parts.pathsOf(links, "sharedStrings")) await parts.visit(part, stringCollector(strings))
  }
  await Promise.all([readStrings(), early])
  return { format: "xlsx", sheets, names }
}

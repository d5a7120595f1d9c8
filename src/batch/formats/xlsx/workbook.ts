/** Opens an XLSX workbook and picks its sheet. The zipped bytes and the shared strings stay in memory; rows stream. */
import { isBlankCell } from "../Cell.js"
import { type ImportError, importError } from "../../ImportError.js"
import type { ImportSettings } from "../../settings.js"
import { listed, quoted } from "../../phrases.js"
import { concat } from "../bytes.js"
import { findHeader, HEADER_WINDOW } from "../../layout/findHeader.js"
import { unsupported } from "../signatures.js"
import { type RawRow, type Reading, resume, type Table } from "../RawRow.js"
import type { NumberFormat } from "./numberFormat.js"
import { type Book, formatCollector, readRows, stringCollector } from "./sheet.js"
import { scan, type Tags } from "./xml.js"
import { damaged, inflate, readZip, type ZipEntry } from "./zip.js"

interface Sheet {
  readonly name: string
  readonly path: string
  readonly isHidden: boolean
}

const tooLarge = (limit: number): ImportError =>
  importError("LimitExceeded", `The workbook inflates to more than the limit of ${limit} bytes (maxInflatedSize)`)

/** The parts of the package, each counted against the limit before it is inflated. */
class PackageParts {
  private inflated = 0
  readonly entries: ReadonlyMap<string, ZipEntry>
  private readonly settings: ImportSettings

  constructor(bytes: Uint8Array, settings: ImportSettings) {
    this.entries = readZip(bytes)
    this.settings = settings
  }

  open(path: string): AsyncIterable<string> {
    const entry = this.entries.get(path.toLowerCase())
    if (entry === undefined) throw damaged(`its part ${quoted(path)} is missing`)
    if ((this.inflated += entry.size) > this.settings.maxInflatedSize) throw tooLarge(this.settings.maxInflatedSize)
    return inflate(entry)
  }

  async visit(path: string, readElement: (tags: Tags) => boolean): Promise<void> {
    for await (const _ of scan(this.open(path), this.settings.maxRecordSize, readElement));
  }

  /** What a part links to. The path of the package itself is empty. */
  async linksOf(path: string): Promise<Array<{ id: string; type: string; path: string }>> {
    const folder = path.slice(0, path.lastIndexOf("/") + 1)
    const links: Array<{ id: string; type: string; path: string }> = []
    await this.visit(`${folder}_rels/${path.slice(folder.length)}.rels`, (tags) => {
      if (tags.name !== "Relationship") return true
      const target = tags.attribute("Target") ?? ""
      const segments: Array<string> = []
      for (const segment of (target.startsWith("/") ? target : folder + target).split("/")) {
        if (segment === "..") segments.pop()
        else if (segment !== "" && segment !== ".") segments.push(segment)
      }
      const type = tags.attribute("Type")?.split("/").at(-1) ?? ""
      links.push({ id: tags.attribute("Id") ?? "", type, path: segments.join("/") })
      return true
    })
    return links
  }
}

const workbookPath = async (parts: PackageParts): Promise<string> => {
  const has = (path: string) => parts.entries.has(path)
  if (has("content.xml")) throw unsupported("an OpenDocument file, such as .ods")
  if (has("index/document.iwa")) throw unsupported("a Numbers or other iWork document")
  if (has("word/document.xml")) throw unsupported("a Word document")
  if (has("ppt/presentation.xml")) throw unsupported("a PowerPoint presentation")
  if (has("xl/workbook.bin")) throw unsupported("a binary Excel workbook (.xlsb)")
  const links = has("_rels/.rels") ? await parts.linksOf("") : []
  const path = links.find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml"
  if (!has(path.toLowerCase())) throw unsupported("a zip archive that holds no workbook", "unpack it first")
  return path
}

const readBook = async (parts: PackageParts): Promise<{ book: Book; sheets: Array<Sheet> }> => {
  const path = await workbookPath(parts)
  const links = await parts.linksOf(path)
  const worksheets = new Map(links.filter(({ type }) => type === "worksheet").map((link) => [link.id, link.path]))
  const sheets: Array<Sheet> = []
  let system: Book["system"] = 1900
  await parts.visit(path, (tags) => {
    if (tags.name === "workbookPr" && /^(?:1|true)$/.test(tags.attribute("date1904") ?? "")) system = 1904
    const sheet = tags.name === "sheet" ? worksheets.get(tags.attribute("id") ?? "") : undefined
    const isHidden = sheet !== undefined && (tags.attribute("state") ?? "visible") !== "visible"
    if (sheet !== undefined) sheets.push({ name: tags.attribute("name") ?? "", path: sheet, isHidden })
    return true
  })
  if (sheets.length === 0) throw damaged("it lists no sheet")
  const strings: Array<string> = []
  const formats: Array<NumberFormat> = []
  for (const link of links) {
    // Some writers link to shared strings that they never write.
    if (link.type === "sharedStrings" && parts.entries.has(link.path.toLowerCase())) {
      await parts.visit(link.path, stringCollector(strings))
    } else if (link.type === "styles") await parts.visit(link.path, formatCollector(formats))
  }
  return { book: { strings, formats, system }, sheets }
}

const namesOf = (sheets: ReadonlyArray<Sheet>): string => listed(sheets.map(({ name }) => quoted(name)))

const candidateSheets = (sheets: ReadonlyArray<Sheet>, wanted: string | number | undefined): ReadonlyArray<Sheet> => {
  if (wanted === undefined)
    return sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets
  const sheet =
    typeof wanted === "number"
      ? sheets[wanted - 1]
      : (sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
        (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined))
  if (sheet !== undefined) return [sheet]
  throw importError("MissingSheet", `The workbook has no sheet ${JSON.stringify(wanted)}; it has ${namesOf(sheets)}`)
}

const openSheet = async (sheet: Sheet, batches: AsyncGenerator<Array<RawRow>>, { guide, settings }: Reading) => {
  const { skipLines } = settings
  const head: Array<RawRow> = []
  for (let next = await batches.next(); !next.done; next = await batches.next()) {
    for (const row of next.value) {
      if (head.length > 0 || (row.line > (skipLines ?? 0) && !row.cells.every(isBlankCell))) head.push(row)
    }
    if (head.length >= HEADER_WINDOW) break
  }
  const header = findHeader(head.slice(0, HEADER_WINDOW), guide, skipLines !== undefined)
  return header && { sheet, header, batches, below: head.slice(head.findIndex(({ line }) => line === header.line) + 1) }
}

export const openWorkbook = async (chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<Table> => {
  const { guide, notices, settings } = reading
  const held: Array<Uint8Array> = []
  let size = 0
  for await (const chunk of chunks) {
    if ((size += chunk.length) > settings.maxInflatedSize) throw tooLarge(settings.maxInflatedSize)
    held.push(concat([chunk]))
  }
  const parts = new PackageParts(concat(held.splice(0)), settings)
  const { book, sheets } = await readBook(parts)

  let best: Awaited<ReturnType<typeof openSheet>>
  for (const sheet of candidateSheets(sheets, settings.sheet)) {
    let next = await openSheet(sheet, readRows(parts.open(sheet.path), book, settings), reading)
    if (next === undefined) continue
    if (best === undefined || next.header.matches > best.header.matches) [best, next] = [next, best]
    await next?.batches.return(undefined)
    if (guide === undefined || best.header.certain) break
  }
  if (best === undefined)
    throw importError("Empty", `The ${settings.sheet === undefined ? "workbook" : "sheet"} is empty`)
  const { batches, below, header, sheet } = best
  if (settings.sheet === undefined && sheets.length > 1) {
    const others = namesOf(sheets.filter((other) => other !== sheet))
    notices.add("Sheet", `Read the sheet ${quoted(sheet.name)} and not ${others}; the sheet option picks another`)
  }
  return {
    describe: () => ({ format: "xlsx", encoding: undefined, delimiter: undefined, sheet: sheet.name }),
    header: { ...header, linesAbove: header.line - 1 },
    batches: resume([below], batches)
  }
}

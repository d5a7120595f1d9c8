/** Opens an XLSX workbook. The zipped bytes and the shared strings stay in memory; rows stream. */
import { quoted } from "../../phrases.js"
import type { ImportSettings } from "../../settings.js"
import { takeBytes } from "../bytes.js"
import { inflatesTooFar } from "../gzip.js"
import type { Sheet } from "../Sheet.js"
import { unsupported } from "../signatures.js"
import type { NumberFormat } from "./numberFormat.js"
import { type Book, formatCollector, readRows, stringCollector } from "./sheet.js"
import { scan, type Tags } from "./xml.js"
import { damaged, inflate, readZip, type ZipEntry } from "./zip.js"

interface SheetPart {
  readonly name: string
  readonly path: string
  readonly isHidden: boolean
}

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
    const { maxInflatedSize } = this.settings
    if ((this.inflated += entry.size) > maxInflatedSize) throw inflatesTooFar("workbook", maxInflatedSize)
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

const readBook = async (parts: PackageParts): Promise<{ book: Book; sheets: Array<SheetPart> }> => {
  const path = await workbookPath(parts)
  const links = await parts.linksOf(path)
  const worksheets = new Map(links.filter(({ type }) => type === "worksheet").map((link) => [link.id, link.path]))
  const sheets: Array<SheetPart> = []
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

export const openWorkbook = async (
  chunks: AsyncIterator<Uint8Array>,
  settings: ImportSettings
): Promise<ReadonlyArray<Sheet>> => {
  const { maxInflatedSize } = settings
  const bytes = await takeBytes(chunks, maxInflatedSize + 1)
  if (bytes.length > maxInflatedSize) throw inflatesTooFar("workbook", maxInflatedSize)
  const parts = new PackageParts(bytes, settings)
  const { book, sheets } = await readBook(parts)
  return sheets.map(({ isHidden, name, path }) => ({
    name,
    isHidden,
    rows: () => readRows(parts.open(path), book, settings)
  }))
}

/** The parts of a zipped workbook, each counted against the limit before it is inflated. */
import { quoted } from "../../api/phrases.js"
import type { ImportSettings } from "../../api/settings.js"
import { inflatesTooFar } from "../gzip.js"
import { scan, type Tags } from "./xml.js"
import { xmlText } from "./xmlText.js"
import { damaged, inflate, readZip, type ZipEntry } from "./zip.js"

export interface Link {
  readonly id: string
  readonly type: string
  readonly path: string
}

export class PackageParts {
  /** By their paths in lower case. */
  readonly entries: ReadonlyMap<string, ZipEntry>
  private inflated = 0
  private readonly settings: ImportSettings

  constructor(bytes: Uint8Array, settings: ImportSettings) {
    this.entries = readZip(bytes)
    this.settings = settings
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase())
  }

  /** The part counts once, however often it is then inflated. */
  take(path: string): ZipEntry {
    const entry = this.entries.get(path.toLowerCase())
    if (entry === undefined) throw damaged(`its part ${quoted(path)} is missing`)
    const { maxInflatedSize } = this.settings
    if ((this.inflated += entry.size) > maxInflatedSize) throw inflatesTooFar("workbook", maxInflatedSize)
    return entry
  }

  async visit(path: string, readElement: (tags: Tags) => boolean): Promise<void> {
    for await (const _ of scan(xmlText(inflate(this.take(path))), this.settings.maxRecordSize, readElement));
  }

  /** What a part links to. The path of the package itself is empty. */
  async linksOf(path: string): Promise<Array<Link>> {
    const folder = path.slice(0, path.lastIndexOf("/") + 1)
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`
    const links: Array<Link> = []
    if (!this.has(list)) return links
    await this.visit(list, (tags) => {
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

  /** Some writers link to parts that they never write, and those are left out. */
  pathsOf(links: ReadonlyArray<Link>, wanted: string): Array<string> {
    return links.filter(({ path, type }) => type === wanted && this.has(path)).map(({ path }) => path)
  }
}

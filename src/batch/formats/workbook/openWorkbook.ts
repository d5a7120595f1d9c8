/** Tells which kind of workbook a zip archive or an old Office file is, and opens it. */
import type { ImportSettings } from "../../api/settings.js"
import { takeBytes } from "../bytes.js"
import { inflatesTooFar } from "../gzip.js"
import { isZip, unsupported } from "../signatures.js"
import { PackageParts } from "./PackageParts.js"
import type { Workbook } from "./Sheet.js"
import { openXlsx } from "./xlsx/openXlsx.js"

const OTHER_DOCUMENTS = {
  "index/document.iwa": "a Numbers or other iWork document",
  "word/document.xml": "a Word document",
  "ppt/presentation.xml": "a PowerPoint presentation"
}

const older = () => import("./older/openOlder.js")

export const openWorkbook = async (chunks: AsyncIterator<Uint8Array>, settings: ImportSettings): Promise<Workbook> => {
  const { maxInflatedSize } = settings
  const bytes = await takeBytes(chunks, maxInflatedSize + 1)
  if (bytes.length > maxInflatedSize) throw inflatesTooFar("workbook", maxInflatedSize)
  if (!isZip(bytes)) return (await older()).openXls(bytes, settings)
  const parts = new PackageParts(bytes, settings)
  for (const [path, kind] of Object.entries(OTHER_DOCUMENTS)) if (parts.has(path)) throw unsupported(kind)
  if (parts.has("content.xml")) return (await older()).openOds(parts, settings)
  if (parts.has("xl/workbook.bin")) return (await older()).openXlsb(parts, settings)
  const [path = "xl/workbook.xml"] = parts.pathsOf(await parts.linksOf(""), "officeDocument")
  if (!parts.has(path)) throw unsupported("a zip archive that holds no workbook", "unpack it first")
  return openXlsx(parts, path, settings)
}

/** The first stage: from a file's bytes to its text, or to its sheets. */
import { importError } from "../api/ImportError.js"
import { say, theOption } from "../api/Message.js"
import type { Notices } from "../rows/Notices.js"
import type { ImportSettings } from "../api/settings.js"
import { inPieces, takeBytes } from "./bytes.js"
import { resume } from "./iterators.js"
import { isGzip, isWorkbook, refuseKnownBinary } from "./signatures.js"
import { ByteDecoder, decoderFor, type NameCounter } from "./text/ByteDecoder.js"
import type { Workbook } from "./workbook/Sheet.js"

export type Content = { readonly compression: "gzip" | undefined } & (
  | {
      readonly _tag: "Text"
      readonly texts: AsyncIterator<string>
      /** A function, because the encoding may only show late. */
      readonly encoding: () => string
    }
  | { readonly _tag: "Workbook"; readonly workbook: Workbook }
)

const HEAD_BYTES = 16

const peek = async (chunks: AsyncIterator<Uint8Array>) => {
  const start = await takeBytes(chunks, HEAD_BYTES)
  if (start.length === 0) throw importError("Empty", "The file is empty")
  return { head: start.subarray(0, HEAD_BYTES), chunks: resume([...inPieces(start)], chunks) }
}

export const openContent = async (
  source: AsyncIterator<Uint8Array>,
  settings: ImportSettings,
  notices: Notices,
  countNames: NameCounter | undefined
): Promise<Content> => {
  const given = settings.encoding === undefined ? undefined : await decoderFor(settings.encoding)
  const outer = await peek(source)
  const compression = isGzip(outer.head) ? "gzip" : undefined
  const { chunks, head } = compression
    ? await peek((await import("./gzip.js")).unpackGzip(outer.chunks, settings.maxInflatedSize))
    : outer
  refuseKnownBinary(head)
  const { format } = settings
  const mismatch = (kind: string) =>
    importError("UnsupportedFormat", say`The file is ${kind}, but ${theOption("format")} says ${format!}`)
  const wantsWorkbook = format !== undefined && /^(?:xls|ods)/.test(format)
  if (isWorkbook(head)) {
    if (format !== undefined && !wantsWorkbook) throw mismatch("a workbook, a zip archive or an Office document")
    const workbook = await (await import("./workbook/openWorkbook.js")).openWorkbook(chunks, settings)
    if (format !== undefined && format !== workbook.format) throw mismatch(`an .${workbook.format} workbook`)
    return { _tag: "Workbook", compression, workbook }
  }
  if (wantsWorkbook) throw mismatch(`not an .${format} workbook`)
  const decoder = new ByteDecoder(head, given, notices)
  return { _tag: "Text", compression, texts: decoder.read(chunks, countNames), encoding: () => decoder.encoding }
}

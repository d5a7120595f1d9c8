/** The first stage: from a file's bytes to its text, or to its sheets. */
import { importError } from "../api/ImportError.js"
import { say, theOption } from "../api/Message.js"
import type { Notices } from "../rows/Notices.js"
import type { ImportSettings } from "../api/settings.js"
import { inPieces, takeBytes } from "./bytes.js"
import { resume } from "./iterators.js"
import { isGzip, isWorkbook, refuseKnownBinary } from "./signatures.js"
import { ByteDecoder, decoderFor, firstState, type NameCounter } from "./text/ByteDecoder.js"
import type { Workbook } from "./workbook/Sheet.js"

/** The bytes of a text file that are still to be read, and the decoder that has read those before them. */
export interface TextContent {
  readonly _tag: "Text"
  readonly chunks: AsyncIterableIterator<Uint8Array>
  readonly decoder: ByteDecoder
}

export type Content = { readonly compression: "gzip" | undefined } & (
  | TextContent
  | { readonly _tag: "Workbook"; readonly workbook: Workbook }
)

/** It reads no further than it is asked to, so another reader can take over the chunks at any time. */
export async function* textsOf({ chunks, decoder }: TextContent): AsyncGenerator<string> {
  for await (const chunk of chunks) yield decoder.push(chunk)
  yield decoder.push(undefined)
}

const HEAD_BYTES = 16

const peek = async (chunks: AsyncIterator<Uint8Array>) => {
  const start = await takeBytes(chunks, HEAD_BYTES)
  if (start.length === 0) throw importError("Empty", "The file is empty")
  const from = (offset: number) => resume([...inPieces(start.subarray(offset))], chunks)
  return { head: start.subarray(0, HEAD_BYTES), from }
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
  const { from, head } = compression
    ? await peek((await import("./gzip.js")).unpackGzip(outer.from(0), settings.maxInflatedSize))
    : outer
  refuseKnownBinary(head)
  const { format } = settings
  const mismatch = (kind: string) =>
    importError("UnsupportedFormat", say`The file is ${kind}, but ${theOption("format")} says ${format!}`)
  const wantsWorkbook = format !== undefined && /^(?:xls|ods)/.test(format)
  if (isWorkbook(head)) {
    if (format !== undefined && !wantsWorkbook) throw mismatch("a workbook, a zip archive or an Office document")
    const workbook = await (await import("./workbook/openWorkbook.js")).openWorkbook(from(0), settings)
    if (format !== undefined && format !== workbook.format) throw mismatch(`an .${workbook.format} workbook`)
    return { _tag: "Workbook", compression, workbook }
  }
  if (wantsWorkbook) throw mismatch(`not an .${format} workbook`)
  const [state, markLength] = firstState(head, given?.encoding, notices)
  return { _tag: "Text", compression, chunks: from(markLength), decoder: new ByteDecoder(state, notices, countNames) }
}

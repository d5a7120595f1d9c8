/** Names the files that people send in place of a table. The signatures rest on general knowledge. */
import { type ImportError, importError } from "../api/ImportError.js"
import { startsWith } from "./bytes.js"

const SAVE = "save the table as CSV or .xlsx"
const UNPACK = "unpack it first"
const GZIP = "\x1F\x8B"

const SIGNATURES: ReadonlyArray<readonly [signature: string, kind: string, remedy?: string]> = [
  ["%PDF-", "a PDF"],
  ["{\\rtf", "a rich text document (RTF)"],
  ["\x89PNG", "a PNG image"],
  ["\xFF\xD8\xFF", "a JPEG image"],
  ["GIF87a", "a GIF image"],
  ["GIF89a", "a GIF image"],
  ["PAR1\x15", "a Parquet file"],
  ["SQLite format 3", "an SQLite database"],
  [GZIP, "gzipped twice", UNPACK],
  ["7z\xBC\xAF", "a 7-Zip archive", UNPACK],
  ["Rar!\x1A", "a RAR archive", UNPACK],
  ["\xFD7zXZ", "an xz archive", UNPACK],
  ["\x28\xB5\x2F\xFD", "a Zstandard archive", UNPACK],
  ["\xFF\xFE\0\0", "UTF-32 text", "save it as UTF-8"],
  ["\0\0\xFE\xFF", "UTF-32 text", "save it as UTF-8"]
]

export const unsupported = (kind: string, remedy: string = SAVE): ImportError =>
  importError("UnsupportedFormat", `The file is ${kind}; ${remedy}`)

export const isGzip = (head: Uint8Array): boolean => startsWith(head, GZIP)

export const isZip = (head: Uint8Array): boolean => startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06")

/** The container of .xls and other old Office files, or the first record of an .xls file that has none. */
const OLD_EXCEL = ["\xD0\xCF\x11\xE0", "\x09\x00\x04\x00", "\x09\x02\x06\x00", "\x09\x04\x06\x00", "\x09\x08"]

export const isWorkbook = (head: Uint8Array): boolean =>
  isZip(head) || OLD_EXCEL.some((signature) => startsWith(head, signature))

export const refuseKnownBinary = (head: Uint8Array): void => {
  const found = SIGNATURES.find(([signature]) => startsWith(head, signature))
  if (found !== undefined) throw unsupported(found[1], found[2])
}

const WEB_PAGE = [
  /^\s*<(?:html|table|tr|meta|head|body|style|!doctype html)[\s>]/i,
  /^MIME-Version:[^]*multipart\/related/i,
  // After a comment, a title or other tags. Behind a quote it might be a cell's text.
  /^(?:\s*<[^]*|[^"]*\n\s*)<(?:html|table)\b[^]*<tr\b/i
]

/** For text in which no header was found. Some systems export a web page and call it `.xls`. */
export const refuseOtherText = (text: string): void => {
  const start = text.slice(0, 4096)
  if (WEB_PAGE.some((pattern) => pattern.test(start))) {
    throw unsupported("a web page (HTML), whatever its name says", `open it in a spreadsheet, and ${SAVE}`)
  }
  if (/^\s*<(?:\?xml|!doctype)/i.test(start)) throw unsupported("an HTML or XML document")
  // The controls from U+0080 are what a wrong encoding makes of text.
  const controls = start.replace(/\P{Cc}|[\t\n\r\f\v\x80-\x9F]/gu, "").length
  if (start.includes("\0") || controls > 2 + start.length / 20) throw unsupported("binary data, not text")
}

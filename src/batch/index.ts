/**
 * Imports CSV, JSON and workbooks, and reports every error by its line and column.
 *
 * @module effect-primitives/batch
 */
export { collect, collectRows } from "./collect.js"
export { decode } from "./decode.js"
export { Counts, Issue, Notice } from "./api/Event.js"
export type {
  Accepted,
  Column,
  End,
  Event,
  FileReport,
  Layout,
  NoticeCode,
  Original,
  Place,
  Preview,
  Rejected,
  Report,
  Skipped,
  SkipReason,
  Start
} from "./api/Event.js"
export { ImportError, type ImportErrorReason } from "./api/ImportError.js"
export { type Edit, mender, type Mender } from "./mender.js"
export type {
  DateOrder,
  FieldAnnotations,
  Format,
  Limits,
  Options,
  PreviewOptions,
  ReadOptions,
  RowOptions,
  Source,
  Spelling
} from "./api/Options.js"
export { decodeInParts, type Sharing } from "./parts/decodeInParts.js"
export { DecodedPart, Part } from "./parts/Part.js"
export { partDecoder } from "./parts/partDecoder.js"
export { preview } from "./preview.js"
export { errorsColumn, guardFormula, rejectsHeader, rejectsRow, unguardFormula } from "./rows/rejectsFile.js"

/** What each thread does, the main one included. */
import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { ImportError } from "../../batch/api/ImportError.js"
import type { Options } from "../../batch/api/Options.js"
import { type Block, decodeBlock, type DecodedBlock } from "../../batch/parts/inBlocks.js"
import { decodePart } from "../../batch/parts/inParts.js"
import type { Part } from "../../batch/parts/Part.js"
import { preparer } from "../../batch/parts/Setting.js"
import type { DecodedRows } from "../../batch/rows/decodeRows.js"
import type { KeyContents } from "../../batch/rows/KeyStore.js"
import type { RowBytes } from "../../report/acceptedRows.js"
import type { TableDescriptor } from "../../tableSchema/descriptor.js"
import type { ForeignKey } from "../../tableSchema/Spec.js"
import { outputFor, type RowStyle } from "../output/Outputs.js"

/** All that a thread needs to do the same work as the main one. */
export interface Assignment {
  /** The path of a module, or a Table Schema. */
  readonly spec: string | TableDescriptor
  /** A locale holds functions, so it goes by its name. */
  readonly options: Omit<Options, "locale">
  readonly localeName: string | undefined
  readonly foreignKeys: ReadonlyArray<readonly [ForeignKey, KeyContents]>
  readonly style: RowStyle | undefined
}

export type Task = Block | Part

export type Answer<T extends Task = Task> = T extends Block
  ? DecodedBlock<RowBytes | void> | undefined
  : DecodedRows<RowBytes | void>

export type Work = (task: Task) => Effect.Effect<Answer, ImportError>

/** Only the rows' bytes come back, which can change threads without being copied. */
export const workOf = (schema: Schema.Top, options: Options, style: RowStyle | undefined): Work => {
  const prepare = preparer(schema, options, outputFor(schema, style))
  return (task) => ("bytes" in task ? decodeBlock(prepare, task) : decodePart(prepare, task))
}

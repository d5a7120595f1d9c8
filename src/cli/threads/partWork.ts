/** What each thread does with a part, the main one included. */
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { ImportError } from "../../batch/api/ImportError.js"
import type { Options } from "../../batch/api/Options.js"
import type { DecodedPart, Part } from "../../batch/parts/Part.js"
import { partDecoder } from "../../batch/parts/partDecoder.js"
import type { KeyContents } from "../../batch/rows/KeyStore.js"
import { rowFormatter, type RowText } from "../../report/acceptedRows.js"
import type { TableDescriptor } from "../../tableSchema/descriptor.js"
import type { ForeignKey } from "../../tableSchema/Spec.js"
import type { RowStyle } from "../output/Outputs.js"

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

export type PartWork = (part: Part) => Effect.Effect<DecodedPart<RowText>, ImportError>

/** Only a row's text comes back, which is far less to copy than its value. */
export const partWork = (schema: Schema.Top, options: Options, style: RowStyle | undefined): PartWork => {
  const decode = partDecoder(schema as Schema.Codec<unknown>, options)
  const textOf = style === undefined ? () => "" : rowFormatter(schema, style.format, style).textOf
  return (part) =>
    Effect.map(decode(part), (decoded) => ({ ...decoded, values: decoded.values.map((value) => textOf(value)) }))
}

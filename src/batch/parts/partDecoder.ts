import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { ImportError } from "../api/ImportError.js"
import type { Options } from "../api/Options.js"
import { VALUES } from "../rows/Output.js"
import { placed } from "../rows/Rejections.js"
import { decodePart } from "./inParts.js"
import type { DecodedPart, Part } from "./Part.js"
import { preparer } from "./Setting.js"

/**
 * Makes the function that decodes the parts of `decodeInParts`, on any thread or machine. It needs the same schema, options
 * and version of this library as the import. It can decode parts in any order, and more than once.
 */
export const partDecoder = <S extends Schema.Constraint>(
  schema: S,
  options: Options = {}
): ((part: Part) => Effect.Effect<DecodedPart<S["Type"]>, ImportError, S["DecodingServices"]>) => {
  const prepare = preparer(schema, options, VALUES)
  return (part) =>
    Effect.map(decodePart(prepare, part), ({ facts, out, outcomes, padded }) => ({
      records: part.records.filter((_, index) => outcomes[index]!._tag === "Valid"),
      values: out,
      failures: outcomes.flatMap((outcome, index) =>
        outcome._tag === "Invalid" ? [placed(outcome.issues, part.lines[index]!, part.records[index]!)] : []
      ),
      keys: facts,
      padded
    }))
}

/** Effect's own types that are read from text, and the plain spelling that each needs. */
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { encodedEnd } from "../../schema/ast.js"
import { isIsoDate } from "../../schema/isoDate.js"
import { trim } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { toUrl } from "../../schema/toUrl.js"
import type { Traits } from "../../schema/Traits.js"
import type { Spelling } from "../api/Options.js"
import { withDotDecimals, withIsoDates } from "../cells/spelling.js"

export interface TextStep {
  readonly reads: Traits["reads"]
  /** Respells a cell. `isOurs` says that the import has added the step, and the user's Schema promises no reading. */
  readonly plain: (text: string, spelling: Spelling, isOurs: boolean) => string | Rejection
}

export const DECIMAL_STEP: TextStep = { reads: "decimal", plain: (text, { decimal }) => withDotDecimals(text, decimal) }

export const DATE_STEP: TextStep = {
  reads: "date",
  plain: (text, { dateOrder, pivotYear }) => withIsoDates(text, dateOrder, pivotYear)
}

const WITHOUT_OFFSET = /:\d\d(?:\.\d+)?$/
const WITH_OFFSET = /[+-]\d\d:\d\d$/

/** JavaScript reads 30 February as a day in March, and any text but ISO 8601 by guesses and in the machine's zone. */
const momentStep = (isUtc: boolean): TextStep => ({
  reads: "date",
  plain: (cell, spelling, isOurs) => {
    const text = DATE_STEP.plain(cell, spelling, isOurs)
    if (text instanceof Rejection) return text
    if (/^\d{4}-\d\d-\d\d/.test(text) && !isIsoDate(text.slice(0, 10)))
      return reject("OutOfRange", "There is no such date")
    if (!isOurs) return text
    if (!isIsoDate(text)) return reject("InvalidFormat", "Expected a date such as 2024-02-29 or 2024-02-29T09:30:00Z")
    if (/\.\d{3}0*[1-9]/.test(text)) return reject("TooPrecise", "Expected whole milliseconds", { max: 3 })
    if (!WITHOUT_OFFSET.test(text) || WITH_OFFSET.test(text)) return text
    return isUtc
      ? `${text}Z`
      : reject("Ambiguous", "Expected a time with Z or an offset; or use Instant with its timeZone option")
  }
})

// Effect asks `URL.canParse`, which is only reliable for ASCII.
const URL_STEP: TextStep = { reads: undefined, plain: (text) => toUrl(trim(text))?.href ?? text }

const STEPS = new Map<object, TextStep>(
  (
    [
      [Schema.NumberFromString, DECIMAL_STEP],
      [Schema.BigIntFromString, DECIMAL_STEP],
      [Schema.BigDecimalFromString, DECIMAL_STEP],
      [Schema.DateFromString, momentStep(false)],
      [Schema.DateTimeUtcFromString, momentStep(true)],
      [Schema.URLFromString, URL_STEP]
    ] as const
  ).map(([{ ast }, step]) => [ast.encoding![0].transformation.decode, step])
)

export const effectStepOf = (link: SchemaAST.Link): TextStep | undefined => STEPS.get(link.transformation.decode)

/** For a type such as `Date` or `URL`, which takes only its own instances, the Schema that reads it from text. */
export const textCodecOf = (ast: SchemaAST.AST): SchemaAST.AST | undefined => {
  if (ast._tag !== "Declaration" || ast.encoding !== undefined || ast.typeParameters.length > 0) return undefined
  const codec = Schema.toCodecJson(Schema.make<Schema.Top>(ast)).ast
  return encodedEnd(codec)._tag === "String" ? codec : undefined
}

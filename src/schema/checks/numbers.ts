/** Text that spells a number, by the rules that every type of the library reads numbers with. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { readDecimal, readNumber } from "../numberText.js"
import type { DecimalOptions } from "../options.js"
import { MAX_TEXT_LENGTH } from "../primitive.js"
import { reject, Rejection } from "../Rejection.js"
import { toSchemaIssue } from "../schemaIssue.js"
import type { Annotations } from "./describe.js"

/** The options of the checks for numbers: the decimal mark, and Effect's annotations such as `message`. */
export interface NumberOptions extends DecimalOptions, Annotations {}

/** The options of {@link readsAsInteger}. */
export interface IntegerOptions extends NumberOptions {
  /** The smallest number that passes. */
  readonly minimum?: number | bigint | undefined
  /** The greatest number that passes. */
  readonly maximum?: number | bigint | undefined
}

/** The code depends on the cause, so it goes on the issue: an annotation would replace every code. */
const reading = (read: (text: string) => unknown, expected: string, annotations: Annotations): Filter<string> =>
  Schema.makeFilter(
    (text, ast, options) => {
      const outcome = text.length > MAX_TEXT_LENGTH ? false : read(text)
      if (!(outcome instanceof Rejection)) return outcome !== false
      return outcome.issues[0].code === "InvalidFormat" ? false : toSchemaIssue(outcome, ast, options)
    },
    { expected, ...annotations }
  )

/**
 * Accepts text that is a decimal number without an exponent, as in `-1,234.50`. The text may have up to 4,096
 * characters, and its digits may be grouped.
 *
 * The error code is `InvalidFormat`, also for empty text. `1,234` is `Ambiguous` unless you set `decimal`.
 */
export const readsAsDecimal = ({ decimal, ...annotations }: NumberOptions = {}): Filter<string> =>
  reading(
    (text) => {
      const digits = readDecimal(text, decimal)
      return digits instanceof Rejection ? digits : digits.exponent === undefined
    },
    "a decimal number",
    annotations
  )

/**
 * Accepts text that is a finite floating-point number, with or without an exponent, as in `6.02e23`. The text may have
 * up to 4,096 characters, and its digits may be grouped.
 *
 * The error code is `InvalidFormat`, also for empty text. `1,234` is `Ambiguous` unless you set `decimal`. A number
 * that floating point cannot store is `OutOfRange` or `TooPrecise`.
 */
export const readsAsNumber = ({ decimal, ...annotations }: NumberOptions = {}): Filter<string> =>
  reading((text) => readNumber(text, decimal), "a number", annotations)

/**
 * Accepts text that is a whole number. The text may have up to 4,096 characters, and its digits may be grouped.
 *
 * The error code is `InvalidFormat`, also for empty text. `1,234` is `Ambiguous` unless you set `decimal`. A number
 * below `minimum` or above `maximum` is `OutOfRange`. These limits may be `bigint`s.
 */
export const readsAsInteger = ({ decimal, maximum, minimum, ...annotations }: IntegerOptions = {}): Filter<string> =>
  reading(
    (text) => {
      const digits = readDecimal(text, decimal)
      if (digits instanceof Rejection) return digits
      if (digits.fraction !== "" || digits.exponent !== undefined || /[.,]$/.test(text)) return false
      const value = BigInt(digits.negative ? `-${digits.whole}` : digits.whole)
      if (minimum !== undefined && value < minimum)
        return reject("OutOfRange", `Expected at least ${minimum}`, { min: String(minimum) })
      return maximum !== undefined && value > maximum
        ? reject("OutOfRange", `Expected at most ${maximum}`, { max: String(maximum) })
        : true
    },
    "a whole number",
    annotations
  )

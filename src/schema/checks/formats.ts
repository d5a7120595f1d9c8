/** Text that spells a value of another kind. The text itself stays as it is. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { isIsoDate } from "../isoDate.js"
import { toUrl } from "../toUrl.js"
import { type Annotations, describe } from "./describe.js"

const format = (holds: (text: string) => boolean, expected: string, annotations?: Annotations): Filter<string> =>
  Schema.makeFilter(holds, describe("InvalidFormat", expected, annotations))

/**
 * Accepts the text `true` or `false`, in any letter case. The error code is `InvalidFormat`, and empty text fails.
 *
 * To accept `yes`, `on` and `1` too, use `Check.readsAs(Schema.BooleanLiterals)`.
 */
export const readsAsBoolean = (annotations?: Annotations): Filter<string> =>
  format((text) => /^(?:true|false)$/i.test(text), "true or false", annotations)

/**
 * Accepts a date that exists, in the ISO 8601 form `2024-02-29`. A time and an offset may follow, as in
 * `2024-02-29T09:30Z`. The error code is `InvalidFormat`, and empty text fails.
 *
 * For another order of day, month and year, use `DateOnly.with({ dateOrder })`.
 */
export const readsAsDate = (annotations?: Annotations): Filter<string> =>
  format(isIsoDate, "a date such as 2024-02-29", annotations)

const SCHEME = /^[a-z][a-z\d+.-]*:./i
const NOT_IN_URI = /[\s\p{C}"<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#|^[a-z]:/iu

/**
 * Accepts an absolute URI of any scheme that `URL` can parse. It refuses spaces, broken `%` escapes, other characters
 * that need escaping, and Windows paths such as `C:/data`. Letters outside ASCII are allowed. The error code is
 * `InvalidFormat`, and empty text fails.
 */
export const readsAsUri = (annotations?: Annotations): Filter<string> =>
  format(
    (text) => SCHEME.test(text) && !NOT_IN_URI.test(text) && toUrl(text) !== undefined,
    "a URI such as https://example.org/page",
    annotations
  )

const ISO_DURATION = /^-?P(?!$)(?:\d+W|(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/
// ISO 8601 lets only the last part have a fraction.
const LAST_FRACTION = /(?<=\d)[.,]\d+(?=[A-Z]$)/
const CLOCK_DURATION = /^-?(?:\d+\.(?:[01]?\d|2[0-3])|\d+):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/
const WORDED_DURATION = /^-?\d+(?:\.\d+)? (?:nano|micro|milli|second|minute|hour|day|week)s?$/

/**
 * Accepts a duration in one of three forms: ISO 8601 (`PT1H30M`), a clock time (`01:30`, `01:30:00`, or `2.01:30:00`
 * with days), or Effect's words (`90 minutes`). The error code is `InvalidFormat`, and empty text fails.
 */
export const readsAsDuration = (annotations?: Annotations): Filter<string> =>
  format(
    (text) =>
      CLOCK_DURATION.test(text) || WORDED_DURATION.test(text) || ISO_DURATION.test(text.replace(LAST_FRACTION, "")),
    "a duration such as 90 minutes, 01:30:00 or PT1H30M",
    annotations
  )

/**
 * Accepts two to four numbers with dots between them, as in `10.0.19045`. The error code is `InvalidFormat`, and empty
 * text fails.
 *
 * For semantic versions, use `Check.readsAs(Schema.SemVerFromString)`.
 */
export const readsAsVersion = (annotations?: Annotations): Filter<string> =>
  Schema.isPattern(/^\d+(?:\.\d+){1,3}$/u, describe("InvalidFormat", "a version such as 1.2.3", annotations))

/** Text that spells a value of another kind. The text itself stays as it is. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { isIsoDate } from "../isoDate.js"
import { toUrl } from "../toUrl.js"
import { type Annotations, describe } from "./describe.js"

const format = (holds: (text: string) => boolean, expected: string, annotations?: Annotations): Filter<string> =>
  Schema.makeFilter(holds, describe("InvalidFormat", expected, annotations))

/** `true` or `false`, in any letter case. */
export const readsAsBoolean = (annotations?: Annotations): Filter<string> =>
  format((text) => /^(?:true|false)$/i.test(text), "true or false", annotations)

/** A day of the calendar in ISO 8601's form, alone or with a time and an offset: `2024-02-29T09:30Z`. */
export const readsAsDate = (annotations?: Annotations): Filter<string> =>
  format(isIsoDate, "a date such as 2024-02-29", annotations)

const SCHEME = /^[a-z][a-z\d+.-]*:./i
const NOT_IN_URI = /[\s\p{C}"<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#|^[a-z]:/iu

/** An absolute URI of any scheme, with nothing left to escape but letters beyond ASCII. `C:/data` is a path. */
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

/** A length of time in ISO 8601's form (`PT1H30M`), a clock's (`01:30:00`, `2.01:30`) or Effect's (`90 minutes`). */
export const readsAsDuration = (annotations?: Annotations): Filter<string> =>
  format(
    (text) =>
      CLOCK_DURATION.test(text) || WORDED_DURATION.test(text) || ISO_DURATION.test(text.replace(LAST_FRACTION, "")),
    "a duration such as 90 minutes, 01:30:00 or PT1H30M",
    annotations
  )

/** Two to four numbers with dots between them: `10.0.19045`. Semantic versions are `Schema.SemVerFromString`. */
export const readsAsVersion = (annotations?: Annotations): Filter<string> =>
  Schema.isPattern(/^\d+(?:\.\d+){1,3}$/u, describe("InvalidFormat", "a version such as 1.2.3", annotations))

import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { flagOption } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { isCanonicalDate, writeLongDate } from "./calendar.js"
import { dateReader } from "./dateAndTime.js"
import type { DateOnly } from "./DateOnly.js"
import { DateOnlyRange } from "./DateOnlyRange.js"
import { dateOnlyOptions, type DateOnlyOptions } from "./dateOptions.js"
import type { RangeEnds } from "./range.js"
import { dateOption } from "./today.js"

/** A `DateOnly` that was within its type's limits when it was decoded. */
export type BetweenDatesSelection = DateOnly & Brand<"BetweenDatesSelection">

/** The options of {@link BetweenDatesSelection}. You can pass a `DateOnlyRange` as the options. */
export interface BetweenDatesSelectionOptions extends DateOnlyOptions, RangeEnds {
  /** The lower limit, such as `2024-01-01`. */
  readonly from?: string | undefined
  /** The upper limit. */
  readonly to?: string | undefined
}

/** The functions of {@link BetweenDatesSelection}. */
export interface BetweenDatesSelectionFacts {
  /** The range of dates that this type accepts. It is `None` unless both limits are set. */
  readonly range: Option.Option<DateOnlyRange>
  /** Writes the date in English, as in `29 February 2024`. */
  readonly format: (self: BetweenDatesSelection) => string
}

/**
 * A date between the options `from` and `to`. Any other date is `OutOfRange`. You can leave out either limit. The
 * limits themselves are accepted, unless `inclusiveStart` or `inclusiveEnd` is `false`. It has the input forms and
 * options of {@link DateOnly}.
 *
 * ```ts
 * import { BetweenDatesSelection, DateOnlyRange } from "effect-primitives"
 *
 * const In2024 = BetweenDatesSelection.with({ from: "2024-01-01", to: "2024-12-31" })
 * In2024.parseUnsafe("31 Dec 2024") // => "2024-12-31"
 *
 * const term = DateOnlyRange.parseUnsafe({ from: "2024-09-01", to: "2025-01-01", inclusiveEnd: false })
 * BetweenDatesSelection.with(term).parse("2025-01-01")._tag // => "Failure"
 * ```
 */
export const BetweenDatesSelection: Primitive<
  BetweenDatesSelection,
  string,
  BetweenDatesSelectionOptions,
  BetweenDatesSelectionFacts
> = textPrimitive({
  name: "BetweenDatesSelection",
  description: "A date within limits",
  examples: ["2024-02-29", "2024-12-31"],
  format: "date",
  reads: "date",
  options: {
    ...dateOnlyOptions,
    from: dateOption("The lower limit"),
    to: dateOption("The upper limit"),
    inclusiveStart: flagOption("Accept the lower limit itself; true by default"),
    inclusiveEnd: flagOption("Accept the upper limit itself; true by default")
  },
  reader: (options) => {
    const { from, inclusiveEnd = true, inclusiveStart = true, to } = options
    if (from !== undefined && to !== undefined && from > to) {
      throw new TypeError('The option "from" of BetweenDatesSelection must not be after "to"')
    }
    const limits = [
      from && `${inclusiveStart ? "on or after" : "after"} ${from}`,
      to && `${inclusiveEnd ? "on or before" : "before"} ${to}`
    ]
    const message = `Expected a date ${limits.filter(Boolean).join(" and ")}`
    const details = { [inclusiveStart ? "min" : "above"]: from, [inclusiveEnd ? "max" : "below"]: to }
    const readDate = dateReader(options)
    return (text) => {
      const date = readDate(text)
      if (typeof date !== "string") return date
      const isEarly = from !== undefined && (inclusiveStart ? date < from : date <= from)
      const isLate = to !== undefined && (inclusiveEnd ? date > to : date >= to)
      return isEarly || isLate ? reject("OutOfRange", message, details) : date
    }
  },
  isCanonical: isCanonicalDate,
  facts: (options) => ({
    range: options.from && options.to ? Option.some(DateOnlyRange.parseUnsafe(options)) : Option.none(),
    format: writeLongDate
  })
})

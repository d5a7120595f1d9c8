import type { Brand } from "effect/Brand"
import * as Schema from "effect/Schema"
import { flagOption, type OptionSpecs } from "../../schema/options.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { daysInMonth, MONTH_NAMES, monthOf, yearOf } from "../time/calendar.js"
import type { DateOnly } from "../time/DateOnly.js"
import { todayOptions, type TodayOptions, todayReader } from "../time/today.js"
import { isCanonicalExpiration, readExpiration } from "./expirationText.js"

/** The last month in which a card is valid, as `YYYY-MM`. You can compare two values with `<` and `===`. */
export type CreditCardExpiration = string & Brand<"CreditCardExpiration">

/** The options of {@link CreditCardExpiration} and of `CreditCardDetails`. */
export interface CreditCardExpirationOptions extends TodayOptions {
  /** Also accept a month that has passed, for stored cards. */
  readonly allowExpired?: boolean | undefined
}

/** The functions of {@link CreditCardExpiration}. */
export interface CreditCardExpirationFacts {
  /** The month, from 1 for January to 12. */
  readonly month: (self: CreditCardExpiration) => number
  /** The year, with all four digits. */
  readonly year: (self: CreditCardExpiration) => number
  /** The last day on which the card is valid. */
  readonly lastDay: (self: CreditCardExpiration) => DateOnly
  /** Whether the card's last day has passed. Today's date comes from the option `today`, or else from the clock. */
  readonly isExpired: (self: CreditCardExpiration) => boolean
  /**
   * Writes `MM/YY`, as on the card. A year before 2000 gets four digits, so that the text decodes to the same month.
   */
  readonly format: (self: CreditCardExpiration) => string
}

export const expirationOptions: OptionSpecs<CreditCardExpirationOptions> = {
  ...todayOptions,
  allowExpired: /* @__PURE__ */ flagOption("Also accept a month that has passed")
}

const monthCount = (date: string): number => yearOf(date) * 12 + monthOf(date)

const expiryTest = (options: TodayOptions): ((expiration: string) => boolean) => {
  const today = todayReader(options)
  return (expiration) => monthCount(expiration) < monthCount(today())
}

const rejectExpired = (expiration: string): Rejection =>
  reject("Expired", `This card expired at the end of ${MONTH_NAMES[monthOf(expiration) - 1]} ${yearOf(expiration)}`)

/**
 * A card's expiry, which is a month from 1950 to 2099. The card is valid until the end of that month. A year of two
 * digits means 20YY.
 *
 * | Input | Examples |
 * | --- | --- |
 * | Month first | `12/31`, `2/2031`, `12 - 31`, `12.31`, `1231`, `122031`, `Dec 2031` |
 * | Year first | `2031-12`, `2031/12`, `203112` |
 * | The month's first or last day | `2031-12-01`, `2031-12-31` |
 * | An object of numbers or text | `{ month: 12, year: 31 }` |
 *
 * A date on any other day is refused, because a spreadsheet turns `12/30` into 30 December of the current year.
 *
 * The error codes are `InvalidFormat`, `OutOfRange` and `Expired`.
 *
 * ```ts
 * import { CreditCardExpiration } from "effect-primitives"
 *
 * const Expiration = CreditCardExpiration.with({ today: "2026-06-15" })
 * Expiration.parseUnsafe("6/26") // => "2026-06"
 * Expiration.parse("05/26")._tag // => "Failure"
 * ```
 */
export const CreditCardExpiration: Primitive<
  CreditCardExpiration,
  string,
  CreditCardExpirationOptions,
  CreditCardExpirationFacts
> = valuePrimitive({
  name: "CreditCardExpiration",
  description: "The last month in which a payment card is valid",
  examples: ["2049-12", "2060-02"],
  usesClock: true,
  options: expirationOptions,
  reader: (options) => {
    const isExpired = expiryTest(options)
    return (input) => {
      const expiration = readExpiration(input)
      if (expiration instanceof Rejection) return expiration
      return !options.allowExpired && isExpired(expiration)
        ? rejectExpired(expiration)
        : (expiration as CreditCardExpiration)
    }
  },
  isCanonical: (value) => typeof value === "string" && isCanonicalExpiration(value),
  encoded: () => Schema.String,
  facts: (options) => ({
    month: monthOf,
    year: yearOf,
    lastDay: (self) => `${self}-${daysInMonth(yearOf(self), monthOf(self))}` as DateOnly,
    isExpired: expiryTest(options),
    format: (self) => `${self.slice(5)}/${self.slice(yearOf(self) < 2000 ? 0 : 2, 4)}`
  })
})

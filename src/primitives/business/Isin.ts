import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { passesLuhn } from "../../schema/luhn.js"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { countryAt, type CountryCode } from "../place/CountryCode.js"
import { lettersAsNumbers } from "../text/checkDigits.js"
import { fixedCodeReader } from "../text/fixedCode.js"

/** An International Securities Identification Number (ISO 6166), in upper case and without separators. */
export type Isin = string & Brand<"Isin">

/** The functions of {@link Isin}. */
export interface IsinFacts {
  /** The country that the first two letters name. International prefixes such as `XS` have none. */
  readonly country: (self: Isin) => Option.Option<CountryCode>
  /** The nine characters of the national number, which in the US and Canada is the CUSIP. */
  readonly nationalNumber: (self: Isin) => string
}

// Former countries, the EU, derivatives, digital tokens, international securities and the numbering agencies.
const OTHER_PREFIX = /^(?:AN|CS|EU|EZ|Q[ST]|X[ABCDFST])/

const readIsin = fixedCodeReader({
  subject: "An ISIN",
  length: 12,
  pattern: /^[A-Z]{2}[A-Z\d]{9}\d$/,
  shape: "two letters, nine letters or digits, and a check digit",
  passes: (isin) => passesLuhn(lettersAsNumbers(isin)),
  rejectUnissued: (isin) =>
    countryAt(isin, 0) === undefined && !OTHER_PREFIX.test(isin)
      ? reject("Unknown", `No ISIN starts with ${isin.slice(0, 2)}`)
      : undefined
})

/**
 * The number of a share, a bond or another security, by ISO 6166. It starts with a country's code or an international
 * prefix such as `XS`. Nine letters or digits and a check digit follow.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `InvalidChecksum`, `Unknown` (the prefix) and `DigitsLost`.
 *
 * ```ts
 * import { Isin } from "effect-primitives"
 *
 * Isin.parseUnsafe("us 037833100 5") // => "US0378331005"
 * ```
 */
export const Isin: Primitive<Isin, string, NoOptions, IsinFacts> = textPrimitive({
  name: "Isin",
  description: "An International Securities Identification Number",
  examples: ["US0378331005", "DE000BAY0017"],
  reader: () => readIsin,
  facts: () => ({
    country: (self) => Option.fromUndefinedOr(countryAt(self, 0)),
    nationalNumber: (self) => self.slice(2, 11)
  })
})

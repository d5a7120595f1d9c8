import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { clean, compact, rejectLostDigits, upperCase } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type CountryCode, countryOption, type CountryOptions } from "../place/CountryCode.js"
import { inGroupsOfFour, maskAllButLastFour } from "../text/display.js"
import { domesticCheck, isDomesticAccount, readSlashedAccount } from "./domesticAccounts.js"
import { Iban, ibanReader } from "./Iban.js"

/** A domestic account number or an IBAN, in upper case and without separators. */
export type BankAccountNumber = string & Brand<"BankAccountNumber">

/** The functions of {@link BankAccountNumber}. */
export interface BankAccountNumberFacts {
  /** Whether it is an IBAN, and not a domestic number. */
  readonly isIban: (self: BankAccountNumber) => boolean
  /** The same value as an `Iban`, which knows its country, check digits and BBAN. */
  readonly toIban: (self: BankAccountNumber) => Option.Option<Iban>
  /** Writes an IBAN in groups of four, and leaves a domestic number as it is. */
  readonly format: (self: BankAccountNumber) => string
  /** Hides all but the last four characters behind stars. A number of four characters is hidden whole. */
  readonly mask: (self: BankAccountNumber) => string
}

const CANONICAL = /^[A-Z\d]+$/
const GROUPS = /^[A-Z\d]+(?:(?: ?- ?| )[A-Z\d]+)*$/
const IBAN_START = /^(?:IBAN:?)?[A-Z]{2}\d\d/

/** Where accounts are printed with dots. Anywhere else a dot is more likely a spreadsheet's decimal point. */
const DOTTED: { readonly [Country in CountryCode]?: RegExp } = {
  BR: /^\d{1,3}(?:\.\d{3})+-[\dX]$/i,
  NO: /^\d{4}\.\d\d\.\d{5}$/
}

const isIban = (account: string): boolean => IBAN_START.test(account)

const accountReader = (options: CountryOptions): ((text: string) => string | Rejection) => {
  const readIban = ibanReader(options)
  const checkDomestic = domesticCheck(options.country)
  const dotted = options.country && DOTTED[options.country]
  const hasSlash = options.country === "CZ" || options.country === "SK"
  return (input) => {
    const isCompact = CANONICAL.test(input)
    const slashed = !isCompact && hasSlash ? readSlashedAccount(clean(input)) : undefined
    if (slashed !== undefined) return slashed
    const text = !isCompact && dotted?.test(clean(input)) ? clean(input).replaceAll(".", "") : input
    const account = isCompact ? text : compact(text)
    if (isIban(account)) return readIban(account)
    if (!isCompact && !GROUPS.test(upperCase(clean(text)))) {
      return (
        rejectLostDigits(clean(text)) ??
        reject("InvalidFormat", "An account number has only letters and digits, with spaces or hyphens between groups")
      )
    }
    return checkDomestic(account) ?? account
  }
}

/**
 * A domestic account number or an IBAN. Text that starts with two letters and two digits is checked as an IBAN. Any other
 * text must have the shape of a domestic number in the `country` that you give. The error codes are those of {@link Iban}.
 *
 * Norway's `8601.11.17947` and Brazil's `12.345-6` may keep their dots. With the country `CZ` or `SK`, a number such as
 * `19-2000145399/0800` has its check digits checked, and becomes the 20 digits that its IBAN holds.
 *
 * ```ts
 * import { BankAccountNumber } from "effect-primitives"
 *
 * const British = BankAccountNumber.with({ country: "GB" })
 * British.parseUnsafe("3192 6819") // => "31926819"
 * British.isIban(British.parseUnsafe("gb29 nwbk 6016 1331 9268 19")) // => true
 * ```
 */
export const BankAccountNumber: Primitive<BankAccountNumber, string, CountryOptions, BankAccountNumberFacts> =
  textPrimitive({
    name: "BankAccountNumber",
    description: "A domestic bank account number, or an IBAN",
    examples: ["31926819", "GB29NWBK60161331926819"],
    secret: true,
    options: { country: countryOption("Accept only this country's domestic numbers and IBANs") },
    reader: accountReader,
    isCanonical: (text) => CANONICAL.test(text) && (isIban(text) ? Iban.is(text) : isDomesticAccount(text)),
    facts: () => ({
      isIban,
      toIban: (self) => (isIban(self) ? Option.some(self as string as Iban) : Option.none()),
      format: (self) => (isIban(self) ? inGroupsOfFour(self) : self),
      mask: maskAllButLastFour
    })
  })

import * as Option from "effect/Option"
import { BankingDetails } from "../../aggregates/BankingDetails.js"
import { CreditCardDetails } from "../../aggregates/CreditCardDetails.js"
import { ROUTING_NUMBER_COUNTRIES, SORT_CODE_COUNTRIES } from "../../primitives/bank/clearingSystems.js"
import { IBAN_LAYOUTS, ibanCountryOf } from "../../primitives/bank/ibanLayouts.js"
import { BankAccountNumber, Iban, RoutingNumber, SortCode, SwiftCode } from "../../primitives/bank/index.js"
import { CreditCardExpiration, CreditCardNumber, CreditCardSecurityNumber } from "../../primitives/card/index.js"
import { passesLuhn } from "../../schema/luhn.js"
import { CurrencyCode, Money, Percentage, SmallUnitMoney } from "../../primitives/money/index.js"
import { CountryCode, type CountryOptions } from "../../primitives/place/CountryCode.js"
import { drawing, type Draws, withCheckDigit } from "../Draw.js"
import { inLayout, matching } from "../matching.js"
import type { Random } from "../Random.js"
import { futureDate } from "./time.js"

const IBAN_COUNTRIES = Object.keys(IBAN_LAYOUTS) as Array<CountryCode>

const iban = (random: Random, { country = random.pick(IBAN_COUNTRIES) }: CountryOptions): string | undefined => {
  const prefix = ibanCountryOf(country)
  const layout = IBAN_LAYOUTS[prefix]?.[0]
  if (layout === undefined) return undefined
  const bban = inLayout(random, layout)
  const digits = `${bban}${prefix}00`.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))
  return prefix + String(98n - (BigInt(digits) % 97n)).padStart(2, "0") + bban
}

const accountNumber = (random: Random, options: CountryOptions): string =>
  (random.chance(0.3) ? iban(random, options) : undefined) ?? matching(random, /\d{6,9}|\d{7,18}/)

const routingNumber = (random: Random): string =>
  withCheckDigit(matching(random, /(?:0[1-9]|1[0-2]|2[1-9]|3[0-2])\d{6}/), RoutingNumber.is)

const sortCode = (random: Random): string => matching(random, /\d{6}/)

const swiftCode = (random: Random, { country = random.pick(CountryCode.all) }: CountryOptions): string =>
  matching(random, /[A-Z]{4}/) + country + matching(random, /[A-Z2-9][A-NP-Z1-9](?:XXX|[A-WYZ\d]{3})?/)

// Visa, Mastercard, American Express, Discover, JCB, UnionPay, Mir and Diners Club, without the check digit.
const CARD =
  /4\d{14}|4\d{17}|5[1-5]\d{13}|2[3-6]\d{13}|3[47]\d{12}|6011\d{11}|35[3-8]\d{12}|62\d{13}|220[0-4]\d{11}|36\d{11}/

const cardNumber = (random: Random): string => withCheckDigit(matching(random, CARD), passesLuhn)

const expiration = (random: Random, options: { readonly today?: string | undefined }): string =>
  futureDate(random, options).slice(0, 7)

const currencyFor = (random: Random, options: Parameters<typeof Money.with>[0]): CurrencyCode =>
  options.currency ??
  Option.getOrElse(Option.flatMap(Option.fromUndefinedOr(options.country), CurrencyCode.fromCountry), () =>
    random.pick(CurrencyCode.all)
  )

const minorUnits = (random: Random): string =>
  random.chance(0.03) ? "0" : matching(random, random.chance(0.9) ? /[1-9]\d{0,7}|-?[1-9]\d{1,5}/ : /[1-9]\d{15,24}/)

export const financeDraws: Draws = [
  drawing(Iban, iban),
  drawing(BankAccountNumber, accountNumber),
  drawing(RoutingNumber, routingNumber),
  drawing(SortCode, sortCode),
  drawing(SwiftCode, swiftCode),
  drawing(BankingDetails, (random) => {
    const country = random.pick(
      random.pick([CountryCode.all, IBAN_COUNTRIES, SORT_CODE_COUNTRIES, ROUTING_NUMBER_COUNTRIES])
    )
    const account = accountNumber(random, { country })
    return {
      country,
      accountNumber: account,
      swiftCode: random.chance(0.5) ? swiftCode(random, { country }) : undefined,
      routingNumber: ROUTING_NUMBER_COUNTRIES.includes(country) ? routingNumber(random) : undefined,
      sortCode: SORT_CODE_COUNTRIES.includes(country) && !Iban.is(account) ? sortCode(random) : undefined
    }
  }),
  drawing(CreditCardNumber, cardNumber),
  drawing(CreditCardSecurityNumber, (random) => matching(random, /\d{3,4}/)),
  drawing(CreditCardExpiration, expiration),
  drawing(CreditCardDetails, (random, options) => ({
    cardNumber: cardNumber(random),
    securityNumber: matching(random, /\d{3,4}/),
    expiration: expiration(random, options)
  })),
  drawing(CurrencyCode, (random) => random.pick(CurrencyCode.all)),
  drawing(Money, (random, options) => {
    const currency = currencyFor(random, options)
    const places = Option.getOrElse(CurrencyCode.minorUnits(currency), () => 0)
    const [, sign, digits = ""] = /^(-?)(\d+)$/.exec(minorUnits(random))!
    const padded = digits.padStart(places + 1, "0")
    return { amount: sign + (places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`), currency }
  }),
  drawing(SmallUnitMoney, (random, options) => ({
    minorUnits: minorUnits(random),
    currency: currencyFor(random, options)
  })),
  drawing(Percentage, (random, { decimalPlaces = 3 }) => random.decimal(0, 100, decimalPlaces))
]

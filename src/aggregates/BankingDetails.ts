import * as Option from "effect/Option"
import { BankAccountNumber } from "../primitives/bank/BankAccountNumber.js"
import { ROUTING_NUMBER_COUNTRIES, SORT_CODE_COUNTRIES } from "../primitives/bank/clearingSystems.js"
import { Iban } from "../primitives/bank/Iban.js"
import { RoutingNumber } from "../primitives/bank/RoutingNumber.js"
import { SortCode, sortCodeMisuse } from "../primitives/bank/SortCode.js"
import { SwiftCode } from "../primitives/bank/SwiftCode.js"
import { CountryCode, countryInSentence } from "../primitives/place/CountryCode.js"
import { type Builder, makeBuilder } from "../schema/model/Builder.js"
import { defineModel } from "../schema/model/defineModel.js"
import { byCountry, type DependentField, derived, type Optional, optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { RuleOutcome } from "../schema/model/Rule.js"
import type { NoOptions } from "../schema/options.js"

/** The fields of {@link BankingDetails}. */
export type BankingDetailsFields = {
  /** May be left out of the input when the account is an IBAN. */
  readonly country: DependentField<Optional<typeof CountryCode, "required">, never>
  /** A domestic number or an IBAN of that country. */
  readonly accountNumber: DependentField<typeof BankAccountNumber, "country">
  /** It may be of another country, as a bank's branches abroad often use the code of their head office. */
  readonly swiftCode: Optional<typeof SwiftCode>
  /** Required in the United States and its territories, and not allowed elsewhere. */
  readonly routingNumber: Optional<typeof RoutingNumber>
  /**
   * Required with a domestic number where sort codes are used, and not allowed in other countries. Beside a British or
   * Irish IBAN it is optional, and it is a `Mismatch` if it differs from the sort code inside the IBAN.
   */
  readonly sortCode: Optional<typeof SortCode>
}

/** A bank account with the codes that its country needs for a payment. */
export type BankingDetails = FieldValues<BankingDetailsFields> & ModelBrand<"BankingDetails">

/** The shortcuts of the builder. Each replaces the country and the bank's codes, but keeps a SWIFT code unless given one. */
type Shortcuts = {
  /** A US account, by its routing number and its account number. */
  withUsAccount: [routingNumber: unknown, accountNumber: unknown, swiftCode?: unknown]
  /** A British account, by its sort code and its account number. */
  withUkAccount: [sortCode: unknown, accountNumber: unknown, swiftCode?: unknown]
  /** An account by its IBAN, which gives the country. */
  withInternationalAccount: [iban: unknown, swiftCode?: unknown]
}

/** The functions of {@link BankingDetails}. */
export interface BankingDetailsFacts {
  /**
   * Starts an empty builder. It has three shortcuts: `withUsAccount`, `withUkAccount` and `withInternationalAccount`. Each
   * of them replaces the country, the routing number and the sort code.
   */
  readonly builder: () => Builder<BankingDetails, keyof BankingDetailsFields, Shortcuts>
  /** Whether the account number is an IBAN. */
  readonly usesIban: (self: BankingDetails) => boolean
  /** Whether there is a SWIFT code. */
  readonly supportsInternationalTransfers: (self: BankingDetails) => boolean
  /** The sort code that was given, or else the one in a British or Irish IBAN. */
  readonly sortCode: (self: BankingDetails) => Option.Option<SortCode>
  /** The account number, with all but its last four characters hidden behind stars. */
  readonly maskedAccountNumber: (self: BankingDetails) => string
  /** Writes one line, as in `Sort code: 60-16-13 | Account: ****6819 | United Kingdom`. */
  readonly format: (self: BankingDetails) => string
}

type Part<Key extends keyof BankingDetails> = Pick<BankingDetails, Key>

const countryOfIban = ({ accountNumber }: Part<"accountNumber">): CountryCode | undefined =>
  Option.getOrUndefined(Option.map(BankAccountNumber.toIban(accountNumber), Iban.country))

const sortCodeOfIban = (account: BankAccountNumber): SortCode | undefined =>
  /^(?:GB|IE)\d\d/.test(account) ? (account.slice(8, 14) as SortCode) : undefined

const routingRule = ({ country, routingNumber }: Part<"country" | "routingNumber">): RuleOutcome<never> => {
  const isNeeded = ROUTING_NUMBER_COUNTRIES.includes(country)
  if (isNeeded === (routingNumber !== undefined)) return true
  return isNeeded
    ? { code: "Required", message: "A US account needs a routing number" }
    : { code: "NotAllowed", message: `Routing numbers are not used in ${countryInSentence(country)}` }
}

const needsSortCode = (details: Part<"country" | "accountNumber" | "sortCode">): RuleOutcome<never> =>
  details.sortCode !== undefined ||
  !SORT_CODE_COUNTRIES.includes(details.country) ||
  BankAccountNumber.isIban(details.accountNumber) || {
    code: "Required",
    message: "A sort code is required unless the account number is an IBAN"
  }

const sortCodeAgrees = ({ accountNumber, sortCode }: Part<"accountNumber" | "sortCode">): RuleOutcome<never> =>
  sortCode === undefined ||
  sortCode === (sortCodeOfIban(accountNumber) ?? sortCode) ||
  "This sort code differs from the one in the IBAN"

const sortCodeIsUsed = ({ country, sortCode }: Part<"country" | "sortCode">): RuleOutcome<never> =>
  sortCode === undefined || sortCodeMisuse(country)

const format = ({ accountNumber, country, routingNumber, sortCode, swiftCode }: BankingDetails): string =>
  [
    swiftCode && `SWIFT: ${swiftCode}`,
    routingNumber && `Routing: ${RoutingNumber.format(routingNumber)}`,
    sortCode && `Sort code: ${SortCode.format(sortCode)}`,
    `Account: ${BankAccountNumber.mask(accountNumber)}`,
    CountryCode.name(country)
  ]
    .filter((part) => part !== undefined)
    .join(" | ")

const fields: BankingDetailsFields = {
  country: derived(CountryCode, ["accountNumber"], countryOfIban),
  accountNumber: byCountry("country", BankAccountNumber),
  swiftCode: optional(SwiftCode),
  routingNumber: optional(RoutingNumber),
  sortCode: optional(SortCode)
}

const KEYS = Object.keys(fields) as Array<keyof BankingDetailsFields>
const NO_BANK = { country: undefined, routingNumber: undefined, sortCode: undefined }

const ifGiven = (swiftCode: unknown): object => (swiftCode === undefined ? {} : { swiftCode })

const shortcuts: { readonly [Name in keyof Shortcuts]: (...input: Shortcuts[Name]) => object } = {
  withUsAccount: (routingNumber, accountNumber, swiftCode) => ({
    ...NO_BANK,
    country: "US",
    routingNumber,
    accountNumber,
    ...ifGiven(swiftCode)
  }),
  withUkAccount: (sortCode, accountNumber, swiftCode) => ({
    ...NO_BANK,
    country: "GB",
    sortCode,
    accountNumber,
    ...ifGiven(swiftCode)
  }),
  withInternationalAccount: (accountNumber, swiftCode) => ({ ...NO_BANK, accountNumber, ...ifGiven(swiftCode) })
}

/**
 * An account and its bank. An IBAN gives the country, and must agree with a country or a sort code that is given.
 *
 * ```ts
 * import { BankingDetails } from "effect-primitives"
 *
 * BankingDetails.parseUnsafe({ accountNumber: "de89 3704 0044 0532 0130 00" }).country // => "DE"
 * BankingDetails.parse({ country: "US", accountNumber: "123456789" })._tag // => "Failure"
 * ```
 */
export const BankingDetails: Model<BankingDetails, BankingDetailsFields, NoOptions, BankingDetailsFacts> = defineModel({
  name: "BankingDetails",
  description: "A bank account with the codes that its country needs",
  examples: [
    { country: "DE", accountNumber: "DE89370400440532013000", swiftCode: "COBADEFFXXX" },
    { country: "US", accountNumber: "123456789", routingNumber: "021000021" },
    { country: "GB", accountNumber: "31926819", sortCode: "601613" }
  ],
  fields: () => fields,
  rules: (rule) => [
    rule(["country", "routingNumber"], routingRule),
    rule(["country", "sortCode"], sortCodeIsUsed),
    rule(["country", "accountNumber", "sortCode"], needsSortCode),
    rule(["accountNumber", "sortCode"], sortCodeAgrees)
  ],
  facts: (_, { parse }) => ({
    builder: () => makeBuilder(KEYS, parse, shortcuts),
    usesIban: (self) => BankAccountNumber.isIban(self.accountNumber),
    supportsInternationalTransfers: (self) => self.swiftCode !== undefined,
    sortCode: (self) => Option.fromUndefinedOr(self.sortCode ?? sortCodeOfIban(self.accountNumber)),
    maskedAccountNumber: (self) => BankAccountNumber.mask(self.accountNumber),
    format
  })
})

/**
 * Card brands by leading digits. For information only: networks gain ranges, so no number is refused for its brand.
 * The ranges follow github.com/braintree/credit-card-type (commit 0bac61c); those of Maestro, RuPay, Troy, UATP and
 * Verve rest on general knowledge.
 */

/** The brand of a payment card, also called its network. */
export type CardBrand =
  | "American Express"
  | "Diners Club"
  | "Discover"
  | "Elo"
  | "Hipercard"
  | "JCB"
  | "Maestro"
  | "Mastercard"
  | "Mir"
  | "RuPay"
  | "Troy"
  | "UATP"
  | "UnionPay"
  | "Verve"
  | "Visa"

/** Prefixes and ranges of prefixes. The longest match is used, so a new range can be added inside an old one. */
const PREFIXES: Readonly<Record<CardBrand, string>> = {
  "American Express": "34 37",
  "Diners Club": "300-305 3095 36 38-39",
  Discover: "6011 644-649 65",
  Elo:
    "401178-401179 431274 438935 451416 457393 457631-457632 504175 506699-506778 509000-509999 627780 636297 636368 " +
    "650031-650033 650035-650051 650405-650439 650485-650538 650541-650598 650700-650718 650720-650727 " +
    "650901-650978 651652-651679 655000-655019 655021-655058",
  Hipercard: "606282",
  JCB: "1800 2131 3528-3589",
  Maestro: "5018 5020 5038 56-58 6304 639 67",
  Mastercard: "2221-2720 51-55",
  Mir: "2200-2204",
  RuPay: "5085-5089 606985-607984 608001-608500 652150-653149 817200-820199",
  Troy: "9792",
  UATP: "1",
  UnionPay: "62 8100-8171",
  Verve: "506099-506198 507865-507964 650002-650027",
  Visa: "4"
}

interface Range {
  readonly brand: CardBrand
  readonly first: string
  readonly last: string
}

let ranges: ReadonlyArray<Range> | undefined

export const brandOf = (digits: string): CardBrand | undefined => {
  ranges ??= (Object.entries(PREFIXES) as Array<[CardBrand, string]>)
    .flatMap(([brand, prefixes]) =>
      prefixes.split(" ").map((range) => {
        const [first = "", last = first] = range.split("-")
        // A colon sorts after every digit, so whole numbers compare against the ends as they are.
        return { brand, first, last: `${last}:` }
      })
    )
    .sort((a, b) => b.first.length - a.first.length)
  return ranges.find(({ first, last }) => digits >= first && digits < last)?.brand
}

import { Cnpj, Ein, Isin, Lei, VatNumber } from "../../primitives/business/index.js"
import { VAT_FORMATS } from "../../primitives/business/vatFormats.js"
import { vatPrefixOf } from "../../primitives/business/VatNumber.js"
import { Cpf } from "../../primitives/identity/index.js"
import { drawing, type Draws } from "../Draw.js"
import { matching } from "../matching.js"
import type { Random } from "../Random.js"

/** Tries every ending of two digits. */
const ending =
  (type: { readonly is: (text: string) => boolean }, start: RegExp) =>
  (random: Random): string | undefined => {
    const body = matching(random, start)
    return Array.from({ length: 100 }, (_, digits) => body + String(digits).padStart(2, "0")).find(type.is)
  }

// Check digits stand in many places, so numbers are drawn until one passes. In France about one in a thousand does.
const MAX_VAT_TRIES = 20_000

export const businessDraws: Draws = [
  drawing(VatNumber, (random, { country }) => {
    const prefix = country === undefined ? random.pick(Object.keys(VAT_FORMATS)) : vatPrefixOf(country)
    const [pattern, , passes] = VAT_FORMATS[prefix] ?? []
    for (let tries = 0; pattern !== undefined && tries < MAX_VAT_TRIES; tries++) {
      const number = matching(random, pattern)
      if (passes!(number)) return prefix + number
    }
    return undefined
  }),
  drawing(Lei, ending(Lei, /\d{4}00[A-Z\d]{12}/)),
  drawing(Isin, ending(Isin, /(?:US|DE|FR|GB|IE|JP|XS)[A-Z\d]{8}/)),
  drawing(Cnpj, ending(Cnpj, /\d{8}000[1-9]|[A-Z\d]{12}/)),
  drawing(Cpf, ending(Cpf, /\d{9}/)),
  drawing(Ein, (random) => matching(random, /\d\d-\d{7}/))
]

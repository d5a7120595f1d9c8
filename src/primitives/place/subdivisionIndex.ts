/** Looks up subdivisions. A country's rows are taken apart when it is first asked for. */
import { SUBDIVISIONS } from "./subdivisions.js"

type Index = ReadonlyMap<string, ReadonlyArray<string>>

const perCountry = (build: (country: string) => Index): ((country: string) => Index) => {
  const built = new Map<string, Index>()
  return (country) => built.get(country) ?? built.set(country, build(country)).get(country)!
}

/** The names of each code. */
export const subdivisionsOf: (country: string) => Index = /* @__PURE__ */ perCountry(
  (country) =>
    new Map(
      (SUBDIVISIONS[country]?.split(";") ?? []).map((row) => {
        const [short, ...names] = row.split("|")
        return [`${country}-${short}`, names]
      })
    )
)

const PLAIN_LETTERS: Readonly<Record<string, string>> = { ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss", æ: "ae", "&": "and" }

/** Case, accents and punctuation do not count. */
const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .normalize("NFD")
    .replace(/[łøđıßæ&]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/[\p{M}\p{Lm}\p{P} ]/gu, "")

const codesBy = (shorten: (name: string) => string) =>
  perCountry((country) => {
    const codes = new Map<string, Array<string>>()
    for (const [code, names] of subdivisionsOf(country)) {
      for (const key of new Set(names.map(shorten).map(keyOf))) codes.set(key, [...(codes.get(key) ?? []), code])
    }
    return codes
  })

const byWholeName = /* @__PURE__ */ codesBy((name) => name)
// ISO puts a title or a second language after a comma, as in `Bolzano, Bozen`.
const byFirstPart = /* @__PURE__ */ codesBy((name) => name.split(",")[0]!)

export const codesNamed = (country: string, name: string): ReadonlyArray<string> =>
  byWholeName(country).get(keyOf(name)) ?? byFirstPart(country).get(keyOf(name)) ?? []

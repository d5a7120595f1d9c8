import { expect, test } from "vitest"
import { bundle, costOf } from "../support/bundle.mjs"
import { entries } from "../support/entries.js"

// chardet has `Buffer.allocUnsafe` in its functions for files, which nothing here calls.
const UNSAFE = /\bnew Function\b|\beval\(|\bBuffer\.(?!allocUnsafe)/g

test.each(entries)(
  "$name bundles for browsers with no shim, and generates no code but in compile",
  async ({ name }) => {
    const { code, files } = await bundle(`export * from "${name}"`)
    expect(files.length).toBeGreaterThan(1)
    expect(code.match(UNSAFE) ?? []).toEqual(name === "effect-primitives" ? ["new Function"] : [])
    expect(files.some((file) => file.includes("node_modules/fp-ts"))).toBe(name.endsWith("/fp-ts"))
  }
)

test("a bundle without compile generates no code", async () => {
  expect((await bundle(`export { Address, model } from "effect-primitives"`)).code.match(UNSAFE)).toBeNull()
})

const HEAVY = {
  phone: /libphonenumber/,
  postal: /postalF/,
  vat: /vatFormats/,
  languages: /languageSubtags/,
  subdivisions: /subdivisions/,
  units: /dist\/quantities/,
  ellipsoid: /geographiclib/,
  encodings: /chardet|@exodus/
}

test.each([
  ["EmailAddress", "", 19_500, []],
  ["Iban", "", 26_000, []],
  ["Money", "", 38_000, []],
  ["model, optional, EmailAddress", "", 27_000, []],
  ["PostalCode", "", 28_000, ["postal"]],
  ["PhoneNumber", "", 60_000, ["phone"]],
  ["Address", "", 60_000, ["postal"]],
  ["Lei, Isin, Ein, Cpf, Cnpj, DomainName", "", 32_000, []],
  ["VatNumber", "", 30_000, ["vat"]],
  ["LanguageTag", "", 36_000, ["languages"]],
  ["SubdivisionCode", "", 75_000, ["subdivisions"]],
  ["Length", "/quantities", 33_000, ["units"]],
  ["distance, contains", "/geo", 20_000, []],
  ["geodesicDistance", "/geo", 30_000, ["ellipsoid"]],
  ["collect", "/batch", 62_000, []]
])(
  "%s of effect-primitives%s adds at most %i gzipped bytes, and of the large tables only %j",
  async (names, entry, budget, tables) => {
    const { bytes, files } = await costOf(names, `effect-primitives${entry}`)
    expect(
      Object.entries(HEAVY).flatMap(([table, pattern]) => (files.some((file) => pattern.test(file)) ? table : []))
    ).toEqual(tables)
    expect(bytes).toBeLessThanOrEqual(budget)
  }
)

import { readFileSync } from "node:fs"
import { Cnpj, Cpf, Ein, Isin, Lei, VatNumber } from "effect-primitives"
import { expect, test } from "vitest"
import { VAT_FORMATS } from "../../../src/primitives/business/vatFormats.js"
import { singleDigitTypos } from "../../support/typos.js"

const TYPES = { Cnpj, Cpf, Ein, Isin, Lei, VatNumber }

const verdicts = readFileSync(new URL("fixtures/stdnum.tsv", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => line.split("\t") as [keyof typeof TYPES, string, string])

test.each(Object.entries(TYPES))("%s gives python-stdnum's verdict on seeded numbers and their typos", (name, type) => {
  const rows = verdicts.filter(([owner]) => owner === name)
  expect(new Set(rows.map(([, , verdict]) => verdict))).toEqual(new Set(["True", "False"]))
  expect(
    rows.filter(([, number, verdict]) => (type.parse(number)._tag === "Success") !== (verdict === "True"))
  ).toEqual([])
})

test.each(Object.keys(VAT_FORMATS))("the verdicts hold right and wrong VAT numbers of %s", (prefix) => {
  const rows = verdicts.filter(([name, number]) => name === "VatNumber" && number.startsWith(prefix))
  expect(new Set(rows.map(([, , verdict]) => verdict)).size).toBe(2)
})

test("MOD 97-10 catches every mistyped digit of an LEI", () => {
  const valid = verdicts.filter(([name, , verdict]) => name === "Lei" && verdict === "True")
  expect(valid.flatMap(([, lei]) => singleDigitTypos(lei)).filter(Lei.is)).toEqual([])
})

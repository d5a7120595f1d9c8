import { Effect, Option } from "effect"
import { Cnpj, Cpf, Ein, Isin, Lei, model } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"

describe("Lei", () => {
  accepts(Lei, [["2138 00kU D8LA JWSQ 9D15", "213800KUD8LAJWSQ9D15"]])
  refuses(Lei, {
    InvalidChecksum: ["213800KUD8LXJWSQ9D15"],
    InvalidLength: ["213800KUD8LAJWSQ9D1"],
    InvalidFormat: ["213800KUD8LAJWSQ9D1X"]
  })

  test("has an issuer, and groups of four", () => {
    const lei = Lei.parseUnsafe("213800KUD8LAJWSQ9D15")
    expect([Lei.issuer(lei), Lei.format(lei)]).toEqual(["2138", "2138 00KU D8LA JWSQ 9D15"])
  })
})

describe("Isin", () => {
  accepts(Isin, [["us-037833100-5", "US0378331005"], ["XS0971721963"]])
  refuses(Isin, { InvalidChecksum: ["US0378331003"], Unknown: ["ZZ0378331005"], InvalidLength: ["037833100"] })

  test("an international security has no country", () => {
    const [share, bond] = [Isin.parseUnsafe("US0378331005"), Isin.parseUnsafe("XS0971721963")]
    expect([Isin.country(share), Isin.country(bond)]).toEqual([Option.some("US"), Option.none()])
    expect(Isin.nationalNumber(share)).toBe("037833100")
  })
})

describe("Ein", () => {
  accepts(Ein, [["91-1144442"], ["042103594", "04-2103594"]])
  refuses(Ein, { InvalidFormat: ["911-14-4442"], Unknown: ["07-1144442"], InvalidLength: ["42103594"] })
})

describe("Cpf", () => {
  accepts(Cpf, [["390.533.447-05", "39053344705"]])
  refuses(Cpf, {
    InvalidChecksum: ["231.002.999-00"],
    NotAllowed: ["111.111.111-11"],
    InvalidLength: ["3905334470"],
    DigitsLost: ["3.90533E+10"]
  })
})

describe("Cnpj", () => {
  accepts(Cnpj, [
    ["16.727.230/0001-97", "16727230000197"],
    ["12.abc.345/01de-35", "12ABC34501DE35"]
  ])
  refuses(Cnpj, { InvalidChecksum: ["16.727.230.0001-98", "12ABC34501DF35"], NotAllowed: ["00000000000000"] })

  test("has a root, a branch and a printed form", () => {
    const cnpj = Cnpj.parseUnsafe("12ABC34501DE35")
    expect([Cnpj.root(cnpj), Cnpj.branch(cnpj), Cnpj.format(cnpj)]).toEqual(["12ABC345", "01DE", "12.ABC.345/01DE-35"])
  })
})

test("an import's issues show no personal tax number, but a company's", async () => {
  const Payee = model("Payee", { cpf: Cpf, ein: Ein, cnpj: Cnpj })
  const { issues } = await Effect.runPromise(
    Batch.collect(Payee, new TextEncoder().encode("cpf,ein,cnpj\n231.002.999-00,07-1144442,16727230000198\n"))
  )
  const shown = JSON.stringify(issues)
  expect(issues).toHaveLength(3)
  expect(shown).not.toMatch(/231\.002|1144442/)
  expect(shown).toContain("16727230000198")
})

test("personal numbers are written and masked in their usual layout", () => {
  const ein = Ein.parseUnsafe("123456789")
  expect([Ein.digits(ein), Ein.mask(ein)]).toEqual(["123456789", "XX-XXX6789"])
  expect(Cpf.format(Cpf.parseUnsafe("12345678909"))).toBe("123.456.789-09")
})

// The expected texts follow ECMA-376 part 1, 18.8.30 and 18.8.31.
import { Redacted, Schema } from "effect"
import { DateOnly, Money, Percentage, TimeOnly } from "effect-primitives"
import { Mass, Temperature } from "effect-primitives/quantities"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { cellText } from "../../src/batch/formats/Cell.js"
import { numberCell } from "../../src/batch/formats/workbook/numberCell.js"
import { parseFormat } from "../../src/batch/formats/workbook/numberFormat.js"
import { cell, formatted, load, number, rejectedOf, row, workbook, workbookParts, zip } from "./support.js"

const Euros = Money.with({ currency: "EUR" })
const shown = (value: string | number, format: string | number) => formatted(Schema.String, value, format)

describe("sections", () => {
  test.each([
    [0.5, '[<0]"";0%', "50%"],
    [0, '0%;-0%;"-"', "0%"],
    [-0.5, "0.0;0%", "-50%"],
    [0.5, "[>1]0.0;0%", "50%"],
    [2, "[>1]0.0;0%", "2"],
    [1, "[<>1]0.0;0%", "100%"],
    [45089, '[=0]"";dd/mm/yyyy', "2023-06-12"],
    [-1500, "dd/mm/yyyy;@", "1895-11-21"],
    [2138, "[<=99999]00000;00000-0000", "02138"],
    [21381234, "[<=99999]00000;00000-0000", "02138-1234"],
    [0.5, '"a;b"0%', "50%"]
  ])("%d under %s is %s", async (value, format, text) => {
    expect(await shown(value, format)).toBe(text)
  })
})

describe("currencies", () => {
  const currencyOf = async (format: string, type: Schema.Codec<any, any> = Money, value = 120) => {
    const outcome = await formatted(type, value, format)
    return outcome.currency ?? outcome
  }

  test.each([
    ['#,##0.00\\ "zł"', "PLN"],
    ["#,##0.00\\ \\z\\ł", "PLN"],
    ["#,##0.00 zł", "PLN"],
    ['_-* #,##0.00\\ "Kč"_-;\\-* #,##0.00\\ "Kč"_-', "CZK"],
    ["#,##0.00 USD", "USD"],
    ["SEK 0", "SEK"],
    ['0.00" zł/kg"', "PLN"],
    ['0.00" £ net"', "GBP"],
    ['#,##0.00"р."', "RUB"],
    ['"R$"\\ 0.00', "BRL"],
    ["[$$-1009]0.00", "CAD"],
    ["[$$-en-AU]0.00", "AUD"],
    ["[$$-409]0.00", "USD"],
    ["[$£-409]0.00", "GBP"],
    ["0.00\\ [$kr.-406]", "DKK"],
    ["[$¥-804]0.00", "CNY"],
    ["[$ر.س.\u200F-401]0.00", "SAR"]
  ])("%s shows %s, which is no amount in euros", async (format, code) => {
    expect([await currencyOf(format), await currencyOf(format, Euros)]).toEqual([code, "Mismatch"])
  })

  test.each(['0.00" net"', "0.00\\ _$", "[$-409]0.00", "0.0E+00", '0,"K"', "[Red]0.00"])(
    "%s shows no currency",
    async (format) => {
      expect(await currencyOf(format, Euros)).toBe("EUR")
    }
  )

  test("a sign that is shared, withdrawn or not known is not taken for the expected currency", async () => {
    expect(await currencyOf('"$"0.00', Money.with({ country: "DE" }))).toBe("Ambiguous")
    expect(await currencyOf("0.00 DM", Euros)).toBe("Mismatch")
    expect(await currencyOf("[$₿]0.00", Euros)).toBe("InvalidFormat")
  })

  test("a negative amount and a hidden zero keep the currency of the first section", async () => {
    const format = '0.00" zł";(0.00);"-"'
    expect([await currencyOf(format, Euros, -5), await currencyOf(format, Euros, 0)]).toEqual(["Mismatch", "Mismatch"])
  })

  test("a rejected row keeps its currency, so that it is not accepted the next time", async () => {
    const Order = Schema.Struct({ price: Euros, fee: Euros, count: Schema.Int })
    const sheets = {
      Sheet: row("price", "fee", "count") + row(number(120, 1), number("34.5599999999999"), number(7, 2))
    }
    const file = workbook({ sheets, formats: ['0.00" zł"', '"No. "0'] })
    const [rejected] = await rejectedOf(Order, file)
    expect([rejected!.issues[0].value, Redacted.value(rejected!.original).cells]).toEqual([
      "120 zł",
      ["120 zł", "34.56", "7"]
    ])
    expect((await load(Order, file, { columns: { "price.amount": 1 } })).rows).toMatchObject([
      { price: { amount: "120.00" } }
    ])
  })
})

test("a quantity is in the unit of its format, unless the format scales it", async () => {
  const Grams = Mass.with({ unit: "g" })
  const [fiveKilos, fiveGrams] = ["5 kg", "5 g"].map((text) => Schema.encodeSync(Grams)(Grams.parseUnsafe(text)))
  expect(await formatted(Grams, 5, '0.0" kg"')).toEqual(fiveKilos)
  expect(await formatted(Grams, 5, '0.000," kg"')).toEqual(fiveGrams)
  expect(await formatted(Grams, 5, '0" in stock"')).toEqual(fiveGrams)
  expect(await formatted(Temperature, 0, '0"°C"')).toBe("273.15 K")
})

describe("zeros and literals", () => {
  test.each([
    [612345678, '0#" "##" "##" "##" "##', "06 12 34 56 78"],
    [7700900123, '"0"0', "07700900123"],
    [1067, "0####", "01067"],
    [78051120, "000\\-00\\-0000", "078-05-1120"],
    [2025550123, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "(202) 555-0123"],
    [4930123456, "\\+0", "+4930123456"],
    [42, '"INV-"0', "INV-42"],
    [5, "+0;-0", "5"],
    [0, '0;-0;"-"??', "0"],
    [1234567, "#,##0", "1234567"],
    [3, "# ?/?", "3"],
    [1.5, "00000", "1.5"]
  ])("%d under %s is the text %s", async (value, format, text) => {
    expect(await shown(value, format)).toBe(text)
  })

  test("no literal reaches a number", async () => {
    expect(await formatted(Schema.BigInt, 5, '"-"00')).toBe(5n)
    expect(await formatted(Schema.FiniteFromString, 5, '00"0"')).toBe("5")
  })
})

describe("noise", () => {
  const cents = (count: number) => (count / 100).toFixed(2)

  test("the difference of two amounts is an amount, whether 15 or 17 digits are stored", async () => {
    const amounts = fc.integer({ min: 0, max: 1e10 })
    const pairs = fc.sample(
      fc.tuple(amounts, fc.oneof(fc.integer({ min: 0, max: 9999 }), amounts), fc.constantFrom(15, 17)),
      2000
    )
    const cells = pairs.map(([base, rest, digits]) =>
      row(number(((base + rest) / 100 - base / 100).toPrecision(digits)))
    )
    const { faults, rows } = await load(
      Schema.Struct({ x: Euros }),
      workbook({ sheets: { Sheet: row("x") + cells.join("") } })
    )
    expect([faults, rows.map(({ x }) => x.amount)]).toEqual([[], pairs.map(([, rest]) => cents(rest))])
  })

  test.each([19.99 * 1.19, 10 / 3, 12.3500001, 0.001, 1e-9])("%d has real digits past the cent", async (value) => {
    expect(await cell(Euros, number(value))).toBe("TooPrecise")
  })

  test("other fields lose the noise too", async () => {
    expect(await cell(Schema.Finite, number(1234.56 - 1200))).toBe(34.56)
    expect(await cell(Schema.Int, number("2.99999999999955"))).toBe(3)
    expect(await cell(Euros, number(0.1 + 0.2 - 0.3))).toMatchObject({ amount: "0.00" })
    expect(await formatted(Percentage.with({ decimalPlaces: 1 }), "0.124999999999864", "0.0%")).toBe(12.5)
  })

  test.each([1.25e-13, 0.999999123456789, 5.0009765625, 3.14159265358979e-12])(
    "the number %d has none",
    async (value) => {
      expect(await formatted(Schema.Finite, value.toPrecision(17), "0.00")).toBe(value)
    }
  )
})

describe("times", () => {
  test.each([
    [10_000 / 24, "[h]:mm", "10000:00:00"],
    [500.25, 46, "12006:00:00"],
    [-0.5, "[mm]:ss", "-12:00:00"],
    [45089.5, "h:mm", "2023-06-12T12:00:00"],
    [0.5, "h:00", "12:00:00"],
    [45089.5, "yyyy-mm-ddThh:mm:ssZ", "2023-06-12T12:00:00"],
    [45089, '[$-411]ggge"年"', "2023-06-12"],
    [-365.25, 22, "1898-12-29T18:00:00"],
    [0, 14, "OutOfRange"],
    [-200_000, 14, "OutOfRange"],
    [1e300, 46, "OutOfRange"],
    [0.4166666087962963, 21, "10:00:00"],
    [45088.99999994213, 22, "2023-06-12"],
    [0.4166666087962963, "hh:mm:ss.000", "09:59:59.995"],
    [(36_001 + 0.25) / 86_400, 21, "10:00:01.250"]
  ])("%d under %s is %s", async (value, format, text) => {
    expect(await shown(value, format)).toBe(text)
  })

  test.each([34, 35, 55, 56])("the format %i is a time in Chinese, and a date in Japanese or Korean", async (id) => {
    expect([await formatted(TimeOnly, 0.375, id), await formatted(DateOnly, 45089, id)]).toEqual([
      "09:00:00",
      "2023-06-12"
    ])
  })

  test("LibreOffice has no 29 February 1900, and so counts the days before it otherwise", async () => {
    const parts = workbookParts({ sheets: { Sheet: row("x") + row(number(2, 1)) + row(number(60, 1)) }, formats: [14] })
    const book = parts["xl/workbook.xml"]!.replace("<workbookPr", '<fileVersion appName="Calc"/>$&')
    const { rows } = await load(Schema.Struct({ x: DateOnly }), zip({ ...parts, "xl/workbook.xml": book }))
    expect(rows).toEqual([{ x: "1900-01-01" }, { x: "1900-02-28" }])
  })

  test.each([
    ["08:15:00.00000000000159175", 20, "08:15:00"],
    ["2023-06-12T12:59:59.99999979045242400", 22, "2023-06-12T13:00:00"],
    ["2023-06-12T23:59:59.9999997", 22, "2023-06-13"],
    ["2023-06-12T11:00:00.250", 47, "2023-06-12T11:00:00.250"],
    ["2023-06-12T00:00:00+02:00", 22, "2023-06-12T00:00:00+02:00"],
    ["1899-12-31T08:15:00", 20, "08:15:00"],
    ["PT7H45M0.000S", 46, "07:45:00"],
    ["-P2DT30M", 46, "-48:30:00"],
    ["2023-02-30", 14, "2023-02-30"]
  ])("a strict workbook's %s is read", async (stored, id, text) => {
    expect(await cell(Schema.String, `<c s="1" t="d"><v>${stored}</v></c>`, { formats: [id] })).toBe(text)
  })
})

test("no number format throws, and none changes a number that it reads as one", () => {
  const pieces = '0 # ? . , % ; " \\ _ * [ ] [$ $ - € [<5] [h] h m s d y E+ @ / : zł General 1009 ['.split(" ")
  const codes = fc.string({
    unit: fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.constantFrom(" ", "😀")),
    maxLength: 300,
    size: "medium"
  })
  const values = fc.oneof(
    fc.integer(),
    fc.integer().map((count) => count / 1000),
    fc.double()
  )
  const kinds = new Set<string>()
  fc.assert(
    fc.property(
      fc.oneof(
        codes,
        codes.map((code) => code.slice(0, 8))
      ),
      values,
      (code, value) => {
        const result = numberCell(String(value), parseFormat(code), 1900)
        kinds.add(result!.constructor.name)
        expect(cellText(result)).toMatch(Number.isFinite(value) ? /\d/ : /^-?(?:NaN|Infinity)$/)
        if (typeof result === "object" && result !== null && "value" in result) {
          expect(Math.abs((result.value as number) - value)).toBeLessThanOrEqual(Math.abs(value) * 2e-9)
        }
      }
    ),
    { numRuns: 3000 }
  )
  expect([...kinds].sort()).toEqual(["BadCell", "NumberCell", "String"])
})

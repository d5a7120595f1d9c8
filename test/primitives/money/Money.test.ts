import { BigDecimal, Equal, HashSet, Option } from "effect"
import { byCountry, CountryCode, CurrencyCode, model, Money } from "effect-primitives"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { accepts, faultsOf, refuses } from "../../support/expectations.js"

const of = (amount: unknown, currency: unknown = "USD") => ({ amount, currency })

describe("the object form", () => {
  accepts(Money, [
    [of("12.5", "usd"), of("12.50")],
    [of("1.500"), of("1.50")],
    [of("-0.00"), of("0.00")],
    [of("007"), of("7.00")],
    [of(19.99), of("19.99")],
    [of(-0), of("0.00")],
    [of(BigDecimal.make(12n, -2)), of("1200.00")],
    [of("1.234,5", "EUR"), of("1234.50", "EUR")],
    [of("($5)"), of("-5.00")],
    [of("12345678901234567890.12")],
    [of("0.0001", "CLF")],
    [of(Number.MAX_SAFE_INTEGER, "JPY"), of("9007199254740991", "JPY")],
    [Money.parseUnsafe("5 USD"), of("5.00")]
  ])
  refuses(Money, {
    TooPrecise: [of("1.5", "JPY"), of("1.234"), of(0.1 + 0.2), of(1e-7), of("1e-999999999999")],
    DigitsLost: [of(JSON.parse("90071992547409.93")), of(1e21), of(2 ** 53, "JPY"), of("1E+999999999")],
    OutOfRange: [of(NaN), of(Infinity), of("9".repeat(300)), of(BigDecimal.make(1n, -1e9))],
    Ambiguous: [of("1,234"), 5],
    Mismatch: [of("5 EUR"), of("€5")],
    NotAllowed: [of("1", "XAU"), of("1", "DEM")],
    Required: [of(" "), { amount: "1" }],
    InvalidLength: [of("1".repeat(5000)), of("1", "A".repeat(5000))],
    InvalidType: [of(true), of("1", 840), [], true]
  })

  test("takes a bigint as whole units", () => {
    expect(Money.parseUnsafe(of(12n)).amount.value).toBe(1200n)
  })

  test("both parts report", () => {
    expect(faultsOf(Money.parse(of("x", "ABC")))).toEqual(["amount:InvalidFormat", "currency:Unknown"])
    expect(faultsOf(Money.parse({}))).toEqual(["amount:Required", "currency:Required"])
  })

  test("every JSON number that is accepted is the amount that was written", () => {
    const law = fc.property(fc.bigInt(0n, 10n ** 17n), fc.nat(6), (big, shift) => {
      const cents = big / 10n ** BigInt(shift)
      const result = Money.parse(of(JSON.parse(`${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`)))
      if (result._tag === "Success") expect(result.success.amount.value).toBe(cents)
      else expect(cents).toBeGreaterThan(10n ** 15n)
    })
    fc.assert(law, { numRuns: 1000 })
  })
})

describe("text", () => {
  accepts(Money, [
    ["USD 1,234.50", of("1234.50")],
    ["usd1234.5", of("1234.50")],
    ["US$.50", of("0.50")],
    ["$5 USD", of("5.00")],
    ["USD$5", of("5.00")],
    ["-US$5", of("-5.00")],
    ["USD −5", of("-5.00")],
    ["5.00- USD", of("-5.00")],
    ["(45.00) USD", of("-45.00")],
    ["1\u202F234,56\u00A0€", of("1234.56", "EUR")],
    ["€ 1.200,–", of("1200.00", "EUR")],
    ["Fr. 1’200.--", of("1200.00", "CHF")],
    ["£12.5", of("12.50", "GBP")],
    ["₹12,34,567.00", of("1234567.00", "INR")],
    ["R$ 1.234.567", of("1234567.00", "BRL")],
    ["１５００円", of("1500", "JPY")],
    ["KWD 1.234", of("1.234", "KWD")],
    ["1.23450E+03 EUR", of("1234.50", "EUR")]
  ])
  refuses(Money, {
    Ambiguous: ["$5", "¥500", "100 kr", "12.50", "1.500 €", "USD 1,234"],
    InvalidFormat: [
      "EUR 12,34,5",
      "€",
      "5k €",
      "€5-€6",
      "--5 €",
      "(-5) €",
      "(5 €",
      "5 € €",
      "5 EUR USD",
      "5 CR €",
      "5% €"
    ],
    Mismatch: ["€5 USD"],
    Unknown: ["5 BTC"],
    TooPrecise: ["1234.567 €"],
    DigitsLost: ["1.23E+07 EUR"]
  })

  test("every digit is kept, at any length", () => {
    const law = fc.property(fc.stringMatching(/^-?[1-9]\d{0,20}$/, { size: "max" }), fc.nat(9), (whole, tenths) => {
      const expected = BigInt(`${whole}${tenths}00`)
      expect(Money.parseUnsafe(`${BigInt(whole).toLocaleString("en")}.${tenths} KWD`).amount.value).toBe(expected)
      expect(Money.parseUnsafe(of(`${whole}.${tenths}`, "KWD")).amount.value).toBe(expected)
    })
    fc.assert(law, { numRuns: 300 })
  })

  test("reads what Intl writes", () => {
    const locales = [
      "en-US",
      "en-IN",
      "de-DE",
      "de-CH",
      "fr-FR",
      "es-ES",
      "pt-BR",
      "sv-SE",
      "nl-NL",
      "ja-JP",
      "he",
      "ar-EG"
    ]
    for (const locale of locales) {
      for (const currencySign of ["standard", "accounting"] as const) {
        const intl = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR", currencySign })
        for (const amount of ["-1234567.89", "0.05", "1234.00"] as const) {
          expect([locale, Money.parseUnsafe(intl.format(amount))]).toEqual([
            locale,
            Money.parseUnsafe(of(amount, "EUR"))
          ])
        }
      }
    }
  })
})

describe("options", () => {
  const Dollars = Money.with({ currency: "USD" })
  accepts(Dollars, [
    ["$5", of("5.00")],
    ["$ (45.00)", of("-45.00")],
    [19.99, of("19.99")],
    [{ amount: "1" }, of("1.00")]
  ])
  refuses(Dollars, { Mismatch: ["12 EUR", "€12", "C$12", of("1", "EUR"), "1 DEM"] })
  accepts(Money.with({ currency: "INR" }), [["Rs.500", of("500.00", "INR")]])
  accepts(Money.with({ currency: "EGP" }), [["£5", of("5.00", "EGP")]])
  accepts(Money.with({ country: "CA" }), [
    ["$5", of("5.00", "CAD")],
    ["5", of("5.00", "CAD")],
    ["€5", of("5.00", "EUR")]
  ])
  accepts(Money.with({ decimal: "," }), [
    [{ amount: "1.500", currency: "USD" }, of("1500.00")],
    ["1.500 €", of("1500.00", "EUR")],
    [of("1,5"), of("1.50")],
    [of("1.500", "KWD")]
  ])
  accepts(Money.with({ decimal: "." }), [["USD 1,234", of("1234.00")]])
  accepts(Money.with({ allowWithdrawn: true }), [
    ["5 DEM", of("5.00", "DEM")],
    ["5 лв", of("5.00", "BGN")]
  ])
  refuses(Money.with({ allowNegative: false }), { OutOfRange: ["-0.01 €", of(-1)] })

  test("a currency without minor units is a wrong option", () => {
    expect(() => Money.with({ currency: "XAU" })).toThrow(/a currency with minor units/)
  })

  test("a sibling field can give the country", () => {
    const Price = model("Price", { country: CountryCode, price: byCountry("country", Money) })
    expect(Price.parseUnsafe({ country: "SE", price: "99 kr" }).price.currency).toBe("SEK")
  })
})

describe("values", () => {
  test("are equal and hash alike however they were written, although frozen", () => {
    const [a, b] = [Money.parseUnsafe("1200 €"), Money.parseUnsafe(of(1200, "eur"))]
    expect(Equal.equals(a, b)).toBe(true)
    expect(HashSet.size(HashSet.make(a, b, Money.parseUnsafe("1200 USD")))).toBe(2)
    expect(BigDecimal.format(a.amount)).toBe("1200")
  })
})

describe("display", () => {
  test.each([
    [of("1234.5"), "$1,234.50", "1,234.50 USD"],
    [of("-0.05", "EUR"), "-€0.05", "-0.05 EUR"],
    [of("1500", "JPY"), "¥1,500", "1,500 JPY"],
    [of("1234.5", "CLF"), "CLF 1,234.5000", "1,234.5000 CLF"]
  ])("%j", (input, withSign, withCode) => {
    const money = Money.parseUnsafe(input)
    expect([Money.format(money), Money.formatWithCode(money)]).toEqual([withSign, withCode])
  })

  test("every currency's display reads back", () => {
    for (const currency of CurrencyCode.all.filter((code) => Option.isSome(CurrencyCode.minorUnits(code)))) {
      const money = Money.parseUnsafe(of("-1234567", currency))
      expect(Money.with({ currency }).parseUnsafe(Money.format(money))).toEqual(money)
      expect(Money.parseUnsafe(Money.formatWithCode(money))).toEqual(money)
    }
  })

  test("a locale's form keeps every digit and ISO's minor units", () => {
    const huge = Money.parseUnsafe(of("12345678901234567890.12", "EUR"))
    expect(Money.formatLocale(huge, "de-DE")).toBe("12.345.678.901.234.567.890,12\u00A0€")
    expect(Money.formatLocale(Money.parseUnsafe(of("1.234", "IQD")), "en")).toBe("IQD\u00A01.234")
    expect(Money.formatLocale({ locale: "en", currencySign: "accounting" })(Money.parseUnsafe(of(-5)))).toBe("($5.00)")
  })
})

describe("signs", () => {
  const read = (options: object, text: unknown) => Money.formatWithCode(Money.with(options).parseUnsafe(text))

  test.each([
    [{ country: "ML" }, "600 Fr", "600 XOF"],
    [{ country: "SN" }, "7 500 F CFA", "7,500 XOF"],
    [{ country: "CM" }, "7 500 FCFA", "7,500 XAF"],
    [{ country: "LB" }, "£750", "750.00 LBP"],
    [{ country: "SC" }, "Rs 20", "20.00 SCR"],
    [{ country: "HK" }, "20元", "20.00 HKD"],
    [{ currency: "MDL" }, "75 LEI", "75.00 MDL"],
    [{ country: "ZM" }, "K5", "5.00 ZMW"],
    [{ country: "ML" }, "600 Fr CHF", "600.00 CHF"],
    [{ country: "FR" }, "£20", "20.00 GBP"],
    [{}, "Q 12.50 GTQ", "12.50 GTQ"],
    [{}, "US $24.50", "24.50 USD"],
    [{}, "18,75 $ CA", "18.75 CAD"],
    [{}, "80 Kc\u030C", "80.00 CZK"],
    [{}, "12€50", "12.50 EUR"],
    [{}, "34,50 € *", "34.50 EUR"],
    [{}, "4,800円", "4,800 JPY"],
    [{}, "120.000 ₫", "120,000 VND"],
    [{ decimal: "." }, "120.000 ₫", "120 VND"]
  ])("with %j, %s is %s", (options, text, expected) => expect(read(options, text)).toBe(expected))

  refuses(Money, { InvalidFormat: ["Q 5", "US €5", "5 r", "5K ZMW", "1.50 M LSL", "€ 12*"], Ambiguous: ["1,500 KWD"] })
  refuses(Money.with({ country: "ZM" }), { InvalidFormat: ["5K", "5 K", "1.5 K", "5k"] })

  test("a currency under another key is not replaced by that of the options", () => {
    const Dollars = Money.with({ currency: "USD" })
    for (const stated of [{ currencyCode: "EUR" }, { ccy: 978 }, { code: "EUR" }, { currency_symbol: "€" }]) {
      expect(faultsOf(Dollars.parse({ amount: 5, ...stated }))).toEqual(["currency:Ambiguous"])
    }
    expect(read({ currency: "USD" }, { amount: 5, currencyCode: "usd", note: "all" })).toBe("5.00 USD")
  })

  test("reads back its own formatLocale for every country, in its main language and in English", () => {
    const failures = CountryCode.all.flatMap((country) => {
      const currency = Option.getOrUndefined(CurrencyCode.fromCountry(country))
      if (currency === undefined) return []
      const { language } = new Intl.Locale(`und-${country}`).maximize()
      const places = Option.getOrThrow(CurrencyCode.minorUnits(currency))
      return [`${language}-${country}`, `en-${country}`].flatMap((locale) =>
        [123_456_789n, -1_234_500n, 4800n, 5n, 0n].flatMap((units) =>
          (["symbol", "narrowSymbol", "code"] as const).flatMap((currencyDisplay) => {
            const money = Money.parseUnsafe(of(BigDecimal.make(units, places), currency))
            const text = Money.formatLocale(money, { locale, currencyDisplay })
            // With three decimal places, `4,800` has two readings, and only the option tells which.
            const decimal = places === 3 && /4,800/.test(text) ? "," : undefined
            const back = Money.with({ country, decimal }).parse(text)
            return back._tag === "Success" && Equal.equals(back.success, money) ? [] : `${locale} ${text}`
          })
        )
      )
    })
    expect(failures).toEqual([])
  })
})

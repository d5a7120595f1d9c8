import { Schema } from "effect"
import {
  CountryCode,
  CreditCardNumber,
  DateOnly,
  Latitude,
  Money,
  optional,
  PhoneNumber,
  PostalCode,
  semanticString
} from "effect-primitives"
import { describe, expect, test } from "vitest"
import { column, load } from "./support.js"

const Euros = Money.with({ currency: "EUR" })
const Zip = PostalCode.with({ country: "US" })
const amounts = async (...args: Parameters<typeof column>) =>
  (await column(...args)).map((price) => price.amount ?? price)

describe("cells stay text until their field reads them", () => {
  test("zeros and long digits are kept", async () => {
    expect(await column(Zip, ["01730"])).toEqual(["01730"])
    expect(await column(Schema.String, ["1234567890123456789", " a "])).toEqual(["1234567890123456789", " a "])
    expect(await column(PhoneNumber.with({ country: "GB" }), ["020 7946 0958"])).toEqual(["+442079460958"])
    expect(await column(Schema.BigInt, ["1234567890123456789", "1.5"])).toEqual([1234567890123456789n, "InvalidFormat"])
  })

  test("an identifier in E notation has lost its digits", async () => {
    expect(await column(CreditCardNumber, ["4.11111E+15"])).toEqual(["DigitsLost"])
    expect(await column(Schema.Int, ["1.23457E+11", "1.2E+3"])).toEqual(["DigitsLost", 1200])
  })

  test("a short ZIP code gets a hint, and is padded only on request", async () => {
    const [Row, file] = [Schema.Struct({ zip: Zip }), "zip\n2138\n90210\n21x"]
    expect((await load(Row, file)).issues[0]!.message).toMatch(/zero/)
    const { counts, noticed, rows } = await load(Row, file, { padZeros: { zip: 5 } })
    expect([rows, counts.rejected]).toEqual([[{ zip: "02138" }, { zip: "90210" }], 1])
    expect(noticed("Padded")).toBe('Leading zeros were added to 1 cell of column "zip"')
  })
})

describe("missing values", () => {
  test("only a blank cell is missing, unless more are named", async () => {
    expect(await column(optional(CountryCode), ["NA", " ", "-"])).toEqual(["NA", undefined, expect.any(String)])
    expect(await column(optional(CountryCode), ["NA", " - "], { missingValues: ["-"] })).toEqual(["NA", undefined])
    expect(
      await column(CountryCode.annotate({ missingValues: ["?"] }), ["NA", "?"], { missingValues: ["NA"] })
    ).toEqual(["NA", "Required"])
  })

  test("blank is what the field makes of nothing, and never zero or empty text", async () => {
    const types = [
      Schema.Finite,
      Schema.String,
      Schema.NullOr(Schema.Int),
      Schema.optional(Schema.Int),
      optional(Schema.Int, { default: 7 }),
      semanticString("Note", { allowBlank: true })
    ]
    const outcomes = await Promise.all(types.map((type) => column(type, [""])))
    expect(outcomes.flat()).toEqual(["Required", "Required", null, undefined, 7, ""])
  })
})

describe("plain fields", () => {
  test("booleans", async () => {
    expect(await column(Schema.Boolean, ["true", "yes", "y", "t", "1"])).toEqual([true, true, true, true, true])
    expect(await column(Schema.Boolean, ["false", "no", "n", "f", "0"])).toEqual([false, false, false, false, false])
    expect(await column(Schema.Boolean, ["TRUE", " no", "1", "ja"])).toEqual([true, false, true, "InvalidFormat"])
    expect(await column(Schema.Boolean, ["JA", "nein", "yes"], { trueValues: ["ja"], falseValues: ["nein"] })).toEqual([
      true,
      false,
      "InvalidFormat"
    ])
  })

  test("literals and unions", async () => {
    expect(await column(Schema.Literals(["a", "b"]), ["a ", "c"])).toEqual(["a", "NotAllowed"])
    expect(await column(Schema.Literals([1, 2]), ["2", "3"])).toEqual([2, "NotAllowed"])
    expect(await column(Schema.Union([Schema.Finite, Schema.Literal("all")]), ["2,5", "all"])).toEqual([2.5, "all"])
  })

  test("the whole cell must be a number", async () => {
    expect(await column(Schema.Finite, ["12abc", "0x10", "1,2,3", "Infinity"])).toEqual(Array(4).fill("InvalidFormat"))
  })
})

describe("one date order a column", () => {
  test("a later row proves it", async () => {
    expect(await column(DateOnly, ["03/04/2021", "25/12/2021"])).toEqual(["2021-04-03", "2021-12-25"])
    expect(await column(DateOnly, ["03/04/2021", "12/25/2021 00:00"])).toEqual(["2021-03-04", "2021-12-25"])
  })

  test("without proof, only the cells that depend on it are ambiguous", async () => {
    const [first, ...others] = await column(DateOnly, ["03/04/2021", "04/04/2021", "2021-12-25", "31/02/2021"])
    expect([first, ...others]).toEqual(["Ambiguous", "2021-04-04", "2021-12-25", "OutOfRange"])
  })

  test("a column that proves both proves neither, and the notice names the lines", async () => {
    const { faults, noticed } = await load(Schema.Struct({ day: DateOnly }), "day\n25/12/2021\n03/04/2021\n12/25/2021")
    expect(faults).toEqual(["3 day Ambiguous"])
    expect(noticed("DateOrder")).toContain("the day first on line 2 and the month first on line 4")
  })

  test("each column proves its own", async () => {
    const { rows } = await load(
      Schema.Struct({ a: DateOnly, b: DateOnly }),
      "a,b\n1/2/2021,1/2/2021\n13/2/2021,2/13/2021"
    )
    expect(rows[0]).toEqual({ a: "2021-02-01", b: "2021-01-02" })
  })

  test("a given order is not overturned, and the field's own wins", async () => {
    expect(await column(DateOnly, ["03/04/2021", "25/12/2021"], { dateOrder: "mdy" })).toEqual([
      "2021-03-04",
      "OutOfRange"
    ])
    for (const wrap of [optional, Schema.optionalKey, Schema.optional, Schema.NullOr] as Array<(type: any) => any>) {
      expect(await column(wrap(DateOnly.with({ dateOrder: "dmy" })), ["03/04/2021"], { dateOrder: "mdy" })).toEqual([
        "2021-04-03"
      ])
    }
  })

  test("only the first 10,000 rows can prove it", async () => {
    const file = (rows: number) => `day\n03/04/2021\n${"2021-01-01\n".repeat(rows - 2)}25/12/2021`
    const Row = Schema.Struct({ day: DateOnly })
    expect((await load(Row, file(10_000))).faults).toEqual([])
    expect((await load(Row, file(10_001))).faults).toEqual(["2 day Ambiguous"])
  })

  test("a year of two digits needs a pivot", async () => {
    expect(await column(DateOnly, ["13/04/91"])).toEqual(["Ambiguous"])
    expect(await column(DateOnly.with({ pivotYear: 1950 }), ["03/04/91", "13/04/91"])).toEqual([
      "1991-04-03",
      "1991-04-13"
    ])
  })

  test("a count of days is a date only on request", async () => {
    expect(await column(DateOnly, ["45678"])).toEqual([expect.stringMatching(/^[A-Z]/)])
    expect(await column(DateOnly, ["45678", "60", "59"], { dateSerials: 1900 })).toEqual([
      "2025-01-21",
      "OutOfRange",
      "1900-02-28"
    ])
  })

  test("a user's type without the option is handed ISO text", async () => {
    const Day = Schema.String.annotate({ reads: "date" })
    expect(await column(Day, ["3/4/2021", "25.12.2021 10:30", "2021-01-02", "1/2/21"])).toEqual([
      "2021-04-03",
      "2021-12-25 10:30",
      "2021-01-02",
      "Ambiguous"
    ])
    expect(await column(Day, ["3/4/2021"])).toEqual(["Ambiguous"])
  })

  test("a user's type gets the month first where the option or the column says so", async () => {
    const Day = Schema.String.annotate({ reads: "date" })
    expect(await column(Day, ["3/4/2021"], { dateOrder: "mdy" })).toEqual(["2021-03-04"])
    expect(await column(Day, ["3/4/2021", "12/25/2021"])).toEqual(["2021-03-04", "2021-12-25"])
  })

  test("a user's type that is built on one of ours keeps its pivot year", async () => {
    const Birthday = DateOnly.with({ pivotYear: 1950 }).pipe(Schema.brand("Birthday"))
    expect(await column(Birthday, ["3/4/49", "3/4/50"], { dateOrder: "mdy" })).toEqual(["2049-03-04", "1950-03-04"])
  })
})

describe("one decimal mark a column", () => {
  test("a later row proves it, and spaces group digits", async () => {
    expect(await amounts(Euros, ["1.000", "1.355,90€", "7 000", "7\u00A0000"])).toEqual([
      "1000.00",
      "1355.90",
      "7000.00",
      "7000.00"
    ])
    expect(await amounts(Euros, ["-4.210E+01"])).toEqual(["-42.10"])
    expect(await column(Schema.Finite, ["1,000", "1.500", "2.5"])).toEqual([1000, 1.5, 2.5])
  })

  test("a given mark checks the groups, so that no amount grows a hundredfold", async () => {
    expect(await amounts(Euros, ["12,50", "1,250"], { decimal: "." })).toEqual(["InvalidFormat", "1250.00"])
  })

  test("without proof, or with proof of both, the cells that depend on it are ambiguous", async () => {
    expect(await column(Schema.Finite, ["1.000", "1,000", "12"])).toEqual(["Ambiguous", "Ambiguous", 12])
    expect(await column(Schema.Finite, ["1.000", "1,5", "1.5"], {}, ",")).toEqual(["Ambiguous", 1.5, 1.5])
  })

  test("a dot is the mark between commas, and where the other reading is impossible", async () => {
    const { noticed, rows } = await load(Schema.Struct({ id: Schema.Int, kg: Schema.Finite }), "id,kg\n1,1.500")
    expect([rows, noticed("DecimalMark")]).toEqual([
      [{ id: 1, kg: 1.5 }],
      expect.stringContaining("could not be detected")
    ])
    expect(await column(Latitude, ["48.137"])).toEqual([48.137])
    expect(await amounts(Euros, ["1.500"], {}, ",")).toEqual(["Ambiguous"])
  })

  test("the field's own option or annotation wins", async () => {
    expect(await amounts(Euros.with({ decimal: "," }), ["1.500"], { decimal: "." })).toEqual(["1500.00"])
    expect(await column(Schema.Finite.annotate({ decimal: "," }), ["1,500"], { decimal: "." })).toEqual([1.5])
    const Annotated = optional(Euros).annotate({ description: "Net" })
    expect(await amounts(Annotated, ["1.500", "2,5"])).toEqual(["1500.00", "2.50"])
  })

  test("a user's type without the option is handed dot-decimal text", async () => {
    const Weight = semanticString("Weight", { reads: "decimal" })
    expect(await column(Weight, ["1.000 kg", "-1.234,50 kg"])).toEqual(["1000 kg", "-1234.50 kg"])
    expect(await column(Weight, ["1,000 kg"])).toEqual(["Ambiguous"])
  })
})

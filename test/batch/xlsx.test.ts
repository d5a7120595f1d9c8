import { readFileSync } from "node:fs"
import { Redacted, Schema } from "effect"
import { CreditCardNumber, DateOnly, Money, optional, Percentage, PostalCode, TimeOnly } from "effect-primitives"
import { zipSync } from "fflate"
import { describe, expect, test } from "vitest"
import {
  BO,
  bytesOf,
  cell,
  formatted,
  load,
  number,
  Person,
  refusal,
  rejectedOf,
  row,
  workbook,
  workbookParts,
  zip,
  ZOE
} from "./support.js"

const HEADER = row("name", "email")
const PEOPLE = HEADER + row(ZOE.name, ZOE.email) + row(BO.name, BO.email)

describe("text", () => {
  test("shared strings may follow the sheet; runs are joined, without the phonetic guide", async () => {
    const strings = [
      "<t/>",
      '<r><t>東</t></r><r><rPr><b/></rPr><t xml:space="preserve">京 </t></r><rPh><t>トウキョウ</t></rPh>'
    ]
    expect(await cell(Schema.String, '<c t="s"><v>1</v></c>', { strings })).toBe("東京 ")
  })

  test("entities, CDATA and escaped controls are read", async () => {
    expect(await cell(Schema.String, "a&amp;lt;&#233;&#x1F600;<![CDATA[<b>]]>_x000A__x005F_x0041_")).toBe(
      "a&lt;é😀<b>\n_x0041_"
    )
  })

  test("prefixes, stored entries and indented XML are read", async () => {
    const parts = workbookParts({ sheets: { Sheet: PEOPLE } })
    const sheet = parts["xl/worksheets/0.xml"]!.replace(/<(\/?)/g, "<$1x:").replace(
      /><(?!\/x:t)/g,
      ">\n <!-- <row> --> <"
    )
    expect((await load(Person, zip({ ...parts, "xl/worksheets/0.xml": sheet }, 0))).rows).toEqual([ZOE, BO])
  })

  test.each([
    ['<c r="B2" t="s"><v>1</v></c>', "two\nlines"],
    ['<c r="B2" s="1" t="s"><v>2</v></c>', "R&D"],
    ['<c r="B2" s="1"><v>42</v></c>', "00042"],
    ['<c r="B2" s="1" t="n"><v>42</v></c>', "00042"],
    ['<c r="B2" t="str"><v>a_x0009_b</v></c>', "a\tb"],
    ['<c r="B2" t="str"><v>a&lt;b</v></c>', "a<b"],
    ['<c r="B2" t="b"><v>1</v></c>', "TRUE"],
    ['<c r="B2" t="e"><v>#DIV/0!</v></c>', "InvalidFormat"]
  ])("%s is read alike as Excel writes it and in other markup", async (xml, expected) => {
    const book = { strings: ["<t>first</t>", "<t>two_x000A_lines</t>", "<t>R&amp;D</t>"], formats: ["00000"] }
    expect(await cell(Schema.String, xml, book)).toBe(expected)
    expect(await cell(Schema.String, xml.replaceAll('"', "'"), book)).toBe(expected)
  })

  test("a large sheet keeps every letter, wherever its chunks end", async () => {
    const texts = Array.from({ length: 3000 }, (_, index) => `Łódź 日本 ${index}`)
    const sheets = { Sheet: row("text") + texts.map((_, index) => row(`<c t="s"><v>${index}</v></c>`)).join("") }
    const { rows } = await load(
      Schema.Struct({ text: Schema.String }),
      workbook({ sheets, strings: texts.map((text) => `<t>${text}</t>`) })
    )
    expect(rows.map(({ text }) => text)).toEqual(texts)
  })
})

describe("numbers", () => {
  test("the stored digits are read, not what a sheet would display", async () => {
    expect(await formatted(Schema.String, "1.23456789012345E14", 11)).toBe("123456789012345")
    expect(await cell(Schema.String, number("1E-7"))).toBe("0.0000001")
    expect(await cell(Money.with({ currency: "USD" }), number("19.989999999999998"))).toEqual({
      amount: "19.99",
      currency: "USD"
    })
  })

  test("more than 15 digits are lost", async () => {
    for (const type of [CreditCardNumber, Schema.String, Schema.Int, Money.with({ currency: "USD" })]) {
      expect(await cell(type, number("4111111111111110"))).toBe("DigitsLost")
    }
    expect(await cell(Schema.Finite, number("6.02E+23"))).toBe(6.02e23)
  })

  test("a format of zeros pads", async () => {
    const Zip = PostalCode.with({ country: "US" })
    expect(await formatted(Zip, 2138, "00000")).toBe("02138")
    expect(await formatted(Zip, 21381234, "00000\\-0000")).toBe("02138-1234")
    expect(await formatted(Schema.String, 123456, '"A-"000')).toBe("A-123456")
    expect(await formatted(Schema.Int, 7, '"A-"000')).toBe(7)
    expect(await formatted(Schema.String, 2138, "#,##0.00")).toBe("2138")
  })

  test("a percent is one for Percentage, and the stored fraction for a plain number", async () => {
    expect(await formatted(Percentage, 0.07, 9)).toBe(7)
    expect(await formatted(Percentage, 0.01125, "0.000%")).toBe(1.125)
    expect(await formatted(Percentage, 7, '0"%"')).toBe(7)
    expect(await formatted(Schema.Finite, 0.07, 9)).toBe(0.07)
  })

  test("no decimal mark applies to a stored number", async () => {
    expect(await cell(Schema.Finite, number(1.125), {}, { decimal: "," })).toBe(1.125)
    expect(await cell(Money.with({ currency: "KWD", decimal: "," }), number(1.125))).toMatchObject({ amount: "1.125" })
  })

  test("an amount in the currency of its format is not taken for another", async () => {
    expect(await formatted(Money, 5, "#,##0.00\\ [$€-407]")).toEqual({ amount: "5.00", currency: "EUR" })
    expect(await formatted(Money, 5, "[$CHF]\\ #,##0.00")).toEqual({ amount: "5.00", currency: "CHF" })
    expect(await formatted(Money.with({ currency: "USD" }), 5, '#,##0.00\\ "€"')).toBe("Mismatch")
    expect(await formatted(Money.with({ currency: "CAD" }), 5, '"$"#,##0.00')).toEqual({
      amount: "5.00",
      currency: "CAD"
    })
    expect(await formatted(Schema.Finite, 5, "#,##0.00\\ [$€-407]")).toBe(5)
  })
})

describe("dates", () => {
  test.each([14, 22, "dd/mm/yyyy", "[$-409]mmmm\\ d;@", "mmm"])("the format %s makes a date", async (format) => {
    expect(await formatted(DateOnly, 45678, format)).toBe("2025-01-21")
  })

  test.each(['0" days"', "[Red]0", "0.0E+00", "General", "0\\d"])("the format %s makes none", async (format) => {
    expect(await formatted(Schema.String, 45678, format)).toBe("45678")
  })

  test.each(["1", "true"])("date1904=%s moves the start", async (flag) => {
    expect(await cell(DateOnly, number(44216, 1), { formats: [14], properties: `date1904="${flag}"` })).toBe(
      "2025-01-21"
    )
  })

  test("29 February 1900 never was", async () => {
    const days = await Promise.all([59, 60, 61].map((serial) => formatted(DateOnly, serial, 14)))
    expect(days).toEqual(["1900-02-28", "OutOfRange", "1900-03-01"])
  })

  test("times have no zone", async () => {
    expect(await formatted(TimeOnly, "0.39583333333333331", 20)).toBe("09:30:00")
    expect(await formatted(Schema.String, "45678.395833333336", 22)).toBe("2025-01-21T09:30:00")
    expect(await formatted(Schema.String, 1.5, "[h]:mm")).toBe("36:00:00")
    expect(await cell(DateOnly, '<c t="d"><v>2025-01-21T00:00:00Z</v></c>')).toBe("2025-01-21")
  })

  test("a number without a date format is a date only on request", async () => {
    expect(await cell(DateOnly, number(45678))).toMatch(/^[A-Z]/)
    expect(await cell(DateOnly, number(45678), {}, { dateSerials: 1900 })).toBe("2025-01-21")
  })
})

describe("other cells", () => {
  test("an error is an issue, even in an optional field of text", async () => {
    const error = '<c t="e"><f>NA()</f><v>#N/A</v></c>'
    expect(await cell(optional(Schema.String), error)).toBe("InvalidFormat")
    expect(await cell(optional(Schema.String), error, {}, { missingValues: ["#N/A"] })).toBeUndefined()
  })

  test("a formula gives its saved result, and is an issue without one", async () => {
    expect(await cell(Schema.Int, "<c><f>1+1</f><v>2</v></c>")).toBe(2)
    expect(await cell(optional(Schema.String), '<c t="str"><f>""</f><v></v></c>')).toBeUndefined()
    expect(await cell(optional(Schema.Int), "<c><f>1+1</f><v/></c>")).toBe("InvalidFormat")
  })

  test("booleans", async () => {
    expect(await cell(Schema.Boolean, '<c t="b"><v>0</v></c>', {}, { falseValues: ["nein"] })).toBe(false)
    expect(await cell(Schema.Boolean, number(1))).toBe(true)
    expect(await cell(Schema.String, '<c t="b"><v>1</v></c>')).toBe("TRUE")
  })
})

describe("rows and sheets", () => {
  const at = (reference: string, text: string) => `<c r="${reference}" t="str"><v>${text}</v></c>`

  test("sparse rows keep their numbers and columns", async () => {
    const sheet = `<row r="2">${at("A2", "Title")}</row><row r="4">${at("B4", "name")}${at("AB4", "email")}</row><row r="5"><c r="B5" s="0"/></row><row r="9">${at("B9", "Al")}</row>`
    const file = workbook({ sheets: { Sheet: sheet } })
    const { counts, issues } = await load(Person, file)
    expect([counts.skipped, issues]).toMatchObject([4, [{ line: 9, record: 1, columnIndex: 27, code: "Required" }]])
    expect(Redacted.value((await rejectedOf(Person, file))[0]!.original).cells).toEqual([
      "",
      "Al",
      ...Array(26).fill("")
    ])
  })

  const sheets = { ".Old": HEADER, Empty: "", Notes: row("Read me"), Data: PEOPLE, More: HEADER }

  test("the first visible sheet with the columns is read, and the others are named", async () => {
    const { layout, noticed, rows } = await load(Person, workbook({ sheets }))
    expect([layout.sheet, rows, noticed("Sheet")]).toEqual(["Data", [ZOE, BO], expect.stringContaining('"More"')])
  })

  test("a sheet can be given by name or position", async () => {
    expect((await load(Person, workbook({ sheets }), { sheet: "more" })).layout.sheet).toBe("More")
    expect((await load(Person, workbook({ sheets }), { sheet: 1 })).layout.sheet).toBe(".Old")
    expect(await refusal(Person, workbook({ sheets }), { sheet: "Date" })).toMatch(/^MissingSheet.*"Data"/)
    expect(await refusal(Person, workbook({ sheets }), { sheet: "Empty" })).toMatch(/^Empty/)
  })

  test("a workbook that is cut off or altered is damaged", async () => {
    const parts = workbookParts({ sheets: { Sheet: PEOPLE } })
    const stored = Buffer.from(zip(parts, 0))
    expect(await refusal(Person, stored.subarray(0, -30))).toMatch(/^Corrupt/)
    expect(
      await refusal(Person, stored.fill("x", stored.indexOf("bo@"), stored.indexOf("o@e", stored.indexOf("bo@"))))
    ).toMatch(/^Corrupt.*checksum/)
    const cut = parts["xl/worksheets/0.xml"]!.slice(0, -40)
    expect(await refusal(Person, zip({ ...parts, "xl/worksheets/0.xml": cut }))).toMatch(/^Corrupt/)
  })
})

test("a ZIP64 archive is read", async () => {
  // Packed by Info-ZIP with `zip -fz`, which puts the sizes and the directory's place in the 64-bit records.
  const file = readFileSync(new URL("fixtures/zip64.xlsx", import.meta.url))
  expect([file.includes("PK\x06\x06"), (await load(Person, file)).rows]).toEqual([true, [ZOE, BO]])
})

describe("other writers", () => {
  const SHEET = "xl/worksheets/0.xml"
  const at = (reference: string, text: string) => `<c r="${reference}" t="str"><v>${text}</v></c>`
  const rowsOf = async (sheet: string) => (await load(Person, workbook({ sheets: { Sheet: HEADER + sheet } }))).rows

  // XML 1.0, 2.11: a parser reads CR LF and a lone CR as LF, but not a CR that is written as a reference.
  test.each([
    ["a\r\nb\rc\nd", "a\nb\nc\nd"],
    ["a&#13;\nb", "a\r\nb"],
    ["a_x000D_\r\nb", "a\r\nb"]
  ])("the line breaks of %j follow XML's rules", async (xml, text) => {
    expect(await cell(Schema.String, xml)).toBe(text)
    expect(await cell(Schema.String, '<c t="s"><v>1</v></c>', { strings: ["<t/>", `<t>${xml}</t>`] })).toBe(text)
  })

  test("a CR LF is one line break wherever the inflater's pieces end", async () => {
    expect(await cell(Schema.String, `${"a\r\n".repeat(20_000)}b`)).toBe(`${"a\n".repeat(20_000)}b`)
  })

  test("styles that are linked but never written are no damage", async () => {
    const { "xl/styles.xml": _, ...parts } = workbookParts({ sheets: { Sheet: PEOPLE } })
    expect((await load(Person, zip(parts))).rows).toEqual([ZOE, BO])
  })

  test.each([
    ["ISO-8859-1", "latin1"],
    ["UTF-16", "utf16le"],
    ["UTF-16", "utf8"]
  ] as const)("a part that declares %s and is in %s is read", async (declared, encoding) => {
    const parts = Object.entries(workbookParts({ sheets: { Sheet: PEOPLE } })).map(([path, xml]) => [
      path,
      path === SHEET ? Buffer.from(`<?xml version="1.0" encoding="${declared}"?>${xml}`, encoding) : bytesOf(xml)
    ])
    expect((await load(Person, zipSync(Object.fromEntries(parts)))).rows).toEqual([ZOE, BO])
  })

  test.each([' r="2"', ""])("row elements%s that each hold one cell make one row", async (attribute) => {
    expect(
      await rowsOf(`<row${attribute}>${at("A2", ZOE.name)}</row><row${attribute}>${at("B2", ZOE.email)}</row>`)
    ).toEqual([ZOE])
  })

  test("whole rows may share a number, or stand out of order", async () => {
    const numbered = (line: number, { email, name }: typeof ZOE) => row(name, email).replace("<row", `<row r="${line}"`)
    expect(await rowsOf(numbered(2, ZOE) + numbered(2, BO))).toEqual([ZOE, BO])
    expect(await rowsOf(numbered(3, ZOE) + numbered(2, BO))).toEqual([ZOE, BO])
  })

  test("a sheet that is written column by column does not give half rows", async () => {
    const sheet = ["A2", "A3", "B2", "B3"].map((reference) => `<row>${at(reference, "x")}</row>`).join("")
    expect(await refusal(Person, workbook({ sheets: { Sheet: HEADER + sheet } }))).toMatch(
      /^Corrupt.*row 2 is stored in several/
    )
  })

  test("a stray cell far to the right is ignored with a notice, but a table that is too wide is refused", async () => {
    const file = workbook({ sheets: { Sheet: HEADER + row(ZOE.name, ZOE.email, at("XFD2", "x")) } })
    const { noticed, rows } = await load(Person, file)
    expect([rows, noticed("UnusedColumn")]).toEqual([[ZOE], expect.stringContaining("XFD2")])
    expect(await refusal(Person, file, { maxColumns: 1 })).toMatch(/^LimitExceeded/)
  })

  test("a sheet counts once against the limit, although it is read twice", async () => {
    const parts = workbookParts({ sheets: { Sheet: PEOPLE + " ".repeat(10_000) } })
    const maxInflatedSize = bytesOf(Object.values(parts).join("")).length
    expect((await load(Person, zip(parts), { maxInflatedSize })).rows).toEqual([ZOE, BO])
  })
})

test("a sheet in big-endian UTF-16 is read, and one that breaks its encoding is refused", async () => {
  const parts = workbookParts({ sheets: { People: row("name", "email") + row("Zoë", "zoe@example.com") } })
  const path = "xl/worksheets/0.xml"
  const withSheet = (bytes: Uint8Array) =>
    zipSync({
      ...Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, bytesOf(text)])),
      [path]: bytes
    })

  const bigEndian = Buffer.from(`\uFEFF${parts[path]}`, "utf16le").swap16()
  expect((await load(Person, withSheet(bigEndian))).rows).toEqual([ZOE])
  const notShiftJis = Buffer.from(`<?xml version="1.0" encoding="Shift_JIS"?>${parts[path]}`, "latin1")
  expect(await refusal(Person, withSheet(notShiftJis))).toMatch(/^Corrupt: .*shift_jis/i)
})

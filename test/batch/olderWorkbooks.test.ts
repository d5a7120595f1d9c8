// The three `orders` fixtures are one workbook, whose formulas LibreOffice 7.4 has calculated and which it has saved in each format.
import { readFileSync } from "node:fs"
import * as SheetJS from "@e965/xlsx"
import { Effect, Schema } from "effect"
import { DateOnly, Money, optional, Percentage, PostalCode } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import { unzipSync, zipSync } from "fflate"
import { describe, expect, test, vi } from "vitest"
import { bytesOf, edits, load, mutated, previewOf, refusal, tableOf, zip } from "./support.js"

const fixture = (format: string) => new Uint8Array(readFileSync(new URL(`fixtures/orders.${format}`, import.meta.url)))

const Order = Schema.Struct({
  team: Schema.String,
  customer: Schema.Struct({ name: Schema.String, zip: PostalCode.with({ country: "US" }) }),
  day: DateOnly,
  hours: Schema.String,
  share: Percentage,
  price: Money.with({ currency: "PLN" }),
  rest: Money.with({ currency: "EUR" }),
  note: optional(Schema.String)
})

const valuesOf = (order: any) => [
  order.team,
  order.customer.name,
  order.customer.zip,
  order.day,
  order.hours,
  order.share,
  order.price.amount,
  order.rest.amount,
  order.note
]

describe.each(["xlsx", "xls", "ods"] as const)("a workbook that LibreOffice has saved as .%s", (format) => {
  const file = fixture(format)

  test("is read as it shows there", async () => {
    const { faults, issues, layout, rows } = await load(Order, file)
    expect(layout).toMatchObject({ format, sheet: "Orders", headerLine: 3, headerRows: 2 })
    expect(rows.map(valuesOf)).toEqual([
      ["Red", "Zoë", "02138", "2023-06-12", "10000:00:00", 50, "120.00", "34.56", "Flat 2\nMill Lane"],
      ["Red", "Łukasz", "00501", "1895-11-21", "12:00:00", 12.5, "7.50", "0.76", " 東京 "],
      ["Blue", "Ida", "10001", "2024-02-29", "30:00:00", 100, "0.00", "12.35", "a_x000D_b"]
    ])
    expect([faults, issues.map(({ value }) => value)]).toEqual([
      ["8 price Mismatch", "8 rest InvalidFormat"],
      ["5 CAD", "#DIV/0!"]
    ])
  })

  test("has its hidden rows, hidden sheets and named ranges", async () => {
    const { leftOut, sheets } = await previewOf(file, { skipHidden: true })
    expect(leftOut.at(-1)).toEqual({ line: 7, reason: "Hidden" })
    expect(sheets!.map(({ hidden, name }) => [name, hidden])).toEqual([
      ["Old", true],
      ["Orders", false],
      ["Stock", false]
    ])
    expect(await tableOf(file, { range: "Counts" })).toEqual([
      ["Item", "Count"],
      ["Bolt", "10"],
      ["Nut", "20"]
    ])
  })

  test("is not taken for another format that was asked for", async () => {
    expect(await refusal(Order, file, { format: "xlsb" })).toBe(
      `UnsupportedFormat: The file is an .${format} workbook, but the format option says xlsb`
    )
  })
})

test.each(["xlsx", "ods"])("the table of an .%s workbook ends before its totals", async (format) => {
  expect(await tableOf(fixture(format), { sheet: "Stock" })).toEqual([
    ["Item", "Count"],
    ["Bolt", "10"],
    ["Nut", "20"]
  ])
})

const written = (bookType: "xlsb" | "biff8" | "biff5" | "biff2", rows: Array<Array<unknown>>, more: object = {}) => {
  const book = SheetJS.utils.book_new(Object.assign(SheetJS.utils.aoa_to_sheet(rows), more))
  return new Uint8Array(
    SheetJS.write(book, { type: "buffer", bookType, bookSST: bookType === "xlsb", cellStyles: true })
  )
}

const STOCK = [
  ["name", "share"],
  ["Ada", { t: "n", v: 0.5, z: "0.0%" }],
  ["Total", 1]
]
const XLSB = written("xlsb", STOCK)

describe(".xlsb", () => {
  test("its formats and hidden rows are read", async () => {
    const file = written("xlsb", STOCK, { "!rows": [{}, {}, { hidden: true }] })
    expect(await previewOf(file, { skipHidden: true })).toMatchObject({
      layout: { format: "xlsb" },
      records: [["Ada", "50%"]]
    })
  })

  test("its table ends before its totals", async () => {
    // BrtBeginList of [MS-XLSB] 2.4.100: A1:B3 with one header row and one of totals, no name and the display name "T".
    const words = Int32Array.of(0, 2, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 1, "T".charCodeAt(0))
    const file = zipSync({
      ...unzipSync(XLSB),
      "xl/tables/table1.bin": Uint8Array.of(0xd7, 2, words.byteLength, ...new Uint8Array(words.buffer)),
      "xl/worksheets/_rels/sheet1.bin.rels": bytesOf(
        '<Relationships><Relationship Id="a" Type="x/table" Target="../tables/table1.bin"/></Relationships>'
      )
    })
    expect(await previewOf(file)).toMatchObject({ layout: { table: "T" }, records: [["Ada", "50%"]] })
  })
})

describe(".xls", () => {
  test.each(["biff5", "biff2"] as const)("the old version %s is read", async (version) => {
    expect(
      await tableOf(
        written(version, [
          ["name", "qty"],
          ["Ada", 1]
        ])
      )
    ).toEqual([
      ["name", "qty"],
      ["Ada", "1"]
    ])
  })

  test("a container whose sectors loop, or that is cut off, is damaged", async () => {
    const looping = fixture("xls").fill(0, 512, 1024)
    for (const file of [looping, fixture("xls").subarray(0, 3000), fixture("xls").subarray(0, 8)]) {
      expect(await refusal(Order, file)).toMatch(/^Corrupt.*\.xls/)
    }
  })

  test.each([
    ["EncryptedPackage", "with a password"],
    ["WordDocument", "an old Office file, but not an .xls workbook"]
  ])("a container that holds %s is named", async (member, kind) => {
    const container = SheetJS.CFB.utils.cfb_new()
    SheetJS.CFB.utils.cfb_add(container, member, Buffer.alloc(10))
    expect(await refusal(Order, new Uint8Array(SheetJS.CFB.write(container)))).toMatch(
      new RegExp(`^UnsupportedFormat.*${kind}`)
    )
  })

  test("SheetJS writes nothing to the console, and leaves nothing changed", async () => {
    const error = vi.spyOn(console, "error")
    const formats = { ...SheetJS.SSF.get_table() }
    await previewOf(fixture("xls"))
    expect([error.mock.calls, console.error, "read_shift" in Uint8Array.prototype]).toEqual([[], error, false])
    expect(SheetJS.SSF.get_table()).toEqual(formats)
    error.mockRestore()
  })
})

describe(".ods", () => {
  const ods = (cells: string, rowAttributes = "") =>
    zip({
      "content.xml": `<office:document-content><office:body><office:spreadsheet><table:table table:name="A"><table:table-row><table:table-cell office:value-type="string"><text:p>x</text:p></table:table-cell></table:table-row><table:table-row ${rowAttributes}>${cells}</table:table-row></table:table></office:spreadsheet></office:body></office:document-content>`
    })
  const typed = (type: string, value: string, content: string, more = "") =>
    `<table:table-cell office:value-type="${type}" office:value="${value}" ${more}>${content}</table:table-cell>`
  const p = (text: string) => `<text:p>${text}</text:p>`

  test.each([
    [typed("percentage", "0.5", p("50%")), "50%"],
    [typed("float", "2138", p("02138")), "02138"],
    [typed("float", "2025550123", p("202-555-0123")), "202-555-0123"],
    [typed("float", "1234567", p("1 234 567")), "1234567"],
    [typed("float", "12", p("12,00")), "12"],
    [typed("float", "1", p("TRUE")), "true"],
    [typed("string", "", p("Err:502"), 'calcext:value-type="error"'), "Err:502"],
    [typed("string", "", `${p("a")}<text:p/>${p('<text:s text:c="2"/>b<text:tab/>')}`), "a\n\n  b\t"],
    [
      typed(
        "string",
        "",
        `<office:annotation>${p("note")}</office:annotation>${p("a")}<draw:frame>${p("box")}</draw:frame>`
      ),
      "a"
    ]
  ])("%s is %j", async (xml, text) => {
    expect(await tableOf(ods(xml))).toEqual([["x"], [text]])
  })

  test("repeated cells count against the limit before they are made", async () => {
    const repeated = (rows: number) =>
      ods(typed("float", "1", p("1"), 'table:number-columns-repeated="1000"'), `table:number-rows-repeated="${rows}"`)
    expect((await previewOf(repeated(3))).records).toHaveLength(3)
    expect(await refusal(Order, repeated(1e6))).toMatch(/^LimitExceeded.*maxWorkbookMemory/)
  })
})

const OLDER = { xls: fixture("xls"), xlsb: XLSB, ods: fixture("ods") }

test.each(Object.entries(OLDER))("an .%s workbook is held to both limits", async (_, file) => {
  expect(await refusal(Order, file, { maxWorkbookMemory: 20_000 })).toMatch(/^LimitExceeded.*maxWorkbookMemory/)
  expect(await refusal(Order, file, { maxInflatedSize: 1000 })).toMatch(/^LimitExceeded.*maxInflatedSize/)
})

test.each(Object.entries({ ...OLDER, xlsx: fixture("xlsx") }))(
  "a mutated .%s workbook gives rows or an ImportError",
  async (format, file) => {
    const parts = format === "xls" ? { sheet: file } : unzipSync(file)
    const paths = Object.keys(parts).filter(
      (path) => /sheet|table|content.xml|workbook.(?:xml|bin)$|styles.bin/.test(path) && parts[path]!.length > 0
    )
    const outcomes = new Set<string>()
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...paths), edits, async (path, changes) => {
        const part = mutated(parts[path]!, changes, format === "xls" || format === "xlsb")
        const result = await Effect.runPromise(
          Effect.result(Batch.preview(format === "xls" ? part : zipSync({ ...parts, [path]: part }, { level: 0 })))
        )
        outcomes.add(result._tag === "Success" ? "rows" : result.failure.reason)
      }),
      { numRuns: 100 }
    )
    expect([outcomes.has("rows"), outcomes.has("Corrupt"), outcomes.has("Unreadable")]).toEqual([true, true, false])
  }
)

// The header of an .xls file lists 109 sectors of its allocation table, which cover 7.1 MB ([MS-CFB] 2.2).
test("an .xls file that outgrows the list in its header is read to its last row", async () => {
  const rows = Array.from({ length: 15_000 }, (_, index) => [`${index}`.padEnd(250, "x")])
  const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet([["note"], ...rows]))
  const file: Uint8Array = SheetJS.write(book, { type: "buffer", bookType: "xls" })
  expect(file.length).toBeGreaterThan(109 * 128 * 512)
  const read = await Effect.runPromise(Batch.collect(Schema.Struct({ note: Schema.String }), file))
  expect(read.rows.map(({ note }) => [note])).toEqual(rows)
})

test("an .ods file with a password says so", async () => {
  const parts = unzipSync(fixture("ods"))
  // OpenDocument 1.2, part 3, 4.4: an encrypted part has this element in the manifest.
  const entry =
    '<manifest:file-entry manifest:full-path="content.xml"><manifest:encryption-data/></manifest:file-entry>'
  parts["META-INF/manifest.xml"] = bytesOf(`<manifest:manifest>${entry}</manifest:manifest>`)
  expect(await refusal(Order, zipSync(parts))).toMatch(/^UnsupportedFormat: .*password/)
})

import { Schema } from "effect"
import { optional } from "effect-primitives"
import type * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { eventsOf, load, number, previewOf, refusal, row, tableOf, workbook } from "./support.js"

/** Rows of cells with bars between them. Digits are a number, and a row that starts with `~` is hidden. */
const rowsOf = (lines: ReadonlyArray<string>) =>
  lines
    .map((line) => {
      const xml = row(
        ...line
          .replace("~", "")
          .split("|")
          .map((text) => (/^\d+$/.test(text) ? number(text) : text))
      )
      return line.startsWith("~") ? xml.replace("<row", '<row hidden="1"') : xml
    })
    .join("")

const sheet = (lines: ReadonlyArray<string>, book: object = {}) =>
  workbook({ sheets: { Sheet: rowsOf(lines) }, ...book })
const texts = (...keys: Array<string>) => Schema.Struct(Object.fromEntries(keys.map((key) => [key, Schema.String])))
const Stock = texts("name", "qty")
const [ADA, BO] = ["Ada|1", "Bo|2"]

/** The accepted rows as they were written, then each skipped row as its line and reason. */
const outcome = async (schema: Schema.Codec<any, any>, file: Uint8Array, options?: Batch.Options) => {
  const { faults, rows } = await load(schema, file, options)
  const skipped = (await eventsOf(schema, file, options)).filter((event) => event._tag === "Skipped")
  return [
    ...rows.map((each) => Object.values(each).join("|")),
    ...faults,
    ...skipped.map(({ line, reason }) => `${line} ${reason}`)
  ]
}

describe("merged cells", () => {
  const Member = texts("team", "name")

  test("a merged cell holds for all of its rows, whatever lies under it", async () => {
    const file = sheet(["team|name", "Red|Ada", "stale|Bo", "|Cy", "|Di"], { merges: ["A2:A4"] })
    expect(await outcome(Member, file)).toEqual(["Red|Ada", "Red|Bo", "Red|Cy", "5 team Required"])
    expect((await load(Member, file)).noticed("MergedCells")).toContain("line 3")
  })

  test("a record that is merged in every column is one record", async () => {
    const file = sheet(["team|name", "Red|Ada", "|"], { merges: ["A2:A3", "B2:B3"] })
    expect(await outcome(Member, file)).toEqual(["Red|Ada", "3 Blank"])
  })

  test("a cell that is merged across fills only its first column", async () => {
    expect(await outcome(Member, sheet(["team|name", "Juniors|"], { merges: ["A2:B2"] }))).toEqual(["2 name Required"])
  })

  test("its value may stand in a hidden row, or above the range", async () => {
    const file = sheet(["team|name", "~Red|Ada", "|Bo"], { merges: ["A2:A3"] })
    expect(await outcome(Member, file, { skipHidden: true })).toEqual(["Red|Bo", "2 Hidden"])
    expect((await outcome(Member, file, { range: "A3:B3", header: false }))[0]).toBe("Red|Bo")
  })

  test("it holds across the batches of a long sheet", async () => {
    const file = sheet(["team|name", "Red|0", ...Array(3000).fill("|x")], { merges: ["A2:A3002"] })
    const { counts, rows } = await load(Member, file)
    expect([counts.accepted, rows.at(-1)]).toEqual([3001, { team: "Red", name: "x" }])
  })
})

describe("a header of several rows", () => {
  const RECORD = "Ada|Ulm|89073"

  test.each([
    [
      ["name|Address|", "|city|zip"],
      ["A1:A2", "B1:C1"]
    ],
    [["name|Address|", "|city|zip"], ["B1:C1"]],
    [
      ["name|Customer|", "|Address|", "|city|zip"],
      ["A1:A3", "B1:C1", "B2:C2"]
    ]
  ])("%j is one header, with and without a schema", async (lines, merges) => {
    const file = sheet([...lines, RECORD], { merges })
    const { layout, noticed, rows } = await load(texts("name", "city", "zip"), file)
    expect([rows.length, layout.headerLine, layout.headerRows]).toEqual([1, 1, lines.length])
    expect(noticed("Header")).toBe(`Lines 1 to ${lines.length} were read as one header`)
    expect(await tableOf(file)).toEqual([["name", "city", "zip"], RECORD.split("|")])
  })

  test("the fields show it where no cell is merged", async () => {
    expect(await outcome(texts("name", "city", "zip"), sheet(["name|Address|", "|city|zip", RECORD]))).toEqual([RECORD])
  })

  test("a group tells equal names apart, and names a nested field", async () => {
    const file = sheet(["id|Billing||Shipping|", "|city|zip|city|zip", "a|Ulm|1|Kiel|2"], {
      merges: ["A1:A2", "B1:C1", "D1:E1"]
    })
    const { rows } = await load(Schema.Struct({ billing: texts("city"), shipping: texts("city") }), file)
    expect(rows).toEqual([{ billing: { city: "Ulm" }, shipping: { city: "Kiel" } }])
    expect((await tableOf(file))[0]).toEqual(["id", "Billing city", "Billing zip", "Shipping city", "Shipping zip"])
  })

  test("a second row of units is no record", async () => {
    const file = sheet(["name|qty", "|(kg)", ADA], { merges: ["A1:A2"] })
    expect([await outcome(Stock, file), (await tableOf(file))[0]]).toEqual([[ADA], ["name", "qty (kg)"]])
  })

  test.each([
    ["a merged note beside it", ["name|qty||See below", ADA, BO], ["D1:D2"]],
    ["a merged name", ["name||qty", "Ada|Byron|1", "Bo|Berg|2"], ["A1:B1"]],
    ["a merged title", ["Stock|", "name|qty", ADA, BO], ["A1:B1"]]
  ])("%s takes no record into the header", async (_, lines, merges) => {
    const file = sheet(lines, { merges })
    expect((await outcome(Stock, file)).slice(0, 2)).toEqual([ADA, BO])
    expect((await previewOf(file)).records).toHaveLength(2)
  })

  test("a record that holds a field's name is no part of a header that will do", async () => {
    const Contact = Schema.Struct({ name: Schema.String, qty: Schema.String, email: optional(Schema.String) })
    expect(await outcome(Contact, sheet(["name|qty|channel", "Ada|1|email"]))).toEqual([ADA])
  })
})

describe("a workbook's own table", () => {
  const table = (attributes: string) => ({ tables: [[attributes, "name", "qty"]] })

  test("its totals are no record, but a customer called Total is", async () => {
    const lines = ["name|qty", ADA, "Total|1"]
    const file = sheet(lines, table('ref="A1:B3" totalsRowCount="1"'))
    expect(await outcome(Stock, file)).toEqual([ADA, "3 Totals"])
    expect(await outcome(Stock, file, { range: "A1:B9" })).toEqual([ADA, "3 Totals"])
    expect(await previewOf(file)).toMatchObject({
      layout: { table: "Table1" },
      leftOut: [{ line: 3, reason: "Totals" }]
    })
    expect(await outcome(Stock, sheet(lines, table('ref="A1:B3"')))).toEqual([ADA, "Total|1"])
  })

  test("notes beside and below it are no rows, unless a range says so", async () => {
    const file = sheet(["name|qty||name", `${ADA}||x`, "|||y", "Source|us"], table('ref="A1:B2"'))
    expect(await outcome(Stock, file)).toEqual([ADA, "3 OutsideTable", "4 OutsideTable"])
    expect((await load(Stock, file)).noticed("Table")).toMatch(
      /"Table1".*\n.*first is D1.*\nSkipped 2 rows outside the table/
    )
    expect(await outcome(Stock, file, { range: "A:B" })).toEqual([ADA, "Source|us", "3 Blank"])
  })

  test("rows and columns that were typed right next to it belong to it", async () => {
    const file = sheet(["name|qty|note", `${ADA}|x`, `${BO}|y`], table('ref="A1:B2"'))
    expect(await tableOf(file)).toEqual([
      ["name", "qty", "note"],
      ["Ada", "1", "x"],
      ["Bo", "2", "y"]
    ])
  })

  test("a lone cell right under it is a note", async () => {
    expect(await outcome(Stock, sheet(["name|qty", ADA, "Prices of June"], table('ref="A1:B2"')))).toEqual([
      ADA,
      "3 OutsideTable"
    ])
  })

  test("a required column may stand apart from it", async () => {
    const file = sheet(["name|qty||note", `${ADA}||x`, "Total|1"], table('ref="A1:B3" totalsRowCount="1"'))
    expect(await outcome(texts("name", "qty", "note"), file)).toEqual([`${ADA}|x`, "3 Totals"])
  })

  test("a lookup table beside a plain list does not end the list", async () => {
    const file = sheet(["name|qty||code", `${ADA}||x`, BO, "Cy|3"], { tables: [['ref="D1:D2"', "code"]] })
    expect([await outcome(Stock, file), (await previewOf(file)).records.length]).toEqual([[ADA, BO, "Cy|3"], 3])
  })

  test("the table that has the fields is found, however far down, and another right below it is no part of it", async () => {
    const lines = ["code|label", ...Array(200).fill("a|b"), "name|qty", ADA]
    const file = sheet(lines, {
      tables: [
        ['ref="A1:B201"', "code", "label"],
        ['ref="A202:B203"', "name", "qty"]
      ]
    })
    expect((await load(Stock, file)).rows).toEqual([{ name: "Ada", qty: "1" }])
    expect((await load(texts("code", "label"), file)).counts).toMatchObject({ accepted: 200, skipped: 2 })
    expect(await tableOf(file, { range: "table2" })).toEqual([
      ["name", "qty"],
      ["Ada", "1"]
    ])
  })

  test("it says that a row of years is its header", async () => {
    expect((await tableOf(sheet(["2023|2024", "2001|2002"], table('ref="A1:B2"')))).length).toBe(2)
  })
})

describe("range", () => {
  const file = workbook({
    sheets: { "Q1 sales": rowsOf(["name|qty||name|qty", `x|0||${ADA}`, `y|0||${BO}`, "|||Sum|3"]), ".Old": row("x") }
  })

  test.each(["D1:E3", "$D$1:$E$3", "e3:d1", "'Q1 sales'!D1:E3"])("%s reads those cells", async (range) => {
    expect(await outcome(Stock, file, { range })).toEqual([ADA, BO, "4 OutsideTable"])
  })

  test("it may be open, and its columns count from its first", async () => {
    expect(await outcome(Stock, file, { range: "D:E", skipFooter: 1 })).toEqual([ADA, BO, "4 Footer"])
    expect((await outcome(Stock, file, { range: "D3:E", header: false })).slice(0, 2)).toEqual([BO, "Sum|3"])
  })

  test("a mistake in it is named", async () => {
    expect(await refusal(Stock, file, { range: "D1-E3" })).toMatch(/^InvalidOption.*B3:F90.*"D1-E3"/)
    expect(await refusal(Stock, file, { range: "Q2!A:B" })).toMatch(/^MissingSheet/)
    expect(await refusal(Stock, file, { range: "'Q1 sales'!A:B", sheet: 2 })).toMatch(
      /^InvalidOption.*not on the sheet/
    )
    expect(await refusal(Stock, file, { range: "X1:Z9" })).toBe("Empty: The range is empty")
    expect((await load(Stock, "name,qty\na,1", { range: "A:B" })).noticed("Table")).toContain("ignored")
  })

  test("preview lists the sheets", async () => {
    expect((await previewOf(file)).sheets).toEqual([
      { name: "Q1 sales", hidden: false, tables: [] },
      { name: ".Old", hidden: true, tables: [] }
    ])
  })
})

test("hidden rows are read with a notice, or skipped on request", async () => {
  const file = sheet(["name|qty", `~${ADA}`, BO])
  expect([await outcome(Stock, file), (await load(Stock, file)).noticed("HiddenRows")]).toEqual([
    [ADA, BO],
    expect.stringContaining("line 2")
  ])
  expect(await outcome(Stock, file, { skipHidden: true })).toEqual([BO, "2 Hidden"])
})

test("every line of a sheet is the header or has one event, whatever is merged, hidden or made a table", async () => {
  const corner = fc
    .tuple(fc.constantFrom("A", "B", "C", "D"), fc.integer({ min: 1, max: 8 }))
    .map((parts) => parts.join(""))
  const area = fc.tuple(corner, corner).map((corners) => corners.join(":"))
  const line = fc.array(fc.constantFrom("", "name", "qty", "x", "7"), { maxLength: 4 }).map((cells) => cells.join("|"))
  const lines = fc.array(
    fc.oneof(
      line,
      line.map((text) => `~${text}`),
      fc.constant("name|qty")
    ),
    { minLength: 2, maxLength: 8 }
  )
  const tables = fc.array(fc.tuple(area, fc.nat(1), fc.nat(1)), { maxLength: 2 })
  const options = fc.record({ range: area, skipHidden: fc.boolean(), skipFooter: fc.nat(1) }, { requiredKeys: [] })
  let imported = 0
  await fc.assert(
    fc.asyncProperty(
      lines,
      fc.array(area, { maxLength: 3 }),
      tables,
      options,
      async (written, merges, marked, given) => {
        const attributes = marked.map(([ref, totals, headers]) => [
          `ref="${ref}" totalsRowCount="${totals}" headerRowCount="${headers}"`,
          "name",
          "qty"
        ])
        const events = await eventsOf(Stock, sheet(written, { merges, tables: attributes }), given).catch((error) => {
          expect(error.reason).toMatch(/^(?:Empty|MissingColumn|DuplicateColumn)$/)
        })
        const end = events?.at(-1)
        if (end?._tag !== "End") return
        imported++
        const { headerLine, headerRows = 1 } = end.layout
        const seen = events!.flatMap((event) => (event._tag !== "Notice" && "line" in event ? event.line : []))
        const expected = written
          .map((_, index) => index + 1)
          .filter((at) => at < headerLine! || at >= headerLine! + headerRows)
        expect([seen, end.counts.read]).toEqual([expected, expected.length])
      }
    ),
    { numRuns: 300 }
  )
  expect(imported).toBeGreaterThan(50)
})

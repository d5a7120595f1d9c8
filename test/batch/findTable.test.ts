import { Schema } from "effect"
import { DateOnly, Instant, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { describe, expect, test } from "vitest"
import { column, eventsOf, load, number, previewOf, refusal, row, tableOf, workbook } from "./support.js"

const Place = Schema.Struct({ name: Schema.String, city: Schema.String, zip: optional(Schema.String) })
const [IDA, JO] = [
  { name: "Ida", city: "Oslo" },
  { name: "Jo", city: "Rome" }
]
const skipsOf = async (file: string, options?: Batch.Options) =>
  (await eventsOf(Place, file, options)).flatMap((event) =>
    event._tag === "Skipped" ? `${event.line} ${event.reason}` : []
  )

describe("a preamble that mentions the fields", () => {
  test.each([
    "# Fields, name, city\n",
    "# Fields, name, city, zip\n",
    "Sorted by;Name;City\n\n",
    "Report;Name;City\nSales;Al;Bern\n\n"
  ])("does not beat the header: %j", async (preamble) => {
    const { counts, rows } = await load(Place, `${preamble}id;name;city;note\n1;Ida;Oslo;\n2;Jo;Rome;\n`)
    expect([rows, counts.rejected]).toEqual([[IDA, JO], 0])
  })

  test("a value that equals a field's name does not either", async () => {
    const { rows } = await load(Schema.Struct({ name: Schema.String }), "id,name\nname,name\n2,Jo\n3,Al\n")
    expect(rows.map(({ name }) => name)).toEqual(["name", "Jo", "Al"])
  })
})

describe("a second header", () => {
  test.each(["name,city", "\uFEFFname,city", '\uFEFF"name","city"', "NAME,CITY,"])("%j is skipped", async (again) => {
    const file = `name,city\nIda,Oslo\n${again}\nJo,Rome\n`
    const { noticed, rows } = await load(Place, file)
    expect([rows, await skipsOf(file)]).toEqual([[IDA, JO], ["3 RepeatedHeader"]])
    expect(noticed("RepeatedHeader")).toBe("Skipped 1 repeated header, on line 3")
  })

  test("in another order stops its rows from going to the wrong fields", async () => {
    const { faults, issues, rows } = await load(Place, "name,city\nIda,Oslo\ncity,name\nBern,Al\nname,city\nJo,Rome")
    expect([rows, faults]).toEqual([
      [IDA, JO],
      ["3 Malformed", "4 Malformed"]
    ])
    expect(issues[1]!.message).toContain("Line 3 starts another table")
  })

  test("is data in a lone column, and an issue on a sheet", async () => {
    expect((await load(Schema.Struct({ word: Schema.String }), "word\ncat\nword\n")).counts.accepted).toBe(2)
    const sheet = row("name", "city") + row("Ida", "Oslo") + row("name", "city") + row("Jo", "Rome")
    const { faults, rows } = await load(Place, workbook({ sheets: { A: sheet } }))
    expect([rows, faults]).toEqual([[IDA, JO], ["3 Malformed"]])
  })
})

describe("without a schema", () => {
  test.each([
    [",,low,high", "a,x,1,2", "b,y,3,4"],
    ["name,,size,", "a,x,1,2", "b,y,3,4"],
    ["name,,city,", "Ida,red,Oslo,cat", "Jo,blue,Rome,dog"],
    ["Country,2019,2020", "Chad,15.9,16.4", "Peru,32.5,33.0"]
  ])("the header may be %j", async (...lines) => {
    expect(await tableOf(lines.join("\n"))).toEqual(lines.map((line) => line.split(",")))
  })

  test.each([
    ["2021-03-04,Kiosk,-3.87", "2021-03-05,Rent,-700"],
    ["ida@example.org,Ida,NA", "jo@example.org,Jo,5"],
    ["1987,x,0", "12,y,0.5"]
  ])("%j is a record", async (first, second) => {
    const file = `${first}\n${second}\n`
    const { layout, notices, records } = await previewOf(file)
    expect([layout.headerLine, records.length, records[0]]).toEqual([undefined, 2, first.split(",")])
    expect(notices).toMatchObject([{ code: "Header", line: 1 }])
    expect(await previewOf(file, { header: true })).toMatchObject({ layout: { headerLine: 1 }, records: [records[1]] })
  })

  test("every line that is left out is accounted for", async () => {
    const file = "Report\n\na,b\n1,2\n3\n\n#x\na,b\n4,5\n6,7,8\nTotal,2\n"
    const { leftOut, notices, records } = await previewOf(file, { comment: "#", skipFooter: 1 })
    expect(records.map(String)).toEqual(["1,2", "4,5"])
    expect(leftOut.map(({ line, reason }) => `${line} ${reason}`).join()).toBe(
      "1 AboveHeader,2 AboveHeader,5 Malformed,6 Blank,7 Comment,8 RepeatedHeader,10 Malformed,11 Footer"
    )
    expect(notices.map(({ code }) => code).join()).toBe(
      "LinesAboveHeader,MalformedRows,BlankRows,Comments,RepeatedHeader,Footer"
    )
    expect(notices[1]!.message).toBe("Skipped 2 malformed rows, the first on line 5. Expected 2 cells; this row has 1")
  })

  test("one NUL in a cell does not make a table binary", async () => {
    expect((await previewOf("name,city\nIda,Oslo\0\nJo,Rome\n")).records[0]).toEqual(["Ida", "Oslo\0"])
  })

  test("rows that are all wider than the header do not replace it", async () => {
    const { layout, leftOut } = await previewOf("id,name\n1,Ida,x\n2,Jo,y\n3,Al,z\n")
    expect([layout.headerLine, leftOut.length]).toEqual([1, 3])
  })
})

describe("columns by position", () => {
  test("without a header, they follow the fields, and records take one each for their own", async () => {
    const Row = Schema.Struct({ id: Schema.Int, home: Place })
    const { layout, noticed, rows } = await load(Row, "1;Ida;Oslo;;x\n2;Jo;Rome;;y\n", { header: false })
    expect(rows).toEqual([IDA, JO].map((home, at) => ({ id: at + 1, home })))
    expect(layout.columns.map(({ name }) => name)).toEqual(["id", "home.name", "home.city", "home.zip", "Column 5"])
    expect([layout.headerLine, noticed("UnusedColumn")]).toEqual([
      undefined,
      "Column 5 matches no field and is ignored"
    ])
  })

  test("without a header, the first row is never skipped as a title", async () => {
    const { faults, rows } = await load(Place, "Al\nIda,Oslo\nJo,Rome\n", { header: false })
    expect([rows, faults]).toEqual([[IDA, JO], ["1 Malformed"]])
  })

  test("a sheet may lack its header too", async () => {
    const book = workbook({ sheets: { A: row("Ida", "Oslo") + row("Jo", "Rome", number(7)) } })
    expect((await load(Place, book, { header: false })).rows).toEqual([IDA, { ...JO, zip: "7" }])
  })

  test("positions and names can be mixed, and a position may have a blank header", async () => {
    const { notices, rows } = await load(Place, ",City,zip\nIda,Oslo,\nJo,Rome,\n", { columns: { name: 1 } })
    expect([rows, notices]).toEqual([[IDA, JO], []])
  })

  test("with positions alone, a first row of data is kept, and a doubtful one is reported", async () => {
    const columns = { name: 3, city: 2 }
    const data = await load(Place, "1,Oslo,Ida\n2,Rome,Jo\n", { columns })
    expect([data.rows, data.noticed("Header")]).toEqual([[IDA, JO], expect.stringContaining("looks like data")])
    const text = await load(Place, "a,Oslo,Ida\nb,Rome,Jo\n", { columns })
    expect([text.rows, text.noticed("Header")]).toEqual([[JO], expect.stringContaining("header option to false")])
  })

  test.each([
    ["Ida\nJo\n", { header: false }, /^MissingColumn.*city.*1 column/],
    ["name,city\nIda,Oslo", { columns: { city: 3 } }, /^MissingColumn.*column 3 for city.*only 2/],
    ["Ida,Oslo", { header: false, columns: { name: 2 } }, /^MissingColumn.*no column for city/],
    ["Ida,Oslo", { header: false, columns: { name: "Name" } }, /^InvalidOption.*positions/],
    ["Ida,Oslo\nJo,Rome", {}, /^MissingColumn.*header option to false/],
    ["1,Oslo\n2,Rome", {}, /^MissingColumn.*starts with data/],
    ['{"name":"Ida"}', { columns: { city: 2 } }, /^InvalidOption.*keys/]
  ])("%j with %j is refused", async (file, options, error) => {
    expect(await refusal(Place, file, options)).toMatch(error)
  })
})

describe("options for rows", () => {
  test("a comment opens no quote, and is text inside a cell", async () => {
    const file = `${"# note, name, city\n".repeat(150)}name,city\n# it's "odd\nIda,"Oslo\n#2"\n`
    const { counts, rows } = await load(Place, file, { comment: "#" })
    expect([rows, counts.skipped]).toEqual([[{ name: "Ida", city: "Oslo\n#2" }], 151])
  })

  test("a footer may be ragged, span lines and have blank rows around it", async () => {
    const file = 'name,city\nIda,Oslo\n\n"Sum\nof all",2\nEnd\n\n'
    expect((await load(Place, file, { skipFooter: 2 })).rows).toEqual([IDA])
    expect(await skipsOf(file, { skipFooter: 2 })).toEqual(["3 Blank", "4 Footer", "6 Footer", "7 Blank"])
    expect((await load(Place, file, { skipFooter: 9 })).counts).toMatchObject({ read: 5, skipped: 5 })
  })

  test.each([
    ["JSON Lines", `#a\n${JSON.stringify(IDA)}\n#b\n{"total":1}\n`],
    ["a sheet", workbook({ sheets: { A: row("name", "city") + row("Ida", "Oslo") + row("#b") + row("Total", "1") } })]
  ])("%s can have comments and a footer", async (_, file) => {
    const { faults, rows } = await load(Place, file, { comment: "#", skipFooter: 1 })
    expect([rows, faults]).toEqual([[IDA], []])
  })

  test("padRows fills short rows, and leaves long ones malformed", async () => {
    const { faults, noticed, rows } = await load(Place, "name,city,zip\nIda,Oslo\nAl\nJo,Rome,1,2\n", { padRows: true })
    expect([rows, faults]).toEqual([[IDA], ["3 city Required", "4 Malformed"]])
    expect(noticed("Padded")).toContain("line 2")
  })

  test("a rejects file imports with the options of its original", async () => {
    const options = { header: false, quote: "'", skipLines: 1, skipFooter: 1, comment: "#" } as const
    const events = await eventsOf(Place, "Title\n' #1, Ida',\nTotal,1\n", options)
    const { layout } = events[0] as Batch.Start
    const rejected = events.find((event) => event._tag === "Rejected")!
    const table = [Batch.rejectsHeader(layout), Batch.rejectsRow(layout, rejected).with(1, "Oslo")]
    const file = table.map((cells) => cells.map((cell) => JSON.stringify(cell)).join()).join("\n")
    expect((await load(Place, file, options)).rows).toEqual([{ name: " #1, Ida", city: "Oslo" }])
  })
})

describe("options for dates", () => {
  const Own = Schema.String.annotate({ reads: "date" })

  test.each([
    ["DateOnly", DateOnly],
    ["a wrapped type", Schema.OptionFromNullOr(DateOnly)],
    ["a member of a union", Schema.Union([DateOnly, Schema.Literal("never")])],
    ["a user's type", Own]
  ])("pivotYear reaches %s", async (_, type) => {
    expect(await column(type, ["03.04.49", "03.04.50"], { pivotYear: 1950, dateOrder: "dmy" })).toEqual([
      "2049-04-03",
      "1950-04-03"
    ])
  })

  test("pivotYear reaches Effect's dates, and a type's own wins", async () => {
    const options = { pivotYear: 1950, dateOrder: "dmy" } as const
    expect(await column(Schema.DateFromString, ["03.04.50"], options)).toEqual(["1950-04-03T00:00:00.000Z"])
    expect(await column(DateOnly.with({ pivotYear: 2000 }), ["03.04.50"], options)).toEqual(["2050-04-03"])
    expect(await column(DateOnly.annotate({ pivotYear: 1800 }), ["03.04.50"], options)).toEqual(["1850-04-03"])
  })

  // Excel shows 44259 as 4 March 2021.
  test.each(["dateSerials", "serialDates"])("%s is an option, an annotation and a type's option", async (name) => {
    const setting = { [name]: 1900 }
    expect(await column(DateOnly, ["44259"], setting)).toEqual(["2021-03-04"])
    expect(await column(DateOnly.annotate(setting), ["44259"])).toEqual(["2021-03-04"])
    expect(await column(DateOnly.with(setting), ["44259"], { dateSerials: 1904 })).toEqual(["2021-03-04"])
    expect(() => Instant.with({ dateSerials: 1904, serialDates: 1904, ...setting })).toThrow("two names")
    expect(await refusal(Place, "", { dateSerials: 1904, serialDates: 1904, ...setting })).toMatch(/one option/)
  })

  test("the final layout has what the columns have proven", async () => {
    const { layout } = await load(Schema.Struct({ day: DateOnly, n: Schema.Finite }), "day;n\n25.12.2021;1,5\n")
    expect(layout.columns).toMatchObject([{ dateOrder: "dmy" }, { decimal: "," }])
  })
})

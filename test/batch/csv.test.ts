import { Redacted, Schema } from "effect"
import { EmailAddress, optional } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { BO, eventsOf, load, Person, previewOf, refusal, rejectedOf, ZOE } from "./support.js"

const Item = Schema.Struct({ item: Schema.String, note: optional(Schema.String) })
const PEOPLE = "name,email\nZoë,zoe@example.com\nBo,bo@example.com\n"

describe("delimiters and line ends", () => {
  test.each([",", ";", "\t", "|"])("finds %j", async (delimiter) => {
    const { layout, rows } = await load(Person, PEOPLE.replaceAll(",", delimiter))
    expect([layout.delimiter, rows]).toEqual([delimiter, [ZOE, BO]])
  })

  test("the headers outweigh a sign that is more frequent", async () => {
    const { noticed, rows } = await load(Item, "item;note;a,b,c,d,e\n1,2,3;4,5,6;x\n")
    expect(rows).toEqual([{ item: "1,2,3", note: "4,5,6" }])
    expect(noticed("Delimiter")).toContain("semicolons")
  })

  test("any other delimiter can be given", async () => {
    expect((await load(Person, PEOPLE.replaceAll(",", "§"), { delimiter: "§" })).rows).toEqual([ZOE, BO])
    expect((await load(Person, PEOPLE.replaceAll(",", "\t"), { format: "tsv" })).layout.format).toBe("csv")
  })

  test.each([
    ["sep=,", ","],
    ["sep=;", ";"],
    ['"SEP=^"', "^"]
  ])("%s sets the delimiter and is line 1", async (line, delimiter) => {
    const { counts, faults, rows } = await load(Person, `${line}\r\n${`${PEOPLE}Al,x`.replaceAll(",", delimiter)}`)
    expect([rows, faults, counts.skipped]).toEqual([[ZOE, BO], ["5 email InvalidFormat"], 0])
  })

  test("line ends may be mixed, and the last may be missing", async () => {
    const { faults, rows } = await load(Person, "name,email\rZoë,zoe@example.com\r\nBo,bo@example.com\nAl,x")
    expect([rows, faults]).toEqual([[ZOE, BO], ["4 email InvalidFormat"]])
  })

  test("a lone column of numbers keeps its commas", async () => {
    expect((await load(Schema.Struct({ n: Schema.Finite }), "n\n1,5\n2\n")).rows).toEqual([{ n: 1.5 }, { n: 2 }])
  })
})

describe("places", () => {
  test("an issue has the physical line, the record, the column, the value and the cause", async () => {
    const { issues } = await load(Person, 'Note,Name,E-Mail\r\n"a\r\nb\nc",Bo,bo@example.com\r\n\r\n,Al,nobody\r\n')
    expect(issues).toEqual([
      {
        line: 6,
        record: 2,
        column: "E-Mail",
        columnIndex: 2,
        path: ["email"],
        code: "InvalidFormat",
        message: expect.stringContaining("@"),
        value: "nobody"
      }
    ])
  })

  test("events come in file order", async () => {
    const events = await eventsOf(Person, 'Title\nname,email\nBo,bo@example.com\n,\n"A"l,x\n')
    expect(events.map((event) => (event._tag === "Notice" ? event.code : event._tag))).toEqual([
      "Start",
      "Skipped",
      "LinesAboveHeader",
      "Accepted",
      "Skipped",
      "StrayQuote",
      "Rejected",
      "BlankRows",
      "End"
    ])
  })
})

describe("rows that hold no record", () => {
  test("titles above the header are skipped, counted and reported", async () => {
    const { counts, layout, noticed, rows } = await load(
      Person,
      `Name\n"Export; of 3 March\nAl,al@example.com\n\n${PEOPLE}`
    )
    expect([rows, counts.skipped, layout.headerLine]).toEqual([[ZOE, BO], 4, 5])
    expect(noticed("LinesAboveHeader")).toContain("Lines 1 to 4")
  })

  test("a count of lines finds a header that is further down", async () => {
    const file = "title\n".repeat(150) + PEOPLE
    expect(await refusal(Person, file)).toMatch(/^MissingColumn/)
    expect((await load(Person, file, { skipLines: 150 })).rows).toEqual([ZOE, BO])
    expect(await refusal(Person, `title\n${PEOPLE}`, { skipLines: 0 })).toMatch(/^MissingColumn/)
    expect(await refusal(Person, PEOPLE, { skipLines: 9 })).toMatch(/^Empty.*9 lines/)
  })

  test("rows of commas or spaces are blank", async () => {
    const { counts, noticed } = await load(Person, `${PEOPLE},\n\n  \n"", ,,\n`)
    expect(counts).toEqual({ read: 6, accepted: 2, rejected: 0, skipped: 4 })
    expect(noticed("BlankRows")).toBe("Skipped 4 blank rows, the first on line 4")
  })

  test.each(["", "\uFEFF", " \r\n\n", ",,\n"])("%j is an empty file", async (file) => {
    expect(await refusal(Person, file)).toBe("Empty: The file is empty")
  })
})

describe("ragged rows", () => {
  test("a long or a short row costs that row only", async () => {
    const { issues, rows } = await load(
      Person,
      "name,email\nAl\nZoë,zoe@example.com\nA,l,al@example.com\nBo,bo@example.com"
    )
    expect(rows).toEqual([ZOE, BO])
    expect(issues.map(({ code, message }) => `${code}: ${message}`)).toEqual([
      "Malformed: Expected 2 cells; this row has 1",
      "Malformed: Expected 2 cells; this row has 3"
    ])
  })

  test.each([PEOPLE.replaceAll("\n", ",\n"), PEOPLE.replace("\n", ",,\n"), PEOPLE.replaceAll("com\n", "com,\n")])(
    "trailing delimiters make no column: %j",
    async (file) => {
      const { layout, notices, rows } = await load(Person, file)
      expect([rows, notices, layout.columns.length]).toEqual([[ZOE, BO], [], 2])
    }
  )

  test.each([
    ["1,12,\n2,12,50,\n3,7,50,\n", 3],
    ["1,12,50,\n2,12,\n", 2],
    ["1,12,,\n2,12,50,,\n", 3]
  ])("a row that is longer than the others only by blank cells is reported: %j", async (body, line) => {
    const Sale = Schema.Struct({ id: Schema.Int, amount: Schema.Finite, note: Schema.optionalKey(Schema.String) })
    const { notices } = await load(Sale, `id,amount,note\n${body}`)
    expect(notices).toMatchObject([{ code: "Delimiter", line, message: expect.stringContaining("wrong columns") }])
  })

  test("a value under no header is reported", async () => {
    const { noticed, rows } = await load(Person, "name,,email,\nZoë,,zoe@example.com,x\nBo,y,bo@example.com,\n")
    expect(rows).toEqual([ZOE, BO])
    expect(noticed("UnusedColumn")).toMatch(/Column 4 .* line 2 .*\nColumn 2 .* line 3 /)
  })
})

describe("quotes", () => {
  test("a quote inside a cell is text", async () => {
    const { noticed, rows } = await load(Item, 'item,note\n5" pipe,"Big" Joe\n"a ""b""", "c, d" \n')
    expect(rows).toEqual([
      { item: '5" pipe', note: '"Big" Joe' },
      { item: 'a "b"', note: "c, d" }
    ])
    expect(noticed("StrayQuote")).toContain("Line 2")
  })

  test.each([
    ["no other quote follows", '"a,b\nc,d\ne,f\n', "e"],
    ["a quoted cell follows", '"a,b\nc,d\n"e",f\n', "e"],
    ["every cell is quoted", '"a","b\n"c","d"\n"e","f"\n', "e"],
    ["an inch mark seems to close it", '"a,b\nc,d\ne,5"\n', "e"]
  ])("an unclosed quote costs one row when %s", async (_, body, last) => {
    const { faults, rows } = await load(Item, `item,note\n${body}`)
    expect([faults, rows.map(({ item }) => item)]).toEqual([["2 Malformed"], ["c", last]])
  })

  test("two stray quotes that make a valid cell of several rows are noticed", async () => {
    const { noticed, rows } = await load(Item, 'item,note\na,"b\nc,d\ne,5"\n')
    expect([rows.length, noticed("StrayQuote")]).toEqual([1, expect.stringMatching(/Line 2.*look like rows/)])
  })

  test("a malformed record keeps its text", async () => {
    const [rejected] = await rejectedOf(Item, 'item,note\n"a\nb","c\nd,e\n')
    expect(Redacted.value(rejected!.original).text).toBe('"a\nb","c')
  })

  test("an unclosed quote gives way at the limit of a record", async () => {
    const { counts, issues } = await load(Item, `item,note\n"a,b\n${"c,d\n".repeat(500)}`, { maxRecordSize: 100 })
    expect([counts.accepted, issues.length]).toEqual([500, 1])
    expect(issues[0]!.message).toContain("maxRecordSize")
  })
})

describe("preview", () => {
  test.each([
    "a;b;c\n1,5;x;\n2,5;y;z\n",
    "Export, 3 March\n\na;b;c\n1,5;x;\n2,5;y;z\n",
    "Export;;\n;;\na;b;c\n1,5;x;\n2,5;y;z\n",
    "Account;12\na;b;c\n1,5;x;\n2,5;y;z\n",
    "a\tb\tc\n1,5\tx\t\t\nragged\n2,5\ty\tz\t\n",
    '{"a":"1,5","b":"x"}\n{"c":"z","a":"2,5","b":"y"}\n'
  ])("finds the table in %j without a schema", async (file) => {
    const { layout, records } = await previewOf(file)
    expect([layout.columns.map(({ name }) => name), ...records]).toEqual([
      ["a", "b", "c"],
      ["1,5", "x", ""],
      ["2,5", "y", "z"]
    ])
  })

  test("a lone column is not split at a comma in its values", async () => {
    const { layout } = await previewOf("city\nBonn\nWashington, DC\nRome\n")
    expect(layout.columns.map(({ name }) => name)).toEqual(["city"])
  })

  test("stops after the records asked for", async () => {
    expect((await previewOf(PEOPLE, { records: 1 })).records).toEqual([Object.values(ZOE)])
  })
})

test("a header in brackets is no JSON", async () => {
  expect((await load(Schema.Struct({ email: EmailAddress }), "[id],[email]\n1,bo@example.com")).rows).toHaveLength(1)
})

test('a cell written as ="0123" is its text, and no other formula is', async () => {
  const Row = Schema.Struct({ a: Schema.String, b: Schema.String })
  const file = `a,="b"\n="0123","=""04,""""5"""\n="a"&"b",=1+1\n`
  const { noticed, rows } = await load(Row, file)
  expect(rows).toEqual([
    { a: "0123", b: '04,"5' },
    { a: '="a"&"b"', b: "=1+1" }
  ])
  expect(noticed("Unguarded")).toContain("line 1")
  expect((await load(Row, file, { unguard: false })).rows[0].a).toBe('="0123"')
  expect((await load(Row, `a,b,_errors\n'="0123",x,`)).rows[0].a).toBe('="0123"')
})

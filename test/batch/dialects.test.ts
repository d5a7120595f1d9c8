import { Schema } from "effect"
import { optional } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { load, previewOf, refusal, tableOf } from "./support.js"

const Item = Schema.Struct({ id: Schema.String, text: optional(Schema.String) })
const textsOf = async (...args: [file: string, options?: object]) => {
  const { faults, rows, ...rest } = await load(Item, ...args)
  return { ...rest, texts: [...rows.map(({ text }) => text), ...faults] }
}
const filler = (delimiter: string) => `0${delimiter}x\n`.repeat(500)

describe("the delimiter", () => {
  test.each([
    ["id,tags\n1,a;b;c;d\n2,e;f;g;h\n", ["1", "a;b;c;d"]],
    ['id,tags\n1,"a|b|c"\n2,"d|e|f"\n', ["1", "a|b|c"]],
    ["tags;id\na,b,c,d;1\ne,f,g,h;2\n", ["a,b,c,d", "1"]],
    ["id\tshape\n1\tLINE(1 2, 3 4, 5 6)\n2\tLINE(1 2, 3 4, 5 6)\n", ["1", "LINE(1 2, 3 4, 5 6)"]],
    ['id,note\n1,"a|b|c\n1|2|3\n4|5|6\n7|8|9"\n', ["1", "a|b|c\n1|2|3\n4|5|6\n7|8|9"]]
  ])("is not outvoted by the signs inside a column of %j", async (file, first) => {
    const [header, ...records] = await tableOf(file + file.slice(file.indexOf("\n") + 1).repeat(80))
    expect([header!.length, records[0]]).toEqual([2, first])
  })

  test.each(["#", "^", "~", "\x1F", " "])("may be %j if the table is flawless, or has the fields", async (sign) => {
    const rows = Array.from({ length: 10 }, (_, at) => [`${at}`, "a,b".slice(0, 1 + 2 * (at % 2)), `${at}.5`])
    const table = [["id", "text", "n"], ...rows]
    expect(await tableOf(table.map((cells) => cells.join(sign)).join("\n"))).toEqual(table)
    const { layout, noticed } = await textsOf(`id${sign}text\n1${sign}a`)
    expect([layout.delimiter, noticed("Delimiter")]).toEqual([sign, expect.stringContaining("separated by")])
  })

  test.each([
    ["Full name", "Ida Lind", "Jo March"],
    ["Full postal address", "12 High Street", "7 Low Road"],
    ["amount", "1,5", "2,25"]
  ])("is not found in the lone column %j", async (...lines) => {
    expect(await tableOf(lines.join("\n"))).toEqual(lines.map((line) => [line]))
  })

  test("takes a space after it along, if the header has them", async () => {
    const file = 'id, text\n1, a\n2, "b, c"\n3, " d"\n'
    const { layout, noticed, texts } = await textsOf(file)
    expect([texts, layout.delimiter, layout.skipInitialSpace]).toEqual([["a", "b, c", " d"], ",", true])
    expect(noticed("Delimiter")).toContain("skipInitialSpace")
    expect((await textsOf(file, { skipInitialSpace: false })).texts[0]).toBe(" a")
    expect((await textsOf("id,text\n1, a\n2, b\n")).texts).toEqual([" a", " b"])
    expect((await textsOf("id, text\n1,a\n2,b\n3, c")).texts).toEqual(["a", "b", " c"])
  })
})

// Python's csv module reads each file so, given the dialect that the test names.
describe("single quotes", () => {
  test.each([
    ["the header", "'id';'text'\n1;'O''Neil'\n2;b\n", ["O'Neil", "b"]],
    ["a whole column", "id,text\n1,'a'\n2,'b'\n", ["a", "b"]],
    ["cells that hold the delimiter", "id,text\n1,'b, c'\n2,a\n", ["b, c", "a"]],
    ["such a cell further down", "id,text\n1,a\n2,'b, c'\n3,'d'", ["a", "b, c", "d"]]
  ])("enclose cells if they stand around %s", async (_, file, expected) => {
    const { layout, noticed, texts } = await textsOf(file)
    expect([texts, layout.quote, noticed("Quoting")]).toEqual([expected, "'", expect.stringContaining("quote option")])
  })

  test.each([
    [["'t Hooft", "the Smiths'", "'Tis"]],
    [["'Allo 'Allo'", "Cheers", "Frasier"]],
    [["'+4930", "'-1", "'=A1"]]
  ])("are text in %j", async (cells) => {
    const { notices, texts } = await textsOf(`id,text\n${cells.map((cell) => `1,${cell}`).join("\n")}`)
    expect([texts, notices]).toEqual([cells, []])
  })

  test("are text where they would only swallow ragged rows", async () => {
    const { texts } = await textsOf("id,text\n1,a\n2,'t Hart\n3\n4\n5\n")
    expect(texts).toEqual(["a", "'t Hart", "4 Malformed", "5 Malformed", "6 Malformed"])
  })

  test("are text in a file that has had double quotes", async () => {
    expect((await textsOf(`id,text\n1,"a"\n2,'b, c'\n`)).texts).toEqual(["a", "3 Malformed"])
  })

  test("are text if the quote option says so", async () => {
    expect((await textsOf("id,text\n1,'a'\n2,'b'\n", { quote: '"' })).texts).toEqual(["'a'", "'b'"])
  })
})

describe("backslashes", () => {
  const ESCAPED = String.raw`1,"a\\b"` + "\n" + String.raw`2,"TV 50\""` + "\n" + String.raw`3,"\"c\", d"` + "\n"

  test.each([0, 500])("escape quotes, also after %i rows that show nothing", async (count) => {
    const { layout, notices, texts } = await textsOf(`id,text\n${"0,x\n".repeat(count)}${ESCAPED}`)
    expect([texts.slice(count), layout.escape]).toEqual([["a\\b", 'TV 50"', '"c", d'], "\\"])
    expect(notices.map(({ code }) => code)).toEqual(["Quoting"])
  })

  test("escape delimiters and line ends in a file without quotes", async () => {
    const { issues, rows } = await load(Item, "id,text\n1,a\\,b\n2,c\\\r\nd\n,e\n")
    expect([rows.map(({ text }) => text), issues[0]!.line]).toEqual([["a,b", "c\r\nd"], 5])
  })

  test("are text in a file that follows RFC 4180", async () => {
    const { notices, texts } = await textsOf('id,text\n1,"C:\\temp\\"\nD:\\,\\\\host\n3,"a \\""b"""\n')
    expect([texts, notices]).toEqual([["C:\\temp\\", "\\\\host", 'a \\"b"'], []])
  })

  test("stay before a letter, with a notice", async () => {
    const { noticed, texts } = await textsOf('id,text\n1,"\\"a\\""\n2,\\N\n')
    expect([texts, noticed("StrayQuote")]).toEqual([['"a"', "\\N"], expect.stringMatching(/Line 3.*escape/)])
  })

  test("can be given, or ruled out", async () => {
    expect((await textsOf('id,text\n1,"a^^b ^"c^""\n', { escape: "^" })).texts).toEqual(['a^b "c"'])
    expect((await textsOf("id,text\n1,a\\,b\n", { escape: false })).texts).toEqual(["2 Malformed"])
    expect((await textsOf('id,text\n1,"a""b"\n', { escape: '"' })).texts).toEqual(['a"b'])
  })
})

describe("tab-separated text", () => {
  test.each(["", filler("\t")])("may have no quoting %#", async (before) => {
    const { layout, noticed, texts } = await textsOf(`id\ttext\n${before}1\t"Open\n2\t"Hi"\n3\tThe 12"\n`)
    expect([texts.slice(-3), layout.quote]).toEqual([['"Open', '"Hi"', 'The 12"'], false])
    expect(noticed("Quoting")).toContain("plain text")
  })

  test.each([2, 150, 450])("keeps a quoted cell of %i lines, as Excel writes it", async (count) => {
    const cell = "line\n".repeat(count)
    const { notices, texts } = await textsOf(`id\ttext\n1\t"${cell}"\n2\t"a ""b"""\n`, { format: "tsv" })
    expect([texts, notices]).toEqual([[cell, 'a "b"'], []])
  })
})

test("with quote false, quotes are text under any delimiter", async () => {
  expect((await textsOf('id,text\n1,"a\n2,b"\n', { quote: false })).texts).toEqual(['"a', 'b"'])
})

test.each([{ quote: "ab" }, { quote: ";", delimiter: ";" }, { escape: "\n" }, { comment: "" }, { skipFooter: -1 }])(
  "%j is refused",
  async (options) => {
    expect(await refusal(Item, "id\n1", options)).toMatch(new RegExp(`^InvalidOption.*"${Object.keys(options)[0]}"`))
  }
)

test("R's row names are a nameless first column", async () => {
  // As `write.table(data.frame(a = c(7, 8), b = c("x", "y")), sep = ";")` writes it.
  const file = '"a";"b"\n"1";7;"x"\n"2";8;"y"\n'
  expect(await tableOf(file)).toEqual([
    ["", "a", "b"],
    ["1", "7", "x"],
    ["2", "8", "y"]
  ])
  expect((await previewOf(file)).notices.map(({ code }) => code)).toContain("UnusedColumn")
})

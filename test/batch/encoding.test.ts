import { Schema } from "effect"
import { expect, test } from "vitest"
import { bytesOf, load, Person, refusal, zip, ZOE } from "./support.js"

const Text = Schema.Struct({ text: Schema.String })
const FILE = "name,email\r\nZoë,zoe@example.com\r\n"
const singleBytes = (text: string) => Buffer.from(text, "latin1")
const utf16 = (text: string) => Buffer.from(text, "utf16le")

test.each([
  ["utf-8", bytesOf(`\uFEFF${FILE}`)],
  ["utf-8", bytesOf(`\uFEFF"name"${FILE.slice(4)}`)],
  ["utf-16le", utf16(`\uFEFF${FILE}`)],
  ["utf-16be", utf16(`\uFEFF${FILE}`).swap16()],
  ["utf-16le", utf16(FILE)],
  ["utf-16be", utf16(FILE).swap16()],
  ["windows-1252", singleBytes(FILE)]
])("recognises %s", async (encoding, bytes) => {
  const { layout, rows } = await load(Person, bytes)
  expect([layout.encoding, rows]).toEqual([encoding, [ZOE]])
})

test("Windows-1252 has its euro sign and punctuation, and a notice with a sample", async () => {
  const { noticed, rows } = await load(Text, singleBytes("text\n\x80\x92\x8A\n"))
  expect(rows).toEqual([{ text: "€’Š" }])
  expect(noticed("Encoding")).toMatch(/windows-1252.*line 2 has "€"/)
  expect((await load(Text, singleBytes("text\n\x80"), { encoding: "cp1252" })).rows).toEqual([{ text: "€" }])
})

test("the first high byte may come late", async () => {
  const { layout, notices, rows } = await load(
    Text,
    singleBytes(`text\r\n${"a".repeat(98).concat("\r\n").repeat(700)}\xE9`)
  )
  expect([rows.at(-1), layout.encoding, notices[0]!.line]).toEqual([{ text: "é" }, "windows-1252", 702])
})

test("stray bytes in UTF-8 do not garble the rest", async () => {
  const { noticed, rows } = await load(
    Text,
    Buffer.concat([bytesOf("text\n日本😀\n"), singleBytes("Zo\xEB\n"), bytesOf("Łódź")])
  )
  expect(rows.map(({ text }) => text)).toEqual(["日本😀", "Zoë", "Łódź"])
  expect(noticed("Encoding")).toMatch(/mixes encodings.*line 3/)
})

test("one stray byte before the first UTF-8 does not either, and French punctuation is no UTF-8", async () => {
  const { rows } = await load(
    Text,
    Buffer.concat([singleBytes("text\nZo\xEB\ncaf\xE9\xA0\xBB\n"), bytesOf("René\nŁódź")])
  )
  expect(rows.map(({ text }) => text)).toEqual(["Zoë", "café\u00A0»", "René", "Łódź"])
})

test("any other encoding can be given", async () => {
  const polish = await load(Text, singleBytes("text\n\xA3\xEAcka"), { encoding: "cp1250" })
  expect([polish.rows, polish.layout.encoding]).toEqual([[{ text: "Łęcka" }], "windows-1250"])
  expect((await load(Text, singleBytes("text\n\x93\xFA\x96\x7B"), { encoding: "shift_jis" })).rows).toEqual([
    { text: "日本" }
  ])
})

test("a byte order mark outweighs the option, with a notice", async () => {
  const { noticed, rows } = await load(Person, `\uFEFF${FILE}`, { encoding: "windows-1252" })
  expect([rows, noticed("Encoding")]).toEqual([[ZOE], expect.stringContaining("byte order mark")])
})

test("bytes that the given encoding cannot read are an error", async () => {
  expect(await refusal(Person, singleBytes(FILE), { encoding: "utf-8" })).toMatch(/^Undecodable.*line 2/)
  expect(await refusal(Person, FILE, { encoding: "klingon" })).toMatch(/^InvalidOption.*encoding/)
})

test("letters that were lost before the import are reported", async () => {
  expect((await load(Text, "text\na\nM\uFFFDller")).noticed("ReplacementCharacter")).toContain("Line 3")
})

test.each([
  ["PDF", bytesOf("%PDF-1.7\n")],
  ["PNG", singleBytes("\x89PNG\r\n\x1A\n")],
  ["UTF-32", singleBytes("\xFF\xFE\0\0a\0\0\0")],
  ["HTML", bytesOf("<html>\n<table><tr><td>name</td></tr></table>")],
  ["binary", Uint8Array.from({ length: 500 }, (_, at) => (at * 37 + 5) % 256)],
  ["OpenDocument file, but not a spreadsheet", zip({ "content.xml": "<office:document-content/>" })],
  ["web page", bytesOf("<div>\n<table>\n<tr><td>name</td></tr></table></div>")],
  ["web page", bytesOf("<!-- export -->\n<html><table><tr><td>name</td></tr></table>")],
  ["web page", bytesOf("Customers\n<table><tr><td>name</td></tr></table>")],
  ["web page", bytesOf("<table>\n<tr>\n<td>\nname\n</td>\n</tr></table>")],
  ["web page", bytesOf('MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b')],
  ["XML", bytesOf('<?xml version="1.0"?>\n<Workbook/>')],
  ["Word", zip({ "word/document.xml": "" })],
  ["unpack", zip({ "people.csv": FILE })]
])("another kind of file is named: %s", async (kind, bytes) => {
  expect(await refusal(Person, bytes)).toMatch(new RegExp(`^UnsupportedFormat.*${kind}`))
})

const hex = (start: string, digits: string) => Buffer.concat([bytesOf(start), Buffer.from(digits, "hex")])
const Place = Schema.Struct({ name: Schema.String, city: Schema.String })

// The bytes are those of Python's codecs.
test.each([
  ["shift_jis", "鈴木はなこ,大阪府", "97e996d882cd82c882b12c91e58de3957b"],
  ["euc-jp", "鈴木はなこ,大阪府", "ceebccdaa4cfa4caa4b32cc2e7bae5c9dc"],
  ["gb18030", "张伟,北京市海淀区", "d5c5ceb02cb1b1bea9cad0baa3b5edc7f8"],
  ["big5", "陳怡君,臺北市中正區", "b3afa9c9a7672cbb4fa55fa5aba4a4a5bfb0cf"],
  ["euc-kr", "김철수,서울특별시", "b1e8c3b6bcf62cbcadbfefc6afbab0bdc3"],
  ["windows-1251", "Ольга Иванова,Москва", "ceebfce3e020c8e2e0edeee2e02ccceef1eae2e0"],
  ["koi8-r", "Ольга Иванова,Москва", "efccd8c7c120e9d7c1cecfd7c12cedcfd3cbd7c1"],
  ["windows-1253", "Γιώργος Παπαδάκης,Αθήνα", "c3e9fef1e3eff220d0e1f0e1e4dceae7f22cc1e8deede1"],
  ["windows-1255", "שרה כהן,ירושלים", "f9f8e420ebe4ef2ce9f8e5f9ece9ed"],
  ["windows-1256", "محمد علي,القاهرة", "e3cde3cf20dae1ed2cc7e1dec7e5d1c9"],
  ["windows-874", "สมชาย ใจดี,กรุงเทพมหานคร", "cac1aad2c220e3a8b4d52ca1c3d8a7e0b7bec1cbd2b9a4c3"],
  ["windows-1250", "Małgorzata Wąs,Łódź", "4d61b3676f727a6174612057b9732ca3f3649f"],
  ["windows-1250", "Jiří Dvořák,České Budějovice", "4a69f8ed2044766ff8e16b2cc865736be920427564ec6a6f76696365"],
  ["windows-1254", "Ayşe Yılmaz,Diyarbakır", "4179fe652059fd6c6d617a2c446979617262616bfd72"]
])("detects %s in %s", async (encoding, line, digits) => {
  const { layout, notices, rows } = await load(Place, hex(`name,city\n${"a,b\n".repeat(20_000)}`, digits))
  expect([layout.encoding, Object.values(rows.at(-1)).join()]).toEqual([encoding, line])
  expect(notices).toMatchObject([{ code: "Encoding", line: 20_002, message: expect.stringContaining(encoding) }])
})

test.each([
  "Zoë Müller",
  "Søren, Hélène, Málaga",
  "SEÑORA PEÑA",
  "Þórður Guðmundsson",
  "CONCEIÇÃO",
  "Hämäläinen",
  "£5 ±2 °C m² ½",
  "à"
])("%s stays Western", async (text) => {
  expect((await load(Text, singleBytes(`text\n"${text}"`))).rows).toEqual([{ text }])
})

test("a long cell after the first high byte does not stall the detection", async () => {
  const { rows } = await load(Place, singleBytes(`name,city\né,${"a".repeat(70_000)}`))
  expect(rows[0].name).toBe("é")
})

test("the schema's names decide between encodings that both read well", async () => {
  const file = hex("", "4b6f6c69e8696e610a33")
  const encodingFor = async (name: string) =>
    (await load(Schema.Struct({ [name]: Schema.String }), file)).layout.encoding
  expect([await encodingFor("količina"), await encodingFor("kolièina")]).toEqual(["windows-1250", "windows-1252"])
})

test.each([
  ["euc-kr", "똠", "8c63"],
  ["gbk", "𠀀", "95328236"],
  ["shift_jis", "①髙", "8740eee0"],
  ["iso-8859-16", "ș", "ba"],
  ["iso-2022-jp", "日本", "1b2442467c4b5c1b2842"]
])("a given %s reads %s, as the WHATWG standard says", async (encoding, text, digits) => {
  expect((await load(Text, hex("text\n", digits), { encoding })).rows).toEqual([{ text }])
})

test("a garbled header names the encoding as the likely cause", async () => {
  const Row = Schema.Struct({ город: Schema.String })
  expect(await refusal(Row, hex("", "e3eef0eee40a78"), { encoding: "latin1" })).toMatch(/windows-1252.*encoding option/)
  expect(await refusal(Row, "Ð³Ð¾Ñ€Ð¾Ð´\nx")).toMatch(/utf-8.*garbled/)
  expect(await refusal(Row, "улица\nx")).not.toMatch(/encoding/)
})

import { Redacted, Schema } from "effect"
import { Money, optional } from "effect-primitives"
import { expect, test } from "vitest"
import { BO, load, Person, refusal, rejectedOf, ZOE } from "./support.js"

const [zoe, bo] = [JSON.stringify(ZOE), JSON.stringify(BO)]

test.each([
  ["jsonl", `${zoe}\r\n\r\n${bo}`],
  ["json", `\uFEFF [${zoe},${bo}]`],
  ["json", JSON.stringify([ZOE, BO], null, 2)],
  ["json", `[${zoe},]\n[${bo}]`],
  ["json", `${JSON.stringify(ZOE, null, 2)}\n${JSON.stringify(BO, null, 2)}`]
])("reads %s: %j", async (format, file) => {
  const { faults, layout, rows } = await load(Person, file)
  expect([layout.format, rows, faults]).toEqual([format, [ZOE, BO], []])
})

test.each([`// export\n${bo}\n`, `\`\`\`json\n[\n${bo}\n]\n`])(
  "a remark above JSON costs its line: %j",
  async (file) => {
    const { faults, rows } = await load(Person, file)
    expect([rows, faults]).toEqual([[BO], ["1 Malformed"]])
  }
)

test("an empty array has no rows", async () => {
  expect((await load(Person, "[ ]")).counts.read).toBe(0)
})

test("an element has its line and its number", async () => {
  const { issues } = await load(Person, JSON.stringify([ZOE, { name: "Bo" }], null, 2).replaceAll("\n", "\r\n"))
  expect(issues).toMatchObject([{ line: 6, record: 2, column: "email", code: "Required" }])
})

test.each([
  '{"name": }',
  '{"name": "Al"',
  '{"name": "Al}',
  '{"name": ["Al"}',
  "{'name': 'Al'}",
  "7",
  '"a,]"',
  "null",
  "[1]",
  "}"
])("the broken record %s costs itself only", async (broken) => {
  for (const file of [`${zoe}\n${broken}\n${bo}`, `[${zoe},\n${broken},\n${bo}]`]) {
    const { faults, rows } = await load(Person, file)
    expect([rows, faults]).toEqual([[ZOE, BO], ["2 Malformed"]])
  }
})

test.each([`[${zoe},\n{"name":"B`, `[${zoe}\n`])("a file that is cut off says so: %j", async (file) => {
  const { issues, rows } = await load(Person, file)
  expect([rows, issues]).toMatchObject([[ZOE], [{ line: 2, message: expect.stringContaining("cut off") }]])
})

test("a required key that no record has is one error, with the nearest key", async () => {
  const file = '{"name":"Al","emial":"al@example.com"}\n{"name":"Ed"}\n'
  expect(await refusal(Person, file)).toMatch(/^MissingColumn: No record has a key for email .*nearest.*"emial"/)
  expect((await load(Person, file + bo)).faults).toEqual(["1 email Required", "2 email Required"])
  expect((await load(Person, '{"_errors":"","name":"Al"}\n{"name":"Ed"}')).counts.rejected).toBe(2)
})

test("a number reaches a text field only with all its digits", async () => {
  const Row = Schema.Struct({ id: Schema.String })
  const { faults, issues, rows } = await load(Row, '{"id":4111111111111111}\n{"id":12345678901234567890}\n{"id":1.5}')
  expect([rows, faults, issues.length]).toEqual([[{ id: "4111111111111111" }, { id: "1.5" }], ["2 id DigitsLost"], 1])
})

test("an amount that has lost digits is refused, and a decimal option leaves numbers alone", async () => {
  const Row = Schema.Struct({ price: Money.with({ currency: "EUR" }), n: optional(Schema.Finite) })
  const file = '{"price":1.5,"n":1.125}\n{"price":12345678901234567.89}\n{"price":{"amount":"1.500","currency":"EUR"}}'
  const { faults, rows } = await load(Row, file, { decimal: "," })
  expect(rows.map(({ n, price }) => [price.amount, n])).toEqual([
    ["1.50", 1.125],
    ["1.50", undefined]
  ])
  expect(faults).toEqual(["2 price DigitsLost"])
})

test("a rejected record keeps its text, and its cells by the keys of the file", async () => {
  const text = '{"tags": [1], "Name": "Al"}'
  const [rejected] = await rejectedOf(Person, text)
  expect(Redacted.value(rejected!.original)).toEqual({ cells: ["[1]", "Al", ""], text })
})

test("a key that first comes after the sample is not lost", async () => {
  const [rejected] = await rejectedOf(Person, `${bo}\n`.repeat(1000) + '{"NAME":"Al","late":1}')
  expect(Redacted.value(rejected!.original).cells).toEqual(["Al", "", '{"late":1}'])
})

test("a rejected record keeps the digits of a long number", async () => {
  const [rejected] = await rejectedOf(Schema.Struct({ id: Schema.String }), '{"a":"1 \\" 2","id":12345678901234567890}')
  expect([rejected!.cells, rejected!.issues[0].value]).toEqual([
    ['1 " 2', "12345678901234567890"],
    "12345678901234567890"
  ])
})

test.each([
  '{"name":"Al","email":"a@example.com","name":"Ed"}',
  '{"name" :"Al","email":"a@example.com","n\\u0061me"\t: "Ed"}',
  '{"name":"Al","email":"a@example.com","more":[{"name":1,"x":{},"name":2}]}'
])("a key that comes twice costs its record: %s", async (record) => {
  for (const file of [`${zoe}\n${record}\n${bo}`, `[${zoe},\n${record},\n${bo}]`]) {
    const { issues, rows } = await load(Person, file)
    expect(rows).toEqual([ZOE, BO])
    expect(issues).toMatchObject([{ line: 2, code: "Malformed", message: expect.stringContaining('"name" twice') }])
  }
})

test("a key in two objects, or in a text, is not repeated", async () => {
  const record = { a: { name: 1 }, ...BO, b: [{ name: 2 }, { name: 3 }], c: '{"name": 1, "name" : 2}' }
  expect((await load(Person, JSON.stringify(record))).rows).toEqual([BO])
})

test("JSON in a cell cannot repeat a key either", async () => {
  const Row = Schema.Struct({ id: Schema.Int, x: Schema.Record(Schema.String, Schema.Int) })
  expect((await load(Row, 'id;x\n1;{"a":1,"a":2}')).faults).toEqual(["2 x Malformed"])
})

test.each(['example.com"}', "null", "{name: 1}"])("JSON Lines is still told after the first line %s", async (junk) => {
  const { faults, rows } = await load(Person, `${junk}\r\n${zoe}\r\n${bo}`)
  expect([rows, faults]).toEqual([[ZOE, BO], ["1 Malformed"]])
})

test("a lone column of JSON under its header is delimited text", async () => {
  const { layout } = await load(Schema.Struct({ payload: Schema.String }), 'payload\n{"a":1}\n')
  expect(layout.format).toBe("csv")
})

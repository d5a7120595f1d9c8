// The expected values follow Table Schema 2.0, XML Schema part 2, RFC 7946 and Python's strptime.
import { expect, test } from "vitest"
import { checked, cli, column, jsonLines, scratch } from "./support.js"

const POINT = { type: "Point", coordinates: [2, 48] }
const TOPOLOGY = { type: "Topology", objects: {}, arcs: [] }
const BAD = "InvalidFormat"

const FIELDS: Array<[object, Record<string, unknown>]> = [
  [{ type: "geopoint" }, { "2.35,48.85": "2.35, 48.85", "48.85, 102": "OutOfRange", "2.35": BAD, "0x1, 2": BAD }],
  [
    { type: "geopoint", format: "array" },
    { "[2, 48]": [2, 48], "[2]": BAD }
  ],
  [
    { type: "geopoint", format: "object" },
    { '{"lon":2,"lat":48}': { lon: 2, lat: 48 }, '{"lng":2,"lat":48}': BAD }
  ],
  [
    { type: "geojson" },
    { [JSON.stringify(POINT)]: POINT, '{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1]]]}': BAD }
  ],
  [
    { type: "geojson", format: "topojson" },
    { [JSON.stringify(TOPOLOGY)]: TOPOLOGY, [JSON.stringify(POINT)]: BAD }
  ],
  [
    { type: "duration", constraints: { maximum: "P2D" } },
    { P1DT2H: "P1DT2H", "-PT0.5S": "-PT0.5S", PT49H: "OutOfRange", P: BAD, P1DT: BAD }
  ],
  [
    { type: "list", constraints: { maxLength: 2 } },
    { "a, b": ["a", "b"], "a,b,c": "InvalidLength" }
  ],
  [
    { type: "list", delimiter: ";", itemType: "integer" },
    { "1;2": [1, 2], "1;x": BAD }
  ],
  [{ type: "list", itemType: "boolean" }, { "true,0": [true, false] }],
  [
    { type: "array", arrayItem: { type: "string", constraints: { enum: ["a"] } } },
    { '["a"]': ["a"], '["b"]': "NotAllowed" }
  ],
  [
    { type: "object", constraints: { minLength: 1 } },
    { '{"a":1}': { a: 1 }, "{}": "InvalidLength" }
  ],
  [
    { type: "string", format: "binary" },
    { Zm9v: "Zm9v", Zm9: BAD }
  ],
  [
    { type: "integer", constraints: { maximum: "9223372036854775807" } },
    {
      "9223372036854775807": "9223372036854775807",
      "9223372036854775808": "OutOfRange",
      "7": 7,
      "4.11E+15": "DigitsLost"
    }
  ],
  [{ type: "number" }, { NaN: "NaN", "-inf": "-INF", "1e3": 1000, "[1]": BAD }],
  [
    { type: "number", constraints: { minimum: 0 } },
    { NaN: "OutOfRange", INF: "INF" }
  ],
  [
    { type: "number", bareNumber: false },
    { "95%": 95, "EUR 95": 95, "-€1,234.5": -1234.5, "$.5": 0.5, "Rs.50": 50, none: BAD }
  ],
  [
    { type: "number", decimalChar: ",", groupChar: "\u00A0", constraints: { minimum: "1,250" } },
    { "1\u00A0234,5": 1234.5, "1,2": "OutOfRange" }
  ],
  [
    { type: "boolean", trueValues: ["T", "Oui"], falseValues: ["t"] },
    { T: true, t: false, OUI: true }
  ],
  [
    { type: "boolean", trueValues: ["Oui"], falseValues: ["Non"], constraints: { enum: ["Oui"] } },
    { Oui: true, Non: "NotAllowed" }
  ],
  [
    { type: "string", constraints: { pattern: String.raw`[\w-.]+\_\w{2}` } },
    { "É-a_ßx": "É-a_ßx", "a b_cd": BAD }
  ],
  [{ type: "date", format: "%Y-%m" }, { "2021-03": "2021-03-01" }],
  [{ type: "date", format: "%Y/%j" }, { "2024/060": "2024-02-29" }],
  [{ type: "date", format: "%a %-d %b %Y" }, { "Thu 4  Mar 2021": "2021-03-04" }],
  [{ type: "datetime", format: "%d/%m/%Y" }, { "01/03/2021": "2021-03-01T00:00:00" }],
  [
    { type: "datetime", format: "%F %T %Z" },
    { "2021-03-01 10:00:00 UTC": "2021-03-01T10:00:00Z", "2021-03-01 10:00:00 CST": BAD }
  ],
  [
    { type: "time", format: "%H:%M:%S.%f" },
    { "10:00:00.250": "10:00:00.25", "10:00:00.000": "10:00:00" }
  ]
]

test.each(FIELDS)("a field of %j reads its cells", async (field, expected) => {
  expect(await column(field, Object.keys(expected))).toEqual(Object.values(expected))
})

test.each(FIELDS)("the accepted rows of %j import again", async (field, cells) => {
  const spec = scratch().write("spec.json", JSON.stringify({ fields: [{ name: "x", ...field }, { name: "y" }] }))
  const input = ["x,y", ...Object.keys(cells).map((cell) => `"${cell.replaceAll('"', '""')}",1`)].join("\n")
  const written = (text: string, format: string) =>
    cli(["check", "-", "-s", spec, "-o", "-", "--out-format", format], text)
  const rows = jsonLines((await written(input, "jsonl")).stdout)
  expect(rows.length).toBeGreaterThan(0)
  for (const format of ["csv", "jsonl"]) {
    expect(jsonLines((await written((await written(input, format)).stdout, "jsonl")).stdout)).toEqual(rows)
  }
})

test("a property of one's own is no error, and one that looks misplaced gets a hint", async () => {
  const { report, status } = await checked(
    { fields: [{ name: "a", primitve: "Iban", required: true }], licence: "x" },
    "a\n1"
  )
  const notices = report.notices.map(({ message }: any) => message).join("\n")
  expect([status, notices]).toEqual([
    0,
    expect.stringMatching(/"licence".*\n.*Did you mean "primitive".*\n.*belongs inside/)
  ])
})

const TREE = {
  fields: ["id", "parent", "size"].map((name) => ({ name, type: "integer" })),
  foreignKeys: [{ fields: "parent", reference: { resource: "", fields: "id" } }]
}

test("a foreign key may point down the same file, and is judged beside a row's other errors", async () => {
  expect((await checked(TREE, "id,parent,size\n1,3,1\n2,9,x\n3,,1\n4,2,1")).faults).toEqual([
    "3 size InvalidFormat",
    "3 parent Unknown"
  ])
})

test("a foreign key whose table is not at hand is named as unchecked", async () => {
  const spec = { ...TREE, foreignKeys: [{ fields: "parent", reference: { resource: "people", fields: "id" } }] }
  expect(await checked(spec, "id,parent,size\n1,9,1")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("is not checked")
  })
  const unknown = { ...TREE, foreignKeys: [{ fields: "mother", reference: { fields: "id" } }] }
  expect(await checked(unknown, "id\n1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"foreignKeys" names "mother"')
  })
})

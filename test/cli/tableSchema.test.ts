import { describe, expect, test } from "vitest"
import { checked, cli, column, EXAMPLE, jsonLines, scratch } from "./support.js"

const UUID = "123e4567-e89b-42d3-a456-426614174000"
const EUR = { primitive: "Money", options: { currency: "EUR" } }
const euros = (amount: string) => ({ amount, currency: "EUR" })

describe("a field", () => {
  test.each<[object, Record<string, unknown>]>([
    [{ type: "string" }, { " 007 ": "007", "": undefined }],
    [{}, { " 007 ": " 007 " }],
    [
      { type: "string", format: "email" },
      { "a@EXAMPLE.com": "a@example.com", a: "InvalidFormat" }
    ],
    [
      { type: "string", format: "uri" },
      { "urn:isbn:0451450523": "urn:isbn:0451450523", "example.com": "InvalidFormat" }
    ],
    [{ type: "string", format: "uuid" }, { [UUID.toUpperCase()]: UUID }],
    [{ type: "integer" }, { "-12": -12, "1.5": "InvalidFormat", "4.11E+15": "DigitsLost" }],
    [
      { type: "number", decimalChar: "," },
      { "1.500": 1500, "2,5": 2.5 }
    ],
    [
      { type: "integer", lossless: true, constraints: { maximum: 99 } },
      { "-12": -12, "0": 0, "012": "DigitsLost", "1.5": "InvalidFormat", "4.11E+15": "DigitsLost", "100": "OutOfRange" }
    ],
    [{ type: "number", groupChar: "," }, { "1,500": 1500 }],
    [{ ...EUR, decimalChar: "," }, { "1.500": euros("1500.00") }],
    [
      { type: "boolean", trueValues: ["ja"] },
      { Ja: true, true: true, "0": false, yes: "InvalidFormat" }
    ],
    [{ type: "date" }, { "2024-02-29": "2024-02-29", "2023-02-29": "OutOfRange", "25/12/2021": "InvalidFormat" }],
    [
      { type: "date", format: "any" },
      { "03/04/2021": "2021-04-03", "25/12/2021": "2021-12-25" }
    ],
    [
      { type: "date", format: "%m/%d/%Y" },
      { "3/4/2021": "2021-03-04", "25/12/2021": "InvalidFormat", "2021-12-25": "2021-12-25" }
    ],
    [
      { type: "date", format: "%d-%b-%y" },
      { "4-MAR-68": "2068-03-04", "4-Mar-69": "1969-03-04" }
    ],
    [
      { type: "date", format: "%Y%m%d", primitive: "DateOfBirth" },
      { "19900131": "1990-01-31", "29990131": "OutOfRange" }
    ],
    [
      { type: "time", format: "%I.%M %p" },
      { "12.15 am": "00:15:00", "1.05 PM": "13:05:00" }
    ],
    [
      { type: "datetime" },
      { "2024-01-26T15:00:00.300-05:00": "2024-01-26T15:00:00.3-05:00", "2024-01-26T25:00:00": "OutOfRange" }
    ],
    [{ type: "datetime", format: "%d/%m/%Y %H:%M:%S" }, { "12/11/2018 09:15:32": "2018-11-12T09:15:32" }],
    [{ type: "year" }, { "1991": 1991, "91": "OutOfRange" }],
    [{ type: "yearmonth" }, { "2024-02": "2024-02", "2024-13": "InvalidFormat" }],
    [
      { type: "array", constraints: { minLength: 2 } },
      {
        "[1,2]": [1, 2],
        "[1]": "InvalidLength",
        "{}": "InvalidType",
        ["[".repeat(9000) + "]".repeat(9000)]: "Malformed"
      }
    ],
    [{ type: "object" }, { '{"a":1}': { a: 1 }, "{a": "InvalidType", '{"a":[12345678901234567890]}': "DigitsLost" }],
    [{ primitive: "Length" }, { "2 km": "2000 m" }],
    [
      { type: "integer", primitive: "Percentage" },
      { "12%": 12, "12.5%": "InvalidFormat" }
    ],
    [
      { type: "string", missingValues: [{ value: "-" }], constraints: { required: true } },
      { "-": "Required", NA: "NA" }
    ],
    [
      { type: "string", constraints: { minLength: 2, maxLength: 2 } },
      { "😀😀": "😀😀", "😀": "InvalidLength", abc: "InvalidLength" }
    ],
    [
      { type: "string", constraints: { pattern: String.raw`a|b\-\d` } },
      { a: "a", "b-1": "b-1", ab: "InvalidFormat" }
    ],
    [
      { type: "string", constraints: { pattern: String.raw`\p{Lu}+` } },
      { ÄÖ: "ÄÖ", äö: "InvalidFormat" }
    ],
    [
      { type: "number", constraints: { minimum: 1, exclusiveMaximum: "2" } },
      { "1": 1, "0.9": "OutOfRange", "2": "OutOfRange" }
    ],
    [
      { type: "number", constraints: { exclusiveMinimum: 1, maximum: 2 } },
      { "1": "OutOfRange", "2": 2, "2.1": "OutOfRange" }
    ],
    [
      { type: "date", constraints: { minimum: "2020-01-01" } },
      { "2020-01-01": "2020-01-01", "2019-12-31": "OutOfRange" }
    ],
    [
      { type: "datetime", constraints: { maximum: "2020-01-01T00:00:00Z" } },
      { "2019-12-31T23:30:00-01:00": "OutOfRange" }
    ],
    [
      { ...EUR, constraints: { minimum: 0 } },
      { "0": euros("0.00"), "-0.01": "OutOfRange" }
    ],
    [{ primitive: "Money", constraints: { minimum: "EUR 5" } }, { "USD 1": "OutOfRange" }],
    [
      { primitive: "CountryCode", constraints: { enum: ["uk", "DE"] } },
      { GBR: "GB", FR: "NotAllowed" }
    ],
    [
      { type: "integer", categories: [{ value: 1, label: "apple" }, 2] },
      { "1": 1, "2": 2, "3": "NotAllowed" }
    ],
    [
      { type: "boolean", constraints: { enum: [true] } },
      { "1": true, "0": "NotAllowed" }
    ],
    [
      { primitive: "EmailAddress", constraints: { unique: true } },
      { "a@b.org": "a@b.org", "a@B.org": "Duplicate" }
    ]
  ])("%j", async (field, expected) => {
    expect(await column(field, Object.keys(expected))).toEqual(Object.values(expected))
  })

  test.each<[object, string]>([
    [{ primitive: "Emailadress" }, 'There is no primitive "Emailadress". Did you mean "EmailAddress"?'],
    [{ primitive: "Money", options: { curency: "EUR" } }, 'Money has no option "curency"'],
    [{ primitive: "Money", options: { currency: "Gold" } }, '"currency" of Money must be'],
    [{ type: "integer", options: { decimal: "," } }, 'The type "integer" has no options'],
    [{ type: "constructor" }, 'The type "constructor" is not supported'],
    [{ type: "string", format: "email", primitive: "Iban" }, "cannot both apply"],
    [{ type: "date", format: "%U/%Y" }, "unknown or repeated %U"],
    [{ type: "date", format: "DD/MM/YYYY" }, "a pattern with %Y in it"],
    [{ type: "string", trueValues: ["y"] }, 'are for the type "boolean"'],
    [{ constraints: { jsonSchema: {} } }, 'The constraint "jsonSchema" is not supported'],
    [{ constraints: { required: "yes" } }, '"required": Expected boolean'],
    [{ type: "string", constraints: { minimum: "a" } }, '"minimum" does not apply to the type "string"'],
    [{ type: "integer", constraints: { pattern: "1" } }, '"pattern" does not apply'],
    [{ type: "string", constraints: { pattern: "a)(b" } }, '"pattern": Invalid regular expression'],
    [{ type: "date", constraints: { minimum: "soon" } }, '"soon" in "minimum" is not a valid value of this field'],
    [{ primitive: "PostalCode", countryField: "land" }, '"countryField" names "land"'],
    [{ primitive: "EmailAddress", countryField: "y" }, "EmailAddress has none"]
  ])("%j is refused", async (field, message) => {
    const stderr = await column(field, ["1"])
    expect(stderr).toContain('field "x": ')
    expect(stderr).toContain(message)
  })
})

describe("a table", () => {
  const fields = ["a", "b"].map((name) => ({ name, type: "string" }))

  test.each<[unknown, string]>([
    [null, 'a list of "fields"'],
    [{ fields: [null] }, '"fields"'],
    [{ fields: [{}] }, 'field 1: A field needs a "name"'],
    [{ fields: [...fields, ...fields] }, "Two fields have this name"],
    [{ fields, primaryKey: "c" }, '"primaryKey" names "c"']
  ])("%j is refused", async (spec, message) => {
    expect(await checked(spec, "a,b\n1,2")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  })

  test("a primary key is required and unique, and a unique key skips rows that lack a part", async () => {
    const input = "a,b\n1,\n1,\n1,2\n1,2"
    const duplicate = expect.stringMatching(/^5 .*Duplicate/)
    expect((await checked({ fields, uniqueKeys: [["a", "b"]] }, input)).faults).toEqual([duplicate])
    expect((await checked({ fields, primaryKey: ["a", "b"] }, input)).faults).toEqual([
      "2 b Required",
      "3 b Required",
      duplicate
    ])
  })

  test("a field's missing values replace the table's", async () => {
    const spec = { fields: [fields[0], { ...fields[1], missingValues: ["-"] }], missingValues: ["", "NA"] }
    expect((await checked(spec, "a,b\nNA,NA\n-,-")).rows).toEqual([{ b: "NA" }, { a: "-" }])
  })

  test.each([
    ["exact", [0, 2, 2, 2]],
    ["equal", [0, 0, 2, 2]],
    ["subset", [0, 0, 0, 2]],
    ["superset", [0, 0, 2, 0]],
    ["partial", [0, 0, 0, 0]]
  ])("fieldsMatch %s", async (fieldsMatch, statuses) => {
    const results = await Promise.all(
      ["a,b", "b,a", "a,b,c", "a"].map((header) => checked({ fields, fieldsMatch }, header))
    )
    expect(results.map(({ status }) => status)).toEqual(statuses)
  })

  test("a property of the user's own gets a notice, and a description none", async () => {
    const { report } = await checked({ title: "T", fields: [{ name: "a", description: "d", owner: "sales" }] }, "a\n1")
    expect(report.notices).toEqual([{ code: "Spec", message: expect.stringContaining('"owner"') }])
  })

  test("a spec may have a byte order mark, also in UTF-16", async () => {
    for (const encoding of ["utf8", "utf16le"] as const) {
      const spec = scratch().write("spec.json", Buffer.from(`\uFEFF${JSON.stringify({ fields })}`, encoding))
      expect((await cli(["check", "-", "-s", spec], "a,b\n1,2")).status).toBe(0)
    }
  })

  test("the example's spec and its module accept the same rows", async () => {
    const bySpec = await cli(["check", EXAMPLE.file, "-s", EXAMPLE.spec, "-o", "-"])
    expect(await cli(["check", EXAMPLE.file, "-s", EXAMPLE.module, "-o", "-", "--unique", "email"])).toEqual(bySpec)
    expect([bySpec.status, jsonLines(bySpec.stdout).map(({ id }) => id)]).toEqual([1, [1, 2, 6, 10]])
  })
})

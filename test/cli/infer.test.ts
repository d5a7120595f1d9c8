import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { findType } from "../../src/tableSchema/catalog.js"
import { CLUES } from "../../src/tableSchema/infer/clues.js"
import { checked, cli, EXAMPLE, jsonLines } from "./support.js"

const inferred = async (input: string, ...flags: Array<string>) =>
  JSON.parse((await cli(["infer", "-", ...flags], input)).stdout)

test.each<[string, Array<string>, string]>([
  ["contact", ["a@example.com", "b@example.com", "c@example.com", "oops"], "EmailAddress"],
  ["E-Mail", ["a@example.com", "oops"], "EmailAddress"],
  ["email sent", ["yes", "No"], "boolean"],
  ["x", ["DE89 3704 0044 0532 0130 00"], "Iban"],
  ["x", ["4111111111111111"], "CreditCardNumber"],
  ["x", ["+44 20 7946 0958"], "PhoneNumber"],
  ["x", ["192.0.2.1", "2001:db8::1"], "IpAddress"],
  ["x", ["1,500 EUR", "€ 3"], "string"],
  ["x", ["$5", "$6"], "string"],
  ["x", ["12.5%"], "string"],
  ["x", ["12 kg", "3 lb"], "string"],
  ["seat", ["1A", "2A"], "string"],
  ["iso_country", ["NA", "DE"], "CountryCode"],
  ["country", ["France", "Japan"], "string"],
  ["country", ["FR", "DE", "IT", "ES", "EU"], "string"],
  ["contact", [...Array(9).fill("a@example.com"), "unknown", "unknown", "unknown"], "string"],
  ["x", [...Array(40).fill("7"), "1O"], "integer"],
  ["x", [...Array(40).fill("7"), "#DIV/0!"], "integer"],
  ["x", [...Array(40).fill("7"), "<5"], "string"],
  ["x", ["1.1", "1.10"], "string"],
  ["Release", ["2.10", "3.2"], "string"],
  ["x", ["1e5", "2.5e-3"], "number"],
  ["x", ["12e3", "45"], "string"],
  ["x", ["1,234", "5,678"], "string"],
  ["x", ["03/04/2021", "05/06/2021"], "string"],
  ["Account balance", ["1200", "-3"], "integer"],
  ["Credit card", ["12.50", "3.20"], "number"],
  ["Account", ["1200", "4711"], "string"],
  ["x", ["NO", "DE"], "string"],
  ["latitudeDeg", ["52.5"], "Latitude"],
  ["Sort code", ["20-00-00"], "SortCode"],
  ["state", ["active"], "string"],
  ["Date of birth", ["03/04/1990", "12/25/1980"], "DateOfBirth"],
  ["x", ["13/04/2021", "4.3.2021", "4 March 2021"], "date"],
  ["x", ["2021-03-04 10:30"], "datetime"],
  ["x", ["9:30", "17:45"], "time"],
  ["x", ["1", "-20", "20210304"], "integer"],
  ["x", ["1", "2,5", "1,234"], "number"],
  ["x", ["99553", "02138"], "string"],
  ["x", ["9223372036854775807"], "integer"],
  ["area code", ["212"], "string"],
  ["x", [""], "string"]
])("%s with %j is %s", async (header, cells, expected) => {
  const { fields } = await inferred([`${header};n`, ...cells.map((cell) => `${cell};1`)].join("\n"))
  expect(fields[0].primitive ?? fields[0].type).toBe(expected)
})

test("every clue names a type", async () => {
  for (const { primitive } of CLUES) expect((await findType(primitive)).name).toBe(primitive)
})

test("postal codes and national phone numbers are read by the row's country", async () => {
  const { fields } = await inferred("Land,PLZ,Telefon\nDE,10115,030 1234567")
  expect(fields.slice(1)).toMatchObject([
    { primitive: "PostalCode", countryField: "Land" },
    { primitive: "PhoneNumber", countryField: "Land" }
  ])
})

test("a secret's column is masked even if no type fits it", async () => {
  const { stdout } = await cli(["check", "-", "--report", "-"], "password,email\nhunter22,a@example.com\nswordfish,x,y")
  expect(JSON.parse(stdout).layout.columns[0]).toMatchObject({ name: "password", secret: true })
})

test("missing values are left out of the sample, and go into the spec", async () => {
  expect(await inferred("a,b\n1,x\nn/a,y", "--missing-values", "n/a")).toEqual({
    fields: [
      { name: "a", type: "integer", lossless: true },
      { name: "b", type: "string" }
    ],
    missingValues: ["", "n/a"]
  })
})

test("check without a spec says so, and reads what the printed spec reads", async () => {
  const { stderr, stdout } = await cli(["check", EXAMPLE.file, "-o", "-"])
  const spec = JSON.parse((await cli(["infer", EXAMPLE.file])).stdout)
  expect(stderr).toMatch(/the spec was inferred: .*E-Mail \(EmailAddress\)/)
  expect(jsonLines(stdout)).toEqual((await checked(spec, readFileSync(EXAMPLE.file))).rows)
})

test("standard input loses no row to the sample", async () => {
  const ids = Array.from({ length: 500 }, (_, index) => index)
  const { stdout } = await cli(["check", "-", "--records", "3", "-o", "-"], `id\n${ids.join("\n")}`)
  expect(jsonLines(stdout)).toEqual(ids.map((id) => ({ id })))
})

test.each([
  ["4111111111111111,Bo\n5555555555554444,Al", "Line 1 looks like data. The file needs a header, or --header=false"],
  ["4111111111111112,Bo\n5555555555554445,Al", "Line 1 looks like data. The file needs a header, or --header=false"],
  ["__proto__,a\n1,2", 'Row cannot have a field named "__proto__"']
])("no spec is inferred from %j", async (input, message) => {
  expect(await cli(["check", "-"], input)).toEqual({
    status: 2,
    stdout: "",
    stderr: `effect-primitives: standard input: ${message}\n`
  })
})

test("a header is found after the nameless index that pandas writes", async () => {
  expect((await inferred(",a\n0,x\n1,y\n2,z")).fields).toEqual([{ name: "a", type: "string" }])
})

test("JSON comes through unchanged", async () => {
  const records = [{ id: 1, ok: true, price: 2.5, tags: ["a"], meta: { b: null }, name: "Bo" }]
  expect(jsonLines((await cli(["check", "-", "-o", "-"], JSON.stringify(records))).stdout)).toEqual(records)
})

test("a code that comes after the sample is refused, not made a number", async () => {
  const input = "a;b\n99553;1,5\n02138;2\n+4930123456;007\n4.11E+15;3\n1.5;0,5\n0;1.000\n"
  const spec = await inferred(input, "--records", "1")
  const { faults, rows } = await checked(spec, input, "--decimal", ",")
  expect(rows).toEqual([
    { a: 99553, b: 1.5 },
    { a: 0, b: 1000 }
  ])
  expect(faults.slice(0, 3)).toEqual(["3 a DigitsLost", "4 a DigitsLost", "4 b DigitsLost"])
  expect(await cli(["check", "-", "--records", "1"], "a\n99553\n02138")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('give it the type "string"')
  })
})

test("markers of missing values go into their field, and stay in text", async () => {
  const input = "n,note,country\n1,NA,NA\nNA,x,DE\n-,-,-"
  expect((await inferred(input)).fields.map(({ missingValues }: any) => missingValues)).toEqual([
    ["", "NA", "-"],
    undefined,
    ["", "-"]
  ])
  const { stderr, stdout } = await cli(["check", "-", "-o", "-"], input)
  expect(jsonLines(stdout)).toEqual([{ n: 1, note: "NA", country: "NA" }, { note: "x", country: "DE" }, { note: "-" }])
  expect(stderr).toContain('missing values: n ("NA", "-"), country ("-")')
})

test("a stricter type that would rewrite the values is only suggested", async () => {
  const { stderr, stdout } = await cli(["check", "-", "-o", "-"], "country,size\nFrance,5 in")
  expect([jsonLines(stdout), stderr]).toEqual([
    [{ country: "France", size: "5 in" }],
    expect.stringContaining("country (CountryCode), size (Length)")
  ])
})

test("columns whose headers are alike are all kept", async () => {
  const { stdout } = await cli(["check", "-", "-o", "-"], "id,Why?,Why?,why\n1,a,b,c\n2,d,e,f")
  expect(jsonLines(stdout)[0]).toEqual({ id: 1, "Why?": "a", "Why? (3)": "b", why: "c" })
})

test("a survey's ticked boxes start no other table", async () => {
  const { status } = await cli(["check", "-"], "Red,Green,Blue,Pink,age\n,Green,,,30\nRed,Green,,,41\n,,Blue,,52")
  expect(status).toBe(0)
})

test("a lone line with an amount is a record", async () => {
  expect(jsonLines((await cli(["check", "-", "-o", "-"], "27 Feb 2018,POS,7.80\n")).stdout)).toHaveLength(1)
})

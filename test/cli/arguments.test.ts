import { readFileSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { quickTypes } from "../../src/cli/spec/quickTypes.js"
import { findType } from "../../src/tableSchema/catalog.js"
import { flagName } from "../../src/cli/args/Flag.js"
import { CHECK_FLAGS, IMPORT_FLAGS, SAMPLE_FLAGS } from "../../src/cli/args/flags.js"
import { row, workbook } from "../batch/support.js"
import { exportedTypes } from "../support/exportedTypes.js"
import { checked, cli, EXAMPLE, inRepository } from "./support.js"

describe("a mistake gets one line that names it, and status 2", () => {
  test.each([
    [["chekc"], 'There is no command "chekc". Did you mean "check"?'],
    [["check"], "check needs a file"],
    [["infer", "a", "b"], "infer takes one file, but got 2"],
    [["check", "a", "--shema", "b"], 'Did you mean "--schema"?'],
    [["infer", "a", "--out", "b"], "infer has no flag --out"],
    [["check", "a", "--schema"], "--schema needs a value"],
    [["check", "a", "--out", "--quiet"], "--out needs a value"],
    [["check", "a", "-o", "b", "-o", "c"], "--out can be given only once"],
    [["check", "a", "--quiet=loud"], "--quiet takes no value"],
    [["check", "a", "--date-order", "ymd"], '--date-order must be "dmy" or "mdy", not "ymd"'],
    [["check", "a", "--max-issues", "-1"], "--max-issues needs a whole number"],
    [["check", "a", "--columns", "Kunde"], '--columns needs a field, "=" and a value'],
    [["check", "no-such.csv"], "Cannot read no-such.csv: there is no such file"],
    [["check", inRepository("src")], "it is a folder"],
    [["check", "-"], "standard input: The file is empty"],
    [["check", EXAMPLE.file, "-s", "no-such.json"], "Cannot read no-such.json"],
    [["check", EXAMPLE.file, "-s", EXAMPLE.file], "This is not valid JSON"],
    [["check", EXAMPLE.file, "--encoding", "klingon"], "--encoding must be the name of an encoding"],
    [["check", EXAMPLE.file, "--max-columns", "2"], "(--max-columns)"],
    [["check", EXAMPLE.file, "--unique", "nope"], '--unique names "nope"'],
    [["check", EXAMPLE.file, "--out", "-", "--report", "-"], "--out and --report cannot share standard output"],
    [["check", EXAMPLE.file, "--out", "rows.xlsx"], "Cannot write the workbook rows.xlsx"],
    [["check", EXAMPLE.file, "-s", inRepository("test/cli/fixtures/noDefault.mjs")], 'add "export default Customer"'],
    [["check", EXAMPLE.file, "-s", inRepository("test/cli/fixtures/noRecord.mjs")], "needs a model, or a struct"],
    [["check", EXAMPLE.file, "-s", inRepository("test/cli/fixtures/throws.mjs")], "DATABASE_URL is not set"],
    [["check", EXAMPLE.file, "-s", inRepository("test/cli/fixtures/service.mjs")], "Service not found: Directory"],
    [
      ["check", EXAMPLE.file, "-s", inRepository("test/cli/fixtures/oneWay.mjs"), "-o", "-"],
      "a schema that can encode"
    ],
    [["types", "Iben"], 'Did you mean "Iban"?']
  ])("%#", async (args, message) => {
    const { status, stderr, stdout } = await cli(args)
    expect(stderr).toContain(message)
    expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 1])
  })
})

describe("flags", () => {
  const fields = (...list: ReadonlyArray<readonly [string, string]>) => ({
    fields: list.map(([name, type]) => ({ name, type, ...(type === "date" && { format: "any" }) }))
  })
  const text = fields(["a", "string"], ["b", "string"])

  test.each<[string, object, string | Uint8Array, object]>([
    ["--delimiter ~", text, "a~b\n1~2", { a: "1", b: "2" }],
    ["--delimiter tab", text, "a\tb\n1,\t2", { a: "1,", b: "2" }],
    ["--encoding windows-1250", text, Uint8Array.of(97, 10, 0xa3), { a: "Ł" }],
    ["--skip-lines 1", text, "a,b\nb,a\n1,2", { b: "1", a: "2" }],
    ["--sheet 2", text, workbook({ sheets: { X: row("a") + row("x"), Y: row("a") + row("y") } }), { a: "y" }],
    ["--sheet 2", text, workbook({ sheets: { " 2": row("a") + row("x"), Y: row("a") + row("y") } }), { a: "x" }],
    ["--unguard", text, "a\n'=1", { a: "=1" }],
    ["--columns a=x=y --aliases b=p --aliases b=q", text, "x=y,p\n1,2", { a: "1", b: "2" }],
    ["--missing-values - --missing-values -99", text, "a,b\n-,-99", {}],
    ["--absent-fields b", text, "a,b\n1,2", { a: "1" }],
    ["--pad-zeros a=5", text, "a\n2138", { a: "02138" }],
    ["--decimal ,", fields(["a", "number"]), "a;b\n1.500;", { a: 1500 }],
    ["--date-order mdy", fields(["a", "date"]), "a\n03/04/2021", { a: "2021-03-04" }],
    ["--date-serials 1900", fields(["a", "date"]), "a\n44309", { a: "2021-04-23" }],
    [
      "--true-values ja --false-values nein",
      fields(["a", "boolean"], ["b", "boolean"]),
      "a,b\nja,nein",
      { a: true, b: false }
    ]
  ])("%s", async (flags, spec, input, expected) => {
    expect((await checked(spec, input, ...flags.split(" "))).rows).toEqual([expected])
  })

  test("--unique adds to the spec's keys", async () => {
    const spec = { ...fields(["id", "integer"], ["a", "string"], ["b", "string"]), primaryKey: "id" }
    const { faults } = await checked(spec, "id,a,b\n1,x,y\n1,p,q\n2,x,y\n3,x,z", "--unique", "a,b")
    expect(faults).toEqual(["3 id Duplicate", "4 a Duplicate"])
    expect((await checked(spec, "id,a,b\n1,x,y\n1,p,q", "--unique", "id")).faults).toEqual(["3 id Duplicate"])
  })

  test("each is in the help and in the manual", async () => {
    const { status, stdout } = await cli(["check", "--help"])
    const manual = readFileSync(inRepository("docs/reference/cli.md"), "utf8")
    const flags = Object.keys({ ...CHECK_FLAGS, ...IMPORT_FLAGS, ...SAMPLE_FLAGS }).map((key) => `--${flagName(key)}`)
    expect([status, flags.filter((flag) => !stdout.includes(flag) || !manual.includes(flag))]).toEqual([0, []])
  })
})

test("--version is the package's, and no command at all is a mistake", async () => {
  const { version } = JSON.parse(readFileSync(inRepository("package.json"), "utf8"))
  expect((await cli(["--version"])).stdout).toBe(`${version}\n`)
  expect(await cli([])).toEqual({ status: 2, stdout: "", stderr: (await cli(["--help"])).stdout })
})

describe("types", () => {
  test("lists every exported type with its options", async () => {
    const lines = (await cli(["types"])).stdout.split("\n")
    const unlisted = exportedTypes.filter(({ info, name }) => {
      const line = lines.find((one) => one.startsWith(`  ${name} `))
      return line === undefined || Object.keys(info.optionSpecs).some((option) => !line.includes(option))
    })
    expect(unlisted.map(({ name }) => name)).toEqual([])
  })

  test("explains a type's options", async () => {
    expect((await cli(["types", "Iban"])).stdout).toMatch(/country +Accept only IBANs of this country/)
  })

  test("a name finds the type that its entry exports, and most do without loading the entry", async () => {
    for (const { name, type } of exportedTypes) expect((await findType(name)).schema).toBe(type)
    const quick = await quickTypes({ fields: exportedTypes.map(({ name }) => ({ primitive: name })) })
    expect(exportedTypes.filter(({ name, type }) => name in quick && quick[name] !== type)).toEqual([])
    expect(Object.keys(await quickTypes({ fields: [{ primitive: "Iban" }, { primitive: "Length" }] }))).toEqual([
      "Iban"
    ])
  })
})

test("--locale words the rows' errors in a language", async () => {
  const { stderr } = await cli(["check", EXAMPLE.file, "-s", EXAMPLE.spec, "--locale", "de"])
  expect(stderr).toContain("Die Prüfziffer stimmt nicht")
})

test("a message names a flag for an option, and leaves the same words in a header alone", async () => {
  const spec = { fields: [{ name: "day", type: "date", format: "any" }] }
  const { stderr } = await checked(spec, "day,the header option\n03/04/2021,\n44309,")
  expect(stderr).toMatch(/\("the header option"\) matches no field/)
  expect(stderr).toMatch(/If you know it, set --date-order[^]*or set --date-order[^]*or set --date-serials/)
})

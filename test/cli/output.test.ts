import { chmodSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs"
import { parse } from "csv-parse/sync"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { csvLine } from "../../src/report/csvLine.js"
import { exportedTypes } from "../support/exportedTypes.js"
import { checked, cli, EXAMPLE, inRepository, jsonLines, scratch } from "./support.js"

const CONTACTS = {
  fields: [
    { name: "note", type: "string" },
    { name: "phone", primitive: "PhoneNumber" },
    { name: "n", type: "number" }
  ]
}

test("csv-parse reads back what is written", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a",;|\t\r\n '.split("")) })
  fc.assert(
    fc.property(fc.array(cell, { minLength: 2 }), fc.constantFrom(",", ";", "\t", "|"), (cells, delimiter) => {
      expect(parse(csvLine(cells, delimiter), { delimiter })).toEqual([cells])
    })
  )
})

test("a cell with any usual delimiter is quoted, so that no spreadsheet finds a formula inside it", () => {
  expect(csvLine(["a;=1+1", "a\t=1+1", "a"], ",")).toBe('"a;=1+1","a\t=1+1",a\r\n')
  expect(csvLine(["a,=1+1", "a"], "\t")).toBe('"a,=1+1"\ta\r\n')
})

describe("accepted rows", () => {
  /** The rows as JSON, and again after a trip through each format. */
  const expectRoundTrips = async (spec: string, input: string, formats = ["csv", "tsv", "json", "jsonl"]) => {
    const rowsOf = (text: string, format: string) =>
      cli(["check", "-", "-s", spec, "-o", "-", "--out-format", format], text)
    const first = await rowsOf(input, "jsonl")
    expect(first.status, first.stderr).toBe(0)
    for (const format of formats) {
      const again = await rowsOf((await rowsOf(input, format)).stdout, "jsonl")
      expect(again.stdout, `${format}: ${again.stderr}`).toBe(first.stdout)
    }
    return jsonLines(first.stdout)
  }

  test("of every exported type import again", async () => {
    const types = [...new Map(exportedTypes.map((type) => [type.name, type])).values()]
    const spec = { fields: types.map(({ name }) => ({ name, primitive: name })) }
    const record = Object.fromEntries(types.map(({ info, name }) => [name, info.examples[0]]))
    const path = scratch().write("spec.json", JSON.stringify(spec))
    expect(await expectRoundTrips(path, JSON.stringify(record), ["csv"])).toEqual([record])
  })

  test("import again under a spec with spellings of its own", async () => {
    const fields = [
      { name: "n", type: "number", decimalChar: "," },
      { name: "price", primitive: "Money", options: { currency: "KWD", decimal: "," } },
      { name: "day", type: "date", format: "%d.%m.%Y" },
      { name: "ok", type: "boolean", trueValues: ["ja"] }
    ]
    const spec = scratch().write("spec.json", JSON.stringify({ fields }))
    expect(await expectRoundTrips(spec, "n;price;day;ok\n1,234;1,234;3.4.2021;ja")).toEqual([
      { n: 1.234, price: { amount: "1.234", currency: "KWD" }, day: "2021-04-03", ok: true }
    ])
  })

  test("of a plain Effect struct import again", async () => {
    const address = { street: "1 Harbour Road", city: "Wan Chai", country: "HK" }
    const records = [
      { code: "A", big: "12345678901234567890", email: null, tags: ["x", "y"], address },
      { code: "B", big: "1", email: "a@example.com", tags: [] }
    ]
    expect(await expectRoundTrips(inRepository("test/cli/fixtures/struct.mjs"), JSON.stringify(records))).toEqual(
      records
    )
  })

  test("have their formulas guarded in CSV, reversibly", async () => {
    const input = "note,phone,n\n=1+1,+44 20 7946 0958,-5\n'=x,,\n't Hart,,"
    const guarded = await checked(CONTACTS, input, "--out-format", "csv")
    expect(parse(guarded.stdout).slice(1)).toEqual([
      ["'=1+1", "'+442079460958", "-5"],
      ["''=x", "", ""],
      ["''t Hart", "", ""]
    ])
    expect(guarded.stderr).toContain("An apostrophe was added to 4 cells")

    const again = await checked(CONTACTS, guarded.stdout)
    expect(again.rows).toEqual([{ note: "=1+1", phone: "+442079460958", n: -5 }, { note: "'=x" }, { note: "'t Hart" }])
    expect(again.stderr).toContain("give --unguard=false to keep them")
    expect((await checked(CONTACTS, guarded.stdout, "--unguard=false")).rows[0]).toEqual({ note: "''=x" })
    expect((await checked(CONTACTS, input, "--out-format", "csv", "--no-guard")).stdout).toContain("\n=1+1,+44")
  })
})

describe("rejected rows", () => {
  test("come as they came, and import again once mended", async () => {
    const folder = scratch()
    await checked(
      CONTACTS,
      "Note;Phone;N;Extra\nok;;1;\n=Zoë;+44 20 7946 0958;ten;-2,5",
      "--rejects",
      folder.path("bad.csv")
    )
    const text = folder.read("bad.csv")
    expect(text[0]).toBe("\uFEFF")
    expect(parse(text, { bom: true, delimiter: ";" })).toEqual([
      ["Note", "Phone", "N", "Extra", "_errors"],
      ["'=Zoë", "'+44 20 7946 0958", "ten", "-2,5", expect.stringMatching(/^Line 3: N: Expected a number/)]
    ])
    expect((await checked(CONTACTS, text.replace("ten", "10"))).rows).toEqual([
      { note: "=Zoë", phone: "+442079460958", n: 10 }
    ])
  })

  test("of JSON keep their text, and have one errors key however often they come back", async () => {
    const folder = scratch()
    const rejects = async (input: string) => {
      await checked(CONTACTS, input, "--rejects", folder.path("bad.jsonl"))
      return folder.read("bad.jsonl")
    }
    const once = await rejects('[\n{\n  "n": "ten",\n  "id": 12345678901234567890\n},\n{"n": 1}, 7]')
    expect(once).toMatch(/^\{"_errors":"Line 2: n: [^"]+", "n": "ten", "id": 12345678901234567890 \}\n7\n$/)
    expect(await rejects(once)).toBe(once.replace("Line 2", "Line 1"))
    expect((await checked(CONTACTS, once.replace('"ten"', "10"))).rows).toEqual([{ n: 10 }])
  })
})

describe("output files", () => {
  test("never overwrite the input, the spec or each other, under any name", async () => {
    const folder = scratch()
    const input = folder.write("in.csv", "a\n1")
    const spec = folder.write("spec.json", '{"fields":[{"name":"a"}]}')
    symlinkSync(input, folder.path("soft.csv"))
    linkSync(input, folder.path("hard.csv"))
    for (const [message, ...flags] of [
      ["--out would overwrite the input", "--out", folder.path("soft.csv")],
      ["--rejects would overwrite the input", "--rejects", folder.path("hard.csv")],
      ["--report would overwrite the spec", "--report", spec],
      ["--rejects would overwrite the file of --out", "--out", folder.path("x"), "--rejects", `${folder.path("")}/./x`]
    ]) {
      expect(await cli(["check", input, "-s", spec, ...flags])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message!)
      })
    }
    expect([folder.read("in.csv"), folder.names()]).toEqual(["a\n1", ["hard.csv", "in.csv", "soft.csv", "spec.json"]])
  })

  test("stay as they were when the run fails part of the way", async () => {
    const folder = scratch()
    const flags = ["-s", EXAMPLE.spec, "-o", folder.write("good.csv", "earlier"), "--rejects", folder.path("bad.csv")]
    const input = `${readFileSync(EXAMPLE.file, "utf8")}${"x".repeat(5000)}\n`
    expect((await cli(["check", "-", ...flags, "--max-record-size", "1000"], input)).status).toBe(2)
    expect((await cli(["check", EXAMPLE.file, ...flags, "--report", folder.path("no/r.html")])).stderr).toContain(
      "Cannot write"
    )
    expect([folder.read("good.csv"), folder.names()]).toEqual(["earlier", ["good.csv"]])
  })

  test.skipIf(process.platform === "win32")("keep their permissions, and links to them", async () => {
    const folder = scratch()
    chmodSync(folder.write("private.jsonl", ""), 0o600)
    symlinkSync(folder.path("private.jsonl"), folder.path("link.jsonl"))
    await cli(["check", "-", "-o", folder.path("link.jsonl")], "a\n1")
    expect(folder.read("private.jsonl")).toBe('{"a":1}\n')
    expect([
      statSync(folder.path("private.jsonl")).mode & 0o777,
      lstatSync(folder.path("link.jsonl")).isSymbolicLink()
    ]).toEqual([0o600, true])
  })
})

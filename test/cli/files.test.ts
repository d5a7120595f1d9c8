import { spawnSync } from "node:child_process"
import { mkdirSync, readlinkSync, symlinkSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { checked, cli, EXAMPLE, inRepository, jsonLines, scratch } from "./support.js"

const NUMBERS = { fields: [{ name: "n", type: "integer" }] }

describe("a Data Package", () => {
  const packageOf = (...resources: Array<object>) => {
    const folder = scratch()
    mkdirSync(folder.path("p"))
    return { folder, file: folder.write("p/datapackage.json", JSON.stringify({ resources })) }
  }

  test("each table is read with its dialect and encoding, and held to its foreign keys", async () => {
    const cities = { fields: [{ name: "land" }, { name: "name" }] }
    const { file, folder } = packageOf(
      {
        name: "shops",
        path: ["a.csv", "b.csv"],
        dialect: { delimiter: "|", header: false, nullSequence: "-" },
        schema: {
          fields: [{ name: "country" }, { name: "city" }],
          foreignKeys: [{ fields: ["country", "city"], reference: { resource: "cities", fields: ["land", "name"] } }]
        }
      },
      { name: "cities", path: "cities.csv", encoding: "windows-1250", schema: "cities.json" },
      { name: "inline", data: [["n"], [1]], schema: NUMBERS },
      { name: "remote", path: "https://example.com/a.csv" },
      { name: "logo", path: "logo.png" }
    )
    folder.write("p/cities.json", JSON.stringify(cities))
    folder.write("p/cities.csv", Buffer.from("land,name\nPL,\xA3\xF3d\x9F\n", "latin1"))
    folder.write("p/a.csv", "PL|Łódź")
    folder.write("p/b.csv", "DE|Łódź\nDE|-\n")
    const { status, stderr } = await cli(["check", file, "-o", folder.path("{name}.jsonl")])
    expect([status, jsonLines(folder.read("shops.jsonl"))]).toEqual([
      1,
      [{ country: "PL", city: "Łódź" }, { country: "DE" }]
    ])
    expect(stderr).toMatch(
      /"remote".*nothing is fetched[^]*"logo"[^]*No row of "cities" has this land and name[^]*3 files: 2 passed, 1 failed/
    )
    expect(folder.names()).toEqual(["cities.jsonl", "inline.jsonl", "p", "shops.jsonl"])
  })

  test.each([
    { path: "../other.csv" },
    { path: "/other.csv" },
    { path: "./.hidden/a.csv" },
    { path: "link.csv" },
    { path: "a.csv", schema: "../other.csv" }
  ])("%j does not lead out of its folder", async (resource) => {
    const { file, folder } = packageOf(resource)
    symlinkSync(folder.write("other.csv", "n\n1"), folder.path("p/link.csv"))
    expect(await cli(["check", file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("inside the package's folder")
    })
  })

  test("no output replaces one of its tables", async () => {
    const { file, folder } = packageOf({ name: "a", path: "a.csv" })
    folder.write("p/a.csv", "n\n1")
    expect((await cli(["check", file, "-o", folder.path("p/{name}.csv")])).stderr).toContain(
      "would overwrite the input"
    )
  })
})

test("several files are all checked, and the worst decides the status", async () => {
  const folder = scratch()
  const [good, bad, spec] = [
    folder.write("good.csv", "n\n1"),
    folder.write("bad.csv", "n\nx"),
    folder.write("s.json", JSON.stringify(NUMBERS))
  ]
  const statusOf = async (...args: Array<string>) => (await cli(["check", "-s", spec, ...args])).status
  expect([await statusOf(good, good), await statusOf(bad, good)]).toEqual([0, 1])
  expect([
    await statusOf(folder.path("absent.csv"), good, "-o", folder.path("{name}.jsonl")),
    folder.read("good.jsonl")
  ]).toEqual([2, '{"n":1}\n'])
  expect((await cli(["check", good, bad, "-o", folder.path("all.csv")])).stderr).toContain(
    "put {name} into the path of --out"
  )
})

test.each([
  ["2", 0],
  ["1", 1],
  ["10%", 0],
  ["9.99%", 1],
  ["1.5", 2],
  ["101%", 2]
])("--max-rejected %s gives status %i for 2 bad rows of 20", async (limit, status) => {
  expect((await checked(NUMBERS, `n\n${"1\n".repeat(18)}x\n\ny`, "--max-rejected", limit)).status).toBe(status)
})

describe("--keep-columns", () => {
  test("passes the other columns through, in the file's order", async () => {
    const { stdout } = await checked({ ...NUMBERS, missingValues: ["NA"] }, "note,n,2019\n007,1,NA", "--keep-columns")
    expect(stdout).toBe('{"note":"007","n":1,"2019":"NA"}\n')
  })

  test("keeps what a module's model checks", async () => {
    const run = (...flags: Array<string>) => cli(["check", EXAMPLE.file, "-s", EXAMPLE.module, "-o", "-", ...flags])
    const [plain, kept] = [jsonLines((await run()).stdout), jsonLines((await run("--keep-columns")).stdout)]
    expect([plain.length > 0, kept]).toMatchObject([true, plain])
  })

  test("works for a module's struct", async () => {
    const module = inRepository("test/cli/fixtures/counts.mjs")
    const { stdout } = await cli(["check", "-", "-s", module, "-o", "-", "--keep-columns"], "note,n\n007,1\nx,-1")
    expect(stdout).toBe('{"note":"007","n":1}\n')
  })
})

test("columns that are named by numbers keep their places", async () => {
  const spec = { fields: ["sku", "10", "5"].map((name) => ({ name })) }
  expect((await cli(["check", "-", "-o", "-", "--out-format", "csv"], "sku,10,5,1\nabc,7,7,7")).stdout).toBe(
    "sku,10,5,1\r\nabc,7,7,7\r\n"
  )
  expect((await checked(spec, "a,b,c", "--header=false")).stdout).toBe('{"sku":"a","10":"b","5":"c"}\n')
  // Version 0.1 wrote these columns in another order, and its guard must still come off.
  expect((await checked(spec, "5,10,sku\r\nc,b,'=a\r\n")).rows).toEqual([{ sku: "=a", 10: "b", 5: "c" }])
})

test("a run removes the drafts of one that was killed, and no others", async () => {
  const folder = scratch()
  const { pid } = spawnSync(process.execPath, ["-e", ""])
  const kept = [`.other.csv.${pid}-abc.tmp`, `.out.csv.${process.pid}-abc.tmp`, `.out.csv.${pid}-abc-00000000.tmp`]
  for (const name of [...kept, `.out.csv.${pid}-abc.tmp`]) folder.write(name, "")
  await cli(["check", "-", "-o", folder.path("out.csv")], "n\n1")
  expect(folder.names()).toEqual([...kept, "out.csv"].sort())
})

test("a unique key that is given twice is judged once, also with a module as the spec", async () => {
  const flags = ["-s", inRepository("test/cli/fixtures/counts.mjs"), "--unique", "n", "--unique", "n", "--report", "-"]
  expect(JSON.parse((await cli(["check", "-", ...flags], "n\n1\n1")).stdout).issues).toHaveLength(1)
})

test("a file that cannot be checked outranks one with rejected rows", async () => {
  const folder = scratch()
  const spec = folder.write("spec.json", JSON.stringify(NUMBERS))
  const files = [folder.write("bad.csv", "n\nx"), folder.write("empty.csv", "")]
  for (const order of [files, files.toReversed()]) {
    const { status, stderr } = await cli(["check", ...order, "-s", spec])
    expect([status, stderr]).toEqual([2, expect.stringContaining("0 passed, 1 failed, 1 could not be checked")])
  }
})

test("an output that is a link to a missing file makes that file, and stays a link", async () => {
  const folder = scratch()
  symlinkSync("target.jsonl", folder.path("link.jsonl"))
  const args = ["check", "-", "-s", folder.write("spec.json", JSON.stringify(NUMBERS)), "-o", folder.path("link.jsonl")]
  expect((await cli([...args, "--rejects", folder.path("target.jsonl")], "n\n1")).stderr).toContain("would overwrite")
  await cli(args, "n\n1")
  expect([folder.read("target.jsonl"), readlinkSync(folder.path("link.jsonl"))]).toEqual(['{"n":1}\n', "target.jsonl"])
})

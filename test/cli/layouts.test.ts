import { gzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { cli, jsonLines, scratch } from "./support.js"

const SPEC = JSON.stringify({ fields: [{ name: "name" }, { name: "day", type: "date", format: "any" }] })
const IDA = { name: "Ida", day: "2021-03-24" }

test.each([
  [["--header=false"], "Ida,2021-03-24"],
  [["--header=false", "--columns", "name=3", "--columns", "day=1"], "2021-03-24,x,Ida"],
  [["--columns", "name=2"], "day,who\n2021-03-24,Ida"],
  [["--columns", "name=1"], "day,1\n2021-03-24,Ida"],
  [["--quote", "*", "--escape", "none"], "name,day\n*Ida*,2021-03-24"],
  [["--comment", "#", "--skip-footer", "1", "--pad-rows"], "name,day,x\n# note\nIda,2021-03-24\nTotal"],
  [["--records-at", "b"], JSON.stringify({ a: [{ ...IDA, name: "Jo" }], b: [IDA] })],
  [["--pivot-year", "1950"], "name,day\nIda,24.3.21", "--date-order=dmy"],
  [["--serial-dates", "1900"], "name,day\nIda,44279"],
  [[], gzipSync("name,day\nIda,2021-03-24")]
])("%j reads its file", async (flags, file, ...more) => {
  const spec = scratch().write("spec.json", SPEC)
  const { status, stdout } = await cli(["check", "-", "-s", spec, "-o", "-", ...flags, ...more], file)
  expect([status, jsonLines(stdout)]).toEqual([0, [IDA]])
})

test("without a spec, a first row of data is checked too", async () => {
  const { stderr, stdout } = await cli(["check", "-", "-o", "-"], "Title\n7,tea\n8,jam\n9,oil\n")
  expect(jsonLines(stdout)[0]).toEqual({ "Column 1": 7, "Column 2": "tea" })
  expect(stderr).toContain(
    "Line 2 looks like data, so it was read as a record. If it is the header, give --header=true"
  )
  expect(jsonLines((await cli(["check", "-", "-o", "-", "--header"], "7,tea\n8,jam\n")).stdout)).toHaveLength(1)
})

test("without a spec, the list that was inferred from is the one that is checked", async () => {
  const file = JSON.stringify({ included: [{ a: "x", b: "y" }], data: [{ a: "c", b: "d" }] })
  const { stderr, stdout } = await cli(["check", "-", "-o", "-"], file)
  expect([jsonLines(stdout), stderr]).toEqual([[{ a: "c", b: "d" }], expect.stringContaining('the list "data"')])
})

test("the rejects of a file without a header import with the same flags", async () => {
  const { path, read, write } = scratch()
  const flags = ["-s", write("spec.json", SPEC), "--header=false", "--skip-footer", "1"]
  await cli(["check", "-", ...flags, "--rejects", path("bad.csv")], "Ida;soon\nTotal;1\n")
  const { stdout } = await cli(["check", "-", ...flags, "-o", "-"], read("bad.csv").replace("soon", IDA.day))
  expect(jsonLines(stdout)).toEqual([IDA])
})

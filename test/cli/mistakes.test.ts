import { expect, test } from "vitest"
import { cli, EXAMPLE, jsonLines, scratch } from "./support.js"

test.each([
  [["-", "-"], /only once/],
  [[EXAMPLE.file, "--out-format", "csv"], /--out-format needs --out/],
  [[EXAMPLE.file, "--jobs", "0"], /--jobs.*at least 1/],
  [[EXAMPLE.file, "--columns", "id=ID", "--columns", "id=Customer"], /--columns.*only once/]
])("check %j cannot run, and names the cause", async (args, cause) => {
  const { status, stderr } = await cli(["check", ...args, "--schema", EXAMPLE.spec])
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)])
})

test("a spec with a property twice is refused, because JSON.parse would drop the first", async () => {
  const spec = scratch().write("spec.json", '{"fields": [{"name": "a", "type": "integer", "type": "string"}]}')
  const { status, stderr } = await cli(["check", "-", "--schema", spec], "a\nx\n")
  expect([status, stderr]).toEqual([2, expect.stringMatching(/"type" twice/)])
})

test("a package of remote tables does not pass as checked", async () => {
  const resources = [{ name: "people", path: "https://example.org/people.csv" }]
  const { status, stderr } = await cli(["check", scratch().write("datapackage.json", JSON.stringify({ resources }))])
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no local table/)])
})

test("a package's headerRows names the header's line, from 1", async () => {
  const folder = scratch()
  folder.write("people.csv", "title\nid\n7\n")
  const resource = { name: "people", path: "people.csv", dialect: { headerRows: [2] } }
  const file = folder.write("datapackage.json", JSON.stringify({ resources: [resource] }))
  const { stdout } = await cli(["check", file, "--out", "-"])
  expect(jsonLines(stdout)).toEqual([{ id: 7 }])
})

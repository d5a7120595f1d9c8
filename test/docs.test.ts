import { dirname, join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { cli } from "./cli/support.js"
import { root, writeExamples } from "./support/examples.mjs"

const examples = writeExamples()

test("there are examples in the README, the manual and the doc comments", () => {
  for (const start of ["README.md", "docs", "src"])
    expect(examples.some(({ place }) => place.startsWith(start))).toBe(true)
})

test.each(examples.map(({ path, place }) => [place, path]))("the example at %s does what it says", async (_, path) => {
  process.chdir(dirname(path))
  onTestFinished(() => process.chdir(root))
  await import(/* @vite-ignore */ path)
})

test("the spec in the import guide rejects the guide's two bad rows", async () => {
  const saved = (name: string) =>
    join(dirname(examples.find(({ place }) => place.includes("import-a-file"))!.path), name)
  const { status, stderr } = await cli(["check", saved("invoices.csv"), "--schema", saved("spec.json")])
  expect([status, stderr]).toEqual([1, expect.stringContaining("1 accepted, 2 rejected")])
})

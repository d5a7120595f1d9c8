import { dirname } from "node:path"
import { expect, onTestFinished, test } from "vitest"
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

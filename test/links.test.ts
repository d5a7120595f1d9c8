import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"
import { manualPages, root } from "./support/examples.mjs"

const prose = (page: string) => readFileSync(join(root, page), "utf8").replace(/^```[^]*?^```/gm, "")

// GitHub's rule: lower case, no punctuation but hyphens, and hyphens for spaces.
const anchorsOf = (page: string) =>
  [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-")
  )

const linksOf = (page: string) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(([, path, anchor]) => ({
    target: path ? join(dirname(page), path) : page,
    anchor
  }))

test.each(manualPages())("the links in %s lead to files and headings that exist", (page) => {
  const broken = linksOf(page).filter(
    ({ anchor, target }) => !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
  )
  expect(broken).toEqual([])
})

test("every page of the manual can be reached from the README", () => {
  const reached = new Set(["README.md"])
  for (const page of reached) for (const { target } of linksOf(page)) if (target.endsWith(".md")) reached.add(target)
  expect(manualPages().filter((page) => !reached.has(page))).toEqual([])
})

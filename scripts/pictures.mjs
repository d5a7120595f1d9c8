// Takes the manual's pictures again, from the built command line and the import page.
import { spawnSync } from "node:child_process"
import { mkdirSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { serve } from "../examples/browser/serve.ts"
import { launchChromium } from "../test/browser/chromium.mjs"

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url))

/** Saves the full width of the page, from the top of one element to the bottom of another. */
const save = async (page, name, from, to) => {
  await page.evaluate(() => scrollTo(0, 0))
  const [top, bottom] = [await from.boundingBox(), await to.boundingBox()]
  const y = top.y - 12
  const clip = { x: 0, y, width: page.viewportSize().width, height: bottom.y + bottom.height - y }
  await page.screenshot({ path: path(`docs/pictures/${name}`), fullPage: true, clip, animations: "disabled" })
}

const report = async (page) => {
  const check = "check customers.csv --schema spec.json --quiet --report".split(" ")
  const file = path(".cache/report.html")
  mkdirSync(path(".cache"), { recursive: true })
  const { status } = spawnSync(process.execPath, [path("dist/cli/main.js"), ...check, file], {
    cwd: path("examples/import-customers"),
    stdio: "inherit"
  })
  if (status !== 1) throw new Error(`Expected rejected rows, but the command ended with status ${status}`)
  await page.setViewportSize({ width: 1500, height: 900 })
  await page.goto(new URL("../.cache/report.html", import.meta.url).href)
  await save(
    page,
    "report.png",
    page.getByRole("heading", { name: "Rejected rows" }),
    page.locator(".rows tbody tr").nth(2)
  )
}

const importPage = async (page, url) => {
  await page.setViewportSize({ width: 1200, height: 900 })
  await page.goto(url)
  await page.setInputFiles("input[type=file]", path("examples/browser/sample.csv"))
  await page.getByLabel("Email").selectOption("Contact")
  await page.getByRole("button", { name: "Check the rows" }).click()
  await page.locator("#mend").waitFor()
  await save(page, "import-page.png", page.locator("#mend"), page.getByRole("group", { name: /^Line/ }).nth(1))
}

const [browser, server] = [await launchChromium(), await serve()]
try {
  const page = await browser.newPage()
  await report(page)
  await importPage(page, server.url)
} finally {
  await browser.close()
  server.stop()
}

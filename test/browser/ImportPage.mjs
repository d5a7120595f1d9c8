import assert from "node:assert/strict"
import { readFile } from "node:fs/promises"
import Papa from "papaparse"

/** Drives the import page, and notes whatever it must never do. */
export class ImportPage {
  faults = []
  /** The answer to the next questions about losing changes, and the number of them so far. */
  agrees = true
  warnings = 0

  static async open(browser, url) {
    const page = await browser.newPage()
    const self = Object.assign(new ImportPage(), { page })
    page.setDefaultTimeout(120_000)
    page.on("pageerror", (error) => self.faults.push(error.message))
    // Chromium logs each violation of the policy, and each request that fails, as an error.
    page.on("console", (message) => message.type() === "error" && self.faults.push(message.text()))
    page.context().on("request", (request) => {
      const isOwnCode = request.url().startsWith(url) && /^([\w/.-]+\.(js|css))?$/.test(request.url().slice(url.length))
      if (!isOwnCode || request.method() !== "GET") self.faults.push(`${request.method()} ${request.url()}`)
    })
    page.on("dialog", (dialog) => {
      self.warnings++
      return self.agrees ? dialog.accept() : dialog.dismiss()
    })
    await page.exposeFunction("onViolation", (directive) => self.faults.push(directive))
    await page.addInitScript(() =>
      document.addEventListener("securitypolicyviolation", (event) => globalThis.onViolation(event.violatedDirective))
    )
    await page.goto(url)
    return self
  }

  async close() {
    await this.page.context().close()
    assert.deepEqual(this.faults, [])
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0))], file.name))
        return transfer
      },
      { name, base64: Buffer.from(content).toString("base64") }
    )
    await this.page.dispatchEvent("#drop", "drop", { dataTransfer })
  }

  /** Drops a file, accepts the matches, and waits for the rows. */
  async check(name, content) {
    await this.drop(name, content)
    await this.click("Check the rows")
    await this.page.locator("#mend").waitFor()
  }

  click(name, within = this.page) {
    return within.getByRole("button", { name, exact: true }).click()
  }

  row(line) {
    return this.page.getByRole("group", { name: new RegExp(`^Line ${line} `) })
  }

  cell(line, label) {
    return this.row(line).getByRole("textbox", { name: label, exact: true })
  }

  counts(good, bad) {
    const text = new RegExp(`^${good.toLocaleString("en")} good rows?, ${bad.toLocaleString("en")} to mend`)
    return this.page.locator("#counts:visible", { hasText: text }).waitFor()
  }

  /** The text of the file that `start` downloads. */
  async downloaded(start) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()])
    return readFile(await download.path(), "utf8")
  }

  download(what) {
    return this.downloaded(() => this.click(`Download the ${what}`))
  }

  /** Presses Tab, or another key, until the target has the focus, which must then be visible. */
  async tabTo(target, key = "Tab") {
    await target.waitFor()
    const element = await target.elementHandle()
    for (let presses = 0; !(await element.evaluate((node) => node === document.activeElement)); presses++) {
      assert.ok(presses < 80, "The keyboard does not reach the target")
      await this.page.keyboard.press(key)
    }
    assert.notEqual(await element.evaluate((node) => getComputedStyle(node).outlineStyle), "none")
  }

  focusOn(target) {
    return target.and(this.page.locator(":focus")).waitFor()
  }
}

export const parsed = (csv) => {
  const { data, errors } = Papa.parse(csv, { skipEmptyLines: true })
  assert.deepEqual(errors, [])
  return data
}

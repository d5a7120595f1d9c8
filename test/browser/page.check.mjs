// Run by `npm run test:browser`, because `npm test` needs no browser.
import assert from "node:assert/strict"
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { test } from "node:test"
import { gzipSync } from "node:zlib"
import * as SheetJS from "@e965/xlsx"
import { chromium } from "playwright-core"
import { serve } from "../../examples/browser/serve.ts"
import { bundle } from "../support/bundle.mjs"

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync)
assert.ok(executablePath, "Chromium is not on PATH; install it, or set CHROMIUM to its path")

const browser = await chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] })
const server = await serve()
const page = await browser.newPage()
const problems = []
page.on("pageerror", (error) => problems.push(error.message))
await page.addInitScript(() => {
  globalThis.violations = []
  document.addEventListener("securitypolicyviolation", (event) => globalThis.violations.push(event.blockedURI))
})
await page.goto(server.url)

const submit = async (fields) => {
  for (const [name, value] of Object.entries(fields)) await page.fill(`[name=${name}]`, value)
  await page.click("button")
}

await test("the form shows every issue at its field, and then the canonical customer", async () => {
  await submit({ email: "", country: "uk", postalCode: "12345", iban: "DE89" })
  const messages = await page.locator("output").allTextContents()
  assert.deepEqual(messages.map(Boolean), [true, false, true, true])
  assert.equal(messages[3], "A German IBAN has 22 characters; this one has 4")

  await submit({ email: "Zoë@MÜLLER.de", postalCode: "sw1a1aa", iban: "" })
  assert.deepEqual(JSON.parse(await page.textContent("#customer")), {
    email: "Zoë@müller.de",
    country: "GB",
    postalCode: "SW1A 1AA"
  })
})

await test("a dropped CSV file is imported, and its text stays text", async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    const csv = "E-mail;Country;Postal code;IBAN\r\nida@example.org;US;02138;\r\n<b>nobody</b>;DE;04109;\r\n"
    transfer.items.add(new File([csv], "customers.csv"))
    return transfer
  })
  await page.dispatchEvent("#drop", "drop", { dataTransfer })
  await page.getByText("1 accepted, 1 rejected").waitFor()
  assert.match(await page.locator("#issues li").last().textContent(), /^Line 3, E-mail "<b>nobody<\/b>": /)
})

const drop = async (name, bytes) => {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([Uint8Array.from(file.bytes)], file.name))
      return transfer
    },
    { name, bytes: [...bytes] }
  )
  await page.dispatchEvent("#drop", "drop", { dataTransfer })
}

await test("a gzipped file in a legacy encoding is read too", async () => {
  // "Москва" in Windows-1251, as Python's codecs write it.
  const csv = Buffer.from("E-mail;Country;Postal code\n\xCC\xEE\xF1\xEA\xE2\xE0;US;02138\n", "latin1")
  await drop("customers.csv.gz", gzipSync(csv))
  await page.getByText("0 accepted, 1 rejected").waitFor()
  assert.match(await page.locator("#issues li").last().textContent(), /^Line 2, E-mail "Москва": /)
})

await test("SheetJS loads for the older kinds of workbook", async () => {
  for (const bookType of ["xls", "xlsb", "ods"]) {
    const sheet = SheetJS.utils.aoa_to_sheet([
      ["E-mail", "Country", "Postal code"],
      [`zoë ${bookType}`, "US", "02138"]
    ])
    await drop(`customers.${bookType}`, SheetJS.write(SheetJS.utils.book_new(sheet), { type: "buffer", bookType }))
    await page.getByText(`Line 2, E-mail "zoë ${bookType}": `).waitFor()
    assert.equal(await page.locator("#summary").textContent(), "0 accepted, 1 rejected")
  }
})

await test("where the policy forbids generated code, compile gives the model itself", async () => {
  const other = await browser.newPage()
  await other.goto(server.url)
  const { code } = await bundle(`import { compile, Address } from "effect-primitives"
    globalThis.isSame = compile(Address) === Address`)
  await other.route("**/compile.js", (route) => route.fulfill({ contentType: "text/javascript", body: code }))
  await other.addScriptTag({ url: "compile.js", type: "module" }).catch(() => {})
  const isSame = await other.waitForFunction(() => globalThis.isSame !== undefined && String(globalThis.isSame))
  assert.equal(await isSame.jsonValue(), "true")
})

await test("nothing failed or broke the policy, which does forbid generated code", async () => {
  assert.deepEqual([problems, await page.evaluate(() => globalThis.violations)], [[], []])
  await page.route("**/generate.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "new Function('')" })
  )
  const [error] = await Promise.all([
    page.waitForEvent("pageerror"),
    page.addScriptTag({ url: "generate.js" }).catch(() => {})
  ])
  assert.match(error.message, /unsafe-eval/)
})

await browser.close()
await server.stop()

// Run by `npm run test:browser`, because `npm test` needs no browser.
import assert from "node:assert/strict"
import { test } from "node:test"
import { serve } from "../../examples/browser/serve.ts"
import { bundle } from "../support/bundle.mjs"
import { launchChromium } from "./chromium.mjs"

const browser = await launchChromium()
const server = await serve()
const page = await browser.newPage()
const problems = []
page.on("pageerror", (error) => problems.push(error.message))
await page.addInitScript(() => {
  globalThis.violations = []
  document.addEventListener("securitypolicyviolation", (event) => globalThis.violations.push(event.blockedURI))
})
await page.goto(`${server.url}form.html`)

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
server.stop()

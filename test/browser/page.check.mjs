// Run by `npm run test:browser`, because `npm test` needs no browser.
import assert from "node:assert/strict"
import { test } from "node:test"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import * as SheetJS from "@e965/xlsx"
import { serve } from "../../examples/browser/serve.ts"
import { launchChromium } from "./chromium.mjs"
import { ImportPage, parsed } from "./ImportPage.mjs"

const [browser, server] = await Promise.all([launchChromium(), serve()])

/** Each test also fails on an error, a violation of the policy, or a request for anything but the page's code. */
const onPage = (title, body) =>
  test(title, async () => {
    const app = await ImportPage.open(browser, server.url)
    await body(app, app.page)
    await app.close()
  })

const COLUMNS = ["Invoice", "Email", "Country", "Postal code", "Issued", "Due", "Total", "IBAN"]
const GOOD_HEADER = "invoice,email,country,postalCode,issued,due,total.amount,total.currency,iban".split(",")
const IBAN = "DE89370400440532013000"

const invoice = (id, changes) =>
  Object.values({
    id,
    email: "ida@example.org",
    country: "US",
    zip: "02138",
    issued: "2025-01-15",
    due: "",
    total: "5",
    iban: "",
    ...changes
  })

const csvOf = (...rows) => [COLUMNS, ...rows].map((cells) => cells.join(";")).join("\n")

const workbookOf = (sheets, bookType = "xlsx") => {
  const book = SheetJS.utils.book_new()
  for (const [name, rows] of Object.entries(sheets))
    SheetJS.utils.book_append_sheet(book, SheetJS.utils.aoa_to_sheet(rows), name)
  return SheetJS.write(book, { type: "buffer", bookType })
}

/** The named columns of each good row. */
const goodRows = async (app, ...names) => {
  const [header, ...rows] = parsed(await app.download("good rows"))
  return rows.map((cells) => names.map((name) => cells[header.indexOf(name)]).join(" "))
}

const chooseByKeyboard = async (app, file) => {
  await app.tabTo(app.page.locator("input[type=file]"))
  const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.page.keyboard.press("Space")])
  await chooser.setFiles(file)
  await app.focusOn(app.page.getByRole("heading", { name: "Match the columns" }))
}

const retype = async ({ keyboard }, text) => {
  await keyboard.press("ControlOrMeta+A")
  await keyboard.insertText(text)
  await keyboard.press("Enter")
}

await onPage("the sample goes the whole way by keyboard alone", async (app, page) => {
  const { keyboard } = page
  const button = (name) => page.getByRole("button", { name })
  await chooseByKeyboard(app, fileURLToPath(new URL("../../examples/browser/sample.csv", import.meta.url)))

  // No header names the email, so the page leads back to it.
  await app.tabTo(button("Check the rows"))
  await keyboard.press("Enter")
  await app.focusOn(page.getByLabel("Email"))
  assert.match(await page.textContent("#matches"), /This is required/)
  await keyboard.type("Cont")
  await page.getByText("ida.berg@example.org").waitFor()
  await app.tabTo(button("Check the rows"))
  await keyboard.press("Enter")
  await app.counts(3, 5)

  await app.tabTo(app.cell(3, "Email"))
  for (const [line, label, text] of [
    [3, "Email", "omar.haddad@example.org"],
    [4, "Postal code", "04109"],
    [4, "IBAN", "DE89 3704 0044 0532 0130 00"],
    [6, "Invoice number", "INV-1005"],
    [6, "Due date", "01/05/2025"]
  ]) {
    await app.focusOn(app.cell(line, label))
    await retype(page, text)
  }
  await app.focusOn(app.cell(7, "Invoice number"))
  await app.tabTo(button("Join with next: Total"))
  await keyboard.press("Enter")
  await app.focusOn(app.cell(7, "Total"))
  await app.tabTo(button("Confirm the row"))
  await keyboard.press("Enter")
  await app.row(7).locator(".wrong").waitFor()
  await keyboard.press("Enter")
  await app.focusOn(app.cell(7, "Total"))
  await retype(page, "12.50")
  await app.focusOn(app.cell(8, "Date of issue"))
  await retype(page, "30/04/2025")
  await app.counts(8, 0)

  await app.focusOn(button("Download the good rows"))
  const expected = `INV-1001,ida.berg@example.org,SE,114 55,2025-03-25,2025-04-24,1355.90,EUR,SE4550000000058398257466
INV-1002,omar.haddad@example.org,FR,75008,2025-04-03,2025-05-03,89.00,EUR,
INV-1003,zoe.mueller@example.org,DE,04109,2025-04-07,2025-05-07,240.50,EUR,${IBAN}
INV-1004,lucia.rossi@example.org,IT,00184,2025-04-14,,1200.00,EUR,
INV-1005,tom.baker@example.org,GB,SW1A 1AA,2025-04-15,2025-05-01,64.20,EUR,GB82WEST12345698765432
INV-1006,ana.silva@example.org,PT,1100-148,2025-04-22,2025-05-22,12.50,EUR,
INV-1007,jan.devries@example.org,NL,1012 JS,2025-04-30,2025-05-30,310.00,EUR,NL91ABNA0417164300
INV-1008,mia.novak@example.org,AT,1010,2025-05-02,2025-06-01,75.25,EUR,`
  const good = await app.downloaded(() => keyboard.press("Enter"))
  assert.deepEqual(parsed(good), [GOOD_HEADER, ...parsed(expected)])
  await app.tabTo(button("Download the report"))
  assert.match(await app.downloaded(() => keyboard.press("Enter")), /Accepted<\/dt><dd[^>]*>8</)

  // The download has the total in two columns, and imports again.
  await app.check("again.csv", good)
  await app.counts(8, 0)
})

await onPage(
  "a workbook's sheet is chosen by keyboard, and a mended row keeps its dates and numbers",
  async (app, page) => {
    // Day 45,750 of a spreadsheet is 3 April 2025. The text in the first row settles a decimal comma.
    const day = { t: "n", v: 45_750, z: "m/d/yy" }
    const buffer = workbookOf({
      March: [COLUMNS, invoice("M-1")],
      April: [
        ["Invoices of April"],
        COLUMNS,
        invoice("A-1", { issued: "25/04/2025", total: "1.355,90" }),
        invoice("A-2", { email: "nobody", zip: { t: "n", v: 2138, z: "00000" }, issued: day, total: 1234.5 }),
        invoice("A-3", { email: "nobody", total: 1.234 })
      ]
    })
    await chooseByKeyboard(app, { name: "invoices.xlsx", mimeType: "application/octet-stream", buffer })
    await app.tabTo(page.getByLabel("Sheet"))
    await page.keyboard.press("ArrowDown")
    await page.getByText("A-1").waitFor()
    await app.focusOn(page.getByLabel("Sheet"))
    await app.tabTo(page.getByRole("button", { name: "Check the rows" }))
    await page.keyboard.press("Enter")
    await app.counts(1, 2)
    await app.tabTo(app.cell(4, "Email"))
    await retype(page, "bo@example.org")
    await app.focusOn(app.cell(5, "Email"))
    await retype(page, "cy@example.org")

    // As text, 1.234 would be over a thousand in this column. The number has a decimal too many, also after Escape.
    await app.focusOn(app.cell(5, "Total"))
    await retype(page, "2")
    await app.counts(3, 0)
    await app.tabTo(app.cell(5, "Total"))
    await page.keyboard.press("Escape")
    await app.counts(2, 1)
    assert.deepEqual(await goodRows(app, "invoice", "postalCode", "issued", "total.amount"), [
      "A-1 02138 2025-04-25 1355.90",
      "A-2 02138 2025-04-03 1234.50"
    ])
  }
)

await onPage("a correction follows its column's spelling, the missing values and the rules", async (app) => {
  const first = invoice("1", { issued: "25/01/2025", due: "12/25/2025", total: "1.355,90" })
  await app.check("a.csv", csvOf(first, invoice("2", { issued: "?", due: "?", total: "?", iban: "?" })))
  await app.cell(3, "Total").fill("1.500")
  await app.cell(3, "IBAN").fill("n/a")
  await app.cell(3, "Date of issue").fill("03/04/2025")
  await app.cell(3, "Due date").fill("03/04/2025")
  await app.row(3).getByText("Must not be before the date of issue").waitFor()
  await app.cell(3, "Due date").fill("05/04/2025")
  await app.row(3).getByText("Read as 2025-05-04").waitFor()
  assert.equal((await goodRows(app, "issued", "due", "total.amount", "iban"))[1], "2025-04-03 2025-05-04 1500.00 ")
})

await onPage("a correction makes a duplicate further down, and another ends it", async (app) => {
  await app.check("a.csv", csvOf(invoice("A", { email: "x" }), invoice("B"), invoice("A", { total: "7" })))
  await app.counts(2, 1)
  await app.cell(2, "Email").fill("bo@example.org")
  await app.row(4).getByText("Line 2").waitFor()
  assert.deepEqual(await goodRows(app, "invoice", "total.amount"), ["A 5.00", "B 5.00"])
  await app.cell(2, "Invoice number").fill("C")
  await app.counts(3, 0)
  assert.deepEqual(await goodRows(app, "invoice", "total.amount"), ["C 5.00", "B 5.00", "A 7.00"])
  await app.click("Undo changes", app.row(2))
  await app.counts(2, 1)
  assert.equal(await app.cell(2, "Email").inputValue(), "x")
})

await onPage(
  "the person settles what is ambiguous, and changes outlive that and a change of columns",
  async (app, page) => {
    const unclear = invoice("1", { issued: "03/04/2025", due: "05/06/25", total: "1,500", iban: "cash" })
    await app.check("a.csv", csvOf(unclear, invoice("2", { email: "x" })))
    await page.getByText("Please choose. The file has “03/04/2025” on line 2").waitFor()
    await app.cell(3, "Email").fill("bo@example.org")
    await page.getByLabel("Order of dates").selectOption("Month first: 03/04 is March 4")
    await page.getByLabel("Decimal mark").selectOption("Point: 1,234.50")
    await page.getByLabel("Years of two digits").selectOption("From 2000 to 2099")
    await app.click("Apply to every column")
    await app.click("Change the columns")
    await page.locator("#match").getByLabel("IBAN").selectOption("No column")
    await app.click("Check the rows")
    await app.counts(2, 0)
    assert.deepEqual(await goodRows(app, "email", "issued", "due", "total.amount"), [
      "ida@example.org 2025-03-04 2025-05-06 1500.00",
      "bo@example.org 2025-01-15  5.00"
    ])
    assert.equal(app.warnings, 0)
  }
)

await onPage("a broken row is good only once it is confirmed, also after a download", async (app) => {
  const short = invoice("short").toSpliced(5, 1)
  await app.check("a.csv", csvOf(invoice("1"), short, [...invoice("long"), "more"], invoice('"open'), invoice("2")))
  await app.counts(2, 3)
  await app.click("Move right: Due date", app.row(3))
  await app.click("Confirm the row", app.row(4))
  await app.cell(5, "Invoice number").fill("open")
  const bad = await app.download("rows still to mend")
  assert.deepEqual(await goodRows(app, "invoice"), ["1", "2"])
  assert.deepEqual(
    parsed(bad).map((cells) => cells.slice(0, 8)),
    [COLUMNS, invoice("short"), invoice("long"), invoice("open")]
  )
  assert.equal(parsed(bad)[2].at(-1), "more")

  await app.cell(4, "Extra cell 1").fill("")
  for (const line of [3, 4, 5]) await app.click("Confirm the row", app.row(line))
  assert.deepEqual(await goodRows(app, "invoice"), ["1", "short", "long", "open", "2"])
  await app.check("to-mend.csv", bad)
  await app.counts(0, 3)
})

await onPage("a mask or a cut text never becomes a value, and the report masks and is up to date", async (app) => {
  const [long, wrong] = ["N".repeat(300), "DE89370400440532013001"]
  const rows = [invoice(long, { email: "mended-later", iban: IBAN }), invoice("2", { iban: wrong })]
  await app.check("a.csv", csvOf(...rows))
  assert.equal(await app.cell(3, "IBAN").inputValue(), wrong)
  await app.cell(2, "Email").fill("bo@example.org")
  await app.cell(3, "IBAN").fill("DE89370400440532013002")
  await app.cell(3, "Country").fill("Atlantis")
  assert.deepEqual(await goodRows(app, "invoice", "iban"), [`${long} ${IBAN}`])
  const report = await app.download("report")
  assert.match(report, /Atlantis.*\*{4}/s)
  assert.doesNotMatch(report, /0532013|mended-later/)
  assert.equal(parsed(await app.download("rows still to mend"))[1][7], "DE89370400440532013002")
})

await onPage("markup stays text, and no cell of a download is a formula", async (app, page) => {
  const markup = "<img src=x onerror=alert(1)><b>bold</b>"
  const rows = [
    [...COLUMNS, markup],
    [...invoice("=1+1"), markup],
    [...invoice("2", { email: markup }), "@SUM(A1)"]
  ]
  await app.drop("<b>a</b>.csv", rows.map((cells) => cells.join(";")).join("\n"))
  await page.getByText(`Not imported: ${markup}`).waitFor()
  await app.click("Check the rows")
  assert.equal(await app.cell(3, "Email").inputValue(), markup)
  await app.cell(3, "Invoice number").fill("+1+1")
  assert.equal(await page.locator("img, b").count(), 0)
  assert.deepEqual(await goodRows(app, "invoice"), ["'=1+1"])
  const [, bad] = parsed(await app.download("rows still to mend"))
  assert.deepEqual([bad[0], bad[1], bad[8]], ["'+1+1", markup, "'@SUM(A1)"])
  assert.doesNotMatch(await app.download("report"), /<img|<b>(bold|a)</)
})

await onPage("a file that cannot be read is named, and changes are not dropped unasked", async (app, page) => {
  for (const [name, content] of Object.entries({ "a.pdf": "%PDF-1.7\n", "b.csv": "", "c.json": '[{"invoice":"1"}]' })) {
    await app.drop(name, content)
    await page.getByRole("alert").getByText(`${name} cannot be read.`).waitFor()
  }
  await app.check("a.csv", csvOf(invoice("first", { email: "x" })))
  await app.cell(2, "Email").fill("bo@example.org")
  app.agrees = false
  await app.drop("b.csv", csvOf(invoice("second")))
  assert.deepEqual([app.warnings, await goodRows(app, "invoice")], [1, ["first"]])
  app.agrees = true
  await app.check("b.csv", csvOf(invoice("second")))
  assert.deepEqual([app.warnings, await goodRows(app, "invoice", "email")], [2, ["second ida@example.org"]])
})

await onPage("columns without a heading, or with the same one, are chosen by their places", async (app, page) => {
  const choose = (label, column) => page.locator("#match").getByLabel(label).selectOption(column)
  await app.drop("a.csv", csvOf(invoice("1", { iban: "bo@example.org" })).replace("IBAN", "Email"))
  await choose("Email", "Email (column 8)")
  await app.click("Check the rows")
  assert.deepEqual(await goodRows(app, "email"), ["bo@example.org"])

  await app.drop("b.csv", [invoice("1"), invoice("2"), invoice("3")].map((cells) => cells.join(";")).join("\n"))
  const places = { "Invoice number": 1, Email: 2, Country: 3, "Postal code": 4, "Date of issue": 5, Total: 7 }
  for (const [label, place] of Object.entries(places)) await choose(label, `Column ${place}`)
  await app.click("Check the rows")
  assert.deepEqual(await goodRows(app, "invoice"), ["1", "2", "3"])
})

await onPage("the code for gzip, legacy encodings and older workbooks loads in the worker", async (app) => {
  // "Москва" in Windows-1251, as Python's codecs write it.
  const csv = Buffer.from(csvOf(invoice("1", { email: "\xCC\xEE\xF1\xEA\xE2\xE0" })), "latin1")
  await app.check("a.csv.gz", gzipSync(csv))
  assert.equal(await app.cell(2, "Email").inputValue(), "Москва")
  for (const bookType of ["xls", "xlsb", "ods"]) {
    await app.check(`a.${bookType}`, workbookOf({ A: [COLUMNS, invoice("1", { email: `zoë ${bookType}` })] }, bookType))
    await app.counts(0, 1)
    assert.equal(await app.cell(2, "Email").inputValue(), `zoë ${bookType}`)
  }
})

await onPage("100,000 bad rows show their progress, are paged, and give way to a second file", async (app, page) => {
  const ids = Array.from({ length: 100_000 }, (_, index) => `N-${index + 1}`)
  const lines = ids.map((id) => invoice(id, { email: "nobody" }).join(";"))
  const buffer = Buffer.from([csvOf(), ...lines].join("\n"))
  const start = async () => {
    await page.setInputFiles("input[type=file]", { name: "big.csv", mimeType: "text/csv", buffer })
    await app.click("Check the rows")
  }
  await page.evaluate(() => {
    globalThis.shares = []
    const bar = document.querySelector("progress")
    new MutationObserver(() => globalThis.shares.push(bar.position)).observe(bar, { attributes: true })
  })
  await start()
  await app.counts(0, 100_000)
  assert.ok((await page.evaluate(() => globalThis.shares)).some((share) => share > 0.1 && share < 0.9))
  assert.equal(await page.locator("#rows > *").count(), 20)

  await app.cell(21, "Email").fill("first@example.org")
  await page.keyboard.press("Enter")
  await app.focusOn(app.cell(22, "Email"))
  await page.getByRole("spinbutton", { name: "Page" }).fill("5000")
  await page.keyboard.press("Enter")
  await app.cell(100_001, "Email").fill("last@example.org")
  await app.counts(2, 99_998)
  assert.deepEqual(await goodRows(app, "invoice", "email"), ["N-20 first@example.org", "N-100000 last@example.org"])
  const [, ...bad] = parsed(await app.download("rows still to mend"))
  assert.equal(bad.map(([id]) => id).join(), ids.slice(0, -1).toSpliced(19, 1).join())

  await start()
  await app.check("small.csv", csvOf(invoice("small")))
  await app.counts(1, 0)
  assert.deepEqual(await goodRows(app, "invoice"), ["small"])
})

await onPage("the worker is under the policy too", async (app, page) => {
  await app.check("a.csv", csvOf(invoice("1")))
  const fetched = (url) => fetch(url).then(Boolean, () => false)
  assert.equal(await page.workers().at(-1).evaluate(fetched, `${server.url}style.css`), false)
  app.faults = app.faults.filter((fault) => !fault.includes("style.css"))
})

await test("another model needs no other change", async (context) => {
  const contents = `import { HumanName, model, optional, Percentage } from "effect-primitives"
    export const Row = model("Pupil", { pupil: model("Person", { name: HumanName }), mark: optional(Percentage) })
    export const labels = { "pupil.name": "Name", mark: "Mark" }
    export const options = {}`
  const swap = (bundler) => bundler.onLoad({ filter: /browser[\\/]model\.ts$/ }, () => ({ contents }))
  const other = await serve([{ name: "another model", setup: swap }])
  context.after(other.stop)
  const app = await ImportPage.open(browser, other.url)
  await app.check("pupils.csv", "Pupil name,Mark\nIda Berg,\n,50%")
  await app.cell(3, "Name").fill("Bo Lind")
  assert.deepEqual(await goodRows(app, "pupil.name"), ["Ida Berg", "Bo Lind"])
  await app.close()
})

await browser.close()
server.stop()

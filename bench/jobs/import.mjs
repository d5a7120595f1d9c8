// Imports the same customers from CSV and from XLSX, beside the packages that are commonly combined for it.
import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { customers, HEADER, ourCustomer, zodCustomer } from "../customers.mjs"
import { compare, report } from "../harness.mjs"

/** Each loads its own packages, so that a process which measures memory holds no others. */
const contestants = {
  ours: async () => {
    const [Effect, types, Batch] = await Promise.all([
      import("effect/Effect"),
      import("effect-primitives"),
      import("effect-primitives/batch")
    ])
    const [Customer, Compiled] = [ourCustomer(types), types.compile(ourCustomer(types))]
    return async (bytes, isCompiled = false) => {
      const { counts, rows } = await Effect.runPromise(Batch.collect(isCompiled ? Compiled : Customer, bytes))
      return { rows, rejected: counts.rejected }
    }
  },
  papaAndZod: async () => {
    const [{ default: Papa }, z] = await Promise.all([import("papaparse"), import("zod")])
    const Customer = zodCustomer(z)
    return (bytes) => {
      const [rows, issues] = [[], []]
      for (const record of Papa.parse(new TextDecoder().decode(bytes), { header: true, skipEmptyLines: true }).data) {
        const result = Customer.safeParse(record)
        if (result.success) rows.push(result.data)
        else issues.push(result.error.issues)
      }
      return { rows, rejected: issues.length }
    }
  },
  readExcelFile: async () => {
    const { readSheet } = await import("read-excel-file/node")
    return (bytes) => readSheet(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  }
}

/** A workbook as Excel lays it out, with shared strings. */
const toWorkbook = async (table) => {
  const { strToU8, zipSync } = await import("fflate")
  const [MAIN, LINKS] = ["spreadsheetml/2006/main", "officeDocument/2006/relationships"].map(
    (path) => `http://schemas.openxmlformats.org/${path}`
  )
  const strings = new Map()
  const indexOf = (text) => strings.get(text) ?? strings.set(text, strings.size).size - 1
  const cell = (text, column, line) => `<c r="${"ABCDE"[column]}${line}" t="s"><v>${indexOf(text)}</v></c>`
  const rows = table.map(
    (cells, index) =>
      `<row r="${index + 1}" spans="1:5">${cells.map((text, column) => cell(text, column, index + 1)).join("")}</row>`
  )
  const links = (...targets) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
      .map(([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${LINKS}/${type}" Target="${target}"/>`)
      .join("")}</Relationships>`
  const parts = {
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets><sheet name="A" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links(["worksheet", "worksheets/sheet1.xml"], ["sharedStrings", "sharedStrings.xml"]),
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${MAIN}"><sheetData>${rows.join("")}</sheetData></worksheet>`,
    "xl/sharedStrings.xml": `<sst xmlns="${MAIN}">${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])))
}

const verifier =
  (table) =>
  ({ rejected, rows }) => {
    assert.deepEqual([rows.length, rejected], [table.length * 0.98, table.length * 0.02])
    assert.deepEqual(Object.values(rows.at(-1)), table.at(-2))
  }

const compareCsv = async () => {
  const table = customers(200_000, 50)
  const bytes = new TextEncoder().encode([HEADER, ...table].map((cells) => `${cells.join(",")}\r\n`).join(""))
  const [ours, theirs] = [await contestants.ours(), await contestants.papaAndZod()]
  await compare(
    "CSV, 200,000 rows, 2% bad",
    [
      { name: "Batch.collect, compiled", run: () => ours(bytes, true), verify: verifier(table) },
      { name: "Batch.collect", run: () => ours(bytes), verify: verifier(table) },
      { name: "papaparse + zod, compiled", run: () => theirs(bytes), verify: verifier(table), target: 2.2 }
    ],
    { rounds: 21 }
  )
}

const compareWorkbook = async () => {
  const table = customers(100_000, 50)
  const bytes = await toWorkbook([HEADER, ...table])
  const [ours, theirs] = [await contestants.ours(), await contestants.readExcelFile()]
  await compare(
    "XLSX, 100,000 rows, 2% bad",
    [
      { name: "Batch.collect", run: () => ours(bytes), verify: verifier(table) },
      {
        name: "read-excel-file, which validates nothing",
        run: () => theirs(bytes),
        verify: (rows) => assert.deepEqual(rows[100_000], table.at(-1)),
        target: 1.5
      }
    ],
    { rounds: 11, warmUps: 1 }
  )
  const folder = mkdtempSync(join(tmpdir(), "import-"))
  const file = join(folder, "customers.xlsx")
  writeFileSync(file, bytes)
  const peakOf = (name) => Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, file]))
  const [ourPeak, theirPeak] = [peakOf("ours"), peakOf("readExcelFile")]
  rmSync(folder, { recursive: true })
  report("Peak memory, beside read-excel-file's", `${ourPeak} MB, ${theirPeak} MB`, ourPeak < theirPeak)
}

const [name, file] = process.argv.slice(2)
if (name === undefined) {
  await compareCsv()
  await compareWorkbook()
} else {
  await (
    await contestants[name]()
  )(readFileSync(file))
  // Linux carries the parent's peak into `maxRSS`, so its own count is read where there is one.
  const own =
    process.platform === "linux" ? /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1] : undefined
  console.log(String(Math.round((own ?? process.resourceUsage().maxRSS) / 1024)))
}

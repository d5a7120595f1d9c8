// The command line as a process: how it scales with the rows, and how long it takes to start.
import assert from "node:assert/strict"
import { spawnSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { compare, formatTime, measure, median, report } from "../harness.mjs"
import { TABLES, writeTable } from "../tables.mjs"

const root = fileURLToPath(new URL("../..", import.meta.url))
const main = join(root, "dist/cli/main.js")
const folder = mkdtempSync(join(tmpdir(), "effect-primitives-bench-"))
process.on("exit", () => rmSync(folder, { recursive: true }))

const inFolder = (name) => join(folder, name)

const writeRows = (table, count) => writeTable(inFolder(`${table}-${count}.csv`), TABLES[table], count)

const writeSpec = (table, uniqueKeys = []) => {
  const path = inFolder(`${table}-${uniqueKeys.length}.json`)
  writeFileSync(path, JSON.stringify({ fields: TABLES[table].fields, uniqueKeys }))
  return path
}

const node = (...args) => spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" })

const PRINT_USAGE = "data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))"

const linesIn = (bytes) => {
  let count = 0
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) count++
  return count
}

const out = inFolder("good.jsonl")
const MORE_OUTPUTS = ["--rejects", inFolder("bad.csv"), "--report", inFolder("report.html")]
const RUNS = { rounds: 5, warmUps: 0 }

/** A twentieth of each table's rows is bad. */
const writer = (name, count, args, target) => ({
  name,
  target,
  prepare: () => rmSync(out, { force: true }),
  run: () => node(...args),
  verify: ({ stderr }) => assert.equal(linesIn(readFileSync(out)), count * 0.95, stderr)
})

const check = (file, spec, jobs = 2) => [main, "check", file, "--schema", spec, "--out", out, "--jobs", String(jobs)]

for (const [table, target] of [["customers", 0.6], ["shipments"]]) {
  const count = 2_000_000
  const [file, spec] = [writeRows(table, count), writeSpec(table)]
  const everything = "check with --rejects, --report and a unique key"
  const ratios = await compare(
    `check --out to JSON Lines, 2,000,000 ${table}`,
    [
      writer("check, two jobs", count, check(file, spec)),
      writer("DuckDB, two threads", count, [join(root, "bench/duckdb.mjs"), table, file, out], target),
      writer(everything, count, [...check(file, writeSpec(table, [["id"]])), ...MORE_OUTPUTS]),
      writer("check, one job", count, check(file, spec, 1), 1.6)
    ],
    RUNS
  )
  report("the cost of those three", `${ratios[everything].toFixed(2)}× (at most 1.5×)`, ratios[everything] <= 1.5)
  rmSync(file)
}

/** The median time and peak memory of each case, with every output. */
const usageOf = async (table, cases) => {
  const peaks = cases.map(() => [])
  const files = new Map(cases.map(({ count }) => [count, writeRows(table, count)]))
  const contestants = cases.map(({ count, keys }, index) => {
    const args = ["--import", PRINT_USAGE, ...check(files.get(count), writeSpec(table, keys)), ...MORE_OUTPUTS]
    const verify = ({ stderr, stdout }) => {
      assert.ok(stderr.replaceAll(",", "").includes(`${count * 0.95} accepted ${count * 0.05} rejected`), stderr)
      peaks[index].push(JSON.parse(stdout.trim().split("\n").at(-1)).maxRSS / 1024)
    }
    return { ...writer("", count, args), verify }
  })
  const times = await measure(contestants, RUNS)
  for (const file of files.values()) rmSync(file)
  return cases.map(({ count, keys, limit }, index) => {
    const [{ nanos }, megabytes] = [times[index], median(peaks[index])]
    const label = `${count.toLocaleString("en")} rows${keys ? " with two unique keys" : ""}`
    const figures = `${formatTime(nanos)}, ${megabytes.toFixed(0)} MB${limit ? ` (at most ${limit} MB)` : ""}`
    report(label, figures, limit && megabytes <= limit)
    return { time: nanos, "peak memory": megabytes }
  })
}

for (const [table, cases] of Object.entries({
  customers: [{ count: 300_000 }, { count: 3_000_000 }, { count: 3_000_000, keys: [["id"], ["email"]], limit: 450 }],
  documents: [{ count: 200 }, { count: 2000 }]
})) {
  console.log(`check with --out, --rejects and --report: ${table}`)
  const [small, large] = await usageOf(table, cases)
  for (const [label, target] of Object.entries({ time: 12, "peak memory": 1.3 })) {
    const ratio = large[label] / small[label]
    report(`${label} for ten times the rows`, `${ratio.toFixed(2)}× (at most ${target}×)`, ratio <= target)
  }
}

const [tinyFile, spec] = [writeRows("customers", 4), writeSpec("customers")]
const contestant = (name, ...args) => ({
  name,
  run: () => node(...args),
  verify: ({ status, stderr }) => assert.equal(status, 0, stderr)
})
await compare(
  "Start-up, as a multiple of the first",
  [
    contestant('import("effect/Schema") alone', "-e", 'import("effect/Schema")'),
    contestant("check, 4 rows, a Table Schema of 8 fields", main, "check", tinyFile, "--schema", spec),
    contestant("check, 4 rows, inferred", main, "check", tinyFile),
    contestant("--help", main, "--help")
  ],
  { rounds: 7, warmUps: 1 }
)

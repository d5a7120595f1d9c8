// The command line as a process: how it scales with the rows, and how long it takes to start.
import assert from "node:assert/strict"
import { spawnSync } from "node:child_process"
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { compare, report, seededRandom } from "../harness.mjs"

const root = fileURLToPath(new URL("../..", import.meta.url))
const main = join(root, "dist/cli/main.js")
const folder = mkdtempSync(join(tmpdir(), "effect-primitives-bench-"))
process.on("exit", () => rmSync(folder, { recursive: true }))

const required = { constraints: { required: true } }
const fields = [
  { name: "id", type: "integer", ...required },
  { name: "name", primitive: "HumanName", ...required },
  { name: "email", type: "string", format: "email", ...required },
  { name: "country", primitive: "CountryCode", ...required },
  { name: "postalCode", primitive: "PostalCode", countryField: "country" },
  { name: "iban", primitive: "Iban" },
  { name: "joined", type: "date", format: "any" },
  { name: "balance", primitive: "Money", options: { currency: "EUR" } }
]
const spec = join(folder, "spec.json")
writeFileSync(spec, JSON.stringify({ fields }))

const PLACES = ["DE,10115,DE89370400440532013000", "GB,SW1A 1AA,GB29NWBK60161331926819", "US,02138,"]
const NAMES = ["Nora Vogt", "Søren Dahl", "Inês Carvalho", "Owen Pryce"]

/** Every twentieth row has a bad email address. */
const writeRows = (count) => {
  const path = join(folder, `${count}.csv`)
  const random = seededRandom(count)
  const below = (limit) => Math.floor(random() * limit)
  let text = `${fields.map(({ name }) => name).join(",")}\n`
  for (let id = 1; id <= count; id++) {
    const email = `user${id}${id % 20 === 0 ? "." : "@"}example.com`
    const joined = `${2000 + below(25)}-0${1 + below(9)}-${10 + below(19)}`
    text += `${id},${NAMES[below(4)]},${email},${PLACES[below(3)]},${joined},${(random() * 5000).toFixed(2)}\n`
    if (id % 10_000 === 0 || id === count) {
      appendFileSync(path, text)
      text = ""
    }
  }
  return path
}

const node = (...args) => spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" })

const PRINT_USAGE = "data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))"

const linesIn = (bytes) => {
  let count = 0
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) count++
  return count
}

const measure = (count, path, schema = spec) => {
  const outputs = ["--out", "good.jsonl", "--rejects", "bad.csv", "--report", "report.html"].map((argument, index) =>
    index % 2 === 0 ? argument : join(folder, argument)
  )
  const start = performance.now()
  const { status, stderr, stdout } = node("--import", PRINT_USAGE, main, "check", path, "--schema", schema, ...outputs)
  const seconds = (performance.now() - start) / 1000
  assert.equal(status, 1, stderr)
  assert.ok(stderr.replaceAll(",", "").includes(`${count * 0.95} accepted ${count * 0.05} rejected`), stderr)
  return { seconds, megabytes: JSON.parse(stdout).maxRSS / 1024 }
}

console.log("check with --out, --rejects and --report: 8 columns, 5% bad rows, no unique key")
const [smallFile, largeFile] = [writeRows(300_000), writeRows(3_000_000)]
// The small run before and after, so that a machine whose load changes colours both sizes.
const [before, large, after] = [measure(300_000, smallFile), measure(3_000_000, largeFile), measure(300_000, smallFile)]
const small = { seconds: (before.seconds + after.seconds) / 2, megabytes: (before.megabytes + after.megabytes) / 2 }
report("300,000 rows", `${small.seconds.toFixed(2)} s, ${small.megabytes.toFixed(0)} MB`)
report("3,000,000 rows", `${large.seconds.toFixed(2)} s, ${large.megabytes.toFixed(0)} MB`)
for (const [label, key, target] of [
  ["time", "seconds", 12],
  ["peak memory", "megabytes", 1.3]
]) {
  const ratio = large[key] / small[key]
  report(`${label} for ten times the rows`, `${ratio.toFixed(2)}× (at most ${target}×)`, ratio <= target)
}

const keyed = join(folder, "keyed.json")
writeFileSync(keyed, JSON.stringify({ fields, uniqueKeys: [["id"], ["email"]] }))
const withKeys = measure(3_000_000, largeFile, keyed)
const keyedFigures = `${withKeys.seconds.toFixed(2)} s, ${withKeys.megabytes.toFixed(0)} MB (at most 450 MB)`
report("3,000,000 rows with two unique keys", keyedFigures, withKeys.megabytes <= 450)

const [twoMillion, out] = [writeRows(2_000_000), join(folder, "good.jsonl")]
const writer = (name, target, ...args) => ({
  name,
  target,
  prepare: () => rmSync(out, { force: true }),
  run: () => node(...args),
  verify: ({ stderr }) => assert.equal(linesIn(readFileSync(out)), 1_900_000, stderr)
})
const checkArguments = [main, "check", twoMillion, "--schema", spec, "--out", out]
await compare(
  "check --out to JSON Lines, 2,000,000 rows",
  [
    writer("check, two jobs", undefined, ...checkArguments, "--jobs", "2"),
    writer("check, one job", 1.6, ...checkArguments, "--jobs", "1"),
    writer("DuckDB, two threads", 0.5, join(root, "bench/duckdb.mjs"), twoMillion, out)
  ],
  { rounds: 3, warmUps: 0 }
)

const tinyFile = writeRows(4)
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

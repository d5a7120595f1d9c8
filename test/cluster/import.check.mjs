// Runs the cluster example with two runners, and kills one of them halfway.
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { test } from "node:test"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { freePort, startPostgres } from "./postgres.mjs"

const ROWS = 160_000
const PARTS = ROWS / 2000
const example = (name) => fileURLToPath(new URL(`../../examples/cluster/${name}`, import.meta.url))

/** Some rows have a bad address, some repeat the first id, and some have a note of two lines. */
const invoices = Array.from({ length: ROWS }, (_, index) => {
  const record = index + 1
  const codes = [...(record % 100 === 7 ? ["InvalidFormat"] : []), ...(record % 1001 === 0 ? ["Duplicate"] : [])]
  const id = codes.includes("Duplicate") ? 1 : record
  const email = codes.includes("InvalidFormat") ? "nobody" : `user${record}@example.org`
  return { record, codes, id, email, note: record % 3 === 0 ? `Søren,\n"${record}"` : undefined }
})

const lineOf = ({ email, id, note }) =>
  `${id},${email},DE,${id}.50 EUR,${note ? `"${note.replaceAll('"', '""')}"` : ""}\n`

await test("every row and every issue is stored exactly once", { timeout: 600_000 }, async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "effect-primitives-cluster-"))
  const database = await startPostgres()
  const children = []
  context.after(() => {
    for (const child of children) child.kill("SIGKILL")
    database.stop()
    rmSync(folder, { recursive: true })
  })
  const start = (name, ...args) => {
    const env = { ...process.env, DATABASE_URL: database.url }
    children.push(
      spawn(process.execPath, ["--import", "tsx", example(name), ...args], {
        env,
        stdio: ["ignore", "pipe", "inherit"]
      })
    )
    return children.at(-1)
  }
  const until = async (sql, holds) => {
    while (!holds(database.query(sql).map(Number))) {
      assert.ok(
        children.every(({ exitCode }) => exitCode === null),
        `A process has ended while waiting for: ${sql}`
      )
      await setTimeout(100, undefined, { signal: context.signal })
    }
  }

  const file = join(folder, "invoices.csv")
  writeFileSync(file, `id,email,country,total,note\n${invoices.map(lineOf).join("")}`)
  database.query(readFileSync(example("tables.sql"), "utf8"))
  const victim = start("runner.ts", "127.0.0.1", await freePort())
  await Promise.race([once(victim.stdout, "data"), once(victim, "exit")])
  start("runner.ts", "127.0.0.1", await freePort()).stdout.resume()
  await until(
    "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' GROUP BY pid HAVING count(*) > 4",
    (held) => held.length === 2
  )

  const importer = start("import.ts", file, "first")
  const ended = once(importer, "exit")
  const summary = importer.stdout.toArray()
  const partsByRunner = "SELECT count(*) FROM import_parts GROUP BY runner"
  await until(partsByRunner, (counts) => counts.length === 2 && counts[0] + counts[1] >= PARTS / 2)
  process.kill(victim.pid, "SIGKILL")
  assert.ok(Number(database.query("SELECT count(*) FROM import_parts")[0]) < PARTS, "The runner was killed too late")
  assert.deepEqual(await ended, [0, null])

  const good = invoices.filter(({ codes }) => codes.length === 0)
  const checkStored = () => {
    assert.deepEqual(
      database.query("SELECT invoice FROM import_rows ORDER BY record").map((json) => JSON.parse(json)),
      good.map(({ email, id, note }) => ({
        id,
        email,
        country: "DE",
        total: { amount: `${id}.50`, currency: "EUR" },
        ...(note && { note })
      }))
    )
    assert.deepEqual(
      database.query("SELECT record, issue->>'line', issue->>'code' FROM import_issues ORDER BY record, position"),
      invoices.flatMap(({ codes, record }) =>
        codes.map((code) => `${record}|${record + 1 + Math.floor((record - 1) / 3)}|${code}`)
      )
    )
  }
  checkStored()
  assert.match(
    Buffer.concat(await summary)
      .toString()
      .replaceAll(",", ""),
    new RegExp(`${good.length} accepted`)
  )

  const again = start("import.ts", file, "first")
  again.stdout.resume()
  assert.deepEqual(await once(again, "exit"), [0, null])
  checkStored()
})

// Threads load the built files, so these tests start the command as a process.
import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { setTimeout } from "node:timers/promises"
import { expect, test } from "vitest"
import { inRepository, scratch } from "./support.js"

const MAIN = inRepository("dist/cli/main.js")
const SLOW = 120_000

const check = (args: ReadonlyArray<string>, input?: string) =>
  spawnSync(process.execPath, [MAIN, "check", ...args], { input, encoding: "utf8" })

/** Over 8 MiB, with bad rows, repeats, unknown parents, formulas, blank lines and cells of two lines. */
const BIG = `id,email,note,parent\n${Array.from({ length: 120_000 }, (_, index) => {
  const note = index % 7 === 0 ? `"Søren\n${"x".repeat(50)}"` : index % 11 === 0 ? "=1+1" : "y".repeat(60)
  return `${index % 997 === 0 ? 0 : index},user${index}${index % 50 === 1 ? "." : "@"}example.org,${note},${index + 500}\n${index % 5000 === 0 ? "\n" : ""}`
}).join("")}`

const SPEC = JSON.stringify({
  fields: [
    { name: "id", type: "integer" },
    { name: "email", primitive: "EmailAddress" },
    { name: "note" },
    { name: "parent", type: "integer" }
  ],
  primaryKey: "id",
  foreignKeys: [{ fields: "parent", reference: { fields: "id" } }]
})

/** Every thread but the main one does `onThread` for each row. The main one is slow until a thread has loaded this. */
const moduleThat = (onThread: string) => `
  import { existsSync, writeFileSync } from "node:fs"
  import { isMainThread } from "node:worker_threads"
  import { Schema } from "effect"
  const flag = new URL("started", import.meta.url)
  if (!isMainThread) writeFileSync(flag, "")
  let pauses = 0
  const visit = () => {
    if (!isMainThread) { ${onThread} }
    else if (++pauses % 1000 === 0 && !existsSync(flag)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500)
    return true
  }
  export default Schema.Struct({ id: Schema.String.check(Schema.makeFilter(visit)) })`

test.each(["good.json", "good.csv"])(
  "several jobs write %s and all else as one job does",
  (out) => {
    const folder = scratch()
    const [file, spec] = [folder.write("big.csv", BIG), folder.write("spec.json", SPEC)]
    const outputs = [
      "--out",
      folder.path(out),
      "--rejects",
      folder.path("bad.csv"),
      "--report",
      folder.path("report.json")
    ]
    const [one, three] = ["1", "3"].map((jobs) => {
      const { status, stderr } = check([file, "-s", spec, ...outputs, "--locale", "de", "--jobs", jobs])
      return { status, stderr, files: [out, "bad.csv", "report.json"].map(folder.read) }
    })
    expect([one!.status, three!.status, three!.stderr]).toEqual([1, 1, one!.stderr])
    expect(one!.stderr).toMatch(/Duplicate.*Unknown|Unknown.*Duplicate/s)
    expect(three!.files.map((text, index) => text === one!.files[index])).toEqual([true, true, true])
  },
  SLOW
)

test("several jobs read JSON Lines, which they share in parts, as one job does", () => {
  const folder = scratch()
  const record = (id: number) =>
    JSON.stringify({ id: id % 997 === 0 ? 0 : id, day: id % 50 ? "2024-02-29" : "03/04/2024", note: "y".repeat(99) })
  const file = folder.write("big.jsonl", Array.from({ length: 60_000 }, (_, id) => record(id)).join("\n"))
  const fields = [
    { name: "id", type: "integer" },
    { name: "day", type: "date", format: "any" }
  ]
  const spec = folder.write("spec.json", JSON.stringify({ fields, primaryKey: "id" }))
  const [one, two] = ["1", "2"].map((jobs) => {
    const { stderr } = check([
      file,
      "-s",
      spec,
      "-o",
      folder.path("good.csv"),
      "--rejects",
      folder.path("bad.jsonl"),
      "--jobs",
      jobs
    ])
    return [stderr, folder.read("good.csv"), folder.read("bad.jsonl")]
  })
  expect(one![0]).toMatch(/or set --date-order[^]*Duplicate/)
  expect(two!.map((text, index) => text === one![index])).toEqual([true, true, true])
})

test(
  "a thread that dies leaves no output, and a small file starts none",
  () => {
    const folder = scratch()
    const args = [
      "-s",
      folder.write("row.mjs", moduleThat("process.exit(7)")),
      "-o",
      folder.path("good.csv"),
      "--jobs",
      "2"
    ]
    expect(check([folder.write("in.csv", BIG.slice(0, BIG.indexOf("\n1500,"))), ...args]).status).toBe(0)
    expect(folder.names()).toEqual(["good.csv", "in.csv", "row.mjs"])
    const before = folder.read("good.csv")

    const { status, stderr } = check([folder.write("in.csv", BIG), ...args])
    expect([status, stderr]).toEqual([2, expect.stringContaining("A thread has stopped: its exit status is 7")])
    expect([folder.names(), folder.read("good.csv")]).toEqual([["good.csv", "in.csv", "row.mjs", "started"], before])
  },
  SLOW
)

test(
  "an interrupt leaves no output while threads are at work",
  async () => {
    const folder = scratch()
    const module = folder.write(
      "row.mjs",
      moduleThat(`writeFileSync(new URL("working", import.meta.url), ""); for (;;);`)
    )
    const args = [folder.write("in.csv", BIG), "-s", module, "-o", folder.path("good.csv"), "--jobs", "2"]
    const child = spawn(process.execPath, [MAIN, "check", ...args])
    const ended = once(child, "close")
    while (!folder.names().includes("working") && child.exitCode === null) await setTimeout(50)
    child.kill("SIGINT")
    expect(await ended).toEqual([null, "SIGINT"])
    expect(folder.names()).toEqual(["in.csv", "row.mjs", "started", "working"])
  },
  SLOW
)

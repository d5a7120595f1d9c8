import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Readable, Writable } from "node:stream"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"
import { run } from "../../src/cli/run.js"

export const inRepository = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export const EXAMPLE = {
  file: inRepository("examples/import-customers/customers.csv"),
  spec: inRepository("examples/import-customers/spec.json"),
  module: inRepository("examples/import-customers/row.ts")
}

export const screen = (isTTY = false) => {
  const stream = Object.assign(
    new Writable({
      write(chunk, _, done) {
        stream.text += String(chunk)
        done()
      }
    }),
    { isTTY, text: "" }
  )
  return stream
}

/** Runs the command line in this process. */
export const cli = async (
  args: ReadonlyArray<string>,
  input: string | Uint8Array = "",
  { env = {}, isTTY = false } = {}
) => {
  const bytes = Buffer.from(input)
  // In pieces, as a pipe gives them.
  const stdin = Readable.from([bytes.subarray(0, 5), bytes.subarray(5, 70), bytes.subarray(70)])
  const [stdout, stderr] = [screen(), screen(isTTY)]
  const status = await run(args, { stdin, stdout, stderr, env })
  return { status, stdout: stdout.text, stderr: stderr.text }
}

export const jsonLines = (text: string): Array<any> =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line))

/** A folder that lasts for one test. */
export const scratch = () => {
  const root = mkdtempSync(join(tmpdir(), "effect-primitives-"))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const path = (name: string) => join(root, name)
  return {
    path,
    write: (name: string, content: string | Uint8Array) => (writeFileSync(path(name), content), path(name)),
    read: (name: string) => readFileSync(path(name), "utf8"),
    names: () => readdirSync(root).sort()
  }
}

/** Checks a file's text under a Table Schema. Faults are `line path Code`. */
export const checked = async (spec: unknown, input: string | Uint8Array, ...flags: ReadonlyArray<string>) => {
  const folder = scratch()
  const schema = folder.write("spec.json", JSON.stringify(spec))
  const result = await cli(["check", "-", "-s", schema, "-o", "-", "--report", folder.path("r.json"), ...flags], input)
  const report = result.status === 2 ? undefined : JSON.parse(folder.read("r.json"))
  return {
    ...result,
    report,
    get rows() {
      return jsonLines(result.stdout)
    },
    faults: report?.issues.map(({ code, line, path }: any) => [line, path.join("."), code].filter(Boolean).join(" "))
  }
}

/** Each cell's value, or the code of its error. */
export const column = async (field: object, cells: ReadonlyArray<string>) => {
  const input = ["x,y", ...cells.map((cell) => `"${cell.replaceAll('"', '""')}",1`)].join("\n")
  const { report, rows, stderr } = await checked({ fields: [{ name: "x", ...field }, { name: "y" }] }, input)
  if (report === undefined) return stderr
  return cells.map((_, index) => report.issues.find(({ record }: any) => record === index + 1)?.code ?? rows.shift().x)
}

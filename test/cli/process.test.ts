// These run the built package.
import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs"
import { promisify } from "node:util"
import { expect, test, vi } from "vitest"
import { EXAMPLE, inRepository, scratch } from "./support.js"

const MAIN = inRepository("dist/cli/main.js")

const node = (...args: ReadonlyArray<string>) => promisify(execFile)(process.execPath, args)

const MODULE = `import { Schema } from "effect"
import { Iban, model } from "effect-primitives"
export default model("Row", { n: Schema.Int, iban: Iban })`

const expectModuleToWork = async (folder: ReturnType<typeof scratch>) => {
  const input = folder.write("in.csv", "n,iban\n1,de89 3704 0044 0532 0130 00")
  const { stdout } = await node(MAIN, "check", input, "-s", folder.write("row.mjs", MODULE), "-o", "-")
  expect(stdout).toBe('{"n":1,"iban":"DE89370400440532013000"}\n')
}

test("the example shows rows and errors, and succeeds", async () => {
  const { stdout } = await node("--import", "tsx", inRepository("examples/import-customers/run.ts"))
  expect(stdout).toMatch(/Owen Pryce +owen@example.org +GB +SW1A 1AA/)
  expect(stdout).toMatch(/\n +4 +IBAN +\*+ +InvalidChecksum/)
})

test("a closed pipe ends the run quietly, while the input is still open", async () => {
  expect(readFileSync(MAIN, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/)
  const spec = scratch().write("spec.json", '{"fields":[{"name":"a"}]}')
  const child = spawn(process.execPath, [MAIN, "check", "-", "-s", spec, "-o", "-"])
  const stderr = child.stderr.toArray()
  child.stdout.once("data", () => child.stdout.destroy())
  child.stdin.on("error", () => {}).write(`a\n${"some text\n".repeat(200_000)}`)
  expect([await once(child, "exit"), await stderr]).toEqual([[0, null], []])
})

test.skipIf(process.platform === "win32")("an interrupted run leaves no file", async () => {
  const folder = scratch()
  const child = spawn(process.execPath, [MAIN, "check", "-", "-s", EXAMPLE.spec, "-o", folder.path("good.csv")])
  child.stdin.write(readFileSync(EXAMPLE.file))
  await vi.waitFor(() => expect(folder.names()).toHaveLength(1), { timeout: 60_000 })
  child.kill("SIGINT")
  expect([await once(child, "exit"), folder.names()]).toEqual([[null, "SIGINT"], []])
})

test("a schema module works where nothing is installed", () => expectModuleToWork(scratch()))

test("a schema module works with a copy of the package of its own", async () => {
  const folder = scratch()
  mkdirSync(folder.path("node_modules"))
  for (const path of ["node_modules/effect", "node_modules/libphonenumber-js"]) {
    symlinkSync(realpathSync(inRepository(path)), folder.path(path), "junction")
  }
  for (const part of ["dist", "package.json"]) {
    const filter = (path: string) => !/\.d\.ts$|dist.(?:geo|quantities)/.test(path)
    cpSync(inRepository(part), folder.path(`node_modules/effect-primitives/${part}`), { recursive: true, filter })
  }
  await expectModuleToWork(folder)
})

test.skipIf(process.platform === "win32")("a signal ends a run whose check is stuck, and leaves no file", async () => {
  const folder = scratch()
  const module = `import { Schema } from "effect"
    const stall = () => { console.log("stuck"); for (;;); }
    export default Schema.Struct({ id: Schema.String.check(Schema.makeFilter(stall)) })`
  const args = [folder.write("in.csv", "id\n1"), "-s", folder.write("row.mjs", module), "-o", folder.path("good.csv")]
  const child = spawn(process.execPath, [MAIN, "check", ...args])
  await once(child.stdout, "data")
  expect(folder.names()).toHaveLength(3)
  child.kill("SIGTERM")
  expect([await once(child, "close"), folder.names()]).toEqual([
    [null, "SIGTERM"],
    ["in.csv", "row.mjs"]
  ])
})

// Run by `npm run test:package`, because it installs from the registry and takes a while.
import assert from "node:assert/strict"
import { spawnSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { test } from "node:test"
import { fileURLToPath, pathToFileURL } from "node:url"
import manifest from "../../package.json" with { type: "json" }
import { fencesIn } from "../support/examples.mjs"

const root = fileURLToPath(new URL("../..", import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), "effect-primitives-"))
process.on("exit", () => rmSync(scratch, { recursive: true }))

const run = (cwd, command, ...args) => {
  const { status, stderr, stdout } = spawnSync(command, args, { cwd, encoding: "utf8" })
  assert.equal(status, 0, `${[command, ...args].join(" ")}\n${stdout}${stderr}`)
  return stdout
}

run(root, "npm", "pack", "--silent", "--pack-destination", scratch)
const tarball = join(scratch, readdirSync(scratch)[0])

const consumerOf = (name, ...packages) => {
  const folder = join(scratch, name)
  mkdirSync(folder)
  cpSync(join(root, "test/package/consumer"), folder, { recursive: true })
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }')
  run(folder, "npm", "install", "--silent", `effect@${manifest.devDependencies.effect}`, ...packages)
  return folder
}

const expectToWork = (folder, node) => {
  run(folder, node, "use.mjs")
  const check = ["node_modules/.bin/effect-primitives", "check", "-", "--schema", "row.mjs", "--out", "-"]
  const { status, stdout } = spawnSync(node, check, {
    cwd: folder,
    input: "Country,ZIP\nUS,02138\nUS,x\n",
    encoding: "utf8"
  })
  assert.deepEqual([status, stdout], [1, '{"country":"US","zip":"02138"}\n'])
}

await test("publint and are-the-types-wrong find nothing", () => {
  run(root, "npx", "publint", "run", "--strict", tarball)
  run(root, "npx", "attw", "--profile", "esm-only", tarball)
})

await test("the tarball runs on this Node and on the current one", () => {
  const currentNode = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform}-${process.arch}`
  const folder = consumerOf("tarball", tarball, `${currentNode}@26`)
  expectToWork(folder, process.execPath)
  expectToWork(folder, join(folder, "node_modules", currentNode, "bin/node"))
})

await test("without SheetJS the entry still bundles, and an .xls file tells how to install it", () => {
  const folder = join(scratch, "tarball")
  writeFileSync(join(folder, "bundled.mjs"), 'export * from "effect-primitives/batch"')
  run(folder, join(root, "node_modules/.bin/esbuild"), "bundled.mjs", "--bundle", "--format=esm", "--outfile=out.mjs")
  const infer = ["node_modules/.bin/effect-primitives", "infer", join(root, "test/batch/fixtures/orders.xls")]
  const { status, stderr } = spawnSync(process.execPath, infer, { cwd: folder, encoding: "utf8" })
  const [, command] = /"npm (install \S+)"/.exec(stderr) ?? []
  assert.deepEqual([status, command], [2, "install @e965/xlsx"])
  run(folder, "npm", ...command.split(" "), "--silent")
  assert.match(run(folder, process.execPath, ...infer), /"name": "Zip"/)
})

await test("a consumer type-checks and emits declarations on TypeScript 7 and 5.9", () => {
  run(join(scratch, "tarball"), process.execPath, "writeEveryType.mjs")
  cpSync(join(root, "examples/service"), join(scratch, "tarball/service"), { recursive: true })
  const flags = "--strict --module nodenext --target es2023 --declaration --emitDeclarationOnly --skipLibCheck".split(
    " "
  )
  for (const compiler of ["typescript", "typescript-5"]) {
    run(
      join(scratch, "tarball"),
      process.execPath,
      join(root, "node_modules", compiler, "bin/tsc"),
      ...flags,
      "use.mts",
      "everyType.mts",
      "service/client.ts",
      "service/store.ts"
    )
  }
})

await test("every script and declaration has a map that leads to a source file in the package", () => {
  const dist = join(scratch, "tarball/node_modules/effect-primitives/dist")
  const built = readdirSync(dist, { recursive: true }).filter((name) => /\.(js|ts)$/.test(name))
  assert.ok(built.includes("index.js") && built.includes("index.d.ts"))
  for (const path of built.map((name) => join(dist, name))) {
    const [, map] = /sourceMappingURL=(\S+)\s*$/.exec(readFileSync(path, "utf8")) ?? assert.fail(`${path} has no map`)
    const { sources } = JSON.parse(readFileSync(join(dirname(path), map), "utf8"))
    for (const source of sources) assert.ok(existsSync(join(dirname(path), source)), `${path} maps to ${source}`)
  }
})

await test("a stack trace names the line of the source that threw", () => {
  const mistake = 'import { Iban } from "effect-primitives"; Iban.with({ noSuchOption: 1 })'
  const flags = ["--enable-source-maps", "--input-type=module", "--eval", mistake]
  const { stderr } = spawnSync(process.execPath, flags, { cwd: join(scratch, "tarball"), encoding: "utf8" })
  const [, file, line] = /^ +at .*?([^ (]+\.ts):(\d+):\d+/m.exec(stderr) ?? assert.fail(stderr)
  assert.match(readFileSync(file, "utf8").split("\n")[line - 1], /new TypeError/)
})

await test("the files of the quick start type-check and run as they are printed", () => {
  const folder = consumerOf("quick-start", tarball, "@types/node@20")
  const project = join(folder, "project")
  mkdirSync(project)
  const files = fencesIn("docs/quick-start.md").filter(({ name }) => name !== undefined)
  for (const { code, name } of files) writeFileSync(join(project, name), code)
  run(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"))
  assert.match(run(project, join(root, "node_modules/.bin/tsx"), "file.ts"), /'E-Mail', 'InvalidFormat'/)
})

await test("it installs from git, which builds it", () => {
  const commit = run(root, "git", "rev-parse", "HEAD").trim()
  expectToWork(consumerOf("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${commit}`), process.execPath)
})

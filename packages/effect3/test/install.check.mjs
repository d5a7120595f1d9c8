// Run by `npm run test:effect3`, because it installs from the registry and takes a while.
import assert from "node:assert/strict"
import { execFile } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { test } from "node:test"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { buildSync } from "esbuild"
import main from "../../../package.json" with { type: "json" }
import { fencesIn } from "../../../test/support/examples.mjs"
import manifest from "../package.json" with { type: "json" }

const here = fileURLToPath(new URL("..", import.meta.url))
const root = join(here, "../..")
const scratch = mkdtempSync(join(tmpdir(), "effect-primitives-effect3-"))
process.on("exit", () => rmSync(scratch, { recursive: true }))

// With this variable, a test runner that we start would take itself for part of this one, and never fail.
const { NODE_TEST_CONTEXT: _, ...env } = process.env

const run = (cwd, command, ...args) =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) =>
      error === null ? resolve() : reject(new Error(`${error.message}\n${stdout}`))
    )
  })

const tsc = (cwd, compiler, ...args) =>
  run(cwd, process.execPath, join(root, "node_modules", compiler, "bin/tsc"), ...args)

await run(root, "npm", "pack", "./packages/effect3", "--pack-destination", scratch)
const tarball = join(scratch, readdirSync(scratch)[0])

/** Each example of the README as a module. A line that ends in `// => value` becomes an assertion. */
const examples = fencesIn("packages/effect3/README.md")
  .filter(({ language }) => language === "ts")
  .map(({ code }) => code.replace(/^(.+) \/\/ => (.+)$/gm, "assert.deepEqual($1, $2)"))
  .map((code) => `import assert from "node:assert/strict"\n${code}`)

const PROJECTS = [
  { name: "effect", packages: ["effect@3.22", "@effect/platform@0.97"], adapt: (code) => code },
  {
    name: "legacy",
    // This Effect has no `effect/Schema` yet.
    packages: ["effect@3.9", "@effect/schema@0.75"],
    without: "http.check.mjs",
    adapt: (code) =>
      code
        .replace(
          /(?<=^import \{ (?:ArrayFormatter|JSONSchema|Schema)\b.* from )"effect(?:\/ParseResult)?"/gm,
          '"@effect/schema"'
        )
        .replaceAll("effect-primitives-effect3/schema", "effect-primitives-effect3/legacy-schema")
  }
]

const checkProject = async (t, { adapt, name, packages, without }) => {
  const folder = join(scratch, name)
  const write = (file, code) => writeFileSync(join(folder, file), adapt(code))
  const files = readdirSync(join(here, "test/app")).filter((file) => file !== without)

  await t.test(`it installs beside ${packages.join(" and ")}`, async () => {
    mkdirSync(folder)
    write("package.json", '{ "private": true, "type": "module" }')
    for (const file of files) write(file, readFileSync(join(here, "test/app", file), "utf8"))
    const tools = ["ajv", "ajv-formats", "@types/node"].map((tool) => `${tool}@${main.devDependencies[tool]}`)
    await run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages, ...tools, tarball)
  })

  await t.test(`${name}: the app's tests pass`, async () => {
    await run(folder, process.execPath, "--test", ...files.filter((file) => file.endsWith(".check.mjs")))
  })

  await t.test(`${name}: the app type-checks on TypeScript 7 and 5.9, and the README's examples run`, async () => {
    assert.notEqual(examples.length, 0)
    examples.forEach((code, index) => write(`example${index}.mts`, code))
    await run(folder, process.execPath, "writeEveryType.mjs")
    const sources = readdirSync(folder).filter((file) => file.endsWith(".mts"))
    const flags = "--strict --exactOptionalPropertyTypes --module nodenext --target es2023 --types node --skipLibCheck"
    for (const compiler of ["typescript", "typescript-5"]) {
      await tsc(folder, compiler, ...flags.split(" "), "--declaration", "--outDir", "out", ...sources)
    }
    for (const index of examples.keys()) await run(folder, process.execPath, `out/example${index}.mjs`)
  })
}

await test("both kinds of app", { concurrency: true }, (t) =>
  Promise.all(PROJECTS.map((project) => checkProject(t, project)))
)

const app = join(scratch, "effect")
const installed = join(app, "node_modules", manifest.name)

await test("the package's own source type-checks", async () => {
  const copy = join(app, "packages/effect3")
  cpSync(join(root, "tsconfig.json"), join(app, "tsconfig.json"))
  for (const part of ["package.json", "tsconfig.json", "src", "library"]) {
    cpSync(join(here, part), join(copy, part), { recursive: true })
  }
  await tsc(copy, "typescript", "--noEmit")
})

await test("it keeps up with the main package's version, dependencies and entries", () => {
  assert.equal(manifest.version, main.version)
  assert.deepEqual(manifest.dependencies, {
    ...main.dependencies,
    effect4: `npm:effect@${main.peerDependencies.effect}`
  })
  assert.deepEqual(
    Object.keys(main.exports).filter((entry) => !(entry in manifest.exports)),
    ["./fp-ts"]
  )
})

await test("publint finds nothing, and no file names a source map", async () => {
  await run(root, "npx", "publint", "run", "--strict", tarball)
  for (const file of readdirSync(installed, { recursive: true }).filter((name) => /\.(?:js|ts|map)$/.test(name))) {
    assert.doesNotMatch(file + readFileSync(join(installed, file), "utf8"), /^\S+\.map\b|sourceMappingURL/, file)
  }
})

await test("a bundle carries only the types that it uses", () => {
  const bundle = (contents) => {
    const options = { bundle: true, minify: true, format: "esm", metafile: true, write: false }
    const { metafile, outputFiles } = buildSync({ ...options, stdin: { contents, resolveDir: app } })
    const [{ inputs }] = Object.values(metafile.outputs)
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0)
    return { bytes: gzipSync(outputFiles[0].contents).length, files: files.join("\n") }
  }
  const usesSchema = 'export { decodeUnknownSync, Struct, Trim } from "effect/Schema"'
  const { bytes, files } = bundle(`${usesSchema}
    export { EmailAddress } from "effect-primitives-effect3"
    export { Array } from "effect-primitives-effect3/effect4/Schema"
    export { toSchema, toValidationError } from "effect-primitives-effect3/schema"`)
  assert.match(files, /EmailAddress/)
  assert.doesNotMatch(files, /libphonenumber|postalFormats|Iban|toEffect3/)
  const added = bytes - bundle(usesSchema).bytes
  assert.ok(added <= 55_000, `It adds ${added} gzipped bytes`)
})

// Writes `library`, which is the main build on its own Effect 4, and `dist`, which is `src` compiled.
import { execSync } from "node:child_process"
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative, sep } from "node:path"
import { fileURLToPath } from "node:url"

const here = fileURLToPath(new URL(".", import.meta.url))
const root = join(here, "../..")
const [dist, library] = [join(here, "dist"), join(here, "library")]

const SPECIFIER = /(?<=\b(?:from |import ?\(?)")[^"]+/g

/** Copies modules and their declarations. Maps are left behind, because the sources that they name are not packed. */
const copyModules = (from, to, edit) => {
  for (const name of readdirSync(from, { recursive: true })) {
    if (!/\.(?:js|d\.ts)$/.test(name)) continue
    const target = join(to, name)
    const code = readFileSync(join(from, name), "utf8").replace(/^\/\/# sourceMappingURL=.*\n?/gm, "")
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, edit(code, dirname(target)))
  }
}

/** The name `effect` belongs to the app's Effect 3. So does the clock. */
const besideEffect3 = (code, folder) =>
  code.replace(SPECIFIER, (specifier) =>
    join(folder, specifier) === join(library, "schema/clock.js")
      ? relative(folder, join(dist, "clock.js")).replaceAll(sep, "/")
      : specifier.replace(/^effect\//, "effect4/")
  )

const LEGACY_MODULES = new Map([
  ["effect/ParseResult", "@effect/schema/ParseResult"],
  ["effect/Schema", "@effect/schema/Schema"],
  ["effect/SchemaAST", "@effect/schema/AST"]
])

/** Effect 3.10 took in `@effect/schema` almost unchanged, so the same code serves both. */
const forLegacySchema = (code) =>
  code
    .replace('{ ArrayFormatter } from "effect/ParseResult"', '* as ArrayFormatter from "@effect/schema/ArrayFormatter"')
    .replace(SPECIFIER, (specifier) => LEGACY_MODULES.get(specifier) ?? specifier)

const run = (command) => execSync(command, { cwd: root, stdio: ["ignore", process.stderr, process.stderr] })

for (const folder of [dist, library]) rmSync(folder, { recursive: true, force: true })

run("npm run --silent build")
copyModules(join(root, "dist"), library, besideEffect3)
for (const unused of ["cli", "interop"]) rmSync(join(library, unused), { recursive: true })

// Effect 3 is not installed here, so the types are checked by `npm run test:effect3`, in a project that has it.
run("node node_modules/typescript/bin/tsc -p packages/effect3 --noCheck")
copyModules(join(dist, "schema"), join(dist, "legacy-schema"), forLegacySchema)

// A model's other fields need our Effect 4, which an app cannot import by itself. With one entry for all its modules,
// esbuild would keep the whole of `Schema`.
mkdirSync(join(dist, "effect4"))
for (const file of readdirSync(join(root, "node_modules/effect/dist"))) {
  const [, name] = /^([A-Z]\w*)\.(?:js|d\.ts)$/.exec(file) ?? []
  if (name !== undefined) writeFileSync(join(dist, "effect4", file), `export * from "effect4/${name}"\n`)
}

copyFileSync(join(root, "LICENSE"), join(here, "LICENSE"))

// Turns each `ts` fence of the manual and of the doc comments into a module. A line that ends in `// => value`
// becomes an assertion.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))
const folder = join(root, ".cache/examples")

const filesIn = (directory, ending) =>
  readdirSync(join(root, directory), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(directory, name))

export const manualPages = () => ["README.md", ...filesIn("docs", ".md")]

const toModule = (code) =>
  `import { expect as expectExample } from "vitest"\n` +
  code.replace(/^( *)(\S.*?) \/\/ => (.+)$/gm, "$1expectExample($2).toEqual($3)")

const examplesIn = (file) => {
  const source = readFileSync(join(root, file), "utf8")
  const text = file.endsWith(".ts") ? source.replace(/^ *\*(?: |$)/gm, "") : source
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => {
    const place = `${file}:${text.slice(0, match.index).split("\n").length}`
    return { place, path: join(folder, `${place.replace(/\W/g, "_")}.ts`), code: toModule(match[1]) }
  })
}

export const writeExamples = () => {
  const examples = [...manualPages(), ...filesIn("src", ".ts")].flatMap(examplesIn)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { code, path } of examples) writeFileSync(path, code)
  return examples
}

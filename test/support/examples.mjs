// Turns each `ts` fence of the manual and of the doc comments into a module. A line that ends in `// => value` becomes an
// assertion. A fence with a file name after its language is saved under that name, for the page's other examples to use.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))
const folder = join(root, ".cache/examples")

const filesIn = (directory, ending) =>
  readdirSync(join(root, directory), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(directory, name))

export const manualPages = () => [
  "README.md",
  "CONTRIBUTING.md",
  "examples/browser/README.md",
  ...filesIn("docs", ".md")
]

const toModule = (code) =>
  `import { expect as expectExample } from "vitest"\n` +
  code
    .replace(/^( *)console\.log\((.*)\)(?= \/\/ => )/gm, "$1$2")
    .replace(/^( *)(\S.*?) \/\/ => (.+)$/gm, "$1expectExample($2).toEqual($3)")

export const fencesIn = (file) => {
  const source = readFileSync(join(root, file), "utf8")
  const text = file.endsWith(".ts") ? source.replace(/^ *\*(?: |$)/gm, "") : source
  return [...text.matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```/gm)].map(({ 1: language, 2: name, 3: code, index }) => ({
    line: text.slice(0, index).split("\n").length,
    language,
    name,
    code
  }))
}

export const writeExamples = () => {
  rmSync(folder, { recursive: true, force: true })
  const examples = []
  for (const file of [...manualPages(), ...filesIn("src", ".ts")]) {
    for (const { code, language, line, name } of fencesIn(file)) {
      if (language !== "ts" && name === undefined) continue
      const path = join(folder, file.replace(/\W/g, "_"), name ?? `line${line}.ts`)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, language === "ts" ? toModule(code) : code)
      if (language === "ts") examples.push({ place: `${file}:${line}`, path })
    }
  }
  return examples
}

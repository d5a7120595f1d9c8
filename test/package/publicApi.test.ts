import ts from "typescript-5"
import { expect, test } from "vitest"
import { entries, root } from "../support/entries.js"
import { exportedTypes } from "../support/exportedTypes.js"

const consumer = `${root}consumer.ts`
const options = { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true, types: [] }
const host = ts.createCompilerHost(options)
const readFile = host.readFile.bind(host)
const ENTRY_OF = { Main: "", Geo: "/geo", Paths: "/paths", Quantities: "/quantities" }
const consumerSource = [
  ...Object.entries(ENTRY_OF).map(([name, entry]) => `import * as ${name} from "effect-primitives${entry}"`),
  ...exportedTypes.map(
    ({ entry, name }) =>
      `export const ${entry}_${name} = Main.model("Row", { field: ${entry}.${name} }).parseUnsafe("").field`
  )
].join("\n")
host.readFile = (file) => (file === consumer ? consumerSource : readFile(file))
const program = ts.createProgram([consumer, ...entries.map(({ types }) => types)], options, host)
const checker = program.getTypeChecker()

const moduleAt = (file: string) => checker.getSymbolAtLocation(program.getSourceFile(file)!)!

const exportsOf = (module: ts.Symbol, prefix = ""): Array<{ name: string; symbol: ts.Symbol }> =>
  checker.getExportsOfModule(module).flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
    const name = prefix + alias.name
    return symbol.valueDeclaration && ts.isSourceFile(symbol.valueDeclaration)
      ? exportsOf(symbol, `${name}.`)
      : { name, symbol }
  })

const SHARED_MEMBERS = new Set([
  "assert",
  "ast",
  "is",
  "parse",
  "parseUnsafe",
  "rebuild",
  "with",
  "~standard",
  "makeEffect",
  "makeOption",
  "make"
])

const describeExport = ({ name, symbol }: { name: string; symbol: ts.Symbol }) => {
  if (!(symbol.flags & ts.SymbolFlags.Value)) return `type ${name}`
  const found = exportedTypes.find((each) => each.name === name)
  if (found === undefined) return symbol.flags & ts.SymbolFlags.Interface ? [name, `type ${name}`] : name
  const parts = {
    fields: found.info.record?.fields.map(({ key }) => key) ?? [],
    options: Object.keys(found.info.optionSpecs).sort(),
    members: Object.keys(found.type)
      .filter((key) => !SHARED_MEMBERS.has(key))
      .sort()
  }
  return [
    name,
    ...Object.entries(parts).flatMap(([label, keys]) => (keys.length > 0 ? `${label}: ${keys.join(" ")}` : []))
  ].join("; ")
}

test("the public API is the one in api.txt (`npx vitest run publicApi -u` rewrites it)", async () => {
  const sections = entries.map(
    ({ name, types }) => `# ${name}\n${exportsOf(moduleAt(types)).flatMap(describeExport).sort().join("\n")}\n`
  )
  await expect(sections.join("\n")).toMatchFileSnapshot(`${root}api.txt`)
})

test("every public export has a doc comment", () => {
  const bare = entries
    .flatMap(({ types }) => exportsOf(moduleAt(types)))
    .filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
  expect(bare.map(({ name }) => name)).toEqual([])
})

test("hovers show a type's name, not its expansion", () => {
  const hovers = exportsOf(moduleAt(consumer)).map(({ symbol }) =>
    checker.typeToString(checker.getTypeOfSymbol(symbol))
  )
  // A synonym, such as Heat, shows the quantity that it stands for.
  const quantities = exportedTypes.filter(({ entry }) => entry === "Quantities").map(({ name }) => name)
  const unnamed = exportedTypes.flatMap(({ entry, name }, index) =>
    (entry === "Quantities" ? quantities : [name]).includes(hovers[index]!) ? [] : `${name}: ${hovers[index]}`
  )
  expect(unnamed).toEqual([])
})

import { fileURLToPath } from "node:url"
import ts from "typescript-5"
import { expect, test } from "vitest"
import { quantities } from "./support.js"

const FILE = fileURLToPath(new URL("example.ts", import.meta.url))
const SOURCE = `import * as Q from "effect-primitives/quantities"
${Object.keys(quantities)
  .map((name) => `declare const ${name}: Parameters<typeof Q.${name}.to>[1]`)
  .join("\n")}
Q.sum(Q.Force.of(1, "N"), Q.Length.of(1, "m"))`

const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext }
const host = ts.createCompilerHost(options)
host.readFile = (name) => (name === FILE ? SOURCE : ts.sys.readFile(name))
const program = ts.createProgram([FILE], options, host)
const file = program.getSourceFile(FILE)!

test("every unit that compiles is one at run time", () => {
  const checker = program.getTypeChecker()
  let count = 0
  for (const { declarationList } of file.statements.filter(ts.isVariableStatement)) {
    const { name } = declarationList.declarations[0]!
    const type = checker.getTypeAtLocation(name)
    for (const { value } of (type.isUnion() ? type.types : [type]) as Array<ts.StringLiteralType>) {
      expect(() => quantities[name.getText()]!.of(1, value), `${name.getText()} ${value}`).not.toThrow()
      count++
    }
  }
  expect(count).toBeGreaterThan(2000)
}, 60_000)

test("adding unlike quantities gives a short error that names both", () => {
  const errors = program.getSemanticDiagnostics(file)
  const lines = errors.flatMap(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").split("\n"))
  expect(lines).toHaveLength(3)
  expect(lines[2]).toMatch(/'Length'.*another Force/)
}, 60_000)

// A consumer's declarations must be able to name every type that our own types are made of.
import * as Schema from "effect/Schema"
import { writeFileSync } from "node:fs"

const lines = ['import { model } from "effect-primitives"']
for (const [index, entry] of ["", "/geo", "/paths", "/quantities"].entries()) {
  lines.push(`import * as Entry${index} from "effect-primitives${entry}"`)
  for (const [name, value] of Object.entries(await import(`effect-primitives${entry}`))) {
    if (!Schema.isSchema(value) || name === "ValidationError") continue
    lines.push(`export const ${name}Row${index} = model("Row", { field: Entry${index}.${name}.with({}) })`)
    lines.push(`export const ${name}Value${index} = ${name}Row${index}.parseUnsafe("").field`)
  }
}
writeFileSync("everyType.mts", lines.join("\n"))

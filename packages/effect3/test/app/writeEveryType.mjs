// Every type must keep its static types, and an app's declarations must be able to name them.
import { writeFileSync } from "node:fs"
import { exportedTypes } from "./exportedTypes.mjs"

const lines = exportedTypes.flatMap(({ entry, name }, index) => [
  `import { ${name} as T${index} } from "${entry}"`,
  `export const S${index} = toSchema(T${index})`,
  `same<typeof S${index}.Type, typeof T${index}.Type>(true)`,
  `same<typeof S${index}.Encoded, typeof T${index}.Encoded>(true)`
])
const imports = ['import { toSchema } from "effect-primitives-effect3/schema"', 'import { same } from "./same.mjs"']
writeFileSync("everyType.mts", [...imports, ...lines].join("\n"))

import * as Schema4 from "effect-primitives-effect3/effect4/Schema"

/** Every type that the package exports. */
export const exportedTypes = []

for (const entry of ["", "/geo", "/paths", "/quantities"].map((path) => `effect-primitives-effect3${path}`)) {
  const found = Object.entries(await import(entry)).filter(
    ([name, value]) => Schema4.isSchema(value) && name !== "ValidationError"
  )
  if (found.length === 0) throw new Error(`${entry} has no types`)
  exportedTypes.push(...found.map(([name, type]) => ({ entry, name, type })))
}

/** Most types have a file of their own name, which loads much faster than the entry that exports them. */
import { readdirSync } from "node:fs"
import { basename, extname } from "node:path"
import type * as Schema from "effect/Schema"
import { isType } from "../../tableSchema/catalog.js"

const PRIMITIVES = new URL("../../primitives/", import.meta.url)

/** The primitives that a Table Schema names, as far as they are found that way. */
export const quickTypes = async (json: unknown): Promise<Record<string, Schema.Top>> => {
  const fields: unknown = Reflect.get(Object(json), "fields")
  const names = new Set(
    Array.isArray(fields) ? fields.map((field) => Reflect.get(Object(field), "primitive") as unknown) : []
  )
  const types: Record<string, Schema.Top> = {}
  for (const file of readdirSync(PRIMITIVES, { recursive: true, encoding: "utf8" })) {
    const name = basename(file, extname(import.meta.url))
    const type: unknown =
      names.has(name) && /^[A-Z]\w+$/.test(name) && (await import(new URL(file, PRIMITIVES).href))[name]
    if (isType(type)) types[name] = type
  }
  return types
}

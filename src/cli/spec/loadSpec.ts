import { readFileSync } from "node:fs"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"
import * as Schema from "effect/Schema"
import { repeatedKey } from "../../batch/formats/json/strictJson.js"
import { rowOf } from "../../batch/fields/rowOf.js"
import { isModulePath } from "./copies.js"
import { codeOf, fileError, messageOf } from "../terminal/UsageError.js"
import { readSpec, type Spec } from "../../tableSchema/Spec.js"
import { specError, within } from "../../tableSchema/SpecError.js"
import { quickTypes } from "./quickTypes.js"

const readText = (path: string): string => {
  try {
    const bytes = readFileSync(path)
    // PowerShell's `>` writes UTF-16.
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes)
  } catch (error) {
    throw fileError("read", path, error)
  }
}

const parseJson = (text: string): unknown => {
  try {
    return JSON.parse(text)
  } catch (error) {
    // The parser's message may quote the text, which could be a data file that was named by mistake.
    const position = /at position (\d+)/.exec(messageOf(error))?.[1]
    const place = position === undefined ? "" : ` on line ${text.slice(0, Number(position)).split("\n").length}`
    throw specError(`This is not valid JSON${place}. A spec is a Table Schema, or a module such as row.mjs`)
  }
}

const readTable = (text: string): unknown => {
  const table = parseJson(text)
  const key = repeatedKey(text, table)
  if (key !== undefined) throw specError(`An object has the property "${key}" twice; merge the two`)
  return table
}

export const readJson = (path: string): unknown => readTable(readText(path))

const importSchema = async (path: string): Promise<Schema.Top> => {
  const module = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw specError(
      codeOf(error) === "ERR_UNKNOWN_FILE_EXTENSION"
        ? "This version of Node cannot import TypeScript; compile the module first"
        : `Importing this module failed: ${messageOf(error)}`
    )
  })
  // CommonJS that was compiled from a module has its default export one level down.
  const schema: unknown = [module.default, module.default?.default].find(Schema.isSchema)
  if (Schema.isSchema(schema)) {
    // This throws for a Schema that is no record.
    rowOf(schema)
    return schema
  }
  const named = Object.keys(module).find((name) => Schema.isSchema(module[name]))
  throw specError(`The default export must be a Schema${named ? `; add "export default ${named}"` : ""}`)
}

/** Reads a module whose default export is a Schema, or a Table Schema. */
export const loadSpec = (path: string): Promise<Spec | Schema.Top> => {
  // A file that is missing is then no failed import.
  const text = readText(path)
  return within(path, async () => {
    if (isModulePath(path)) return importSchema(path)
    const json = readTable(text)
    return readSpec(json, { types: await quickTypes(json) })
  })
}

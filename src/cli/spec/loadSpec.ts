import { readFileSync } from "node:fs"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"
import * as Schema from "effect/Schema"
import { repeatedKey } from "../../batch/formats/json/strictJson.js"
import { rowOf } from "../../batch/plan/rowOf.js"
import { isModulePath } from "../copies.js"
import { codeOf, fileError, messageOf, UsageError } from "../UsageError.js"
import { within } from "./descriptor.js"
import { type Spec, specOfTable } from "./tableSchema.js"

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
    throw new UsageError(`This is not valid JSON${place}. A spec is a Table Schema, or a module such as row.mjs`)
  }
}

const readTable = (text: string): unknown => {
  const table = parseJson(text)
  const key = repeatedKey(text, table)
  if (key !== undefined) throw new UsageError(`An object has the property "${key}" twice; merge the two`)
  return table
}

const importSchema = async (path: string): Promise<Schema.Top> => {
  const module = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw new UsageError(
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
  throw new UsageError(`The default export must be a Schema${named ? `; add "export default ${named}"` : ""}`)
}

/** Reads a module whose default export is a Schema, or a Table Schema. */
export const loadSpec = (path: string, notify: (message: string) => void): Promise<Spec> => {
  const text = readText(path)
  return within(path, async () =>
    isModulePath(path) ? { schema: await importSchema(path), options: {} } : specOfTable(readTable(text), notify)
  )
}

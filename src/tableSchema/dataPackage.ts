/** Reads the list of tables in a Data Package, of version 1 or 2. It opens no file. */
import type * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Options } from "../batch/api/Options.js"
import { attemptSpec, type SpecError, specError, within } from "./SpecError.js"

/** A resource of a Data Package that may hold a table. */
export interface Resource {
  readonly name: string
  /** The files that together make the table, relative to the package's folder. None is a URL or leaves that folder. */
  readonly paths: ReadonlyArray<string>
  /** The bytes of the table, if the package has it inline and not in files. */
  readonly data: Uint8Array | undefined
  /** Its Table Schema, if it has one. */
  readonly tableSchema: unknown
  /** Its dialect and its encoding, as options of an import. */
  readonly options: Options
}

/** The tables of a Data Package. */
export interface DataPackage {
  readonly resources: ReadonlyArray<Resource>
  /** Messages about the resources that were left out, and the settings that were ignored. */
  readonly notices: ReadonlyArray<string>
}

type Json = Readonly<Record<string, unknown>>

const TABULAR = /(?:^|\.)(?:csv|tsv|jsonl|ndjson|xlsx?|xlsb|ods)(?:\.gz)?$/i

const isUrl = (path: unknown): boolean => typeof path === "string" && /^[a-z][a-z\d+.-]+:/i.test(path)

/** The standard also forbids hidden folders, such as `.ssh`. */
const localPath = (path: unknown): string => {
  if (typeof path === "string" && !/^(?:[/\\~]|[a-z]:|$)|(?:^|[/\\])\.[^/\\]|\0/i.test(path)) return path
  throw specError(
    `The path ${JSON.stringify(path)} must be relative, must stay inside the package's folder, and must not name a hidden file or folder`
  )
}

const RENAMED: Readonly<Record<string, keyof Options>> = {
  delimiter: "delimiter",
  quoteChar: "quote",
  escapeChar: "escape",
  skipInitialSpace: "skipInitialSpace",
  header: "header",
  commentChar: "comment",
  property: "recordsAt",
  sheetName: "sheet",
  sheetNumber: "sheet"
}

/** The import reads any line end and doubled quotes, and matches headers in any case. */
const WITHOUT_EFFECT =
  /^(?:\$schema|csvddfVersion|lineTerminator|doubleQuote|caseSensitiveHeader|title|description|name)$/

const optionsOf = (dialect: Json, notify: (message: string) => void): Options => {
  const options: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(dialect)) {
    if (Object.hasOwn(RENAMED, key)) options[RENAMED[key]!] = value === "" && key !== "delimiter" ? undefined : value
    else if (key === "nullSequence") options["missingValues"] = [value]
    else if (key === "headerRows" && Array.isArray(value) && value.length === 1) options["skipLines"] = value[0] - 1
    else if (key === "csv" && Predicate.isObject(value)) Object.assign(options, optionsOf(value, notify))
    else if (!WITHOUT_EFFECT.test(key)) notify(`the dialect's "${key}" is ignored`)
  }
  return options
}

/** A list of lists has its header first. */
const bytesOf = (data: unknown): Uint8Array => {
  const [header, ...rows] = Array.isArray(data) ? (data as Array<unknown>) : []
  const keyed = (row: unknown) =>
    Array.isArray(header) && Array.isArray(row) && row.length === header.length
      ? Object.fromEntries(row.map((cell: unknown, at) => [header[at], cell]))
      : row
  return new TextEncoder().encode(
    typeof data === "string" ? data : JSON.stringify(Array.isArray(header) ? rows.map(keyed) : data)
  )
}

export const readPackage = async (json: unknown, readJson: (path: string) => unknown): Promise<DataPackage> => {
  const listed = Predicate.isObject(json) ? json["resources"] : undefined
  if (!Array.isArray(listed) || !listed.every(Predicate.isObject)) {
    throw specError('A Data Package must be an object with a list of "resources"')
  }
  const resources: Array<Resource> = []
  const notices: Array<string> = []
  for (const [index, resource] of (listed as Array<Json>).entries()) {
    const { data, dialect, encoding, format, path, schema } = resource
    const name = typeof resource["name"] === "string" ? resource["name"] : String(index + 1)
    const notify = (message: string) => void notices.push(`Resource "${name}": ${message}`)
    const paths = [path ?? []].flat()
    if (schema === undefined && ![format, paths[0]].some((sign) => typeof sign === "string" && TABULAR.test(sign))) {
      notify("it is not checked, as it has no schema and is not a table")
    } else if ([...paths, schema, dialect].some(isUrl) || (paths.length === 0 && data === undefined)) {
      notify("it is not checked, as its data, schema or dialect is not local, and nothing is fetched")
    } else {
      await within(`resource "${name}"`, async () => {
        const resolved = async (part: unknown) => (typeof part === "string" ? await readJson(localPath(part)) : part)
        const given = (await resolved(dialect)) ?? {}
        if (!Predicate.isObject(given)) throw specError('"dialect" must be an object')
        const label =
          typeof encoding === "string" && paths.length > 0
            ? encoding.replace(/-sig$/i, "").replace(/^latin-1$/i, "latin1")
            : undefined
        resources.push({
          name,
          paths: paths.map(localPath),
          data: paths.length === 0 ? bytesOf(data) : undefined,
          tableSchema: await resolved(schema),
          options: { ...optionsOf(given, notify), ...(label && { encoding: label }) }
        })
      })
    }
  }
  return { resources, notices }
}

/**
 * Lists the local tables of a Data Package, with their paths, schemas and options. It opens no file itself. If the package
 * gives a schema or a dialect as a path, it calls your `readJson`, which returns the parsed JSON or a promise of it.
 *
 * ```ts
 * import { Effect } from "effect"
 * import * as TableSchema from "effect-primitives/table-schema"
 *
 * const json = { resources: [{ name: "cities", path: "data/cities.csv", dialect: { delimiter: ";" } }] }
 * const { resources } = await Effect.runPromise(TableSchema.loadPackage(json, () => undefined))
 * resources.map(({ options, paths }) => [paths, options]) // => [[["data/cities.csv"], { delimiter: ";" }]]
 * ```
 */
export const loadPackage = (
  json: unknown,
  readJson: (path: string) => unknown
): Effect.Effect<DataPackage, SpecError> => attemptSpec(() => readPackage(json, readJson))

/** The tables of a `datapackage.json`, as jobs for `check`. */
import { realpathSync, statSync } from "node:fs"
import { dirname, isAbsolute, join, relative, sep } from "node:path"
import { type Resource, readPackage } from "../../tableSchema/dataPackage.js"
import type { Table } from "../../tableSchema/decode.js"
import { readSpec, type Spec } from "../../tableSchema/Spec.js"
import { specError, within } from "../../tableSchema/SpecError.js"
import type { Job } from "./Job.js"
import { filesInput, memoryInput } from "../input/input.js"
import { readJson } from "../spec/loadSpec.js"
import { quickTypes } from "../spec/quickTypes.js"
import { codeOf } from "../terminal/UsageError.js"

/** A link could lead out of the folder, and a device or a pipe might never end. */
const inside = (folder: string, path: string): string => {
  const joined = join(folder, path)
  let real: string
  try {
    real = realpathSync(joined)
  } catch (error) {
    // Reading it reports that, and the other tables are still checked.
    if (codeOf(error) === "ENOENT") return joined
    throw specError(`The path "${path}" cannot be followed`)
  }
  const way = relative(realpathSync(folder), real)
  if (way.split(sep)[0] !== ".." && !isAbsolute(way) && statSync(real).isFile()) return joined
  throw specError(`The path "${path}" must lead to a file inside the package's folder`)
}

export const packageJobs = async (
  file: string
): Promise<{ readonly jobs: Array<Job>; readonly notices: ReadonlyArray<string> }> => {
  const folder = dirname(file)
  const tables = new Map<string, Table>()
  const jobOf = async ({ data, name, options, paths, tableSchema }: Resource): Promise<Job> => {
    const files = paths.map((path) => inside(folder, path))
    const open = () => (data === undefined ? filesInput(files) : memoryInput(`${file}: ${name}`, data))
    const spec: Spec | undefined =
      tableSchema === undefined ? undefined : await readSpec(tableSchema, { types: await quickTypes(tableSchema) })
    const missingValues = [...(spec?.options.missingValues ?? []), ...(options.missingValues ?? [])]
    const own = { ...options, ...(missingValues.length > 0 && { missingValues }) }
    if (spec !== undefined) tables.set(name, { spec, options: own, open: () => open().again() })
    // The name goes into the paths of outputs.
    return { name: name.replace(/[^\p{L}\p{N}._-]|^\./gu, "_"), files, open, spec, options: own, tables }
  }
  return within(file, async () => {
    const { notices, resources } = await readPackage(readJson(file), (path) => readJson(inside(folder, path)))
    const jobs: Array<Job> = []
    for (const resource of resources) jobs.push(await within(`resource "${resource.name}"`, () => jobOf(resource)))
    return { jobs, notices }
  })
}

/** Finds the package's types by name. They are the Schemas that its entries export, so a new type needs no line here. */
import * as Schema from "effect/Schema"
import { type TypeInfo, typeInfoOf } from "../schema/TypeInfo.js"
import { didYouMean } from "./didYouMean.js"
import { specError } from "./SpecError.js"

export interface NamedType {
  readonly name: string
  readonly schema: Schema.Top
  readonly info: TypeInfo
}

export type Entry = `effect-primitives${"" | "/paths" | "/geo" | "/quantities"}`

const ENTRIES: Readonly<Record<Entry, () => Promise<object>>> = {
  "effect-primitives": () => import("../types.js"),
  "effect-primitives/paths": () => import("../paths/index.js"),
  "effect-primitives/geo": () => import("../geo/index.js"),
  "effect-primitives/quantities": () => import("../quantities/index.js")
}

export const entries = Object.keys(ENTRIES) as ReadonlyArray<Entry>

const isType = (value: unknown): value is Schema.Top => Schema.isSchema(value) && typeInfoOf(value.ast) !== undefined

const typesOf = (module: object): Array<NamedType> =>
  Object.entries(module).flatMap(([name, schema]) =>
    isType(schema) ? { name, schema, info: typeInfoOf(schema.ast)! } : []
  )

export const typesIn = async (entry: Entry): Promise<Array<NamedType>> => typesOf(await ENTRIES[entry]())

/** Loads no more of the package than it takes to find the type. */
export const findType = async (name: string): Promise<NamedType> => {
  const names: Array<string> = []
  for (const entry of entries) {
    for (const type of await typesIn(entry)) {
      if (type.name === name) return type
      names.push(type.name)
    }
  }
  throw specError(
    `There is no primitive "${name}".${didYouMean(name, names)} "effect-primitives types" lists them all.`
  )
}

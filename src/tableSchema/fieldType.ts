/** The Schema that a field's `type`, `format`, `primitive` and `options` stand for. */
import * as Schema from "effect/Schema"
import { type Reader, Rejection } from "../schema/Rejection.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { findType } from "./catalog.js"
import { didYouMean } from "./didYouMean.js"
import { specError } from "./SpecError.js"
import type { Temporal } from "./datePattern.js"
import type { FieldDescriptor } from "./descriptor.js"
import { constrained } from "./constraints.js"
import { GEOJSON_FORMATS, GEOPOINT_FORMATS } from "./geoTypes.js"
import { listType } from "./listType.js"
import { numberType } from "./numberTypes.js"
import * as Plain from "./plainTypes.js"

/** Types by their names, which go before the package's own. */
export type OwnTypes = Readonly<Record<string, Schema.Top>>

type MakeType = (field: FieldDescriptor, types: OwnTypes) => Schema.Top | Promise<Schema.Top>

const itemsOf = async (item: FieldDescriptor, types: OwnTypes, delimiter?: string) =>
  listType(item, constrained(item, await fieldType(item, types)), delimiter)

const TYPES: Readonly<Record<string, MakeType>> = {
  string: Plain.string,
  number: numberType,
  integer: numberType,
  boolean: () => Schema.Boolean,
  date: async () => (await import("../primitives/time/DateOnly.js")).DateOnly,
  time: async () => (await import("../primitives/time/TimeOnly.js")).TimeOnly,
  datetime: async () => (await import("./dateTime.js")).dateTime(),
  year: Plain.year,
  yearmonth: Plain.yearMonth,
  duration: Plain.duration,
  geopoint: GEOPOINT_FORMATS["default"]!,
  geojson: GEOJSON_FORMATS["default"]!,
  object: () => Plain.json("object"),
  array: ({ arrayItem, name }, types) => (arrayItem ? itemsOf({ ...arrayItem, name }, types) : Plain.json("array")),
  list: ({ delimiter = ",", itemType = "string", name }, types) => itemsOf({ name, type: itemType }, types, delimiter),
  any: Plain.any
}

const FORMATS: Readonly<Record<string, Readonly<Record<string, MakeType>>>> = {
  string: {
    email: async () => (await import("../primitives/contact/EmailAddress.js")).EmailAddress,
    uri: Plain.uri,
    uuid: async () => (await import("../primitives/text/Uuid.js")).Uuid,
    binary: Plain.binary
  },
  geopoint: GEOPOINT_FORMATS,
  geojson: GEOJSON_FORMATS
}

/** The one primitive that may stand beside each of those formats, as its values all have that format. */
const PRIMITIVE_OF_FORMAT: Readonly<Record<string, string>> = { email: "EmailAddress", uri: "WebsiteUrl", uuid: "Uuid" }

const lookUp = (what: string, table: Readonly<Record<string, MakeType>>, name: string): MakeType => {
  if (Object.hasOwn(table, name)) return table[name]!
  const known = Object.keys(table)
  throw specError(
    `The ${what} "${name}" is not supported.${didYouMean(name, known) || ` Use one of ${known.join(", ")}, or give a "primitive".`}`
  )
}

const isTemporal = (type: string): type is Temporal => type === "date" || type === "time" || type === "datetime"

const baseType = async (field: FieldDescriptor, types: OwnTypes): Promise<Schema.Top> => {
  const { format = "default", type = "any" } = field
  let make = lookUp("type", TYPES, type)
  if (format !== "default" && !isTemporal(type)) {
    if (!Object.hasOwn(FORMATS, type)) throw specError(`The type "${type}" has no format "${format}"`)
    make = lookUp("format", FORMATS[type]!, format)
    if (field.primitive !== undefined && field.primitive !== PRIMITIVE_OF_FORMAT[format]) {
      throw specError(`The format "${format}" and the primitive ${field.primitive} cannot both apply`)
    }
  }
  if ((field.trueValues ?? field.falseValues) !== undefined && (type !== "boolean" || field.primitive !== undefined)) {
    throw specError('"trueValues" and "falseValues" are for the type "boolean"')
  }
  if (field.primitive === undefined) return make(field, types)
  return Object.hasOwn(types, field.primitive) ? types[field.primitive]! : (await findType(field.primitive)).schema
}

/** Reads one spelling alone. Nothing is then left for the column to prove, so the result has no `reads`. */
const inFormat = async (schema: Schema.Top, kind: Temporal, format: string): Promise<Schema.Top> => {
  const { name, read } = typeInfoOf(schema.ast)!
  if (schema.ast._tag !== "String") throw specError(`${name} cannot have a format`)
  const toIso = (await import("./datePattern.js")).isoSpeller(kind, format)
  return Plain.textType(name, (text) => {
    const iso = toIso(text)
    if (iso instanceof Rejection) return iso
    // TimeOnly has whole seconds, but a time of Table Schema may have a fraction.
    const fraction = (kind === "time" && /\.\d+$/.exec(iso)?.[0]) || ""
    const value = (read as Reader<string>)(iso.slice(0, iso.length - fraction.length))
    return value instanceof Rejection ? value : value + fraction.replace(/\.?0*$/, "")
  })
}

const withOptions = ({ ast }: Schema.Top, options: object, type: string): Schema.Top => {
  const info = typeInfoOf(ast)
  if (info === undefined || info.name === "integer" || info.name === "number")
    throw specError(`The type "${type}" has no options`)
  return info.withOptions(ast, options)
}

export const fieldType = async (field: FieldDescriptor, types: OwnTypes): Promise<Schema.Top> => {
  const { type = "any" } = field
  const base = await baseType(field, types)
  const schema = field.options === undefined ? base : withOptions(base, field.options, type)
  const format = field.format ?? (field.primitive === undefined ? "default" : "any")
  return isTemporal(type) && format !== "any" ? inFormat(schema, type, format) : schema
}

/** Turns a Table Schema into a model and the options of an import. */
import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { Options } from "../batch/api/Options.js"
import type { KeyStore } from "../batch/rows/KeyStore.js"
import { encoderOf } from "../report/encoder.js"
import { textOf } from "../report/text.js"
import { model } from "../schema/model/defineModel.js"
import { byCountry, type DependentField, type Field, optional } from "../schema/model/field.js"
import { makeRule } from "../schema/model/Rule.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { constrained } from "./constraints.js"
import { type FieldDescriptor, readDescriptor, type TableDescriptor, valuesOf } from "./descriptor.js"
import { didYouMean } from "./didYouMean.js"
import { fieldType, type OwnTypes } from "./fieldType.js"
import { attemptSpec, type SpecError, specError, within } from "./SpecError.js"
import { annotationsOf } from "./spelling.js"

/** A decoded row. Its fields have no static types, because the spec is known only at run time. */
export type Row = Readonly<Record<string, unknown>>

/** A rule that the values of some fields must occur in a row of another table, or of the same table. */
export interface ForeignKey {
  /** The fields whose values are checked. */
  readonly fields: ReadonlyArray<string>
  /** The name of the other table, or `undefined` for the same table. */
  readonly resource: string | undefined
  /** The fields in which the values must occur. */
  readonly referenced: ReadonlyArray<string>
}

/** The options of {@link load}. */
export interface LoadOptions {
  /** Your own types, each under the name that a field's `primitive` can then use. */
  readonly types?: Readonly<Record<string, Schema.Top>> | undefined
}

/** A Table Schema that has been checked, ready for an import. */
export interface Spec extends LoadOptions {
  /** The model of a row. It does not check foreign keys or `fieldsMatch`, but `TableSchema.decode` does. */
  readonly schema: Schema.Codec<Row, unknown>
  /** The unique keys and missing values, as options of an import. */
  readonly options: Options
  /** The names of the fields, in order. */
  readonly fields: ReadonlyArray<string>
  readonly foreignKeys: ReadonlyArray<ForeignKey>
  /** Messages about the parts of the Table Schema that were ignored. */
  readonly notices: ReadonlyArray<string>
  /** The Table Schema itself. */
  readonly descriptor: TableDescriptor
}

const refuseUnknownFields = (property: string, named: ReadonlyArray<string>, names: ReadonlyArray<string>): void => {
  const unknown = named.find((name) => !names.includes(name))
  if (unknown === undefined) return
  const wanted = property === "countryField" ? "another field" : "a field"
  throw specError(`"${property}" names "${unknown}", which is not ${wanted} of the spec.${didYouMean(unknown, names)}`)
}

const foreignKeysOf = ({ foreignKeys = [] }: TableDescriptor, names: ReadonlyArray<string>): Array<ForeignKey> =>
  foreignKeys.map(({ fields, reference }) => {
    const key = {
      fields: [fields].flat(),
      resource: reference.resource || undefined,
      referenced: [reference.fields].flat()
    }
    refuseUnknownFields(
      "foreignKeys",
      key.resource === undefined ? [...key.fields, ...key.referenced] : key.fields,
      names
    )
    if (key.fields.length === key.referenced.length && key.fields.length > 0) return key
    throw specError("A foreign key must have as many fields as its reference, and at least one")
  })

/** Gives a row's key as text, so that the integer 7 finds the text "7". It is `undefined` if a part is missing. */
export const keyReader = (
  schema: Spec["schema"],
  fields: ReadonlyArray<string>
): ((row: Row) => string | undefined) => {
  const all = typeInfoOf(schema.ast)!.record!.fields
  const encoders = fields.map((name) => encoderOf(all.find(({ key }) => key === name)!.schema))
  return (row) =>
    fields.some((name) => row[name] === undefined)
      ? undefined
      : JSON.stringify(fields.map((name, at) => textOf(encoders[at]!(row[name]))))
}

const fieldOf = async (field: FieldDescriptor, types: OwnTypes): Promise<Schema.Top> => {
  const schema = constrained(field, await fieldType(field, types))
  const annotations = annotationsOf(field)
  return Object.keys(annotations).length === 0 ? schema : schema.annotate({ ...annotations })
}

/** `keys` has the values that each foreign key may take. */
export const specOf = async (
  { descriptor, notices, types = {} }: Pick<Spec, "descriptor" | "notices" | "types">,
  keys: ReadonlyMap<ForeignKey, KeyStore> = new Map()
): Promise<Spec> => {
  const names = descriptor.fields.map(({ name }) => name)
  const primaryKey = [descriptor.primaryKey ?? []].flat()
  const { missingValues, uniqueKeys = [] } = descriptor
  refuseUnknownFields("primaryKey", primaryKey, names)
  refuseUnknownFields("uniqueKeys", uniqueKeys.flat(), names)

  const fields: Array<readonly [string, Field]> = []
  for (const field of descriptor.fields) {
    const { constraints, countryField, name } = field
    await within(`field "${name}"`, async () => {
      if (countryField !== undefined)
        refuseUnknownFields(
          "countryField",
          [countryField],
          names.filter((other) => other !== name)
        )
      const type = await fieldOf(field, types)
      const placed: Field = countryField === undefined ? type : byCountry(countryField, type as never)
      fields.push([
        name,
        primaryKey.includes(name) || constraints?.required === true ? placed : optional(placed as DependentField)
      ])
    })
  }

  const rules = [...keys].map(([{ fields: own, referenced, resource }, known], at) => {
    const message = `No row of ${resource === undefined ? "this table" : `"${resource}"`} has this ${referenced.join(" and ")}`
    return makeRule(own, (row: Row) => {
      const key = keyReaders[at]!(row)
      return key === undefined || known.find(key) !== undefined || { code: "Unknown", message }
    })
  })
  const schema = model("Row", Object.fromEntries(fields) as {}, { rules: () => rules }) as unknown as Spec["schema"]
  const keyReaders = [...keys.keys()].map((key) => keyReader(schema, key.fields))
  const uniqueFields = descriptor.fields.filter(({ constraints }) => constraints?.unique).map(({ name }) => [name])
  const unique = [primaryKey, ...uniqueFields, ...uniqueKeys].filter((key) => key.length > 0)
  const options = { unique, ...(missingValues && { missingValues: valuesOf(missingValues) }) }
  return { schema, options, fields: names, foreignKeys: foreignKeysOf(descriptor, names), notices, descriptor, types }
}

export const readSpec = async (json: unknown, { types }: LoadOptions = {}): Promise<Spec> => {
  const notices: Array<string> = []
  return specOf({ descriptor: await readDescriptor(json, (message) => notices.push(message)), notices, types })
}

/**
 * Checks a Table Schema, and makes its model. The primitives that it names are loaded on demand.
 *
 * ```ts
 * import { Effect } from "effect"
 * import * as TableSchema from "effect-primitives/table-schema"
 *
 * const error = await Effect.runPromise(Effect.flip(TableSchema.load({ fields: [{ name: "id", type: "integr" }] })))
 * error.message // => 'field "id": The type "integr" is not supported. Did you mean "integer"?'
 * ```
 */
export const load = (json: unknown, options?: LoadOptions): Effect.Effect<Spec, SpecError> =>
  attemptSpec(() => readSpec(json, options))

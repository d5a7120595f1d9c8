/** Turns a Table Schema into a model and the options of an import. */
import type * as Schema from "effect/Schema"
import type { FieldAnnotations, Options } from "../../batch/Options.js"
import { model } from "../../schema/model/defineModel.js"
import { byCountry, type DependentField, type Field, optional } from "../../schema/model/field.js"
import { didYouMean } from "../didYouMean.js"
import { UsageError } from "../UsageError.js"
import { constrained } from "./constraints.js"
import { type FieldDescriptor, readDescriptor, type TableDescriptor, valuesOf, within } from "./descriptor.js"
import { fieldType } from "./fieldType.js"

/** What a file is checked against. */
export interface Spec {
  readonly schema: Schema.Top
  readonly options: Options
  readonly fieldsMatch?:
    | { readonly mode: NonNullable<TableDescriptor["fieldsMatch"]>; readonly names: ReadonlyArray<string> }
    | undefined
}

const decimalOf = ({ decimalChar, groupChar }: FieldDescriptor): FieldAnnotations["decimal"] => {
  if (groupChar === undefined) return decimalChar
  if (groupChar === decimalChar) throw new UsageError('"decimalChar" and "groupChar" must differ')
  return decimalChar ?? (groupChar === "." ? "," : ".")
}

const annotated = (schema: Schema.Top, field: FieldDescriptor): Schema.Top => {
  const { aliases, falseValues, missingValues, secret, trueValues } = field
  const decimal = decimalOf(field)
  const annotations: FieldAnnotations & { readonly secret?: boolean } = {
    ...(decimal && { decimal }),
    ...(aliases && { aliases }),
    ...(missingValues && { missingValues: valuesOf(missingValues) }),
    // The encoded form always reads, so that accepted rows import again.
    ...(trueValues && { trueValues: [...new Set([...trueValues, "true"])] }),
    ...(falseValues && { falseValues: [...new Set([...falseValues, "false"])] }),
    ...(secret && { secret })
  }
  return Object.keys(annotations).length === 0 ? schema : schema.annotate({ ...annotations })
}

const fieldOf = async (field: FieldDescriptor, isKey: boolean): Promise<Field> => {
  const schema = annotated(constrained(field, await fieldType(field)), field)
  const placed: Field = field.countryField === undefined ? schema : byCountry(field.countryField, schema as never)
  return isKey || field.constraints?.required === true ? placed : optional(placed as DependentField)
}

const refuseUnknownFields = (property: string, named: ReadonlyArray<string>, names: ReadonlyArray<string>): void => {
  const unknown = named.find((name) => !names.includes(name))
  if (unknown === undefined) return
  throw new UsageError(`"${property}" names "${unknown}", which is no other field.${didYouMean(unknown, names)}`)
}

export const specOfTable = async (json: unknown, notify: (message: string) => void): Promise<Spec> => {
  const table = await readDescriptor(json, notify)
  const names = table.fields.map(({ name }) => name)
  const primaryKey = [table.primaryKey ?? []].flat()
  const { fieldsMatch, missingValues, uniqueKeys = [] } = table
  refuseUnknownFields("primaryKey", primaryKey, names)
  refuseUnknownFields("uniqueKeys", uniqueKeys.flat(), names)

  const fields: Array<readonly [string, Field]> = []
  for (const field of table.fields) {
    await within(`field "${field.name}"`, async () => {
      if (field.countryField !== undefined) {
        const siblings = names.filter((name) => name !== field.name)
        refuseUnknownFields("countryField", [field.countryField], siblings)
      }
      fields.push([field.name, await fieldOf(field, primaryKey.includes(field.name))])
    })
  }

  const uniqueFields = table.fields.filter(({ constraints }) => constraints?.unique).map(({ name }) => [name])
  const unique = [primaryKey, ...uniqueFields, ...uniqueKeys].filter((key) => key.length > 0)
  return {
    schema: model("Row", Object.fromEntries(fields) as {}),
    options: { unique, missingValues: missingValues && valuesOf(missingValues) },
    fieldsMatch: fieldsMatch && { mode: fieldsMatch, names }
  }
}

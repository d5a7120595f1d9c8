/** How a field's cells are written, for the import and for the values in the spec itself. */
import type * as Schema from "effect/Schema"
import { booleanReader } from "../batch/cells/coerce.js"
import type { FieldAnnotations } from "../batch/api/Options.js"
import { readNumber } from "../schema/numberText.js"
import { readerOf } from "../schema/reader.js"
import { type Reader, Rejection } from "../schema/Rejection.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { type FieldDescriptor, valuesOf } from "./descriptor.js"
import { specError } from "./SpecError.js"

const decimalOf = ({ decimalChar, groupChar }: FieldDescriptor): FieldAnnotations["decimal"] => {
  if (groupChar === undefined || groupChar === "") return decimalChar
  if (groupChar === decimalChar) throw specError('"decimalChar" and "groupChar" must differ')
  return decimalChar ?? (groupChar === "." ? "," : ".")
}

export const annotationsOf = (field: FieldDescriptor): FieldAnnotations & { readonly secret?: boolean } => {
  const { aliases, falseValues, missingValues, secret, trueValues } = field
  const decimal = decimalOf(field)
  return {
    ...(decimal && { decimal }),
    ...(aliases && { aliases }),
    ...(missingValues && { missingValues: valuesOf(missingValues) }),
    // The encoded form always reads, so that accepted rows import again.
    ...(trueValues && { trueValues: [...new Set([...trueValues, "true"])] }),
    ...(falseValues && { falseValues: [...new Set([...falseValues, "false"])] }),
    ...(secret && { secret })
  }
}

/** Reads a value of JSON, or text in the field's own spelling. Text that is no good there may be plain. */
export const valueReader = (field: FieldDescriptor, schema: Schema.Top): Reader => {
  const { ast } = schema
  const annotations = annotationsOf(field)
  const info = typeInfoOf(ast)
  const read = readerOf(ast)
  const readBoolean = booleanReader(annotations)
  const inSpelling: Reader =
    info === undefined
      ? (given) => {
          const value =
            ast._tag === "Number" ? readNumber(given) : typeof given === "string" ? readBoolean(given) : given
          return value instanceof Rejection ? value : read(value)
        }
      : annotations.decimal !== undefined && "decimal" in info.optionSpecs
        ? readerOf(info.withOptions(ast, { decimal: annotations.decimal }).ast)
        : read
  return (given) => {
    const value = inSpelling(given)
    return value instanceof Rejection && info !== undefined ? read(given) : value
  }
}

export const encodedIn = (schema: Schema.Top): ((value: unknown) => unknown) =>
  typeInfoOf(schema.ast)?.encoded?.encode ?? ((value) => value)

import { identity } from "effect/Function"
import * as Schema from "effect/Schema"
import { Encoded } from "../batch/fields/FieldOutcome.js"
import { optionalSpecOf } from "../schema/model/field.js"
import type { PlannedField } from "../schema/model/RecordPlan.js"
import { ABSENT } from "../schema/Rejection.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import type { ByteWriter } from "./ByteWriter.js"

/** Thrown by a writer of accepted rows. */
export class NotEncodable extends TypeError {
  static readonly NEED = "a schema that can encode its values as JSON, without waiting; this one cannot"

  constructor() {
    super(`Writing rows needs ${NotEncodable.NEED}`)
  }
}

export type Encoder = (value: unknown) => unknown

/** A value that is there is written as the Schema inside `optional` writes it. */
export const withoutOptional = (schema: Schema.Top): Schema.Top => optionalSpecOf(schema.ast)?.schema ?? schema

const recordEncoder = (fields: ReadonlyArray<readonly [string, Schema.Top]>): Encoder => {
  const encoders = fields.map(([key, schema]) => ({ key, encode: encoderOf(schema) }))
  return (value) => {
    const encoded: Record<string, unknown> = {}
    for (const { encode, key } of encoders) {
      if (Object.hasOwn(value as object, key)) encoded[key] = encode((value as Record<string, unknown>)[key])
    }
    return encoded
  }
}

/** Encodes a value that has just decoded, as JSON. The package's own types skip Effect's second check of it. */
export const encoderOf = (schema: Schema.Top): Encoder => {
  const { ast } = withoutOptional(schema)
  const info = typeInfoOf(ast)
  if (info?.encoded !== undefined) {
    const { encode, read } = info.encoded
    return read === undefined ? encode : (value) => (value instanceof Encoded ? value.form : encode(value))
  }
  if (info?.record !== undefined) return recordEncoder(info.record.fields.map((field) => [field.key, field.schema]))
  if (ast.encoding === undefined && /^(?:String|Number|Boolean)$/.test(ast._tag)) return identity
  const encode = Schema.encodeUnknownExit(Schema.toCodecJson(Schema.make<Schema.Codec<unknown>>(ast)))
  return (value) => {
    const exit = encode(value)
    if (exit._tag === "Success") return exit.value
    // Effect's message may quote a secret.
    throw new NotEncodable()
  }
}

/** The fields of a model, or `undefined` for any other Schema. */
export const modelFields = (schema: Schema.Top): ReadonlyArray<PlannedField> | undefined =>
  typeInfoOf(withoutOptional(schema).ast)?.record?.fields

/** A model's record in the form in which an import has it: each field's value in the model's order, or `ABSENT`. */
export const valuesIn = (record: object, fields: ReadonlyArray<PlannedField>): Array<unknown> =>
  fields.map(({ key }) => (Object.hasOwn(record, key) ? Reflect.get(record, key) : ABSENT))

/** Comparing any value with a symbol is slow, and asking for its type is not. */
export const isAbsent = (value: unknown): boolean => typeof value === "symbol" && value === ABSENT

/** Writes one row, and gives the number of cells that it has guarded. A model's row is given as `valuesIn` has it. */
export type WriteRow = (out: ByteWriter, row: unknown) => number

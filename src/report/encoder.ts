import * as Schema from "effect/Schema"
import { optionalSpecOf } from "../schema/model/field.js"
import { isPlainObject } from "../schema/plainObject.js"
import { typeInfoOf } from "../schema/TypeInfo.js"

/** Thrown by a writer of accepted rows. */
export class NotEncodable extends TypeError {}

type Encoder = (value: unknown) => unknown

const identity: Encoder = (value) => value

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
  const { ast } = optionalSpecOf(schema.ast)?.schema ?? schema
  const info = typeInfoOf(ast)
  if (info?.encoded !== undefined) return info.encoded.encode
  if (info?.record !== undefined) return recordEncoder(info.record.fields.map((field) => [field.key, field.schema]))
  if (ast.encoding === undefined && /^(?:String|Number|Boolean)$/.test(ast._tag)) return identity
  const encode = Schema.encodeUnknownExit(Schema.toCodecJson(Schema.make<Schema.Codec<unknown>>(ast)))
  return (value) => {
    const exit = encode(value)
    if (exit._tag === "Success") return exit.value
    // Effect's message may quote a secret.
    throw new NotEncodable(
      "Writing rows needs a schema that can encode its values as JSON, without waiting; this one cannot"
    )
  }
}

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[\0-\x1F"\\\uD800-\uDFFF]/

/** `JSON.stringify` takes longer to start than to write a short text, a number or an amount's two parts. */
const toJson = (encoded: unknown): string | undefined => {
  if (typeof encoded === "string" && !NEEDS_ESCAPE.test(encoded)) return `"${encoded}"`
  if (Number.isSafeInteger(encoded)) return `${encoded as number}`
  if (!isPlainObject(encoded)) return JSON.stringify(encoded)
  let text = ""
  for (const key of Object.keys(encoded)) {
    const part = encoded[key]
    if (typeof part !== "string") return JSON.stringify(encoded)
    text += `${text === "" ? "" : ","}${toJson(key)}:${toJson(part)}`
  }
  return `{${text}}`
}

/** Writes the encoded form as JSON. A model's fields are written one by one, in the order of `keys` if it is given. */
export const jsonEncoderOf = (
  schema: Schema.Top,
  keys?: ReadonlyArray<string>
): ((value: unknown) => string | undefined) => {
  const fields = typeInfoOf((optionalSpecOf(schema.ast)?.schema ?? schema).ast)?.record?.fields
  const encode = fields === undefined ? encoderOf(schema) : identity
  if (fields === undefined && keys === undefined) return (value) => toJson(encode(value))
  const members = (keys ?? fields!.map(({ key }) => key)).map((key) => {
    const field = fields?.find((each) => each.key === key)
    const label = `${JSON.stringify(key)}:`
    return { key, first: `{${label}`, later: `,${label}`, write: field ? jsonEncoderOf(field.schema) : toJson }
  })
  return (value) => {
    const record = encode(value) as Record<string, unknown>
    let text = ""
    for (const { first, key, later, write } of members) {
      const json = Object.hasOwn(record, key) ? write(record[key]) : undefined
      if (json !== undefined) text += (text === "" ? first : later) + json
    }
    return text === "" ? "{}" : `${text}}`
  }
}

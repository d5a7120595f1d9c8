import * as Schema from "effect/Schema"
import { optionalSpecOf } from "../schema/model/field.js"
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

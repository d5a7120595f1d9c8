import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"

/** The Schemas of an issue's three members. */
export type IssueFields = {
  readonly path: Schema.$Array<Schema.Codec<PropertyKey, string | number>>
  readonly code: Schema.String
  readonly message: Schema.String
}

// JSON has no symbols, so such a key travels as its description.
const Key = Schema.Union([Schema.String, Schema.Finite]).pipe(
  Schema.decodeTo(Schema.PropertyKey, {
    decode: SchemaGetter.passthroughSubtype(),
    encode: SchemaGetter.transform((key) => (typeof key === "symbol" ? String(key) : key))
  })
)

export const issueFields: IssueFields = { path: Schema.Array(Key), code: Schema.String, message: Schema.String }

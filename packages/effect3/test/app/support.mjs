import Ajv from "ajv"
import Ajv2020 from "ajv/dist/2020.js"
import addFormats from "ajv-formats"
import { JSONSchema, Schema } from "effect"
import * as Either from "effect/Either"
import { toValidationError } from "effect-primitives-effect3/schema"

export const IBAN = "DE89370400440532013000"
export const HARBOUR = { street: "1 Harbour Road", city: "Wan Chai", country: "HK" }

export const errorOf = (schema, input, options = { errors: "all" }) =>
  Either.getOrThrow(Either.flip(Schema.decodeUnknownEither(schema)(input, options)))

/** The issues of refused input, each as `dotted.path:Code`. */
export const faultsOf = (...args) =>
  toValidationError(errorOf(...args)).issues.map(({ code, path }) => `${path.join(".")}:${code}`)

/** With `@effect/schema`, it has a module of its own. */
export const equivalenceOf = Schema.equivalence ?? (await import("@effect/schema/Equivalence")).make

const options = { formats: { "idn-email": true, iri: true }, code: { optimize: false } }
const drafts = [Ajv, Ajv2020].map((Draft) => addFormats(new Draft(options)))

/** Tells whether the JSON Schema takes some input, as draft 7 and as draft 2020-12, which OpenAPI uses. */
export const judgeOf = (schema) => {
  const { $schema: _, ...jsonSchema } = JSONSchema.make(schema)
  const validators = drafts.map((ajv) => ajv.compile(jsonSchema))
  return (input) => validators.map((validate) => validate(input))
}

/** Reads one field of a model on the direct path. */
import * as Schema from "effect/Schema"
import { changedIssue } from "../details.js"
import { isMissing } from "../pastedText.js"
import { interpretedReader, readerOf } from "../reader.js"
import { ABSENT, reject, Rejection, rejectAll } from "../Rejection.js"
import { typeInfoOf } from "../TypeInfo.js"
import { freezeAlong } from "./freeze.js"
import { Deferred, type FieldReader, type Outcome, type Settled } from "./Outcome.js"
import type { FieldSpec } from "./RecordPlan.js"

/** The issues of a struct with one field, as that field's own. */
export const withoutFirstKey = ({ issues }: Rejection): Rejection =>
  rejectAll(issues.map((issue) => changedIssue(issue, { path: issue.path.slice(1) })))!

/** What a missing key means is the Schema's to say (optional, a default, an error), and it says so only in a struct. */
const readMissingKey = (schema: Schema.Top): (() => Settled) => {
  const read = interpretedReader(Schema.Struct({ field: schema }).ast)
  return () => {
    const struct = read({}) as { readonly field?: Settled } | Rejection
    if (!(struct instanceof Rejection)) return "field" in struct ? struct.field : ABSENT
    return withoutFirstKey(struct)
  }
}

/** Reads a key's value, or `ABSENT` for a missing key, by any Schema. */
export const keyReader = (schema: Schema.Top): ((input: unknown) => Settled) => {
  const { ast } = schema
  const read = readerOf(ast) as (input: unknown) => Settled
  if (typeInfoOf(ast) !== undefined) return read
  const readMissing = readMissingKey(schema)
  return (input) => freezeAlong(ast, input === ABSENT ? readMissing() : read(input))
}

/** The outcome of an optional field that was not given. */
export const defaultOf = ({ countryKey, fallback }: FieldSpec): Outcome =>
  countryKey === undefined || fallback === ABSENT ? (fallback as Settled) : new Deferred(fallback)

export const firstReader = (spec: FieldSpec): FieldReader => {
  const read: FieldReader = spec.countryKey === undefined ? keyReader(spec.schema) : (input) => new Deferred(input)
  const otherwise = defaultOf(spec)
  return spec.optional ? (input) => (isMissing(input) ? otherwise : read(input)) : read
}

/** The readers of a type by country. Only countries that the type accepts are kept, so input cannot grow the map. */
export const countryReaders = (schema: Schema.Top): ((country: unknown) => FieldReader) => {
  const { ast } = schema
  const info = typeInfoOf(ast)!
  const option = info.optionSpecs["country"]!
  const general = keyReader(schema)
  const readers = new Map<unknown, FieldReader>()
  return (given) => {
    const known = readers.get(given)
    if (known !== undefined) return known
    if (given instanceof Rejection || isMissing(given)) return general
    const country = option.read(given)
    if (country === undefined) return () => reject("Unknown", `The country of this field must be ${option.expected}`)
    if (!readers.has(country)) readers.set(country, keyReader(info.withOptions(ast, { country })))
    return readers.get(country)!
  }
}

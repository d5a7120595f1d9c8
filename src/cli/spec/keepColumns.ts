/** `--keep-columns`: gives each named column that no field reads a field that leaves its text as it is. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { decode } from "../../batch/decode.js"
import type { Layout, Start } from "../../batch/api/Event.js"
import type { Options } from "../../batch/api/Options.js"
import { rowOf } from "../../batch/fields/rowOf.js"
import { optional } from "../../schema/model/field.js"
import { trim } from "../../schema/pastedText.js"
import { typeInfoOf } from "../../schema/TypeInfo.js"
import { optionsOf } from "../../tableSchema/decode.js"
import type { FieldDescriptor } from "../../tableSchema/descriptor.js"
import { checkFieldsMatch, ownerOf } from "../../tableSchema/fieldsMatch.js"
import { type Spec, specOf } from "../../tableSchema/Spec.js"
import { within } from "../../tableSchema/SpecError.js"
import type { Input } from "../input/input.js"
import { runImport } from "../input/runImport.js"
import { UsageError } from "../terminal/UsageError.js"

const layoutIn = async (input: Input, schema: Schema.Top, options: Options): Promise<Layout> => {
  const first = Stream.runHead(decode(schema as Schema.Codec<unknown>, input.peek(), options))
  return ((await runImport(input, Effect.map(first, Option.getOrThrow))) as Start).layout
}

/** The new fields, and the names of all in the file's order. */
const fieldsFor = ({ columns, sheet }: Layout, own: ReadonlyArray<string>) => {
  const added = new Map<string, FieldDescriptor>()
  const order = columns.flatMap(({ field, name: header, secret }) => {
    if (field !== undefined) return ownerOf(field, own) ?? []
    const name = trim(header)
    if (name === "") return []
    if (own.includes(name) || added.has(name)) {
      throw new UsageError(`--keep-columns cannot keep "${name}", as a field or another column has that name`)
    }
    // Only a text field gets the leading zeros of a workbook's number.
    added.set(name, { name, type: sheet === undefined ? "any" : "string", missingValues: [], secret })
    return name
  })
  return { added, order: [...new Set([...order, ...own])] }
}

export const widerSpec = async (spec: Spec, options: Options, input: Input): Promise<Spec> => {
  const layout = await layoutIn(input, spec.schema, optionsOf(spec, options))
  const { added, order } = fieldsFor(layout, spec.fields)
  const { fieldsMatch: _, ...descriptor } = spec.descriptor
  const own = new Map(descriptor.fields.map((field) => [field.name, field]))
  const fields = order.map((name) => own.get(name) ?? added.get(name)!)
  return within(input.name, () => {
    checkFieldsMatch(spec, layout)
    return specOf({ ...spec, descriptor: { ...descriptor, fields } })
  })
}

interface Extensible {
  readonly extend: (name: string, fields: object) => Schema.Top
}

/** For a module's model or struct. Its rules and checks stay. */
export const widerSchema = async (
  schema: Schema.Top,
  options: Options,
  input: Input
): Promise<readonly [Schema.Top, ReadonlyArray<string>]> => {
  const own = rowOf(schema).parts.map(({ key }) => key)
  const { added, order } = fieldsFor(await layoutIn(input, schema, options), own)
  const isModel = typeInfoOf(schema.ast)?.record !== undefined
  const fields = Object.fromEntries(
    [...added].map(([name, { secret }]) => {
      const text = Schema.String.annotate({ missingValues: [], secret })
      return [name, isModel ? optional(text) : Schema.optionalKey(text)]
    })
  )
  if (isModel) return [await within(input.name, () => (schema as unknown as Extensible).extend("Row", fields)), order]
  if (schema.ast._tag !== "Objects" || schema.ast.encoding !== undefined || !("mapFields" in schema)) {
    throw new UsageError("--keep-columns needs a Table Schema, a model or a plain struct")
  }
  const struct = schema as Schema.Struct<Schema.Struct.Fields>
  return [
    struct.mapFields((held) => ({ ...held, ...fields }) as Schema.Struct.Fields, { unsafePreserveChecks: true }),
    order
  ]
}

/** Imports a file under a spec, with all that the spec asks of the file as a whole. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { decode as decodeFile } from "../batch/decode.js"
import type { Event } from "../batch/api/Event.js"
import { attempt } from "../batch/formats/source.js"
import type { ImportError } from "../batch/api/ImportError.js"
import type { Options, Source } from "../batch/api/Options.js"
import { type KeyBudget, keyBudget, KeyStore } from "../batch/rows/KeyStore.js"
import { DEFAULT_MAX_KEY_MEMORY } from "../batch/api/optionTable.js"
import type { FieldDescriptor } from "./descriptor.js"
import { checkFieldsMatch } from "./fieldsMatch.js"
import { type ForeignKey, keyReader, type Row, type Spec, specOf } from "./Spec.js"
import { attemptSpec, type SpecError, specError } from "./SpecError.js"

/** A file with its spec. */
export interface Table {
  readonly spec: Spec
  /** Opens the file from its start. It is called again for each foreign key that points to this table. */
  readonly open: () => Source
  /** Options of the import. They override those of the spec, except that `unique` adds to the spec's keys. */
  readonly options?: Options | undefined
}

/** The options of {@link decode}. */
export interface DecodeOptions {
  /** The other tables that foreign keys point to, each under its resource's name. */
  readonly tables?: ReadonlyMap<string, Table> | undefined
}

export const optionsOf = ({ options: own, fields }: Pick<Spec, "options" | "fields">, given: Options = {}): Options => {
  const unique = [...(own.unique ?? []), ...(given.unique ?? [])]
  const distinct = new Map(unique.map((key) => [JSON.stringify(key.toSorted()), key]))
  const options = { ...own, ...given, unique: [...distinct.values()] }
  // An object puts keys such as "2019" first, so the order of such a model's fields is not the spec's.
  const isReordered = Object.keys(Object.fromEntries(fields.map((name) => [name, 0]))).some(
    (name, at) => name !== fields[at]
  )
  return options.header === false && isReordered && options.columns === undefined
    ? { ...options, columns: Object.fromEntries(fields.map((name, at) => [name, at + 1])) }
    : options
}

const eventsOf = (spec: Spec, source: Source, options: Options | undefined) =>
  decodeFile(spec.schema, source, optionsOf(spec, options))

/** A row counts if its key decodes, whatever is wrong with its other cells. */
const keysOf = ({ open, options, spec }: Table, fields: ReadonlyArray<string>, budget: KeyBudget) =>
  Effect.gen(function* () {
    const unknown = fields.find((name) => !spec.fields.includes(name))
    if (unknown !== undefined)
      return yield* specError(`A foreign key points to "${unknown}", which is not a field of that table`)
    const needed = spec.descriptor.fields.filter(({ name }) => fields.includes(name))
    const isNeeded = (field: FieldDescriptor) =>
      needed.some(({ countryField, name }) => name === field.name || countryField === field.name)
    // The other fields stay, so that the header is found as it is in the table's own import.
    const relaxed = spec.descriptor.fields.map((field) =>
      isNeeded(field) ? field : { name: field.name, aliases: field.aliases ?? [] }
    )
    const keySpec = yield* attemptSpec(() =>
      specOf({ ...spec, descriptor: { ...spec.descriptor, fields: relaxed, primaryKey: [] } })
    )
    const keyOf = keyReader(keySpec.schema, fields)
    const keys = new KeyStore(budget)
    const add = (event: Event<Row>) => {
      const key = event._tag === "Accepted" ? keyOf(event.value) : undefined
      if (key !== undefined && keys.find(key) === undefined) keys.addLast(0)
    }
    const events = decodeFile(keySpec.schema, open(), { ...optionsOf(spec, options), unique: [] })
    yield* Stream.runForEach(Stream.chunks(events), (chunk) => attempt(() => chunk.forEach(add)))
    return keys
  })

/** The spec with a rule for each foreign key whose table is at hand, and the values of each. The others get a notice. */
export const withForeignKeys = (
  table: Table,
  { tables }: DecodeOptions
): Effect.Effect<readonly [Spec, ReadonlyMap<ForeignKey, KeyStore>], ImportError | SpecError> =>
  Effect.gen(function* () {
    const { spec } = table
    const keys = new Map<ForeignKey, KeyStore>()
    if (spec.foreignKeys.length === 0) return [spec, keys] as const
    const budget = keyBudget(table.options?.maxKeyMemory ?? DEFAULT_MAX_KEY_MEMORY)
    const notices = [...spec.notices]
    for (const key of spec.foreignKeys) {
      const target = key.resource === undefined ? table : tables?.get(key.resource)
      if (target !== undefined) keys.set(key, yield* keysOf(target, key.referenced, budget))
      else
        notices.push(
          `The foreign key ${key.fields.join(", ")} is not checked, as its table "${key.resource}" is not available`
        )
    }
    return [yield* attemptSpec(() => specOf({ ...spec, notices }, keys)), keys] as const
  })

/**
 * Imports a file with a spec. It emits the events of `Batch.decode`, and also checks the spec's foreign keys and its
 * `fieldsMatch`. The spec's notices come after `Start`.
 *
 * ```ts
 * import { Effect, Stream } from "effect"
 * import * as TableSchema from "effect-primitives/table-schema"
 *
 * const spec = await Effect.runPromise(TableSchema.load({ fields: [{ name: "id", type: "integer" }] }))
 * const events = TableSchema.decode({ spec, open: () => new Blob(["id\n7\nx\n"]) })
 * const tags = await Effect.runPromise(Stream.runCollect(Stream.map(events, (event) => event._tag)))
 * tags // => ["Start", "Accepted", "Rejected", "End"]
 * ```
 *
 * In this table, each `boss` must be the `id` of some row:
 *
 * ```ts
 * import { Effect, Stream } from "effect"
 * import * as TableSchema from "effect-primitives/table-schema"
 *
 * const json = {
 *   fields: [{ name: "id" }, { name: "boss" }],
 *   foreignKeys: [{ fields: "boss", reference: { fields: "id" } }]
 * }
 * const spec = await Effect.runPromise(TableSchema.load(json))
 * const file = new Blob(["id,boss\nada,\nbo,eve\n"])
 *
 * const events = await Effect.runPromise(Stream.runCollect(TableSchema.decode({ spec, open: () => file })))
 * const issues = events.flatMap((event) => (event._tag === "Rejected" ? event.issues : []))
 * issues.map(({ code, column }) => [column, code]) // => [["boss", "Unknown"]]
 * ```
 */
export const decode = (table: Table, options: DecodeOptions = {}): Stream.Stream<Event<Row>, ImportError | SpecError> =>
  Stream.unwrap(
    Effect.map(withForeignKeys(table, options), ([spec]) => {
      const notices = spec.notices.map((message): Event<Row> => ({ _tag: "Notice", code: "Spec", message }))
      return Stream.chunks(eventsOf(spec, table.open(), table.options)).pipe(
        Stream.mapEffect((chunk): Effect.Effect<ReadonlyArray<Event<Row>>, SpecError> => {
          const [first, ...rest] = chunk
          if (first._tag !== "Start") return Effect.succeed(chunk)
          return Effect.as(
            attemptSpec(() => checkFieldsMatch(spec, first.layout)),
            [first, ...notices, ...rest]
          )
        }),
        Stream.flattenIterable
      )
    })
  )

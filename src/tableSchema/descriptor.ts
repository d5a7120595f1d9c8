/** Frictionless Table Schema, versions 1 and 2, with this package's own properties. */
import * as Schema from "effect/Schema"
import { parse } from "../schema/parse.js"
import { didYouMean } from "./didYouMean.js"
import { specError, within } from "./SpecError.js"

type Labelled<A> = ReadonlyArray<A | { readonly value: A }>

/** The constraints on a field's values. They are checked against the canonical value. */
export interface Constraints {
  readonly required?: boolean
  readonly unique?: boolean
  readonly minLength?: number
  readonly maxLength?: number
  readonly minimum?: unknown
  readonly maximum?: unknown
  readonly exclusiveMinimum?: unknown
  readonly exclusiveMaximum?: unknown
  readonly pattern?: string
  readonly enum?: ReadonlyArray<unknown>
}

/** A field of a Table Schema. */
export interface FieldDescriptor {
  readonly name: string
  readonly type?: string
  readonly format?: string
  readonly constraints?: Constraints
  readonly categories?: Labelled<string | number>
  readonly missingValues?: Labelled<string>
  readonly decimalChar?: "." | ","
  readonly groupChar?: string
  readonly bareNumber?: boolean
  readonly delimiter?: string
  readonly itemType?: string
  readonly arrayItem?: Omit<FieldDescriptor, "name">
  readonly trueValues?: ReadonlyArray<string>
  readonly falseValues?: ReadonlyArray<string>
  /** The name of one of this library's types, which reads the cell in place of `type`. */
  readonly primitive?: string
  /** The options of that type. */
  readonly options?: Readonly<Record<string, unknown>>
  /** Other headers to accept for the field. */
  readonly aliases?: ReadonlyArray<string>
  /** The field that has the country whose rules apply to this field. */
  readonly countryField?: string
  /** Masks the column in issues and reports. */
  readonly secret?: boolean
  /** Makes an `integer` or `number` refuse what looks like a code, such as `02138`, as `DigitsLost`. */
  readonly lossless?: boolean
}

/** The JSON of a Frictionless Table Schema. */
export interface TableDescriptor {
  readonly fields: ReadonlyArray<FieldDescriptor>
  readonly missingValues?: Labelled<string>
  readonly primaryKey?: string | ReadonlyArray<string>
  readonly uniqueKeys?: ReadonlyArray<ReadonlyArray<string>>
  readonly foreignKeys?: ReadonlyArray<{
    readonly fields: string | ReadonlyArray<string>
    readonly reference: { readonly resource?: string; readonly fields: string | ReadonlyArray<string> }
  }>
  readonly fieldsMatch?: "exact" | "equal" | "subset" | "superset" | "partial"
}

type Shapes<A> = { readonly [K in keyof A]-?: Schema.Codec<unknown> }

const Texts = Schema.Array(Schema.String)
const Names = Schema.Union([Schema.String, Texts])
const Length = Schema.Int.check(Schema.isGreaterThanOrEqualTo(0))
const AnyObject = Schema.Record(Schema.String, Schema.Unknown)
const labelled = (value: Schema.Codec<unknown>) => Schema.Array(Schema.Union([value, Schema.Struct({ value })]))

const CONSTRAINTS: Shapes<Constraints> = {
  required: Schema.Boolean,
  unique: Schema.Boolean,
  minLength: Length,
  maxLength: Length,
  minimum: Schema.Unknown,
  maximum: Schema.Unknown,
  exclusiveMinimum: Schema.Unknown,
  exclusiveMaximum: Schema.Unknown,
  pattern: Schema.String,
  enum: Schema.Array(Schema.Unknown)
}

const FIELD: Shapes<FieldDescriptor> = {
  name: Schema.NonEmptyString,
  type: Schema.String,
  format: Schema.String,
  constraints: AnyObject,
  categories: labelled(Schema.Union([Schema.String, Schema.Finite])),
  missingValues: labelled(Schema.String),
  decimalChar: Schema.Literals([".", ","]),
  groupChar: Schema.Literals(["", ".", ",", " ", "\u00A0", "\u202F", "'", "’"]),
  bareNumber: Schema.Boolean,
  delimiter: Schema.NonEmptyString,
  itemType: Schema.Literals(["string", "integer", "boolean", "number", "datetime", "date", "time"]),
  arrayItem: AnyObject,
  trueValues: Texts,
  falseValues: Texts,
  primitive: Schema.String,
  options: AnyObject,
  aliases: Texts,
  countryField: Schema.String,
  secret: Schema.Boolean,
  lossless: Schema.Boolean
}

const TABLE: Shapes<TableDescriptor> = {
  fields: Schema.Array(AnyObject),
  missingValues: labelled(Schema.String),
  primaryKey: Names,
  foreignKeys: Schema.Array(
    Schema.Struct({
      fields: Names,
      reference: Schema.Struct({ resource: Schema.optionalKey(Schema.String), fields: Names })
    })
  ),
  uniqueKeys: Schema.Array(Texts.check(Schema.isNonEmpty())),
  fieldsMatch: Schema.Literals(["exact", "equal", "subset", "superset", "partial"])
}

/** These describe the data, and ask nothing of it. */
const DESCRIPTIVE =
  /^(?:\$schema|name|title|description|examples?|homepage|version|created|keywords|contributors|rdfType|categoriesOrdered)$/

/** A name this near to a known one may be a misspelling of it. */
const SLIP = 0.3

export const valuesOf = <A>(list: Labelled<A>): Array<A> =>
  list.map((item) => (typeof item === "object" ? (item as { readonly value: A }).value : item))

const checkProperties = (
  object: object,
  shapes: Readonly<Record<string, Schema.Codec<unknown>>>,
  onOther: (key: string, known: ReadonlyArray<string>) => void
): void => {
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(shapes, key)) onOther(key, Object.keys(shapes))
    else {
      const result = parse(shapes[key]!)(value)
      if (result._tag === "Failure") throw specError(`"${key}": ${result.failure.issues[0].message}`)
    }
  }
}

const refuseConstraint = (key: string, known: ReadonlyArray<string>): never => {
  const hint = didYouMean(key, known) || ` Use one of ${known.join(", ")}.`
  throw specError(`The constraint "${key}" is not supported.${hint}`)
}

/** Checks a spec's shape. The standard allows properties of one's own, so those only get a notice. */
export const readDescriptor = async (json: unknown, notify: (message: string) => void): Promise<TableDescriptor> => {
  const { fields } = (json ?? {}) as { readonly fields?: unknown }
  if (!Array.isArray(fields) || fields.length === 0) {
    throw specError(
      'A Table Schema must be an object with a list of "fields"; "effect-primitives infer FILE" prints one'
    )
  }
  const others = new Set<string>()
  const onOther = (key: string, known: ReadonlyArray<string>) => {
    if (DESCRIPTIVE.test(key) || others.has(key)) return
    others.add(key)
    const hint = Object.hasOwn(CONSTRAINTS, key)
      ? ' It belongs inside a field\'s "constraints".'
      : didYouMean(key, known, SLIP)
    notify(`The spec's property "${key}" is unknown and has no effect${hint && `.${hint}`}`)
  }
  const checkField = (field: Omit<FieldDescriptor, "name">) => {
    checkProperties(field, FIELD, onOther)
    checkProperties(field.constraints ?? {}, CONSTRAINTS, refuseConstraint)
    if (field.arrayItem !== undefined) checkField(field.arrayItem)
  }
  checkProperties(json as object, TABLE, onOther)

  const names = new Set<string>()
  for (const [index, field] of (fields as Array<FieldDescriptor>).entries()) {
    await within(typeof field.name === "string" ? `field "${field.name}"` : `field ${index + 1}`, () => {
      checkField(field)
      if (field.name === undefined) throw specError('A field needs a "name"')
      if (names.has(field.name)) throw specError("Two fields have this name")
      names.add(field.name)
    })
  }
  return json as TableDescriptor
}

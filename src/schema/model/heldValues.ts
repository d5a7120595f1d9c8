/** Checks fields that are already decoded, for `is`, `make`, encoding and `update`. Nothing is decoded twice. */
import * as Equal from "effect/Equal"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { Issue } from "../Issue.js"
import { readerOf } from "../reader.js"
import { ABSENT, type Reader, Rejection, rejectAll, rejectMissing } from "../Rejection.js"
import { typeInfoOf } from "../TypeInfo.js"
import { defaultOf, keyReader } from "./fieldReader.js"
import { Deferred, type FieldReader } from "./Outcome.js"
import type { PlannedField, RecordPlan } from "./RecordPlan.js"
import { recordReader } from "./recordReader.js"

export const valueAt = (record: object, key: string): unknown =>
  Object.hasOwn(record, key) ? Reflect.get(record, key) : ABSENT

/** The first step for a decoded value. `finish` reads a `byCountry` field, so that one is handed on encoded. */
export const heldReader = (field: PlannedField): FieldReader => {
  const { countryKey, optional, schema } = field
  const check = keyReader(Schema.toType(schema))
  const info = typeInfoOf(schema.ast)
  const encode = countryKey === undefined ? undefined : info?.encoded?.encode
  return (value) => {
    const isEmpty = value === ABSENT || value === undefined || value === null
    if (isEmpty && optional) {
      const checked = value === null ? check(null) : ABSENT
      return checked === ABSENT || checked instanceof Rejection ? defaultOf(field) : checked
    }
    if (isEmpty && info !== undefined) return rejectMissing()
    const checked = check(value)
    return encode === undefined || checked instanceof Rejection ? checked : new Deferred(encode(checked))
  }
}

/** The issues of the keys that are none of the fields. */
export const strayKeys = ({ fields, name }: RecordPlan, keys: ReadonlyArray<string>): Array<Issue> =>
  keys
    .filter((key) => !fields.some((field) => field.key === key))
    .map((key) => ({ path: [key], code: "NotAllowed", message: `${name} has no such field` }))

export const givenKeys = (record: object): Array<string> =>
  Object.keys(record).filter((key) => Reflect.get(record, key) !== undefined)

export interface HeldRecords {
  /** Takes a canonical value only. */
  readonly check: Reader<object>
  /** For `make`: it also fills in defaults and derived fields. */
  readonly complete: Reader<object>
}

/** Both readers give a frozen copy. */
export const heldRecords = (plan: RecordPlan): HeldRecords => {
  const read = recordReader(plan, plan.fields.map(heldReader))
  const completed = plan.fields.filter(
    ({ countryKey, derivation, fallback }) =>
      countryKey !== undefined || derivation !== undefined || fallback !== ABSENT
  )
  // Effect checks a nested record once for each level above it. Knowing our own copies keeps that linear.
  const copies = new WeakSet<object>()
  const reader =
    (mayFillIn: boolean): Reader<object> =>
    (input) => {
      const value = input as Record<string, unknown>
      if (copies.has(value)) return value
      const record = read(value)
      if (record instanceof Rejection) return record
      const message = "Expected the canonical value of this field"
      const changed = completed
        .filter(({ key }) => !(mayFillIn && Predicate.isNullish(value[key])))
        .filter(({ key }) => !Equal.equals(Reflect.get(record, key), value[key]))
        .map(({ key }): Issue => ({ path: [key], code: "InvalidFormat", message }))
      // A record with more keys is another model's. If it passed here, a union would encode it without those keys.
      const rejection = rejectAll([...changed, ...strayKeys(plan, givenKeys(value))])
      if (rejection === undefined) copies.add(record)
      return rejection ?? record
    }
  return { check: reader(false), complete: reader(true) }
}

/** A value that is new to the record must also pass its field's policy, which only decoding applies. */
const admittingReader = (field: PlannedField, held: FieldReader): FieldReader => {
  const encode = typeInfoOf(field.schema.ast)?.encoded?.encode
  if (encode === undefined || field.countryKey !== undefined) return held
  const read = readerOf(field.schema.ast)
  return (value) => {
    const checked = held(value)
    if (checked === ABSENT || checked instanceof Rejection) return checked
    const admitted = read(encode(checked))
    return admitted instanceof Rejection ? admitted : checked
  }
}

export const updater = (plan: RecordPlan): ((value: object, patch: object) => object | Rejection) => {
  const held = plan.fields.map(heldReader)
  const admitting = plan.fields.map((field, index) => admittingReader(field, held[index]!))
  return (value, patch) =>
    rejectAll(strayKeys(plan, Object.keys(patch))) ??
    plan.finish(
      plan.fields.map(({ key }, index) => {
        const [before, after] = [valueAt(value, key), valueAt(patch, key)]
        return after === ABSENT || after === before ? held[index]!(before) : admitting[index]!(after)
      })
    )
}

/** Applies raw input to a decoded value, as RFC 7396 applies a patch to a JSON document. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { once } from "../once.js"
import { isMissing } from "../pastedText.js"
import { isPlainObject } from "../plainObject.js"
import { addedChecks, checksReader, interpretedReader } from "../reader.js"
import { ABSENT, Rejection, rejectAll } from "../Rejection.js"
import { typeInfoOf } from "../TypeInfo.js"
import { specOf } from "./field.js"
import { givenKeys, heldReader, strayKeys, valueAt } from "./heldValues.js"
import type { Outcome, Settled } from "./Outcome.js"
import { planRecord } from "./planRecord.js"
import type { PlannedField, RecordPlan } from "./RecordPlan.js"
import { rejectOther } from "./recordReader.js"

type Keyed = Record<string, unknown>

type Patcher = (held: object, patch: unknown) => Settled

/** RFC 7396 itself, for encoded values. */
const merged = (target: unknown, patch: unknown): unknown => {
  if (!isPlainObject(patch)) return patch
  const members = new Map(isPlainObject(target) ? Object.entries(target) : [])
  for (const key of givenKeys(patch)) {
    if (isMissing(patch[key])) members.delete(key)
    else members.set(key, merged(members.get(key), patch[key]))
  }
  return Object.fromEntries(members)
}

/** The fields and checks of a model or a plain struct. */
const recordOf = (ast: SchemaAST.AST) => {
  const info = typeInfoOf(ast)
  if (info?.record !== undefined) return { plan: info.record, checks: addedChecks(ast, info.ast) }
  if (ast._tag !== "Objects" || ast.encoding || ast.encodingChecks || ast.indexSignatures.length > 0) return undefined
  const specs = ast.propertySignatures.map(
    ({ name, type }) => [String(name), specOf(Schema.make<Schema.Top>(type))] as const
  )
  return { plan: planRecord("This record", specs, []), checks: ast.checks ?? [] }
}

interface RecordPatcher {
  readonly tags: RecordPlan["tags"]
  readonly apply: Patcher
}

const patchers = new WeakMap<SchemaAST.AST, RecordPatcher | undefined>()

/** The patcher of a model or a plain struct. */
const patcherOf = (ast: SchemaAST.AST): RecordPatcher | undefined => {
  if (!patchers.has(ast)) {
    const record = recordOf(ast)
    patchers.set(ast, record && { tags: record.plan.tags, apply: recordPatcher(record.plan, record.checks) })
  }
  return patchers.get(ast)
}

/** The member of a union, or the target of a recursion, that the held value belongs to. */
const memberHolding = (ast: SchemaAST.AST, held: object): SchemaAST.AST => {
  if (ast.encoding !== undefined) return ast
  if (ast._tag === "Suspend") return memberHolding(ast.thunk(), held)
  if (ast._tag !== "Union" || ast.checks !== undefined) return ast
  const member = ast.types.find((type) => Schema.is(Schema.make<Schema.Top>(type))(held))
  return member === undefined ? ast : memberHolding(member, held)
}

/** A patch that changes the tag asks for another member of the union. */
const changesTag = ({ tags }: RecordPatcher, patch: Keyed): boolean =>
  tags.some(({ key, literal }) => patch[key] !== undefined && patch[key] !== literal)

/** A primitive reads several kinds of object. One with other keys than the encoded form's is a whole new value. */
const isOtherSpelling = (ast: SchemaAST.AST, patch: Keyed): boolean => {
  const encoded = typeInfoOf(ast)?.encoded?.schema.ast
  if (encoded === undefined) return false
  const isPart = (key: string) =>
    encoded._tag === "Objects" && encoded.propertySignatures.some(({ name }) => name === key)
  return !givenKeys(patch).every(isPart)
}

const fieldPatcher = (field: PlannedField): ((held: unknown, patch: unknown) => Outcome) => {
  const { read, schema } = field
  const keep = heldReader(field)
  const encode = once(() => interpretedReader(SchemaAST.flip(schema.ast)))
  // A field that cannot be left out may have an empty value of its own, such as null.
  const clear = (blank: unknown): Outcome => {
    const absent = read(ABSENT)
    if (!(absent instanceof Rejection)) return absent
    return [null, blank].map((empty) => read(empty)).find((outcome) => !(outcome instanceof Rejection)) ?? read(blank)
  }
  return (held, patch) => {
    if (patch === ABSENT || patch === undefined) return keep(held)
    if (isMissing(patch)) return clear(patch)
    if (!isPlainObject(patch)) return read(patch)
    if (!Predicate.isObject(held)) return read(merged(undefined, patch))
    const member = memberHolding(schema.ast, held)
    if (isOtherSpelling(member, patch)) return read(patch)
    const patcher = patcherOf(member)
    if (patcher !== undefined && !changesTag(patcher, patch)) return patcher.apply(held, patch)
    const encoded = encode()(held)
    return encoded instanceof Rejection ? encoded : read(merged(encoded, patch))
  }
}

export const recordPatcher = (plan: RecordPlan, checks: ReadonlyArray<SchemaAST.Check<never>>): Patcher => {
  const fields = plan.fields.map((field) => ({ key: field.key, patchField: fieldPatcher(field) }))
  const check = checksReader(checks)
  return (held, patch) => {
    if (!Predicate.isObject(patch)) return rejectOther(patch)
    const record = plan.finish(fields.map(({ key, patchField }) => patchField(valueAt(held, key), valueAt(patch, key))))
    const issues = [...(record instanceof Rejection ? record.issues : []), ...strayKeys(plan, givenKeys(patch))]
    return rejectAll(issues) ?? ((check === undefined ? record : check(record)) as Settled)
  }
}

/** Remembers the canonical values of the accepted rows, and the line of each. */
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { noted } from "../../schema/details.js"
import { ABSENT, Rejection } from "../../schema/Rejection.js"
import { traitOf } from "../../schema/Traits.js"
import { valueText } from "../formats/Cell.js"
import { encodedValue, type ImportField, unwrapped } from "../fields/ImportField.js"
import type { ImportPlan } from "../columns/planOf.js"
import { keyBudget, KeyStore } from "./KeyStore.js"
import type { OrderedCheck } from "./OrderedCheck.js"

const isAbsent = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  value === ABSENT ||
  value instanceof Rejection ||
  (Option.isOption(value) && Option.isNone(value))

const partOf = (field: ImportField, value: unknown, { property }: ImportField): unknown => {
  const whole = isAbsent(value) ? undefined : encodedValue(field, value)
  return Predicate.isObjectKeyword(whole) ? Reflect.get(whole, property) : undefined
}

const identityOf = (field: ImportField, value: unknown): string => {
  if (field.annotations.key !== undefined) return field.annotations.key(value)
  const inner = unwrapped(field, value)
  const key = field.type && traitOf(field.type.ast, "key")
  if (key !== undefined && field.type!.is(inner)) return key(inner)
  if (typeof inner !== "object") return valueText(inner)
  if (field.finish === undefined || !field.parts.some(({ property }) => property in Object(inner))) {
    return valueText(encodedValue(field, inner))
  }
  const parts = field.parts.map((part) => [part, partOf(field, inner, part)] as const)
  return JSON.stringify(parts.map(([part, held]) => (isAbsent(held) ? null : identityOf(part, held))))
}

/** The fields from the row down to this one. */
const pathTo = (target: ImportField, fields: ReadonlyArray<ImportField>): Array<ImportField> | undefined => {
  for (const field of fields) {
    const rest = field === target ? [] : pathTo(target, field.parts)
    if (rest !== undefined) return [field, ...rest]
  }
  return undefined
}

const identityReader = (
  path: ReadonlyArray<ImportField>,
  fields: ReadonlyArray<ImportField>
): OrderedCheck["factOf"] => {
  const index = fields.indexOf(path[0]!)
  return (outcomes) => {
    let value: unknown = outcomes[index]
    for (let depth = 1; depth < path.length; depth++) value = partOf(path[depth - 1]!, value, path[depth]!)
    return isAbsent(value) ? null : identityOf(path.at(-1)!, value)
  }
}

/** One check for each key of the option `unique`. They start with no values. */
export const uniqueKeys = ({ headers, settings: { maxKeyMemory, unique = [] } }: ImportPlan): Array<OrderedCheck> => {
  const budget = keyBudget(maxKeyMemory)
  return unique.map((names) => {
    const paths = names.map((name) => pathTo(headers.named(name, "unique"), headers.fields)!)
    const readers = paths.map((path) => identityReader(path, headers.fields))
    // As in SQL, a row that lacks one of the values is never a duplicate.
    const readAll: OrderedCheck["factOf"] = (outcomes) => {
      const identities = readers.map((read) => read(outcomes))
      return identities.includes(null) ? null : JSON.stringify(identities)
    }
    const lines = new KeyStore(budget)
    const findDuplicate = (key: string) => {
      const line = lines.find(key)
      if (line === undefined) return undefined
      const message = `Line ${line} has the same ${names.join(" and ")}`
      return noted({ path: paths[0]!.map((field) => field.key), code: "Duplicate", message }, { line })
    }
    return {
      factOf: readers.length === 1 ? readers[0]! : readAll,
      findIssue: findDuplicate,
      accept: (_, line) => lines.addLast(line)
    }
  })
}

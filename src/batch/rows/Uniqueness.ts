/** Remembers the canonical values of the accepted rows, and the line of each. */
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { noted } from "../../schema/details.js"
import type { Issue } from "../../schema/Issue.js"
import { ABSENT, Rejection } from "../../schema/Rejection.js"
import { traitOf } from "../../schema/Traits.js"
import { valueText } from "../formats/Cell.js"
import { encodedValue, type ImportField, unwrapped } from "../fields/ImportField.js"
import type { ImportPlan } from "../columns/planOf.js"
import type { Headers } from "../columns/Headers.js"
import { keyBudget, KeyStore } from "./KeyStore.js"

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

interface Constraint {
  /** For each field, the way to it from the row. */
  readonly ways: ReadonlyArray<ReadonlyArray<ImportField>>
  readonly subject: string
  readonly lines: KeyStore
}

const wayTo = (target: ImportField, fields: ReadonlyArray<ImportField>): Array<ImportField> | undefined => {
  for (const field of fields) {
    const rest = field === target ? [] : wayTo(target, field.parts)
    if (rest !== undefined) return [field, ...rest]
  }
  return undefined
}

/** A row's value under each constraint. As in SQL, a row that lacks one of the values is never a duplicate. */
export type RowKeys = ReadonlyArray<string | null>

export class Uniqueness {
  private readonly constraints: ReadonlyArray<Constraint>
  private readonly fields: ReadonlyArray<ImportField>

  constructor(headers: Headers, lists: ReadonlyArray<ReadonlyArray<string>>, maxMemory: number) {
    const budget = keyBudget(maxMemory)
    this.fields = headers.fields
    this.constraints = lists.map((names) => ({
      ways: names.map((name) => wayTo(headers.named(name, "unique"), headers.fields)!),
      subject: names.join(" and "),
      lines: new KeyStore(budget)
    }))
  }

  /** It depends on no other row, so it can be worked out anywhere. */
  keysOf(outcomes: ReadonlyArray<unknown>): RowKeys {
    return this.constraints.map((constraint) => this.keyOf(constraint, outcomes))
  }

  /** The issues of a row whose keys start at `offset`, if it has any. It claims its values only if it is accepted. */
  findDuplicates(keys: RowKeys, offset: number, line: number, isOtherwiseGood: boolean): Array<Issue> | undefined {
    const { constraints } = this
    let issues: Array<Issue> | undefined
    for (let index = 0; index < constraints.length; index++) {
      const { lines, subject, ways } = constraints[index]!
      const key = keys[offset + index]!
      const first = key === null ? undefined : lines.find(key)
      if (first === undefined) continue
      const path = ways[0]!.map((field) => field.key)
      issues ??= []
      issues.push(noted({ path, code: "Duplicate", message: `Line ${first} has the same ${subject}` }, { line: first }))
    }
    if (!isOtherwiseGood || issues !== undefined) return issues
    for (let index = 0; index < constraints.length; index++) {
      if (keys[offset + index] !== null) constraints[index]!.lines.addLast(line)
    }
    return undefined
  }

  private keyOf({ ways }: Constraint, outcomes: ReadonlyArray<unknown>): string | null {
    const identities = ways.map((way) => {
      let value = outcomes[this.fields.indexOf(way[0]!)]
      for (let depth = 1; depth < way.length; depth++) value = partOf(way[depth - 1]!, value, way[depth]!)
      return isAbsent(value) ? null : identityOf(way.at(-1)!, value)
    })
    return identities.length === 1 ? identities[0]! : identities.includes(null) ? null : JSON.stringify(identities)
  }
}

/** It starts with no values. An import without the option `unique` has none. */
export const uniquenessOf = ({ headers, settings: { maxKeyMemory, unique } }: ImportPlan): Uniqueness | undefined =>
  unique?.length ? new Uniqueness(headers, unique, maxKeyMemory) : undefined

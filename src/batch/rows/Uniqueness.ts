/** Remembers the canonical values of the accepted rows, and the line of each. */
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { noted } from "../../schema/details.js"
import type { Issue } from "../../schema/Issue.js"
import { ABSENT, Rejection } from "../../schema/Rejection.js"
import { traitOf } from "../../schema/Traits.js"
import { valueText } from "../formats/Cell.js"
import { detached } from "../phrases.js"
import { encodedValue, type ImportField, unwrapped } from "../plan/ImportField.js"
import type { Headers } from "../plan/Headers.js"

/** A Map holds 2^24 entries at most. */
const MAP_SIZE = 2 ** 23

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
  readonly lines: Array<Map<string, number>>
}

const wayTo = (target: ImportField, fields: ReadonlyArray<ImportField>): Array<ImportField> | undefined => {
  for (const field of fields) {
    const rest = field === target ? [] : wayTo(target, field.parts)
    if (rest !== undefined) return [field, ...rest]
  }
  return undefined
}

export class Uniqueness {
  private readonly constraints: ReadonlyArray<Constraint>
  private readonly fields: ReadonlyArray<ImportField>

  constructor(headers: Headers, lists: ReadonlyArray<ReadonlyArray<string>>) {
    this.fields = headers.fields
    this.constraints = lists.map((names) => ({
      ways: names.map((name) => wayTo(headers.named(name, "unique"), headers.fields)!),
      subject: names.join(" and "),
      lines: [new Map()]
    }))
  }

  /** Judges a row by its fields' outcomes. It claims its values only if it is accepted. */
  judge(outcomes: ReadonlyArray<unknown>, line: number, isOtherwiseGood: boolean): Array<Issue> {
    const keys = this.constraints.map((constraint) => this.keyOf(constraint, outcomes))
    const issues = this.constraints.flatMap(({ lines, subject, ways }, index): Array<Issue> => {
      const key = keys[index]
      const first = key === undefined ? undefined : lines.find((map) => map.has(key))?.get(key)
      if (first === undefined) return []
      const path = ways[0]!.map((field) => field.key)
      return [noted({ path, code: "Duplicate", message: `Line ${first} has the same ${subject}` }, { line: first })]
    })
    if (!isOtherwiseGood || issues.length > 0) return issues
    this.constraints.forEach(({ lines }, index) => {
      if (lines[0]!.size === MAP_SIZE) lines.unshift(new Map())
      if (keys[index] !== undefined) lines[0]!.set(detached(keys[index]), line)
    })
    return issues
  }

  /** As in SQL, a row that lacks one of the values is like no other. */
  private keyOf({ ways }: Constraint, outcomes: ReadonlyArray<unknown>): string | undefined {
    const identities: Array<string> = []
    for (const way of ways) {
      let value = outcomes[this.fields.indexOf(way[0]!)]
      for (let depth = 1; depth < way.length; depth++) value = partOf(way[depth - 1]!, value, way[depth]!)
      if (isAbsent(value)) return undefined
      identities.push(identityOf(way.at(-1)!, value))
    }
    return identities.length === 1 ? identities[0] : JSON.stringify(identities)
  }
}

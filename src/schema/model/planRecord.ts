/**
 * A model decodes in two steps. First each field is read alone, to an `Outcome`. Then `finish` reads the fields that
 * depend on others, builds the record and applies the rules. Every route shares that second step.
 */
import * as SchemaAST from "effect/SchemaAST"
import { encodedEnd } from "../ast.js"
import type { Issue } from "../Issue.js"
import { ABSENT, addIssuesAt, Rejection, rejectAll, rejectMissing } from "../Rejection.js"
import { countryReaders, firstReader } from "./fieldReader.js"
import { type Decoded, Deferred, type Outcome } from "./Outcome.js"
import type { FieldSpec, PlannedField, RecordPlan, Step, Tag } from "./RecordPlan.js"
import { issuesOfRule, type Rule } from "./Rule.js"

/** A field that cannot be worked out because another has failed, and so has nothing of its own to report. */
const UNDECIDED = rejectMissing()

const isAmbiguous = (outcome: Outcome): boolean =>
  outcome instanceof Rejection && outcome.issues.every(({ code }) => code === "Ambiguous")

const countryStep = (field: FieldSpec, index: number, sibling: number): Step => {
  const readerFor = countryReaders(field.schema)
  return (outcomes) => {
    const deferred = outcomes[index]
    if (!(deferred instanceof Deferred)) return
    const outcome = readerFor(outcomes[sibling]!)(deferred.input)
    // A national phone number is ambiguous only because its country has failed, and that field reports.
    const lacksCountry = outcomes[sibling] instanceof Rejection && isAmbiguous(outcome)
    outcomes[index] = lacksCountry ? UNDECIDED : outcome
  }
}

const derivationStep = (
  { derive, needs }: NonNullable<FieldSpec["derivation"]>,
  index: number,
  at: Array<number>
): Step => {
  return (outcomes) => {
    if (outcomes[index] !== ABSENT) return
    const needed = at.map((sibling) => (outcomes[sibling] === ABSENT ? undefined : outcomes[sibling]))
    outcomes[index] = needed.some((outcome) => outcome instanceof Rejection)
      ? UNDECIDED
      : ((derive(Object.fromEntries(needs.map((key, i) => [key, needed[i]])) as never) as Decoded) ?? rejectMissing())
  }
}

/** The tags among the fields, on the side of their Schemas that `sideOf` gives. */
export const tagsOf = (
  fields: ReadonlyArray<PlannedField>,
  sideOf: (ast: SchemaAST.AST) => SchemaAST.AST
): Array<Tag> =>
  fields.flatMap(({ key, optional, schema }): Array<Tag> => {
    const ast = sideOf(schema.ast)
    if (optional || SchemaAST.isOptional(ast)) return []
    if (ast._tag === "UniqueSymbol") return [{ key, literal: ast.symbol }]
    return ast._tag === "Literal" ? [{ key, literal: ast.literal }] : []
  })

export const planRecord = (
  name: string,
  specs: ReadonlyArray<readonly [string, FieldSpec]>,
  rules: ReadonlyArray<Rule>
): RecordPlan => {
  const keys = specs.map(([key]) => key)
  if (keys.includes("__proto__")) throw new TypeError(`${name} cannot have a field named "__proto__"`)
  const indexOf = (key: string): number => {
    if (!keys.includes(key)) throw new TypeError(`${name} has no field "${key}"; it has ${keys.join(", ")}`)
    return keys.indexOf(key)
  }
  const fields = specs.map(([key, given]): PlannedField => {
    // Without the fields that imply it, a derived field must be given like any other.
    const isStranded = given.derivation?.needs.some((needed) => !keys.includes(needed)) === true
    const spec = isStranded ? { ...given, optional: false, derivation: undefined } : given
    return { ...spec, key, read: firstReader(spec) }
  })
  const steps = [
    ...fields.flatMap((field, index) =>
      field.countryKey === undefined ? [] : countryStep(field, index, indexOf(field.countryKey))
    ),
    ...fields.flatMap(({ derivation }, index) =>
      derivation === undefined ? [] : derivationStep(derivation, index, derivation.needs.map(indexOf))
    )
  ]
  const ruleNeeds = rules.map((rule) => rule.needs.map(indexOf))

  const judge = (record: object, due: ReadonlyArray<Rule>, found: Array<Issue> | undefined): object | Rejection => {
    let issues = found
    for (const rule of due) {
      const outcome = rule.check(record as never)
      if (outcome !== undefined && outcome !== true) issues = (issues ?? []).concat(issuesOfRule(rule, outcome))
    }
    return issues === undefined ? record : (rejectAll(issues) ?? record)
  }

  const applyRules = (record: object) => judge(record, rules, undefined)

  const finish = (outcomes: Array<Outcome>): object | Rejection => {
    for (const step of steps) step(outcomes)
    const record: Record<string, Outcome> = {}
    let issues: Array<Issue> | undefined
    for (let i = 0; i < keys.length; i++) {
      const outcome = outcomes[i]!
      // Asking for the type first is much quicker than comparing a string with a symbol, or walking its prototypes.
      if (typeof outcome === "object" && outcome instanceof Rejection) {
        if (outcome !== UNDECIDED) issues = addIssuesAt(issues ?? [], [keys[i]!], outcome)
      } else if (issues !== undefined && rules.length === 0) continue
      else if (typeof outcome !== "symbol" || outcome !== ABSENT) record[keys[i]!] = outcome
    }
    if (issues === undefined) return applyRules(Object.freeze(record))
    if (rules.length === 0) return rejectAll(issues)!
    const due = rules.filter((_, at) => !ruleNeeds[at]!.some((index) => outcomes[index] instanceof Rejection))
    return judge(due.length > 0 ? Object.freeze(record) : record, due, issues)
  }

  return { name, fields, steps, rules, tags: tagsOf(fields, encodedEnd), finish, applyRules }
}

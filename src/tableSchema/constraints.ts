/** A field's constraints, as checks on its canonical value. */
import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { Code } from "../schema/Issue.js"
import { Rejection } from "../schema/Rejection.js"
import { traitOf } from "../schema/Traits.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { counted, shortened, textOf } from "../report/text.js"
import { type SpecError, specError } from "./SpecError.js"
import { type FieldDescriptor, valuesOf } from "./descriptor.js"
import { wholePattern } from "./pattern.js"
import { secondsOf } from "./plainTypes.js"
import { valueReader } from "./spelling.js"

type Check = SchemaAST.Check<never>

const check = <A>(code: Code, message: string, holds: (value: A) => boolean): Check =>
  Schema.makeFilter(holds, { code, message })

const inapplicable = (constraint: string, { primitive, type = "any" }: FieldDescriptor): SpecError =>
  specError(`The constraint "${constraint}" does not apply to ${primitive ?? `the type "${type}"`}`)

/** A constraint's value is read as a cell would be, so `"uk"` in an enum of countries means GB. */
const valueIn = (constraint: string, field: FieldDescriptor, schema: Schema.Top, given: unknown): unknown => {
  const value = valueReader(field, schema)(given)
  if (!(value instanceof Rejection)) return value
  throw specError(
    `${JSON.stringify(given)} in "${constraint}" is not a valid value of this field: ${value.issues[0].message}`
  )
}

const countCharacters = (text: string): number => (/[\uD800-\uDBFF]/.test(text) ? Array.from(text) : text).length

const lengthChecks = (field: FieldDescriptor, schema: Schema.Top): Array<Check> =>
  (["minLength", "maxLength"] as const).flatMap((name) => {
    const { constraints = {}, type } = field
    const limit = constraints[name]
    if (limit === undefined) return []
    const isCollection = type === "array" || type === "list" || type === "object"
    if (schema.ast._tag !== "String" && !isCollection) throw inapplicable(name, field)
    const isLeast = name === "minLength"
    const message = `Expected at ${isLeast ? "least" : "most"} ${counted(limit, isCollection ? "item" : "character")}`
    return check("InvalidLength", message, (value: string | object) => {
      const length = typeof value === "string" ? countCharacters(value) : Object.keys(value).length
      return isLeast ? length >= limit : length <= limit
    })
  })

const BOUNDS = [
  ["minimum", "at least", [0, 1]],
  ["maximum", "at most", [0, -1]],
  ["exclusiveMinimum", "more than", [1]],
  ["exclusiveMaximum", "less than", [-1]]
] as const

const inUtc = (text: string): number => Date.parse(/(?:Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`)

const orderOf = (schema: Schema.Top, type: string | undefined): Order.Order<never> | undefined => {
  if (type === "datetime") return Order.mapInput(Order.Number, inUtc)
  if (type === "duration") return Order.mapInput(Order.Number, secondsOf)
  if (/^(?:integer|number)$/.test(typeInfoOf(schema.ast)?.name ?? "")) return (a, b) => (a < b ? -1 : a > b ? 1 : 0)
  if (type === "date" || type === "time" || type === "yearmonth") return Order.String
  return schema.ast._tag === "Number" ? Order.Number : (schema as { readonly Order?: Order.Order<never> }).Order
}

const currencyOf = (value: unknown): unknown => (value as { readonly currency?: unknown }).currency

const boundChecks = (field: FieldDescriptor, schema: Schema.Top): Array<Check> =>
  BOUNDS.flatMap(([name, words, orderings]) => {
    const { constraints = {}, type } = field
    if (constraints[name] === undefined) return []
    const order = orderOf(schema, type)
    if (order === undefined) throw inapplicable(name, field)
    const bound = valueIn(name, field, schema, constraints[name]) as never
    return check(
      "OutOfRange",
      `Expected ${words} ${textOf(constraints[name])}`,
      // Amounts in two currencies have no order, so neither is within the other.
      (value: never) =>
        !Number.isNaN(value) &&
        currencyOf(value) === currencyOf(bound) &&
        orderings.some((sign) => sign === order(value, bound))
    )
  })

const patternChecks = (field: FieldDescriptor, schema: Schema.Top): Array<Check> => {
  const pattern = field.constraints?.pattern
  if (pattern === undefined) return []
  if (schema.ast._tag !== "String") throw inapplicable("pattern", field)
  const whole = wholePattern(pattern)
  return [check("InvalidFormat", `Expected text that matches ${pattern}`, (text: string) => whole.test(text))]
}

const choiceChecks = (name: "enum" | "categories", field: FieldDescriptor, schema: Schema.Top): Array<Check> => {
  const choices = name === "enum" ? field.constraints?.enum : field.categories && valuesOf(field.categories)
  if (choices === undefined) return []
  const info = typeInfoOf(schema.ast)
  const encode = info === undefined ? String : info.encoded?.encode
  if (encode === undefined) throw inapplicable(name, field)
  const keyOf = traitOf(schema.ast, "key") ?? ((value: unknown) => textOf(encode(value)))
  const allowed = new Set(choices.map((choice) => keyOf(valueIn(name, field, schema, choice))))
  const message = `Expected one of ${shortened(choices.map(textOf).join(", "), 200)}`
  return [check("NotAllowed", message, (value) => allowed.has(keyOf(value)))]
}

export const constrained = (field: FieldDescriptor, schema: Schema.Top): Schema.Top => {
  const checks = [
    ...lengthChecks(field, schema),
    ...boundChecks(field, schema),
    ...patternChecks(field, schema),
    ...choiceChecks("enum", field, schema),
    ...choiceChecks("categories", field, schema)
  ]
  if (field.type === "integer" && field.primitive !== undefined && schema.ast._tag === "Number") {
    checks.push(check("InvalidFormat", "Expected a whole number", Number.isInteger))
  }
  return checks.length === 0 ? schema : schema.check(...(checks as unknown as SchemaAST.Checks))
}

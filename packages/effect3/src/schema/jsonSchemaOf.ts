import * as Predicate from "effect/Predicate"
import type { JsonSchema } from "effect4/JsonSchema"
import * as Schema4 from "effect4/Schema"

/** Drafts 7 and 2020-12 spell a tuple differently, so it becomes a list of any of its elements, which both can read. */
const withoutTuple = (_: string, node: unknown): unknown => {
  if (!Predicate.isRecord(node) || !Array.isArray(node["prefixItems"])) return node
  const { items, prefixItems, ...rest } = node
  const elements = [...prefixItems, ...(Predicate.isRecord(items) ? [items] : [])]
  const anyOf = [...new Map(elements.map((element) => [JSON.stringify(element), element])).values()]
  return { ...rest, items: anyOf.length === 1 ? anyOf[0] : { anyOf } }
}

/**
 * The encoded form as one JSON Schema that refers to nothing. Effect 3 pastes it into a document whose draft it does not
 * tell us, and to whose definitions we cannot add.
 */
export const jsonSchemaOf = (type: Schema4.Constraint): JsonSchema => {
  const { definitions, schema } = Schema4.toJsonSchemaDocument(type, { referencePolicy: () => undefined })
  if (Object.keys(definitions).length > 0) {
    throw new TypeError("A recursive Schema has no JSON Schema in Effect 3; recurse with Effect 3's Schema.suspend")
  }
  const whole = JSON.parse(JSON.stringify(schema, withoutTuple)) as JsonSchema
  // Effect 3 takes an annotation without one of these keywords for an addition to a JSON Schema of its own.
  return "type" in whole || "anyOf" in whole ? whole : { anyOf: [whole] }
}

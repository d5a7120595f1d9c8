/** Limits that are stated in a unit, as checks on the stored value. */
import * as Schema from "effect/Schema"
import type { Filter } from "effect/SchemaAST"
import { reject } from "../schema/Rejection.js"
import { toSchemaIssue } from "../schema/schemaIssue.js"
import type { Bounds } from "./QuantitySchema.js"

const SIDES = {
  minimum: ["at least", "min", Schema.isGreaterThanOrEqualTo],
  exclusiveMinimum: ["more than", "min", Schema.isGreaterThan],
  maximum: ["at most", "max", Schema.isLessThanOrEqualTo],
  exclusiveMaximum: ["less than", "max", Schema.isLessThan]
} as const

export const boundChecks = (
  limits: Omit<Bounds, "unit">,
  toStored: (limit: number) => number,
  toText: (limit: number) => string
): Array<Filter<number>> =>
  Object.entries<number | undefined>(limits).flatMap(([name, limit]) => {
    if (!Object.hasOwn(SIDES, name)) {
      throw new TypeError(`"${name}" is not a bound; the bounds are ${Object.keys(SIDES).join(", ")}`)
    }
    if (limit === undefined) return []
    if (!Number.isFinite(limit)) throw new TypeError(`The bound "${name}" must be a finite number`)
    const [words, detail, makeCheck] = SIDES[name as keyof typeof SIDES]
    const [inSi, shown] = [makeCheck(toStored(limit)), toText(limit)]
    const refusal = () => reject("OutOfRange", `Expected ${words} ${shown}`, { [detail]: shown })
    return Schema.makeFilter<number>(
      (value, ast, options) => inSi.run(value, ast, options) === undefined || toSchemaIssue(refusal(), ast, options),
      { expected: `${words} ${shown}` }
    )
  })

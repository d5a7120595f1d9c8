import { readFileSync } from "node:fs"
import { Schema } from "effect"
import { expect, test } from "vitest"
import { exportedTypes } from "../support/exportedTypes.js"

const stored = readFileSync(new URL("fixtures/released-1.jsonl", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line))

// The dates that a release drew must not grow old.
const TIMELESS: Record<string, object> = {
  FutureDate: { allowPast: true },
  CreditCardExpiration: { allowExpired: true },
  CreditCardDetails: { allowExpired: true }
}

test("every value that version 1 encoded decodes to a value that encodes the same", () => {
  expect(stored.length).toBeGreaterThan(300)
  for (const { encoded, name, options } of stored) {
    const { type } = exportedTypes.find((each) => each.name === name)!
    const all = { ...options, ...TIMELESS[name] }
    const variant = Object.keys(all).length === 0 ? type : type.with(all)
    const again = encoded.map((value: unknown) => Schema.encodeSync(variant)(variant.parseUnsafe(value)))
    expect(JSON.parse(JSON.stringify(again)), `${name} ${JSON.stringify(options)}`).toEqual(encoded)
  }
}, 60_000)

import type { Brand } from "effect/Brand"
import * as Schema from "effect/Schema"
import { flagOption } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

/** A TCP or UDP port number. */
export type Port = number & Brand<"Port">

/** The options of {@link Port}. */
export interface PortOptions {
  /** Also accept 0, which a server uses to ask for any free port. */
  readonly allowZero?: boolean | undefined
}

/** The functions of {@link Port}. */
export interface PortFacts {
  /** Its range by RFC 6335: system up to 1023, user up to 49151, and dynamic above. */
  readonly range: (self: Port) => "system" | "user" | "dynamic"
}

const MAX_PORT = 65_535

/** The number that up to five digits spell, or -1. */
const scanDigits = (text: string): number => {
  if (text.length > 5) return -1
  let value = 0
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48
    if (digit < 0 || digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

// No decimal mark or grouping is read: 8.080 would be a port to some and a fraction to others.
const readText = (input: string): number => {
  const value = scanDigits(input)
  if (value >= 0) return value
  const text = clean(input)
  return /^-?\d+$/.test(text) ? Number(text) : NaN
}

const portReader =
  (min: number) =>
  (input: unknown): Port | Rejection => {
    const value = typeof input === "string" ? readText(input) : input
    if (typeof value !== "number") return reject("InvalidType", "Expected a port number")
    if (value < min || value > MAX_PORT)
      return reject("OutOfRange", `A port is from ${min} to ${MAX_PORT}`, { min, max: MAX_PORT })
    return Number.isInteger(value)
      ? ((value + 0) as Port)
      : reject("InvalidFormat", "A port is a whole number, such as 8080")
  }

/**
 * A TCP or UDP port from 1 to 65535. It reads a number or a string of digits.
 *
 * The error codes are `OutOfRange`, `InvalidFormat` (a fraction, or text such as `8,080`) and `InvalidType` (neither a
 * number nor a string).
 *
 * ```ts
 * import { Port } from "effect-primitives"
 *
 * Port.parseUnsafe(" 8080 ") // => 8080
 * ```
 */
export const Port: Primitive<Port, number, PortOptions, PortFacts> = valuePrimitive({
  name: "Port",
  description: "A TCP or UDP port number",
  examples: [443, 8080],
  runtimeType: "number",
  options: { allowZero: flagOption("Accept 0, which asks for any free port") },
  reader: ({ allowZero }) => portReader(allowZero ? 0 : 1),
  isCanonical: (value) => typeof value === "number" && Object.is(value & MAX_PORT, value),
  encoded: () => Schema.Int.check(Schema.isBetween({ minimum: 0, maximum: MAX_PORT })),
  facts: () => ({ range: (self) => (self < 1024 ? "system" : self < 49_152 ? "user" : "dynamic") })
})

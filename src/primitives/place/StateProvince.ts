import type { Brand } from "effect/Brand"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { hasLetterOrDigit, hasOnlineAddress, LATIN_WORDS, proseReader } from "../text/prose.js"

/** The name or code of a state, province or region, in its original letter case. */
export type StateProvince = string & Brand<"StateProvince">

const readState = proseReader({
  subject: "A state or province",
  limit: 100,
  ordinary: LATIN_WORDS,
  check: (text) => {
    if (hasOnlineAddress(text)) return "Expected a state or province, not an email or web address"
    // French departments and Japanese prefectures go by number.
    return hasLetterOrDigit(text) ? undefined : "A state or province has at least one letter or digit"
  }
})

/**
 * The name or code of a state, province or region, in any script. It has up to 100 Unicode code points, and at least
 * one letter or digit. It is tidied in the same way as an `AddressLine`, and has the same error codes.
 *
 * It is not looked up in a list. For that, use `SubdivisionCode`.
 *
 * ```ts
 * import { StateProvince } from "effect-primitives"
 *
 * StateProvince.parseUnsafe("Baden-Württemberg ") // => "Baden-Württemberg"
 * ```
 */
export const StateProvince: Primitive<StateProvince> = textPrimitive({
  name: "StateProvince",
  description: "A state, province or region, of up to 100 characters",
  examples: ["Ontario", "NY", "Baden-Württemberg"],
  reader: () => readState
})

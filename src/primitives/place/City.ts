import type { Brand } from "effect/Brand"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { hasLetter, hasOnlineAddress, LATIN_WORDS, proseReader } from "../text/prose.js"

/** The name of a city, town or village, in its original letter case. */
export type City = string & Brand<"City">

const readCity = proseReader({
  subject: "A city's name",
  limit: 100,
  ordinary: LATIN_WORDS,
  check: (text) => {
    if (hasOnlineAddress(text)) return "Expected a city's name, not an email or web address"
    return hasLetter(text) ? undefined : "A city's name has at least one letter"
  }
})

/**
 * The name of a city, town or village, in any script. It has up to 100 Unicode code points, and at least one letter. It
 * is not looked up in a list. It is tidied in the same way as an `AddressLine`, and has the same error codes.
 *
 * ```ts
 * import { City } from "effect-primitives"
 *
 * City.parseUnsafe(" Frankfurt  (Oder)") // => "Frankfurt (Oder)"
 * ```
 */
export const City: Primitive<City> = textPrimitive({
  name: "City",
  description: "A city, town or village, of up to 100 characters",
  examples: ["Oslo", "Frankfurt (Oder)", "Łódź", "北京"],
  reader: () => readCity
})

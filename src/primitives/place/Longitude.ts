import type { Brand } from "effect/Brand"
import type { Primitive } from "../../schema/primitive.js"
import { type DegreesFacts, type DegreesOptions, degreesPrimitive } from "./degrees.js"

/** Degrees east of Greenwich, from -180 to 180. */
export type Longitude = number & Brand<"Longitude">

/** The functions of {@link Longitude}. */
export type LongitudeFacts = DegreesFacts<Longitude, "East" | "West", "E" | "W">

/**
 * A longitude from -180 to 180 degrees. It reads a number, or text such as `-74.5`, `74.5 W` and `74° 30′ W`.
 *
 * ```ts
 * import { Longitude } from "effect-primitives"
 *
 * const longitude = Longitude.parseUnsafe("74° 30′ W")
 * longitude // => -74.5
 * Longitude.with({ decimalPlaces: 2 }).toCardinal(longitude) // => "74.50° W"
 * ```
 */
export const Longitude: Primitive<Longitude, number, DegreesOptions, LongitudeFacts> = degreesPrimitive({
  name: "Longitude",
  description: "Degrees east of Greenwich, from -180 to 180",
  examples: [-74.006, 151.2093, 0, 180],
  limit: 180,
  hemispheres: ["East", "West"]
})

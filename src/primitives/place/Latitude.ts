import type { Brand } from "effect/Brand"
import type { Primitive } from "../../schema/primitive.js"
import { type DegreesFacts, type DegreesOptions, degreesPrimitive } from "./degrees.js"

/** Degrees north of the equator, from -90 to 90. */
export type Latitude = number & Brand<"Latitude">

/** The functions of {@link Latitude}. */
export type LatitudeFacts = DegreesFacts<Latitude, "North" | "South", "N" | "S">

/**
 * A latitude from -90 to 90 degrees. It reads a number, or text such as `-33.5`, `33.5 S` and `33° 30′ S`.
 *
 * ```ts
 * import { Latitude } from "effect-primitives"
 *
 * const latitude = Latitude.parseUnsafe("33° 30′ S")
 * latitude // => -33.5
 * Latitude.with({ decimalPlaces: 2 }).toCardinal(latitude) // => "33.50° S"
 * ```
 */
export const Latitude: Primitive<Latitude, number, DegreesOptions, LatitudeFacts> = degreesPrimitive({
  name: "Latitude",
  description: "Degrees north of the equator, from -90 to 90",
  examples: [40.7128, -33.8688, 0, 90],
  limit: 90,
  hemispheres: ["North", "South"]
})

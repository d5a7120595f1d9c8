import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { GeoDistance } from "../GeoDistance.js"
import { areaOf, perimeterOf } from "../rings/size.js"

/**
 * The area in square metres. Rings that cross and polygons that overlap give no useful answer: see `selfIntersections`.
 *
 * ```ts
 * import { area, GeoBoundary } from "effect-primitives/geo"
 *
 * const octant = GeoBoundary.parseUnsafe(["0, 0", "0, 90", "90, 0"])
 * Math.round(area(octant) / 1e6) // => 63_758_059
 * ```
 */
export const area = (self: GeoBoundary): number => areaOf(shapeOf(self))

/** The length of all rings in metres, holes included. An edge that is walked both ways counts twice. */
export const perimeter = (self: GeoBoundary): GeoDistance => perimeterOf(shapeOf(self)) as GeoDistance
